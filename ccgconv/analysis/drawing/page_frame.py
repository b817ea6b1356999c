"""What an HTML page has around its sentences: the controls, the legend, and the style and scripts of `web/`."""

from __future__ import annotations

import json
from html import escape
from importlib.resources import files
from string import Template

from ccgconv.core.rules.combinators import Rule
from ccgconv.core.rules.symbols import label_of

# Each uses only those before it.
_SCRIPTS = ("analysis", "measure", "layout", "arcs", "figure", "search", "sentence", "page")
LEGEND = {
    "> <": "application, forward and backward",
    ">B <B": "composition",
    ">Bx <Bx": "crossed composition",
    ">Bn <Bn": "composition over several arguments",
    ">S <S >Sx <Sx": "substitution, and crossed substitution",
    ">T <T": "type raising",
    "conj": "a conjunction joins its conjunct",
    "<&>": "coordination",
    "p": "a punctuation mark is absorbed",
    "TC": "a type change, such as from N to NP",
    "H": "a hat category is unpacked",
    "gap": "gapping",
    "?": "no rule licenses the step",
}


def page_frame(title: str = "CCG derivations", introduction: str = "") -> tuple[str, str]:
    """What comes before the sentences, and what comes after. `introduction` is HTML."""
    head, _, tail = _read("page.html").partition("<!-- sentences -->\n")
    parts = {
        "title": escape(title),
        "introduction": introduction,
        "style": _read("page.css"),
        "rules": "".join(f"<dt>{escape(labels)}</dt><dd>{meaning}</dd>\n" for labels, meaning in LEGEND.items()),
        "rule_labels": as_script_data({rule.value: label_of(rule) for rule in Rule}),
        "script": "\n".join(_read(f"{name}.js") for name in _SCRIPTS),
    }
    return Template(head).substitute(parts), Template(tail).substitute(parts)


def as_script_data(data: object) -> str:
    """JSON in which no text can close the script element, since none has a plain `<`."""
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")


def _read(name: str) -> str:
    return (files(__package__) / "web" / name).read_text(encoding="utf-8")
