"""Each format is read back by the reader that it is meant for."""

import json
from urllib.parse import unquote

import conllu
import nltk
import pytest
from nltk.ccg import chart, lexicon
from support import SAMPLES, run

import ccgconv

ODD = run("convert", "-", input="(NP (NN a|b) (NN #) (NN :-) (NN =>) (NN x\\) (NN|JJ tar))").stdout
TEXT = ODD + "".join(path.read_text() for path in sorted(SAMPLES.glob("expected/**/*.auto")))
WORDS = [ccgconv.leaves(ccgconv.parse_derivation(line)) for line in TEXT.splitlines()[1::2]]


def export(format, bank=TEXT):
    return run("export", "-", "--format", format, input=bank).stdout


@pytest.mark.parametrize(("format", "fields"), [("supertags", 3), ("tagged", 2), ("text", 1)])
def test_lines_of_tokens(format, fields):
    def read(token):
        return [field.replace("-BAR-", "|") for field in token.split("|")] if fields > 1 else [token]

    found = [list(map(read, line.split())) for line in export(format).splitlines()]
    assert found == [[[leaf.word, leaf.tag, leaf.category.text][:fields] for leaf in words] for words in WORDS]


def test_json_lines():
    rows = [json.loads(line) for line in export("jsonl").splitlines()]
    assert [row["categories"] for row in rows] == [[leaf.category.text for leaf in words] for words in WORDS]
    assert rows[0]["steps"][0] == {"start": 4, "end": 6, "category": "N", "rule": ">", "head": 5}
    assert {"functor": 4, "slot": 2, "argument": 1, "reach": "unbounded"} in rows[1]["dependencies"]


def test_nltk_reads_the_trees():
    trees = [nltk.Tree.fromstring(line) for line in export("trees").splitlines()]
    assert [tree.pos() for tree in trees] == [[(leaf.word, leaf.tag) for leaf in words] for words in WORDS]
    assert r"{S[dcl]\NP}/NP" in {part.label() for part in trees[1].subtrees()}


def test_conllu_reads_the_heads_and_the_categories():
    sentences = conllu.parse(export("conllu"))
    found = [[(token["form"], token["misc"]["CCG"]) for token in sentence] for sentence in sentences]
    assert found == [[(leaf.word, leaf.category.text) for leaf in words] for words in WORDS]
    assert sentences[1].metadata["sent_id"] == "sample_0001.1"
    assert [token["head"] for token in sentences[1]] == [2, 6, 2, 5, 3, 0, 6]
    assert all(sentence.to_tree().token["deprel"] == "root" for sentence in sentences)


def test_nltk_parses_with_the_lexicon():
    hindi = run("dep2ccg", SAMPLES / "dependencies", "--lexicon-type", 1).stdout.replace("ID=", "ID=typed-")
    read = lexicon.fromstring(export("nltk-lexicon", run("hat", "-", input=TEXT).stdout + hindi))
    for word in {leaf.word for words in WORDS for leaf in words}:
        assert word in map(unquote, read._entries)
    assert list(chart.CCGChartParser(read, chart.DefaultRuleSet).parse(["The", "ferry", "sank"]))
