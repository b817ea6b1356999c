"""The sentences of an HTML page. Each is text and data, which the page's scripts draw when it comes into view."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any

from ccgconv.analysis.drawing.page_frame import as_script_data, page_frame
from ccgconv.analysis.drawing.terms import pieces_of, term_of
from ccgconv.analysis.scoring.facts import Facts, dependency_facts, leaf_facts
from ccgconv.core.attributes import SentenceAttributes
from ccgconv.core.categories.category import Reach
from ccgconv.core.dependencies.extraction import dependencies
from ccgconv.core.derivation import Derivation, Leaf, Sentence, leaves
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


def draw_section(sentence: Sentence, kind: Links = "ccgbank", warnings: Sequence[str] = ()) -> str:
    words = leaves(sentence.derivation)
    facts = leaf_facts(words) | dependency_facts(dependencies(sentence, kind))
    analysis = analysis_of(len(words), facts, sentence.derivation)
    if any(leaf.attributes.has_morphology for leaf in words):
        analysis["morphology"] = list(map(_morphology, words))
    if any(map(term_of, words)):
        nodes: list[Derivation] = [*words, *(span.step for span in spans(sentence.derivation))]
        analysis["terms"] = [pieces_of(term_of(node)) for node in nodes]
    origin = _origin(sentence.id, sentence.attributes)
    return _section(sentence.id, [leaf.word for leaf in words], [analysis], warnings, origin=origin)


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
    return _section(id, words, named, warnings, "" if warnings else listing)


def comparison_page(sections: Sequence[str], figures: str, titles: Sequence[str] = TITLES) -> str:
    introduction = _COLOURS.format(*titles) + _listing("The figures", figures, is_open=not sections)
    head, tail = page_frame("{} and {} compared".format(*titles).capitalize(), introduction)
    return head + "".join(sections) + tail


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
    id: str, words: Sequence[str], analyses: list[Analysis], warnings: Sequence[str], end: str = "", origin: str = ""
) -> str:
    shown = list(map(printable, words))
    notes = "".join(f'<p class="warning">{escape(printable(warning))}</p>' for warning in warnings)
    return (
        f'<section><h2>{escape(printable(id))}</h2><p dir="auto">{escape(" ".join(shown))}</p>{origin}{notes}'
        f'<script type="application/json">{as_script_data({"words": shown, "analyses": analyses})}</script>'
        f"{end}</section>\n"
    )


def _listing(title: str, text: str, is_open: bool) -> str:
    opening = "<details open>" if is_open else "<details>"
    return f"{opening}<summary>{title}</summary><pre>{escape(without_controls(text))}</pre></details>"
