"""Runs the experiments of Honnibal, Kummerfeld and Curran (2010), and writes their Tables 5 and 7.

    python scripts/inflection_experiments.py --train TREES... --test TREES... -o FOLDER

FOLDER gets results.md and every model; a second run goes on where the first stopped. Every output is scored on the
original dependencies, with failures as misses. The paper's figures, in brackets, are for section 23 of CCGbank, by
the hybrid model of the C&C parser, and leave failures out.
"""

from __future__ import annotations

from dataclasses import replace
from itertools import product
from pathlib import Path
from typing import NamedTuple

from comparisons import SOURCES, Run, arguments, beside, difference, parse, train_parser, train_pos_tagger
from experiments import make, publish, side_by_side, table

import ccgconv
from ccgconv.core.derivation import with_leaves
from ccgconv.rebank.inflection.tag_repair import disagrees, repaired_tag


class Version(NamedTuple):
    has_hats: bool
    verbs: str

    @property
    def name(self) -> str:
        return f"{self.verbs}-hats" if self.has_hats else self.verbs

    @property
    def tags(self) -> str:
        """Splitting corrects the tags too."""
        return "baseline" if self.verbs == "baseline" else "corrected"


# Labelled F, speed and coverage.
PAPERS = {
    Version(False, "baseline"): {"gold": (87.69, 36, 99.63), "automatic": (85.50, 36, 99.58)},
    Version(False, "corrected"): {"gold": (87.79, 36, 99.63), "automatic": (85.06, 36, 99.50)},
    Version(False, "split"): {"gold": (88.18, 36, 99.58), "automatic": (85.42, 33, 99.34)},
    Version(True, "baseline"): {"gold": (87.26, 67, 99.50), "automatic": (84.93, 53, 99.58)},
    Version(True, "corrected"): {},
    Version(True, "split"): {"gold": (88.06, 54, 99.63), "automatic": (85.25, 43, 99.38)},
}
HEADING = ("hats", "verbs", "labelled F", "sentences a second", "coverage", "F over the baseline", "F from hats")

Runs = dict[tuple[Version, str], Run]


def corrected(leaf: ccgconv.Leaf) -> ccgconv.Leaf:
    if not disagrees(leaf.category, leaf.tag):
        return leaf
    return replace(leaf, tag=repaired_tag(leaf.word, leaf.category, leaf.tag))


def banks_by_tags(folder: Path, part: str, trees: list[str]) -> dict[str, Path]:
    baseline, target = make(folder / f"{part}.auto", "convert", *trees), folder / f"{part}-corrected.auto"
    sentences = (replace(one, derivation=with_leaves(one.derivation, corrected)) for one in ccgconv.read_auto(baseline))
    target.write_text("".join(map(ccgconv.format_auto, sentences)), encoding="utf-8")
    return {"baseline": baseline, "corrected": target}


def run_all(folder: Path, train: dict[str, Path], test: dict[str, Path], jobs: int) -> Runs:
    def train_version(version: Version) -> Path:
        bank = train[version.tags]
        if version.has_hats:
            bank = make(folder / f"train-{version.name}-whole.auto", "hat", bank)
        if version.verbs == "split":
            bank = make(folder / f"train-{version.name}.auto", "inflect", bank)
        return train_parser(folder, version.name, bank)

    def parse_version(which: tuple[Version, str]) -> Run:
        version, source = which
        options = ("--pos-model", taggers[version.tags]) if source == "automatic" else ()
        run = parse(folder / f"{version.name}-{source}.auto", models[version], test[version.tags], *options)
        if not version.has_hats:
            return run
        return run._replace(parsed=make(folder / f"{version.name}-{source}-unhatted.auto", "hat", "--undo", run.parsed))

    # All training comes first, so that it does not slow the timed parsers.
    taggers = side_by_side(lambda tags: train_pos_tagger(folder, f"pos-{tags}", train[tags]), train, jobs)
    models = side_by_side(train_version, PAPERS, jobs)
    return side_by_side(parse_version, product(PAPERS, SOURCES), jobs)


def row(runs: Runs, version: Version, source: str) -> list[str]:
    run = runs[version, source]
    scores, papers = run.scores(), PAPERS[version].get(source, (None,) * 3)
    figures = map(beside, (scores["f1"], round(run.speed), scores["coverage"]), papers)
    others = (runs[version._replace(verbs="baseline"), source], runs[version._replace(has_hats=False), source])
    gains = ("" if other is run else difference(other, run) for other in others)
    return ["yes" if version.has_hats else "no", version.verbs, *figures, *gains]


def main() -> None:
    args = arguments(__doc__).parse_args()
    train, test = (banks_by_tags(args.output, part, getattr(args, part)) for part in ("train", "test"))
    runs = run_all(args.output, train, test, args.jobs)
    tables = (table(f"With {tags} tags", HEADING, [row(runs, version, tags) for version in PAPERS]) for tags in SOURCES)
    publish(args.output, *tables)


if __name__ == "__main__":
    main()
