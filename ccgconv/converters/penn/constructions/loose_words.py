"""Runs of words that lack the brackets of their phrases."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn.constructions.nouns.parts import NOUN_PARTS, NOUN_WORDS
from ccgconv.converters.penn.node import PUNCTUATION, Node
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.work import Work
from ccgconv.converters.valency import word_is
from ccgconv.core.noun_heads import HYPHEN
from ccgconv.core.penn_tags import ADJECTIVES, ADVERBS, CLAUSES, FRAGMENTS, NOUNS, PARTICIPLES, PREPOSITIONS, VERBS

_GOVERNORS = (VERBS - {"TO"}) | ADJECTIVES | {"VP"}
_LINKS = ("CC", HYPHEN, ",", ";")
_FRAGMENTS = FRAGMENTS | {"PRN"}
# More loose words than this are a clause that nobody has bracketed, and any analysis of it is a guess.
_MOST_LOOSE_WORDS = 12


@rule(within=CLAUSES | _FRAGMENTS | {"VP", "PP", "SBAR", "RRC"}, having=NOUN_WORDS | {"NML"})
def group_loose_words(node: Node, work: Work) -> None:
    """Loose nouns make a noun phrase, which a loose preposition or verb before it takes.

    (FRAG surveyed by Quill 1990)  =>  (FRAG (VP surveyed (PP by (NP Quill 1990))))
    """
    loose = [child for child in node.content() if child.word]
    if node.label in CLAUSES and len(loose) > _MOST_LOOSE_WORDS:
        work.fall_back(node, "has no brackets inside")
    for start, end in reversed(_runs_of_nouns(node)):
        is_adverbial = node.label not in _FRAGMENTS and all(_is_sign(part) for part in node.children[start:end])
        phrase = node.group(start, end, "ADVP" if is_adverbial else "NP")
        if node.label != "PP" or start > 1:
            _join_governors(node, phrase)


def _runs_of_nouns(node: Node) -> list[tuple[int, int]]:
    children = node.children
    runs: list[tuple[int, int]] = []
    for position, child in enumerate(children):
        if child.role or child.null or child.index or not _is_noun_part(node, position):
            continue
        if runs and all(link.label in _LINKS + _links_inside(node) for link in children[runs[-1][1] : position]):
            runs[-1] = (runs[-1][0], position + 1)
        else:
            runs.append((position, position + 1))
    return [
        (start, end)
        for start, end in runs
        if any(part.label in NOUN_WORDS | {"NML"} for part in children[start:end]) and not _is_governor(node, start)
    ]


def _is_noun_part(node: Node, position: int) -> bool:
    child, following = node.children[position], node.children[position + 1 : position + 2]
    if child.label in PARTICIPLES | {"ADJP"}:  # "the infiltrating cells", but not "printed 1990"
        is_between = position > 0 and node.children[position - 1].label in NOUN_PARTS - NOUN_WORDS
        return (is_between or child.label == "ADJP") and any(part.label in NOUNS for part in following)
    return child.label in NOUN_PARTS


def _links_inside(node: Node) -> tuple[str, ...]:
    """A formula has brackets among its words."""
    return ("LRB", "RRB") if "FRM" in node.tags else ()


def _is_governor(node: Node, position: int) -> bool:
    """Whether the word has the place of the phrase's head, whatever its tag: the "plus" of "plus tax"."""
    if (
        position > 0
        and f"{node.children[position - 1].spelling} {node.children[position].spelling}" in words.PURPOSE_SUBORDINATORS
    ):
        return True
    return node.label in ("PP", "SBAR") and position == 0 and not node.child(*PREPOSITIONS)


def _is_sign(word: Node) -> bool:
    """A symbol, a foreign tag such as "etc." or a broken word, none of which is an argument."""
    return word.label in ("SYM", "FW", "XX") or word.role == PUNCTUATION


def _join_governors(node: Node, phrase: Node) -> None:
    """A loose preposition before a new noun phrase takes it, and in a fragment a loose verb takes either."""
    position = node.children.index(phrase)
    if position > 0 and node.children[position - 1].label in PREPOSITIONS and node.label not in ("PP", "SBAR"):
        position -= 1
        node.group(position, position + 2, "PP")
    if position > 0 and node.children[position - 1].label in VERBS and node.label in _FRAGMENTS:
        node.group(position - 1, position + 1, "VP")


@rule(within={"VP", "S", "FRAG", "RRC"}, having=ADJECTIVES)
def group_loose_adjective(node: Node, work: Work) -> None:
    """A loose adjective makes a phrase with the adverbs before it.

    (VP are very talented)  =>  (VP are (ADJP very talented))
    """
    for word in node.children[:]:
        if word.label in ADJECTIVES and word.word and not word.role and len(node.content()) > 1:
            start = end = node.children.index(word)
            while start > 0 and node.children[start - 1].label in ADVERBS:
                if node.children[start - 1].spelling in words.NEGATORS:
                    break
                start -= 1
            node.group(start, end + 1, "ADJP")


@rule(within={"VP", "ADJP", "FRAG", "RRC", "S"}, having=PREPOSITIONS, followed_by={"NP", "VP", "S"})
def group_loose_preposition(node: Node, work: Work) -> None:
    """A loose preposition or "to" takes the phrase after it.

    (VP live up to (NP it))  =>  (VP live up (PP to (NP it)))
    (VP want to (VP row))  =>  (VP want (S (VP to (VP row))))
    """
    for preposition, complement in node.pairs():
        position = node.children.index(preposition) if preposition in node.children else 0
        has_governor = any(child.label in _GOVERNORS for child in node.children[:position])
        if preposition.label not in PREPOSITIONS or not has_governor or complement.null:
            continue
        if complement.label == "NP" and "SBJ" not in complement.tags:
            node.group(position, position + 2, "PP")
        elif complement.label == "S" and preposition.label == "IN":
            node.group(position, position + 2, "SBAR")
        elif complement.label == "VP" and preposition.label == "TO" and not node.is_list():
            node.group(position, position + 2, "VP")
            node.group(position, position + 1, "S")


@rule(
    within=CLAUSES | {"FRAG"}, having={"NNP", "NN", "JJ", "NP", "X"}, only_if=lambda labels: labels[:2] != ("NP", "VP")
)
def read_interjection(node: Node, work: Work) -> None:
    """An interjection that is tagged as a noun is no argument.

    (S (NP (NN yeah)) (S it sank))  =>  (S (INTJ yeah) (S it sank))
    """
    for position, child in enumerate(node.children):
        word = child.children[0] if len(child.children) == 1 else child
        if word.spelling in words.INTERJECTIONS and word.label in NOUNS | {"JJ", "UH"} and not child.tags:
            word.label = "UH"
            node.children[position] = Node("INTJ", [word])


@rule(within={"S"}, having={"S"}, followed_by={"S", ","})
def read_clause_of_an_adverb(node: Node, work: Work) -> None:
    """A lone adverb or interjection before a clause is no clause itself.

    (S (S (RB well)) (S (NP it) (VP sank)))  =>  (S (INTJ (RB well)) (S (NP it) (VP sank)))
    """
    first = node.children[0]
    if first.label == "S" and not first.tags and [word.label for word in first.children] in (["RB"], ["UH"]):
        first.label = "INTJ"


@rule(within={"ADVP"}, having={"DT", "JJ"}, followed_by=NOUNS)
def read_loose_time(node: Node, work: Work) -> None:
    """An adverb phrase that ends in a time is a noun phrase.

    (ADVP-TMP (RBR earlier) this week)  =>  (NP-TMP (RBR earlier) this week)
    """
    if all(child.word for child in node.children) and word_is(node.children[-1].spelling, "time nouns"):
        if not node.child(*PREPOSITIONS):
            node.label = "NP"
            node.tag("TMP")


@rule(within={"VP"}, having={"QP"})
def give_number_a_phrase(node: Node, work: Work) -> None:
    """A quantifier phrase after a verb is a noun phrase.

    (VP is (QP nearly 10))  =>  (VP is (NP (QP nearly 10)))
    """
    for position, child in enumerate(node.children):
        follows_verb = any(other.label in VERBS for other in node.children[:position])
        if child.label == "QP" and follows_verb and not child.null:
            node.group(position, position + 1, "NP").tags, child.tags = child.tags, frozenset()
