"""What `--help` says, and what `--quiet` leaves unsaid."""

import re

import click
import pytest
from support import SAMPLES, run

from ccgconv.cli import main

GROUPS = {(): main, ("train",): main.commands["train"]}
COMMANDS = {" ".join((*path, name)): one for path, group in GROUPS.items() for name, one in group.commands.items()}


@pytest.mark.parametrize("path", GROUPS)
def test_each_summary_is_whole_and_on_one_line(path):
    rows = dict(re.findall(r"^  (\w+)  +(.*)", run(*path, "--help").stdout, re.MULTILINE))
    assert rows == {name: command.help.splitlines()[0] for name, command in GROUPS[path].commands.items()}


def test_the_commands_are_grouped_in_the_order_of_use():
    assert re.search(
        r"Make a bank:\n  convert .*\n  dep2ccg .*\n  grammar .*\n  makefile .*\n\nCheck it", run("--help").stdout
    )


@pytest.mark.parametrize("name", COMMANDS)
def test_each_option_says_what_it_does_and_its_default(name):
    for option in COMMANDS[name].params:
        if isinstance(option, click.Option):
            assert re.match(r"[A-Z].{10,}\.", option.help), option.name
            assert option.is_flag or option.required or "[default: " in option.help, option.name


@pytest.mark.parametrize("command", ["validate", "deps", "hat", "stats"])
def test_a_quiet_run_that_goes_well_says_nothing(command):
    assert run(command, SAMPLES / "expected/AUTO", "-q").stderr == ""


def test_a_quiet_run_still_tells_of_lost_sentences(tmp_path):
    trees = "(S (NP (NNS Ferries)) (VP (VBP sink)))\n"
    assert "inferred-traces" in run("convert", "-", input=trees * 30).stderr
    assert run("convert", "-", "-q", input=trees * 30).stderr == ""
    assert "untagged-word 1" in run("convert", "-", "-q", "-o", tmp_path, input=trees + "(NP (DT a) b)").stderr


@pytest.mark.parametrize(
    ("name", "flag"),
    [
        (name, option.opts[0])
        for name, command in COMMANDS.items()
        for option in command.params
        if isinstance(option.type, click.types.FloatParamType)
    ],
)
@pytest.mark.parametrize("value", ["nan", "-NaN", "inf"])
def test_what_is_no_finite_number_is_a_usage_error(name, flag, value):
    result = run(*name.split(), f"{flag}={value}")
    assert (result.exit_code, f"Invalid value for '{flag}'" in result.stderr) == (2, True)
