"""spaCy's real small English model is run. Of Stanza no model is: its real objects are made from CoNLL-U."""

import socket
import subprocess
import sys

import pytest
from support import check_sentence, run

import ccgconv
from ccgconv.models.outside import from_stanza

ENGLISH = "en_core_web_sm"
STORY = "Mira rowed the boats. She didn't\nsee   Dr. Lee (a pilot).\n"
GERMAN = """\
# text = Mira rudert zum Hafen
1\tMira\tMira\tPROPN\tNE\tCase=Nom\t2\tnsubj\t_\tstart_char=0|end_char=4
2\trudert\trudern\tVERB\tVVFIN\tMood=Ind|VerbForm=Fin\t0\troot\t_\tstart_char=5|end_char=11
3-4\tzum\t_\t_\t_\t_\t_\t_\t_\tstart_char=12|end_char=15
3\tzu\tzu\tADP\tAPPR\t_\t5\tcase\t_\t_
4\tdem\tder\tDET\tART\tCase=Dat\t5\tdet\t_\t_
5\tHafen\tHafen\tNOUN\tNN\tCase=Dat\t2\tobl\t_\tstart_char=16|end_char=21

"""


@pytest.fixture
def spacy():
    return pytest.importorskip("spacy", reason="needs ccgconv[spacy]")


@pytest.fixture
def stanza():
    return pytest.importorskip("stanza", reason="needs ccgconv[stanza]")


def pipeline(spacy, name):
    if not spacy.util.is_package(name):
        pytest.skip(f"needs `python -m spacy download {name}`")
    return f"spacy:{name}"


def document(spacy, text):
    """From `word/tag/head/label` items, with heads from 1."""
    words, tags, heads, labels = zip(*(item.split("/") for item in text.split()), strict=True)
    heads = [int(head) - 1 if int(head) else position for position, head in enumerate(heads)]
    lemmas = ["be" if word == "is" else word for word in words]
    vocabulary = spacy.blank("en").vocab
    return spacy.tokens.Doc(vocabulary, list(words), tags=list(tags), heads=heads, deps=list(labels), lemmas=lemmas)


def stanza_document(text):
    from stanza.utils.conll import CoNLL

    return CoNLL.conll2doc(input_str=text)


def parsed(model, text, folder, *options):
    (folder / "story.txt").write_text(text)
    result = run("parse", model, folder / "story.txt", "-o", folder / "bank", "--jobs", 1, *options)
    assert result.exit_code == 0, result.stderr
    return list(ccgconv.read_auto(folder / "bank/AUTO/story.auto"))


def written_words(text, folder):
    headers = (folder / "bank/AUTO/story.auto").read_text().splitlines()[::2]
    extents = [extent.split("-") for header in headers for extent in header.partition("OFFSETS=")[2].split(",")]
    return [text[int(start) : int(end)] for start, end in extents]


def test_prose_keeps_its_offsets_and_lemmas(spacy, tmp_path):
    first, second = parsed(pipeline(spacy, ENGLISH), STORY, tmp_path, "--text")
    check_sentence(first, r"rowed|(S[dcl]\NP)/NP", "rowed.1=Mira rowed.2=boats")
    check_sentence(second, "-LRB-|LRB", "see.2=Lee")
    assert [leaf.attributes.lemma for leaf in ccgconv.leaves(first.derivation)][1:4] == ["row", "the", "boat"]
    assert " ".join(written_words(STORY, tmp_path)) == "Mira rowed the boats . She did n't see Dr. Lee ( a pilot ) ."


def test_tokens_stay_as_they_are_given(spacy, tmp_path):
    line = "The well-known pilot -LRB- Mira -RRB- did n't row ."
    (sentence,) = parsed(pipeline(spacy, ENGLISH), f"{line}\n", tmp_path)
    assert [leaf.word for leaf in ccgconv.leaves(sentence.derivation)] == line.split()
    check_sentence(sentence, r"row|S[b]\NP")


def test_a_pipeline_with_other_labels_is_refused_by_name(spacy):
    result = run("parse", pipeline(spacy, "de_core_news_sm"), "-", "--text", input="Mira rudert.")
    assert result.exit_code == 1
    assert "spacy:de_core_news_sm: its labels, such as" in result.stderr


def test_a_pipeline_with_no_parser_is_refused(spacy, tmp_path):
    spacy.blank("en").to_disk(tmp_path)
    assert "no dependency parser" in run("parse", f"spacy:{tmp_path}", "-", input="Row").stderr


@pytest.mark.parametrize(
    ("model", "advice"),
    [
        ("spacy:xx_absent", "`python -m spacy download xx_absent`"),
        ("spacy:", "as in spacy:en_core_web_sm"),
        ("stanza:qqq", "stanza.download('qqq')"),
        ("stanza:", "as in stanza:de"),
    ],
)
def test_a_missing_model_gets_advice_and_is_not_fetched(model, advice, monkeypatch):
    pytest.importorskip(library := model.partition(":")[0], reason=f"needs ccgconv[{library}]")
    asked = []

    def refuse(*address, **_):
        asked.append(address)
        raise OSError

    monkeypatch.setenv("OMP_NUM_THREADS", "1")  # so that it is put back
    monkeypatch.setattr(socket, "getaddrinfo", refuse)
    monkeypatch.setattr(socket.socket, "connect", refuse)
    result = run("parse", model, "-", "--text", input="Row.")
    assert (result.exit_code, asked) == (1, [])
    assert advice in result.stderr


def test_a_missing_library_names_its_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "spacy", None)
    assert "install ccgconv[spacy]" in run("parse", "spacy:xx_other", "-", input="Row").stderr


def test_the_options_of_our_own_parsers_are_refused():
    assert run("parse", f"spacy:{ENGLISH}", "-", "--n-best", 2, input="Row").exit_code == 2


def test_nothing_else_loads_them():
    script = "import sys, ccgconv.api, ccgconv.tasks.parse_outside; print({'spacy', 'stanza'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"


READINGS = {
    "small clause": ("we/PRP/2/nsubj made/VBD/0/ROOT Mira/NNP/4/nsubj skipper/NN/2/ccomp", r"made|((S[dcl]\NP)/NP)/NP"),
    "object and infinitive": (
        "we/PRP/2/nsubj expected/VBD/0/ROOT her/PRP/5/nsubj to/TO/5/aux row/VB/2/ccomp",
        r"expected|((S[dcl]\NP)/(S[to]\NP))/NP",
    ),
    "finite clause": (
        "we/PRP/2/nsubj said/VBD/0/ROOT she/PRP/5/nsubj would/MD/5/aux row/VB/2/ccomp",
        r"said|(S[dcl]\NP)/S[dcl]",
    ),
    "two predicates": ("who/WP/2/attr is/VBZ/0/ROOT the/DT/4/det skipper/NN/2/attr", "is|(S[q]/NP)/NP"),
    "noun with an auxiliary": ("Mira/NNP/3/nsubj is/VBZ/3/aux rowing/NN/0/ROOT", r"rowing|S[ng]\NP"),
    "noun with a subject": ("ferries/NNS/2/nsubj dock/NN/0/ROOT", r"dock|S[dcl]\NP"),
    "subordinator as an object": (
        "boats/NNS/0/ROOT that/IN/4/dobj we/PRP/4/nsubj built/VBD/1/relcl",
        r"that|(NP\NP)/(S[dcl]/NP)",
    ),
}


@pytest.mark.parametrize(("tree", "categories"), READINGS.values(), ids=READINGS)
def test_how_a_sentence_of_spacy_is_read(spacy, tree, categories):
    check_sentence(ccgconv.convert_universal(document(spacy, tree)), categories)


def test_a_command_is_not_doubted(spacy):
    command = document(spacy, "row/VB/0/ROOT it/PRP/1/dobj")
    check_sentence(ccgconv.convert_universal(command, drop_doubtful=True), r"row|(S[b]\NP)/NP")


def test_a_document_is_converted_by_its_sentences(spacy):
    two = document(spacy, "row/VB/0/ROOT ferries/NNS/3/nsubj sank/VBD/0/ROOT")
    check_sentence(ccgconv.convert_universal(list(two.sents)[1]), "", "sank.1=ferries")
    with pytest.raises(ccgconv.InputError, match="several sentences"):
        ccgconv.convert_universal(two)
    with pytest.raises(ccgconv.InputError, match="no arcs"):
        ccgconv.convert_universal(spacy.blank("en")("Row"))


def test_a_sentence_of_stanza_converts_as_its_conllu_does(stanza):
    expected = ccgconv.convert_universal(GERMAN)
    sentence = ccgconv.convert_universal(stanza_document(GERMAN).sentences[0])
    assert sentence.derivation == expected.derivation
    assert ccgconv.leaves(sentence.derivation)[1].attributes.lemma == "rudern"
    with pytest.raises(ccgconv.InputError, match="not one sentence"):
        ccgconv.convert_universal(stanza_document(GERMAN * 2))


def test_the_words_of_one_token_of_stanza_share_its_offsets(stanza, monkeypatch, tmp_path):
    monkeypatch.setattr(from_stanza, "_pipeline", lambda code, is_tokenised: lambda text: stanza_document(GERMAN))
    text = "\nMira rudert zum Hafen\n"
    (sentence,) = parsed("stanza:de", text, tmp_path, "--text")
    check_sentence(sentence, "", "rudert.1=Mira")
    assert written_words(text, tmp_path) == ["Mira", "rudert", "zum", "zum", "Hafen"]


def test_anything_else_is_a_type_error():
    with pytest.raises(TypeError, match="spaCy or Stanza"):
        ccgconv.convert_universal(["Row"])
