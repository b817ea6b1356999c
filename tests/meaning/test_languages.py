"""Meanings of Universal Dependencies, by features and by a language's file. The trees are model-labelled."""

import pytest
from proving import needs_prover, tptp, verdict
from support import run

import ccgconv


def conllu(text):
    """`form/lemma/UPOS/head/label` items. A sixth part has the features, and an empty lemma is the form."""
    rows = []
    for number, item in enumerate(text.split(), 1):
        form, lemma, upos, head, label, features = [*item.split("/"), "_"][:6]
        rows.append(f"{number}\t{form}\t{lemma or form}\t{upos}\t_\t{features}\t{head}\t{label}\t_\t_\n")
    return "".join(rows) + "\n"


def sentence(text):
    return ccgconv.convert_universal(conllu(text))


def who_did_what(text, language):
    return {(row.predicate, row.role, row.argument) for row in ccgconv.roles(sentence(text), language)}


MIRA = "Mira//PROPN/2/nsubj "
SOUTI = MIRA + "souti/soutaa/VERB/0/root"
RUDERTE = MIRA + "ruderte/rudern/VERB/0/root"
BAUTE = MIRA + "baute/bauen/VERB/0/root ein//DET/4/det Boot//NOUN/2/obj"
PRISHLA = MIRA + "пришла/прийти/VERB/0/root"
GELDI = MIRA + "geldi/gel/VERB/0/root"
WENN = "Wenn//SCONJ/3/mark Mira//PROPN/3/nsubj ruderte/rudern/VERB/5/advcl ,//PUNCT/3/punct sang/singen/VERB/0/root"
WENN += " Ravi//PROPN/5/nsubj"
LIST = "Mira//PROPN/6/nsubj ,//PUNCT/3/punct Ravi//PROPN/1/conj and//CCONJ/5/cc Oskar//PROPN/1/conj"
LIST += " rowed/row/VERB/0/root"
RAVI_ROWED = "Ravi//PROPN/2/nsubj rowed/row/VERB/0/root"
KANN_NICHT = (
    "Mira//PROPN/6/nsubj kann/können/AUX/6/aux/VerbForm=Fin das//DET/4/det Boot//NOUN/6/obj nicht//PART/6/advmod "
    "rudern//VERB/0/root/VerbForm=Inf"
)
KANN_DAS = KANN_NICHT.replace("nicht//PART", "gut//ADV")
TEKNE_VAR = "tekne//NOUN/2/nsubj var//NOUN/0/root"
INFERENCES = {
    "each item of a list": ("en", [LIST], RAVI_ROWED, "yes"),
    "the or of a list": ("en", [LIST.replace("and//", "or//")], RAVI_ROWED, "unknown"),
    "a list with no conjunction": (
        "de",
        ["Ravi//PROPN/4/nsubj ,//PUNCT/3/punct Mira//PROPN/1/conj ruderten/rudern/VERB/0/root"],
        RUDERTE,
        "yes",
    ),
    "a negation under a modal": ("de", [KANN_NICHT], KANN_DAS, "no"),
    "there is no": ("tr", [TEKNE_VAR.replace("var//NOUN/0/root", "yok//NOUN/0/root/Polarity=Neg")], TEKNE_VAR, "no"),
    "all of, with a genitive": (
        "tr",
        ["teknelerin/tekne/NOUN/2/nmod:poss/Case=Gen hepsi/hep/PRON/3/nsubj battı/bat/VERB/0/root", TEKNE_VAR],
        "tekne//NOUN/2/nsubj battı/bat/VERB/0/root",
        "yes",
    ),
    "an ordinal is no cardinal": (
        "tr",
        ["ikinci/iki/NUM/2/nummod/NumType=Ord tekne//NOUN/3/nsubj battı/bat/VERB/0/root"],
        "iki//NUM/2/nummod tekne//NOUN/3/nsubj battı/bat/VERB/0/root",
        "unknown",
    ),
    "neither and nor are one word": (
        "tr",
        ["ne//CCONJ/2/cc:preconj Mira//PROPN/5/nsubj ne//CCONJ/4/cc Ravi//PROPN/2/conj geldi/gel/VERB/0/root"],
        GELDI,
        "no",
    ),
    "a negative copula with no feature": (
        "tr",
        [MIRA + "hasta//ADJ/0/root değil//AUX/2/cop"],
        MIRA + "hasta//ADJ/0/root",
        "no",
    ),
    "a conditional copula": (
        "tr",
        ["tekne//NOUN/2/nsubj var//NOUN/5/advcl sa/y/AUX/2/cop/Mood=Cnd Mira//PROPN/5/nsubj gelir/gel/VERB/0/root"],
        GELDI,
        "unknown",
    ),
    "there is": ("tr", [GELDI.replace("Mira//PROPN", "tekne//NOUN")], TEKNE_VAR, "yes"),
    "a negative auxiliary": (
        "none",
        ["Mira//PROPN/3/nsubj ei//AUX/3/aux/Polarity=Neg|VerbForm=Fin soutanut/soutaa/VERB/0/root/VerbForm=Part"],
        SOUTI,
        "no",
    ),
    "a total pronoun": ("none", ["kaikki//PRON/2/nsubj/PronType=Tot souti/soutaa/VERB/0/root"], SOUTI, "yes"),
    "a negative suffix": ("tr", [MIRA + "gelmedi/gel/VERB/0/root/Polarity=Neg"], GELDI, "no"),
    "a modal suffix": ("tr", [MIRA + "gelebilir/gel/VERB/0/root/Mood=Pot"], GELDI, "unknown"),
    "a conditional suffix": (
        "tr",
        ["Ravi//PROPN/2/nsubj gelirse/gel/VERB/4/advcl/Mood=Cnd Mira//PROPN/4/nsubj gelir/gel/VERB/0/root"],
        GELDI,
        "unknown",
    ),
    "negative concord": (
        "none",
        ["никто//PRON/3/nsubj/PronType=Neg не//PART/3/advmod/Polarity=Neg пришёл/прийти/VERB/0/root"],
        PRISHLA,
        "no",
    ),
    "a listed determiner": ("de", [BAUTE.replace("ein//", "kein//")], BAUTE, "no"),
    "a passive": (
        "de",
        [
            "Ein//DET/2/det Boot//NOUN/6/nsubj:pass wurde/werden/AUX/6/aux:pass/VerbForm=Fin von//ADP/5/case "
            "Mira//PROPN/6/obl gebaut/bauen/VERB/0/root/VerbForm=Part"
        ],
        BAUTE,
        "yes",
    ),
    "a listed conditional": ("de", [WENN, RUDERTE], "Ravi//PROPN/2/nsubj sang/singen/VERB/0/root", "yes"),
    "an unlisted subordinator": ("none", [WENN], RUDERTE, "unknown"),
    "an unlisted modal": (
        "none",
        ["Mira//PROPN/3/nsubj voi/voida/AUX/3/aux/VerbForm=Fin soutaa//VERB/0/root/VerbForm=Inf"],
        SOUTI,
        "unknown",
    ),
}


@needs_prover
@pytest.mark.parametrize(("language", "premises", "hypothesis", "answer"), INFERENCES.values(), ids=INFERENCES)
def test_inference(language, premises, hypothesis, answer):
    *axioms, conjecture = (tptp(sentence(text), language) for text in (*premises, hypothesis))
    assert verdict(axioms, conjecture) == answer


def test_cases_tell_the_roles_in_any_order():
    words = "Ravi//PROPN/4/iobj/Case=Dat сеть//NOUN/4/obj/Case=Acc Mira//PROPN/4/nsubj/Case=Nom дала/дать/VERB/0/root"
    assert who_did_what(words, "ru") == {("дать", "agent", "mira"), ("дать", "theme", "сеть"), ("дать", "goal", "ravi")}


def test_a_predicate_needs_no_copula():
    assert str(ccgconv.meaning(sentence(MIRA + "врач//NOUN/0/root"))) == "exists x1.(врач(x1) & (mira = x1))"


def test_a_predicate_in_a_local_case_is_a_place():
    at_home = sentence(MIRA + "evde/ev/NOUN/0/root/Case=Loc")
    assert str(ccgconv.meaning(at_home, language="tr")) == "exists x1.(ev(x1) & loc(mira,x1))"


def test_a_participle_that_agrees_with_its_own_subject_has_another_gap():
    tree = conllu("yaptığı/yap/VERB/2/acl/Person[psor]=3|VerbForm=Part tekne//NOUN/0/root")
    converted = ccgconv.convert_universal(tree, habits=ccgconv.habits_of([ccgconv.parse_dependency_tree(tree)], "tr"))
    assert [(row.role, row.argument) for row in ccgconv.roles(converted, "tr")] == [("theme", "tekne")]


def test_a_verb_that_is_spelt_like_a_function_word_is_kept():
    assert who_did_what(MIRA + "dedi/de/VERB/0/root", "tr") == {("de", "agent", "mira")}


def test_a_light_verb_joins_its_noun():
    words = "Tekne//NOUN/2/nsubj tamir//NOUN/0/root edildi/et/VERB/2/compound:lvc/Voice=Pass"
    tree = conllu(words)
    converted = ccgconv.convert_universal(tree, habits=ccgconv.habits_of([ccgconv.parse_dependency_tree(tree)], "tr"))
    assert [row[1:5] for row in ccgconv.roles(converted, "tr")] == [("tamir_et", "theme", 0, "tekne")]


def test_a_users_language_file_adds_function_words(tmp_path):
    (tmp_path / "da_boats.conllu").write_text(conllu("Ingen//DET/2/det båd//NOUN/3/nsubj sank//VERB/0/root"), "utf-8")
    (tmp_path / "mine/languages").mkdir(parents=True)
    (tmp_path / "mine/languages/da.txt").write_text("[function words]\nno ingen\n")
    run("convert", tmp_path / "da_boats.conllu", "-o", tmp_path / "bank")
    command = ("meaning", tmp_path / "bank", "--format", "logic")
    assert "ingen(s1)" in run(*command).stdout
    negated = "da_boats.1\t-exists x1 e1.(båd(x1) & sank(e1) & agent(e1,x1))\n"
    assert run(*command, "--grammar", tmp_path / "mine").stdout == negated
    assert "ingen(s1)" in run(*command, "--grammar", tmp_path / "mine", "--language", "none").stdout
