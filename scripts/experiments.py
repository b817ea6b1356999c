"""What the papers' experiments share: running ccgconv, keeping finished steps, and printing tables."""

from __future__ import annotations

import json
import subprocess
import sys
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_QUOTES = {"``", "''", '"', "LQU", "RQU"}


def make(target: Path, *arguments: object) -> Path:
    """Run a command with `-o target`, unless an earlier run has finished it. A target appears whole or not at all."""
    if not (target / "report.json" if target.is_dir() else target).exists():
        print(f"making {target}", file=sys.stderr, flush=True)
        _ccgconv(*arguments, "-o", target)
    return target


def evaluate(gold: object, test: object, *options: object) -> dict[str, Any]:
    figures: dict[str, Any] = json.loads(_ccgconv("eval", gold, test, "--json", *options))
    return figures


def without_quotes(lines: Path, target: Path) -> Path:
    """Copy `word|POS|category` lines without their quotation marks, which a bank does not have."""
    sentences = [line.split() for line in lines.read_text(encoding="utf-8").splitlines()]
    kept = [[token for token in tokens if _QUOTES.isdisjoint(token.rsplit("|", 2))] for tokens in sentences]
    target.write_text("".join(" ".join(tokens) + "\n" for tokens in kept), encoding="utf-8")
    return target


def _ccgconv(*arguments: object) -> str:
    command = [sys.executable, "-m", "ccgconv", *map(str, arguments)]
    result = subprocess.run(command, capture_output=True, encoding="utf-8")
    if result.returncode:
        sys.exit(f"{' '.join(command)} failed:\n{result.stderr[-2000:]}")
    return result.stdout


def side_by_side(function: Callable[[_Item], _Result], items: Iterable[_Item], jobs: int) -> dict[_Item, _Result]:
    items = list(items)
    with ThreadPoolExecutor(jobs) as pool:
        return dict(zip(items, pool.map(function, items), strict=True))


def table(title: str, heading: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    def line(cells: Sequence[object]) -> str:
        return "| " + " | ".join(f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in cells) + " |\n"

    return f"## {title}\n\n{line(heading)}|{'---|' * len(heading)}\n{''.join(map(line, rows))}\n"


def publish(folder: Path, *parts: str) -> None:
    (folder / "results.md").write_text("".join(parts), encoding="utf-8")
    print("".join(parts), end="")
