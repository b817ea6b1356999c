"""Times the training and the use of the models, each as a whole command, and prints each figure with its target.

    python scripts/benchmark_models.py [--dependencies TRAIN DEV] [--banks TRAIN TEST] [--neural MODEL LINEAR TEST]

The first pair are CoNLL files, and the second banks. --neural takes a trained neural and a trained discriminative
parser, and a bank. The loops are compiled before anything is timed.
"""

from __future__ import annotations

import argparse
import statistics
import tempfile
import time
from collections import defaultdict
from contextlib import suppress
from pathlib import Path

import peers
from benchmark import Comparison, Timed, command, measure, reading, sentence_texts
from experiments import evaluate

import ccgconv
from ccgconv.core.words import Word
from ccgconv.corpus.finding.search import find_inputs
from ccgconv.corpus.sources import BANK, DEPENDENCY_TREEBANK
from ccgconv.models.loading import load_parser, load_tagger
from ccgconv.models.parsing.chart_parser import ChartParser, Search
from ccgconv.models.tagging.tagger import WordTagger

SAMPLES = Path(__file__).parents[1] / "data_samples" / "expected"
LENGTHS = (10, 20, 40, 80, Search.most_words)


def report(name: str, timed: Timed, target: str, sentences: int = 0) -> None:
    seconds, megabytes = timed()
    rate = f"{sentences / seconds:5.0f} sentences a second" if sentences else ""
    print(f"{name:21}{seconds:7.1f} s{megabytes:6.0f} MB {rate}   target: {target}", flush=True)


def compile_loops(scratch: Path) -> None:
    for kind, use, bank in (("supertagger", "tag", ""), ("depparser", "depparse", "hindi"), ("parser", "parse", "")):
        command("train", kind, SAMPLES / bank, "-o", scratch / kind)()
        command(use, scratch / kind, SAMPLES / bank)()
    command("train", "parser", SAMPLES, "--model", "discriminative", "-o", scratch / "parser")()


def time_dependency_models(train: str, dev: str, scratch: Path) -> None:
    command("dep2ccg", train, "--jobs", 0, "-o", bank := scratch / "bank")()
    for kind in ("supertagger", "depparser"):
        report(f"train {kind}", command("train", kind, bank, "-o", scratch / kind), "300 s, 4000 MB")
    conllu = reading(lambda: peers.load("conllu").parse, dev, DEPENDENCY_TREEBANK)
    comparison = Comparison("depparse", command("depparse", scratch / "depparser", dev), "conllu", conllu, 10, 4000)
    measure(comparison, 5, comparison.target)


def time_generative_parser(train: str, test: str, scratch: Path) -> None:
    tagger, parser = scratch / "supertagger", scratch / "parser"
    report("train supertagger", command("train", "supertagger", train, "-o", tagger), "300 s, 4000 MB")
    report("train parser", command("train", "parser", train, "-o", parser), "120 s")
    parse = command("parse", parser, test, "--supertagger", tagger, "-o", scratch / "parsed")
    report("parse", parse, "25 a second, 2000 MB", len(sentence_texts(test, BANK)))
    print_accuracy(test, scratch / "parsed")
    time_by_length(load_parser(str(parser)), load_tagger(str(tagger)), test)


def time_discriminative_parser(train: str, test: str, scratch: Path) -> None:
    parser, parsed = scratch / "discriminative", scratch / "parsed"
    training = command("train", "parser", train, "--model", "discriminative", "-o", parser)
    report("train discriminative", training, "1800 s, 8000 MB")
    report("parse", command("parse", parser, test, "-o", parsed), "25 a second", len(sentence_texts(test, BANK)))
    print_accuracy(test, parsed)
    time_by_length(load_parser(str(parser)), None, test)


def time_neural_parser(neural: str, linear: str, test: str, scratch: Path) -> None:
    ours, theirs = (command("parse", model, test, "-o", scratch / "parsed") for model in (neural, linear))
    comparison = Comparison("neural parse", ours, "discriminative", theirs, 1 / 0.7, 2000)
    measure(comparison, 3, comparison.target)
    command("export", test, "--format", "text", "-o", words := scratch / "words.txt")()
    command("parse", neural, words, "-o", scratch / "from-words")()
    print_accuracy(test, scratch / "from-words")


def print_accuracy(test: str, parsed: Path) -> None:
    figures = evaluate(test, parsed)
    print(f"  {figures['coverage']}% parsed, supertags {figures['supertags']}, {figures['dependencies']['labelled']}")


def time_by_length(model: ChartParser, supertagger: WordTagger | None, test: str) -> None:
    times = defaultdict(list)
    for source in find_inputs([test], BANK).sources:
        for sentence in ccgconv.read_auto(source.name):
            words = [Word(leaf.word, leaf.tag) for leaf in ccgconv.leaves(sentence.derivation)]
            start = time.perf_counter()
            with suppress(ccgconv.AnalysisError):
                model.parse(words, Search(), supertagger)
            times[next((most for most in LENGTHS if len(words) <= most), 0)].append(time.perf_counter() - start)
    for most in filter(times.get, LENGTHS):
        median, slowest = 1000 * statistics.median(times[most]), 1000 * max(times[most])
        print(
            f"  up to {most:3} words: {len(times[most]):5} sentences, median {median:.1f} ms, slowest {slowest:.0f} ms"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--dependencies", nargs=2, metavar=("TRAIN", "DEV"))
    parser.add_argument("--banks", nargs=2, metavar=("TRAIN", "TEST"))
    parser.add_argument("--neural", nargs=3, metavar=("MODEL", "LINEAR", "TEST"))
    args = parser.parse_args()
    if not (args.dependencies or args.banks or args.neural):
        parser.error("give --dependencies, --banks or --neural")
    with tempfile.TemporaryDirectory() as scratch:
        compile_loops(Path(scratch))
        if args.dependencies:
            train, dev = args.dependencies
            time_dependency_models(train, dev, Path(scratch))
        if args.banks:
            train, test = args.banks
            time_generative_parser(train, test, Path(scratch))
            time_discriminative_parser(train, test, Path(scratch))
        if args.neural:
            neural, linear, test = args.neural
            time_neural_parser(neural, linear, test, Path(scratch))


if __name__ == "__main__":
    main()
