"""A script that was written for a release still runs."""

from pathlib import Path

import pytest
from released.interface import REQUIRED, argument_facts, command_facts, python_facts
from released.recipes import RELEASES

LISTS = {"python.txt": python_facts, "commands.txt": command_facts}


def released(version, name):
    return (Path(__file__).parent / version / name).read_text(encoding="utf-8").splitlines()


def gone(before, now):
    """What was required may become optional. All else must stay."""
    return [fact for fact in before if fact not in now and not fact.endswith(REQUIRED)]


def newly_required(before, now):
    """A new function or command may require what it likes."""

    def owner(fact):
        return fact.partition("(")[0].partition(" -")[0].partition(" argument ")[0]

    return [fact for fact in now if fact.endswith(REQUIRED) and fact not in before and owner(fact) in before]


@pytest.mark.parametrize("version", RELEASES)
@pytest.mark.parametrize("name", LISTS)
def test_nothing_released_has_gone(version, name):
    assert gone(released(version, name), set(LISTS[name]())) == []


@pytest.mark.parametrize("version", RELEASES)
@pytest.mark.parametrize("name", LISTS)
def test_nothing_released_requires_more(version, name):
    assert newly_required(released(version, name), LISTS[name]()) == []


@pytest.mark.parametrize(
    ("changed", "breaks_a_caller"),
    [
        pytest.param(lambda tree, flat=False, links=None: None, False, id="a new option"),
        pytest.param(lambda tree=None, flat=False: None, False, id="a new default"),
        pytest.param(lambda tree: None, True, id="removed"),
        pytest.param(lambda text, flat=False: None, True, id="renamed"),
        pytest.param(lambda tree, links=None, flat=False: None, True, id="moved"),
        pytest.param(lambda tree, *, flat=False: None, True, id="keyword only"),
        pytest.param(lambda tree, flat=True: None, True, id="another default"),
        pytest.param(lambda tree, flat=False, *, links: None, True, id="a new requirement"),
    ],
)
def test_the_check_notices_what_breaks_a_caller(changed, breaks_a_caller):
    before = ["f", *argument_facts("f", lambda tree, flat=False: None)]
    now = ["f", *argument_facts("f", changed)]
    assert bool(gone(before, now) + newly_required(before, now)) is breaks_a_caller
