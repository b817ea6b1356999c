"""The HTML page, in Chromium."""

import re
from itertools import combinations

import pytest
from browsing import LAPTOP, LONG, PHONE, shown, texts
from playwright.sync_api import expect
from support import ROOT, SAMPLES, SHARED, bracketed, needs_corpora, run

from ccgconv import Rule
from ccgconv.analysis.drawing.legend import CHECKS, RULES
from ccgconv.core.rules.symbols import label_of

BANK = SAMPLES / "expected"
HINDI = BANK / "hindi/CONLL/hindi.conll"
SIDES = (("x", "width"), ("y", "height"))
ODD_WORDS = ["<b>", "&", "$title", "</script>", "<!--", '"onclick="x']
OVERFLOWING = """() => [document.documentElement, ...document.querySelectorAll(".scroller, .fold, .bar")]
    .filter(box => box.scrollWidth > box.clientWidth + 1).map(box => box.textContent.slice(0, 80))"""


@needs_corpora
@pytest.mark.parametrize("width", [LAPTOP, PHONE])
def test_no_derivation_of_a_newspaper_article_overflows(opened, width):
    bank = run("convert", SHARED / "data/wsj/00/wsj_0003.mrg").stdout
    page = opened("show", "-", input=bank, width=width, height=40_000)
    expect(page.locator(".derivation")).to_have_count(30)
    assert page.evaluate(OVERFLOWING) == []


@pytest.mark.parametrize("width", [LAPTOP, PHONE])
def test_a_long_sentence_opens_folded_with_all_its_words(opened, width):
    page = opened("show", "-", input=LONG, width=width)
    assert texts(page, ".word") == run("export", "-", "--format", "text", input=LONG).stdout.split()
    assert texts(page, ".fold")
    assert page.evaluate(OVERFLOWING) == []


def test_it_is_fitted_again_when_the_window_narrows(opened):
    page = opened("show", "-", input=LONG)
    page.set_viewport_size({"width": 600, "height": 800})
    page.wait_for_function(f"({OVERFLOWING})().length === 0", timeout=10_000)


def test_a_click_unfolds_a_phrase_and_another_folds_it(opened):
    page = opened("show", "-", input=LONG)
    before = texts(page, ".category")
    page.locator(".fold").first.click()
    assert len(texts(page, ".category")) > len(before)
    page.locator(".category:focus").click()
    assert texts(page, ".category") == before


def test_one_control_unfolds_all_and_each_step_stays_in_view(opened):
    page = opened("show", "-", input=LONG, height=1500)
    page.click("#unfold-all")
    assert len(texts(page, ".category")) == LONG.count("(<")
    for place in (0, 1500, 100_000):
        page.locator(".scroller").evaluate("(box, place) => { box.scrollLeft = place; }", place)
        expect(page.locator(".category").last).to_be_in_viewport(ratio=0.95)
        expect(page.locator(".rule").last).to_be_in_viewport(ratio=0.95)


def test_pointing_marks_partners(opened):
    page = opened("show", BANK, "--id", "sample_0001.1")
    assert texts(page, ".tag")[:2] == ["0 DT", "1 NN"]
    page.locator(".word", has_text="built").hover()
    assert texts(page, ".word.marked") == ["ferry", "that", "Mira", "built"]
    page.locator(".derivation .arc.unbounded text").hover()
    assert texts(page, ".word.marked") == ["ferry", "built"]
    assert texts(page, "tr.marked td") == ["4", "built", r"(S[dcl]\NP)/NP", "2", "1", "ferry", "unbounded"]
    page.uncheck("#tables")
    expect(page.locator("table").first).to_be_hidden()


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("FERRY (s[dcl]/np)", ["ferry", r"(NP\NP)/(S[dcl]/NP)"]),
        ("word:ferry wdt sank", ["ferry", "2 WDT", "sank"]),
        ("category:*/(S[dcl]/NP) word:fer*", ["ferry", r"(NP\NP)/(S[dcl]/NP)"]),
        ("built rule:>T 0001.1 sank", ["sample_0001.1", "built", "sank", ">T"]),
    ],
)
def test_the_filter_marks_what_it_finds(opened, query, found):
    page = opened("show", BANK)
    page.fill("#filter", query)
    assert (shown(page), texts(page, "section:not([hidden]) .found")) == (["sample_0001.1"], found)


def test_the_keyboard_does_it_all(opened):
    page = opened("show", "-", input=LONG + LONG.replace("stdin.1", "stdin.2"))
    for key in ("j", "j", "k", "ArrowRight"):
        page.keyboard.press(key)
    while not page.locator("#stdin\\.1 .fold:focus").count():
        assert page.locator("#stdin\\.1 .word:focus").count()
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator(":focus")).to_have_attribute("aria-expanded", "true")
    while not page.locator(".word:focus").count():
        page.keyboard.press("ArrowUp")
    page.keyboard.press("ArrowRight")
    assert texts(page, ":focus")[0] in texts(page, ".word.marked")
    page.keyboard.type("/stdin.2")
    assert shown(page) == ["stdin.2"]
    page.keyboard.press("Enter")
    page.keyboard.press("ArrowRight")
    assert page.locator("#stdin\\.2 .derivation :focus").count() == 1


def test_a_link_leads_to_a_sentence_and_few_others_are_drawn(opened):
    bank = "".join(LONG.replace("stdin.1", f"many.{number}") for number in range(1, 301))
    page = opened("show", "-", input=bank, anchor="#many.250")
    expect(page.locator("#many\\.250 .derivation")).to_be_in_viewport()
    assert page.locator("#many\\.250 h2 a").get_attribute("href") == "#many.250"
    assert page.locator(".derivation").count() < 20
    for control in ("#unfold-all", "#tables", "#arcs"):
        page.locator(control).dispatch_event("click")
        page.wait_for_timeout(200)
        assert 0 < page.locator("#many\\.250").bounding_box()["y"] < 100
    page.locator("#many\\.100").evaluate("section => section.scrollIntoView()")
    page.keyboard.press("j")
    assert texts(page, ":focus") in (["many.99"], ["many.100"])


def test_the_links_are_of_the_banks_kind(opened, tmp_path):
    run("convert", SAMPLES / "universal", "--links", "full", "-o", tmp_path / "bank")
    page = opened("show", tmp_path / "bank", height=5000)
    written = (tmp_path / "bank/PARG/universal.parg").read_text()
    assert written != run("deps", tmp_path / "bank").stdout
    expect(page.locator("td.slot")).to_have_count(len(re.findall(r"^\d", written, re.MULTILINE)))


def test_a_very_deep_derivation_is_drawn(opened):
    page = opened("show", "-", input=run("convert", "-", input="(NP " + "(NN net) " * 1500 + ")").stdout)
    page.click("#unfold-all")
    assert page.locator(".tag").count() == 1500


def test_words_stay_text(opened):
    bank = run("convert", "-", input="(NP " + " ".join(f"(NN {word})" for word in ODD_WORDS) + ")").stdout
    page = opened("show", "-", input=bank.replace("stdin.1", "filter"))
    assert (texts(page, ".word"), texts(page, "b"), texts(page, "#count")) == (ODD_WORDS, [], ["1 of 1 sentences"])


def test_light_and_dark(opened):
    page = opened("show", BANK)
    expect(page.locator("body")).to_have_css("background-color", "rgb(255, 255, 255)")
    page.click("#colours")
    expect(page.locator("body")).to_have_css("background-color", "rgb(20, 24, 30)")


def test_the_legend_has_every_rule():
    assert {label for labels in RULES for label in labels.split()} == {"?", *map(label_of, Rule)}


def test_the_legend_has_every_check():
    pages = "".join((ROOT / "docs" / name).read_text() for name in ("constructions.md", "universal.md"))
    tables = "".join(re.findall(r"^\| check \|.*?\n\n", pages, re.MULTILINE | re.DOTALL))
    assert set(CHECKS) == set(re.findall(r"^\| `([a-z-]+)`", tables, re.MULTILINE))


@pytest.fixture
def doubtful_bank(tmp_path):
    """Two files share a stem, and only one has a doubt."""
    for folder, phrase in (("a", "(ZIP <b>/NN)"), ("b", "(ADVP fast/RB)")):
        (tmp_path / "trees" / folder).mkdir(parents=True)
        (tmp_path / "trees" / folder / "=x.mrg").write_text(bracketed(f"(S (NP-SBJ It/PRP) (VP sank/VBD {phrase}))"))
    run("convert", tmp_path / "trees", "-o", tmp_path / "bank")
    return tmp_path / "bank"


@pytest.mark.parametrize("part", ["", "AUTO"])
def test_a_banks_warnings_stand_by_their_sentences(opened, doubtful_bank, part):
    page = opened("show", doubtful_bank / part, "--jobs", 2)
    assert any(text.startswith("unknown-label: ") for text in texts(page, "section:first-of-type .warning"))
    page.check("#only-warnings")
    assert texts(page, "section:not([hidden]) .word") == ["It", "sank", "<b>"]


def test_warnings_are_read_as_a_spreadsheet_saves_them(doubtful_bank):
    table = '\ufeffFile;ID;Code;Message;Seen\r\n;;;;\r\ntrees\\b\\=x.mrg;\'=x.1;odd;"one; two";yes\r\n'
    (doubtful_bank / "warnings.tsv").write_bytes(table.encode())
    page = run("show", doubtful_bank, "--format", "html").stdout
    assert re.findall('fast</p><p class="warning">(.*?)<', page) == ["odd: one; two"]


def test_a_damaged_table_of_warnings_is_reported(doubtful_bank):
    (doubtful_bank / "warnings.tsv").write_text("file\tid\nx\ty\n")
    result = run("show", doubtful_bank, "--format", "html")
    assert (result.exit_code, result.stdout.count("<section ")) == (0, 2)
    assert "warnings.tsv:2: warning: bad-columns" in result.stderr


def test_gold_and_test_are_drawn_together(opened, tmp_path):
    def bank(*trees):
        return run("convert", "-", input=bracketed(" ".join(trees))).stdout

    same = "(NP tea/NN)"
    (tmp_path / "gold.auto").write_text(bank("(NP (NML crude/JJ oil/NN) prices/NNS)", same, "(NP tar/NN)"))
    page = opened("eval", tmp_path / "gold.auto", "-", "--diff", input=bank("(NP crude/JJ oil/NN prices/NNS)", same))
    assert shown(page) == ["stdin.1", "stdin.3"]
    assert texts(page, ".gold .category.differs") == ["(N/N)/(N/N)", "N/N"]
    assert texts(page, ".test .category.differs") == ["N/N", "N"]
    assert texts(page, ".test tr.differs td") == ["0", "crude", "N/N", "1", "2", "prices", ""]
    assert page.locator(".test .arc.differs").count() == 1
    assert texts(page, ".warning") == ["The test bank has no analysis of this sentence."]
    assert "labelled" in texts(page, "body > details pre")[0]


def test_dependency_trees_are_compared_by_their_arcs(opened):
    page = opened("eval", HINDI, "-", "--diff", input=re.sub(r"\tk1\t", "\tk9\t", HINDI.read_text(), count=1))
    assert (texts(page, ".gold .arc.differs"), texts(page, ".test .arc.differs")) == (["k1"], ["k9"])


def test_bracketed_trees_get_their_differences_as_text(opened, tmp_path):
    (tmp_path / "gold.mrg").write_text(bracketed("(NP (NML crude/JJ <b>/NN) prices/NNS)"))
    page = opened("eval", tmp_path / "gold.mrg", "-", "--diff", input=bracketed("(NP crude/JJ <b>/NN prices/NNS)"))
    expect(page.get_by_text("- bracket NML 0-2 crude <b>")).to_be_visible()


def test_the_treebanks_attributes_are_shown_as_text_and_can_be_searched(opened, tmp_path):
    text = (SAMPLES / "attributes/french.conllu").read_text().replace("port-7", "<b>7").replace("\tagir", "\t</script>")
    run("convert", "-", "-o", tmp_path / "bank", input=text)
    page = opened("show", tmp_path / "bank")
    assert texts(page, ".source")[0] == "<b>7 Le pilote agit."
    expect(page.locator(".word", has_text="agit")).to_have_attribute("title", re.compile("^</script> VERB Mood=Ind"))
    for query, found in [("lemma:partir", "partaient"), ("feature:tense=imp", "partaient"), ("port-9", "port-9")]:
        page.fill("#filter", query)
        assert (shown(page), texts(page, "section:not([hidden]) .found")) == (["stdin.2"], [found])


def test_terms_stand_under_their_categories_and_overlap_nothing(opened):
    page = opened("show", BANK, "--id", "sample_0001.1", "--meaning")
    expect(page.locator(".bar").filter(has_text="x1.ferry(x1)").locator(".category")).to_have_text("N")
    assert page.evaluate(OVERFLOWING) == []
    boxes = [bar.bounding_box() for bar in page.locator(".bar").all()]
    for one, other in combinations(boxes, 2):
        apart = (one[at] + one[size] <= other[at] or other[at] + other[size] <= one[at] for at, size in SIDES)
        assert any(apart)
