"""Trains and scores one discriminative parser for each version of a bank, and compares two by a paired bootstrap."""

from __future__ import annotations

import argparse
import json
import time
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from experiments import evaluate, make

import ccgconv
from ccgconv.analysis.scoring.facts import dependency_facts

SOURCES = ("gold", "automatic")
"""Where the tags of the test sentences come from."""
_SAMPLES = 2000

Links = dict[str, set[tuple[Any, ...]]]


class Run(NamedTuple):
    """A parser's output beside its gold bank, with how many sentences it parsed in a second."""

    gold: Path
    parsed: Path
    speed: float

    def scores(self) -> dict[str, float]:
        figures = evaluate(self.gold, self.parsed)
        return {
            **figures["dependencies"]["labelled"],
            "coverage": figures["coverage"],
            "supertags": figures["supertags"],
        }


def arguments(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    for part in ("train", "test"):
        parser.add_argument(f"--{part}", nargs="+", required=True, metavar="TREES")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER")
    parser.add_argument("--jobs", type=int, default=2, help="how many parsers are run at a time")
    return parser


def beside(ours: float, papers: float | None) -> str:
    """Our figure, with the paper's in brackets if it has one."""
    first, second = (f"{figure:.2f}" if isinstance(figure, float) else figure for figure in (ours, papers))
    return str(first) if papers is None else f"{first} ({second})"


def train_pos_tagger(folder: Path, name: str, bank: Path) -> Path:
    return make(folder / f"{name}.model", "train", "supertagger", bank, "--target", "pos")


def train_parser(folder: Path, name: str, bank: Path, *options: object) -> Path:
    return make(folder / f"{name}.model", "train", "parser", bank, "--model", "discriminative", *options)


def parse(target: Path, model: Path, test: Path, *options: object) -> Run:
    """The time has the command's start-up in it, and is kept with the output."""
    record = target.with_suffix(".json")
    if not (record.exists() and target.exists()):
        target.unlink(missing_ok=True)
        start = time.perf_counter()
        make(target, "parse", model, test, *options)
        record.write_text(json.dumps(time.perf_counter() - start))
    return Run(test, target, sum(1 for _ in ccgconv.read_auto(test)) / json.loads(record.read_text()))


@cache
def links_of(bank: Path) -> Links:
    return {found.id: dependency_facts(ccgconv.dependencies(found))["labelled"] for found in ccgconv.read_auto(bank)}


def difference(before: Run, after: Run) -> str:
    """The gain in labelled F, with its 95% interval when the test sentences are drawn again with replacement."""
    golds = [links_of(run.gold) for run in (before, after)]
    ids, counts = [id for id in golds[0] if id in golds[1]], []
    for gold, run in zip(golds, (before, after), strict=True):
        found = links_of(run.parsed)
        counts.append(
            [(2 * len(gold[id] & found.get(id, set())), len(gold[id]) + len(found.get(id, ()))) for id in ids]
        )
    draws = np.random.default_rng(0).multinomial(len(ids), np.full(len(ids), 1 / len(ids)), _SAMPLES)
    sums = [np.vstack([np.ones(len(ids)), draws]) @ np.array(side) for side in counts]
    gains = 100 * (sums[1][:, 0] / sums[1][:, 1] - sums[0][:, 0] / sums[0][:, 1])
    low, high = np.percentile(gains[1:], [2.5, 97.5])
    return f"{gains[0]:+.2f} ({low:+.2f} to {high:+.2f})"
