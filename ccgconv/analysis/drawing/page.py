"""The sentences of an HTML page. Each is text and data, which the page's scripts draw when it comes into view."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from html import escape
from typing import Any, NamedTuple

from ccgconv.analysis.constructions import constructions_in
from ccgconv.analysis.doubts import RecordedDoubt, doubts_in
from ccgconv.analysis.drawing.page_frame import as_script_data, page_head, page_tail
from ccgconv.analysis.drawing.terms import pieces_of, term_of
from ccgconv.analysis.scoring.facts import Facts, dependency_facts, leaf_facts
from ccgconv.core import codes
from ccgconv.core.attributes import SentenceAttributes
from ccgconv.core.categories.category import Reach
from ccgconv.core.dependencies.extraction import dependencies
from ccgconv.core.derivation import Derivation, Leaf, Sentence, leaves
from ccgconv.core.escapes import as_written
from ccgconv.core.links import Links
from ccgconv.core.printing import on_one_line, printable, without_controls
from ccgconv.core.rules.naming import UNLICENSED
from ccgconv.core.spans import rule_of, spans

TITLES = ("gold", "test")
"""What a page calls the two banks that it compares."""
_COLOURS = (
    '<p class="key">These sentences differ. <span class="gold differs">Only the {} bank has this</span>, and '
    '<span class="test differs">only the {} bank has this</span>.'
    " A box with such a border has a difference inside.</p>"
)

Analysis = dict[str, Any]
"""What `web/analysis.js` reads."""


class Section(NamedTuple):
    """`head` and `end` are HTML, and `data` is what the scripts draw between them."""

    head: str
    data: dict[str, Any]
    end: str = ""

    def as_html(self, more_data: Mapping[str, object] = {}, flags: Mapping[str, str] = {}) -> str:
        """The scripts can read `flags` without parsing the data."""
        attributes = "".join(f' data-{name}="{escape(value)}"' for name, value in flags.items())
        data = as_script_data({**self.data, **more_data})
        return f'<section{attributes}>{self.head}<script type="application/json">{data}</script>{self.end}</section>\n'


def draw_section(sentence: Sentence, kind: Links = "ccgbank", warnings: Sequence[str] = ()) -> Section:
    words = leaves(sentence.derivation)
    facts = leaf_facts(words) | dependency_facts(dependencies(sentence, kind))
    analysis = analysis_of(len(words), facts, sentence.derivation)
    if any(leaf.attributes.has_morphology for leaf in words):
        analysis["morphology"] = list(map(_morphology, words))
    if any(map(term_of, words)):
        nodes: list[Derivation] = [*words, *(span.step for span in spans(sentence.derivation))]
        analysis["terms"] = [pieces_of(term_of(node)) for node in nodes]
    spelt, categories = [leaf.word for leaf in words], [leaf.category.text for leaf in words]
    notes = [note for warning in warnings for note in _one_by_one(warning)]
    section = _section(sentence.id, spelt, [analysis], notes, _origin(sentence.id, sentence.attributes))
    phrases = (doubt.phrase(spelt, categories) for warning in warnings for doubt in _doubts(warning))
    section.data["doubts"] = [(phrase.start, phrase.stop) for phrase in phrases if phrase]
    section.data["constructions"] = constructions_in(sentence.derivation)
    return section


def _doubts(warning: str) -> list[RecordedDoubt]:
    code, _, message = warning.partition(": ")
    return doubts_in(message) if code == codes.DOUBTFUL_ANALYSIS else []


def _one_by_one(warning: str) -> list[str]:
    """One warning has all the doubts about a sentence. If it says more than those, it stays whole."""
    doubts = [f"{doubt.check}: {doubt.told}" for doubt in _doubts(warning)]
    code = f"{codes.DOUBTFUL_ANALYSIS}: "
    return [code + doubt for doubt in doubts] if code + "; ".join(doubts) == warning else [warning]


def draw_failure(id: str, reasons: Sequence[str]) -> str:
    """For a sentence of the source that the bank lacks."""
    return _section(id, [], [], [f"Not in the bank. {reason}" for reason in reasons]).as_html(flags={"state": "failed"})


def _morphology(leaf: Leaf) -> list[str]:
    word = leaf.attributes
    return [printable(text or "") for text in (word.lemma, word.upos, word.features)]


def _origin(id: str, source: SentenceAttributes) -> str:
    """The source's own ID and text."""
    parts = {"sent-id": source.sent_id if source.sent_id != id else None, "text": source.text}
    shown = [f'<bdi class="{name}">{escape(on_one_line(text))}</bdi>' for name, text in parts.items() if text]
    return f'<p class="source">{" ".join(shown)}</p>' if shown else ""


def draw_comparison(
    id: str, words: Sequence[str], analyses: dict[str, Analysis], differences: Sequence[str], titles: Sequence[str]
) -> str:
    """`analyses` has those of `gold` and `test` that can be drawn, and `differences` says the same in words."""
    named = [{"name": name, "title": titles[TITLES.index(name)], **analysis} for name, analysis in analyses.items()]
    warnings = [f"The {titles[1]} bank has no analysis of this sentence."] if len(named) == 1 else []
    listing = _listing("The differences as text", "\n".join(differences), is_open=not named)
    return _section(id, words, named, warnings)._replace(end="" if warnings else listing).as_html()


def comparison_page(sections: Sequence[str], figures: str, titles: Sequence[str] = TITLES) -> str:
    introduction = _COLOURS.format(*titles) + _listing("The figures", figures, is_open=not sections)
    return page_head("{} and {} compared".format(*titles).capitalize(), introduction) + "".join(sections) + page_tail()


def analysis_of(length: int, facts: Facts, derivation: Derivation | None) -> Analysis:
    """Of a sentence with `length` words. Whatever the facts lack is left empty."""

    def by_word(measure: str) -> list[str]:
        found = {at: label for at, label in facts.get(measure, ())}  # noqa: C416 (`dict` cannot type these tuples)
        return [printable(found.get(at, "")) for at in range(length)]

    links = [
        (functor, argument, str(slot), reach, printable(category.text))
        for argument, functor, category, slot, reach in facts.get("marked", ())
    ]
    links += [(head, at, printable(label), Reach.LOCAL, "") for at, head, label in facts.get("labelled_arcs", ())]
    steps = [
        (start, end, rule.value if (rule := rule_of(step)) else UNLICENSED, printable(step.category.text))
        for step, start, end, *_ in (spans(derivation) if derivation else ())
    ]
    return {
        "tags": by_word("tags"),
        "categories": by_word("supertags"),
        "steps": steps,
        "links": sorted(link for link in links if 0 <= link[0] < length and 0 <= link[1] < length),
    }


def _section(
    id: str, words: Sequence[str], analyses: list[Analysis], warnings: Sequence[str], origin: str = ""
) -> Section:
    shown = [printable(as_written(word)) for word in words]
    notes = "".join(f'<p class="warning">{escape(printable(warning))}</p>' for warning in warnings)
    head = f'<h2>{escape(printable(id))}</h2><p dir="auto">{escape(" ".join(shown))}</p>{origin}{notes}'
    return Section(head, {"words": shown, "analyses": analyses})


def _listing(title: str, text: str, is_open: bool) -> str:
    opening = "<details open>" if is_open else "<details>"
    return f"{opening}<summary>{title}</summary><pre>{escape(without_controls(text))}</pre></details>"
