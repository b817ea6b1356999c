import json
import subprocess
import sys

import pytest
from support import SAMPLES, bracketed, ids, run

from ccgconv.analysis.lexicon import _as_java_does


def bank_of(*trees):
    return run("convert", "-", input="\n".join(map(bracketed, trees))).stdout


BANK = bank_of(
    "(S (NP-SBJ We/PRP) (VP fish/VBP))",
    "(S (NP-SBJ Fish/NNS) (VP eat/VBP (NP fish/NNS)))",
    "(NP (NP fish/NNS) (SBAR (WHNP-1 that/WDT) (S (NP-SBJ we/PRP) (VP eat/VBP (NP *T*-1)))))",
)


def search(*options):
    return run("search", "-", *options, input=BANK)


@pytest.mark.parametrize(
    ("options", "lines"),
    [
        (["--word", "fish", "--tag", "VB*"], [r"1 fish|VBP|S[dcl]\NP"]),
        (["--word", "we", "-i"], ["1 We|PRP|NP", "3 we|PRP|NP"]),
        (["--word", "[A-Z]\\w{3}", "--regex"], ["2 Fish|NNS|N"]),
        (["--category", r"((S[dcl]\NP))"], [r"1 fish|VBP|S[dcl]\NP"]),
        (["--category", "*/(S[*]/NP)"], [r"3 that|WDT|(NP\NP)/(S[dcl]/NP)"]),
        (["--rule", ">T"], [r"3 S/(S\NP) -> NP  we"]),
        (["--rule", r"NP -> NP *\NP"], [r"3 NP -> NP NP\NP  fish that we eat"]),
        (["--rule", ">B", "--word", "Fish"], []),
        (["--tgrep", r'"S[dcl]\NP" << (NNS < fish)'], [r"2 S[dcl]\NP  eat fish"]),
        (["--rule", "unlicensed"], []),
    ],
)
def test_search(options, lines):
    assert search(*options).stdout.splitlines() == ["stdin." + line.replace(" ", "\t", 1) for line in lines]


def test_search_counts_and_pipes():
    assert search("--category", "N", "--count").stdout == "2\n"
    assert json.loads(search("--category", "N", "--json").stdout) == {"sentences": 2, "matches": 3}
    assert ids(found := search("--word", "eat", "--auto").stdout) == ["stdin.2", "stdin.3"]
    assert found in BANK


@pytest.mark.parametrize(
    "options",
    [[], ["--category", "S[dcl"], ["--rule", ">Q"], ["--word", "(", "--regex"], ["--tgrep", "NP <"], ["--tgrep", "@x"]],
)
def test_a_bad_pattern_is_wrong_usage(options):
    result = search(*options)
    assert (result.exit_code, result.stdout) == (2, "")


def stats(*options, bank=BANK):
    return json.loads(run("stats", "-", "--json", *options, input=bank).stdout)


def test_stats():
    figures = stats()
    kinds = figures.pop("rules_by_kind")
    assert figures == {
        "sentences": 3,
        "tokens": 9,
        "words": 6,
        "entries": 7,
        "categories_per_word": 1.17,
        "categories": 5,
        "frequent_categories": 0,
        "rules": 7,
        "unary_rules": 2,
    }
    assert (kinds["type-change"], kinds["<"]) == ({"rules": 1, "uses": 3}, {"rules": 2, "uses": 3})
    assert (
        stats(bank=BANK.replace("stdin", "a") + BANK + "".join(BANK.replace("stdin", name) for name in "bc"))[
            "frequent_categories"
        ]
        == 1
    )


def test_lexical_coverage(tmp_path):
    test = tmp_path / "test.auto"
    test.write_text(bank_of("(S (NP-SBJ (NML fish/NN) 12/NNS) (VP eat/VBP))", "(NP we/PRP)"))
    wanted = {"tokens": 4, "seen": 25, "unseen_pair": 25, "unseen_category": 25, "unseen_word": 25}
    assert stats("--test", test)["coverage"] == wanted
    assert stats("--test", test, "--rare-words", 1)["coverage"] == {**wanted, "seen": 50, "unseen_word": 0}
    assert stats("--test", test, "--digits", bank=BANK.replace("Fish", "40"))["coverage"]["seen"] == 50


@pytest.mark.parametrize(("suffix", "start"), [("svg", b"<?xml"), ("png", b"\x89PNG")])
def test_the_plot(tmp_path, suffix, start):
    stats("--plot", tmp_path / f"growth.{suffix}")
    assert (tmp_path / f"growth.{suffix}").read_bytes().startswith(start)


def test_the_lexicon_and_the_rules():
    lines = run("lexicon", "-", input=BANK).stdout.splitlines()
    assert [line.split()[0] for line in lines] == ["Fish", "We", "eat", "fish", "fish", "that", "we"]
    assert lines[3] == f"{'fish':31} {'N':29} 2    0.6666666666666666   0.6666666666666666"
    assert run("lexicon", "-", "--rules", input=BANK).stdout.startswith("3 # NP --> N\n2 # S[dcl] --> NP S[dcl]\\NP\n")
    assert [_as_java_does(number) for number in (1.0, 0.001, 0.0005, 1.25e-7)] == ["1.0", "0.001", "5.0E-4", "1.25E-7"]


@pytest.mark.parametrize("command", ["show", "lexicon", "export --format jsonl", "search --word *"])
def test_a_closed_pipe_ends_quietly(command):
    arguments = [sys.executable, "-m", "ccgconv", *command.split(), SAMPLES / "expected"]
    process = subprocess.Popen(arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    process.stdout.close()
    assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_an_input_is_never_overwritten(tmp_path):
    (bank := tmp_path / "a.auto").write_text(BANK)
    assert run("search", bank, "--word", "eat", "--auto", "-o", bank).exit_code == 2
    assert bank.read_text() == BANK


def test_a_rule_is_found_by_the_label_that_is_drawn():
    by_label, by_name = (run("search", SAMPLES / "expected", "--rule", rule).stdout for rule in ("<&>", "coordination"))
    assert by_label == by_name != ""


def test_finding_nothing_is_said():
    assert "no sentence matches" in run("search", SAMPLES / "expected", "--word", "zzz").stderr


def test_a_rules_name_can_have_wildcards():
    leaves = r"(<L (S\NP)/NP VB VB file (S\NP)/NP>) (<L ((S\NP)\(S\NP))/NP VBG VBG unread ((S\NP)\(S\NP))/NP>)"
    bank = f"ID=a.1\n(<T (S\\NP)/NP 0 2> {leaves} )\n"
    counts = [run("search", "-", "--rule", pattern, "--count", input=bank).stdout for pattern in ("*S*x", ">B*")]
    assert counts == ["1\n", "0\n"]
