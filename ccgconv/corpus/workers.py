"""Does batches in worker processes, and gives their outcomes in order."""

from __future__ import annotations

import atexit
import gc
from collections import deque
from collections.abc import Callable, Generator, Iterable, Sequence
from functools import partial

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

    from ccgconv.corpus.pool import worker_pool

    pending: deque[tuple[Source, Callable[[], Outcome]]] = deque()
    with worker_pool(jobs, partial(process, wanted=wanted), collect_garbage_rarely) as submit:
        for batch in batches:
            pending.append((batch.source, submit(batch)))
            if len(pending) > _BATCHES_AHEAD_PER_JOB * jobs:
                source, wait = pending.popleft()
                yield source, wait()
        for source, wait in pending:
            yield source, wait()
