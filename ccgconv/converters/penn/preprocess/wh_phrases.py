"""The inside of wh-phrases. The wh-word heads the whole phrase, and takes the rest as arguments."""

from __future__ import annotations

from ccgconv.converters import words
from ccgconv.converters.penn import notes
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, HEAD, PUNCTUATION, Node, trace
from ccgconv.converters.penn.preprocess.nouns import noun_level
from ccgconv.converters.penn.work import Work
from ccgconv.core.penn_tags import POSTMODIFIERS, WH_PHRASES, WH_WORDS


def give_wh_word_its_arguments(node: Node, work: Work) -> None:
    """(WHNP whose old house)  =>  (WHNP whose (N old house)), and (WHADJP how old)  =>  (WHADJP how (ADJP old))"""
    children = node.children
    if len(children) == 1 or node.is_coordination():
        return
    wh = next((child for child in children if child.label in WH_WORDS or child.label in WH_PHRASES), None)
    if wh is None or wh.label == "WHPP" or wh.null:
        return
    wh.role = HEAD
    start = children.index(wh) + 1
    rest = children[start:]
    end = max((index for index, part in enumerate(rest) if part.role != PUNCTUATION and not part.null), default=-1) + 1
    heads = [index for index, part in enumerate(rest[:end]) if not part.role and _can_head_noun(part)]
    if wh.label == "WRB" and wh.spelling in words.DEGREE_WH_WORDS and end:
        is_degree_of_noun = node.label == "WHNP" and len(heads) > 1
        node.group(start, start + (1 if is_degree_of_noun else end), "ADJP", COMPLEMENT)
        if not is_degree_of_noun:
            return
        start, end, heads = start + 1, end - 1, [index - 1 for index in heads[1:]]
    if heads and node.label == "WHNP":
        noun = noun_level(children[start : start + end], heads[-1], work)
        children[start : start + end] = [noun.playing(COMPLEMENT)]
    elif end and wh.children and wh.children[-1].role == COMPLEMENT:
        # "what kind of tea": the phrase modifies "kind", not the clause.
        argument = wh.children[-1]
        parts = [argument.playing(HEAD), *(part.playing(part.role or ADJUNCT) for part in rest[:end])]
        wh.children[-1] = Node(argument.label, parts, COMPLEMENT)
        del children[start : start + end]


def _can_head_noun(part: Node) -> bool:
    """Not the "else" of "what else". A noun phrase can: (WHNP which (NP old house))."""
    return part.label == "NP" or (part.label not in POSTMODIFIERS and part.label != "RB")


def pied_pipe(wh: Node, work: Work) -> None:
    """The wh-word takes what comes before it, which has a gap in the wh-word's place.

    (WHNP (NP some) (WHPP of which))  =>  (WHNP (NP (NP some) (PP of _)) which)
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
