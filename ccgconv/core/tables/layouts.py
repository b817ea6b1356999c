"""Every table, and what the rows of its sections must hold. A table has the headings of the one that ships."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from ccgconv.core.relations import relation_from
from ccgconv.core.rules.combinators import Rule
from ccgconv.core.tables import columns
from ccgconv.core.tables.columns import Check, anything, category, label, matching, name, one_of, with_commas, word
from ccgconv.core.tables.files import NO_HEADING, Table


class Layout(NamedTuple):
    fixed: tuple[Check, ...] = ()
    """The columns with which every row starts."""
    rest: Check | None = None
    """What each further field is, if there can be any."""
    least_rest: int = 1
    whole_row: Callable[[Sequence[str]], str] | None = None
    """A further check, of all the fields together."""
    is_one_entry: bool = False
    """Whether the fields of a row make one phrase."""

    def problem(self, fields: Sequence[str], is_removal: bool = False) -> str:
        """A removal needs no more than the fixed columns."""
        least = max(1, len(self.fixed) + (self.least_rest if self.rest and not is_removal else 0))
        if len(fields) < least or (self.rest is None and len(fields) > least):
            return f"expected {'at least ' if self.rest else ''}{least} fields, and found {len(fields)}"
        checks = [*self.fixed, *[self.rest or anything] * (len(fields) - len(self.fixed))]
        problems = [check(field) for check, field in zip(checks, fields, strict=True)]
        return next(filter(None, problems), "") or (self.whole_row(fields) if self.whole_row and not is_removal else "")


def _head_rule(fields: Sequence[str]) -> str:
    if fields[1] == "noun":
        return "a rule with noun lists no children" if len(fields) > 2 else ""
    return "" if len(fields) > 2 else "the rule lists no children to look for"


def _at_most(most: int) -> Callable[[Sequence[str]], str]:
    return lambda fields: f"expected at most {most} fields, and found {len(fields)}" if len(fields) > most else ""


def _relation_from(column: int) -> Callable[[Sequence[str]], str]:
    def problem(fields: Sequence[str]) -> str:
        relation = [field for field in fields[column:] if field != ">"]
        if relation == ["-"]:
            return ""
        try:
            _, head, dependant, _ = relation_from(*relation)
        except (TypeError, ValueError):
            head = dependant = ""
        is_relation = {head, dependant} <= {"f", "a", "c"}
        return "" if is_relation else f"{' '.join(relation)} is no relation between two of f, a and c"

    return problem


def _habit(fields: Sequence[str]) -> str:
    return one_of(f"value of {fields[0]}", *HABITS[fields[0]])(fields[1])


def _tag_rule(fields: Sequence[str]) -> str:
    if fields.count(">") != 1 or ">" in (fields[0], fields[-1]):
        return "expected conditions, then >, then what they mean, as in xpos=VA > Subcat=Intr"
    tags = [field.removeprefix("upos=") for field in fields[fields.index(">") :] if field.startswith("upos=")]
    return next(filter(None, map(_UNIVERSAL_TAG, tags)), "")


def _category_and_rule(text: str) -> str:
    pattern, has_rule, rule = text.partition("@")
    return category(pattern) or (one_of("rule", *(one.value for one in Rule))(rule) if has_rule else "")


_CONSTRUCTION = matching("name of a construction, such as object-relative", r"[a-z0-9]+(-[a-z0-9]+)*")
_WORDS = Layout(rest=word)
_NAMES = Layout(rest=name)
_ONE_A_LINE = Layout(rest=word, is_one_entry=True)
_LABEL_AND_ALIASES = Layout((label,), anything)
_PHRASES = with_commas(columns.label_or_any)
_SIDE = one_of("side", "left", "right", "any")
_VERB_TAG = one_of("tag of a verb", "VB", "VBD", "VBG", "VBN", "VBP", "VBZ")
_FEATURE = matching("feature of a category, such as dcl", "[a-z]+")
_ATOM_AND_NAMES = Layout((matching("atom: the line must start with one, in letters", r"[^\W\d_]+"),), anything, 0)
_UNIVERSAL_TAG = one_of(
    "universal tag",
    *("ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "PUNCT", "SCONJ"),
    *("SYM", "VERB", "X"),
)
_TYPE_CHANGE = one_of(
    "kind of type change",
    *("type-change", "topicalisation", "comma-type-change", "unlike-coordination", "flat-conjunction"),
    "ud-type-change",
)
_ROLE = one_of(
    "role",
    *("subject", "complement", "adjunct", "determiner", "auxiliary", "marker", "conjunct", "conjunction", "remnant"),
    "punctuation",
)
_KIND_OF_FUNCTION_WORD = one_of(
    "kind of function word",
    *(
        "the",
        "some",
        "every",
        "no",
        "few",
        "most",
        "part",
        "expletive",
        "not",
        "negated",
        "or",
        "neither",
        "nor",
        "and-not",
    ),
    *("if", "unless", "asserting", "copula", "auxiliary", "modal", "wide-modal", "naming", "agent", "goal", "of"),
    *("without", "there-is", "there-is-no"),
    *("wh", "empty", "plain"),
)
_FEATURES = matching(
    "feature such as PronType=Tot", r"(lemma|upos|xpos|[A-Z][^=+]*)=[^=+]+(\+(lemma|upos|xpos|[A-Z][^=+]*)=[^=+]+)*"
)
_FUNCTION_WORDS = Layout(
    (lambda text: _KIND_OF_FUNCTION_WORD(text.partition("=")[0]),),
    lambda text: _FEATURES(text) if "=" in text else word(text),
)
# The models know the names of their own anchors, attributes and variables, and check them when they are trained.
_TEMPLATES = Layout(rest=matching("part of a template, such as 0.word or distance", r"[^.;#]+(\.\w+)?;?|;"))
_MODEL_LINE = one_of("kind of line", "root", "leaf", "binary", "step", "node", "like", "distance", "grandparent")

OTHERS = "*"
"""Stands for each heading of the shipped table that has no layout of its own."""

SCHEME: Mapping[str, Layout] = {
    **dict.fromkeys(("arguments", "adjuncts", "punctuation", "markers", "conjunctions", "copulas"), _NAMES),
    **dict.fromkeys(("conjuncts of a conjunction", "conjuncts of the first", "subjects", "relative clauses"), _NAMES),
    **dict.fromkeys(("postpositions", "parts of a postposition", "clause level", "inside a chunk"), _NAMES),
    **dict.fromkeys(("relative words", "verbs", "chunk tags as atoms"), _NAMES),
    **dict.fromkeys(("atoms", "clauses", "case"), _ATOM_AND_NAMES),
}

HABITS: Mapping[str, tuple[str, str]] = {
    "subject": ("before", "after"),
    "object": ("after", "before"),
    "order": ("fixed", "free"),
    "auxiliaries": ("words", "suffixes"),
    "participles": ("nonfinite", "finite"),
}
"""What a language's file can say under [habits]. The first value is that of English."""

LANGUAGE: Mapping[str, Layout] = {
    "habits": Layout((one_of("habit", *HABITS), anything), whole_row=_habit),
    "tags": Layout(
        rest=matching("condition such as xpos=VA or VerbForm=Part", r">|(form|lemma|upos|xpos|label|[A-Z][^=]*)=.*"),
        whole_row=_tag_rule,
    ),
    **dict.fromkeys(("common words", "relative words", "question markers", "markers of a noun's clause"), _WORDS),
    **dict.fromkeys(("infinitive markers", "possessive markers", "content nouns", "prefixes"), _WORDS),
    **dict.fromkeys(("degree words", "existential", "subject control"), _WORDS),
    "function words": _FUNCTION_WORDS,
}

LAYOUTS: Mapping[str, Mapping[str, Layout]] = {
    "coindexation.txt": {
        "words": Layout((category,), word),
        "headed by the noun": Layout((category,)),
        "without indices": Layout((category,)),
        "adverbs": Layout(rest=word),
        "unwritten links": Layout((category,)),
        "no subject": Layout((_FEATURE,), word),
    },
    "complement_rules.txt": {
        "adverbial tags": Layout(rest=matching("function tag, in capitals", "[A-Z]+")),
        "rules": Layout(
            (
                _PHRASES,
                one_of("kind of head", "word", "phrase", "any"),
                _SIDE,
                one_of("role", "complement", "adjunct", "nearest"),
            ),
            columns.child_pattern,
        ),
    },
    "constructions.txt": {
        "names": Layout((_CONSTRUCTION,), anything),
        "patterns": Layout((_CONSTRUCTION, _category_and_rule), _category_and_rule, whole_row=_at_most(4)),
    },
    "depparser_features.txt": {OTHERS: _TEMPLATES},
    "function_words.txt": {OTHERS: _FUNCTION_WORDS},
    "head_rules.txt": {
        NO_HEADING: Layout(
            (_PHRASES, one_of("place to look", "first", "last", "noun")), columns.child_pattern, 0, _head_rule
        )
    },
    "irregular_verbs.txt": {"prefixes": _WORDS, "verbs": Layout((word, word, word), word, 0, _at_most(5))},
    "labels.txt": {
        "phrases": _NAMES,
        "tags": Layout(rest=anything),
        **dict.fromkeys(("phrase aliases", "tag aliases", "tags as phrases", "marks"), _LABEL_AND_ALIASES),
        "other tags": Layout((name,), name),
        "auxiliaries": Layout((_VERB_TAG, _VERB_TAG), word),
        "punctuation": Layout((one_of("punctuation category", ",", ".", ":", ";", "LRB", "RRB", "LQU", "RQU"),), name),
    },
    "links.txt": {OTHERS: _WORDS},
    "modifiers.txt": {NO_HEADING: Layout((_PHRASES, _SIDE), columns.child_pattern)},
    "older_labels.txt": {**dict.fromkeys(("labels", "sud labels"), Layout((word,), word)), OTHERS: _NAMES},
    "parser_features.txt": {OTHERS: _TEMPLATES},
    "parser_models.txt": {OTHERS: Layout((_MODEL_LINE,), anything, 0)},
    "rebank.txt": {
        "complements of nouns": Layout((word,), word),
        "tags outside the determiner": _NAMES,
        OTHERS: _WORDS,
    },
    "relations.txt": {
        "dependencies": Layout(
            (anything, anything, with_commas(columns.tag_or_word_class)), name, whole_row=_relation_from(3)
        ),
        "type changes": Layout((anything,), name, whole_row=_relation_from(1)),
    },
    "schemes/paninian.txt": SCHEME,
    "schemes/ud.txt": SCHEME,
    "tagger_features.txt": {OTHERS: _TEMPLATES},
    "tokens.txt": {
        "fused": Layout(rest=matching("pair of words with a bar between them", r"[^|A-Z]+\|[^|A-Z]+")),
        "marks": Layout((anything,), anything),
        OTHERS: _WORDS,
    },
    "type_changes.txt": {NO_HEADING: Layout((_TYPE_CHANGE, category), category, whole_row=_at_most(4))},
    "universal.txt": {
        "roles": Layout((_ROLE,), word),
        "subtypes": Layout((word,), word),
        "verb forms": Layout((one_of("form", "dcl", "b", "participle", "pt", "pss", "ng"),), name),
        "penn tags": Layout((anything, _UNIVERSAL_TAG), matching("feature such as VerbForm=Fin", r"[^=]+=[^=]+"), 0),
        OTHERS: _WORDS,
    },
    "universal_tags.txt": {NO_HEADING: Layout((_UNIVERSAL_TAG,), anything, 0)},
    "valency.txt": {**dict.fromkeys(("prepositions", "no complement"), Layout((word,), word)), OTHERS: _WORDS},
    "verb_forms.txt": {
        "lemmas": Layout((word, with_commas(_VERB_TAG)), word),
        "by complement": Layout((word, _FEATURE, word)),
    },
    "word_classes.txt": {
        **dict.fromkeys(("purpose subordinators", "supposing subordinators"), Layout((word, word))),
        **dict.fromkeys(("occasions", "degree phrases"), _ONE_A_LINE),
        OTHERS: _WORDS,
    },
}


def check_table(table: Table, layouts: Mapping[str, Layout]) -> None:
    """Raises `InputError` at the first mistake. `layouts` has each heading that the table may have."""
    headings = [f"[{heading}]" for heading in layouts if heading]
    for heading, section in table.sections.items():
        rows = sorted([*section.rows, *section.removals], key=lambda row: row.line)
        if heading and not headings:
            raise section.heading.mistake("this table has no headings")
        if heading and heading not in layouts:
            raise section.heading.mistake(columns.not_among(f"[{heading}]", headings, "section of this table"))
        for row in rows:
            if heading not in layouts:
                raise row.mistake(f"expected a section such as {headings[0]}")
            if problem := layouts[heading].problem(row.fields, is_removal=row in section.removals):
                raise row.mistake(problem)
