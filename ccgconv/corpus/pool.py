"""A pool of processes that notices the death of one at any moment.

The standard library's pools have one pipe for all answers, and wait for ever if a worker dies half way through writing
to it. Here each worker has a pipe of its own, which closes when it dies.
"""

from __future__ import annotations

import os
import signal
import threading
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from multiprocessing import Pipe, Process, parent_process
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import Any, TypeVar

from ccgconv.core import codes
from ccgconv.core.errors import CcgconvError
from ccgconv.core.tables.files import Table
from ccgconv.core.tables.lookup import changed_tables, tables_in_use
from ccgconv.corpus.interrupts import holding_interrupts

Question = TypeVar("Question")
Answer = TypeVar("Answer")


@contextmanager
def worker_pool(
    size: int, work: Callable[[Question], Answer], prepare: Callable[[], None]
) -> Iterator[Callable[[Question], Callable[[], Answer]]]:
    """Gives a function that has `work` done by the next free worker, and returns a function that waits for the answer.

    Each worker calls `prepare` first.
    """
    idle: SimpleQueue[Connection] = SimpleQueue()

    def ask(question: Question) -> Answer:
        pipe = idle.get()
        try:
            pipe.send(question)
            answer: Answer = pipe.recv()
            return answer
        except (EOFError, OSError):
            raise CcgconvError(codes.WORKER_DIED, "a worker process died, perhaps for want of memory") from None
        finally:
            idle.put(pipe)

    def submit(question: Question) -> Callable[[], Answer]:
        # An interrupt inside `submit` or a waiting `result` can leave a lock taken, and its thread would never end.
        done: SimpleQueue[Future[Answer]] = SimpleQueue()
        with holding_interrupts():
            threads.submit(ask, question).add_done_callback(done.put)
        return lambda: done.get().result()

    # On the way out the workers end first, which frees the threads that wait for them. The pipes close last.
    with ExitStack() as pipes, ThreadPoolExecutor(size) as threads, ExitStack() as workers:
        for _ in range(size):
            ours, theirs = Pipe()
            idle.put(pipes.enter_context(ours))
            # A forked worker holds signals too, until it has set its own handlers.
            with holding_interrupts(), theirs:  # closed before the next worker can inherit it
                worker = Process(target=_serve, args=(theirs, work, prepare, changed_tables()), daemon=True)
                worker.start()
                workers.callback(worker.join)
                workers.callback(worker.kill)
        yield submit


def _serve(
    pipe: Connection, work: Callable[[Any], object], prepare: Callable[[], None], tables: Mapping[str, Table]
) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process decides what Ctrl-C does
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    with tables_in_use(tables):  # a worker that is spawned, and not forked, starts with ccgconv's own
        prepare()
        with suppress(EOFError, OSError):  # the main process is gone
            while True:
                pipe.send(work(pipe.recv()))


def _exit_with_parent() -> None:
    if parent := parent_process():
        parent.join()
        os._exit(1)
