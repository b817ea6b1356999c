"""What the tests of the HTML page share. `tests/analysis/drawing/conftest.py` opens it in Chromium."""

from pathlib import Path

from support import bracketed, run

LAPTOP, PHONE = 1366, 390
CLAUSE = (
    "(S (NP-SBJ (NP the/DT old/JJ pilot/NN) (PP of/IN (NP the/DT northern/JJ harbour/NN)))"
    " (VP has/VBZ (VP watched/VBN (NP the/DT last/JJ ferries/NNS) (PP-LOC from/IN (NP the/DT wooden/JJ pier/NN)))))"
)
LONG = run("convert", "-", input=bracketed(f"(S {CLAUSE} and/CC {CLAUSE} but/CC {CLAUSE} ./.)")).stdout


def texts(page, selector):
    return page.locator(selector).all_text_contents()


def shown(page):
    return texts(page, "section:not([hidden]) h2")


def downloaded(page, button):
    """The text of the file that a click on the button gives."""
    with page.expect_download() as download:
        page.locator(button).first.click()
    return Path(download.value.path()).read_text(encoding="utf-8")
