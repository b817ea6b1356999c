"""The short labels that a drawing gives the rules."""

from __future__ import annotations

from ccgconv.core.rules.combinators import Rule

# The combinators go by their own names.
_LABELS = {
    Rule.CONJUNCTION: "conj",
    Rule.FLAT_CONJUNCTION: "conj",
    Rule.COORDINATION: "<&>",
    Rule.LEFT_PUNCTUATION: "p",
    Rule.RIGHT_PUNCTUATION: "p",
    Rule.GAPPING: "gap",
    Rule.UNHAT: "H",
    Rule.UD_TYPE_CHANGE: "TC",
    **dict.fromkeys((Rule.TYPE_CHANGE, Rule.TOPICALISATION, Rule.COMMA_TYPE_CHANGE, Rule.UNLIKE_COORDINATION), "TC"),
}


def label_of(rule: Rule) -> str:
    return _LABELS.get(rule, rule.value)
