"""Files as people really have them: an ordinary one gives the clean result, and a broken one costs what is broken."""

import gzip
import os
import re
import subprocess
import sys

import pytest
from support import SAMPLES, conll, ids, run, simple_tree

TREES = "".join(simple_tree(noun) for noun in ("rain", "grêle", "snow"))
AUTO = run("convert", "-", input=TREES).stdout
PARG = run("deps", "-", input=AUTO).stdout
CONLL = conll("grêle/NOUN/2/nsubj fell/VERB/0/root") * 3
SSF = "".join(
    f"<Sentence id='{number}'>\n1\t((\tNP\t<fs drel='k1:VGF' name='NP'>\n1.1\tgrêle\tNN\t<fs name='a'>\n\t))\n"
    "2\t((\tVGF\t<fs name='VGF'>\n2.1\tfell\tVM\t<fs name='b'>\n\t))\n</Sentence>\n"
    for number in (1, 2, 3)
)
BANK_READERS = [
    "deps",
    "validate --json",
    "inflect",
    "hat",
    "show",
    "search --word *",
    "stats",
    "lexicon",
    "export --format jsonl",
]
READERS = [("convert", TREES), ("dep2ccg", CONLL), ("dep2ccg", SSF), *((command, AUTO) for command in BANK_READERS)]


def through(command, data):
    return run(*command.split(), "-", input=data)


@pytest.mark.parametrize(("command", "text"), READERS)
def test_any_way_of_saving(command, text):
    clean = through(command, text)
    assert clean.exit_code == 0
    for data in (
        text.encode("utf-8-sig"),
        text.encode("utf-16"),
        text.encode("utf-16-be"),
        text.replace("\n", "\r\n").encode() + b"\x1a",
        text.replace("\n", "\r").encode(),
        gzip.compress(text.encode("utf-16")),
        text.rstrip("\n").encode(),
    ):
        result = through(command, data)
        assert (result.stdout_bytes, result.exit_code) == (clean.stdout_bytes, 0)
    assert "Windows-1252" in through(command, text.encode("latin-1")).stderr
    named = through(command + " --encoding mac-roman", text.encode("mac-roman"))
    assert (named.stdout_bytes, "guessed" in named.stderr) == (clean.stdout_bytes, False)


def test_eval_reads_any_way_of_saving(tmp_path):
    (tmp_path / "gold").write_bytes(gzip.compress(PARG.replace("\n", "\r\n").encode("utf-16")))
    assert run("eval", tmp_path / "gold", "-", "--min-f1", 100, input=AUTO.encode("utf-8-sig")).exit_code == 0


@pytest.mark.parametrize("command", ["convert", "show"])
def test_the_c_locale_and_odd_paths(tmp_path, command):
    path = tmp_path / "मेरे पेड़" / ("वृक्ष a,b.MRG" if command == "convert" else "वृक्ष.AUTO")
    path.parent.mkdir()
    path.write_text(TREES if command == "convert" else AUTO, encoding="utf-8")
    plain = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0", "COLUMNS": "99"}
    result = subprocess.run([sys.executable, "-m", "ccgconv", command, tmp_path], env=plain, capture_output=True)
    assert (result.returncode, result.stdout) == (0, run(command, path).stdout_bytes)
    if command == "convert":
        assert '<s id="वृक्ष_a,b.1">' in through("deps", result.stdout).stdout


@pytest.mark.parametrize(
    "text",
    [
        TREES.replace("\n", " "),
        TREES.replace(" ", "\t"),
        TREES.replace(" (VP", "\n\n (VP"),
        "*x*x*x*x*\n*x* Copyright (C) 1995 *x*\n\n" + TREES,
        "Weather trees (draft 2)\n" + TREES,
        *(TREES.replace("( (S", f"({root} (S") for root in ("TOP", "ROOT", "S1")),
        re.sub(r"\( (.*)\)\n", r"\1\n", TREES),
        TREES.replace(" (. .)))", ") (. .))"),
    ],
)
def test_any_layout_of_trees(text):
    assert through("convert", text).stdout == AUTO


@pytest.mark.parametrize(
    "text",
    [
        "# a file\n\n" + CONLL.replace("1\tg", "# text = grêle fell\n1\tg"),
        CONLL.replace("\n", "  \n"),
        CONLL.replace("\t", "   "),
        CONLL.replace("\n\n", "\n\n\n"),
    ],
)
def test_any_layout_of_conll(text):
    assert through("dep2ccg", text).stdout == through("dep2ccg", CONLL).stdout


def test_a_space_inside_a_word_of_conll():
    assert " grêle_fine " in through("dep2ccg", CONLL.replace("grêle", "grêle fine")).stdout


USUAL = r"(<T S[dcl] 1 2> (<L NP PRP PRP We NP>) (<L S[dcl]\NP VBP VBP row S[dcl]\NP>) ) "


@pytest.mark.parametrize(
    "entry",
    [
        "ID=2 PARSER=GOLD NUMPARSE=0\n" + USUAL.replace(") ) ", "))"),
        "ID=2\n" + USUAL.strip(),
        "ID=2, log probability=-0.25\n" + USUAL,
        "ID=2,Prob=-0.25\n" + USUAL,
        "ID=2\nscore = -12.5\n" + USUAL + "\n-3.5e-2",
        "ID=2\n" + USUAL + "\nID=2\n" + USUAL.replace("S[dcl]", "S[b]"),
        "ID=2\n" + r"(<T S[dcl] ba 1 2> (<L NP We we PRP O I-NP NP>) (<L S[dcl]\NP row row VBP O I-VP S[dcl]\NP>) ) ",
        "ID=2\n" + USUAL.replace("1 2>", "1 2 {row.01:ARG0}>").replace(r"NP>) )", "NP [ARG0] {row.01:rel}>) )"),
        "ID=2\n" + USUAL.replace(r"row S[dcl]\NP", r"row (S[dcl]{_}\NP{Y}<1>){_}@A0"),
        "ID=2\n" + USUAL.replace("\\", "\\."),
        "ID=2 any text\n" + USUAL.replace(r"S[dcl]\NP", r"(S[dcl]\NP)~SB"),
        "ID=2\n" + USUAL.replace(r"S[dcl]\NP", r"((S[dcl]\(NP)))"),
    ],
)
def test_dialects_of_auto(entry):
    clean = f"ID=1\n{USUAL}\nID=2\n{USUAL}\nID=3\n{USUAL}\n"
    for command in ("deps", "export --format trees", "export --format supertags"):
        result = through(command, f"ID=1\n{USUAL}\n{entry}\nID=3\n{USUAL}\n")
        assert (result.stdout, result.exit_code) == (through(command, clean).stdout, 0)


def test_the_pipe_form_of_c_and_c():
    nodes = "(<T *** S[dcl] * 1 2>\n(<L *** NP PRP We>\n)\n(<L *** S[dcl]\\NP VBP row>\n)\n)\n"
    result = through("deps", f"###\n{nodes}###\n###\n{nodes}")
    assert result.stdout == through("deps", f"ID=stdin.1\n{USUAL}\nID=stdin.3\n{USUAL}\n").stdout
    assert "stdin.2: no-parse" in result.stderr


def test_a_sentence_of_one_word_may_lack_fields():
    assert through("export --format supertags", "ID=1\n(<L N NN Rain>)\n").stdout == "Rain|NN|N\n"


@pytest.mark.parametrize(
    "failure",
    [
        "ID=2\n(<L NP NN NN fail N>)",
        "ID=2, Prob=-inf\n(<L NP XX XX FAILED NP>)",
        "ID=2 NUMPARSE=0",
        "ID=2 NUMPARSE=1\n",
    ],
)
@pytest.mark.parametrize("command", BANK_READERS)
def test_a_failed_parse_is_reported_and_is_no_fault(command, failure):
    result = through(command, f"ID=1\n{USUAL}\n{failure}\nID=3\n{USUAL}\n")
    assert (result.exit_code, "stdin:3: 2: no-parse" in result.stderr, "2 of 3" in result.stderr) == (0, True, True)


@pytest.mark.parametrize("command", BANK_READERS)
def test_the_releases_category_that_ends_in_a_slash(command):
    leaf = r"(<T (S[b]\NP)/NP 0 1> (<L ((S[b]\NP)/NP)/ VB VB mend ((S[b]\NP_1)/NP_2)/_3>) ) "
    result = through(command, f"ID=a.1\n(<T S[b]\\NP 0 2> {leaf}(<L NP PRP PRP it NP>) ) \n")
    assert (result.exit_code, "repaired-category" in result.stderr) == (0, True)


def middle_replaced(text, old, new):
    before, line, after = text.partition(next(line for line in text.splitlines() if "grêle" in line))
    assert old in line
    return before + line.replace(old, new, 1) + after


@pytest.mark.parametrize(
    ("command", "text", "line"),
    [
        ("convert", middle_replaced(TREES, ")))", "))"), 2),
        ("convert", middle_replaced(TREES, ")))", "))))"), 2),
        ("convert", middle_replaced(TREES, "grêle", "gr(êle"), 2),
        ("convert", middle_replaced(TREES, "grêle", "("), 2),
        ("deps", AUTO[: AUTO.index("grêle")] + "\n" + AUTO[AUTO.index("ID=stdin.3") :], 4),
        ("dep2ccg", conll("a/X/0/root") + "3-3\tb\t_\t_\t_\t_\t_\t_\t_\t_\n" + conll("b/X/0/root") * 2, 3),
    ],
)
def test_a_broken_sentence_costs_only_itself(command, text, line):
    result = through(command, text)
    assert (result.exit_code, re.findall(r'(?:ID=|id=")(stdin.\d)', result.stdout)) == (1, ["stdin.1", "stdin.3"])
    assert f"stdin:{line}: stdin.2: " in result.stderr


def test_an_empty_tree_keeps_its_number():
    result = through("convert", simple_tree() + "(())\n" + simple_tree())
    assert (result.exit_code, ids(result.stdout), "stdin.2: no-words" in result.stderr) == (
        0,
        ["stdin.1", "stdin.3"],
        True,
    )


def test_a_cut_off_parg_header(tmp_path):
    (tmp_path / "a.parg").write_text(PARG.replace('<s id="stdin.2"> 2', '<s id="std'), encoding="utf-8")
    result = run("eval", "-", tmp_path / "a.parg", "--parsed-only", input=AUTO)
    assert (result.exit_code, "a.parg:4: " in result.stderr) == (1, True)
    assert re.search(r"paired +2\n", result.stdout)


@pytest.mark.parametrize(("command", "text"), READERS[:4])
def test_a_cut_off_gzip_file_keeps_its_whole_sentences(command, text):
    result = through(command, gzip.compress(text.encode())[:-6])
    assert (result.exit_code, "bad-gzip" in result.stderr, result.stdout) == (1, True, through(command, text).stdout)


@pytest.mark.parametrize(
    ("command", "data", "words"),
    [
        ("convert", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary file, not text: give"),
        ("convert --from brackets", CONLL, "`ccgconv dep2ccg` reads"),
        ("convert", "( (S (NP-SBJ The rain)\n     (VP fell)\n     .))\n" * 9, "give the Treebank's .mrg files"),
        ("dep2ccg", TREES, "`ccgconv convert` reads"),
        ("show", PARG, "give the AUTO file"),
    ],
)
def test_the_wrong_kind_of_file_gets_one_line(command, data, words):
    result = through(command, data)
    (line,) = [line for line in result.stderr.splitlines() if line.startswith("stdin")]
    assert (result.exit_code, "looks like" in line, words in line) == (1, True, True)


@pytest.mark.parametrize(
    "tree", ["(NP " + "(NN tar) " * 1500 + ")", "(S (NP (PRP I)) (VP (VBP say) " * 250 + "))" * 250]
)
def test_a_long_phrase_and_a_deep_tree_go_through_every_command(tree):
    bank = through("convert", tree).stdout
    assert ids(bank) == ["stdin.1"]
    assert [command for command in BANK_READERS if through(command, bank).exit_code] == []


LEAF = "(<L N NN NN tar N>) "


@pytest.mark.parametrize(
    ("command", "text", "message"),
    [
        ("convert", lambda: "(NP " + "(NN tar) " * 5001 + ")\n", "more than 5000 words"),
        ("convert", lambda: "(NP " * 2001 + "(NN tar)" + ")" * 2001 + "\n", "more than 2000 deep"),
        ("convert", lambda: f"(NP (NN {'a' * 10_000_000}))\n", "more than 10,000,000 characters"),
        ("dep2ccg", lambda: conll("a/X/0/root " + "b/X/1/dep " * 5000), "more than 5000 words"),
        (
            "deps",
            lambda: "ID=stdin.1\n" + f"(<T N 1 2> {LEAF}" * 5000 + LEAF + ") " * 5000 + "\n",
            "more than 5000 words",
        ),
        ("deps", lambda: "ID=stdin.1\n" + "(<T N 0 1> " * 7001 + LEAF + ") " * 7001 + "\n", "more than 7000 deep"),
        ("deps", lambda: f"ID=stdin.1\n(<L {'N/' * 5000}N NN NN tar N>)\n", "more than 10000 characters"),
    ],
)
def test_a_sentence_past_a_limit_is_refused_alone(command, text, message):
    good = {"convert": simple_tree(), "dep2ccg": conll("a/X/0/root"), "deps": f"ID=stdin.2\n{LEAF}\n"}[command]
    result = through(command, text() + good)
    assert (result.exit_code, message in result.stderr, "stdin.2" in result.stdout) == (1, True, True)


def test_a_line_past_the_limit_is_refused_alone(monkeypatch):
    monkeypatch.setattr("ccgconv.formats.text.MAX_LINE_LENGTH", 100)
    result = through("convert", "( (NP " + "(NN tar) " * 5000 + "))\n" + simple_tree())
    assert (ids(result.stdout), "stdin:1: too-large: the line has more" in result.stderr) == (["stdin.2"], True)


def test_the_samples_are_the_same_bank_at_any_level(tmp_path):
    (tmp_path / "data").symlink_to(SAMPLES / "expected")
    assert len({run("lexicon", tmp_path / level).stdout for level in ("", "data", "data/AUTO")}) == 1
