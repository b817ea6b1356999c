"""Builds the compiled package, and checks that it gives the same bytes as the plain one.

    python scripts/check_compiled.py TREEBANK... [--keep FOLDER]

It needs a C compiler, and the `dev` extra. The build takes a few minutes. With `--keep`, the compiled package stays in
FOLDER, or is taken from there, and `PYTHONPATH=FOLDER python scripts/benchmark.py` times it.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).parents[1]
OWN_GRAMMAR = {"valency.txt": "[time nouns]\nvoyage\n"}


def build(folder: Path) -> None:
    command = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--target", folder, ROOT]
    subprocess.run(list(map(str, command)), env={**os.environ, "HATCH_BUILD_HOOKS_ENABLE": "1"}, check=True)


def commands(treebank: Path, grammar: Path) -> Iterator[list[object]]:
    """Each may use the bank that the first has written."""
    yield ["convert", treebank, "--jobs", 2, "-o", "bank"]
    yield ["convert", treebank, "--links", "full", "--flat-nps", "--grammar", grammar, "-o", "other"]
    yield ["convert", treebank, "--explain", "--id", "*.1"]
    yield ["convert", treebank, "--stop-after", "mark", "--id", "*.2"]
    yield ["validate", "bank"]
    yield ["rebank", "bank", "--links", "full", "-o", "rebanked"]
    yield ["incremental", "bank", "--table"]
    yield ["audit", "bank", "--source", treebank, "--no-tagger"]


def outputs(package: Path, treebank: Path) -> dict[str, bytes]:
    """All that the commands print and write."""
    environment, found = {**os.environ, "PYTHONPATH": str(package)}, {}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "grammar").mkdir()
        for table, text in OWN_GRAMMAR.items():
            (folder / "grammar" / table).write_text(text, encoding="utf-8")
        for command in commands(treebank, Path("grammar")):
            words = [sys.executable, "-m", "ccgconv", *map(str, command), "--quiet"]
            result = subprocess.run(words, cwd=folder, env=environment, capture_output=True)
            found[" ".join(words[3:])] = b"%d\n%b%b" % (result.returncode, result.stdout, result.stderr)
        files = [path for path in folder.rglob("*") if path.is_file()]
        return found | {str(path.relative_to(folder)): path.read_bytes() for path in files}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("treebanks", nargs="+", type=Path, metavar="TREEBANK")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="where the compiled package is to stay")
    args = parser.parse_args()
    differences = []
    with tempfile.TemporaryDirectory() as scratch:
        package = (args.keep or Path(scratch)).resolve()
        if not (package / "ccgconv").exists():
            build(package)
        if not any(package.glob("*__mypyc*")):
            parser.error(f"the package in {package} is not compiled")
        for treebank in args.treebanks:
            plain, compiled = (outputs(one, treebank.resolve()) for one in (ROOT, package))
            if not any(name.endswith(".auto") for name in plain):
                parser.error(f"{treebank} gave no bank")
            differing = [name for name in sorted(plain | compiled) if plain.get(name) != compiled.get(name)]
            print(f"{treebank}: {len(differing)} of {len(plain)} outputs differ", *differing, sep="\n  ", flush=True)
            differences += differing
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
