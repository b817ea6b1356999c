"""What other CCG tools really write, and what they need of an export."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from cases import CASES
from support import ROOT, SAMPLES, SHARED, category, links, needs_corpora, run

import ccgconv
from ccgconv.core.categories.category import matches

FILES = Path(__file__).with_name("files")
WITH_FEATURES = ["candc-xml", "jigg-xml", "prolog", "depccg-json"]
CHANGE_UNDER_A_CHANGE = r"""ID=a.1
(<T NP 0 1> (<T S[dcl] 1 2> (<T S/S 0 1> (<T S[ng]\NP 0 2> (<L S[ng]\NP VBG VBG Singing S[ng]\NP>) (<L , , , , ,>) ) )
(<T S[dcl] 1 2> (<L NP PRP PRP we NP>) (<L S[dcl]\NP VBP VBP row S[dcl]\NP>) ) ) )
""".replace(")\n(", ") (")
needs_prolog = pytest.mark.skipif(not shutil.which("swipl"), reason="SWI-Prolog is not installed")


def only_sentence(path):
    (sentence,) = ccgconv.read_auto(path)
    return sentence


def export(bank, format):
    return run("export", bank, "--format", format).stdout


@pytest.fixture(scope="module")
def bank(tmp_path_factory):
    """Every construction, from both kinds of treebank."""
    folder = tmp_path_factory.mktemp("other-tools")
    (folder / "cases.mrg").write_text("\n".join(case.tree for case in CASES))
    trees = run("convert", folder / "cases.mrg", FILES / "boxer.mrg", FILES / "gapping.mrg").stdout
    arcs = run("convert", FILES / "round-trip.conllu", SAMPLES / "universal").stdout
    (folder / "bank.auto").write_text(trees + arcs + CHANGE_UNDER_A_CHANGE)
    return folder / "bank.auto"


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        ("plain-determiner.pl", "The.1=keeper lit.1=keeper lit.2=lamp a.1=lamp"),
        ("ccg2lambda-comma.xml", "whistled.1=she Meanwhile.1=whistled"),
        ("conj-then-compose.pl", "snows.1=it If.2=snows stay.1=we If.1=stay:U tomorrow.1=stay"),
        ("feature-lists.xml", "あの.1=舟 が.1=舟 沈む.1=が"),
        ("angle-categories.auto", "hauled.1=We hauled.2=it"),
        ("prolog-escaped-quote.pl", 'row.1=We ".1=row'),
    ],
)
def test_a_file_is_valid_and_has_its_links(name, wanted):
    assert run("validate", FILES / name).exit_code == 0
    assert links(only_sentence(FILES / name)) == set(wanted.split())


def test_a_determiner_and_a_modifier_with_features_are_not_heads():
    assert export(FILES / "plain-determiner.pl", "auto").count("(<T NP 1 2>") == 2
    assert re.findall(r"<T S\[dcl\] (.)", export(FILES / "prolog-escaped-quote.pl", "auto")) == ["0", "1", "1"]


def test_an_escaped_quote_loses_its_backslash():
    assert export(FILES / "prolog-escaped-quote.pl", "text") == '" We row "\n'


def test_lists_of_features_unify_one_by_one():
    assert matches(category("NP[case=X1,fin=f]"), category("NP[mod=nm,case=ga,fin=f]"))
    assert not matches(category("NP[case=nc]"), category("NP[mod=nm,case=ga]"))
    assert category("S[form=base]/S[form=base]").is_modifier


@pytest.mark.parametrize("format", [*WITH_FEATURES, "auto"])
def test_a_conjunct_that_composes_reads_back(tmp_path, format):
    (tmp_path / "back").write_text(export(FILES / "conj-then-compose.pl", format))
    assert only_sentence(tmp_path / "back").derivation == only_sentence(FILES / "conj-then-compose.pl").derivation


@pytest.mark.parametrize("format", WITH_FEATURES)
@pytest.mark.parametrize("source", [FILES / "round-trip.conllu", SAMPLES / "expected/hindi"])
def test_a_bank_from_dependency_trees_reads_back_with_its_links(tmp_path, source, format):
    auto = run("convert", source).stdout if source.is_file() else export(source, "auto")
    exported = run("export", "-", "--format", format, input=auto).stdout
    assert run("deps", "-", input=exported).stdout == run("deps", "-", input=auto).stdout != ""


@pytest.mark.parametrize("indexed", ["N_1/", "(N_1/N_1)/N_2", ""])
def test_indices_that_do_not_fit_are_passed_over(indexed):
    text = f'<candc><ccg><lf word="iced" cat="N/N" indexed="{indexed}"/></ccg></candc>'
    assert "iced N_1/N_1>" in run("export", "-", "--format", "auto", input=text).stdout


def test_no_s_in_prolog_is_bare(bank):
    prolog = re.sub(r"'(?:[^'\\]|\\.)*'", "", export(bank, "prolog"))
    assert r"t((s:X\np)\(s:X\np)," in prolog and not re.search(r"\bs\b(?!:)", prolog)


def test_modifiers_of_two_verb_phrases_have_two_variables():
    tree = "(S (NP-SBJ (PRP We)) (VP (VBD tried) (ADVP (RB hard)) (S (VP (TO to) (VP (VB row) (ADVP (RB well)))))))"
    prolog = run("export", "-", "--format", "prolog", input=run("convert", "-", input=tree).stdout).stdout
    assert re.findall(r"t\(\(s:(\w+)\\np\)\\\(s:\1\\np\)", prolog) == ["X", "X2"]


def unifying(prolog, folder):
    (folder / "bank.pl").write_text(prolog)
    command = ["swipl", ROOT / "scripts/unify_steps.pl", "--", folder / "bank.pl"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert done.stderr == ""
    return int(done.stdout) / prolog.count("\nccg(")


@needs_prolog
def test_every_step_in_prolog_unifies(bank, tmp_path):
    prolog = export(bank, "prolog")
    assert unifying(prolog, tmp_path) == 1
    assert unifying(re.sub(r"s:X[0-9]*", "s", prolog), tmp_path) < 0.95


@needs_prolog
@needs_corpora
@pytest.mark.parametrize("treebank", ["wsj/00/wsj_0044.mrg", "ud/tr_boun.conllu"])
def test_every_step_of_a_real_bank_unifies(tmp_path, treebank):
    run("convert", SHARED / "data" / treebank, "-o", tmp_path / "bank.auto")
    assert unifying(export(tmp_path / "bank.auto", "prolog"), tmp_path) >= 0.995


def test_lambeq_makes_a_diagram_of_every_construction(bank):
    # In a process of its own, since loading lambeq's core puts stand-ins among the modules.
    program = (
        f"import sys; sys.path.append({str(ROOT / 'scripts')!r}); import peers\n"
        "tree = peers.lambeq_module('text2diagram.ccg_tree').CCGTree\n"
        "print(len([tree.from_json(line).to_diagram() for line in sys.stdin]))"
    )
    trees = export(bank, "lambeq-json")
    done = subprocess.run([sys.executable, "-c", program], input=trees, capture_output=True, text=True)
    assert done.stdout == f"{bank.read_text().count('ID=')}\n", done.stderr
