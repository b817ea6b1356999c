"""The HTML page as people read it, in Chromium: its address, paper, and keeping what matters in view."""

from collections import Counter
from xml.etree import ElementTree

from browsing import LAPTOP, LONG, downloaded, shown, texts
from playwright.sync_api import expect
from support import SAMPLES, bracketed, ids, run

BANK = SAMPLES / "expected"
MANY = "".join(LONG.replace("stdin.1", f"many.{number}") for number in range(1, 9))
PAPER = 700


def converted(*trees):
    return run("convert", "-", input=bracketed(" ".join(trees))).stdout


def test_a_reload_and_back_restore_the_sentence_the_filter_and_the_switches(opened):
    def check():
        expect(page.locator("#filter")).to_have_value("word:the")
        expect(page.locator("#arcs")).not_to_be_checked()
        expect(page.locator("section.current h2")).to_have_text(found[5])
        expect(page.locator("section.current h2")).to_be_in_viewport()
        assert (shown(page), texts(page, "main .arc"), texts(page, "main .fold")) == (found, [], [])

    page = opened("show", BANK / "AUTO/00/sample_0001.auto")
    everything = shown(page)
    page.fill("#filter", "word:the")
    page.uncheck("#arcs")
    page.click("#unfold-all")
    found = shown(page)
    assert len(found) < len(everything)
    page.get_by_role("link", name=found[5], exact=True).click()
    page.reload()
    check()
    page.goto("about:blank")
    page.go_back()
    check()
    page.get_by_role("link", name=found[1], exact=True).dispatch_event("click")
    page.go_back()
    check()


def test_print_has_each_shown_sentence_whole_and_dark_on_white(opened):
    page = opened("show", "-", input=MANY + converted("(NP tea/NN)"), width=PAPER, anchor="#?filter=many&colours=dark")
    page.evaluate("""addEventListener("beforeprint", () => {
        window.printed = [...document.querySelectorAll("section:has(.printed) h2")].map(one => one.textContent);
    })""")
    assert page.pdf().startswith(b"%PDF")
    assert page.evaluate("printed") == [f"many.{number}" for number in range(1, 9)]
    assert texts(page, ".printed") == []

    page.emulate_media(media="print")
    last = page.locator("#many\\.8 .printed")
    expect(last).to_be_visible()
    expect(page.locator("body")).to_have_css("background-color", "rgb(255, 255, 255)")
    assert page.locator("button:visible, input:visible").count() == 0
    boxes = [picture.bounding_box() for picture in last.locator("svg").all()]
    assert all(box["x"] + box["width"] <= PAPER for box in boxes)
    # Lines are strokes, which print where backgrounds do not. A phrase with a picture of its own has its line twice.
    assert last.locator("path[stroke='#1c2430']").count() == LONG.count("(<") + len(boxes) - 1


def test_a_drawing_is_saved_as_it_is_folded(opened):
    page = opened("show", "-", input=LONG.replace("pilot", "<b>&"))
    picture = ElementTree.fromstring(downloaded(page, ".save"))
    drawn, categories = [text.text for text in picture.iterfind(".//{*}text")], texts(page, ".category")
    assert Counter(categories) <= Counter(drawn)
    assert len(picture.findall(".//{*}path[@stroke='#1c2430']")) == len(categories) < LONG.count("(<")
    assert "<b>&" in " ".join(drawn)


def test_the_filter_finds_words_as_people_write_them(opened):
    bank = converted("(NP ल\u095cका/NN)", r"(NP 1\/2/CD cup/NN)", *["(NP tea/NN)"] * 18)
    page = opened("show", "-", input=bank)
    for query, found in [("लड\u093cका", 1), ("1/2", 2), (r"word:1\/2", 2), ("id:stdin.1", 1)]:
        page.fill("#filter", query)
        assert shown(page) == [f"stdin.{found}"]


def test_what_the_filter_finds_is_unfolded(opened):
    page = opened("show", "-", input=LONG, width=600)
    page.fill("#filter", r"category:(NP\NP)/NP")
    assert texts(page, ".category.found") == [r"(NP\NP)/NP"] * 3
    expect(page.locator(".category.found").first).to_be_in_viewport()


def test_every_doubt_is_shown_and_marked_and_so_is_a_failure(opened, tmp_path):
    names = ["Mira", "Ravi", "Oskar", "Kim", "Ida"]
    clauses = " and/CC ".join(f"(S (NP-SBJ {name}/NNP) (VP rowed/VBD) (NP-SBJ Bo/NNP))" for name in names)
    (tmp_path / "log.mrg").write_text(bracketed(f"(S {clauses})\n") + "(NP (DT a) b)\n")
    run("convert", tmp_path / "log.mrg", "-o", tmp_path / "bank")
    page = opened("show", tmp_path / "bank", width=600, height=300, anchor="#log.2")
    expect(page.locator("#log\\.2 .warning")).to_be_in_viewport()
    expect(page.locator("#log\\.2 .warning")).to_contain_text("untagged-word")
    assert [text.split('"')[1] for text in texts(page, ".warning") if "fallback" in text] == names
    assert set(names) <= set(texts(page, ".column:not(.fold) > .word.doubted"))


def test_a_link_to_no_sentence_says_so(opened):
    page = opened("show", "-", input=LONG, anchor="#%3Cb%3E.9")
    expect(page.get_by_role("alert")).to_have_text("This page has no sentence <b>.9.")


def test_a_folded_phrase_stays_in_view_and_an_opened_one_stays_open(opened):
    page = opened("show", "-", input=MANY, height=400)
    first = page.locator("#many\\.1")
    first.locator(".fold").first.click()
    opened_by_hand = first.locator(".category").all_text_contents()
    page.set_viewport_size({"width": LAPTOP - 7, "height": 400})
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(done))))")
    assert first.locator(".category").all_text_contents() == opened_by_hand
    first.locator(".unfold").click()
    first.locator("button.category").last.click()
    expect(first.locator(".fold")).to_be_in_viewport()


def test_an_arabic_box_runs_from_right_to_left_though_it_starts_with_a_bracket(opened):
    page = opened("show", "-", input=converted("(NP -LRB-/-LRB- ميناء/NN قديم/NN -RRB-/-RRB-)"))
    page.locator("button.category").last.click()
    lefts = [word.bounding_box()["x"] for word in page.locator(".fold .word").all()]
    assert (texts(page, ".fold .word"), lefts) == (["(", "ميناء", "قديم", ")"], sorted(lefts, reverse=True))


def test_gold_and_test_are_named_and_scroll_together(opened, tmp_path):
    (tmp_path / "gold.auto").write_text(LONG)
    page = opened("eval", tmp_path / "gold.auto", "-", "--diff", input=LONG.replace("NP[nb]", "NP"))
    page.click("#unfold-all")
    page.locator(".test .scroller").evaluate("box => { box.scrollLeft = 500; }")
    expect(page.locator(".gold .scroller")).to_have_js_property("scrollLeft", 500)
    assert texts(page, ".side") == ["gold", "test"]


def test_a_click_keeps_the_marks_of_an_arc(opened):
    page = opened("show", BANK, "--id", "sample_0001.1")
    page.click(".derivation .arc.unbounded text")
    page.locator(".word", has_text="sank").hover()
    assert texts(page, ".word.marked") == ["ferry", "built"]
    page.keyboard.press("Escape")
    assert texts(page, ".word.marked") == []


def test_the_filter_knows_the_constructions_of_search(opened):
    page = opened("show", BANK)
    page.select_option("#construction", "object-relative")
    page.reload()
    expect(page.locator("#construction")).to_have_value("object-relative")
    assert shown(page) == ids(run("search", BANK, "--construction", "object-relative", "--auto").stdout)
    assert texts(page, "#sample_0001\\.1 .found") == ["that", "Mira", "built", r"NP\NP"]
