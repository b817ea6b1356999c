"""Runs the experiments of Ambati, Deoskar and Steedman (2013), and writes their Tables 1 and 2 and Figures 3 and 4.

    python scripts/hindi_experiments.py TRAIN DEV -o FOLDER [--jobs 2]

TRAIN and DEV are CoNLL files with the Hindi treebank's labels. FOLDER gets results.md, figures.svg and every model;
a second run goes on where the first stopped. The paper's figures are for its own split, with automatic tags.
"""

from __future__ import annotations

import argparse
from pathlib import Path
from typing import Any

from experiments import evaluate, make, publish, side_by_side, table
from matplotlib.figure import Figure

TYPES = (1, 2)
PAPERS_TAGGERS = {
    "1": (75.14, 78.47),
    "2": (77.58, 80.17),
    "3": (80.43, 81.88),
    "4": (82.72, 84.15),
    "5": (82.81, 84.29),
    "6": (82.92, 84.40),
    "best": ("", ""),
}
PAPERS_PARSERS = {
    ("none", 2): (89.09, 83.46),
    ("gold", 1): (95.87, 90.79),
    ("gold", 2): (95.73, 90.70),
    ("predicted", 1): (89.54, 83.68),
    ("predicted", 2): (89.90, 83.96),
}
# The gains in F that the paper's text gives for its two figures, with predicted categories.
PAPERS_LABEL_GAINS = {"main": 1.2, "ccof": 1.4, "nmod__relc": 1.6}
PAPERS_DISTANCE_GAINS = {"1-5": "little", "6-10": 1.8, "over 10": 1.4}

Gains = list[tuple[str, float, float, float, object]]


def gains(papers: dict[str, Any], baseline: dict[str, Any], ours: dict[str, Any]) -> Gains:
    found = [(name, baseline[name]["f1"], ours[name]["f1"]) for name in papers if name in baseline and name in ours]
    return [(name, before, after, after - before, papers[name]) for name, before, after in found]


def draw(path: Path, charts: dict[str, Gains]) -> None:
    figure = Figure(figsize=(9, 3.5), layout="constrained")
    for axes, (title, rows) in zip(figure.subplots(1, len(charts)), charts.items(), strict=True):
        places = range(len(rows))
        axes.bar([place - 0.2 for place in places], [row[3] for row in rows], 0.4, label="ours")
        papers = [row[4] if isinstance(row[4], float) else 0 for row in rows]
        axes.bar([place + 0.2 for place in places], papers, 0.4, label="the paper")
        axes.set_xticks(places, [row[0] for row in rows])
        axes.set(title=title, ylabel="gain in F from predicted categories")
        axes.legend()
    figure.savefig(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("train")
    parser.add_argument("dev")
    parser.add_argument("-o", "--output", type=Path, required=True)
    parser.add_argument("--jobs", type=int, default=2, help="how many models are trained at a time")
    args = parser.parse_args()
    folder: Path = args.output

    def convert(which: tuple[str, int]) -> Path:
        part, kind = which
        return make(folder / f"{part}-{kind}", "dep2ccg", getattr(args, part), "--lexicon-type", kind) / "CONLL"

    def tag(which: tuple[str, int]) -> float:
        features, kind = which
        name, dev = f"tagger-{features}-{kind}", banks["dev", kind]
        model = make(folder / f"{name}.model", "train", "supertagger", banks["train", kind], "--features", features)
        return float(evaluate(dev, make(folder / f"{name}.conll", "tag", model, dev))["supertags"])

    def parse(which: tuple[str, int]) -> Path:
        supertags, kind = which
        name = f"parser-{supertags}-{kind}"
        model = make(folder / f"{name}.model", "train", "depparser", banks["train", kind], "--supertags", supertags)
        return make(folder / f"{name}.conll", "depparse", model, banks["dev", kind])

    banks = side_by_side(convert, [(part, kind) for part in ("train", "dev") for kind in TYPES], args.jobs)
    parsed = side_by_side(parse, reversed(PAPERS_PARSERS), args.jobs)
    tagged = side_by_side(tag, [(features, kind) for features in reversed(PAPERS_TAGGERS) for kind in TYPES], args.jobs)
    scores = {
        which: evaluate(banks["dev", 2], parsed[which], "--against", parsed["none", 2]) for which in PAPERS_PARSERS
    }

    taggers = [(name, tagged[name, 1], tagged[name, 2], *papers) for name, papers in PAPERS_TAGGERS.items()]
    parsers = [
        (
            *which,
            found["attachment"]["uas"],
            found["attachment"]["las"],
            f"{found['mcnemar']['uas']['p']:.2g}",
            *PAPERS_PARSERS[which],
        )
        for which, found in scores.items()
    ]
    compared = scores["none", 2], scores["predicted", 2]
    by_label = [{row["label"]: row for row in found["by_label"]} for found in compared]
    charts = {
        "Figure 3: by label": gains(PAPERS_LABEL_GAINS, *by_label),
        "Figure 4: by distance": gains(PAPERS_DISTANCE_GAINS, *(found["by_distance"] for found in compared)),
    }
    draw(folder / "figures.svg", charts)
    publish(
        folder,
        table("Table 1: supertagging", ("features", "type 1", "type 2", "paper, type 1", "paper, type 2"), taggers),
        table(
            "Table 2: parsing", ("categories", "type", "UAS", "LAS", "p for UAS", "paper's UAS", "paper's LAS"), parsers
        ),
        *(table(title, ("", "F", "F with categories", "gain", "paper's gain"), rows) for title, rows in charts.items()),
    )


if __name__ == "__main__":
    main()
