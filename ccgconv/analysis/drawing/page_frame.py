"""What an HTML page has around its sentences: the controls, the legend, and the style and scripts of `web/`."""

from __future__ import annotations

import json
from collections.abc import Mapping
from html import escape
from importlib.resources import files
from string import Template

from ccgconv.analysis.constructions import descriptions
from ccgconv.analysis.drawing.legend import CHECKS, RULES
from ccgconv.core.escapes import AS_WRITTEN
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.symbols import label_of

# The last one starts the page.
_SCRIPTS = "elements analysis measure layout arcs figure picture search work editor review desk sentence address page"
_SENTENCES = "<!-- sentences -->\n"


def page_head(title: str, introduction: str = "") -> str:
    """What comes before the sentences. `introduction` is HTML."""
    constructions = descriptions()
    return Template(_read("page.html").partition(_SENTENCES)[0]).substitute(
        title=escape(title),
        introduction=introduction,
        style=_read("page.css"),
        rules=_definitions(RULES),
        checks=_definitions(CHECKS),
        constructions=_definitions(constructions),
        construction_options="".join(f"<option>{escape(name)}</option>\n" for name in constructions),
    )


def page_tail(review: Mapping[str, object] = {}) -> str:
    """`review` has the constants that the scripts need for a download of corrections."""
    constants = {"RULE_LABELS": {rule.value: label_of(rule) for rule in Rule}, "ESCAPES": AS_WRITTEN, **review}
    script = "\n".join(_read(f"{name}.js") for name in _SCRIPTS.split())
    tail = Template(_read("page.html").partition(_SENTENCES)[2])
    return tail.substitute(constants=as_script_data(constants), script=script)


def _definitions(meanings: Mapping[str, str]) -> str:
    return "".join(f"<dt>{escape(name)}</dt><dd>{escape(meaning)}</dd>\n" for name, meaning in meanings.items())


def as_script_data(data: object) -> str:
    """JSON in which no text can close the script element, since none has a plain `<`."""
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")


def _read(name: str) -> str:
    return (files(__package__) / "web" / name).read_text(encoding="utf-8")
