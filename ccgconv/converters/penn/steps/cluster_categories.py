r"""Raises and composes the members of verbless conjuncts.

In "gave Kim tea and Lee coffee", each member is raised over what the verb still lacks, and they compose:

    Lee  ((S\NP)/NP)\(((S\NP)/NP)/NP)    coffee  (S\NP)\((S\NP)/NP)    =>    (S\NP)\(((S\NP)/NP)/NP)

In gapping, a subject joins in by forward crossed composition: "Lee coffee" is `S\((S\NP)/NP)`.
"""

from __future__ import annotations

from ccgconv.converters.penn import notes
from ccgconv.converters.penn.node import COMPLEMENT, HEAD, Node
from ccgconv.converters.penn.own_category import own_category
from ccgconv.converters.penn.work import Work
from ccgconv.core.categories.category import FORWARD, NP, VERB_PHRASE, Category, Functor, S, backward, forward
from ccgconv.core.categories.modifiers import featureless, modifier
from ccgconv.core.rules.combinators import raise_backward, raise_forward


def _sides(cluster: Node) -> tuple[list[Node], list[Node]]:
    """The members up to the subject, if there is one, and those that follow the missing verb."""
    subject = cluster.tagged("SBJ")
    split = cluster.children.index(subject) + 1 if subject else 0
    return cluster.children[:split], cluster.children[split:]


def verb_category(cluster: Node, phrase: Category) -> Category:
    """The category of the verb that makes `phrase` with the members that follow it."""
    for member in reversed(_sides(cluster)[1]):
        if member.role == COMPLEMENT:
            phrase = forward(phrase, own_category(member))
    return phrase


def cluster_category(cluster: Node, phrase: Category) -> Category:
    """The category of a cluster that makes `phrase` with its verb."""
    before, after = _sides(cluster)
    if before and not after:
        return raise_forward(NP, S)
    over = VERB_PHRASE if notes.GAPPED in cluster.tags else featureless(phrase)
    return backward(S if before else over, verb_category(cluster, over))


def member_categories(cluster: Node, category: Category) -> list[Category]:
    """The category of each member, before any is raised. An adjunct looks right if a complement follows it."""
    before, after = _sides(cluster)
    categories = [NP if "SBJ" in member.tags else modifier(S, FORWARD) for member in before]
    phrase = _phrase_of(cluster, category)
    for position, member in enumerate(after):
        if member.role == COMPLEMENT:
            categories.append(own_category(member))
        elif any(later.role == COMPLEMENT for later in after[position:]):
            categories.append(forward(phrase, phrase))
        else:
            categories.append(backward(phrase, phrase))
    return categories


def _phrase_of(cluster: Node, category: Category) -> Category:
    """What the missing verb makes with the members that follow it."""
    assert isinstance(category, Functor)
    return VERB_PHRASE if notes.GAPPED in cluster.tags else category.result


def build_clusters(work: Work) -> None:
    """Turn each flat cluster into a binary tree of compositions, from the right."""
    for cluster in work.clusters:
        before, after = _sides(cluster)
        phrase = verb = _phrase_of(cluster, cluster.category)
        tree = None
        for member in reversed(after):
            if member.role == COMPLEMENT:
                argument = own_category(member)
                member, verb = _raised(member, raise_backward(argument, verb)), forward(verb, argument)
            tree = _composed(member, tree, backward(phrase, verb)) if tree else member
        for member in reversed(before):
            if "SBJ" in member.tags:
                member = _raised(member, raise_forward(NP, S))
            tree = _composed(member, tree, cluster.category) if tree else member
        assert tree
        cluster.children = [tree.playing(HEAD)]


def _raised(member: Node, category: Category) -> Node:
    raised = Node("CLUSTER", [member.playing(HEAD)])
    raised.category, raised.changed_to = member.changed_to or member.category, category
    return raised


def _composed(left: Node, right: Node, category: Category) -> Node:
    node = Node("CLUSTER", [left.playing(HEAD), right.playing(COMPLEMENT)])
    node.category = category
    return node
