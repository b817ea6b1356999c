import json

import nltk
import pytest
from support import SAMPLES, run, simple_tree

from ccgconv.cli.convert import STEP_NAMES
from ccgconv.converters.penn.translate import STEPS

UNTAGGED = "(ROOT (NP (NP (NN ice)) (SBAR (S (NP (PRP we)) (VP (VBD cut))))))"


def test_the_help_names_the_steps_that_there_are():
    assert tuple(STEPS) == STEP_NAMES


@pytest.mark.parametrize("step", STEP_NAMES)
def test_the_tree_after_any_step_is_one_that_nltk_reads(step):
    result = run("convert", SAMPLES / "trees", "--stop-after", step, "--strict")
    trees = [nltk.Tree.fromstring(line) for line in result.stdout.splitlines()]
    assert result.exit_code == 0
    assert [word for word in trees[0].leaves() if word.isalpha()] == ["The", "ferry", "that", "Mira", "built", "sank"]


@pytest.mark.parametrize(
    ("step", "expected"),
    [
        ("preprocess", "( (S (NP-SBJ (N (NN rain))) (VP (VBD fell)) (. .)))"),
        ("binarise", "( (S:h (S:h (NP-SBJ:c (N:h (NN:h rain))) (VP:h (VBD:h fell))) (.:p .)))"),
        ("categories", "(N:h:N=>NP (NN:h:N rain))"),
    ],
)
def test_stop_after(step, expected):
    assert expected in run("convert", "-", "--stop-after", step, input=simple_tree()).stdout


@pytest.mark.parametrize("option", ["--no-preprocess", "--no-type-changing", "--flat-nps"])
def test_each_variant_gives_another_valid_bank(option):
    bank = run("convert", SAMPLES / "trees", option).stdout
    assert bank != run("convert", SAMPLES / "trees").stdout
    assert run("validate", "-", input=bank).exit_code == 0


def test_inference_is_reported_and_can_be_refused(tmp_path):
    run("convert", "-", "-o", tmp_path, input=UNTAGGED)
    assert json.loads((tmp_path / "report.json").read_text())["warnings"] == {
        "inferred-traces": 1,
        "inferred-function-tags": 1,
    }
    assert "S[dcl]/NP" in (tmp_path / "AUTO/stdin.auto").read_text()
    assert "S[dcl]/NP" not in run("convert", "-", "--infer", "none", input=UNTAGGED).stdout
