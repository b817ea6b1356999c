"""Turns arcs round wherever CCG makes a function word the functor. The treebank's heads are kept beside them."""

from __future__ import annotations

from itertools import dropwhile, pairwise, takewhile

from ccgconv.converters.arcs.punctuation import punctuation_category
from ccgconv.converters.arcs.working_tree import ADJUNCT, CONJUNCT, PUNCTUATION
from ccgconv.converters.dep2ccg.node import ARGUMENT, Node
from ccgconv.converters.dep2ccg.scheme import Scheme
from ccgconv.core.categories.category import Atom


def restructure(nodes: list[Node], scheme: Scheme) -> None:
    """From the root down, since what a marker does depends on the role of its phrase."""
    heads = sorted((node for node in nodes if node.dependants), key=lambda node: node.depth)
    for node in reversed(heads):
        if len(conjuncts := node.dependants_of("conjuncts of a conjunction")) > 1:
            node.atom = conjuncts[0].atom
            _postposition_of_all(node, conjuncts)
        elif conjuncts:
            _paired_connective(node, conjuncts[0])
        elif later := node.dependants_of("conjuncts of the first"):
            _postposition_of_all(node, [node, *later])
    for node in heads:
        if "conjuncts of the first" in node.classes:
            _conjunction_of_later_conjunct(node)
        _conjunction_as_head(node, nodes)
        head = _copula(node, scheme) or node
        if not _modifies(head) or _takes_clause(node):
            continue
        if not ("relative clauses" in node.classes and _relative_word(head, scheme)):
            _marker(head)


def _postposition_of_all(head: Node, conjuncts: list[Node]) -> None:
    """A postposition that only the last conjunct has takes the whole coordination.

    ghar aur [dukAna mein]    =>    [ghar aur dukAna] mein
    """
    *others, last = conjuncts
    markers = [marker for marker in last.dependants_of("postpositions") if marker.position > last.position]
    if markers and head.position < last.position and not any(other.dependants_of("markers") for other in others):
        for word in [markers[0], *last.beyond(markers[0])]:
            word.attach(head)


def _paired_connective(connective: Node, clause: Node) -> None:
    """The second of a pair modifies its clause, so that the first can do so too and crosses nothing.

    agara (VGF/VGF)/VGF vaha Ae , wo VGF/VGF hama caleM
    """
    earlier = [word for word in clause.dependants if word.role == ADJUNCT and word.position < connective.position]
    is_paired = any(len(word.dependants_of("conjuncts of a conjunction")) == 1 for word in earlier)
    if is_paired and connective.position < clause.position:
        others = [word for word in connective.dependants if word is not clause]
        clause.promote(ADJUNCT)
        for word in others:
            word.attach(clause)


def _shared_subject(conjunction: Node, verbs: list[Node]) -> None:
    r"""The conjunction joins verb phrases, and the whole takes the subject.

    ravi AyA Ora soyA    =>    AyA and soyA VGF\NP, Ora ((VGF\NP)\(VGF\NP))/(VGF\NP)
    """
    first = verbs[0]
    subjects = [subject for node in (conjunction, *verbs) for subject in node.dependants_of("subjects")]
    if len(subjects) != 1 or conjunction.role != ARGUMENT or not all(verb.is_verb for verb in verbs):
        return
    subject = subjects[0]
    if subject.head not in (conjunction, first) or subject.position > first.position:
        return
    outside = first.beyond(subject) if subject.head is first else []
    rivals = [word for word in (*outside, *conjunction.dependants) if word is not subject and word not in verbs]
    if any(word.role == ARGUMENT for word in rivals):
        return
    for word in (subject, *outside):
        word.attach(conjunction)
    for verb in verbs:
        verb.lacks = subject.atom


def _modifies(node: Node) -> bool:
    """Whether the phrase needs a modifier's category, as an adjunct or as a conjunct of one."""
    while node.role == CONJUNCT and node.head:
        node = node.head.head if node.head.is_coordinator and node.head.head else node.head
    return node.role == ADJUNCT


def _takes_clause(node: Node) -> bool:
    """A relative word keeps the category that it has been given, and its marker modifies it."""
    return node.governor in node.dependants


def _marker(node: Node) -> None:
    """The marker of an adjunct carries the modifier's category, so that the noun stays NP.

    ghar <- mein    =>    mein (VGF/VGF)\\NP takes ghar NP
    """
    markers = [marker for marker in node.dependants_of("markers") if marker.role == ADJUNCT]
    if not markers:
        return
    marker = max(markers, key=lambda marker: abs(marker.position - node.position))
    outside = node.beyond(marker) + _closing_marks(node)
    marker.promote()
    # Particles, punctuation and later conjuncts go with the whole phrase. Other phrases stay with the noun.
    for other in outside:
        is_particle = other.role != ARGUMENT and not other.dependants and other.role != CONJUNCT
        if is_particle or "conjuncts of the first" in other.classes:
            other.attach(marker)


def _is_mark(node: Node, *atoms: str) -> bool:
    return node.role == PUNCTUATION and punctuation_category(node.token.word).name in atoms


def _closing_marks(node: Node) -> list[Node]:
    """A comma or full stop at the end of the phrase, and any marks after it."""
    marks = takewhile(lambda child: child.role == PUNCTUATION and child.position > node.position, node.dependants[::-1])
    return list(dropwhile(lambda mark: not _is_mark(mark, ".", ",", ";"), [*marks][::-1]))


def _conjunction_as_head(node: Node, nodes: list[Node]) -> None:
    """In a list, each comma joins what comes before it to the next conjunct, and the conjunction joins the last.

    A , B aur C    =>    aur takes ( , takes A and B ) and C
    """
    conjuncts = node.dependants_of("conjuncts of a conjunction")
    if len(conjuncts) < 2:
        return  # a subordinator, which takes its clause as any word takes an argument
    _shared_subject(node, conjuncts)
    for conjunct in conjuncts:
        conjunct.role = CONJUNCT
    first = conjuncts[0]
    for left, right in pairwise(conjuncts):
        between = [] if left.position < node.position < right.position else nodes[left.position + 1 : right.position]
        commas = [mark for mark in between if _is_mark(mark, ",", ";")]
        comma = next((mark for mark in reversed(commas) if _is_at_edge(mark, left, right)), None)
        if comma:
            comma.attach(node, CONJUNCT)
            comma.atom, comma.governor, comma.is_list_comma = first.atom, node, True
            comma.lacks, comma.stands_for = first.lacks, node
            comma.depth = node.depth + 0.5  # below the conjunction, and above its conjuncts
            first.attach(comma)
            right.attach(comma)
        first = comma or right


def _is_at_edge(comma: Node, left: Node, right: Node) -> bool:
    """Whether the comma stands between the two phrases, and not inside one."""
    before = max(node.position for node in left.walk() if node is not comma)
    after = min(node.position for node in right.walk() if node is not comma)
    return before < comma.position < after


def _conjunction_of_later_conjunct(node: Node) -> None:
    r"""The conjunction, or a comma, takes the conjunct and makes a modifier of the first: (X\X)/X."""
    left = [child for child in node.dependants if child.position < node.position]
    links = [child for child in left if "conjunctions" in child.classes]
    links = links or [child for child in left[:1] if _is_mark(child, ",", ";")]
    if links and node.head:
        outside = node.beyond(links[0])
        links[0].promote(CONJUNCT)
        links[0].is_coordinator = True
        for other in outside:
            other.attach(links[0])


def _copula(node: Node, scheme: Scheme) -> Node | None:
    """The copula takes the predicate and the subject, and the clause's modifiers. Returns it, if there is one."""
    copula = next(iter(node.dependants_of("copulas")), None)
    if copula is None:
        return None
    moved = {*node.beyond(copula), *_closing_marks(node)}
    for child in node.dependants_of("clause level"):
        is_inside = (child.position - node.position) * (copula.position - child.position) > 0
        if child.role == ARGUMENT or not is_inside:
            moved |= {child, *node.beyond(child)}
    moved |= {conjunct for conjunct in node.dependants_of("conjuncts of the first") if _is_clause(conjunct, scheme)}
    moved |= {other for child in [*moved] for other in node.beyond(child)}
    copula.promote()
    copula.atom, node.atom = next((Atom(row[0]) for row in scheme.rows("clauses")), node.atom), scheme.atom(node.token)
    for child in sorted(moved - {copula}, key=lambda child: child.position):
        child.attach(copula)
    return copula


def _is_clause(node: Node, scheme: Scheme) -> bool:
    return bool(node.dependants_of("copulas")) or any(node.atom.name == row[0] for row in scheme.rows("clauses"))


def _relative_word(verb: Node, scheme: Scheme) -> bool:
    r"""The relative word takes the clause, less the argument that it stands for. Returns whether there is one.

    jo <- dUbI    =>    jo (NP\NP)/(VGF\NP) takes dUbI VGF\NP
    """
    for phrase in verb.dependants:
        if phrase.position > verb.position or phrase.role not in (ARGUMENT, ADJUNCT):
            continue
        word = _opening_relative_word(phrase, scheme)
        if word is None:
            continue
        outside, lacks = verb.beyond(phrase), phrase.atom if phrase.role == ARGUMENT else None
        while word.head is not verb:
            word.promote()  # "whose son": the word takes its noun first
        word.promote()
        verb.lacks = lacks
        for other in outside:
            if other.role == PUNCTUATION:
                other.attach(word)
        return True
    return False


def _opening_relative_word(phrase: Node, scheme: Scheme) -> Node | None:
    """The phrase's own word, or one at its start however deep: "whose son 's boat"."""
    while not scheme.is_relative(phrase.token):
        before = [
            child for child in phrase.dependants if child.position < phrase.position and child.role != PUNCTUATION
        ]
        if not before or "relative clauses" in before[0].classes or before[0].role == CONJUNCT:
            return None
        phrase = before[0]
    return phrase
