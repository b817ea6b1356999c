"""The errors that ccgconv raises. Each has a code, by which a run counts it."""

from __future__ import annotations

from ccgconv.core import codes


class CcgconvError(Exception):
    """Base class of every error that ccgconv raises on purpose."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code
        self.message = message


class InputError(CcgconvError):
    """Input that is malformed or cannot be read. `line` counts from 1."""

    def __init__(self, code: str, message: str, line: int | None = None, file: str | None = None) -> None:
        super().__init__(code, message)
        self.line = line
        self.file = file

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        return f"{place}: {self.message}" if place else self.message


class CategoryError(InputError):
    """A malformed category. `column` counts from 1."""

    def __init__(self, text: str, column: int, problem: str) -> None:
        super().__init__(codes.BAD_CATEGORY, f"{problem} at character {column} of the category {text[:200]}")
        self.text = text
        self.column = column

    def __str__(self) -> str:
        return f"{super().__str__()}\n  {self.text}\n  {'^':>{self.column}}"


class AnalysisError(CcgconvError):
    """A well-formed sentence that a stage cannot analyse. `step` names the step that gave up."""

    def __init__(self, code: str, message: str, step: str = "") -> None:
        super().__init__(code, message)
        self.step = step

    def __reduce__(self) -> tuple[type[AnalysisError], tuple[str, str, str]]:
        return AnalysisError, (self.code, self.message, self.step)  # an explanation brings one back from a worker


class RuleError(CcgconvError):
    """A step of a derivation that no rule licenses."""

    def __init__(self, message: str) -> None:
        super().__init__(codes.UNLICENSED_STEP, message)


class UsageError(CcgconvError):
    """Options that do not go together, or an output that must not be written."""

    def __init__(self, message: str) -> None:
        super().__init__(codes.USAGE, message)
