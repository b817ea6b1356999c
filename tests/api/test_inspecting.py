"""`search`, `stats` and `lexicon` give what their commands print."""

import json

import pytest
from support import ICED_TEA, SAMPLES, run

import ccgconv

BANK = SAMPLES / "expected"
FILES = sorted((BANK / "AUTO").rglob("*.auto"))
SENTENCES = [sentence for path in FILES for sentence in ccgconv.read_auto(path)]
in_any_form = pytest.mark.parametrize("bank", [BANK, FILES, SENTENCES], ids=["folder", "files", "sentences"])


@in_any_form
@pytest.mark.parametrize("query", [{"word": "the", "rule": ">T"}, {"tag": "VB*"}, {"tgrep": "NP < N"}])
def test_search(bank, query):
    hits = ccgconv.search(bank, **query)
    flags = [part for name, pattern in query.items() for part in (f"--{name}", pattern)]
    lines = [f"{hit.sentence.id}\t{match.text}" for hit in hits for match in hit.matches]
    assert lines == run("search", BANK, *flags).stdout.splitlines() != []
    assert "".join(ccgconv.format_auto(hit.sentence) for hit in hits) == run("search", BANK, *flags, "--auto").stdout


@pytest.mark.parametrize(
    ("query", "words"),
    [({"word": "nets"}, ["nets"]), ({"rule": "NP -> N"}, ["old", "nets"]), ({"tgrep": "JJ"}, ["old"])],
)
def test_a_match_says_which_words_it_covers(query, words):
    sentence = ccgconv.convert("(S (NP-SBJ (PRP We)) (VP (VBD mended) (NP (JJ old) (NNS nets))))")
    [hit] = ccgconv.search([sentence], **query)
    [match] = hit.matches
    assert hit.sentence is sentence
    assert [leaf.word for leaf in ccgconv.leaves(sentence.derivation)[match.start : match.end]] == words


def test_workers_hand_back_a_deep_derivation(tmp_path):
    (tmp_path / "deep.mrg").write_text(f"(NP {'(NN net) ' * 1500})\n")
    [sentence] = ccgconv.convert_corpus(tmp_path / "deep.mrg", jobs=2).sentences
    (tmp_path / "deep.auto").write_text(ccgconv.format_auto(sentence))
    [hit] = ccgconv.search(tmp_path / "deep.auto", word="net", jobs=2)
    assert len(hit.matches) == 1500


@in_any_form
def test_stats(bank):
    assert ccgconv.stats(bank).as_json() == json.loads(run("stats", BANK, "--json").stdout)
    figures = ccgconv.stats(bank, sections=[0], test_sections=[1], rare_words=1, digits=True)
    flags = ("--sections", "00", "--test-sections", "01", "--rare-words", 1, "--digits", "--json")
    assert figures.as_json() == json.loads(run("stats", BANK, *flags).stdout)
    assert 0 < figures.coverage.seen < 100
    assert figures.growth[-1] == (figures.sentences, figures.tokens, figures.categories, figures.rules)


def test_a_bank_covers_its_own_words():
    assert ccgconv.stats(BANK, test=iter(SENTENCES[:3])).coverage.seen == 100


@in_any_form
def test_lexicon(bank):
    lexicon = ccgconv.lexicon(bank)
    rows = map(str.split, run("lexicon", BANK).stdout.splitlines())
    assert lexicon.entries == [
        (word, ccgconv.parse_category(category), *map(float, rest)) for word, category, *rest in rows
    ]
    rules = [f"{rule.frequency} # {rule.parent} --> {' '.join(map(str, rule.children))}" for rule in lexicon.rules]
    assert rules == run("lexicon", BANK, "--rules").stdout.splitlines()


def test_a_malformed_sentence_is_raised_or_passed_on(tmp_path, capfd):
    (tmp_path / "a.auto").write_text(ICED_TEA + "ID=a.2\n(<T N\n")
    with pytest.raises(ccgconv.InputError, match=r"a\.auto:4"):
        ccgconv.stats(tmp_path)
    errors = []
    assert ccgconv.stats(tmp_path, on_error=errors.append).sentences == 1
    assert [error.code for error in errors] == ["bad-derivation"]
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("query", [{}, {"category": "(S"}, {"word": "(", "regex": True}])
def test_a_bad_query(query):
    with pytest.raises(ccgconv.UsageError):
        ccgconv.search(BANK, **query)


def test_a_bank_is_paths_or_sentences_but_not_both():
    with pytest.raises(TypeError, match="only paths or only Sentences"):
        ccgconv.lexicon([BANK, SENTENCES[0]])
