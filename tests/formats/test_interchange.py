"""The formats of other CCG tools, read and written."""

import json
import re
from xml.etree import ElementTree

import pytest
from cases import CASES
from support import ICED_TEA, SAMPLES, ids, links, run

import ccgconv

WITH_FEATURES = ["candc-xml", "jigg-xml", "prolog", "depccg-json"]
FORMATS = [*WITH_FEATURES, "lambeq-json"]
SHE_HUMS = "She|PRP|NP hums|VBZ|S[dcl]\\NP\n"
AS_OTHERS_WRITE_IT = [
    r"""<candc><!-- <ccg> --><ccg><rule type="ba" cat="S[dcl]"><lf word="She" pos="PRP" cat="NP"/>
    <lf word="hums" pos="VBZ" cat="S[dcl]\NP"/></rule></ccg></candc>""",
    r"""<root><document><sentences><sentence><tokens><token id="a" surf="She" pos="PRP"/>
    <token id="b" surf="hums" pos="VBZ"/></tokens><ccg root="s"><span id="s" category="S[dcl=true]" child="l r"/>
    <span id="l" category="NP" terminal="a"/><span id="r" category="S[dcl=true]\NP" terminal="b"/></ccg>
    </sentence></sentences></document></root>""",
    r""":- op(601, xfx, (/)).
    % She hums.
    ccg(1, ba(s:dcl, t(np, 'She', [from:0, to:3, pos:'PRP', verbnet:[]]), /* a. */
     t(s:dcl\np, 'hums', [pos:'VBZ', verbnet:['Agent', 'Theme']]))).""",
    json.dumps(
        {"1": [{"type": "ba", "cat": "S[dcl]", "children": [
            {"word": "She", "pos": "PRP", "cat": "NP"}, {"word": "hums", "pos": "VBZ", "cat": "S[dcl]\\NP"}]}]},
        indent=2,
    ),
    "# ID=1\n# log probability=-0.1\n1\tShe\tshe\tPRP\tPRP\t_\t0\tNP\t_\t(<T S[dcl] 0 2> (<L NP PRP PRP She NP>)\n"
    "2\thums\thum\tVBZ\tVBZ\t_\t1\tS[dcl]\\NP\t_\t(<L S[dcl]\\NP VBZ VBZ hums S[dcl]\\NP>) )\n",
    r"(<T S[dcl] 0 2> (<L NP PRP PRP She NP>) (<L S[dcl]\NP VBZ VBZ hums S[dcl]\NP>) )",
]  # fmt: skip


def export(format, bank):
    return run("export", "-", "--format", format, input=bank)


def auto(text):
    """AUTO from binary steps such as `{CATEGORY word=CATEGORY word=CATEGORY }`."""
    text = re.sub(r"(?<=\s)([a-z,;]+)=(\S+)", r"(<L \2 XX XX \1 \2>)", text)
    return "ID=a.1\n" + re.sub(r"\{(\S+)", r"(<T \1 0 2>", text).replace("}", ")") + "\n"


@pytest.fixture(scope="module")
def bank(tmp_path_factory):
    """The samples, and a tree of every construction."""
    folder = tmp_path_factory.mktemp("interchange")
    (folder / "cases.mrg").write_text("\n".join(case.tree for case in CASES))
    run("convert", SAMPLES / "trees", folder / "cases.mrg", "-o", folder / "bank.auto")
    return folder / "bank.auto"


@pytest.mark.parametrize("format", FORMATS)
def test_an_export_reads_back(bank, tmp_path, format):
    assert run("export", bank, "--format", format, "-o", tmp_path / "export").exit_code == 0
    back = run("export", tmp_path, "--format", "auto").stdout
    assert ids(back) == ids(bank.read_text())
    assert export("tagged", back).stdout == export("tagged", bank.read_text()).stdout
    if format in WITH_FEATURES:
        assert ccgconv.evaluate(bank, tmp_path / "export").main_figure >= 99.5
        assert run("validate", tmp_path).exit_code == 0


def test_exports_are_well_formed_whatever_the_number_of_jobs(bank):
    text = {name: run("export", bank, "--format", name).stdout for name in FORMATS}
    count = len(ids(bank.read_text()))
    assert len(ElementTree.fromstring(text["candc-xml"])) == len(json.loads(text["depccg-json"])) == count
    assert len(list(map(json.loads, text["lambeq-json"].splitlines()))) == count
    names = [node.get("id") for node in ElementTree.fromstring(text["jigg-xml"]).iter() if node.get("id")]
    assert len(names) == len(set(names))
    assert run("export", bank, "--format", "jigg-xml", "--jobs", 2).stdout == text["jigg-xml"]
    assert all("[conj]" not in document for document in text.values())
    assert 'word="sank" lemma="sink"' in text["candc-xml"]


@pytest.mark.parametrize("text", AS_OTHERS_WRITE_IT)
def test_other_tools_files(text):
    assert export("supertags", text).stdout == SHE_HUMS
    assert ids(run("hat", "-", input=text).stdout) == ["stdin.1"]


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("word", ["&amp;<b>", "it's", "\\", "1\\/2", '"}]', "%", "/*", "a.", "{0}", "नाव", "<!--"])
def test_words_stay_text(format, word):
    assert export("text", export(format, ICED_TEA.replace("iced", word)).stdout).stdout == f"{word} tea\n"


@pytest.mark.parametrize("format", FORMATS)
def test_a_damaged_sentence_costs_only_itself(format):
    text = export(
        format, "".join(ICED_TEA.replace("a.1", f"a.{n}").replace("tea", f"tea{n}") for n in (1, 2, 3))
    ).stdout
    result = export("text", re.sub(r"""tea2["']""", "tea2", text, count=1))
    assert (result.exit_code, result.stdout) == (1, "iced tea1\niced tea3\n")
    assert re.search(r"stdin:\d+: .*bad-derivation", result.stderr)


@pytest.mark.parametrize("format", FORMATS)
def test_a_file_that_is_cut_off_is_reported(format):
    text = export(format, ICED_TEA + ICED_TEA.replace("a.1", "a.2")).stdout
    assert export("text", text[: text.rindex("tea")]).exit_code == 1


@pytest.mark.parametrize("format", WITH_FEATURES)
def test_any_atom_and_a_lone_word(format):
    bank = "ID=a.1\n(<L Sf[ने] VM VM calo Sf[ने]>) \n"
    assert export("supertags", export(format, bank).stdout).stdout == "calo|VM|Sf[ने]\n"


def test_no_entity_is_expanded():
    text = '<!DOCTYPE candc [<!ENTITY e "tea">]>\n<candc><ccg><lf word="&e;" cat="N"/></ccg></candc>'
    result = export("text", text)
    assert (result.stdout, "undefined entity" in result.stderr) == ("", True)


@pytest.mark.parametrize(
    "text",
    [
        "<candc><ccg>" + '<rule cat="N">' * 70_000 + '<lf word="a" cat="N"/>' + "</rule>" * 70_000 + "</ccg></candc>",
        "ccg(1, " + "lx(n, n, " * 30_000 + "t(n, a, [])" + ")" * 30_001 + ".",
        '{"type": "lex", "cat": "N", "children": ' + "[" * 70_000 + "]" * 70_000 + "}",
    ],
    ids=["xml", "prolog", "json"],
)
def test_the_limit_on_nesting(text):
    assert "too-large" in export("text", text).stderr


def test_what_a_format_cannot_hold_is_reported():
    assert "not-expressible" in export("candc-xml", ICED_TEA.replace("tea", "\x07")).stderr
    assert "not-expressible" in export("prolog", ICED_TEA.replace("T N", "T PP")).stderr


def test_the_japanese_ccgbank_is_refused_by_name():
    result = run(
        "validate", "-", input="ID=1\n{< S[fin=f] {NP[case=ga] 猫/猫/名詞/_} {S[fin=f]\\NP[case=ga] 寝/寝/動詞/_}}\n"
    )
    assert (result.stderr.count(": wrong-format: "), "Japanese CCGbank" in result.stderr) == (1, True)


def test_several_parses_under_one_header_are_a_list():
    result = export("auto", ICED_TEA + "score= -3.5\n" + ICED_TEA.split("\n")[1].replace("JJ", "NN"))
    assert (result.exit_code, result.stdout) == (0, ICED_TEA)


@pytest.mark.parametrize(
    ("parser", "wanted"),
    [
        (r"{S {NP a=NP {NP\NP and=conj b=NP } } go=S\NP }", "go.1=a go.1=b"),
        (r"{S {NP a=NP {NP\NP ,=, b=NP } } go=S\NP }", "go.1=a go.1=b"),
        (r"{S {NP a=NP {NP\NP ,=, {NP\NP and=conj b=NP } } } go=S\NP }", "go.1=a go.1=b"),
        (r"{S[dcl] a=NP {S[dcl]\NP go=S[dcl]\NP {(S[dcl]\NP)\(S[dcl]\NP) ;=; sit=S[dcl]\NP } } }", "go.1=a sit.1=a:U"),
        (r"{NP a=NP {NP\NP here=NP\NP {NP\NP and=conj there=NP\NP } } }", "here.1=a there.1=a:U"),
        (r"{NP {NP a=NP here=NP\NP } {NP\NP and=conj there=NP\NP } }", "here.1=a there.1=a:U"),
    ],
)
def test_parsers_coordination(tmp_path, parser, wanted):
    (tmp_path / "a.auto").write_text(auto(parser))
    (sentence,) = ccgconv.read_auto(tmp_path / "a.auto")
    assert (run("validate", tmp_path).exit_code, links(sentence)) == (0, set(wanted.split()))
