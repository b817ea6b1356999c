"""Runs the experiments of Hockenmaier and Steedman (2002): Tables 3 and 4, automatic tags, and section 6.

    python scripts/generative_experiments.py TRAIN TEST -o FOLDER [--train-sections 02-21 --test-sections 23]

TRAIN and TEST are banks. FOLDER gets results.md and every model; a second run goes on where the first stopped. As in
the paper, Tables 3 and 4 use no supertagger, and their scores are over the sentences that parse. The paper's figures,
in brackets, are for sections 02-21 and 23 of an early CCGbank.
"""

from __future__ import annotations

import argparse
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any

from experiments import evaluate, make, publish, side_by_side, table

import ccgconv
from ccgconv import Rule, Sentence, leaves
from ccgconv.analysis.scoring.agreement import Agreement
from ccgconv.core.categories.category import is_predicate
from ccgconv.core.spans import Span, rule_of, spans

COLUMNS = ("no parse", "categories", "LP", "LR", "BP", "BR", "<P,H,S>", "<S>", "<>", "exact <>", "2 crossing")
# The last column of the paper's table is not legible in every row of our copy, and is left out.
PAPERS_TABLE_3 = {
    "baseline": (6, 87.7, 72.8, 72.4, 78.3, 77.9, 75.7, 81.1, 84.3, 23.0),
    "conj": (9, 87.8, 73.8, 73.9, 79.3, 79.3, 76.7, 82.0, 85.1, 24.3),
    "grandparent": (91, 88.8, 77.1, 77.6, 82.4, 82.9, 79.9, 84.7, 87.9, 30.9),
    "punctuation": (6, 88.1, 73.7, 73.1, 79.2, 78.6, 76.5, 81.8, 84.9, 23.1),
    "verbs": (6, 88.0, 75.9, 75.5, 81.6, 81.1, 76.9, 82.3, 85.3, 25.2),
    "adjacency": (6, 88.6, 77.5, 77.3, 82.9, 82.8, 78.9, 83.8, 86.9, 24.8),
    "lexcat": (9, 88.5, 75.8, 76.0, 81.3, 81.5, 78.6, 83.7, 86.8, 27.4),
    "lexcatdep": (9, 88.5, 75.7, 75.9, 81.2, 81.4, 78.4, 83.5, 86.6, 26.3),
    "headword": (8, 89.6, 77.9, 78.0, 83.0, 83.1, 80.5, 85.2, 88.3, 30.4),
    "hwdep": (8, 92.0, 81.6, 81.9, 85.5, 85.9, 84.0, 87.8, 90.1, 37.9),
    "hwdep-distance": (8, 90.9, 81.4, 81.6, 86.1, 86.3, 83.0, 87.0, 89.8, 35.7),
    "hwdep-conj": (9, 91.8, 80.7, 81.2, 84.8, 85.3, 83.6, 87.5, 89.9, 36.5),
}
PAPERS_AUTOMATIC_TAGS = (7, 91.7, 81.4, 81.8, 85.6, 85.9, 83.6, 87.5, 89.9, 38.1)
PAPERS_DEPENDENCIES = (83.7, 84.2, 90.5, 91.1)
# By model, cut-off and smoothing: failures, and <P,H,S> on all sentences, on those that miss an entry, and on the rest.
PAPERS_TABLE_4 = {
    ("baseline", 5, False): (6, 75.7, 66.4, 78.5),
    ("baseline", 5, True): (0, 73.2, 64.2, 75.9),
    ("baseline", 10, False): (5, 76.2, 67.0, 78.5),
    ("baseline", 10, True): (0, 76.3, 67.1, 78.6),
    ("hwdep", 10, True): (0, 83.9, 75.1, 86.6),
}
PAPERS_CATEGORIES = {
    r"(NP\NP)/(S[dcl]\NP)": (97.1, 94.3),
    r"((S[dcl]\NP)/NP)/(S[dcl]\NP)": (100, 83.3),
    r"(NP\NP)/(S[dcl]/NP)": (84.2, 76.2),
    r"NP/(S[dcl]/NP)": (91.7, 84.6),
}

Setting = tuple[str, int, bool]


def _coordinated(span: Span) -> ccgconv.Functor | None:
    category = span.step.category
    return category if isinstance(category, ccgconv.Functor) and rule_of(span.step) is Rule.COORDINATION else None


def _is_verb_phrase(category: ccgconv.Category) -> bool:
    return is_predicate(category) and category.target.feature not in ("", "adj")


def _is_cluster(category: ccgconv.Functor) -> bool:
    return (
        category.slash == "\\"
        and not category.is_modifier
        and isinstance(category.argument, ccgconv.Functor)
        and not category.target.feature
        and is_predicate(category.result)
    )


CONSTRUCTIONS: dict[str, tuple[Callable[[Span], object], tuple[float, float]]] = {
    "argument cluster coordination": (lambda span: (found := _coordinated(span)) and _is_cluster(found), (0, 0)),
    "verb phrase coordination": (lambda span: (found := _coordinated(span)) and _is_verb_phrase(found), (67.3, 67.0)),
    "right node raising": (
        lambda span: (found := _coordinated(span)) and found.text.endswith("/NP") and _is_verb_phrase(found.result),
        (73.1, 79.2),
    ),
    "reduced object relative": (
        lambda span: [part.category.text for part in (span.step, *span.step.children)] == [r"NP\NP", "S[dcl]/NP"],
        (48.6, 60.7),
    ),
}


def beside(ours: list[Any], papers: tuple[float, ...]) -> list[str]:
    return [f"{value} ({papers[at]})" if at < len(papers) else str(value) for at, value in enumerate(ours)]


def table_3_row(figures: dict[str, Any]) -> list[Any]:
    brackets = [
        figures["brackets"][kind][side] for kind in ("labelled", "unlabelled") for side in ("precision", "recall")
    ]
    return [figures["sentences"]["missing"], figures["supertags"], *brackets, *figures["head_words"].values()]


def split_by_lexical_coverage(train: Path, test: Path, cutoff: int, folder: Path) -> list[Path]:
    """The test sentences with a word and category that the lexicon lacks, and the others."""
    seen = [leaf for sentence in ccgconv.read_auto(train) for leaf in leaves(sentence.derivation)]
    counts = Counter(leaf.word for leaf in seen)

    def entry(leaf: ccgconv.Leaf) -> object:
        return (leaf.word,) if counts[leaf.word] >= cutoff else leaf.tag, leaf.category

    entries, texts = set(map(entry, seen)), {"missing": "", "covered": ""}
    for sentence in ccgconv.read_auto(test):
        is_covered = entries.issuperset(map(entry, leaves(sentence.derivation)))
        texts["covered" if is_covered else "missing"] += ccgconv.format_auto(sentence)
    paths = [folder / f"{name}-{cutoff}.auto" for name in texts]
    for path, text in zip(paths, texts.values(), strict=True):
        path.write_text(text, encoding="utf-8")
    return paths


def construction_rows(test: Path, parsed: Path) -> Iterator[list[Any]]:
    banks = [list(ccgconv.read_auto(path)) for path in (test, parsed)]

    def row(name: str, find: Callable[[Sentence], list[Any]], papers: tuple[float, float]) -> list[Any]:
        agreement = Agreement()
        agreement.add(*({(sentence.id, fact) for sentence in bank for fact in find(sentence)} for bank in banks))
        figures = asdict(agreement.score())
        return [name, figures["gold"], *beside([figures["precision"], figures["recall"]], papers)]

    def steps(fits: Callable[[Span], object], found: Sentence) -> list[Any]:
        return [(span.start, span.end, span.step.category) for span in spans(found.derivation) if fits(span)]

    def words(category: str, found: Sentence) -> list[Any]:
        return [at for at, leaf in enumerate(leaves(found.derivation)) if leaf.category.text == category]

    yield from (row(name, partial(steps, fits), papers) for name, (fits, papers) in CONSTRUCTIONS.items())
    yield from (row(f"`{text}`", partial(words, text), papers) for text, papers in PAPERS_CATEGORIES.items())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    for part in ("train", "test"):
        parser.add_argument(part)
        parser.add_argument(f"--{part}-sections", metavar="LIST")
    parser.add_argument("-o", "--output", type=Path, required=True)
    parser.add_argument("--jobs", type=int, default=2, help="how many models are run at a time")
    args = parser.parse_args()
    folder: Path = args.output

    def gathered(part: str) -> Path:
        sections = getattr(args, f"{part}_sections")
        return make(
            folder / f"{part}.auto", "deps", getattr(args, part), *(["--sections", sections] if sections else [])
        )

    def parse(setting: Setting, label: str = "", *options: object) -> Path:
        model, cutoff, is_smoothed = setting
        name, smoothing = (
            f"{model}-{cutoff}{'-smoothed' if is_smoothed else ''}",
            "--smoothing" if is_smoothed else "--no-smoothing",
        )
        trained = make(
            folder / f"{name}.model", "train", "parser", train, "--model", model, "--cutoff", cutoff, smoothing
        )
        return make(folder / f"{name}{label}.auto", "parse", trained, test, *options)

    def tagger(target: str) -> Path:
        return make(folder / f"{target}.model", "train", "supertagger", train, "--target", target)

    train, test = gathered("train"), gathered("test")
    taggers = side_by_side(tagger, ("category", "pos"), args.jobs)
    parsed = side_by_side(
        parse, dict.fromkeys([*((name, 5, False) for name in PAPERS_TABLE_3), *PAPERS_TABLE_4]), args.jobs
    )
    best = parsed["hwdep", 5, False]
    automatic = parse(("hwdep", 5, False), "-automatic", "--pos-model", taggers["pos"], "--jobs", args.jobs)
    pruned = parse(("hwdep", 5, True), "-pruned", "--supertagger", taggers["category"], "--jobs", args.jobs)

    runs = {name: (parsed[name, 5, False], papers) for name, papers in PAPERS_TABLE_3.items()}
    runs["hwdep, automatic tags"] = automatic, PAPERS_AUTOMATIC_TAGS
    scores = side_by_side(lambda name: evaluate(test, runs[name][0], "--parsed-only"), runs, args.jobs)
    table_3 = [[name, *beside(table_3_row(scores[name]), papers)] for name, (_, papers) in runs.items()]

    parts = {cutoff: split_by_lexical_coverage(train, test, cutoff, folder) for cutoff in (5, 10)}

    def table_4_row(setting: Setting) -> list[Any]:
        found = [
            evaluate(gold, parsed[setting], "--parsed-only") if gold.stat().st_size else None
            for gold in (test, *parts[setting[1]])
        ]
        assert found[0]
        ours = [
            found[0]["sentences"]["missing"],
            *(part["head_words"]["parent_head_sister"] if part else "" for part in found),
        ]
        return [*setting, *beside(ours, PAPERS_TABLE_4[setting])]

    dependencies = []
    for name, path, papers in (
        ("hwdep", best, PAPERS_DEPENDENCIES),
        ("hwdep, smoothed, with the supertagger", pruned, ()),
    ):
        found = evaluate(test, path)
        links = found["dependencies"]
        ours = [links[kind][side] for kind in ("labelled", "unlabelled") for side in ("precision", "recall")]
        dependencies.append(
            [name, *beside(ours, papers), links["labelled"]["f1"], found["coverage"], found["supertags"]]
        )
    supertags = evaluate(test, make(folder / "test.stagged", "tag", taggers["category"], test))["supertags"]
    publish(
        folder,
        table("Table 3: the models", ("model", *COLUMNS), table_3),
        table(
            "Table 4: lexical coverage",
            ("model", "cut-off", "smoothed", "no parse", "all", "missing", "none missing"),
            side_by_side(table_4_row, PAPERS_TABLE_4, args.jobs).values(),
        ),
        table(
            "Dependencies, with failures as misses",
            ("", "LP", "LR", "UP", "UR", "LF", "coverage", "categories"),
            dependencies,
        ),
        table(
            "Section 6: constructions, by hwdep",
            ("", "in the test bank", "precision", "recall"),
            construction_rows(test, best),
        ),
        f"The supertagger alone gets {supertags}% of the categories.\n",
    )


if __name__ == "__main__":
    main()
