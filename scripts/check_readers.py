"""Checks that lambeq's CCGBankParser and depccg's read_auto read every derivation that `convert` writes.

    python scripts/check_readers.py TREEBANK

Each reader must give back the right number of words. The first run installs them. Exits 1 on any failure.
"""

from __future__ import annotations

import argparse
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import peers

import ccgconv


def lambeq_words(path: Path) -> int:
    def count(tree: Any) -> int:
        return sum(map(count, tree.children)) if tree.children else 1

    (tree,) = peers.lambeq_reader()([path.read_text(encoding="utf-8").split("\n")[1].strip()])
    return count(tree)


def depccg_words(path: Path) -> int:
    (result,) = peers.depccg_reader()(str(path))
    return len(result.tokens)


def fault(read: Callable[[Path], int], path: Path, words: int) -> str:
    try:
        found = read(path)
    except Exception as error:
        return f"{type(error).__name__}: {str(error)[-200:]}"
    return "" if found == words else f"{found} words, not {words}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("treebank", help="a file or a folder of bracketed trees")
    treebank = parser.parse_args().treebank
    readers = {"lambeq": lambeq_words, "depccg": depccg_words}
    failed, total = dict.fromkeys(readers, 0), 0
    with tempfile.TemporaryDirectory() as scratch:
        bank, single = Path(scratch, "bank.auto"), Path(scratch, "single.auto")
        subprocess.run([sys.executable, "-m", "ccgconv", "convert", treebank, "-o", bank], check=True)
        for sentence in ccgconv.read_auto(bank):
            total += 1
            single.write_text(ccgconv.format_auto(sentence), encoding="utf-8")
            for name, read in readers.items():
                if message := fault(read, single, len(ccgconv.leaves(sentence.derivation))):
                    failed[name] += 1
                    print(f"{sentence.id}: {name}: {message}")
    for name, count in failed.items():
        print(f"{name} reads {total - count} of {total} derivations")
    return 1 if any(failed.values()) or not total else 0


if __name__ == "__main__":
    sys.exit(main())
