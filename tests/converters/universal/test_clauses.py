"""What a clause decides. The trees were written for these tests, and are model-labelled."""

import re
from pathlib import Path

import pytest
from support import category, conll, links

import ccgconv

BLOCKS = (Path(__file__).parent / "clauses.conllu").read_text(encoding="utf-8").strip().split("\n\n")
FIN, INF = "VerbForm=Fin", "VerbForm=Inf"
PAST = "Tense=Past|VerbForm=Part|Voice=Act"


def comment(block, name):
    return re.search(f"# {name} = (.*)", block)[1]


def converted(tree, language, **options):
    tree = tree if "\t" in tree else conll(tree)
    warnings = []
    habits = ccgconv.habits_of([ccgconv.parse_dependency_tree(tree)], language)
    sentence = ccgconv.convert_universal(tree, habits=habits, on_warning=lambda *pair: warnings.append(pair), **options)
    assert not ccgconv.validate(sentence.derivation).problems
    return sentence, warnings


def categories(sentence):
    return {leaf.word: leaf.category for leaf in ccgconv.leaves(sentence.derivation)}


def full_links(sentence):
    return {link.partition(":")[0] for link in links(sentence, "full")}


@pytest.mark.parametrize("block", BLOCKS, ids=[comment(block, "sent_id") for block in BLOCKS])
def test_the_facts_of_a_case(block):
    sentence, _ = converted(block + "\n\n", comment(block, "lang"))
    leaves = ccgconv.leaves(sentence.derivation)
    found = ccgconv.dependencies(sentence, "full").dependencies
    pairs = {frozenset((link.functor + 1, link.argument + 1)) for link in found}
    facts = re.findall(r"# (link|no-link|category|not-category) = (\d+) (.*)", block)
    assert facts
    for kind, word, other in facts:
        if "link" in kind:
            holds = frozenset((int(word), int(other))) in pairs
        else:
            holds = re.fullmatch(other, str(leaves[int(word) - 1].category)) is not None
        assert holds != kind.startswith("no"), (kind, word, other)


# A name, the language, the tree, some categories, and some full links.
CASES = [
    ("present tense as a participle", "none",
     "Mira/PROPN/2/nsubj hoteret/VERB/0/root/Tense=Pres|VerbForm=Part|Voice=Act",
     r"hoteret|S[dcl]\NP", "hoteret.1=Mira"),
    ("passive with no copula", "none", "dom/NOUN/2/nsubj:pass postroen/VERB/0/root/VerbForm=Part|Voice=Pass",
     r"postroen|S[pss]\NP", "postroen.1=dom"),
    ("past copula", "cs", f"Petr/PROPN/3/nsubj byl/AUX/3/cop/{PAST} rybář/NOUN/0/root",
     r"byl|(S[dcl]\NP)/NP", "byl.1=Petr"),
    ("several values", "none", "Mira/PROPN/2/nsubj veslovala/VERB/0/root/VerbForm=Fin,Part",
     r"veslovala|S[dcl]\NP", ""),
    ("finite auxiliary inside another", "cs",
     f"já/PRON/4/nsubj byl/AUX/4/aux:pass/{PAST} jsem/AUX/4/aux/{FIN} pozván/ADJ/0/root/VerbForm=Part|Voice=Pass",
     r"byl|(S[pt]\NP)/(S[pss]\NP) jsem|(S[dcl]\NP)\(S[pt]\NP)", "pozván.1=já"),
    ("object between an auxiliary and the subject", "de",
     f"dann/ADV/5/advmod hat/AUX/5/aux/{FIN} es/PRON/5/obj Mira/PROPN/5/nsubj gebaut/VERB/0/root/VerbForm=Part",
     "hat|S[dcl]/S[pt]", "gebaut.1=Mira gebaut.2=es"),
    ("participle with an object before its noun", "de",
     "Boote/NOUN/2/obj bauende/ADJ/3/amod/Tense=Pres|VerbForm=Part Männer/NOUN/0/root",
     r"bauende|(S[ng]\NP)\NP", "bauende.1=Männer bauende.2=Boote"),
    ("finite open complement", "none",
     f"Mira/PROPN/2/nsubj želi/VERB/0/root/{FIN} da/SCONJ/4/mark vesla/VERB/2/xcomp/{FIN}",
     r"da|(S[to]\NP)/(S[dcl]\NP)", "vesla.1=Mira"),
    ("subject control", "fr",
     f"Marie/PROPN/2/nsubj promettre/VERB/0/root/{FIN} à/ADP/4/case Luc/PROPN/2/obl:arg de/ADP/6/mark "
     f"ramer/VERB/2/xcomp/{INF}", "", "ramer.1=Marie !ramer.1=Luc"),
    ("light verb", "tr", f"Ali/PROPN/3/nsubj tekneyi/NOUN/3/obj tamir/NOUN/0/root etti/VERB/3/compound/{FIN}",
     r"tamir|(S[b]\NP)\NP etti|(S[dcl]\NP)\(S[b]\NP)", "tamir.1=Ali tamir.2=tekneyi etti.2=tamir"),
    ("a light verb under a verbal noun", "tr",
     f"Ali/PROPN/2/nsubj bildirmede/VERB/0/root/Case=Loc|VerbForm=Vnoun bulundu/VERB/2/compound/{FIN}",
     r"bulundu|(S[dcl]\NP)\(S[ng]\NP)", "bildirmede.1=Ali"),
    ("a light verb in a conjunct of a verbal noun", "tr",
     "gelmek/VERB/5/nmod:poss/VerbForm=Vnoun ve/CCONJ/3/cc yardım/NOUN/1/conj etmek/VERB/3/compound/VerbForm=Vnoun "
     "isteği/NOUN/0/root", r"yardım|S[b]\NP etmek|(S[ng]\NP)\(S[b]\NP)", "etmek.2=yardım"),
    ("a verb under an object with modifiers", "tr",
     f"Ali/PROPN/3/nsubj şu/DET/3/det cevabı/NOUN/0/root verdi/VERB/3/compound/{FIN}",
     r"şu|NP[nb]/N cevabı|N verdi|(S[dcl]\NP)\NP", "verdi.1=Ali verdi.2=cevabı"),
    ("a question word with a relative clause", "gd",
     f"cò/PRON/0/root/PronType=Int dh'fhalbh/VERB/1/acl:relcl/{FIN}", "cò|S[wq]/(S[dcl]/NP)", "dh'fhalbh.1=cò"),
    ("a question particle opens a complement", "pl",
     f"Ola/PROPN/2/nsubj pyta/VERB/0/root/{FIN} czy/PART/5/advmod Jan/PROPN/5/nsubj płynie/VERB/2/ccomp/{FIN}",
     r"czy|S[qem]/S[dcl] pyta|(S[dcl]\NP)/S[qem]", "pyta.2=czy"),
    ("a noun is no subject of the first person", "pl",
     f"Łódź/NOUN/2/nsubj zatonęła/VERB/0/root/{FIN} i/CCONJ/4/cc płynę/VERB/2/conj/Person=1|{FIN}",
     "", "zatonęła.1=Łódź !płynę.1=Łódź"),
    ("inversion in a relative clause makes no question", "pl",
     f"łódź/NOUN/0/root którą/DET/3/obj/PronType=Int,Rel ma/VERB/1/acl:relcl/{FIN} Jan/PROPN/3/nsubj",
     r"którą|(NP\NP)/(S[dcl]\NP) ma|(S[dcl]/NP)\NP", "ma.1=Jan"),
    ("conjunct that stands apart", "none",
     f"Gaius/PROPN/2/nsubj venit/VERB/0/root/{FIN} et/CCONJ/4/cc Marcus/PROPN/1/conj aut/CCONJ/6/cc Titus/PROPN/1/conj",
     r"et|(NP\NP)/NP aut|conj", "venit.1=Gaius venit.1=Marcus venit.1=Titus"),
    ("adposition of one predicate", "none",
     f"on/PRON/4/nsubj je/AUX/4/cop/{FIN} v/ADP/4/case lodi/NOUN/0/root a/CCONJ/6/cc spí/VERB/4/conj/{FIN}",
     "v|PP/NP", "spí.1=on"),
    ("subordinator of a noun", "pl", f"pracuje/VERB/0/root/{FIN} jako/SCONJ/3/mark rybak/NOUN/1/obl",
     r"jako|(VP\VP)/NP", ""),
    ("free relative as a subject", "none",
     f"quisquis/PRON/2/nsubj/PronType=Rel remigat/VERB/3/csubj/{FIN} sudat/VERB/0/root/{FIN}",
     r"quisquis|NP/(S[dcl]\NP)", ""),
    ("predicate of a noun", "ga", "Nóra/PROPN/0/root ag/ADP/3/case iascach/NOUN/1/xcomp/VerbForm=Vnoun",
     "Nóra|N", "iascach.1=Nóra"),
    ("finite verbs under one auxiliary", "wo",
     f"da/AUX/3/aux ñu/PRON/3/nsubj dem/VERB/0/root/{FIN} te/CCONJ/5/cc nappi/VERB/3/conj/{FIN}", "", "nappi.1=ñu"),
    ("impersonal conjunct", "pl",
     f"oni/PRON/2/nsubj spali/VERB/0/root/Person=3|{FIN} i/CCONJ/4/cc śpiewano/VERB/2/conj/Person=0|{FIN}",
     "", "!śpiewano.1=oni"),
    ("noun of time", "en", "we/PRON/2/nsubj left/VERB/0/root this/DET/4/det week/NOUN/2/obl:unmarked",
     r"this|(VP\VP)/N week|N", ""),
    ("appositive", "en", "Mira/PROPN/5/nsubj ,/PUNCT/4/punct the/DET/4/det pilot/NOUN/1/appos left/VERB/0/root",
     "", "left.1=Mira left.1=pilot"),
    ("date", "en", "left/VERB/0/root on/ADP/4/case May/PROPN/4/nmod:unmarked 5/NUM/1/obl", "May|N/N[num] 5|N[num]", ""),
    ("where", "en", f"where/ADV/0/root/PronType=Int is/AUX/1/cop/{FIN} it/PRON/1/nsubj",
     "where|S[wq]/(S[q]/NP) is|(S[q]/NP)/NP", ""),
    ("embedded question", "en",
     "know/VERB/0/root what/PRON/1/obj/PronType=Int we/PRON/4/nsubj built/VERB/2/acl:relcl",
     "what|S[qem]/(S[dcl]/NP)", "built.2=what"),
    ("preposition of two words", "en", "left/VERB/0/root because/ADP/4/case of/ADP/2/fixed rain/NOUN/1/obl",
     r"because|(VP\VP)/PP of|PP/NP", ""),
    ("set phrase", "en", "left/VERB/0/root of/ADP/1/advmod course/NOUN/2/fixed", r"of|(VP\VP)/NP course|N", ""),
    ("a word of another language", "nl", f"vroeg/VERB/0/root/{FIN} if/SCONJ/3/mark zonk/VERB/1/ccomp/{FIN}",
     "if|S[em]/S[dcl]", ""),
]  # fmt: skip


@pytest.mark.parametrize(("language", "tree", "wanted", "linked"), [c[1:] for c in CASES], ids=[c[0] for c in CASES])
def test_construction(language, tree, wanted, linked):
    sentence, _ = converted(tree, language)
    for word, _, text in (pair.partition("|") for pair in wanted.split()):
        assert categories(sentence)[word] is category(text)
    for link in linked.split():
        assert (link.removeprefix("!") in full_links(sentence)) != link.startswith("!"), link


@pytest.mark.parametrize(
    ("check", "tree"),
    [
        ("finite", f"veslovat/VERB/0/root/{INF} rychle/ADV/1/advmod"),
        ("gap", f"loď/NOUN/0/root Petr/PROPN/3/nsubj koupil/VERB/1/acl:relcl/{FIN}"),
        ("controller", f"Eva/PROPN/2/nsubj radí/VERB/0/root/{FIN} mu/PRON/2/obl:arg veslovat/VERB/2/xcomp/{INF}"),
        ("conjunct", f"Gaius/PROPN/2/nsubj venit/VERB/0/root/{FIN} Marcus/PROPN/1/conj"),
    ],
)
def test_a_guess_is_a_doubt(check, tree):
    assert [(code, message.partition(":")[0]) for code, message in converted(tree, "none")[1]] == [
        ("doubtful-analysis", check)
    ]


def test_a_command_is_no_doubt():
    assert converted("vesluj/VERB/0/root/Mood=Imp|VerbForm=Fin", "none")[1] == []


def test_a_value_that_no_table_knows_is_a_warning():
    sentence, warnings = converted("Mira/PROPN/2/nsubj:odd rows/VERB/0/root/VerbForm=Odd", "none")
    assert [code for code, _ in warnings] == ["unknown-label", "unknown-tag"]
    assert categories(sentence)["rows"] is category(r"S[dcl]\NP")


@pytest.mark.parametrize(
    ("first", "second", "wanted"),
    [
        ("obj/Case=Acc", "nsubj/Case=Nom", r"(S[dcl]\NP[acc])\NP[nom]"),
        ("nsubj", "obj", r"(S[dcl]\NP[subj])\NP[obj]"),
        ("nsubj/Case=Nom", "obj/Case=Nom", r"(S[dcl]\NP[nom.subj])\NP[nom.obj]"),
        ("nsubj/Case=Dat", "obj/Case=Acc", r"(S[dcl]\NP[dat.subj])\NP[acc]"),
    ],
)
def test_case_tells_the_arguments_apart(first, second, wanted):
    tree = conll(f"a/NOUN/3/{first} b/NOUN/3/{second} sees/VERB/0/root/{FIN}")
    habits = ccgconv.Habits(has_fixed_order=False, has_penn_tags=False)
    assert categories(ccgconv.convert_universal(tree, habits=habits, features="case"))["sees"] is category(wanted)


def test_a_bare_noun_keeps_its_case_as_a_modifier():
    sentence, _ = converted(f"nukuin/VERB/0/root/{FIN} talossa/NOUN/1/obl/Case=Ine", "fi", features="case")
    assert "(<T NP[ine] 0 1> (<L N NOUN NOUN talossa N>) )" in ccgconv.format_auto(sentence)


@pytest.mark.parametrize("block", BLOCKS, ids=[comment(block, "sent_id") for block in BLOCKS])
def test_case_changes_no_link(block):
    plain, with_case = (converted(block + "\n\n", comment(block, "lang"), features=kind)[0] for kind in (None, "case"))
    assert full_links(plain) == full_links(with_case)


def test_a_korean_noun_with_its_copula_takes_the_clause_before_it():
    rows = (
        "1 배가 _ NOUN ncn+jcs _ 2 nsubj _ _\n"
        "2 떠나는 _ VERB pvg+etm _ 3 ccomp _ _\n"
        "3 것이다 _ VERB nbn+jp+ef _ 0 root _ _\n\n"
    )
    sentence, _ = converted(rows.replace(" ", "\t"), "ko")
    assert categories(sentence)["것이다"] is category(r"(S[dcl]\NP)\S[dcl]")
