"""Trees of Universal Dependencies, written for these tests and model-labelled."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import category, conll

import ccgconv
from ccgconv import Habits

FIN, INF, PART, REL, INT = ("VerbForm=Fin", "VerbForm=Inf", "VerbForm=Part|Tense=Past", "PronType=Rel", "PronType=Int")
ENGLISH = Habits(has_penn_tags=False)
FREE = Habits(object_slash="\\", has_fixed_order=False, has_penn_tags=False)
HEAD_FINAL = Habits(object_slash="\\", has_fixed_order=False, has_suffixes=True, has_penn_tags=False)
VERB_FIRST = Habits(subject_slash="/", has_penn_tags=False)

# A name, the habits, the tree, some categories, and some full links.
CASES = [
    ("negation", ENGLISH, f"it/PRON/4/nsubj has/AUX/4/aux/{FIN} not/PART/4/advmod sailed/VERB/0/root/{PART}",
     r"has|(S[dcl]\NP)/(S[pt]\NP) not|VP\VP", "sailed.1=it not.2=has"),
    ("fronted predicate", ENGLISH, f"here/ADV/0/root is/AUX/1/cop/{FIN} tea/NOUN/1/nsubj",
     r"is|(S[dcl]/NP)\ADJ", "is.1=tea"),
    ("modifier of a modifier", ENGLISH, "very/ADV/2/advmod big/ADJ/3/amod boats/NOUN/0/root",
     "very|(N/N)/(N/N) boats|N", "very.2=big big.1=boats"),
    ("name and possessor", ENGLISH, "Mira/PROPN/4/nmod:poss Rao/PROPN/1/flat 's/PART/1/case boat/NOUN/0/root",
     r"Mira|N/N Rao|N 's|(NP[nb]/N)\NP", "'s.2=Rao"),
    ("object control", ENGLISH,
     f"we/PRON/2/nsubj asked/VERB/0/root Mira/PROPN/2/obj to/PART/5/mark stay/VERB/2/xcomp/{INF}",
     r"asked|((S[dcl]\NP)/(S[to]\NP))/NP", "stay.1=Mira"),
    ("right node raising", ENGLISH,
     "we/PRON/2/nsubj peeled/VERB/0/root and/CCONJ/4/cc sliced/VERB/2/conj onions/NOUN/2/obj",
     r"peeled|(S[dcl]\NP)/NP sliced|(S[dcl]\NP)/NP", "sliced.1=we sliced.2=onions peeled.2=onions"),
    ("nearest subject", ENGLISH,
     "I/PRON/2/nsubj rowed/VERB/0/root ,/PUNCT/5/punct he/PRON/5/nsubj ate/VERB/2/conj and/CCONJ/7/cc sang/VERB/2/conj",
     "", "sang.1=he !sang.1=I"),
    ("gapping", ENGLISH,
     "I/PRON/2/nsubj bought/VERB/0/root tea/NOUN/2/obj and/CCONJ/5/cc Ravi/PROPN/2/conj rice/NOUN/5/orphan",
     "rice|N", "bought.1=Ravi bought.2=rice"),
    ("gap in both conjuncts", ENGLISH,
     f"boats/NOUN/0/root that/PRON/4/obj/{REL} I/PRON/4/nsubj built/VERB/1/acl:relcl and/CCONJ/7/cc he/PRON/7/nsubj "
     "sold/VERB/4/conj", r"that|(NP\NP)/(S[dcl]/NP)", "built.2=boats sold.2=boats"),
    ("relative with no word", ENGLISH, "tea/NOUN/0/root we/PRON/3/nsubj drank/VERB/1/acl:relcl",
     r"drank|(S[dcl]\NP)/NP", "drank.2=tea"),
    ("pied piping", ENGLISH,
     f"boats/NOUN/0/root in/ADP/3/case which/PRON/5/obl/{REL} we/PRON/5/nsubj sat/VERB/1/acl:relcl",
     r"in|(NP\NP)/NP which|((NP\NP)/S[dcl])\((NP\NP)/NP)", "in.2=boats"),
    ("whose", ENGLISH, f"men/NOUN/0/root whose/PRON/3/nmod:poss/{REL} boat/NOUN/4/nsubj sank/VERB/1/acl:relcl",
     r"whose|((NP\NP)/(S[dcl]\NP))/N", "sank.1=boat"),
    ("stranded preposition", ENGLISH,
     f"boats/NOUN/0/root that/PRON/4/obl/{REL} we/PRON/4/nsubj sat/VERB/1/acl:relcl in/ADP/2/case",
     r"in|(VP\VP)/NP", "in.3=boats"),
    ("question", ENGLISH, f"what/PRON/4/obj/{INT} did/AUX/4/aux/{FIN} Ravi/PROPN/4/nsubj buy/VERB/0/root/{INF}",
     r"what|S[wq]/(S[q]/NP) did|(S[q]/(S[b]\NP))/NP", "buy.1=Ravi buy.2=what"),
    ("predicate that asks", ENGLISH, f"how/ADV/2/advmod/{INT} big/ADJ/0/root is/AUX/2/cop/{FIN} it/PRON/2/nsubj",
     "how|(S[wq]/(S[q]/ADJ))/ADJ is|(S[q]/ADJ)/NP", "is.2=it"),
    ("extraposed subject", ENGLISH,
     f"it/PRON/3/expl is/AUX/3/cop/{FIN} hard/ADJ/0/root to/PART/5/mark row/VERB/3/csubj/{INF}",
     r"is|((S[dcl]\NP[expl])/(S[to]\NP))/ADJ", "!row.1=it"),
    ("fronted predicate", ENGLISH, f"old/ADJ/0/root it/PRON/1/nsubj is/AUX/1/cop/{FIN}",
     r"is|(S[dcl]\ADJ)\NP", "old.1=it"),
    ("title", ENGLISH, "Captain/PROPN/2/nmod:desc Rao/PROPN/0/root", "Captain|N/N", "Captain.1=Rao"),
    ("conjoined possessors", ENGLISH,
     "Mira/PROPN/5/nmod:poss and/CCONJ/3/cc Ravi/PROPN/1/conj 's/PART/3/case boat/NOUN/0/root",
     "Ravi|N", "'s.2=Mira 's.2=Ravi"),
    ("two determiners", FREE, "ein/DET/3/det/PronType=Art anderes/DET/3/det Boot/NOUN/0/root",
     "ein|NP[nb]/N anderes|N/N", ""),
    ("clause with no gap", HEAD_FINAL, "漕ぐ/VERB/2/acl こと/NOUN/0/root", "", "漕ぐ.0=こと !漕ぐ.1=こと"),
    ("topic", ENGLISH, "tea/NOUN/3/obj we/PRON/3/nsubj like/VERB/0/root", r"like|(S[dcl]\NP)/NP", "like.2=tea"),
    ("extraposed relative", ENGLISH, f"men/NOUN/2/nsubj came/VERB/0/root who/PRON/4/nsubj/{REL} sing/VERB/1/acl:relcl",
     r"who|(NP\NP)/(S[dcl]\NP)", "sing.1=men who.1=men"),
    ("verb second", FREE, f"Boote/NOUN/4/obj hat/AUX/4/aux/{FIN} Mira/PROPN/4/nsubj gebaut/VERB/0/root/{PART}",
     r"hat|(S[dcl]/(S[pt]\NP))/NP gebaut|(S[pt]\NP)\NP", "gebaut.1=Mira gebaut.2=Boote"),
    ("final auxiliary", FREE, f"es/PRON/3/nsubj zu/PART/3/mark sehen/VERB/0/root/{INF} ist/AUX/3/aux/{FIN}",
     r"zu|(S[to]\NP)/(S[b]\NP) ist|(S[dcl]\NP)\(S[to]\NP)", "sehen.1=es"),
    ("bare adjunct, no subject", FREE, f"nukuin/VERB/0/root/{FIN} talossa/NOUN/1/obl",
     r"nukuin|S[dcl]\NP talossa|N", "talossa.0=nukuin"),
    ("no copula", FREE, "Mira/PROPN/2/nsubj vrach/NOUN/0/root", "vrach|N", "vrach.0=Mira"),
    ("relative before its noun", HEAD_FINAL, "shizun/VERB/3/acl da/AUX/1/aux fune/NOUN/0/root",
     r"shizun|S[dcl]\NP da|S\S", "shizun.1=fune"),
    ("one postposition for two", HEAD_FINAL,
     "ghar/NOUN/6/obl aur/CCONJ/3/cc dukan/NOUN/1/conj mein/ADP/3/case chay/NOUN/6/nsubj bani/VERB/0/root",
     r"mein|(S/S)\NP", "mein.2=ghar mein.2=dukan"),
    ("ergative, with control", HEAD_FINAL,
     f"Mirak/PROPN/4/nsubj/Case=Erg ogia/NOUN/3/obj/Case=Abs jan/VERB/4/xcomp/{INF} nahi/VERB/0/root du/AUX/4/aux",
     r"nahi|(S[dcl]\NP)\(S[b]\NP) jan|(S[b]\NP)\NP", "jan.1=Mirak jan.2=ogia"),
    ("verb first, with control", VERB_FIRST,
     f"thosaigh/VERB/0/root/{FIN} Mira/PROPN/1/nsubj ithe/VERB/1/xcomp/{INF} arán/NOUN/3/obj",
     "thosaigh|(S[dcl]/(S[b]/NP))/NP ithe|(S[b]/NP)/NP", "ithe.1=Mira ithe.2=arán"),
    ("spaCy's labels", ENGLISH,
     "we/PRON/2/nsubj keep/VERB/0/ROOT it/PRON/2/dobj in/ADP/2/prep tins/NOUN/4/pobj and/CCONJ/5/cc jars/NOUN/5/conj",
     r"keep|(S[dcl]\NP)/NP in|(VP\VP)/NP and|conj", "in.3=tins in.3=jars"),
    ("Penn tags and no features", Habits(), "it/PRP/3/nsubj:pass was/VBD/3/aux:pass built/VBN/0/root",
     r"was|(S[dcl]\NP)/(S[pss]\NP)", "built.1=it"),
]  # fmt: skip


@pytest.mark.parametrize(("habits", "tree", "categories", "links"), [c[1:] for c in CASES], ids=[c[0] for c in CASES])
def test_construction(habits, tree, categories, links):
    sentence = ccgconv.convert_universal(conll(tree), habits=habits, drop_doubtful=True)
    found = [(leaf.word, leaf.category) for leaf in ccgconv.leaves(sentence.derivation)]
    for word, _, wanted in (pair.partition("|") for pair in categories.split()):
        assert (word, category(wanted)) in found
    full = ccgconv.dependencies(sentence, "full").dependencies
    made = {f"{link.functor_word}.{link.slot}={link.argument_word}" for link in full}
    for link in links.split():
        assert (link.removeprefix("!") in made) != link.startswith("!"), (link, sorted(made))


def test_enhanced_arcs_say_who_controls():
    tree = conll(f"we/PRON/2/nsubj told/VERB/0/root Mira/PROPN/2/obj to/PART/5/mark stay/VERB/2/xcomp/{INF}")
    sentence = ccgconv.convert_universal(tree.replace("nsubj\t_", "nsubj\t2:nsubj|5:nsubj:xsubj"))
    links = ccgconv.dependencies(sentence).dependencies
    assert [link.argument_word for link in links if link.functor_word == "stay"] == ["we"]


def test_habits_come_from_the_treebank():
    tokens = [ccgconv.Token("tháinig", 0, "root", coarse_tag="VERB"), ccgconv.Token("Mira", 1, "nsubj", "_", "PROPN")]
    tree = ccgconv.DependencyTree(tokens)
    assert [ccgconv.habits_of([tree] * count).subject_slash for count in (1, 10)] == ["\\", "/"]


def test_a_lifted_arc_is_doubtful():
    tree, codes = conll("a/NOUN/3/nmod ran/VERB/0/root b/NOUN/2/obl"), []
    ccgconv.convert_universal(tree, on_warning=lambda code, _: codes.append(code))
    assert codes == ["lifted-arc", "doubtful-analysis"]
    with pytest.raises(ccgconv.AnalysisError, match="is attached to ran, not b"):
        ccgconv.convert_universal(tree, drop_doubtful=True)


def test_a_fronted_object_is_not_given_to_a_conjunct_with_its_own_auxiliary():
    tree = conll(
        f"Boote/NOUN/4/obj hat/AUX/4/aux/{FIN} er/PRON/4/nsubj gebaut/VERB/0/root/{PART} und/CCONJ/7/cc "
        f"ist/AUX/7/aux/{FIN} gegangen/VERB/4/conj/{PART}"
    )
    last = ccgconv.leaves(ccgconv.convert_universal(tree, habits=FREE).derivation)[-1]
    assert last.category is category(r"S[pt]\NP")


LABELS = "nsubj obj obl nmod acl:relcl xcomp ccomp advmod amod det case mark aux cop conj cc punct flat orphan expl"
TAGS = ["NOUN", "VERB", "ADJ", "ADP", "AUX", f"PRON {REL}", f"PRON {INT}", f"VERB {INF}", "PART"]


@st.composite
def trees(draw):
    order = draw(st.permutations(range(1, draw(st.integers(1, 8)) + 1)))
    heads = {word: draw(st.sampled_from(order[:place])) if place else 0 for place, word in enumerate(order)}
    items = []
    for word in sorted(heads):
        tag, *features = draw(st.sampled_from(TAGS)).split()
        items.append("/".join([f"w{word}", tag, str(heads[word]), draw(st.sampled_from(LABELS.split())), *features]))
    return conll(" ".join(items))


@settings(max_examples=300, deadline=None)
@given(trees(), st.sampled_from([ENGLISH, FREE, HEAD_FINAL, VERB_FIRST]))
def test_any_tree_has_a_valid_derivation_or_a_reported_failure(tree, habits):
    try:
        sentence = ccgconv.convert_universal(tree, habits=habits)
    except ccgconv.AnalysisError as error:
        assert error.code in ("unsound-derivation", "no-derivation")
    else:
        assert not ccgconv.validate(sentence.derivation).problems
        assert ccgconv.dependencies(sentence, "full").length == tree.count("\n") - 1
