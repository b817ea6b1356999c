"""Features as 64-bit keys, and a table that finds a key's row. Stored models depend on these exact functions."""

from __future__ import annotations

import logging
from collections.abc import Callable
from functools import cache, lru_cache, partial
from hashlib import blake2b
from typing import Any, TypeVar, cast

import numba
import numpy as np

from ccgconv.models.learning.files import Array

_Function = TypeVar("_Function", bound=Callable[..., Any])

ABSENT = -1


def compiled(function: _Function, **options: Any) -> _Function:
    """Compile on first use, and keep the machine code on disk if there is anywhere to keep it."""
    try:
        dispatcher = numba.njit(cache=True, nogil=True, **options)(function)
    except RuntimeError:
        _say_not_kept()
        return cast(_Function, numba.njit(nogil=True, **options)(function))
    if store := getattr(dispatcher, "_cache", None):  # numba has no public way to survive a full disk
        store.save_overload = partial(_save_if_possible, store.save_overload)
    return cast(_Function, dispatcher)


def _save_if_possible(save: Callable[..., None], *arguments: object) -> None:
    try:
        save(*arguments)
    except OSError:
        _say_not_kept()


@cache
def _say_not_kept() -> None:
    message = "compiled code cannot be kept, so every run compiles it again: set NUMBA_CACHE_DIR to a writable folder"
    logging.getLogger("ccgconv").warning(message)


def compiled_inner(function: _Function) -> _Function:
    """For a function that makes no array. Passing arrays, and counting their references, would be most of its time."""
    return compiled(function, _nrt=False, forceinline=True)


@lru_cache(maxsize=500_000)
def code_of(text: str) -> int:
    """The same in every run, as Python's own hash is not."""
    return int.from_bytes(blake2b(text.encode("utf-8", "replace"), digest_size=8).digest(), "little", signed=True)


@compiled
def mix(key: int, value: int) -> int:
    """The key of a feature with one more value in it."""
    mixed = (np.uint64(key) ^ np.uint64(value)) * np.uint64(0x9E3779B97F4A7C15) + np.uint64(0x632BE59BD9B4E019)
    mixed = (mixed ^ (mixed >> np.uint64(32))) * np.uint64(0xD6E8FEB86659FD93)
    return np.int64(mixed ^ (mixed >> np.uint64(29)))  # type: ignore[return-value]


@compiled
def index_of(keys: Array) -> Array:
    """A hash table, at most half full, of pairs of a key and its position."""
    size = 2
    while size < 2 * len(keys):
        size *= 2
    table = np.full((size, 2), ABSENT, np.int64)
    for row in range(len(keys)):
        slot = keys[row] & (size - 1)
        while table[slot, 1] != ABSENT:
            slot = (slot + 1) & (size - 1)
        table[slot, 0], table[slot, 1] = keys[row], row
    return table


@compiled_inner
def find(table: Array, key: int) -> int:
    last = len(table) - 1
    slot = key & last
    while table[slot, 1] != ABSENT and table[slot, 0] != key:
        slot = (slot + 1) & last
    row: int = table[slot, 1]
    return row
