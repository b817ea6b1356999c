"""How many processes or threads can work at once."""

import os


def usable_cores() -> int:
    """Those that this process may run on, which `taskset` or a cluster's scheduler makes fewer than the host has."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
