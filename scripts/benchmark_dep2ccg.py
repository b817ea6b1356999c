"""Times `dep2ccg` on each sentence of a treebank, and checks the whole command's peak memory.

    python scripts/benchmark_dep2ccg.py FILE [--max-seconds 1] [--max-megabytes 150]

Needs a Unix-like system.
"""

from __future__ import annotations

import argparse
import statistics
import sys
import tempfile
import time
from pathlib import Path

from benchmark import run_command

import ccgconv


def timed(tree: ccgconv.DependencyTree) -> float:
    start = time.perf_counter()
    ccgconv.dependencies(ccgconv.convert_dependencies(tree))
    return time.perf_counter() - start


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("treebank", help="a CoNLL or SSF file")
    parser.add_argument("--max-seconds", type=float, default=1, help="exit 1 if a sentence takes longer")
    parser.add_argument("--max-megabytes", type=float, default=150, help="exit 1 if the command takes more")
    args = parser.parse_args()

    times = [(timed(tree), len(tree.tokens)) for _, tree in ccgconv.read_dependency_trees(args.treebank)]
    median = statistics.median(seconds for seconds, _ in times)
    for name, (seconds, words) in (("longest", max(times, key=lambda pair: pair[1])), ("slowest", max(times))):
        print(f"{name} sentence  {seconds:6.3f} s  {words} words, {seconds / median:.0f} times the median")
    with tempfile.TemporaryDirectory() as scratch:
        seconds, megabytes = run_command("dep2ccg", args.treebank, Path(scratch))
    print(f"whole command     {seconds:6.1f} s  {len(times)} sentences, {megabytes:.0f} MB")
    return int(max(times)[0] > args.max_seconds or megabytes > args.max_megabytes)


if __name__ == "__main__":
    sys.exit(main())
