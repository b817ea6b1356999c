"""The parts of a data card that are the user's to write, and that outlive the next export."""

from __future__ import annotations

import re

BLANK_FIELD = "license: unknown\n"
BLANK_SECTION = """## Licence

**To be filled in before publishing**, here and as `license` at the top of this file. The data has the treebank's words
and much of its annotation, so the treebank's own terms apply. Credit its authors here too.
"""

_FRONT_MATTER = re.compile(r"---\n.*?\n---\n", re.DOTALL)
# `license`, `license_name` and `license_link`, with any lines that continue them.
_FIELD = re.compile(r"^license\w*:.*\n(?:(?: |- ).*\n)*", re.MULTILINE)
_SECTION = re.compile(r"^## Licence\n.*", re.MULTILINE | re.DOTALL)


def with_licence_of(earlier: str, blank: str) -> str:
    """The blank card, with what the earlier one has for a licence. That section is the last, and runs to the end."""
    front = _FRONT_MATTER.match(earlier)
    fields, section = "".join(_FIELD.findall(front[0] if front else "")), _SECTION.search(earlier)
    card = blank.removesuffix(BLANK_SECTION).replace(BLANK_FIELD, fields or BLANK_FIELD, 1)
    return card + (section[0] if section else BLANK_SECTION)


def without_licence(card: str) -> str:
    return _FIELD.sub("", _SECTION.sub("", card))
