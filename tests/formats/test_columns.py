"""Dependency trees in other columns than CoNLL's ten."""

import csv
import io

import pytest
from support import conll, run

CLEAN = '# text = Boats, "sink"\n' + conll('Boats/NOUN/4/nsubj ,/PUNCT/4/punct "/PUNCT/4/punct sink/VERB/0/root') * 2
NAMES = ["ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"]
ROWS = [line.split("\t") if line else [] for line in CLEAN.splitlines()]


def converted(text):
    return run("dep2ccg", "-", "--scheme", "ud", input=text)


def rearranged(order):
    return "".join("\t".join([row[at] for at in order] if len(row) > 1 else row) + "\n" for row in ROWS)


def saved(rows, **dialect):
    csv.writer(text := io.StringIO(), **dialect).writerows(row + [""] * (10 - len(row)) for row in rows)
    return text.getvalue()


@pytest.mark.parametrize(
    "text",
    [
        "# global.columns = ID FORM UPOS HEAD DEPREL PARSEME:MWE\n" + rearranged([0, 1, 3, 6, 7, 9]),
        "# global.columns = FORM DEPREL HEAD UPOS\n" + rearranged([1, 7, 6, 3]),
        rearranged([0, 1, 2, 2, 4, 4, 5, 5, 6, 6, 7, 7, 9, 9, 9]),
        rearranged([0, 1, 2, 4, 4, 1, 2, 4, 6, 7, 9]),
        *(saved(rows, delimiter=separator) for separator in "\t,;" for rows in (ROWS, [NAMES, *ROWS])),
        *(saved(ROWS, delimiter=separator, quoting=csv.QUOTE_ALL) for separator in "\t,"),
        CLEAN.replace("\t", " \t "),
    ],
)
def test_each_layout_gives_the_clean_files_bank(text):
    result = converted(text)
    assert (result.exit_code, result.stdout) == (0, converted(CLEAN).stdout)


def test_an_unquoted_separator_is_named():
    result = converted(CLEAN.replace("\t", ","))
    assert (result.exit_code, "stdin:3: stdin.1: bad-columns" in result.stderr, "commas" in result.stderr) == (
        1,
        True,
        True,
    )


def test_other_roots_attach_to_the_one_that_is_labelled_so():
    result = converted(conll("Yes/INTJ/0/discourse tides/NOUN/3/nsubj turn/VERB/0/root ./PUNCT/0/root"))
    assert (
        result.stdout
        == converted(conll("Yes/INTJ/3/discourse tides/NOUN/3/nsubj turn/VERB/0/root ./PUNCT/3/punct")).stdout
    )
    assert (result.exit_code, "warning: several-roots" in result.stderr) == (0, True)


@pytest.mark.parametrize("command", ["convert", "dep2ccg"])
def test_the_labels_of_2009_need_a_scheme(command):
    result = run(command, "-", input=conll("We/PRP/2/SBJ grow/VBP/0/ROOT barley/NN/2/OBJ"))
    assert (result.exit_code, result.stdout, "--scheme" in result.stderr) == (1, "", True)


@pytest.mark.parametrize("limit", ["converters.arcs.crossing.MAX_RAISES", "converters.dep2ccg.chart.MAX_CHART_ITEMS"])
def test_a_tangle_of_crossing_arcs_is_refused(monkeypatch, limit):
    monkeypatch.setattr(f"ccgconv.{limit}", 1)
    tangle = "a/NOUN/4/obj b/NOUN/5/obj c/NOUN/6/obj x/VERB/0/root y/VERB/4/xcomp z/VERB/5/xcomp"
    assert "too-large" in converted(conll(tangle)).stderr
