import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import SAMPLES, conll, run

from ccgconv.analysis.scoring.attachment import mcnemar
from ccgconv.core.words import Word
from ccgconv.models.depparsing.parser import DependencyOptions, train_dependency_parser
from ccgconv.models.loading import load_tagger
from ccgconv.models.tagging.tagger import Tagger

GOLD = SAMPLES / "expected/hindi/CONLL/hindi.conll"
BLIND = re.sub(r"\t[0-9]+\t\S+\t_\t", "\t_\t_\t_\t", GOLD.read_text())


@pytest.mark.parametrize("supertags", ["none", "gold", "predicted"])
def test_it_learns_its_training_data_and_reads_no_arc(model, supertags):
    parsed = run("depparse", model(supertags), "-", "--jobs", 2, input=BLIND).stdout
    assert parsed == run("depparse", model(supertags), GOLD).stdout
    assert json.loads(run("eval", GOLD, "-", "--json", input=parsed).stdout)["attachment"]["las"] > 97


def test_empty_nodes_go_with_the_old_enhanced_graph(model):
    rows = [
        "# text = Mira rows and Ravi too",
        "0.1 so so ADV RB _ _ _ 2:advmod _",
        "1 Mira Mira PROPN NNP _ 2 nsubj 2:nsubj _",
        "2 rows row VERB VBZ _ 0 root 0:root _",
        "3-4 &Ravi _ _ _ _ _ _ _ _",
        "3 and and CCONJ CC _ 4 cc 4.1:cc _",
        "4 Ravi Ravi PROPN NNP _ 2 conj 4.1:nsubj _",
        "4.1 rows row VERB VBZ _ _ _ 2:conj _",
        "5 too too ADV RB _ 4 orphan 4.1:advmod _",
    ]
    text = "\n".join([rows[0], *(row.replace(" ", "\t") for row in rows[1:])]) + "\n\n"
    comment, *parsed = run("depparse", model("none"), "-", input=text).stdout.removesuffix("\n\n").split("\n")
    assert comment == rows[0]
    assert [row.split("\t")[0] for row in parsed] == ["1", "2", "3-4", "3", "4", "5"]
    assert {row.split("\t")[8] for row in parsed} == {"_"}


def test_only_the_gold_model_needs_categories(model):
    plain = re.sub(r"CCG=\S+", "_", BLIND)
    assert run("depparse", model("predicted"), "-", input=plain).exit_code == 0
    assert "no-categories" in run("depparse", model("gold"), "-", input=plain).stderr


def test_another_supertagger_can_give_the_categories(model, monkeypatch):
    asked, choices = [], Tagger.choices
    monkeypatch.setattr(Tagger, "choices", lambda tagger, *rest: asked.append(tagger) or choices(tagger, *rest))
    parsed = run("depparse", model("predicted"), GOLD, "--supertagger", model("hindi")).stdout
    assert {id(tagger) for tagger in asked} == {id(load_tagger(str(model("hindi"))))}
    assert json.loads(run("eval", GOLD, "-", "--json", input=parsed).stdout)["attachment"]["las"] > 90


@pytest.mark.parametrize(
    ("parser", "tagger", "advice"), [("none", "hindi", "--supertags predicted"), ("predicted", "pos", "not categories")]
)
def test_a_supertagger_that_would_have_no_effect_is_refused(model, parser, tagger, advice):
    result = run("depparse", model(parser), GOLD, "--supertagger", model(tagger))
    assert (result.exit_code, result.stdout, advice in result.stderr) == (1, "", True)


@st.composite
def heads(draw):
    """Any tree, crossing arcs and all."""
    order = draw(st.permutations(range(1, draw(st.integers(3, 10)))))
    found = {word: draw(st.sampled_from(order[:at])) if at else 0 for at, word in enumerate(order)}
    return [found[word] for word in sorted(found)]


@settings(max_examples=40)
@given(heads())
def test_any_tree_can_be_built(heads):
    words = [
        Word(f"w{at}", f"T{at}", head=head, label=f"l{at % 3}" if head else "top") for at, head in enumerate(heads)
    ]
    parser = train_dependency_parser([words], DependencyOptions(passes=30), lambda message: None)
    assert parser.parse([Word(word.text, word.tag) for word in words]) == [(word.head, word.label) for word in words]


def test_attachment_scores_and_mcnemars_test(tmp_path):
    right = conll("a/X/8/far b/X/3/near c/X/8/near d/X/8/near e/X/8/near f/X/8/near g/X/8/near h/X/0/root")
    (tmp_path / "gold").write_text(right)
    (tmp_path / "other").write_text(right.replace("\t8\tnear", "\t1\tnear"))
    test = right.replace("\t8\tfar", "\t2\tfar").replace("\t3\tnear", "\t3\tfar")
    figures = json.loads(
        run("eval", tmp_path / "gold", "-", "--against", tmp_path / "other", "--json", input=test).stdout
    )
    assert figures["attachment"] == {"uas": 87.5, "las": 75, "las_without_subtypes": 75, "exact": 0}
    assert [(name, row["f1"]) for name, row in figures["by_distance"].items()] == [
        ("root", 100),
        ("1-5", 92.31),
        ("6-10", 0),
        ("over 10", 0),
    ]
    assert [(row["label"], row["f1"]) for row in figures["by_label"]] == [("near", 90.91), ("far", 0), ("root", 100)]
    assert figures["mcnemar"]["uas"] == {"only_test": 5, "only_other": 1, "p": pytest.approx(14 / 64)}
    assert run("eval", tmp_path / "gold", "-", "--min-f1", 76, input=test).exit_code == 1


def test_mcnemar_at_the_edges():
    assert (mcnemar(0, 0), mcnemar(7, 7), mcnemar(0, 10)) == (1, 1, pytest.approx(2 / 1024))
