"""Checks that other CCG tools read what `export` writes, and that each export reads back as it was.

    python scripts/check_exports.py TREEBANK [--only NAME...] [--every N | --sample N]

The first run installs the Python peers, apart from ccgconv's own packages. SWI-Prolog must be on the path, as
`swipl`. Exits 1 if a target is missed.
"""

from __future__ import annotations

import argparse
import json
import logging
import random
import signal
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from types import FrameType
from typing import Any, NamedTuple

import peers

import ccgconv

_SECONDS_FOR_A_SENTENCE = 20


class Check(NamedTuple):
    name: str
    format: str
    measure: Callable[[Path, Path], float]
    """A percentage, from the export and the bank."""
    target: float


def _lengths(bank: Path) -> list[int]:
    return [len(ccgconv.leaves(sentence.derivation)) for sentence in ccgconv.read_auto(bank)]


def _share(successes: Iterable[bool], bank: Path) -> float:
    return 100 * sum(successes) / len(_lengths(bank))


def _attempts(work: Callable[[Any], bool], items: Iterable[Any]) -> Iterator[bool]:
    """A peer that raises, or that takes too long, has failed on that sentence."""

    def give_up(number: int, frame: FrameType | None) -> None:
        raise TimeoutError

    signal.signal(signal.SIGALRM, give_up)
    for item in items:
        try:
            signal.alarm(_SECONDS_FOR_A_SENTENCE)
            has_succeeded = work(item)
        except Exception:
            has_succeeded = False
        signal.alarm(0)
        yield has_succeeded


def depccg_reads(reader: str, export: Path, bank: Path) -> float:
    results = getattr(peers.load("depccg.tools.reader"), reader)(str(export))
    return _share(
        (len(found.tree.leaves) == length for found, length in zip(results, _lengths(bank), strict=True)), bank
    )


def prolog_unifies(export: Path, bank: Path) -> float:
    """Any warning on loading the file fails it all."""
    program = Path(__file__).with_name("unify_steps.pl")
    done = subprocess.run(["swipl", program, "--", export], capture_output=True, text=True)
    print(done.stderr[:1000], end="", file=sys.stderr)
    return 0 if done.stderr or done.returncode else 100 * int(done.stdout) / len(_lengths(bank))


def lambeq_draws(export: Path, bank: Path) -> float:
    from_json = peers.lambeq_module("text2diagram.ccg_tree").CCGTree.from_json

    def draws(line: str) -> bool:
        return from_json(json.loads(line)).to_diagram() is not None

    with export.open(encoding="utf-8") as lines:
        return _share(_attempts(draws, lines), bank)


def ccg2lambda_composes(export: Path, bank: Path) -> float:
    logging.disable()  # it logs each failure at length
    templates = peers.FOLDER / "depccg" / "models" / "semantic_templates_en_event.yaml"
    index = peers.load("depccg.semantics.ccg2lambda.semantic_index").SemanticIndex(str(templates))
    assign = peers.load("depccg.semantics.ccg2lambda.ccg2lambda_tools").assign_semantics_to_ccg
    sentences = peers.load("lxml.etree").parse(str(export)).findall(".//sentence")
    return _share(_attempts(lambda sentence: bool(assign(sentence, index, 1).get("sem")), sentences), bank)


def labelled_f(export: Path, bank: Path) -> float:
    return ccgconv.evaluate(bank, export).main_figure


CHECKS = (
    Check("depccg-candc", "candc-xml", partial(depccg_reads, "read_xml"), 100),
    Check("depccg-jigg", "jigg-xml", partial(depccg_reads, "read_jigg_xml"), 100),
    Check("swi-prolog", "prolog", prolog_unifies, 99),
    Check("lambeq", "lambeq-json", lambeq_draws, 99),
    Check("ccg2lambda", "jigg-xml", ccg2lambda_composes, 90),
    *(Check(f"back-{name}", name, labelled_f, 99.5) for name in ("candc-xml", "jigg-xml", "prolog", "depccg-json")),
)


def _run(*arguments: object) -> None:
    subprocess.run([sys.executable, "-m", "ccgconv", *map(str, arguments)], check=True, stderr=subprocess.DEVNULL)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("treebank", help="a file or a folder that `convert` takes")
    parser.add_argument("--only", nargs="+", choices=[check.name for check in CHECKS], help="only these checks")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="only every Nth sentence")
    parser.add_argument("--sample", type=int, metavar="N", help="only N sentences, drawn at random with a fixed seed")
    args = parser.parse_args()
    has_missed = False
    with tempfile.TemporaryDirectory() as scratch:
        bank = Path(scratch, "bank.auto")
        _run("convert", args.treebank, "-o", bank)
        sentences = list(ccgconv.read_auto(bank))[:: args.every]
        if args.sample and args.sample < len(sentences):
            sentences = random.Random(0).sample(sentences, args.sample)
        bank.write_text("".join(map(ccgconv.format_auto, sentences)), encoding="utf-8")
        print(f"{len(sentences)} sentences")
        for name, format, measure, target in CHECKS:
            if not args.only or name in args.only:
                if not (export := Path(scratch, f"export.{format}")).exists():
                    _run("export", bank, "--format", format, "-o", export)
                figure = measure(export, bank)
                has_missed |= figure < target
                print(
                    f"{name:18}{figure:7.2f}   target {target:5.1f}{'   MISSED' if figure < target else ''}", flush=True
                )
    return 1 if has_missed else 0


if __name__ == "__main__":
    sys.exit(main())
