"""Notices IDs that more than one file of a run gives."""

from __future__ import annotations

# Most IDs are a stem and a number. A run of numbers is kept as the bits of one integer, so memory hardly grows.
_NUMBERS_IN_A_RUN = 1024
_MOST_DIGITS = 18


class IdRegister:
    def __init__(self) -> None:
        self._given: dict[tuple[str, int], dict[str, int]] = {}

    def first_file(self, id: str, file: str) -> str:
        """The file that gave this ID first, which is this one if no other did."""
        stem, dot, digits = id.rpartition(".")
        if dot and digits.isascii() and digits.isdigit() and digits[0] != "0" and len(digits) <= _MOST_DIGITS:
            run, bit = divmod(int(digits), _NUMBERS_IN_A_RUN)
        else:
            stem, run, bit = id, -1, 0
        by_file = self._given.setdefault((stem, run), {})
        for other, numbers in by_file.items():
            if numbers >> bit & 1:
                return other
        by_file[file] = by_file.get(file, 0) | 1 << bit
        return file
