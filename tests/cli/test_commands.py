import json
import subprocess
import sys

import nltk
import pytest
from support import SAMPLES, run, simple_tree

from ccgconv.cli.convert import STEP_NAMES
from ccgconv.translate.steps import STEPS

VALID = "ID=a.1\n(<T N 1 2> (<L N/N JJ JJ iced N/N>) (<L N NN NN tea N>) ) \n"
UNTAGGED = "(ROOT (NP (NP (NN ice)) (SBAR (S (NP (PRP we)) (VP (VBD cut))))))"


def test_commands_chain_in_a_pipe():
    bank = run("convert", "-", input=simple_tree()).stdout
    assert run("deps", "-", input=bank).stdout == '<s id="stdin.1"> 2\n0 \t 1 \t S[dcl]\\NP \t 1 \t rain fell\n<\\s>\n'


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


@pytest.mark.parametrize(
    ("bank", "message"),
    [
        (
            VALID.replace("L N NN", "L PP NN"),
            'a.1: unlicensed-step: N -> N/N PP: the left child wants N, over "iced tea"',
        ),
        (VALID.replace("iced N/N", "iced PP"), "a.1: bad-leaf: PP is not N/N with indices"),
        (VALID.split("\n")[1] + "\n", "stdin:1: bad-derivation: expected a header"),
        (VALID.replace("1 2", "2 2"), "a.1: bad-head-digit"),
        (VALID.replace("1 2", "0 1"), "stdin:2: a.1: bad-child-count"),
        (VALID.replace("N/N JJ", "N/ JJ"), "stdin:2: a.1: bad-category: unexpected end at character 3"),
    ],
)
def test_validate_names_each_fault(bank, message):
    result = run("validate", "-", input=bank + VALID.replace("a.1", "a.2"))
    assert result.exit_code == 1
    assert message in result.output
    assert "1 of 2 sentences valid" in result.stderr


def test_validate_counts_flat_conjunctions_and_warns_of_a_repeated_id():
    bank = VALID.replace("N/N JJ JJ iced N/N", "conj CC CC and conj") * 2
    result = run("validate", "-", input=bank)
    assert result.exit_code == 0
    assert "N -> conj N: 2" in result.stderr
    assert "stdin:3: a.1: warning: repeated-id" in result.stderr


def test_validate_as_json():
    report = json.loads(
        run("validate", "-", "--json", input=VALID + VALID.replace("a.1", "a.2").replace("1 2", "3 2")).stdout
    )
    assert (report["succeeded"], report["counts"]) == (1, {">": 2})
    assert [(fault["id"], fault["code"]) for fault in report["faults"]] == [("a.2", "bad-head-digit")]


def test_deps_takes_the_first_of_an_n_best_list():
    parg = run("deps", "-", input=VALID + VALID.replace("N/N", "NP/N")).stdout
    assert parg.count("<s id") == 1
    assert "NP/N" not in parg


def test_help_loads_no_grammar_and_convert_no_nltk():
    script = "import sys, ccgconv.cli; print('lark' in sys.modules); import ccgconv.api; print('nltk' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["False", "False"]


def test_a_closed_pipe_ends_quietly(tmp_path):
    (tmp_path / "a.mrg").write_text(simple_tree() * 3000)
    command = [sys.executable, "-m", "ccgconv", "convert", tmp_path]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_deps_mends_a_category_that_ends_in_a_slash():
    broken = VALID.replace("(<L N/N JJ JJ iced N/N>)", "(<T N/N 0 1> (<L (N/N)/ JJ JJ iced (N_1/N_1)/_2>) )")
    result = run("deps", "-", input=broken)
    assert (result.exit_code, result.stdout) == (0, run("deps", "-", input=VALID).stdout)
    assert "repaired-category" in result.stderr


def test_the_report_as_json(tmp_path):
    result = run("convert", "-", "--json", "-o", tmp_path / "a.auto", input=simple_tree())
    assert json.loads(result.stdout)["succeeded"] == 1


def test_a_gzip_name_is_not_taken_for_a_folder(tmp_path):
    assert run("convert", "-", "-o", tmp_path / "a.auto.gz", input=simple_tree()).exit_code == 2
