import pytest
from support import conll

import ccgconv
from ccgconv.formats.conll import parse_conll

GOOD = conll("ravi/NNP/2/k1/NP AyA/VM/0/main/VGF")
BETWEEN_CHUNKS = """<Sentence id='1'>
1\t((\tNP\t<fs name='NP' drel='k1:VGF'>
1.1\tCotI\tJJ\t<fs af='CotA,adj,f,sg,,o,,'>
1.2\tladakI\tNN\t<fs af='ladakI,n,f,sg,3,o,0,0'>
1.3\tne\tPSP\t<fs af='ne,psp,,,,,,'>
\t))
2\t((\tVGF\t<fs name='VGF'>
2.1\tgAyA\tVM\t<fs af='gA,v,m,sg,any,,yA,yA'>
\t))
</Sentence>
"""
BETWEEN_WORDS = """<Sentence id='2'>
1\tNULL\tNN\t<fs name='NULL' dmrel='k1:gAyA' chunkType='head:NULL__NP'>
2\tgAyA\tVM\t<fs af='gA,v,m,sg,any,,yA,yA' name='gAyA' chunkType='head:VGF'>
3\t'\tSYM\t<fs af="',punc,,,,,," drel='rsym:gAyA' name="'" chunkType='child:VGF'>
</Sentence>
"""


def arcs(tree):
    return [(token.word, token.head, token.label) for token in tree.tokens]


def test_ranges_empty_nodes_and_comments_are_no_part_of_the_tree():
    first, second = conll("zu/ADP/2/case dem/DET/0/root").splitlines()[:2]
    blank = "\t_" * 8
    text = f"# text = zum\n1-2\tzum{blank}\n{first}\n1.1\tging{blank}\n{second}\n"
    assert arcs(ccgconv.parse_dependency_tree(text)) == [("zu", 2, "case"), ("dem", 0, "root")]


def test_words_that_are_brackets_or_hold_spaces_read_back():
    sentence = ccgconv.convert_dependencies(conll("(/PUNCT/2/punct 10~000/NUM/0/root").replace("~", " "))
    derivation = ccgconv.parse_derivation(ccgconv.format_auto(sentence).splitlines()[1])
    assert [leaf.word for leaf in ccgconv.leaves(derivation)] == ["-LRB-", "10_000"]


def test_ssf_is_read_with_or_without_arcs_inside_chunks(tmp_path):
    (tmp_path / "a.dat").write_text(f"<document>\n<head>\n</head>\n{BETWEEN_CHUNKS}\n{BETWEEN_WORDS}</document>\n")
    trees = dict(ccgconv.read_dependency_trees(tmp_path / "a.dat"))
    assert arcs(trees["a.1"]) == [
        ("CotI", 2, "nmod__adj"),
        ("ladakI", 4, "k1"),
        ("ne", 2, "lwg__psp"),
        ("gAyA", 0, "main"),
    ]
    assert arcs(trees["a.2"]) == [("NULL", 2, "k1"), ("gAyA", 0, "main"), ("'", 2, "rsym")]


@pytest.mark.parametrize(
    ("good", "bad", "code", "line"),
    [
        (GOOD, conll("a/NN/0/main b/NN/3/k1 c/NN/2/k1"), "cycle", 2),
        (GOOD, conll("a/NN/0/main b/NN/9/k1"), "head-out-of-range", 2),
        (GOOD, conll("a/NN/0/main b/NN/x/k1"), "bad-columns", 2),
        (GOOD, GOOD.replace("\t_\t_", "\t_", 1), "bad-columns", 1),
        (GOOD, GOOD.replace("\n2", "\n3"), "bad-id", 2),
        (BETWEEN_WORDS, BETWEEN_CHUNKS.replace("k1:VGF", "k1:VGF9"), "head-out-of-range", 2),
        (BETWEEN_WORDS, BETWEEN_CHUNKS.replace("\t))\n</", "</"), "bad-ssf", 7),
        (BETWEEN_WORDS, BETWEEN_CHUNKS.replace("</Sentence>\n", ""), "bad-ssf", 1),
    ],
)
def test_a_fault_is_named_with_its_line_and_costs_one_sentence(tmp_path, good, bad, code, line):
    (tmp_path / "a.dat").write_text(good + bad + good)
    errors = []
    assert [id for id, _ in ccgconv.read_dependency_trees(tmp_path / "a.dat", on_error=errors.append)] == ["a.1", "a.3"]
    assert [(error.code, error.file, error.line) for error in errors] == [
        (code, str(tmp_path / "a.dat"), good.count("\n") + line)
    ]


def test_enhanced_arcs_are_read_but_for_those_from_empty_nodes() -> None:
    text = "1\tRooks\t_\t_\t_\t_\t2\tnsubj\t2:nsubj|2.1:nsubj|3:nsubj:xsubj\t_\n2\ttry\t_\t_\t_\t_\t0\troot\t_\t_\n"
    assert [token.enhanced for token in parse_conll(text).tokens] == [((2, "nsubj"), (3, "nsubj:xsubj")), ()]
