"""Makes sure that Ctrl-C and SIGTERM stop a run, and that they wait while its output is put in place.

A signal's handler raises wherever the program happens to be. numba turns that exception into a `SystemError`, and a
finaliser or a callback from C drops it. So it is noted when it is raised, and raised again where that is safe.
"""

from __future__ import annotations

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from types import FrameType

_SIGNALS = (signal.SIGINT, signal.SIGTERM)
_Handler = Callable[[int, FrameType | None], object]

_raised: list[BaseException] = []


@contextmanager
def watching_interrupts() -> Iterator[None]:
    """A block in which a handler has raised ends with that exception, whatever became of it on the way."""
    if not _gets_signals():
        yield
        return
    earlier = len(_raised)
    try:
        with ExitStack() as handlers:
            for number in _SIGNALS:
                if callable(handler := signal.getsignal(number)):
                    handlers.callback(signal.signal, number, handler)
                    signal.signal(number, partial(_call_and_note, handler))
            yield
    finally:
        try:
            stop_if_interrupted()
        finally:
            del _raised[earlier:]


def stop_if_interrupted() -> None:
    """Call this before taking an exception for a fault of the input, and before replacing any output."""
    if _raised and _gets_signals():
        raise _raised[0] from None


@contextmanager
def holding_interrupts() -> Iterator[None]:
    """A signal that comes during the block takes effect after it."""
    if not _gets_signals():
        yield
        return
    held: list[int] = []
    try:
        with ExitStack() as handlers:
            for number in _SIGNALS:
                if (handler := signal.getsignal(number)) is not None:  # None is one that Python cannot put back
                    handlers.callback(signal.signal, number, handler)
                    signal.signal(number, lambda number, _: held.append(number))
            yield
    finally:
        for arrived in held:
            signal.raise_signal(arrived)


def _call_and_note(handler: _Handler, number: int, frame: FrameType | None) -> None:
    try:
        handler(number, frame)
    except BaseException as interrupt:
        _raised.append(interrupt)
        raise


def _gets_signals() -> bool:
    return threading.current_thread() is threading.main_thread()
