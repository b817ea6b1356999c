import subprocess
import sys

import pytest
from support import SAMPLES, run

import ccgconv

FILE = SAMPLES / "expected/AUTO/00/sample_0001.auto"
SENTENCE = next(ccgconv.read_auto(FILE))


@pytest.mark.parametrize(("format", "width"), [("text", 0), ("text", 40), ("svg", 0), ("latex", 0), ("html", 0)])
def test_draw_gives_what_show_writes(format, width):
    shown = run("show", FILE, "--id", SENTENCE.id, "--format", format, "--width", width).stdout
    assert ccgconv.draw(SENTENCE, format, width) == shown


def test_a_notebook_gets_the_picture():
    assert SENTENCE._repr_svg_() == ccgconv.draw(SENTENCE, "svg")


def test_an_unknown_format_names_the_known_ones():
    with pytest.raises(ValueError, match="text, svg, latex, html"):
        ccgconv.draw(SENTENCE, "png")


def test_the_public_names_load_no_heavy_library():
    heavy = {"click", "nltk", "numba", "numpy", "tqdm", "wcwidth"}
    code = f"import sys; from ccgconv import *; print(sorted({heavy} & set(sys.modules)))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "[]\n"
