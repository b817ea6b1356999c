"""`train` writes the model that its command writes."""

import pytest
from support import ICED_TEA, SAMPLES

import ccgconv

BANK, HINDI = SAMPLES / "expected/AUTO", SAMPLES / "expected/hindi"
ENCODER = "sentence-transformers/all-MiniLM-L6-v2"
SENTENCES = [sentence for path in sorted(BANK.rglob("*.auto")) for sentence in ccgconv.read_auto(path)]
HINDI_TREES = [tree for _, tree in ccgconv.read_dependency_trees(HINDI / "CONLL/hindi.conll")]


@pytest.mark.parametrize(
    ("name", "kind", "bank", "options"),
    [
        ("super", "supertagger", BANK, {"cutoff": 1, "passes": 20}),
        ("pos", "supertagger", SENTENCES, {"target": "pos", "passes": 20}),
        ("hwdep", "parser", BANK, {"cutoff": 1, "jobs": 2}),
        ("hwdep", "parser", SENTENCES, {"cutoff": 1}),
        ("gold", "depparser", HINDI, {"passes": 40, "supertags": "gold", "back_off": 2}),
    ],
)
def test_the_file_is_the_commands(model, tmp_path, capfd, name, kind, bank, options):
    trained = ccgconv.train(kind, bank, tmp_path / "model", **options)
    assert capfd.readouterr() == ("", "")
    assert (tmp_path / "model").read_bytes() == model(name).read_bytes()
    assert type(trained) is type(ccgconv.load_model(model(name)))


def test_a_dependency_parser_learns_from_trees(tmp_path):
    parser, tree = ccgconv.train("depparser", HINDI_TREES, tmp_path / "model", passes=40), HINDI_TREES[0]
    words = [
        ccgconv.Word(token.word, token.tag, lemma=token.lemma, coarse_tag=token.coarse_tag) for token in tree.tokens
    ]
    assert [token.head for token in parser(words).tokens] == [token.head for token in tree.tokens]


def test_a_neural_parser_reports_its_progress_and_leaves_no_checkpoint(tmp_path, capfd):
    lines = []
    options = {"model": "neural", "encoder": ENCODER, "cutoff": 1, "passes": 1, "on_progress": lines.append}
    assert isinstance(ccgconv.train("parser", SENTENCES[:10], tmp_path / "model", **options), ccgconv.CcgParser)
    assert lines
    assert [path.name for path in tmp_path.iterdir()] == ["model"]
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("kind", "options", "complaint"),
    [
        ("tagger", {}, "must be one of 'supertagger'"),
        ("parser", {"target": "pos"}, "a parser has no option target"),
        ("parser", {"model": "best"}, "must be one of 'baseline'"),
        ("parser", {"passes": 2}, "need --model discriminative"),
        ("supertagger", {"cutoff": 0}, "1 or more"),
        ("supertagger", {"encoder": ENCODER, "learning_rate": 0}, "above 0"),
    ],
)
def test_wrong_usage(tmp_path, kind, options, complaint):
    with pytest.raises(ccgconv.UsageError, match=complaint):
        ccgconv.train(kind, BANK, tmp_path / "model", **options)


def test_a_bank_without_the_labels(tmp_path):
    codes = []
    with pytest.raises(ccgconv.InputError, match="no entity tags"):
        ccgconv.train(
            "supertagger",
            SENTENCES[:2],
            tmp_path / "model",
            target="entity",
            on_warning=lambda code, _: codes.append(code),
        )
    assert (codes, list(tmp_path.iterdir())) == (["no-labels"] * 2, [])


def test_neither_an_input_nor_an_earlier_model_is_lost(tmp_path):
    bank, earlier = tmp_path / "a.auto", tmp_path / "model"
    bank.write_text(ICED_TEA)
    earlier.write_text("earlier")
    with pytest.raises(ccgconv.UsageError, match="is an input"):
        ccgconv.train("parser", bank, bank)
    with pytest.raises(ccgconv.InputError, match="left as it was"):
        ccgconv.train("parser", [bank, tmp_path / "absent"], earlier, cutoff=1, on_error=lambda error: None)
    assert (bank.read_text(), earlier.read_text()) == (ICED_TEA, "earlier")
