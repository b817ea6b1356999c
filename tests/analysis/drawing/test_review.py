"""Reviewing in the HTML page, in Chromium: from the table of suspects to the file of corrections."""

import re

import pytest
from browsing import LONG, downloaded, shown, texts
from playwright.sync_api import expect
from support import SAMPLES, bracketed, ids, run

import ccgconv
from ccgconv.formats.corrections import Keyword, Row, format_table, read_table

TREES = [
    "(S (NP-SBJ We/PRP) (VP rowed/VBD (PP-DIR to/IN (NP Riga/NNP))))",
    r"(NP 1\/2/CD =/SYM <b>/NN oars/NNS)",
    "(NP tea/NN)",
    "(NP tar/NN)",
]
ROWED = "We rowed to Riga"
SUSPECTS = [
    Row("log.3", 0, "tea", "N", "", "rare", text="tea"),
    Row("log.1", 2, "to", r"((S\NP)\(S\NP))/NP", "PP/NP", "<i>odd</i>", text=ROWED),
    Row("log.1", 0, "We", "NP", "no (category", "odder", text=ROWED),
    Row("log.4", reason="drawn at random", text="tar"),
]


@pytest.fixture
def bank(tmp_path):
    (tmp_path / "log.mrg").write_text(bracketed("\n".join(TREES)))
    run("convert", tmp_path / "log.mrg", "-o", tmp_path / "bank")
    return tmp_path / "bank"


@pytest.fixture
def table(tmp_path):
    def write(rows, name="suspects.tsv"):
        (tmp_path / name).write_text(format_table(rows))
        return tmp_path / name

    return write


def rows_of(page):
    return read_table(downloaded(page, "#download").splitlines(keepends=True))


def decisions(page):
    return [(row.id, row.place, row.word, row.correction_text) for row in rows_of(page)]


def type_category(page, id, position, category):
    page.locator(f"[id='{id}'] .category.editable").nth(position).click()
    page.keyboard.insert_text(category)
    page.keyboard.press("Enter")


def test_suspects_are_decided_by_keys_and_the_work_survives_a_reload(opened, bank, table):
    page = opened("show", bank, "--suspects", table(SUSPECTS))
    assert shown(page) == ["log.3", "log.1", "log.4"]
    assert texts(page, ".reason") == ["rare", "<i>odd</i>", "odder", "drawn at random"]
    assert texts(page, ".suggestion") == ["→ PP/NP"]
    for key in "asjd":
        page.keyboard.press(key)
    page.reload()
    expect(page.locator("#progress")).to_have_text("3 of 3 reviewed · 1 correction")
    assert [row._replace(line=0) for row in rows_of(page)] == [
        Row("log.3", correction=Keyword.OK, text="tea"),
        SUSPECTS[1]._replace(correction=ccgconv.parse_category("PP/NP")),
        SUSPECTS[3]._replace(correction=Keyword.DROP),
    ]
    page.click(".suspect .undo")
    page.check("#only-undecided")
    assert shown(page) == ["log.1"]
    page.once("dialog", lambda question: question.accept())
    page.click("#forget")
    expect(page.locator("#download")).to_be_disabled()


def test_any_word_can_be_corrected_and_its_row_reads_back(opened, bank):
    page = opened("show", bank)
    type_category(page, "log.2", 0, "np")
    type_category(page, "log.2", 1, "=SUM")
    page.locator("#log\\.2 .category.editable").nth(2).click()
    page.locator(".choices code").get_by_text("NP", exact=True).click()
    page.locator("#log\\.2 .category.editable").first.click()
    page.select_option("dialog .phrase", "2")
    assert not re.search(r"\t(=|0-2\t)", downloaded(page, "#download"))
    assert {row.text for row in rows_of(page)} == {r"1\/2 = <b> oars"}
    assert decisions(page) == [
        ("log.2", "0", r"1\/2", "NP"),
        ("log.2", "1", "=", "=SUM"),
        ("log.2", "2", "<b>", "NP"),
        ("log.2", "0-2", r"1\/2", "phrase"),
    ]


def test_the_page_refuses_the_categories_that_the_table_does(opened, bank):
    def is_read(text):
        try:
            return isinstance(
                read_table(["id,position,word,correction\n", f"a,0,b,{text}"])[0].correction, ccgconv.Category
            )
        except ccgconv.InputError:
            return False

    page = opened("show", bank)
    typed = [
        r"(S[dcl]\NP)/NP",
        r"N^NP/N^S",
        r"N^(S/S)",
        r"N^N^N",
        r"NP[ने]",
        r"NULL__NP",
        r"N_1x",
        r"S[dcl",
        r"S[]",
        r"(N",
        r"N/",
        r"N[conj]",
        r"S[a]N",
        r"{N}",
        r"OK",
        r"drop",
    ]
    assert page.evaluate("all => all.filter(text => !faultIn(text))", typed) == list(filter(is_read, typed))
    type_category(page, "log.3", 0, "(N/N")
    expect(page.locator("dialog .hint")).to_contain_text("A bracket or a part is missing")
    expect(page.locator("#download")).to_be_disabled()


def test_a_suspect_is_unfolded_and_marked(opened, table):
    page = opened(
        "show", "-", "--suspects", table([Row("stdin.1", 39, "northern", reason="rare")]), input=LONG, width=600
    )
    expect(page.locator(".column:not(.fold) > .word.doubted")).to_have_text("northern")
    expect(page.locator(".category.doubted")).to_be_in_viewport()


def test_the_rows_of_audit_and_of_the_page_name_the_source(opened, tmp_path):
    run("convert", SAMPLES / "attributes/french.conllu", "-o", tmp_path / "bank")
    run("audit", tmp_path / "bank", "--sample", 1, "-o", tmp_path / "sample.tsv")
    (drawn,) = read_table((tmp_path / "sample.tsv").read_text().splitlines(keepends=True))
    page = opened("show", tmp_path / "bank", "--suspects", tmp_path / "sample.tsv")
    page.get_by_role("button", name="Wrong").click()
    assert drawn.source_id.startswith("port-")
    assert rows_of(page) == [drawn._replace(correction=Keyword.WRONG)]


def test_earlier_corrections_follow_their_sentences_and_none_is_lost(opened, bank, table):
    earlier = [
        Row("log.7", 3, "Riga", correction=ccgconv.parse_category("NP"), text=ROWED),
        Row("log.3", correction=Keyword.OK, text="gone"),
    ]
    command = ("show", bank, "--suspects", table(SUSPECTS), "--suspects", table(earlier, "corrections.tsv"))
    assert re.findall(r"(\w+\.tsv:\d+): .*: warning", run(*command).stderr) == ["corrections.tsv:3"]
    page = opened(*command)
    assert texts(page, "#log\\.1 .bar .correction") == ["→ NP"]
    assert {(row.id, row.text, row.correction_text) for row in rows_of(page)} == {
        ("log.1", ROWED, "NP"),
        ("log.3", "gone", "ok"),
    }


def test_the_download_corrects_the_treebanks_next_version(opened, bank, table, tmp_path):
    page = opened("show", bank, "--suspects", table(SUSPECTS))
    for key in "ds":
        page.keyboard.press(key)
    (tmp_path / "corrections.tsv").write_text(downloaded(page, "#download"))
    (tmp_path / "log.mrg").write_text(bracketed("\n".join(["(NP salt/NN)", *TREES])))
    corrected = run("convert", tmp_path / "log.mrg", "--corrections", tmp_path / "corrections.tsv").stdout
    assert (ids(corrected), "(<L PP/NP IN IN to " in corrected) == (["log.1", "log.2", "log.3", "log.5"], True)


def test_a_browser_that_keeps_nothing_says_so(opened, bank):
    page = opened("show", bank)
    page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full'); }; }")
    page.keyboard.press("a")
    expect(page.locator("#unkept")).to_be_visible()
    assert decisions(page) == [("log.1", "", "", "ok")]


def test_wrong_use_of_suspects(bank, table, tmp_path):
    suspects = table(SUSPECTS)
    assert run("show", bank, "--suspects", suspects, "-o", tmp_path / "a.svg").exit_code == 2
    assert run("show", bank, "--suspects", suspects, "--format", "html", "-o", suspects).exit_code == 2
    for unreadable in (tmp_path / "missing.tsv", tmp_path / "log.mrg"):
        result = run("show", bank, "--suspects", unreadable, "-o", tmp_path / "a.html")
        assert (result.exit_code, unreadable.name in result.stderr) == (1, True)
    assert (suspects.read_text(), list(tmp_path.glob("a.*"))) == (format_table(SUSPECTS), [])


def test_python_writes_the_same_page(bank, table, tmp_path):
    ccgconv.write_page(bank, tmp_path / "page.html", suspects=table(SUSPECTS))
    assert (tmp_path / "page.html").read_text() == run("show", bank, "--suspects", table(SUSPECTS), "--jobs", 2).stdout
