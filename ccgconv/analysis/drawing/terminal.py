"""A derivation in plain text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from ccgconv.analysis.drawing.layout import GAP, column_starts, layout, parts, term_lines, width_of
from ccgconv.core.derivation import Derivation, Sentence, leaves
from ccgconv.core.printing import printable


def draw_text(sentence: Sentence, width: int = 0) -> str:
    """With a `width`, a wider derivation is drawn in numbered parts under the whole sentence."""
    pieces = parts(sentence.derivation, width) if width else [sentence.derivation]
    lines = [printable(sentence.id)]
    if len(pieces) > 1:
        lines += _filled([printable(leaf.word) for leaf in leaves(sentence.derivation)], width)
    for number, piece in enumerate(pieces, 1):
        lines += ["", f"[{number}]" if number < len(pieces) else "[whole]"] if len(pieces) > 1 else []
        lines += _within(list(_lines(piece)), width)
    return "\n".join(lines) + "\n\n"


def _lines(derivation: Derivation) -> Iterator[str]:
    drawn = layout(derivation)
    starts = column_starts(drawn)

    def line(cells: Iterable[tuple[int, int, str]]) -> str:
        texts, used = [], 0
        for start, end, text in cells:
            place = (starts[start] + starts[end] - GAP - width_of(text)) // 2
            texts.append(" " * (place - used) + text)
            used = place + width_of(text)
        return "".join(texts)

    yield line((at, at + 1, word) for at, word in enumerate(drawn.words))
    for row in drawn.rows:
        yield line(
            (start, end, label.rjust(starts[end] - starts[start] - GAP, "-")) for start, end, _, label, *_ in row
        )
        yield line((bar.start, bar.end, bar.category) for bar in row)
        yield from map(line, term_lines(row, starts))


def _filled(words: Sequence[str], width: int) -> list[str]:
    lines = [words[0]]
    for word in words[1:]:
        if width_of(lines[-1]) + width_of(word) < width:
            lines[-1] += " " + word
        else:
            lines.append(word)
    return [piece for line in lines for piece in _cut(line, width)]


def _within(lines: list[str], width: int) -> list[str]:
    """A single step can be too wide still. It is then cut into strips, one below the other."""
    if not width or max(map(width_of, lines)) <= width:
        return lines
    cut = [_cut(line, width) for line in lines]
    strips = [["".join(pieces[at : at + 1]).rstrip() for pieces in cut] for at in range(max(map(len, cut)))]
    return [line for strip in strips for line in ("...", *strip)][1:]


def _cut(line: str, width: int) -> list[str]:
    pieces = [""]
    for character in line:
        if width_of(pieces[-1] + character) > width:
            pieces.append("")
        pieces[-1] += character
    return pieces
