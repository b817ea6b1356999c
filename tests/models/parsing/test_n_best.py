import re

import pytest
from support import ids, run

import ccgconv

WORDS = "Gulls|NNS ,|, terns|NNS ,|, and|CC a|DT swan|NN circled|VBD and|CC then|RB landed|VBD .|.\n"


@pytest.mark.parametrize("name", ["hwdep", "neural"])
def test_the_parses_differ_and_come_best_first(model, name):
    listed = run("parse", model(name), "-", "--n-best", 4, input=WORDS).stdout
    derivations = listed.splitlines()[1::2]
    scores = [float(score) for score in re.findall(r" SCORE=(\S+)", listed)]
    assert ids(listed) == ["stdin.1"] * 4
    assert len(set(derivations)) == len(scores) == 4
    assert scores == sorted(scores, reverse=True)
    assert derivations[0] == run("parse", model(name), "-", input=WORDS).stdout.splitlines()[1]
    assert run("validate", "-", input=listed).exit_code == 0


def test_a_longer_list_starts_with_the_shorter(model):
    def listed(count):
        return run("parse", model("hwdep"), "-", "--n-best", count, "--beam", 0, input=WORDS).stdout

    assert listed(8).startswith(listed(3))
    assert (len(ids(listed(3))), len(ids(listed(8)))) == (3, 8)


def test_there_may_be_fewer(model):
    assert 1 <= len(ccgconv.load_model(model("hwdep")).n_best("Boats|NNS sank|VBD", 100)) < 100
