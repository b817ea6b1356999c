"""Repeats the parsing experiment of Ambati, Deoskar and Steedman (2013) with no gold annotation in the input.

    python scripts/hindi_automatic_tags.py TRAIN DEV -o FOLDER [--encoder NAME] [--passes N] [--jobs 2]

POS tags are predicted, and those of TRAIN by taggers that have not seen the sentence. Lemmas, coarse tags, morphology
and chunks are withheld. The categories are of type 2. A second run goes on where the first stopped.
"""

from __future__ import annotations

import argparse
from collections.abc import Iterable
from pathlib import Path

from experiments import evaluate, make, publish, side_by_side, table

FOLDS = 5
LEMMA, COARSE_TAG, TAG, FEATURES, NOTES = 2, 3, 4, 5, 9

Sentence = list[list[str]]
"""The columns of each word."""


def read(paths: Iterable[Path]) -> list[Sentence]:
    blocks = [block for path in paths for block in path.read_text(encoding="utf-8").split("\n\n") if block.strip()]
    return [[line.split("\t") for line in block.split("\n") if "\t" in line] for block in blocks]


def write(path: Path, sentences: Iterable[Sentence]) -> Path:
    blocks = ["".join("\t".join(columns) + "\n" for columns in sentence) + "\n" for sentence in sentences]
    path.write_text("".join(blocks), encoding="utf-8")
    return path


def with_predicted_tags_alone(tagged: Sentence) -> Sentence:
    """`ccgconv tag` has put `POS=` beside `CCG=`, in the last column."""
    words = [list(columns) for columns in tagged]
    for columns in words:
        notes = dict(note.split("=", 1) for note in columns[NOTES].split("|") if "=" in note)
        columns[LEMMA] = columns[COARSE_TAG] = columns[FEATURES] = "_"
        columns[TAG] = notes["POS"]
        columns[NOTES] = f"CCG={notes['CCG']}" if "CCG" in notes else "_"
    return words


def automatic_banks(folder: Path, train: list[Sentence], dev: list[Sentence], jobs: int) -> tuple[Path, Path]:
    """The training part and the development part, with predicted tags."""
    size = len(train)
    folds = [(size * fold // FOLDS, size * (fold + 1) // FOLDS) for fold in range(FOLDS)]
    parts = {f"fold-{start}": (train[:start] + train[end:], train[start:end]) for start, end in folds}
    parts["dev"] = (train, dev)

    def tag(name: str) -> list[Sentence]:
        seen, unseen = parts[name]
        lessons = write(folder / f"pos-{name}-seen.conll", seen)
        model = make(folder / f"pos-{name}.model", "train", "supertagger", lessons, "--target", "pos")
        words = write(folder / f"pos-{name}-unseen.conll", unseen)
        return list(map(with_predicted_tags_alone, read([make(folder / f"pos-{name}.conll", "tag", model, words)])))

    *of_folds, of_dev = side_by_side(tag, parts, jobs).values()
    of_train = [sentence for fold in of_folds for sentence in fold]
    return write(folder / "train.conll", of_train), write(folder / "dev.conll", of_dev)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("train")
    parser.add_argument("dev")
    parser.add_argument("-o", "--output", type=Path, required=True)
    parser.add_argument("--encoder", default="sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2")
    parser.add_argument("--passes", type=int, default=3, help="of the encoder over the data")
    parser.add_argument("--jobs", type=int, default=2, help="how many models are trained at a time")
    args = parser.parse_args()
    folder: Path = args.output

    gold_train, gold_dev = (
        make(folder / f"gold-{part}", "dep2ccg", getattr(args, part), "--lexicon-type", 2) / "CONLL"
        for part in ("train", "dev")
    )
    train, dev = automatic_banks(
        folder, read(sorted(gold_train.rglob("*.conll"))), read(sorted(gold_dev.rglob("*.conll"))), args.jobs
    )
    trainings = {
        "encoder": ("supertagger", gold_train, "--encoder", args.encoder, "--passes", args.passes),
        "maximum-entropy": ("supertagger", train),
        **{kind: ("depparser", train, "--supertags", kind) for kind in ("predicted", "none", "gold")},
    }
    models = side_by_side(lambda name: make(folder / f"{name}.model", "train", *trainings[name]), trainings, args.jobs)

    taggers = [
        (name, evaluate(dev, make(folder / f"tagged-{name}.conll", "tag", models[name], dev))["supertags"])
        for name in ("maximum-entropy", "encoder")
    ]
    runs = {
        "none": (models["none"],),
        "maximum-entropy": (models["predicted"],),
        "encoder": (models["predicted"], "--supertagger", models["encoder"]),
        "gold": (models["gold"],),
    }
    parsed = {name: make(folder / f"parsed-{name}.conll", "depparse", *run, dev) for name, run in runs.items()}
    scores = {name: evaluate(dev, path, "--against", parsed["none"]) for name, path in parsed.items()}
    parsers = [
        (name, found["attachment"]["uas"], found["attachment"]["las"], f"{found['mcnemar']['uas']['p']:.2g}")
        for name, found in scores.items()
    ]
    distances = list(scores["none"]["by_distance"])
    by_distance = [(name, *(found["by_distance"][key]["f1"] for key in distances)) for name, found in scores.items()]
    publish(
        folder,
        f"The POS tags of DEV are {evaluate(gold_dev, dev)['tags']:.2f}% right.\n\n",
        table("Supertagging", ("tagger", "accuracy"), taggers),
        table("Parsing", ("categories", "UAS", "LAS", "p for UAS, against none"), parsers),
        table("F by the length of the arc", ("categories", *distances), by_distance),
    )


if __name__ == "__main__":
    main()
