"""Phrases: a binary tree whose categories are still open. Each kind of phrase knows how to derive itself.

A phrase is built from its head out, and knows what it is. Categories then flow from the root down, as they do for a
Penn tree: each phrase is told what it must be, and works out what its parts must be. A gap does not show in those
categories. It is an extra argument on the way back up, which composition passes on until it is filled.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import NamedTuple

from ccgconv.converters.universal.phrases.gaps import OPPOSITE, combined, joined_gaps, raised, with_gaps_of
from ccgconv.converters.universal.phrases.links import INNERMOST, Link, indexed, passing_head_on
from ccgconv.converters.universal.word import Word
from ccgconv.converters.universal.work import BlockedGapError
from ccgconv.core.categories.category import (
    BACKWARD,
    FORWARD,
    NP_DETERMINER,
    Atom,
    Category,
    Functor,
    N,
    Reach,
    S,
    forward,
    matches,
    spine,
    with_conj,
    with_target,
)
from ccgconv.core.categories.coindexation import coindex, with_unwritten_links
from ccgconv.core.categories.modifiers import featureless, modifier
from ccgconv.core.derivation import Derivation, Leaf, Step, as_token


class Control(NamedTuple):
    """Who stands for the noun phrase that an argument lacks."""

    word: Word | None
    reach: Reach = Reach.BOUNDED
    otherwise: int = INNERMOST
    """The source of the link if the head does not take that word."""


@dataclass(slots=True)
class Slot:
    """An argument that a word takes further up."""

    number: int
    word: Word | None
    control: Control | None


Frame = tuple[Slot, ...]


class Phrase(ABC):
    __slots__ = ("adapts", "category", "gaps")

    category: Category
    """What it is, without its gaps."""
    adapts: bool
    """Whether its head word can take a modifier's category instead, as an adverb or a preposition can."""
    gaps: tuple[Word, ...]
    """From the innermost argument of its category out."""

    @abstractmethod
    def derive(self, category: Category, frame: Frame = ()) -> Derivation:
        """Its derivation as `category`, which then has one more argument for each gap."""


class Lexical(Phrase):
    __slots__ = ("tag", "word")

    def __init__(self, word: Word, tag: str, category: Category, adapts: bool) -> None:
        self.word, self.tag, self.category, self.adapts, self.gaps = word, tag, category, adapts, ()

    def derive(self, category: Category, frame: Frame = ()) -> Derivation:
        text = as_token(self.word.token.word)
        if isinstance(category, Atom):
            return Leaf(category, text, self.tag, self.tag, category.text)
        written = coindex(category) if category.is_modifier else coindex(category, text)
        if frame and (links := [_link(slot, slot.control, frame) for slot in frame if slot.control]):
            has_links_of_its_own = with_unwritten_links(written) is not coindex(category)
            written = written if has_links_of_its_own else indexed(category, tuple(links))
        if self.word.passes_head_on:
            written = passing_head_on(written)
        return Leaf(category, text, self.tag, self.tag, written.text)


def _link(slot: Slot, control: Control, frame: Frame) -> Link:
    sources = (other.number for other in frame if control.word and other.word is control.word)
    return Link(slot.number, next(sources, control.otherwise), control.reach)


class Taking(Phrase):
    """A head with an argument on the side of `slash`. The argument keeps the gap that it `binds` in its category."""

    __slots__ = ("argument", "control", "head", "passed", "slash", "word")

    def __init__(
        self,
        head: Phrase,
        slash: str,
        argument: Phrase,
        *,
        category: Category | None = None,
        adapts: bool | None = None,
        word: Word | None = None,
        control: Control | None = None,
        binds: Word | None = None,
    ) -> None:
        self.head, self.slash, self.argument, self.word, self.control = head, slash, argument, word, control
        self.category = category or head.category
        self.adapts = head.adapts if adapts is None else adapts
        passing = argument.gaps
        if binds:
            if passing[:1] != (binds,):
                raise BlockedGapError(binds)
            passing = passing[1:]
        self.passed = len(passing)
        self.gaps = joined_gaps(head.gaps, passing)

    def derive(self, category: Category, frame: Frame = ()) -> Derivation:
        wanted = self.argument.category
        argument = self.argument.derive(wanted)
        if self.argument.gaps:
            wanted = spine(argument.category)[-self.passed].result if self.passed else argument.category
        slot = Slot(len(spine(category)) + 1, self.word, self.control)
        head = self.head.derive(Functor(category, self.slash, wanted), (*frame, slot))
        return combined(category, head, self.slash, argument, len(self.head.gaps), self.passed, functor_heads=True)


class Lacking(Phrase):
    """A head whose argument is a gap."""

    __slots__ = ("control", "head", "slash", "wanted", "word")

    def __init__(
        self, head: Phrase, slash: str, wanted: Category, word: Word, category: Category, control: Control | None
    ) -> None:
        assert word.gap
        self.head, self.slash, self.wanted, self.word, self.control = head, slash, wanted, word, control
        self.category, self.adapts, self.gaps = category, head.adapts, (word.gap, *head.gaps)

    def derive(self, category: Category, frame: Frame = ()) -> Derivation:
        slot = Slot(len(spine(category)) + 1, self.word, self.control)
        return self.head.derive(Functor(category, self.slash, self.wanted), (*frame, slot))


class Governed(Phrase):
    r"""An auxiliary of this `form`, which composes with the finite one on the side of `slash`.

    byl (S[pt]\NP)/(S[pss]\NP)    jsem (S[dcl]\NP)\(S[pt]\NP)    =>    (S[dcl]\NP)/(S[pss]\NP)
    """

    __slots__ = ("finite", "form", "head", "slash")

    def __init__(self, head: Phrase, slash: str, finite: Phrase, form: Atom) -> None:
        if gaps := head.gaps + finite.gaps:
            raise BlockedGapError(gaps[0])
        self.head, self.slash, self.finite, self.form = head, slash, finite, form
        self.category, self.adapts, self.gaps = head.category, head.adapts, ()

    def derive(self, category: Category, frame: Frame = ()) -> Derivation:
        assert isinstance(category, Functor)
        head = self.head.derive(with_target(category, self.form), frame)
        phrase, facing = category.result, OPPOSITE[self.slash]
        slot = Slot(len(spine(phrase)) + 1, None, Control(None))
        finite = self.finite.derive(Functor(phrase, facing, with_target(phrase, self.form)), (slot,))
        return combined(phrase, finite, facing, head, 0, 1, functor_heads=True)


class Modified(Phrase):
    """A head with an adjunct or a determiner on the side of `slash`. `functor` is its category, if that is fixed."""

    __slots__ = ("adjunct", "functor", "head", "slash")

    def __init__(
        self,
        head: Phrase,
        slash: str,
        adjunct: Phrase,
        functor: Functor | None = None,
        category: Category | None = None,
    ) -> None:
        self.head, self.slash, self.adjunct, self.functor = head, slash, adjunct, functor
        self.category, self.adapts = category or head.category, head.adapts
        self.gaps = joined_gaps(head.gaps, adjunct.gaps)

    def derive(self, category: Category, frame: Frame = ()) -> Derivation:
        head = self.head.derive(self.head.category if self.functor is NP_DETERMINER else category, frame)
        facing, passed = OPPOSITE[self.slash], len(self.adjunct.gaps)
        if self.functor is NP_DETERMINER and category.is_modifier:
            functor: Category = forward(category, N)
        elif self.functor and (self.functor is NP_DETERMINER or category.target.name == "S"):
            functor = self.functor
        elif passed or category is NP_DETERMINER:
            # Composition would be needed twice over, or would give the adjunct to the determiner's noun.
            functor = Functor(featureless(category), facing, featureless(category))
        else:
            functor = modifier(category, facing)
        adjunct = self.adjunct.derive(functor)
        return combined(category, adjunct, facing, head, passed, len(self.head.gaps), functor_heads=False)


class AwaitingModifier(Phrase):
    r"""A head that is raised over a modifier or a determiner which stands elsewhere: `NP => NP/(NP\NP)`."""

    __slots__ = ("head", "slash")

    def __init__(self, head: Phrase, slash: str, gap: Word, category: Category | None = None) -> None:
        if head.gaps:
            raise BlockedGapError(gap)
        self.head, self.slash = head, slash
        self.category, self.adapts, self.gaps = category or head.category, head.adapts, (gap,)

    def derive(self, category: Category, frame: Frame = ()) -> Derivation:
        if self.category is not self.head.category:  # it awaits its determiner
            return raised(self.head.derive(self.head.category, frame), NP_DETERMINER.result, self.slash)
        head = self.head.derive(category, frame)
        over = featureless(category)
        return Step(Functor(over, self.slash, Functor(over, OPPOSITE[self.slash], over)), (head,), 0)


class Filled(Phrase):
    """A phrase with the filler of its outermost gap on the side of `slash`."""

    __slots__ = ("filler", "head", "slash")

    def __init__(self, head: Phrase, slash: str, filler: Phrase, gap: Word) -> None:
        if filler.gaps:
            raise BlockedGapError(filler.gaps[0])
        if head.gaps[-1:] != (gap,):
            raise BlockedGapError(gap)
        self.head, self.slash, self.filler = head, slash, filler
        self.category, self.adapts, self.gaps = head.category, head.adapts, head.gaps[:-1]

    def derive(self, category: Category, frame: Frame = ()) -> Derivation:
        head = self.head.derive(category, frame)
        wanting = head.category
        assert isinstance(wanting, Functor)
        filler = self.filler.derive(wanting.argument)
        if wanting.slash != self.slash:  # "this boat , Mira built _"
            if self.gaps or not matches(category, S):
                raise BlockedGapError(self.head.gaps[-1])
            filler = Step(forward(S, forward(S, filler.category)), (filler,), 0)
        result = wanting.result if self.gaps else category
        return Step(result, (head, filler), 0) if self.slash == FORWARD else Step(result, (filler, head), 1)


class Changed(Phrase):
    """A phrase under a unary rule. With no `category`, it becomes whatever modifier is wanted."""

    __slots__ = ("child",)

    def __init__(self, child: Phrase, category: Category | None = None, binds: Word | None = None) -> None:
        if stuck := [gap for gap in child.gaps if gap is not binds]:
            raise BlockedGapError(stuck[0])
        if binds and not child.gaps:
            raise BlockedGapError(binds)
        self.child, self.category, self.adapts, self.gaps = child, category or child.category, category is None, ()

    def derive(self, category: Category, frame: Frame = ()) -> Derivation:
        if self.child.category is N and category.is_modifier and not self.adapts:
            return self.child.derive(category, frame)  # it is `Adapted`
        made = self.category if category is S else category  # the rule for a dropped subject names its feature
        return Step(made, (self.child.derive(self.child.category),), 0)


class Renamed(Phrase):
    """A phrase whose head has `category` from the start, since no gap can pass the unary rule that would give it."""

    __slots__ = ("child",)

    def __init__(self, child: Phrase, category: Category) -> None:
        self.child, self.category, self.adapts, self.gaps = child, category, False, child.gaps

    def derive(self, category: Category, frame: Frame = ()) -> Derivation:
        return self.child.derive(category, frame)


class Adapted(Phrase):
    """A noun phrase whose head word or determiner takes a modifier's category."""

    __slots__ = ("child",)

    def __init__(self, child: Phrase) -> None:
        self.child, self.category, self.adapts, self.gaps = child, child.category, True, child.gaps

    def derive(self, category: Category, frame: Frame = ()) -> Derivation:
        return self.child.derive(category, frame)


class Punctuated(Phrase):
    __slots__ = ("head", "mark", "slash")

    def __init__(self, head: Phrase, slash: str, mark: Phrase) -> None:
        self.head, self.slash, self.mark = head, slash, mark
        self.category, self.adapts, self.gaps = head.category, head.adapts, head.gaps

    def derive(self, category: Category, frame: Frame = ()) -> Derivation:
        head, mark = self.head.derive(category, frame), self.mark.derive(self.mark.category)
        return Step(head.category, (mark, head), 1) if self.slash == BACKWARD else Step(head.category, (head, mark), 0)


class Coordinated(Phrase):
    """A first conjunct and a later one. `links` are the conjunctions and commas between them, in word order."""

    __slots__ = ("first", "later", "links")

    def __init__(self, first: Phrase, links: list[Phrase], later: Phrase) -> None:
        if first.gaps != later.gaps:
            unshared = [gap for gap in (*first.gaps, *later.gaps) if gap not in first.gaps or gap not in later.gaps]
            raise BlockedGapError((unshared or first.gaps)[0])
        self.first, self.links, self.later = first, links, later
        self.category, self.adapts, self.gaps = first.category, first.adapts, first.gaps

    def derive(self, category: Category, frame: Frame = ()) -> Derivation:
        first = self.first.derive(category, frame)
        later = self._later_conjunct(category, frame)
        marked = with_conj(with_gaps_of(category, first.category, len(self.gaps)))
        if self.gaps and not matches(later.category, marked):
            if spine(later.category)[-1].slash != spine(marked)[-1].slash:
                raise BlockedGapError(self.gaps[-1])
        return Step(first.category, (first, self._linked(later, marked)), 0)

    def _later_conjunct(self, category: Category, frame: Frame) -> Derivation:
        own, first = self.later.category, self.first.category
        if own is first or (self.later.adapts and self.adapts):
            return self.later.derive(category, frame)
        if own.target.name == first.target.name == "S" and len(spine(own)) == len(spine(first)):
            return self.later.derive(with_target(category, own.target), frame)  # "is old and leaking"
        return self.later.derive(own)

    def _linked(self, conjunct: Derivation, marked: Category) -> Derivation:
        if not self.links:  # a suffix joins the two, or nothing does
            return Step(marked, (conjunct,), 0)
        for link in reversed(self.links):
            conjunct = Step(marked, (link.derive(link.category), conjunct), 1)
        return conjunct


class Gapped(Coordinated):
    """A clause and a conjunct that lacks its verb, which keeps its own category."""

    __slots__ = ()

    def derive(self, category: Category, frame: Frame = ()) -> Derivation:
        first, cluster = self.first.derive(category, frame), self.later.derive(self.later.category)
        return Step(first.category, (first, self._linked(cluster, with_conj(cluster.category))), 0)
