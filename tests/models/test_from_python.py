"""A loaded model gives what its command gives."""

import json
import shutil

import pytest
from support import SAMPLES, run

import ccgconv

BANK, HINDI = SAMPLES / "expected/AUTO", SAMPLES / "expected/hindi/CONLL/hindi.conll"
TEXT = "The bridge was painted by volunteers ."
TAGGED = "The|DT bridge|NN was|VBD painted|VBN by|IN volunteers|NNS .|."
PAIRS = [tuple(token.split("|")) for token in TAGGED.split()]


@pytest.mark.parametrize("words", [TAGGED, PAIRS, [ccgconv.Word(*pair) for pair in PAIRS]])
def test_a_tagger_takes_words_in_any_form(model, words):
    tagged = ccgconv.load_model(model("super"))(words)
    line = " ".join(f"{word.text}|{word.tag}|{word.category}" for word in tagged)
    assert line + "\n" == run("tag", model("super"), "-", input=TAGGED).stdout


def test_a_taggers_choices(model):
    row = json.loads(run("tag", model("super"), "-", "--beta", 0.001, "--format", "jsonl", input=TAGGED).stdout)
    choices = ccgconv.load_model(model("super")).choices(PAIRS, 0.001)
    assert [[[label, round(chance, 6)] for label, chance in options] for options in choices] == row["choices"]


def test_a_tagger_warns_of_missing_morphology(model):
    codes = []
    ccgconv.load_model(model("hindi"))(PAIRS, on_warning=lambda code, _: codes.append(code))
    assert codes == ["no-morphology"]


def test_models_chain(model):
    pos, supertagger, parser = (ccgconv.load_model(model(name)) for name in ("pos", "super", "hwdep"))
    options = ("--pos-model", model("pos"), "--supertagger", model("super"))
    parsed = parser(pos(TEXT.split()), "stdin.1", supertagger=supertagger)
    assert ccgconv.format_auto(parsed) == run("parse", model("hwdep"), "-", *options, input=TEXT).stdout


def test_a_parser_of_inflection_tokens_gives_whole_words(tmp_path):
    run("train", "parser", "-", "--cutoff", 1, "-o", tmp_path / "split", input=run("inflect", BANK).stdout)
    parsed = ccgconv.load_model(tmp_path / "split")(PAIRS, "stdin.1")
    assert [leaf.word for leaf in ccgconv.leaves(parsed.derivation)] == TEXT.split()
    assert ccgconv.format_auto(parsed) == run("parse", tmp_path / "split", "-", input=TAGGED).stdout


def test_a_parser_reads_the_entities_of_its_words(tmp_path):
    trees = "(NP (NML (NN salt) (NN marsh)) (NNS birds))\n(NP (NN salt) (NN marsh) (NNS birds))\n" * 20
    tags = [("B-LOC", "I-LOC"), ("O", "O")] * 20
    (tmp_path / "tags").write_text(
        "".join(f"# sent_id = stdin.{n}\nsalt\t{a}\nmarsh\t{b}\nbirds\tO\n\n" for n, (a, b) in enumerate(tags, 1))
    )
    options = ("--model", "discriminative", "--cutoff", 1, "--passes", 8, "--entities", tmp_path / "tags")
    bank = run("convert", "-", input=trees).stdout
    run("train", "parser", "-", *options, "-o", tmp_path / "model", input=bank)
    parser, birds = ccgconv.load_model(tmp_path / "model"), ccgconv.Word("birds", "NNS")
    for (first, second), expected in zip(tags[:2], bank.splitlines()[1:4:2], strict=True):
        words = [ccgconv.Word("salt", "NN", entity=first), ccgconv.Word("marsh", "NN", entity=second), birds]
        assert ccgconv.format_auto(parser(words)).splitlines()[1] == expected
    with pytest.raises(ccgconv.InputError, match="trained with entities"):
        parser([birds])


def test_a_dependency_parser(model):
    text = HINDI.read_text().partition("\n\n")[0]
    parser = ccgconv.load_model(model("none"), ccgconv.DependencyParser)
    tree = parser(text)
    assert tree == ccgconv.parse_dependency_tree(run("depparse", model("none"), "-", input=text).stdout)
    words = [
        ccgconv.Word(token.word, token.tag, token.lemma, token.coarse_tag, f"chunkId-{token.chunk}")
        for token in tree.tokens
    ]
    assert parser(words) == tree
    with pytest.raises(ccgconv.InputError, match="CCG="):
        ccgconv.load_model(model("gold"))(words)


def test_words_are_written_as_in_a_bank(model):
    assert [word.text for word in ccgconv.load_model(model("pos"))(["(", "New York"])] == ["-LRB-", "New_York"]


@pytest.mark.parametrize("name", ["super", "hwdep", "none"])
@pytest.mark.parametrize(("words", "code"), [(TEXT, "untagged-word"), ([], "no-words"), ([""], "bad-columns")])
def test_words_that_cannot_be_used(model, name, words, code):
    with pytest.raises(ccgconv.CcgconvError) as raised:
        ccgconv.load_model(model(name))(words)
    assert raised.value.code == code


def test_a_parsers_settings(model):
    parser = ccgconv.load_model(model("hwdep"))
    with pytest.raises(ccgconv.AnalysisError, match="more than 3 words"):
        parser(PAIRS, max_words=3)
    with pytest.raises(ValueError, match="max_items is 0"):
        parser(PAIRS, max_items=0)
    for name, message in [("pos", "gives no categories"), ("hindi", "another kind of bank")]:
        with pytest.raises(ccgconv.InputError, match=message):
            parser(PAIRS, supertagger=ccgconv.load_model(model(name)))


def test_a_file_is_read_anew_and_checked(model, tmp_path):
    path = tmp_path / "model"
    shutil.copy(model("pos"), path)
    assert ccgconv.load_model(path, ccgconv.Tagger).target == "tag"
    shutil.copy(model("hwdep"), path)
    with pytest.raises(ccgconv.InputError, match="a CcgParser, not a Tagger"):
        ccgconv.load_model(path, ccgconv.Tagger)
    path.write_text("no model")
    with pytest.raises(ccgconv.InputError, match="no model of ccgconv's"):
        ccgconv.load_model(path)
