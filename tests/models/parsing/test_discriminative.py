import json
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from support import SAMPLES, bracketed, run

import ccgconv
from ccgconv.core.words import Word
from ccgconv.models.parsing.chart_parser import Search
from ccgconv.models.parsing.generative_training import ParserOptions, train_parser
from ccgconv.models.parsing.perceptron import PerceptronOptions, _as_items, _numbers, train_discriminative_parser
from ccgconv.models.parsing.tree_features import scene_of, tree_features
from ccgconv.models.tagging.training import TaggerOptions

BANK = SAMPLES / "expected" / "AUTO"
TRAIN = ("train", "parser", "--model", "discriminative", "--cutoff", 1, "--passes", 8)
# The same words and tags, so that only the entities tell the two bracketings apart.
NAMED = bracketed("(NP (NML salt/NN marsh/NN) birds/NNS)\n(NP salt/NN marsh/NN birds/NNS)\n") * 20
TAGS = "".join(
    f"# sent_id = stdin.{number}\n``\tO\nsalt\t{tags[0]}\n<pause>\tO\nmarsh\t{tags[1]}\nbirds\tO\n\n"
    for number, tags in enumerate([("B-LOC", "I-LOC"), ("O", "O")] * 20, 1)
)


@pytest.mark.parametrize("rewrite", ["deps", "inflect"])
def test_it_learns_its_training_data_from_the_bank_alone(tmp_path, rewrite):
    run(rewrite, BANK, "-o", tmp_path / "bank")
    for name in "ab":
        run(*TRAIN, tmp_path / "bank", "-o", tmp_path / name)
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()
    run("parse", tmp_path / "a", BANK, "-o", tmp_path / "parsed")
    assert run("validate", tmp_path / "parsed").exit_code == 0
    assert json.loads(run("eval", BANK, tmp_path / "parsed", "--json").stdout)["dependencies"]["labelled"]["f1"] > 85


@cache
def trained():
    derivations = [found.derivation for path in sorted(BANK.glob("*/*")) for found in ccgconv.read_auto(path)]
    entities = [["B-X" if leaf.tag == "NNP" else "O" for leaf in ccgconv.leaves(one)] for one in derivations]
    options = PerceptronOptions(2, TaggerOptions(cutoff=1))
    return train_discriminative_parser(derivations, entities, options, lambda message: None), derivations


def features(parser, derivation, words):
    tree = _as_items(derivation, _numbers(parser))
    return tree_features(parser.model.features, scene_of(words, parser.model.features), tree, len(tree) - 1)


def test_the_charts_score_is_that_of_the_derivations_features():
    parser, derivations = replace(trained()[0], share=0.0), trained()[1]
    for gold in derivations[:10]:
        words = [Word(leaf.word, leaf.tag, entity="B-X" if leaf.tag == "NNP" else "O") for leaf in ccgconv.leaves(gold)]
        best, score = parser.parse(words, Search())
        chances = [dict(options) for options in parser.supertagger.choices(words, 0)]
        lexical = sum(np.log(chances[at][leaf.category.text]) for at, leaf in enumerate(ccgconv.leaves(best)))
        assert score == pytest.approx(parser.weights[features(parser, best, words)].sum() + lexical, abs=1e-3)


def test_the_generative_model_adds_its_share_of_its_log_probability():
    parser, derivations = trained()
    generative = train_parser(derivations, ParserOptions(), lambda message: None)
    parsers, compared = (generative, replace(parser, share=0.0), replace(parser, share=0.5)), 0
    for gold in derivations[:20]:
        words = [Word(leaf.word, leaf.tag) for leaf in ccgconv.leaves(gold)]
        (best, log_probability), (without, low), (shared, high) = (one.parse(words, Search()) for one in parsers)
        if without == shared == best:
            assert high - low == pytest.approx(0.5 * log_probability, abs=1e-2)
            compared += 1
    assert compared >= 5


def test_a_held_out_derivation_gives_its_rules_but_not_its_counts():
    _, derivations = trained()
    whole, without_last, held_out = (
        train_parser(part, ParserOptions(), lambda message: None, skipped)
        for part, skipped in (
            (derivations, range(0)),
            (derivations[:-5], range(0)),
            (derivations, range(len(derivations) - 5, len(derivations))),
        )
    )
    assert np.array_equal(held_out.arrays["binary"], whole.arrays["binary"])
    assert np.array_equal(held_out.arrays["values"], without_last.arrays["values"])


def test_one_derivation_is_too_few_to_jackknife(tmp_path):
    bank = "".join(run("convert", "-", input=NAMED).stdout.splitlines(keepends=True)[:2])
    assert "two derivations" in run(*TRAIN, "-", "-o", tmp_path / "model", input=bank).stderr


def test_no_entity_feature_fires_on_o_and_a_whole_entity_differs_from_a_part():
    parser, _ = trained()
    phrase = ccgconv.parse_derivation("(<T N 1 2> (<L N/N X X a N/N>) (<T N 1 2> (<L N/N X X b N/N>) (<L N X X c N>)))")

    def fired(*tags):
        return sorted(features(parser, phrase, [Word("w", "NN", entity=tag) for tag in tags]))

    plain = fired("_", "_", "_")
    assert fired("O", "O", "O") == plain
    assert set(plain) < set(fired("O", "B-X", "I-X"))
    assert fired("B-X", "I-X", "I-X") != fired("B-X", "B-X", "I-X")


def test_entities_settle_a_bracketing(tmp_path):
    bank, tags, model = run("convert", "-", input=NAMED).stdout, tmp_path / "tags.bio", tmp_path / "model"
    tags.write_text(TAGS)
    assert "entities-differ" not in run(*TRAIN, "-", "--entities", tags, "-o", model, input=bank).stderr
    assert run("parse", model, "-", "--entities", tags, input=bank).stdout.splitlines()[1::2] == bank.splitlines()[1::2]
    assert run("parse", model, "-", input=bank).exit_code == 2

    tags.write_text(TAGS.replace("birds", "boats", 1).replace("stdin.3\n", "other.3\n"))
    result = run("parse", model, "-", "--entities", tags, input=bank)
    assert (result.stderr.count("warning: "), "stdin.1: warning: entities-differ" in result.stderr) == (1, True)
    assert result.stdout.splitlines()[1:6:2] == [bank.splitlines()[3]] * 3

    tags.write_text("")
    result = run("parse", model, "-", "--entities", tags, input=bank)
    assert (result.exit_code, "no entity tags" in result.stderr) == (1, True)

    run(
        "train",
        "supertagger",
        "-",
        "--target",
        "entity",
        "-o",
        tmp_path / "ner",
        input="salt\tB-LOC\nmarsh\tI-LOC\nbirds\tO\n\n" * 9,
    )
    assert (
        run("parse", model, "-", "--entities", tmp_path / "ner", input=bank).stdout.splitlines()[3]
        == bank.splitlines()[1]
    )
