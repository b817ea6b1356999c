"""`ccgconv meaning` as Python functions."""

from __future__ import annotations

from typing import Any, Literal

from ccgconv.converters.universal.languages import check_code
from ccgconv.core.derivation import Sentence
from ccgconv.meaning.boxes import Box
from ccgconv.meaning.writing.roles import Role, roles_of
from ccgconv.tasks.meaning import NOTATIONS, box_of, language_of_bank


def meaning(sentence: Sentence, format: Literal["logic", "drs"] = "logic", language: str | None = None) -> Any:
    """An `Expression` of `nltk.sem.logic`, or a `DRS` of `nltk.sem.drt`. Raises `AnalysisError` if there is none.

    With no `language`, it is judged from the sentence's ID, tags and common words.
    """
    # Imported on use, as NLTK takes a second to load.
    from nltk.sem.drt import DrtExpression
    from nltk.sem.logic import Expression

    if format not in ("logic", "drs"):
        raise ValueError(f"format is {format!r}, and must be logic or drs")
    text = NOTATIONS[format](_box(sentence, language)).text()
    return (Expression if format == "logic" else DrtExpression).fromstring(text)


def roles(sentence: Sentence, language: str | None = None) -> list[Role]:
    """Who did what: the rows of `ccgconv meaning --format roles`. Raises `AnalysisError` as `meaning` does."""
    return roles_of(_box(sentence, language))


def _box(sentence: Sentence, language: str | None) -> Box:
    check_code(language)
    return box_of(sentence, language or language_of_bank([sentence]))
