"""Times `ccgconv convert --jobs 1` beside NLTK's `Tree.fromstring` on the same trees, and checks its memory.

    python scripts/benchmark.py TREEBANK [--runs 3] [--max-ratio 12]

ccgconv is timed as a whole command: start-up, reading, conversion, and writing AUTO and PARG. NLTK is timed
only while it parses trees that are already in memory. Memory is the command's peak resident size, on the
treebank and on one file that holds it several times over. Needs a Unix-like system.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from ccgconv.corpus.sources import TREEBANK, find_inputs
from ccgconv.formats.text import read_lines

# A child starts with its parent's peak size, so a small process launches the command and reports on it.
_LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stderr=subprocess.DEVNULL)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def tree_texts(treebank: str) -> list[str]:
    texts = []
    for source in find_inputs([treebank], TREEBANK).sources:
        with source.open() as stream:
            texts += [record.text for record in TREEBANK.split(read_lines(stream), source.stem)]
    return texts


def time_nltk(texts: list[str]) -> float:
    from nltk import Tree

    start = time.perf_counter()
    for text in texts:
        Tree.fromstring(text)
    return time.perf_counter() - start


def run_command(name: str, trees: str | Path, output: Path, *options: str) -> tuple[float, float]:
    """Seconds, and peak megabytes."""
    command = [sys.executable, "-m", "ccgconv", name, str(trees), "--jobs", "1", "-o", str(output), *options]
    seconds, peak = subprocess.check_output([sys.executable, "-c", _LAUNCHER, *command], text=True).split()
    return float(seconds), int(peak) / (2**20 if sys.platform == "darwin" else 2**10)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("treebank", help="a file or a folder of trees")
    parser.add_argument("--runs", type=int, default=3, help="the best of this many runs counts")
    parser.add_argument("--copies", type=int, default=5, help="the size of the large corpus")
    parser.add_argument("--max-ratio", type=float, help="exit 1 if convert takes more than this many times as long")
    args = parser.parse_args()

    texts = tree_texts(args.treebank)
    if not texts:
        parser.error(f"no trees in {args.treebank}")
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        runs = [(time_nltk(texts), *run_command("convert", args.treebank, folder / "bank")) for _ in range(args.runs)]
        nltk_seconds, seconds, megabytes = (min(column) for column in zip(*runs, strict=True))
        (folder / "large.mrg").write_text("\n".join(texts * args.copies), encoding="utf-8")
        large_seconds, large_megabytes = run_command("convert", folder / "large.mrg", folder / "large")

    ratio = seconds / nltk_seconds
    print(f"{len(texts)} trees, {os.cpu_count()} cores, Python {sys.version.split()[0]}")
    print(f"NLTK reading     {nltk_seconds:7.2f} s")
    print(f"convert          {seconds:7.2f} s  {megabytes:4.0f} MB   {ratio:.1f} times NLTK")
    print(f"convert, {args.copies:2d} times{large_seconds:7.2f} s  {large_megabytes:4.0f} MB")
    return int(args.max_ratio is not None and ratio > args.max_ratio)


if __name__ == "__main__":
    sys.exit(main())
