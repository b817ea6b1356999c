"""`--text`: sentences, words and offsets."""

import json
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import SAMPLES, conll, ids, run

import ccgconv
from ccgconv.formats.prose import split_prose
from ccgconv.models.tokenising import Tokeniser

FILLER = [f"w{number}" for number in range(300)]
OLD_STYLE = Tokeniser(["n't", "'s", "--", "-LSB-", "-RSB-", "wind-driven", "re-use", "so-so", "far-off", *FILLER])
NEW_STYLE = Tokeniser(["n't", "'s", "-", "/", '"', "[", "so-so", "approx.", *FILLER])
PENN_QUOTES = Tokeniser(["``", "''"])
BOTH_APOSTROPHES = Tokeniser(["'s", "’s", "'ll"])


@pytest.mark.parametrize(
    ("tokeniser", "prose", "words"),
    [
        (OLD_STYLE, "Mr. Holt's sea-going boat can’t sink.", "Mr. Holt 's sea-going boat ca n't sink ."),
        (
            OLD_STYLE,
            "\"Row\" (now)—to the 'big' boats' quay [3]!",
            "Row -LRB- now -RRB- -- to the big boats ' quay -LSB- 3 -RSB- !",
        ),
        (OLD_STYLE, "We cannot pay $1,200.50, or 5%, in the U.S.", "We can not pay $ 1,200.50 , or 5 % , in the U.S."),
        (NEW_STYLE, "A sea-going and/or anti-rust, so-so boat...", "A sea - going and / or anti-rust , so-so boat ..."),
        (
            NEW_STYLE,
            "“Ask mira@example.org” by 3/4, at http://example.org/a-b.",
            '" Ask mira@example.org " by 3/4 , at http://example.org/a-b .',
        ),
        (NEW_STYLE, "It 's -LRB- cut -RRB- , is n't it ?", "It 's -LRB- cut -RRB- , is n't it ?"),
        (PENN_QUOTES, '"Row," she said', "`` Row , '' she said"),
        (BOTH_APOSTROPHES, "We’ll row O’Hara’s boat", "We 'll row O’Hara ’s boat"),
        (PENN_QUOTES, "मीरा आई।", "मीरा आई ।"),
    ],
)
def test_words_are_cut_as_the_bank_cuts_them(tokeniser, prose, words):
    assert [token.text for token in tokeniser.tokens(prose)] == words.split()


def test_invisible_characters_are_no_words():
    (record,) = split_prose(["\x1b[32mRow\x1b[0m home\u200b.\0\n"], "a")
    assert NEW_STYLE.tokens(record.text, record.offset) == [("Row", 5, 8), ("home", 13, 17), (".", 18, 19)]


@given(st.text("ab's .-/\"(’,1@:\n", max_size=30).filter(lambda prose: not re.search(r"- *\n", prose)))
def test_the_words_are_all_of_the_text(prose):
    parts = [prose[token.start : token.end] for token in NEW_STYLE.tokens(prose)]
    assert all(parts)
    assert "".join(parts) == "".join(prose.split())


@pytest.mark.parametrize(
    "prose", ["A heading\n\n  Café’s boat\nsank. Dr. Holt rowed!\n", "It sank. We rowed\nhome. " * 3000]
)
def test_each_sentence_knows_its_place(prose):
    records = list(split_prose(prose.splitlines(keepends=True), "a"))
    assert len(records) in (3, 6000)
    for record in records[:: 1 + len(records) // 50]:
        assert prose[record.offset :].startswith(record.text)
        assert record.line == 1 + prose[: record.offset].count("\n")


def test_an_older_model_parses_prose_and_its_offsets_are_exported(model):
    prose = 'The ferry sank.\n\n"The bridge was\npainted by volunteers."\n'
    parsed = run("parse", model("hwdep"), "-", "--text", "--pos-model", model("pos"), input=prose).stdout
    assert ids(parsed) == ["stdin.1", "stdin.2"]
    assert run("validate", "-", input=parsed).exit_code == 0
    for line in run("export", "-", "--format", "jsonl", input=parsed).stdout.splitlines():
        row = json.loads(line)
        assert [prose[start:end] for start, end in row["offsets"]] == row["words"]


def test_tag_takes_prose(model):
    row = json.loads(run("tag", model("pos"), "-", "--text", "--format", "jsonl", input=" Boats sank.").stdout)
    assert (row["words"], row["offsets"]) == (["Boats", "sank", "."], [[1, 6], [7, 11], [11, 12]])


def test_a_parse_keeps_its_text_and_the_quotes_that_it_left_out(model, tmp_path):
    prose = 'It sank.\n\nThe "ferry" that Mira built\nsank.'
    options = ["--text", "--pos-model", model("pos"), "--n-best", 2]
    assert run("parse", model("hwdep"), "-", *options, "-o", tmp_path, input=prose).exit_code == 0
    warnings = []
    *_, last = ccgconv.read_auto(tmp_path / "AUTO/stdin.auto", on_warning=lambda *warning: warnings.append(warning))
    source = last.attributes
    assert (source.text, source.dropped, warnings) == (prose[10:], (1, 3), [])
    assert [prose[slice(*word.offsets)] for word in source.words] == [word.form for word in source.words]
    assert ccgconv.leaves(last.derivation)[1].attributes == source.words[2]


def test_a_parse_of_a_bank_keeps_the_banks_attributes(model, tmp_path):
    run("parse", model("hwdep"), SAMPLES / "expected/AUTO/01/sample_0101.auto", "-o", tmp_path)
    kept = (tmp_path / "ATTRIBUTES/sample_0101.jsonl").read_text().splitlines()
    assert len(kept) == len(ids((tmp_path / "AUTO/sample_0101.auto").read_text())) > 0
    assert set(kept) <= set((SAMPLES / "expected/ATTRIBUTES/01/sample_0101.jsonl").read_text().splitlines())


def test_a_parser_in_python_keeps_what_conll_says(model):
    parsed = ccgconv.load_model(model("hwdep"))(
        "# sent_id = s1\n" + conll("The/DT/2/det ferry/NN/3/nsubj sank/VBD/0/root")
    )
    assert (parsed.attributes.sent_id, ccgconv.leaves(parsed.derivation)[2].attributes.lemma) == ("s1", "sank")


TYPESET = """Introduction
The company said it will sell the unit.

1. The price rose.
2. The market fell.

- Buy the shares
- Sell the bonds

The govern-
ment closed its of\u00adfice in the \ufb01rst week.

"Not now. I have nets to mend. The tide is out. Come back at noon."
"""


def tagged_rows(model, *inputs, **options):
    result = run("tag", model("pos"), *inputs, "--text", "--format", "jsonl", **options)
    return [json.loads(line) for line in result.stdout.splitlines()]


def test_typeset_prose_in_a_folder_of_markdown(model, tmp_path):
    (tmp_path / "story.md").write_text(TYPESET, encoding="utf-8")
    rows = tagged_rows(model, tmp_path)
    assert " ".join(row["words"][0] for row in rows) == "Introduction The The The Buy Sell The Not I The Come"
    assert " ".join(rows[6]["words"]) == "The government closed its office in the first week ."
    written = [TYPESET[start:end] for start, end in rows[6]["offsets"]]
    assert written[1::3] == ["govern-\nment", "of\u00adfice", "\ufb01rst"]


def test_offsets_hold_in_files_that_were_joined(model):
    prose = "It sank.\n\ufeffWe rowed.\x1a\n\ufeffThey swam.\ufeffYou ran."
    rows = tagged_rows(model, "-", input=prose.encode("utf-8-sig"))
    assert len(rows) == 4
    for row in rows:
        assert [prose[start:end] for start, end in row["offsets"]] == row["words"]


@pytest.mark.parametrize(
    ("prose", "sentences"),
    [
        ("Results and discussion\nWe rowed.", "Results and discussion|We rowed."),
        ("It sank.\n\nMethods\nMira rowed to the quay.", "It sank.|Methods|Mira rowed to the quay."),
        (
            "The old ferry was sold to young\nMira Holt for a pound.",
            "The old ferry was sold to young Mira Holt for a pound.",
        ),
        ("We read it in\nThe Times.", "We read it in The Times."),
        ("It sank, as is shown in\n2. We rowed.", "It sank, as is shown in 2.|We rowed."),
        ("Bring:\n* oars\n  and nets\n(b) rope\n10) tar", "Bring:|oars and nets|rope|tar"),
        ("Stores\n• oars\n• nets\nThe rest is sold.", "Stores|oars|nets|The rest is sold."),
        ("## 2. The boat ##\nrows well\n\nOars\n====\nare long", "The boat|rows well|Oars|are long"),
        ("> A **big** [boat](http://a.org)\n> _sank_ at `dawn` now.", "A big boat sank at dawn now."),
        ("Run:\n```sh\nrow -x\n\nrow\n```\nIt sank.", "Run:|It sank."),
        ("It rose.\n```\nIt sank.\n\nWe swam.", "It rose.|It sank.|We swam."),
        ("Add 2 * 3 * 4 to my_own_sum.", "Add 2 * 3 * 4 to my_own_sum."),
        ("“Not now. Ask Dr. Holt,” she said. «Go. Row!»", "“Not now.|Ask Dr. Holt,” she said.|«Go.|Row!»"),
        ("‘Stop. I can’t. Go.’ He left.", "‘Stop.|I can’t.|Go.’|He left."),
        ('We saw "Help! A Boat" twice. "Why?" she asked.', 'We saw "Help! A Boat" twice.|"Why?" she asked.'),
    ],
)
def test_the_layout_shows_where_sentences_end(prose, sentences):
    records = split_prose(prose.splitlines(keepends=True), "a")
    assert [" ".join(record.text.split()) for record in records] == sentences.split("|")


@given(
    st.lists(st.sampled_from([*'aA1.-*_`#>[]()"“” \n\ufeff', "\n- ", "```\n", "The ", ". "]), max_size=30).map("".join)
)
def test_markup_never_moves_a_character(prose):
    for record in split_prose(prose.splitlines(keepends=True), "a"):
        assert all(own in (" ", prose[at]) for at, own in enumerate(record.text, record.offset))


@pytest.mark.parametrize(
    ("prose", "words"),
    [
        ("har-\n  bour har\u00ad\nbour HAR-\nBOUR", "harbour harbour HARBOUR"),
        ("sea-\nwall net-\nwork so-\nso", "sea-wall network so-so"),
        ("10-\nyear anti-\nFrench out-of-\ndate", "10-year anti-French out-of-date"),
        ("pre-\nand post-war", "pre - and post-war"),
        ("baﬄe \u00ad staﬀ's", "baffle staff's"),
    ],
)
def test_what_typesetting_did_to_a_word_is_undone(prose, words):
    tokeniser = Tokeniser(["sea", "wall", "net", "work", "network", "so-so"])
    assert [token.text for token in tokeniser.tokens(prose)] == words.split()


@pytest.mark.parametrize("page", ["\n<!DOCTYPE html>\n<title>A</title>\nIt sank.", "<h1>A</h1>\n<p>It sank.</p>"])
def test_html_is_refused_by_name(model, page):
    result = run("tag", model("pos"), "-", "--text", input=page)
    assert (result.exit_code, result.stdout, "wrong-format: this looks like HTML" in result.stderr) == (1, "", True)
