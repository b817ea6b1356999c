"""The grammatical relations of a derivation, by the rules of `grammars/relations.txt`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from typing import NamedTuple

from ccgconv.core.categories.category import CONJ, PP, Category, bare, is_atom, is_punctuation, spine
from ccgconv.core.dependencies.extraction import Dependency, dependencies
from ccgconv.core.derivation import Derivation, Leaf, Sentence, Step, leaves
from ccgconv.core.patterns import with_wildcards
from ccgconv.core.penn_tags import PREPOSITIONS, WH_WORDS
from ccgconv.core.relations import Relation, relation_from
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.spans import Span, rule_of, spans
from ccgconv.core.tables.lookup import rows, word_list

_TYPE_CHANGES = (Rule.TYPE_CHANGE, Rule.COMMA_TYPE_CHANGE, Rule.UNHAT)
_BALANCED = "bal"
_ENDS = ("dependant", "head")
_KINDS_OF_TEXT_ADJUNCT = {":": "colon", ";": "colon"}
_ABSORPTIONS = (Rule.LEFT_PUNCTUATION, Rule.RIGHT_PUNCTUATION)


class _Link(NamedTuple):
    """A relation between positions. `passive` has no dependant."""

    type: str
    head: int
    dependant: int | None
    detail: str


def relations(sentence: Sentence) -> list[Relation]:
    mapper = _Mapper(sentence)
    words = [leaf.word for leaf in mapper.words]
    links = sorted(mapper.links(), key=_order)
    return [
        Relation(type, words[head], "" if other is None else words[other], detail)
        for type, head, other, detail in links
    ]


def _order(link: _Link) -> tuple[int, int, str, str]:
    """By the dependant's position. Every field counts, since a set's own order changes from run to run."""
    position = link.head if link.dependant is None else link.dependant
    return position, link.head, link.type, link.detail


def _fits(pattern: str, category: Category) -> bool:
    return category.is_modifier if pattern == "MODIFIER" else bool(with_wildcards(pattern).fullmatch(category.text))


def _is_of_kind(leaf: Leaf, kind: str) -> bool:
    if kind.startswith("@"):
        return leaf.word.lower() in word_list("word_classes.txt", kind[1:])
    if kind == "MARK":
        return leaf.tag == "LRB" or leaf.original_tag in (":", ",", "HYPH") or leaf.word in (":", ";", "--")
    return kind in ("*", leaf.tag)


@cache
def _rules(heading: str) -> list[list[str]]:
    return [list(row.fields) for row in rows("relations.txt", heading)]


@cache
def _rows_for(category: Category, slot: int) -> list[list[str]]:
    part = spine(category)[slot - 1]
    return [row[2:] for row in _rules("dependencies") if _fits(row[0], part) and _fits(row[1], category)]


def _is_possessor(link: Dependency) -> bool:
    """In CCGrebank it fills a slot of its noun. The possessive ending has the relation."""
    is_noun = link.category.target.name == "N" and spine(link.category)[link.slot - 1].argument is PP
    return is_noun and link.argument < link.functor


class _Mapper:
    def __init__(self, sentence: Sentence) -> None:
        self.words, self.steps = leaves(sentence.derivation), spans(sentence.derivation)
        self._span_of = {id(span.step): span for span in self.steps}
        self.fillers: dict[tuple[int, int], list[int]] = defaultdict(list)
        for link in dependencies(sentence, "full").dependencies:
            if link.slot and not _is_possessor(
                link
            ):  # the type changes give these, with the category that decides their relation
                self.fillers[link.functor, link.slot].append(link.argument)
        self.stands_for: dict[int, list[int]] = {}
        """For a function word, the words that it passes relations on to."""

    def links(self) -> set[_Link]:
        found = [*self._with_bracketed_asides(self._from_dependencies()), *self._from_type_changes()]
        links = {resolved for link in found for resolved in self._past_function_words(link)}
        return self._with_coordination(links | set(self._passives()))

    def _passives(self) -> Iterator[_Link]:
        for position, leaf in enumerate(self.words):
            is_before_noun = leaf.tag == "VBN" and leaf.category.text == "N/N"
            if position not in self.stands_for and (is_before_noun or leaf.category.target.feature == "pss"):
                yield _Link("passive", position, None, "_")
            if is_before_noun:
                yield from (_Link("ncsubj", position, noun, "obj") for noun in self.fillers.get((position, 1), ()))

    def _with_bracketed_asides(self, links: Iterable[_Link]) -> Iterator[_Link]:
        asides = {
            (span.head, span.dependant)
            for span in self.steps
            if span.dependant is not None and self._stands_between(span, "LRB", "RRB")
        }
        for link in links:
            is_aside = link.type.endswith("mod") and (link.head, link.dependant) in asides
            yield link._replace(type="ta", detail=_BALANCED) if is_aside else link

    def _stands_between(self, span: Span, opener: str, closer: str) -> bool:
        """Whether marks with these tags enclose the step's dependant, at whatever height they are attached."""
        assert span.dependant is not None
        inner = self._span_of.get(id(span.step.children[0 if span.step.head else 1]))
        first, last = (inner.start, inner.end - 1) if inner else (span.dependant, span.dependant)
        while first < last and is_punctuation(self.words[first].category):
            first += 1
        while first < last and is_punctuation(self.words[last].category):
            last -= 1
        if first == 0 or last + 1 == len(self.words):
            return False
        return (self.words[first - 1].tag, self.words[last + 1].tag) == (opener, closer)

    def _from_dependencies(self) -> Iterator[_Link]:
        for (functor, slot), arguments in self.fillers.items():
            leaf = self.words[functor]
            rows = (row for kinds, *row in _rows_for(bare(leaf.category), slot) if self._is_one_of(kinds, functor))
            fields = next(rows, ["-"])
            if fields[0] == ">":
                self.stands_for[functor], fields = arguments, fields[1:]
            for argument in arguments if fields != ["-"] else ():
                for complement in self.fillers.get((functor, slot + 1), ()) if "c" in fields else [functor]:
                    yield self._link(fields, {"f": functor, "a": argument, "c": complement})

    def _is_one_of(self, kinds: str, position: int) -> bool:
        return any(_is_of_kind(self.words[position], kind) for kind in kinds.split(","))

    def _link(self, fields: list[str], roles: dict[str, int]) -> _Link:
        type, head, dependant, detail = relation_from(*fields)
        if detail in roles:
            word = self.words[roles[detail]].word
            detail = _KINDS_OF_TEXT_ADJUNCT.get(word, _BALANCED) if type == "ta" else word
        return _Link(type, roles[head], roles[dependant], detail)

    def _from_type_changes(self) -> Iterator[_Link]:
        for span in self.steps:
            step, _, _, head, dependant, _ = span
            if dependant is None or (own := _changed_category(step.children[0 if step.head else 1])) is None:
                continue
            fields = next((row[1:] for row in _rules("type changes") if _fits(row[0], own)), ["-"])
            if fields == ["-"]:
                continue
            if fields[0] != "ta" and (self._stands_between(span, ",", ",") or self._stands_between(span, "LRB", "RRB")):
                yield _Link("ta", head, dependant, _BALANCED)
            else:
                yield self._link(fields, {"f": dependant, "a": head})

    def _content_words(self, position: int, seen: frozenset[int] = frozenset()) -> list[int]:
        below = [at for at in self.stands_for.get(position, ()) if at not in seen]
        return [word for at in below for word in self._content_words(at, seen | {position})] or [position]

    def _past_function_words(self, link: _Link) -> Iterator[_Link]:
        """In "tried to row" it relates the two verbs, with "to" as the subtype; "has rowed" has "rowed" as its head."""
        assert link.dependant is not None
        marker, detail = self.words[link.dependant], link.detail
        if link.dependant in self.stands_for and detail == "_" and link.type[1:] in ("comp", "mod"):
            detail = marker.word.lower() if marker.tag in PREPOSITIONS else detail
        is_subject_of_auxiliary = link.type == "ncsubj" and link.head in self.stands_for
        for head in self._content_words(link.head):
            if is_subject_of_auxiliary and self.words[head].category.target.feature == "pss":
                detail = "obj"
            is_itself = link.type == "aux" or (marker.tag in WH_WORDS and not link.type.endswith("comp"))
            for dependant in [link.dependant] if is_itself else self._content_words(link.dependant):
                yield _Link(link.type, head, dependant, detail)

    def _with_coordination(self, found: set[_Link]) -> set[_Link]:
        """A conjunction takes each conjunct, and stands for them in any relation that they all have."""
        links = _LinksByWord(found)
        for conjunction, conjuncts in _Coordinations(self.steps).found:
            members = [word for at in conjuncts for word in self._content_words(at)]
            if conjunction is None:
                first, *others = members
                later = (link for other in others for link in links.at("dependant", other))
                links.remove([link for link in later if link._replace(dependant=first) in links.all])
                links.add(_Link("ta", first, other, _BALANCED) for other in others)
                continue
            for end in _ENDS:
                shared = links.shared(end, members)
                links.remove(_moved(link, end, member) for link in shared for member in members)
                links.add(_moved(link, end, conjunction) for link in shared)
            links.add(_Link("conj", conjunction, member, "_") for member in members)
            for member in conjuncts:
                self.stands_for[member] = [conjunction]
        return links.all


def _moved(link: _Link, end: str, word: int) -> _Link:
    return link._replace(head=word) if end == "head" else link._replace(dependant=word)


class _LinksByWord:
    """A set of links in which a coordination finds those of its conjuncts without a search."""

    def __init__(self, links: Iterable[_Link]) -> None:
        self.all: set[_Link] = set()
        self._by_end: dict[tuple[str, int | None], set[_Link]] = defaultdict(set)
        self.add(links)

    def at(self, end: str, word: int) -> set[_Link]:
        return self._by_end[end, word]

    def shared(self, end: str, words: list[int]) -> list[_Link]:
        """One of each relation that all the words have at this end."""
        fewest = min((self.at(end, word) for word in words), key=len)
        movable = (link for link in fewest if link.type not in ("conj", "passive"))
        return [link for link in movable if all(_moved(link, end, word) in self.all for word in words)]

    def add(self, links: Iterable[_Link]) -> None:
        for link in links:
            self.all.add(link)
            for end in _ENDS:
                self.at(end, getattr(link, end)).add(link)

    def remove(self, links: Iterable[_Link]) -> None:
        for link in links:
            self.all.discard(link)
            for end in _ENDS:
                self.at(end, getattr(link, end)).discard(link)


def _changed_category(node: Derivation) -> Category | None:
    """The category that a modifier had before a type change, if it is one."""
    while isinstance(node, Step) and node.category.is_modifier:
        rule = rule_of(node)
        inner = next((child for child in node.children if not is_punctuation(child.category)), None)
        if rule in _TYPE_CHANGES and inner:
            return bare(inner.category)
        if inner is None or rule not in _ABSORPTIONS:
            break
        node = inner
    return None


class _Coordinations:
    """`found` has each coordination, the inner ones first: its conjunction, or None for apposition, and its heads."""

    def __init__(self, steps: list[Span]) -> None:
        self.spans = {id(span.step): span for span in steps}
        self.found: list[tuple[int | None, list[int]]] = []
        lists = {id(span.step): self._parts(span) for span in steps if rule_of(span.step) is Rule.COORDINATION}
        inner = {id(rest) for _, _, rest in lists.values() if rest}
        for span in steps:
            if id(span.step) in lists and id(span.step) not in inner:
                conjunction, heads, rest = lists[id(span.step)]
                while rest:
                    conjunction, more, rest = lists[id(rest)]
                    heads[-1:] = more
                if conjunction is not None or is_atom(span.step.category, "NP"):
                    self.found.append((conjunction, heads))

    def _head(self, node: Derivation, start: int) -> int:
        return self.spans[id(node)].head if isinstance(node, Step) else start

    def _end(self, node: Derivation, start: int) -> int:
        return self.spans[id(node)].end if isinstance(node, Step) else start + 1

    def _parts(self, span: Span) -> tuple[int | None, list[int], Derivation | None]:
        """The conjunction, the two heads, and the rest of the list if only a comma parts them and more follows."""
        first, node = span.step.children
        start, conjunction = self._end(first, span.start), None
        while isinstance(node, Step) and node.category.marks.conj and len(node.children) == 2:
            left, right = node.children
            if left.category.marks.conj:
                node = left
                continue
            conjunction = self._head(left, start) if left.category is CONJ else conjunction
            start, node = self._end(left, start), right
        goes_on = conjunction is None and isinstance(node, Step) and rule_of(node) is Rule.COORDINATION
        return conjunction, [self._head(first, span.start), self._head(node, start)], node if goes_on else None
