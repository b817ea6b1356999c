"""Times `rebracket` beside `convert` on the same treebank, each as a whole command with one job.

    python scripts/benchmark_rebracket.py TREEBANK [--runs 3] [--max-ratio 1]

Needs a Unix-like system.
"""

from __future__ import annotations

import argparse
import sys
import tempfile
from pathlib import Path

from benchmark import run_command


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("treebank", help="a file or a folder of trees with NML brackets")
    parser.add_argument("--runs", type=int, default=3, help="the best of this many runs counts")
    parser.add_argument("--max-ratio", type=float, default=1, help="exit 1 if rebracket's time over convert's is more")
    args = parser.parse_args()

    with tempfile.TemporaryDirectory() as scratch:
        flat, output = Path(scratch, "flat"), Path(scratch, "output")
        run_command("convert", args.treebank, flat, "--flat-nps")
        commands = (("convert", args.treebank, output), ("rebracket", flat, output, "--trees", args.treebank))
        runs = [[run_command(*command) for command in commands] for _ in range(args.runs)]
    converting, rebracketing = (min(column) for column in zip(*runs, strict=True))
    ratio = rebracketing[0] / converting[0]
    print(f"convert    {converting[0]:7.2f} s  {converting[1]:4.0f} MB")
    print(f"rebracket  {rebracketing[0]:7.2f} s  {rebracketing[1]:4.0f} MB   {ratio:.2f} times convert")
    return int(ratio > args.max_ratio)


if __name__ == "__main__":
    sys.exit(main())
