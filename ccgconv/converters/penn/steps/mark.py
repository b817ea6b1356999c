"""Marks each child as the head, a complement or an adjunct, by the tables in `grammars/`."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

from ccgconv.converters.explained import cite_code, explained, quoted
from ccgconv.converters.penn.labels import phrase_label
from ccgconv.converters.penn.node import ADJUNCT, COMPLEMENT, HEAD, PUNCTUATION, Node, Role
from ccgconv.converters.penn.patterns import Patterns, applies_to
from ccgconv.converters.penn.shapes import Shapes
from ccgconv.converters.penn.work import Work
from ccgconv.core import codes
from ccgconv.core.errors import AnalysisError
from ccgconv.core.noun_heads import MARK, noun_head
from ccgconv.core.penn_tags import CLAUSES, NOMINALS, WH_PHRASES
from ccgconv.core.tables.files import Row
from ccgconv.core.tables.lookup import cite, rows, sections, watchers

_VERBAL = CLAUSES | {"VP", "FRAG"}


class _Marking(NamedTuple):
    roles: tuple[Role, ...]
    rows: tuple[Row | None, ...]
    """For each child, the line of a table that gave it its role, if one did."""


_markings = Shapes()


def mark_roles(work: Work) -> None:
    """Give every node a role. Roles that preprocessing has chosen stay."""
    phrases = [work.root.playing(HEAD)]
    for node in phrases:
        is_open = has_head = False
        for child in node.children:
            if child.children:
                phrases.append(child)
            if not child.role:
                is_open = True
            elif child.role == HEAD and has_head:
                child.role = ADJUNCT
                work.fall_back(child, "is a second head of its phrase, and is made a modifier")
            elif child.role == HEAD:
                has_head = True
        if is_open or not (has_head or node.word):
            _mark_head_and_complements(node)


def roles_in(label: str, children: list[Node]) -> tuple[Role, ...]:
    """The roles that the children would have in a phrase with this label."""
    return _marking(label, children).roles


@explained
def _mark_head_and_complements(node: Node) -> None:
    if node.label == "CLUSTER":
        return
    marking = _marking(node.label, node.children)
    if watchers:
        _cite_tables(node, marking)
    after_head = has_null = False
    roles = iter(marking.roles)
    for child in node.children:
        child.role = role = next(roles)
        if role == HEAD:
            after_head = True
        elif child.null:
            has_null = True
        elif role == ADJUNCT and (node.label in _VERBAL or (after_head and node.label in NOMINALS)):
            _mark_predicative(child)
    if has_null:
        node.children = [child for child in node.children if not child.null or _leaves_a_gap(child)]


def _cite_tables(node: Node, marking: _Marking) -> None:
    for child, role, row in zip(node.children, *marking, strict=True):
        phrase = quoted(child.words()) if child.words() else "the trace"
        if row:
            cite(row, f"{phrase} is {'the' if role == HEAD else 'an' if role == ADJUNCT else 'a'} {role}")
        elif role == ADJUNCT and not child.role:
            cite(sections("complement_rules.txt")["rules"].heading, f"no rule fits {phrase}, so it is an adjunct")
        if row and row.fields[1] == "noun":
            cite_code(noun_head, f"chooses {phrase} as the head")


def _mark_predicative(adjunct: Node) -> None:
    """An adjective phrase that follows its noun, or modifies a clause, is a predicate that changes type."""
    if adjunct.label == "PRN" and len(content := adjunct.content()) == 1:
        adjunct = content[0]
    if adjunct.label == "ADJP":
        adjunct.tag("PRD")


def _leaves_a_gap(null: Node) -> bool:
    """A missing adjunct does not show in any category, and a missing subject shows by itself."""
    return null.role == COMPLEMENT and bool(null.index) and "SBJ" not in null.tags and null.label not in WH_PHRASES


def _marking(label: str, children: list[Node]) -> _Marking:
    """The tables see no more of a child than its label, tags, role and kind of null element."""
    shape = _markings.empty.longer.get(label) or _markings.added(_markings.empty, label)
    for child in children:
        is_plain = not (child.tags or child.role or child.null)
        seen_by_tables = child.label if is_plain else (child.label, child.tags, child.role, child.null)
        shape = shape.longer.get(seen_by_tables) or _markings.added(shape, seen_by_tables)
    if shape.answer is None:
        shape.answer = _marking_by_tables(label, children)
    marking: _Marking = shape.answer
    return marking


def _marking_by_tables(label: str, children: list[Node]) -> _Marking:
    roles = [child.role for child in children]
    deciding: list[Row | None] = [None] * len(children)
    head, head_row = (roles.index(HEAD), None) if HEAD in roles else _find_head(label, children)
    roles[head], deciding[head] = HEAD, head_row
    kind = "phrase" if phrase_label(children[head].label).is_known else "word"
    for side, positions in (("left", range(head - 1, -1, -1)), ("right", range(head + 1, len(children)))):
        for verdict, patterns, row in _complement_rules(label, kind, side):
            for position in positions:
                if roles[position] or not patterns.match(children[position].label, children[position].tags):
                    continue
                if verdict == "adjunct":
                    roles[position], deciding[position] = ADJUNCT, row
                elif verdict == "complement" or all(roles[other] != COMPLEMENT for other in positions):
                    roles[position], deciding[position] = COMPLEMENT, row
    return _Marking(tuple(role or ADJUNCT for role in roles), tuple(deciding))


@cache
def _complement_rules(label: str, kind: str, side: str) -> list[tuple[str, Patterns, Row]]:
    rules = []
    for row in rows("complement_rules.txt", "rules"):
        phrases, head_kind, head_side, verdict, *children = row.fields
        if applies_to(phrases, label) and head_kind in ("any", kind) and head_side in ("any", side):
            rules.append((verdict, Patterns(children), row))
    return rules


@cache
def _head_rules(label: str) -> list[tuple[str, Patterns, Row]]:
    listed = [row for row in rows("head_rules.txt") if applies_to(row.fields[0], label)]
    return [(row.fields[1], Patterns(row.fields[2:]), row) for row in listed]


def _find_head(label: str, children: list[Node]) -> tuple[int, Row | None]:
    """The head's position, and the rule that has found it."""
    overt = [position for position, child in enumerate(children) if not child.null]
    if not overt:
        raise AnalysisError(codes.MISPLACED_TRACE, f"a {label} has nothing but traces")
    free = [position for position in overt if not children[position].role]
    for end, patterns, row in _head_rules(label):
        if end == "noun":
            labels = [child.label if position in free else MARK for position, child in enumerate(children)]
            if (head := noun_head(labels, is_modifier=label == "NML")) in free:
                return head, row
            continue
        for position in free if end == "first" else reversed(free):
            if patterns.match(children[position].label, children[position].tags):
                return position, row
    return next((position for position in overt if children[position].role != PUNCTUATION), overt[0]), None
