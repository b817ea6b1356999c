import itertools
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import derivations, plain_categories, words

import ccgconv
from ccgconv import Dependency, InputError, Reach, Sentence, SentenceDependencies, format_auto, format_parg, leaves
from ccgconv.core.rules.validation import rules_if_valid
from ccgconv.formats.auto import parse_sentence
from ccgconv.formats.auto_outline import outline_of
from ccgconv.formats.parg import parse_dependencies, split_dependencies
from ccgconv.formats.record import Record
from ccgconv.formats.table import split_derivations

HEADER = "ID=a.1 PARSER=GOLD NUMPARSE=1\n"
AUTO = HEADER + "(<T N 1 2> (<L N/N JJ VBN iced N_73/N_73>) (<L N NN NN tea N>) ) \n"
PARG = '<s id="a.1"> 1\n1 \t 0 \t N/N \t 1 \t tea iced <XU>\n<\\s>\n'


def read_auto(text):
    return [parse_sentence(record) for record in split_derivations(text.split("\n"), "f")]


def read_parg(text):
    return [parse_dependencies(record) for record in split_dependencies(text.splitlines(keepends=True), "f")]


def test_auto_is_written_as_it_was_read():
    (sentence,) = read_auto(AUTO)
    assert format_auto(sentence) == AUTO
    assert (leaves(sentence.derivation)[0].tag, leaves(sentence.derivation)[0].original_tag) == ("JJ", "VBN")


def test_parg_is_written_as_it_was_read():
    (sentence,) = read_parg(PARG)
    assert format_parg(sentence) == PARG
    assert (sentence.length, sentence.dependencies[0].functor_word) == (2, "iced")


@pytest.mark.parametrize(
    "text",
    [
        AUTO.replace(") ) ", "))"),
        AUTO.replace(HEADER, "# a comment\n\nID=a.1, log prob=-0.5\n"),
        AUTO.replace("1 2>", "1 2 {brew.01:ARG1}>").replace("N_73>", "N_73 [ARG0,ARG1]>"),
    ],
)
def test_dialects_give_the_same_derivation(text):
    assert [(s.id, s.derivation) for s in read_auto(text)] == [("a.1", read_auto(AUTO)[0].derivation)]


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        (AUTO[:-4], "bad-derivation", 2),
        (AUTO.replace(") ) ", ") ) ) "), "bad-derivation", 2),
        (AUTO.replace("tea", "green tea"), "bad-derivation", 2),
        (HEADER + AUTO, "bad-derivation", 1),
        (AUTO.replace("N 1 2", "N 1 1"), "bad-child-count", 2),
        (AUTO.replace("L N/N", "L N/"), "bad-category", 2),
        (AUTO.replace("N_73/N_73", "N_73//N_73"), "bad-category", 2),
    ],
)
def test_malformed_auto_is_named_with_its_line(text, code, line):
    with pytest.raises(InputError) as raised:
        read_auto(text)
    assert (raised.value.code, raised.value.line) == (code, line)


@pytest.mark.parametrize(
    ("text", "line"), [(PARG[:10], 1), (PARG[:-5], 1), (PARG.replace("\t 1 ", ""), 2), (PARG.replace("N/N", "N/"), 2)]
)
def test_malformed_parg_is_named_with_its_line(text, line):
    with pytest.raises(InputError) as raised:
        read_parg(text)
    assert raised.value.line == line


@given(st.lists(derivations, max_size=3))
def test_written_auto_reads_back(written):
    sentences = [Sentence(f"f.{number}", derivation) for number, derivation in enumerate(written)]
    assert read_auto("".join(map(format_auto, sentences))) == sentences


numbers = st.integers(0, 99)
dependencies = st.builds(Dependency, numbers, numbers, plain_categories, numbers, words, words, st.sampled_from(Reach))


@given(
    st.lists(st.builds(SentenceDependencies, words, st.integers(1, 99), st.lists(dependencies, max_size=3)), max_size=3)
)
def test_written_parg_reads_back(sentences):
    assert read_parg("".join(map(format_parg, sentences))) == sentences


VALID = "ID=a.1\n(<T NP 0 1> (<T N 1 2> (<L N/N JJ JJ wet N_1/N_1>) (<L N NN NN tar N>) ) ) "


def test_the_quick_check_passes_only_what_the_full_one_does():
    """On a valid sentence with each character in turn dropped, doubled or replaced."""
    passed = 0
    for at, new in itertools.product(range(7, len(VALID)), ("", "  ", ")", "2", "x", None)):
        record = Record("a.1", 1, VALID[:at] + (VALID[at] * 2 if new is None else new) + VALID[at + 1 :])
        if (outline := outline_of(record)) and (rules := rules_if_valid(outline)):
            verdict = ccgconv.validate(parse_sentence(record).derivation)
            assert (verdict.problems, Counter(verdict.rules)) == ([], Counter(rules))
            passed += 1
    assert 20 < passed < 200


def test_an_atom_that_starts_with_a_hyphen_is_no_mode():
    assert ccgconv.parse_derivation("(<L S/-RRB- X X x S/-RRB->)").category.text == "S/-RRB-"
