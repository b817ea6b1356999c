import json
import math
from collections import defaultdict
from functools import cache

import numpy as np
import pytest
from support import SAMPLES, convert, ids, run

import ccgconv
from ccgconv import Leaf, Step
from ccgconv.core.derivation import nodes
from ccgconv.core.tables.lookup import sections
from ccgconv.core.words import Word
from ccgconv.models.parsing import design
from ccgconv.models.parsing.chart_parser import Search
from ccgconv.models.parsing.distributions import event_probability, probability
from ccgconv.models.parsing.events import EventReader
from ccgconv.models.parsing.generative_training import ParserOptions, train_parser
from ccgconv.tasks.train.recipes import GENERATIVE_MODELS

BANK = SAMPLES / "expected" / "AUTO"
DERIVATIONS = [found.derivation for path in sorted(BANK.glob("*/*")) for found in ccgconv.read_auto(path)]
# One sentence with two analyses, so that even the sparsest model has a choice to make.
DERIVATIONS += [
    convert(f"(S (NP-SBJ We/PRP) (VP mend/VBP {rest}))").derivation
    for rest in ("(NP nets/NNS) (PP-LOC in/IN (NP town/NN))", "(NP (NP nets/NNS) (PP-LOC in/IN (NP town/NN)))")
]


@cache
def trained(name):
    """Twice the bank, so that some categories are frequent enough to be smoothed."""
    return train_parser(DERIVATIONS * 2, ParserOptions(name, cutoff=5), lambda message: None)


def events_of(parser, derivation):
    """Symbols are numbered as training met them."""
    words = ccgconv.leaves(derivation)
    tokens = [parser.words.token(leaf.word, leaf.tag) for leaf in words]
    reader = EventReader(
        parser.design,
        symbols(parser.design.grandparent).__getitem__,
        parser.categories.index,
        tokens,
        [leaf.tag for leaf in words],
    )
    return [np.array(event) for event in reader.read(derivation)]


@cache
def symbols(grandparent):
    numbers = defaultdict(lambda: len(numbers))
    for derivation in DERIVATIONS:
        size = len(ccgconv.leaves(derivation))
        EventReader(design.Design([], "", grandparent), numbers.__getitem__, id, [0] * size, [""] * size).read(
            derivation
        )
    return numbers


def lexical(parser, event):
    is_binary = event[design.EXP] in (design.HEAD_LEFT, design.HEAD_RIGHT)
    token, category = (design.W_S, design.C_S) if is_binary else (design.W_P, design.C_P)
    return parser.words.given_each_category(event[token])[event[category]]


def test_the_help_names_the_models_that_there_are():
    assert list(GENERATIVE_MODELS) == [name for name in sections("parser_models.txt") if name]


@pytest.mark.parametrize("name", GENERATIVE_MODELS)
def test_each_distribution_sums_to_one(name):
    parser = trained(name)
    estimates, tokens = parser.estimates, len(parser.words.words) + len(parser.words.tags)
    checked = set()
    for event in (event for derivation in DERIVATIONS[::12] for event in events_of(parser, derivation)):
        for number, (kinds, outcome) in enumerate(estimates.outcomes):
            if kinds >> event[design.EXP] & 1:
                is_word, total, other = outcome in (design.W_P, design.W_S), 0, event.copy()
                for value in range(tokens if is_word else len(parser.arrays["symbols"])):
                    other[outcome] = value
                    total += probability(estimates, number, other, lexical(parser, other) if is_word else 1.0)
                assert total == pytest.approx(1)
                checked.add(number)
    assert len(checked) == len(parser.design.distributions)


def test_levels_are_mixed_by_collinss_weight():
    """N is a leaf in both of its uses with "tar", and in three of its four uses in all."""
    lines = ["(<L N NN NN tar N>)", "(<L N NN NN tar N>)", "(<T N 1 2> (<L N/N JJ JJ wet N/N>) (<L N NN NN rope N>) )"]
    parser = train_parser(list(map(ccgconv.parse_derivation, lines)), ParserOptions("hwdep", 1), lambda message: None)
    event = np.zeros(len(design.VARIABLES), np.int64)
    event[design.W_P] = parser.words.token("tar", "NN")
    number = parser.design.distributions.index(["node", "exp", "P", "cP", "#", "wP"])
    weight = 2 / (2 + 5 * 1)
    assert probability(parser.estimates, number, event, 1.0) == pytest.approx(weight * 1 + (1 - weight) * 3 / 4)


def every_derivation(parser, words):
    """By the bank's rules, with at most two unary steps in a row."""
    steps = {
        (node.category, node.head, *(child.category for child in node.children))
        for whole in DERIVATIONS
        for node in nodes(whole)
        if isinstance(node, Step)
    }
    by_children = defaultdict(list)
    for parent, head, *children in steps:
        by_children[tuple(children)].append((parent, head))

    def over(*children):
        return [
            Step(parent, children, head) for parent, head in by_children[tuple(child.category for child in children)]
        ]

    @cache
    def spanning(start, end):
        found = [
            step
            for middle in range(start + 1, end)
            for left in spanning(start, middle)
            for right in spanning(middle, end)
            for step in over(left, right)
        ]
        if end == start + 1:
            text, tag = words[start][:2]
            chances = parser.words.given_each_category(parser.words.token(text, tag))
            found = [Leaf(parser.categories[number], text, tag, tag, "") for number in np.nonzero(chances)[0]]
        once = [step for node in found for step in over(node)]
        return found + once + [step for node in once for step in over(node)]

    return spanning(0, len(words))


def log_probability(parser, derivation):
    chance = math.prod(
        event_probability(parser.estimates, event, lexical(parser, event)) for event in events_of(parser, derivation)
    )
    return math.log(chance) if chance else -math.inf


@pytest.mark.parametrize("name", GENERATIVE_MODELS)
def test_with_no_beam_the_chart_finds_what_exhaustive_search_finds(name):
    parser, rivals = trained(name), 0
    for text in (
        "Mira|NNP built|VBD boats|NNS .|.",
        "the|DT old|JJ ferry|NN sank|VBD",
        "rye|NN and|CC bread|NN",
        "We|PRP mend|VBP nets|NNS in|IN town|NN",
    ):
        words = [Word(*token.split("|")) for token in text.split()]
        scores = [
            score for one in every_derivation(parser, words) if (score := log_probability(parser, one)) > -math.inf
        ]
        if not scores:
            with pytest.raises(ccgconv.AnalysisError):
                parser.parse(words, Search(beam=0))
            continue
        derivation, score = parser.parse(words, Search(beam=0))
        assert score == pytest.approx(max(scores)) == log_probability(parser, derivation)
        rivals += len(scores) - 1
    assert rivals > 0


def scores(gold, test):
    return json.loads(run("eval", gold, test, "--json").stdout)


@pytest.mark.parametrize("rewrites", [[], ["hat"], ["inflect"], ["hat", "inflect"], "hindi"])
def test_any_bank(tmp_path, rewrites):
    gold = SAMPLES / "expected/hindi" if rewrites == "hindi" else BANK
    bank, parsed = gold, tmp_path / "parsed"
    for command in rewrites if gold is BANK else ():
        run(command, bank, "-o", bank := tmp_path / command)
    run("train", "parser", bank, "--cutoff", 1, "-o", tmp_path / "model")
    assert run("parse", tmp_path / "model", bank, "--jobs", 2, "--min-coverage", 95, "-o", parsed).exit_code == 0
    assert run("validate", parsed).exit_code == 0
    assert " VI" not in run("export", parsed, "--format", "tagged").stdout.replace("|", " ")
    if "hat" in rewrites:
        run("hat", "--undo", parsed, "-o", parsed := tmp_path / "unhatted")
    assert scores(gold, parsed)["dependencies"]["labelled"]["f1"] > 90


def test_text_with_a_supertagger_and_a_pos_model(model):
    options = ("--supertagger", model("super"), "--pos-model", model("pos"))
    parsed = run("parse", model("hwdep"), "-", *options, input="The ferry that Mira built sank .\n").stdout
    assert parsed.splitlines() == [
        "ID=stdin.1 PARSER=CCGCONV NUMPARSE=1",
        (BANK / "00/sample_0001.auto").read_text().splitlines()[1],
    ]


def test_beta_widens_until_there_is_a_parse():
    class Stubborn:
        def choices(self, words, beta):
            return [[("N", 1.0)], [("N/N", 0.99), (r"S[dcl]\NP", 0.005)]]

    derivation, _ = trained("baseline").parse([Word("Boats", "NNS"), Word("sank", "VBD")], Search(), Stubborn())
    assert derivation.category.text == "S[dcl]"


@pytest.mark.parametrize(
    ("text", "options", "code"),
    [
        ("the|DT the|DT", [], "no-parse"),
        ("rye|NN " * 9, ["--max-words", 8], "too-long"),
        ("rye|NN " * 200, ["--max-items", 500], "chart-limit"),
    ],
)
def test_a_sentence_with_no_parse_is_a_reported_failure(model, text, options, code):
    result = run("parse", model("hwdep"), "-", *options, input=f"{text}\nThe|DT ferry|NN sank|VBD .|.\n")
    assert (result.exit_code, ids(result.stdout), f"stdin.1: {code}" in result.stderr) == (0, ["stdin.2"], True)


def test_a_supertagger_of_another_bank_is_refused(model):
    assert "another kind of bank" in run("parse", model("hwdep"), BANK, "--supertagger", model("hindi")).stderr
