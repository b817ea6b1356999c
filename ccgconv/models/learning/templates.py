"""Feature templates, such as `s0.word b0.tag`: each part is an attribute of the word that an anchor points at."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ccgconv.core.tables.columns import not_among
from ccgconv.core.tables.lookup import rows
from ccgconv.models.learning.attributes import ATTRIBUTES
from ccgconv.models.learning.files import Array
from ccgconv.models.learning.hashing import compiled_inner, mix

# In place of an attribute: the anchor's own number is the value, as for a distance.
_ITSELF = -1
_END = -1


def template_texts(file: str, headings: Sequence[str], anchors: Sequence[str], numbers: Sequence[str]) -> list[str]:
    """The templates under these headings of a table, where `;` separates those on one line.

    Raises `InputError` for one that the model cannot fill.
    """
    texts: list[str] = []
    for row in (row for heading in headings for row in rows(file, heading)):
        texts += filter(None, map(str.strip, " ".join(row.fields).split(";")))
        for part in " ".join(row.fields).replace(";", " ").split():
            if problem := _problem_with(part, anchors, numbers):
                raise row.mistake(problem)
    return list(dict.fromkeys(texts))


def _problem_with(part: str, anchors: Sequence[str], numbers: Sequence[str]) -> str:
    name, _, attribute = part.partition(".")
    if not attribute:
        return "" if name in numbers else not_among(name, numbers, "number that this model counts")
    if name not in anchors:
        return not_among(name, anchors, "anchor of this model")
    return "" if attribute in ATTRIBUTES else not_among(attribute, ATTRIBUTES, "attribute of a word")


def usable(texts: Sequence[str], absent: set[str]) -> list[str]:
    """The templates that name no attribute that the training data lacks."""
    return [text for text in texts if absent.isdisjoint(part.partition(".")[2] for part in text.split())]


def encoded_templates(texts: Sequence[str], anchors: Sequence[str], numbers: Sequence[str]) -> Array:
    """For each template and part, an anchor and an attribute. `numbers` follow the anchors, and have no attribute."""
    table = np.full((len(texts), max(len(text.split()) for text in texts) + 1, 2), _END, np.int64)
    for row, text in enumerate(texts):
        for column, part in enumerate(text.split()):
            name, _, attribute = part.partition(".")
            if attribute:
                table[row, column] = anchors.index(name), ATTRIBUTES.index(attribute)
            else:
                table[row, column] = len(anchors) + numbers.index(name), _ITSELF
    return table


@compiled_inner
def fill_keys(templates: Array, anchors: Array, attributes: Array, keys: Array) -> None:
    """The key of each template. An anchor of -1 points at the last row of `attributes`, which stands for no word."""
    for row in range(len(templates)):
        key, part = mix(row, 0), 0
        while templates[row, part, 0] != _END:
            value, attribute = anchors[templates[row, part, 0]], templates[row, part, 1]
            key = mix(key, value if attribute == _ITSELF else attributes[value, attribute])
            part += 1
        keys[row] = key
