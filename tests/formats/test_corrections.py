import csv
import io

import pytest

from ccgconv.core.categories.parser import parse_category
from ccgconv.core.errors import InputError
from ccgconv.formats.corrections import Keyword, Row, format_table, read_table

HEADER = "id\tposition\tword\tcorrection\n"
WORDS = ["=", '"', "1/2", "-LRB-", "'s", "'=", "'1/2", "007", "1.50", "12", "SEPT2", "true", ",", ";", 'a"b', "#", "é"]
ROWS = [
    *(Row("12.10", at, word, "N", correction=parse_category("N/N"), text=f'" {word}') for at, word in enumerate(WORDS)),
    Row("a.1", 3, correction=Keyword.PHRASE, last=5, source_id="007"),
    Row("a.2", correction=Keyword.DROP),
    Row("a.3", 0, "So", "S/S", "conj", "the tagger prefers conj, by far"),
]


def read(text):
    return [row._replace(line=0) for row in read_table(text.splitlines(keepends=True), "fixes.tsv")]


def test_a_table_is_read_as_it_was_written():
    assert read(format_table(ROWS)) == ROWS


def test_no_cell_is_written_as_a_formula_a_number_or_a_date():
    lines = [line.split("\t") for line in format_table(ROWS).splitlines()[1:]]
    assert [cells[2] for cells in lines[:12]] == [
        *("'=", "'\"", "'1/2", "'-LRB-", "'s", "''=", "''1/2", "'007", "'1.50", "12", "'SEPT2", "'true")
    ]
    assert (lines[0][0], lines[-3][1]) == ("'12.10", "'3-5")


@pytest.mark.parametrize("separator", "\t,;|")
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
def test_a_spreadsheet_may_save_it_with_any_separator_and_columns_of_its_own(separator, quoting):
    saved = io.StringIO()
    writer = csv.writer(saved, delimiter=separator, quoting=quoting, lineterminator="\n")
    header, *rows = (line.split("\t") for line in format_table(ROWS).splitlines())
    writer.writerows([["My fixes"], [], [*map(str.title, header[::-1]), "Note"]])
    writer.writerows([*cells[::-1], "ask\nagain"] for cells in rows)
    assert read(saved.getvalue()) == ROWS


def test_a_bare_quotation_mark_is_a_word():
    rows = read_table([HEADER, 'a.1\t0\t"\tLQU\n', "a.1\t1\tgo\tN\n", 'a.1\t2\t"\tRQU'])
    assert [(row.line, row.word, row.correction_text) for row in rows] == [
        (2, '"', "LQU"),
        (3, "go", "N"),
        (4, '"', "RQU"),
    ]


def test_what_people_type():
    rows = read(HEADER + "a.1\t3.0\tof\tPP / NP\n# later\n" + HEADER + "a.1\t3..5\t\tPhrase\na.2\t\t\tOK\n")
    assert [(row.place, row.correction_text) for row in rows] == [("3", "PP/NP"), ("3-5", "phrase"), ("", "ok")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", "fixes.tsv:1: the header row has no column id, position, word, correction"),
        ("id,word,correction\n", "fixes.tsv:1: the header row has no column position"),
        (HEADER + "a.1\t0\tof\tPP/\n", "fixes.tsv:2: unexpected end at character 4"),
        (HEADER + "a.1\t0\tof\tNP[conj]\n", "which no word can be"),
        (HEADER + "a.1\t05-Mar\t\tphrase\n", "type it as 3..5"),
        (HEADER + "a.1\t3\t\tphrase\n", "a phrase needs its first and last word"),
        (
            HEADER + "a.1\t3\t\tN\n\n\t3\tof\tN\n",
            "a category needs one word and its position; line 4: the row has no id",
        ),
        ("id,position,word,correction\na.1,3,1,000,N\n", "fixes.tsv:2: the row has 5 cells"),
    ],
)
def test_a_mistake_is_named_with_its_line(text, expected):
    with pytest.raises(InputError) as raised:
        read(text)
    assert expected in str(raised.value)
