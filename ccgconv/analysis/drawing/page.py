"""Derivations as one HTML page. A sentence is text and data, which the page's script draws when it comes into view."""

from __future__ import annotations

import json
from html import escape
from importlib.resources import files

from ccgconv.analysis.drawing.layout import layout
from ccgconv.core.dependencies.extraction import dependencies
from ccgconv.core.derivation import Sentence
from ccgconv.core.links import Links
from ccgconv.core.printing import printable


def page_frame() -> tuple[str, str]:
    """What comes before the sentences, and what comes after."""
    head, _, tail = (files(__package__) / "page.html").read_text(encoding="utf-8").partition("<!-- sentences -->\n")
    return head, tail


def draw_section(sentence: Sentence, kind: Links = "ccgbank") -> str:
    drawn = layout(sentence.derivation)
    links = [(link.functor, link.slot, link.argument, link.reach) for link in dependencies(sentence, kind).dependencies]
    data = {"words": drawn.words, "bars": drawn.bars(), "links": links}
    # No word can close the script element, since none has a plain "<".
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
    return (
        f"<section><h2>{escape(printable(sentence.id))}</h2><p>{escape(' '.join(drawn.words))}</p>"
        f'<script type="application/json">{text}</script></section>\n'
    )
