import re
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
from support import SAMPLES, run
from wcwidth import wcswidth

BANK = SAMPLES / "expected"
ODD_WORDS = ["<b>", "&", "$", "%", "</script>", "#_{\\}^~", "[x]", "<!--"]
ODD = run("convert", "-", input="(NP " + " ".join(f"(NN {word})" for word in ODD_WORDS) + ")").stdout


def nouns(*words):
    return run("convert", "-", input="(NP " + " ".join(f"(NN {word})" for word in words) + ")").stdout


def test_a_line_under_each_step_with_its_rule():
    bank = run("convert", "-", input="(S (NP-SBJ (NNS Ferries)) (VP (VBP sink)))").stdout
    assert run("show", "-", input=bank).stdout.splitlines() == [
        "stdin.1",
        "Ferries    sink",
        "-------  ---------",
        r"   N     S[dcl]\NP",
        "-----TC",
        "  NP",
        "-----------------<",
        "      S[dcl]",
        "",
    ]


def test_columns_line_up_in_any_script():
    _, words, lines, *_ = run("show", "-", input=nouns("漢字漢字", "बुद्धू", "boats")).stdout.splitlines()
    assert lines.startswith("-" * 8 + "  ")
    assert wcswidth(words) == len(lines) != len(words)


@pytest.mark.parametrize("width", [20, 45, 80])
def test_a_wide_derivation_is_drawn_in_parts(width):
    narrow, wide = (run("show", BANK, "--width", number).stdout for number in (width, 0))
    assert max(map(len, narrow.splitlines())) <= width < max(map(len, wide.splitlines()))
    assert "[whole]" in narrow
    for rule in (">T", ">B", "<&>") if width == 80 else ():
        assert narrow.count(f"-{rule}") == wide.count(f"-{rule}") > 0


def test_sentences_are_picked_by_id():
    drawn = run("show", BANK, "--id", "sample_0001.2", "--id", "*_0002.1").stdout
    assert re.findall(r"^sample\S+", drawn, re.MULTILINE) == ["sample_0001.2", "sample_0002.1"]


def test_an_unknown_id_is_a_plain_message_and_writes_nothing(tmp_path):
    result = run("show", BANK, "--id", "sample_0001.99", "-o", tmp_path / "a.html")
    assert (result.exit_code, "no sentence has the ID sample_0001.99" in result.stderr) == (1, True)
    assert not list(tmp_path.iterdir())


def test_a_word_cannot_steer_the_terminal():
    assert "\x1b" not in run("show", "-", input=nouns("\x1b[31m", "ink")).stdout


def test_svg_keeps_words_as_text():
    picture = ElementTree.fromstring(run("show", "-", "--format", "svg", input=ODD).stdout)
    assert [part.text for part in picture.iter() if part.get("class") == "word"] == ODD_WORDS


def test_latex_keeps_words_as_text():
    text = run("show", "-", "--format", "latex", input=ODD).stdout
    assert r"\textbf{\textless{}b\textgreater{}} & \textbf{\&} & \textbf{\$} & \textbf{\%}" in text


@pytest.mark.skipif(not (shutil.which("pdflatex") and shutil.which("pdftotext")), reason="needs pdflatex and pdftotext")
def test_latex_compiles(tmp_path):
    (tmp_path / "odd.auto").write_text(ODD)
    run("show", BANK, BANK / "hindi", tmp_path / "odd.auto", "-o", tmp_path / "a.tex")
    subprocess.run(["pdflatex", "-halt-on-error", "a.tex"], cwd=tmp_path, check=True, capture_output=True, input=b"")
    assert re.search(
        r"<b>\s+&\s+\$\s+%", subprocess.check_output(["pdftotext", "-layout", tmp_path / "a.pdf", "-"], text=True)
    )
