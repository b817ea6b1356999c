"""Constructions by name: `search --construction`, its rates, and `show --phrase`."""

import json
import re

import pytest
from support import SAMPLES, bracketed, run

import ccgconv
from ccgconv.analysis.constructions import descriptions

BANK = SAMPLES / "expected/AUTO"
BUILT = "(SBAR (WHNP-1 that/WDT) (S (NP-SBJ Mira/NNP) (VP built/VBD (NP *T*-1))))"
FERRY = f"(NP (NP ferries/NNS) {BUILT})"
MORE_TREES = [
    "(NP (NP a/DT rope/NN) (SBAR (WHNP-1 0) (S (NP-SBJ *) (VP to/TO (VP climb/VB (NP *T*-1))))))",
    "(SBARQ (WHNP-1 Who/WP) (SQ (NP-SBJ *T*-1) (VP rang/VBD)) ?/.)",
]
EXAMPLES = {
    "subject-relative": "who knew the reef",
    "object-relative": "that Mira built",
    "bare-relative": "she had left with Oskar",
    "reduced-relative": "stored in the cellar",
    "infinitival-relative": "to climb",
    "free-relative": "What the storm spared",
    "pied-piping": "two of which",
    "embedded-subject": "think lied",
    "subject-question": "Who rang",
    "object-question": "Which door did you knock on",
    "embedded-question": "how deep the well is",
    "tough-movement": "easy to untie",
    "topicalisation": "The plums , we kept",
    "parasitic-gap": "burned without reading",
    "right-node-raising": "Oskar bakes and Mira sells the pies",
    "argument-cluster": "gave Oskar a rope and me a lantern",
    "gapping": "Mira has ordered soup , and Oskar herring",
    "unlike-coordination": "and near the quay",
    "passive": "was painted by volunteers",
    "existential": "There is a heron on the roof",
    "extraposition": "is odd that nobody noticed",
    "cleft": "was Mira who called",
}


def bank_of(*trees):
    return run("convert", "-", input="\n".join(map(bracketed, trees))).stdout


def matches(*arguments, input=None):
    lines = run("search", *arguments, input=input).stdout.splitlines()
    return [tuple(line.split("\t")[1].split("  ")) for line in lines]


def test_each_construction_is_found_and_described():
    found = matches(BANK, "-", "--construction", "*", input=bank_of(*MORE_TREES))
    assert set(EXAMPLES.items()) - set(found) == set()
    assert {name for name, description in descriptions().items() if description} == set(EXAMPLES)


@pytest.mark.parametrize("rewrite", ["rebank", "inflect", "hat"])
def test_a_rewritten_bank_has_the_same_constructions(rewrite):
    def names(*arguments, input=None):
        found = matches(*arguments, "--construction", "*", input=input)
        return sorted(name for name, _ in found if name != "unlike-coordination")

    assert names("-", input=run(rewrite, BANK).stdout) == names(BANK)


@pytest.mark.parametrize(
    ("tree", "count"),
    [
        (
            "(VP (VP mend/VB (NP *RNR*-1)) ,/, (VP dry/VB (NP *RNR*-1))"
            " and/CC (VP sell/VB (NP *RNR*-1)) ,/, (NP-1 nets/NNS))",
            1,
        ),
        (
            "(NP (NP nets/NNS) (SBAR (WHNP-1 that/WDT) (S (NP-SBJ we/PRP)"
            " (VP (VP mend/VBP (NP *T*-1)) and/CC (VP sell/VBP (NP *T*-1))))))",
            0,
        ),
        ("(NP old/JJ and/CC new/JJ nets/NNS)", 0),
    ],
)
def test_right_node_raising_is_not_every_coordination_of_functors(tree, count):
    assert (
        run("search", "-", "--construction", "Right node raising", "--count", input=bank_of(tree)).stdout
        == f"{count}\n"
    )


@pytest.fixture
def banks(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.auto").write_text(bank_of(f"(NP {FERRY} and/CC {FERRY.replace('-1', '-2')})", "(NP tea/NN)"))
    (tmp_path / "b.auto").write_text(bank_of("(NP tar/NN)"))
    return "a.auto", "b.auto"


def test_each_bank_gets_its_count_and_rate(banks):
    command = ("search", *banks, "--construction", "object-relative")
    table = run(*command, "--count").stdout
    assert [line.split() for line in table.splitlines()[1:]] == [
        ["object-relative", "a.auto", "2", "200.00", "1", "50.00"],
        ["object-relative", "b.auto", "0", "0.00", "0", "0.00"],
    ]
    assert table in run(*command).stderr
    rates = [rate.as_json() for rate in ccgconv.count_constructions(banks, "object-relative")]
    assert json.loads(run(*command, "--json", "--jobs", 2).stdout) == {"sentences": 1, "matches": 2, "rates": rates}
    assert run("search", *banks, "--word", "t*", "--count").stdout == "3\n"


def test_python_finds_a_construction_together_with_a_word(banks):
    (hit,) = ccgconv.search(banks, construction="object-relative", word="and")
    assert [match[:2] for match in hit.matches] == [(4, 5), (1, 4), (6, 9)]
    assert ccgconv.search(banks, construction=["object-relative"], word="tea") == []


def test_an_unknown_name_gets_the_list():
    result = run("search", BANK, "--construction", "sluicing")
    assert (result.exit_code, "right-node-raising" in result.stderr) == (2, True)


def test_another_language_gets_a_warning():
    french = run("convert", SAMPLES / "attributes/french.conllu").stdout
    assert "not-english" in run("search", "-", "--construction", "gapping", input=french).stderr
    assert "not-english" not in run("search", BANK, "--construction", "gapping").stderr


def test_users_add_their_own(tmp_path):
    command = ("-", "--construction", "bare-noun", "--grammar", tmp_path)
    (tmp_path / "constructions.txt").write_text("[patterns]\nbare-noun NP@type-change N\n")
    assert matches(*command, input=bank_of(FERRY)) == [("bare-noun", "ferries"), ("bare-noun", "Mira")]
    assert "<option>bare-noun<" in run("show", *command, "--format", "html", input=bank_of(FERRY)).stdout
    (tmp_path / "constructions.txt").write_text("[patterns]\nbare-noun NP@type-chang N\n")
    assert "constructions.txt:2: type-chang is no rule" in run("search", *command, input="").stderr


def test_show_draws_the_sentences_that_search_finds():
    query = ("--construction", "bare-relative")
    assert (
        run("show", BANK, *query).stdout == run("show", "-", input=run("search", BANK, *query, "--auto").stdout).stdout
    )


@pytest.mark.parametrize(
    ("query", "phrases"),
    [
        (["--construction", "object-relative", "--word", "and"], ["1:1-3 that Mira built", "1:6-8 that Mira built"]),
        (["--word", "built", "--jobs", 2], ["1:2-3 Mira built", "1:7-8 Mira built"]),
        (["--word", "tea", "--meaning"], ["2 tea"]),
    ],
)
def test_show_draws_only_the_phrase(banks, query, phrases):
    drawn = run("show", *banks, *query, "--phrase", "--width", 0).stdout
    assert [" ".join(found.split()) for found in re.findall(r"^stdin\.(.*\n.*)", drawn, re.MULTILINE)] == phrases


@pytest.mark.parametrize("format", ["svg", "latex", "html"])
def test_every_format_draws_a_phrase(banks, format):
    drawn = run("show", *banks, "--construction", "object-relative", "--phrase", "--format", format).stdout
    assert ("Mira" in drawn, "ferries" in drawn, "<section data-key" in drawn) == (True, False, False)


def test_a_phrase_needs_a_pattern(banks):
    assert run("show", *banks, "--phrase").exit_code == 2
