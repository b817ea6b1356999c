"""Does batches in worker processes, and gives their outcomes in order."""

from __future__ import annotations

import atexit
import gc
import os
import signal
import threading
from collections import deque
from collections.abc import Generator, Iterable, Sequence

from ccgconv.core.errors import CcgconvError
from ccgconv.corpus.batches import Batch, Outcome, process
from ccgconv.corpus.sources import Source
from ccgconv.corpus.task import OutputKind

# Enough to keep the workers busy, and so few that memory does not grow with the corpus.
_BATCHES_AHEAD_PER_JOB = 4


def collect_garbage_rarely() -> None:
    """A sentence makes thousands of short-lived objects and few cycles, so frequent collection is wasted."""
    gc.set_threshold(50_000, 20, 100)
    # At exit, Python would otherwise search all the caches for cycles several times.
    atexit.register(gc.freeze)


def outcomes(
    batches: Iterable[Batch], wanted: Sequence[OutputKind], jobs: int
) -> Generator[tuple[Source, Outcome], None, None]:
    if jobs == 1:
        for batch in batches:
            yield batch.source, process(batch, wanted)
        return

    from concurrent.futures import Future
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    pool = ProcessPoolExecutor(jobs, initializer=_start_worker)
    pending: deque[tuple[Source, Future[Outcome]]] = deque()
    try:
        for batch in batches:
            pending.append((batch.source, pool.submit(process, batch, wanted)))
            if len(pending) > _BATCHES_AHEAD_PER_JOB * jobs:
                source, future = pending.popleft()
                yield source, future.result()
        for source, future in pending:
            yield source, future.result()
    except BrokenProcessPool:
        raise CcgconvError("worker-died", "a worker process died, perhaps for want of memory") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process decides what Ctrl-C does
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    collect_garbage_rarely()
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
