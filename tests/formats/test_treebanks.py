"""Trees as other treebanks and parsers write them, and trees that are not for the Penn translation."""

import nltk
import pytest
from support import SAMPLES, ids, run, simple_tree

import ccgconv

PLAIN = "(ROOT (S (NP (DT The) (JJ old) (NN grocer)) (VP (VBD gave) (NP (PRP us)) (NP (NNS pears))) (. .)))"
CONLL_2012 = """#begin document (nw/demo); part 000
nw/demo  0  0     The   DT  (TOP(S(NP*  -  -  *
nw/demo  0  1     old   JJ           *  -  -  *
nw/demo  0  2  grocer   NN          *)  -  -  *
nw/demo  0  3    gave  VBD        (VP*  -  -  (V*)
nw/demo  0  4      us  PRP       (NP*)  -  -  *
nw/demo  0  5   pears  NNS      (NP*))  -  -  *
nw/demo  0  6       .    .         *))  -  -  *

#end document
"""


def convert(text):
    return run("convert", "-", input=text)


def tagged(text):
    return run("export", "-", "--format", "tagged", input=convert(text).stdout).stdout.strip()


@pytest.mark.parametrize(
    "text",
    [
        CONLL_2012,
        f"# text = The old grocer\n# constituency = {PLAIN}\n1\tThe\tthe\tDET\tDT\t_\t0\troot\t_\t_\n\n",
        f"2\tname\n-41.2\n{PLAIN}\n-44.9\n{PLAIN.replace('JJ', 'NN')}\n\n",
        *(f"{prefix}{PLAIN}\n" for prefix in ("-41.25\t", "<s1> ", "s1\t", "1. ", "- ", "(1) ", "(c) 2020 A Press\n")),
        f"```\n{PLAIN}\n```\n",
        PLAIN.replace("(JJ old) (NN grocer)", "(@NP (JJ old) (NN grocer))"),
        PLAIN.lower().replace("the", "The"),
        PLAIN.replace("(. .)", "(. .) (RS (-DFL- \\]) ) (-DFL- E_S)"),
    ],
)
def test_each_layout_gives_the_plain_trees_bank(tmp_path, text):
    assert convert(text).stdout == convert(PLAIN).stdout
    (tmp_path / "stdin.txt").write_text(text)
    assert run("convert", tmp_path).stdout == convert(PLAIN).stdout


def test_nltks_normal_form_is_undone(tmp_path):
    trees = [tree.to_nltk() for _, tree in ccgconv.read_trees(SAMPLES / "trees/00/sample_0001.mrg")]
    plain = "\n".join(map(str, trees))
    for tree in trees:
        tree.collapse_unary()
        tree.chomsky_normal_form(horzMarkov=2, vertMarkov=1)
    assert convert("\n".join(map(str, trees))).stdout == convert(plain).stdout != ""


def test_python_gets_the_same_styles():
    binarised = PLAIN.replace("(JJ old) (NN grocer)", "(NP|<JJ-NN> (JJ old) (NN grocer))")
    for tree in (binarised, ccgconv.Tree.from_nltk(nltk.Tree.fromstring(binarised))):
        assert ccgconv.convert(tree) == ccgconv.convert(PLAIN)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            "( @0a0011sx-a-1/CD )\n( END_OF_TEXT_UNIT )\n( (S\n (NP-SBJ */XXX )\n (VP Show/VB (NP trains/NNS ))))\n",
            "Show|VB trains|NNS",
        ),
        ("(S1 (S (NP (PRP We)) (VP (AUX have) (VP (AUX had) (NP (NN tea))))))", "We|PRP have|VBP had|VBN tea|NN"),
        ("(S1 (S (NP (PRP It)) (VP (AUX is) (VP (AUXG being) (ADJP (JJ odd))))))", "It|PRP is|VBZ being|VBG odd|JJ"),
        ("(S (NP (PRP It)) (VP (VBZ has) (VP (^VBN sank))))", "It|PRP has|VBZ sank|VBN"),
        ("(NP (NN tea) ( -LRB-) (NN hot) ( -RRB-) (? ?))", "tea|NN -LRB-|LRB hot|NN -RRB-|RRB ?|."),
        ("(NP (NN tea) (( () (NN hot) () )) (PUNCT !))", "tea|NN -LRB-|LRB hot|NN -RRB-|RRB !|."),
        ("(NP (NNP Bridge) (NNP (North)))", "Bridge|NNP -LRB-North-RRB-|NNP"),
    ],
)
def test_words_and_tags(text, words):
    assert (tagged(text), ids(convert(text).stdout)) == (words, ["stdin.1"])


@pytest.mark.parametrize(
    ("text", "code", "status"),
    [
        ("( (CODE (SYM SpeakerA1) (. .) ))\n", "no-words", 0),
        ("-Infinity\t(())\n", "no-words", 0),
        ("(S (NP (North) (NN wind)) (VP (VBD blew)))\n", "untagged-word", 1),
        ("[S [NP [NN rain]]\n  [VP [VBD fell]]]\n", "wrong-format", 1),
    ],
)
def test_a_sentence_that_is_not_converted_is_named(text, code, status):
    result = convert(simple_tree() + text + simple_tree())
    assert (ids(result.stdout), result.exit_code) == (["stdin.1", "stdin.3"], status)
    assert f"stdin:2: stdin.2: {code}" in result.stderr


def test_an_unanalysed_sentence_of_ontonotes():
    result = convert(CONLL_2012 + "nw/demo 0 0 Uh XX (TOP*) - - *\n\n")
    assert (result.exit_code, "stdin:11: stdin.2: no-parse" in result.stderr) == (0, True)


def test_a_list_with_no_counts_gets_a_warning():
    assert "same-words" in convert(f"{PLAIN}\n{PLAIN.replace('JJ', 'NN')}\n\n").stderr
    assert "same-words" not in convert(f"{PLAIN}\n{PLAIN}\n").stderr


@pytest.mark.parametrize(
    ("text", "looks"),
    [
        ("(TOP (S (NP (_ The) (_ potter)) (VP (_ left)) (_ .)))\n", "tag the text"),
        ("(S (NP (XX Potters)) (VP (XX left)))\n", "tag the text"),
        ("(S (NP (DET The) (NOUN potter)) (VP (VERB left)))\n", "universal tags"),
        ("(ROOT (IP (NP (PN 她)) (VP (VV 买) (AS 了) (NP (NN 书))) (PU 。)))\n", "Chinese"),
        ("(ROOT (SENT (NP (DET Le) (NC chat)) (VN (V dort)) (PUNC .)))\n", "French"),
        ("(3 (2 (2 The) (2 soup)) (3 (4 delights) (2 .)))\n", "sentiment"),
        ("( (IP-MAT (NP-SBJ (D The) (N miller)) (VBD left) (. .)) (ID MILLER-1700,1.1))\n", "historical"),
        ("nw/demo 0 0 [WORD] NN (TOP(NP*)) - - *\n\n", "skeleton"),
    ],
)
def test_the_wrong_trees_are_refused_once(text, looks):
    result = convert(text * 300)
    assert (result.exit_code, result.stdout, result.stderr.count(": wrong-format: ")) == (1, "", 1)
    assert looks in result.stderr


def test_a_few_odd_labels_are_no_reason_to_refuse():
    assert ids(convert(PLAIN.replace("JJ", "FOO").replace("(VP", "(BAR")).stdout) == ["stdin.1"]
