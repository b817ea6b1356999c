import csv
import io

import pytest
from notation import sentence
from support import SAMPLES, bracketed, conll, convert, rules, run, shape

import ccgconv
from ccgconv.rebank.incremental.stages import deepest_stack

MENDED = "(S (NP-SBJ she/PRP) (VP mended/VBD (NP the/DT net/NN) (ADVP today/RB)))"
QUOTED = "(S (NP-SBJ she/PRP) (VP said/VBD ``/`` (S (NP-SBJ it/PRP) (VP sank/VBD)) ''/''))"


def samples():
    return [one for path in sorted(SAMPLES.glob("expected/**/*.auto")) for one in ccgconv.read_auto(path)]


@pytest.mark.parametrize(
    ("tree", "brackets"),
    [
        (
            "(S (NP-SBJ she/PRP) (VP has/VBZ (VP mended/VBN (NP the/DT net/NN))) ./.)",
            "[[[[[she has] mended] the] net] .]",
        ),
        (
            "(S (ADVP then/RB) ,/, (NP-SBJ she/PRP) (VP gave/VBD (NP him/PRP) (NP it/PRP)))",
            "[[[[[then ,] she] gave] him] it]",
        ),
        (MENDED, "[she [[[mended the] net] today]]"),
        ("(S (NP-SBJ she/PRP) (VP mended/VBD (NP old/JJ nets/NNS)))", "[[she mended] [old nets]]"),
    ],
)
def test_each_word_joins_as_early_as_it_can(tree, brackets):
    assert shape(ccgconv.incremental(convert(tree)).derivation) == brackets


def test_the_arguments_of_a_final_verb_compose():
    final = sentence(r"{S[dcl]* Mira|NP {S[dcl]\NP* ami|NP naosu|(S[dcl]\NP)\NP}}")
    left = ccgconv.incremental(final)
    assert (shape(left.derivation), sorted(rules(left))) == ("[[Mira ami] naosu]", [">", ">B", ">T", ">T"])
    assert ccgconv.undo_incremental(left) == final


@pytest.mark.parametrize("first", [lambda one: one, ccgconv.hat, ccgconv.inflect])
def test_categories_and_links_stay(first):
    for old in map(first, samples()):
        left = ccgconv.incremental(old)
        assert deepest_stack(left.derivation) <= deepest_stack(old.derivation)
        for new in (left, ccgconv.undo_incremental(left)):
            assert not ccgconv.validate(new.derivation).problems
            assert ccgconv.leaves(new.derivation) == ccgconv.leaves(old.derivation)
            assert ccgconv.dependencies(new, "full") == ccgconv.dependencies(old, "full")


def test_a_modifier_of_a_modifier_keeps_its_link():
    tree = conll("sehr/ADV/2/advmod alte/ADJ/3/amod Netze/NOUN/4/nsubj reissen/VERB/0/root")
    old = ccgconv.convert_dependencies(tree)
    assert "sehr" in {link.functor_word for link in ccgconv.dependencies(old).dependencies}
    for new in (ccgconv.incremental(old), ccgconv.undo_incremental(old)):
        assert ccgconv.dependencies(new) == ccgconv.dependencies(old)


def test_two_parsers_get_the_same_normal_form():
    one = sentence(r"{S[dcl] {S[dcl]/NP* {S/VP she|NP} saw|(S[dcl]\NP)/NP} {NP it|NP .|.}}")
    other = sentence(r"{S[dcl] {S[dcl]* she|NP {S[dcl]\NP saw|(S[dcl]\NP)/NP it|NP}} .|.}")
    assert ccgconv.undo_incremental(one) == ccgconv.undo_incremental(other) == other


def test_a_long_chain_is_rotated_and_rotated_back():
    old = convert(f"(S (NP-SBJ it/PRP) {'(VP will/MD ' * 1500}(VP go/VB){')' * 1500})")
    left = ccgconv.incremental(old)
    assert deepest_stack(left.derivation) == 2
    assert ccgconv.format_auto(ccgconv.undo_incremental(left)) == ccgconv.format_auto(old)


def test_modifiers_and_conjuncts_attach_late_by_revealing():
    late = ccgconv.incremental(convert(MENDED), revealing=True)
    assert shape(late.derivation) == "[[[[she mended] the] net] today]"
    assert "-R\n" in ccgconv.draw(late)
    both = convert("(S (NP-SBJ she/PRP) (VP saw/VBD (NP (NP him/PRP) and/CC (NP me/PRP))))")
    assert shape(ccgconv.incremental(both, revealing=True).derivation) == "[[[she saw] him] [and me]]"


def table_of(tree, folder, name="words.tsv"):
    run("convert", "-", "-o", folder / "bank", input=bracketed(tree))
    assert run("incremental", folder / "bank", "--table", "-o", folder / name).exit_code == 0
    return list(csv.DictReader(io.StringIO((folder / name).read_text()), delimiter="," if "csv" in name else "\t"))


def test_the_table_counts_each_step_at_its_last_word(tmp_path):
    rows = table_of(MENDED, tmp_path)

    def column(name):
        return [int(row[name]) for row in rows]

    assert column("normal_application") == [0, 0, 0, 2, 2]
    assert column("normal_depth") == [1, 2, 3, 4, 3]
    assert column("left_composition") == [0, 0, 1, 0, 0]
    assert column("revealing_raising") == [1, 0, 0, 0, 0]
    assert column("revealing_reveal") == [0, 0, 0, 0, 1]
    assert column("revealing_depth") == [1, 2, 2, 2, 2]


def test_the_table_has_the_dropped_quotes(tmp_path):
    rows = table_of(QUOTED, tmp_path, "words.csv")
    assert [row["word"] for row in rows] == ["she", "said", "``", "it", "sank", "''"]
    assert [(row["category"], row["normal_operations"], row["normal_depth"]) for row in rows[2::3]] == [
        ("", "0", "2"),
        ("", "0", "1"),
    ]


def test_the_command_writes_a_bank_with_the_same_links(tmp_path):
    result = run("incremental", SAMPLES / "expected", "-o", tmp_path)
    assert "mean deepest stack" in result.stderr
    assert run("deps", tmp_path).stdout == run("deps", SAMPLES / "expected").stdout


@pytest.mark.parametrize("options", ["--revealing -o a.auto", "--revealing -o a.html", "--table --undo"])
def test_revealing_never_goes_to_a_bank(options):
    assert run("incremental", SAMPLES / "expected", *options.split()).exit_code == 2
