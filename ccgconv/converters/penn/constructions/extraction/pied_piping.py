"""A wh-word that brings its phrase along: "in which", "some of which"."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.labels import adverbial_tags
from ccgconv.converters.penn.node import COMPLEMENT, HEAD, Node, trace
from ccgconv.converters.penn.rules import rule
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import PREPOSITIONS, WH_PHRASES, WH_WORDS


@rule(within={"WHADVP", "WHNP"}, having=PREPOSITIONS, followed_by={"WHNP", "WDT", "WP"})
def relabel_pied_piping(node: Node, work: Work) -> None:
    """A wh-phrase that starts with a preposition is a WHPP.

    (WHADVP at (WHNP which))  =>  (WHPP at (WHNP which))
    """
    if node.children[0].label in PREPOSITIONS:
        if node.children[1].word:
            node.group(1, len(node.children), "WHNP")
        node.label = "WHPP"


@rule(within={"PP", "WHPP", "SBAR"}, having=PREPOSITIONS, followed_by={"SBAR", "WHNP"})
def join_pied_piped_preposition(node: Node, work: Work) -> None:
    """A preposition before a relative pronoun is inside the relative clause.

    (PP at (SBAR (WHNP which) (S it stops)))  =>  (SBAR (WHPP at (WHNP which)) (S it stops))
    """
    preposition, following = node.children[:2]
    if preposition.label not in PREPOSITIONS or following.null:
        return
    wh = following.children[0] if following.label == "SBAR" else following
    is_relative = " ".join(wh.words()).lower() in words.PIED_PIPERS and wh.label == "WHNP"
    if not is_relative or (following is wh and node.label != "SBAR"):
        return
    if any(adverbial_tags().isdisjoint(gap.tags) and gap.label == "NP" for gap in work.traces.get(wh.index, ())):
        return  # a question: "about which _ fell"
    if following is not wh:
        node.splice(following)
    work.silence(wh.index)
    node.group(0, 2, "WHPP")
    node.label = "SBAR"


@rule(within=WH_PHRASES)
def pied_pipe(wh: Node, work: Work) -> None:
    """The wh-word takes what comes before it, which has a gap in the wh-word's place.

    (WHNP (NP some) (WHPP of (WHNP which)))
    =>  (WHNP (NP/1:complement (NP some) (PP of (NP:complement *T*-1))) (WHNP:head which))
    """
    path = [wh]
    while not _starts_with_wh_word(path[-1]):
        below = [child for child in path[-1].children if any(part.label in WH_WORDS for part in child.walk())]
        if not below or below[0] is not path[-1].children[-1] or path[-1].is_coordination():
            return
        path.append(below[0])
    if len(path) == 1 or not any(part.label in ("WHPP", "PP") for part in path[:-1]):
        return
    inner, index = path.pop(), work.new_index()
    path[-1].children[-1] = work.add_trace(trace("NP", index, COMPLEMENT))
    path[0] = Node(wh.label, wh.children)
    for part in path:
        part.label = "PP" if part.label in ("WHPP", "PP") else "NP"
        first = part.children[0]
        if part.label == "NP" and first.word:
            first.role = ""
    piped = path[0].playing(COMPLEMENT)
    piped.binds = index
    if piped.label == "PP":
        piped.tag(notes.PIED_PIPED)
    wh.children = [piped, inner.playing(HEAD)]


def _starts_with_wh_word(node: Node) -> bool:
    first = next(part for part in node.walk() if part.word or part.null)
    return first.label in WH_WORDS or bool(first.null)
