"""Derivations as one SVG picture."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from ccgconv.analysis.drawing.layout import GAP, column_starts, layout, term_lines
from ccgconv.core.derivation import Sentence
from ccgconv.core.printing import printable

# In pixels. A monospaced letter is 0.6 of its font's size, so no font need be measured.
_LETTER = 9
_SMALL_LETTER = 7
_ROW = 30
_TERM_LINE = 18
_MARGIN = 16
_STYLE = (
    "text{font:15px 'DejaVu Sans Mono',Menlo,Consolas,monospace;text-anchor:middle;fill:#1c2430}"
    ".word{font-weight:bold}.id{text-anchor:start;fill:#66707d}.rule{font-size:11px;text-anchor:end;fill:#1f5fb0}"
    "path{stroke:#1c2430}"
)


class Picture(NamedTuple):
    width: int
    height: int
    elements: str


def draw_picture(sentence: Sentence) -> Picture:
    drawn = layout(sentence.derivation)
    columns = column_starts(drawn)
    starts = [_LETTER * start for start in columns]
    gap, id = GAP * _LETTER, printable(sentence.id)

    def text(x: int, y: int, content: str, kind: str) -> str:
        return f'<text x="{x}" y="{y}" class="{kind}">{escape(content)}</text>'

    elements = [text(0, 14, id, "id")]
    elements += [
        text((starts[at] + starts[at + 1] - gap) // 2, 40, word, "word") for at, word in enumerate(drawn.words)
    ]
    y = 50
    for row in drawn.rows:
        for start, end, _, label, category, _ in row:
            left, right = starts[start], starts[end] - gap
            elements.append(f'<path d="M{left} {y}.5H{right - _SMALL_LETTER * len(label)}"/>')
            elements += [text(right, y + 4, label, "rule")] if label else []
            elements.append(text((left + right) // 2, y + 19, category, "category"))
        for line in term_lines(row, columns):
            y += _TERM_LINE
            elements += [text((starts[at] + starts[end] - gap) // 2, y + 19, term, "term") for at, end, term in line]
        y += _ROW
    return Picture(max(starts[-1] - gap, _LETTER * len(id)), y, "\n".join(elements))


class Sheet:
    """Pictures one below the other. Its `head` states the size, so it is known last."""

    tail = "</svg>\n"

    def __init__(self) -> None:
        self._width, self._height = 0, _MARGIN

    def placed(self, picture: Picture) -> str:
        group = f'<g transform="translate({_MARGIN} {self._height})">\n{picture.elements}\n</g>\n'
        self._width, self._height = max(self._width, picture.width), self._height + picture.height + _MARGIN
        return group

    @property
    def head(self) -> str:
        width, height = self._width + 2 * _MARGIN, self._height
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="0 0 {width} {height}">\n'
            f'<style>{_STYLE}</style>\n<rect width="100%" height="100%" fill="#fff"/>\n'
        )


def svg_document(pictures: Sequence[Picture]) -> str:
    sheet = Sheet()
    groups = "".join(map(sheet.placed, pictures))
    return sheet.head + groups + sheet.tail
