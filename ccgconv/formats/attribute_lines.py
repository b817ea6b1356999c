"""The files under a bank's `ATTRIBUTES/`: a line of JSON for each sentence, with what its source says of it.

{"id": "a.1", "sent_id": "s7", "words": ["«", "Il", "agit", "»"], "lemmas": ["«", "il", "agir", "»"], "dropped": [0, 3]}
"""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from typing import Any

from ccgconv.core import codes
from ccgconv.core.attributes import MultiwordToken, SentenceAttributes, words_from_columns
from ccgconv.core.derivation import Sentence
from ccgconv.core.errors import InputError

Entry = dict[str, Any]
"""A line as JSON has it, with a sound `id`."""

# In the order of the fields of `WordAttributes`, after its position and its form.
_TEXT_COLUMNS = ("tags", "lemmas", "upos", "features")
_COLUMNS = ("words", *_TEXT_COLUMNS, "offsets")
_encode = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


def format_attributes(sentence: Sentence) -> str:
    """Nothing, for a sentence that has no attributes. Whatever is not known is left out."""
    source = sentence.attributes
    if not source.words:
        return ""
    _, *columns = zip(*source.words, strict=True)
    before = {"sent_id": source.sent_id, "text": source.text}
    after = {"dropped": source.dropped, "joined": source.joined, "multiwords": source.multiwords}
    pairs = [
        f'"id": {_encode(sentence.id)}',
        *[f'"{key}": {_encode(text)}' for key, text in before.items() if text],
        *[f'"{key}": {_encode_list(column)}' for key, column in zip(_COLUMNS, columns, strict=True) if any(column)],
        *[f'"{key}": {_encode(items)}' for key, items in after.items() if items],
    ]
    return f"{{{', '.join(pairs)}}}\n"


def _encode_list(items: Sequence[Any]) -> str:
    """Nearly every list has only texts that need no escape, and joining those takes a third of the time."""
    try:
        plain = "".join(items)
    except TypeError:
        return _encode(items)
    if '"' in plain or "\\" in plain or not plain.isprintable():
        return _encode(items)
    return '["' + '", "'.join(items) + '"]'


def has_entry(text: str) -> bool:
    """Blank lines, comments and Markdown's fences are passed over, as in the other JSON that is read."""
    return bool(text.strip()) and not text.lstrip().startswith(("#", "//", "```"))


def parse_entry(text: str, line: int) -> Entry:
    """Raises `InputError`."""
    try:
        entry = json.loads(text.strip().removesuffix(","))
    except json.JSONDecodeError as error:
        problem = f"{error.msg.removesuffix(' at')} at character {error.pos + 1}"
        raise _malformed(f"expected one sentence's JSON object on each line: {problem}", line) from None
    except (ValueError, RecursionError):
        raise _malformed("the line has too long a number, or is nested too deep", line) from None
    if not (isinstance(entry, dict) and isinstance(entry.get("id"), str)):
        raise _malformed('expected one sentence\'s JSON object on each line, with a text under "id"', line)
    return entry


def attributes_in(entry: Entry, line: int) -> SentenceAttributes:
    """Keys that are not ours are passed over. Raises `InputError`."""

    def listed(key: str, is_sound: Callable[[Any], bool], items: str, length: int | None = None) -> list[Any]:
        values = entry.get(key)
        if values is None:
            return [None] * (length or 0)
        if not (isinstance(values, list) and all(map(is_sound, values))):
            raise _malformed(f'"{key}" is not a list of {items}', line)
        if length is not None and len(values) != length:
            raise _malformed(f'"{key}" has {len(values)} items, and "words" has {length}', line)
        return values

    def is_position(value: Any) -> bool:
        return type(value) is int and 0 <= value < len(forms)

    def is_multiword(value: Any) -> bool:
        is_triple = isinstance(value, list) and len(value) == 3 and isinstance(value[2], str)
        return is_triple and _is_extent(value[:2]) and value[0] < value[1] <= len(forms)

    forms = listed("words", lambda value: isinstance(value, str), "texts")
    if not forms:
        raise _malformed('"words" is missing or empty', line)
    for key in ("sent_id", "text"):
        if not _is_text_or_null(entry.get(key)):
            raise _malformed(f'"{key}" is not a text', line)
    tags, lemmas, upos, features = (listed(key, _is_text_or_null, "texts", len(forms)) for key in _TEXT_COLUMNS)
    offsets = listed("offsets", lambda value: value is None or _is_extent(value), "[start, end]", len(forms))
    positions = f"positions from 0 to {len(forms) - 1}"
    return SentenceAttributes(
        entry.get("sent_id"),
        entry.get("text"),
        words_from_columns(forms, tags, lemmas, upos, features, [pair and (pair[0], pair[1]) for pair in offsets]),
        tuple(listed("dropped", is_position, positions)),
        tuple(listed("joined", is_position, positions)),
        tuple([MultiwordToken(*token) for token in listed("multiwords", is_multiword, "[start, end, form]")]),
    )


def _is_text_or_null(value: Any) -> bool:
    return value is None or isinstance(value, str)


def _is_extent(value: Any) -> bool:
    return isinstance(value, list) and list(map(type, value)) == [int, int] and 0 <= value[0] <= value[1]


def _malformed(message: str, line: int) -> InputError:
    return InputError(codes.BAD_ATTRIBUTES, message, line)
