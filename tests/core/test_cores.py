import os

import pytest
from support import run, simple_tree

from ccgconv.corpus import runner


@pytest.mark.skipif(not hasattr(os, "sched_getaffinity"), reason="only Linux ties a process to some cores")
def test_jobs_0_counts_only_the_cores_that_may_be_used(monkeypatch):
    asked = []

    def outcomes(batches, wanted, jobs):
        asked.append(jobs)
        yield from ()

    monkeypatch.setattr(os, "cpu_count", lambda: 64)
    monkeypatch.setattr(os, "sched_getaffinity", lambda process: {3, 5})
    monkeypatch.setattr(runner, "outcomes", outcomes)
    run("convert", "-", "--jobs", 0, input=simple_tree())
    assert asked == [2]
