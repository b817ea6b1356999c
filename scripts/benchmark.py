"""Times whole ccgconv commands beside their peers in one run, and prints each ratio with its target.

    python scripts/benchmark.py TREEBANK [--dependencies FILE] [--universal FILE] [--release CHECKOUT] [--only NAME...]

A command's time has its start-up, its reading and its writing. Another project's reader is timed only while it
parses text that is already in memory. The two sides take turns, and the median turn counts. Memory is the peak
resident size of the command's largest process. Needs a Unix-like system; the first run installs the peers.
"""

from __future__ import annotations

import argparse
import compileall
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import peers

import ccgconv
from ccgconv.converters.uncompiled import is_compiled
from ccgconv.corpus.finding.search import find_inputs
from ccgconv.corpus.sources import BANK, DEPENDENCY_TREEBANK, TREEBANK, InputKind
from ccgconv.formats.text import read_lines

# A child starts with its parent's peak size, so a small process launches the command and reports on it.
_LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""
_CORRECTIONS = 1000
_OF_A_VERB, _OF_A_NOUN = r"((S\NP)\(S\NP))/NP", r"(NP\NP)/NP"
_OTHER_CATEGORIES = {_OF_A_VERB: ["PP/NP", _OF_A_NOUN], "PP/NP": [_OF_A_VERB]}
_LONG_PHRASES: dict[str, tuple[Callable[[int], str], int]] = {
    "long-noun": (lambda words: f"(NP {'(NN tea) ' * words})", 5000),
    "long-verb": (lambda words: f"(S (NP-SBJ (NN it)) {'(VP (MD will) ' * words}(VP (VB go)){')' * words})", 1990),
    "long-of": (
        lambda words: f"{'(NP (NP (PRP$ its) (NN end)) (PP (IN of) ' * (words // 3)}(NP (PRP it)){'))' * (words // 3)}",
        2700,
    ),
}


class Cost(NamedTuple):
    seconds: float
    megabytes: float = 0


Timed = Callable[[], Cost]


class Comparison(NamedTuple):
    name: str
    ours: Timed
    peer_name: str
    peer: Timed
    target: float
    """The most that our time over the peer's may be."""
    most_megabytes: float = 150


def process(*arguments: object) -> Timed:
    def timed() -> Cost:
        # With -P, a clone in the current folder does not hide the package that is to be timed.
        command = [sys.executable, "-c", _LAUNCHER, sys.executable, "-P", *map(str, arguments)]
        seconds, peak = subprocess.check_output(command, text=True).split()
        return Cost(float(seconds), int(peak) / (2**20 if sys.platform == "darwin" else 2**10))

    return timed


def command(*arguments: object) -> Timed:
    return process("-m", "ccgconv", *arguments)


def reading(load: Callable[[], Callable[[str], object]], name: str | Path, kind: InputKind) -> Timed:
    """The time that another project's reader takes over the same sentences. It keeps none of them."""

    def timed() -> Cost:
        read, texts = load(), sentence_texts(name, kind)
        start = time.perf_counter()
        for text in texts:
            read(text)
        return Cost(time.perf_counter() - start)

    return timed


def sentence_texts(name: str | Path, kind: InputKind) -> list[str]:
    texts = []
    for source in find_inputs([str(name)], kind).sources:
        with source.open() as stream:
            texts += [record.text for record in kind.split(read_lines(stream), source.stem)]
    return texts


def _lambeq() -> Callable[[str], object]:
    read = peers.lambeq_reader()
    return lambda text: read([text.partition("\n")[2].strip()])


def write_corrections(bank: Path, target: Path) -> Path:
    """Random prepositions go from the verb to a noun or into a slot, or out of a slot."""
    rows = [
        f"{sentence.id}\t{position}\t{leaf.word}\t{other}\n"
        for path in sorted(bank.rglob("*.auto"))
        for sentence in ccgconv.read_auto(path)
        for position, leaf in enumerate(ccgconv.leaves(sentence.derivation))
        for other in _OTHER_CATEGORIES.get(str(leaf.category), ())
    ]
    chosen = random.Random(0).sample(rows, min(len(rows), _CORRECTIONS))
    target.write_text("id\tposition\tword\tcorrection\n" + "".join(chosen), encoding="utf-8")
    return target


def treebank_comparisons(trees: str, copies: int, scratch: Path) -> Iterator[Comparison]:
    bank, flat, out = scratch / "bank", scratch / "flat", ("-o", scratch / "out")
    one, large = scratch / "one.mrg", scratch / "large.mrg"
    texts = sentence_texts(trees, TREEBANK)
    one.write_text("\n".join(texts), encoding="utf-8")
    large.write_text("\n".join(texts * copies), encoding="utf-8")
    command("convert", trees, "--jobs", 0, "-o", bank)()
    command("convert", trees, "--jobs", 0, "--flat-nps", "-o", flat)()

    convert, deps = command("convert", trees, *out), command("deps", bank)
    nltk, lambeq = reading(lambda: peers.load("nltk").Tree.fromstring, trees, TREEBANK), reading(_lambeq, bank, BANK)
    yield Comparison("convert", convert, "NLTK", nltk, 4 if is_compiled() else 5.3)
    yield Comparison("validate", command("validate", bank), "lambeq", lambeq, 0.33)
    yield Comparison("deps", deps, "lambeq", lambeq, 1)
    yield Comparison("deps-full", command("deps", bank, "--links", "full"), "deps", deps, 1.3)
    yield Comparison("rebracket", command("rebracket", flat, "--trees", trees, *out), "convert", convert, 1)
    yield Comparison("inflect", command("inflect", bank, *out), "convert", convert, 1)
    yield Comparison("hat", command("hat", bank, *out), "convert", convert, 1)
    corrections = write_corrections(bank, scratch / "corrections.tsv")
    yield Comparison("correct", command("correct", bank, "--corrections", corrections, *out), "convert", convert, 1)
    training = command("train", "supertagger", bank, "-o", scratch / "tagger")
    yield Comparison("audit", command("audit", bank), "train tagger", training, 6, 4000)
    yield Comparison("rebank", command("rebank", bank, *out), "convert", convert, 1)
    yield Comparison("incremental", command("incremental", bank, *out), "convert", convert, 1)
    yield Comparison("incremental-table", command("incremental", bank, "--table"), "convert", convert, 1)
    yield Comparison("meaning", command("meaning", bank, "--format", "logic"), "convert", convert, 3)
    yield Comparison("stats", command("stats", bank), "deps", deps, 1)
    yield Comparison("lexicon", command("lexicon", bank), "deps", deps, 1)
    yield Comparison("search-word", command("search", bank, "--word", "the"), "deps", deps, 1)
    yield Comparison("search-category", command("search", bank, "--category", "*/NP"), "deps", deps, 1)
    yield Comparison("help", command("--help"), "import click", process("-c", "import click"), 3)
    in_one_file = command("convert", one, *out)
    yield Comparison("two-jobs", command("convert", trees, "--jobs", 2, *out), "one job", convert, 1 / 1.7)
    yield Comparison("two-jobs-one-file", command("convert", one, "--jobs", 2, *out), "one job", in_one_file, 1 / 1.7)
    yield Comparison("copies", command("convert", large, *out), "one copy", in_one_file, 1.1 * copies)


def growth_comparisons(trees: str, copies: int, scratch: Path) -> Iterator[Comparison]:
    """Ten times the words of a hard sentence, or many times the corpus. The second must not take more memory."""
    out = ("-o", scratch / "out")
    for name, (phrase, words) in _LONG_PHRASES.items():
        for size in (words, words // 10):
            (scratch / f"{name}{size}.mrg").write_text(phrase(size), encoding="utf-8")
        long, short = (command("convert", scratch / f"{name}{size}.mrg", *out) for size in (words, words // 10))
        yield Comparison(name, long, "a tenth", short, 11)
        banks = [scratch / f"{name}{size}.auto" for size in (words, words // 10)]
        for bank in banks:
            command("convert", bank.with_suffix(".mrg"), "-o", bank)()
        for rewrite in ("rebank", "incremental"):
            long, short = (command(rewrite, bank, *out) for bank in banks)
            yield Comparison(f"{rewrite}-{name}", long, "a tenth", short, 11)
    one, large = scratch / "one.auto", scratch / "large.auto"
    command("convert", trees, "--jobs", 0, "-o", one)()
    text = one.read_text(encoding="utf-8")
    large.write_text("".join(text.replace("ID=", f"ID={copy}-") for copy in range(copies)), encoding="utf-8")
    yield Comparison(
        "eval-copies", command("eval", large, large), "one copy", command("eval", one, one), 1.1 * copies, 60
    )
    for rewrite in ("rebank", "incremental"):
        many, few = (command(rewrite, bank, *out) for bank in (large, one))
        yield Comparison(f"{rewrite}-copies", many, "one copy", few, 1.1 * copies, 60)
    draw_large, draw_one = (command("show", bank, "--format", "svg") for bank in (large, one))
    yield Comparison("svg-copies", draw_large, "one copy", draw_one, 1.1 * copies, 60)


def dependency_comparisons(trees: str, scratch: Path) -> Iterator[Comparison]:
    conllu = reading(lambda: peers.load("conllu").parse, trees, DEPENDENCY_TREEBANK)
    yield Comparison("dep2ccg", command("dep2ccg", trees, "-o", scratch / "out"), "conllu", conllu, 6)


def universal_comparisons(trees: str, scratch: Path) -> Iterator[Comparison]:
    conllu = reading(lambda: peers.load("conllu").parse, trees, DEPENDENCY_TREEBANK)
    yield Comparison("convert-ud", command("convert", trees, "-o", scratch / "out"), "conllu", conllu, 3.5)


def release_comparisons(checkout: str, inputs: dict[str, str | None], scratch: Path) -> Iterator[Comparison]:
    """`convert` beside that of an earlier release, on each kind of tree."""
    compileall.compile_dir(Path(checkout, "ccgconv"), quiet=1)
    launcher = f"import sys; sys.path.insert(0, {checkout!r}); from ccgconv.cli import main; main()"
    for name, trees in inputs.items():
        if trees:
            ours = command("convert", trees, "-o", scratch / name / "ours")
            theirs = process("-c", launcher, "convert", trees, "-o", scratch / name / "theirs")
            yield Comparison(name, ours, "the release", theirs, 1)


def print_slowest_sentence(trees: str) -> None:
    """The chart of dep2ccg must stay quick on the hardest sentence too."""
    times = []
    for _, tree in ccgconv.read_dependency_trees(trees):
        start = time.process_time()
        ccgconv.dependencies(ccgconv.convert_dependencies(tree))
        times.append((time.process_time() - start, len(tree.tokens)))
    seconds, words = max(times)
    ratio = seconds / statistics.median_low(times)[0]
    print(f"dep2ccg's slowest sentence: {seconds:.3f} s for {words} words, {ratio:.0f} times the median")


def measure(comparison: Comparison, runs: int, target: float) -> bool:
    """Print a line, and say whether the target holds."""
    turns = [(comparison.ours(), comparison.peer()) for _ in range(runs)]
    ours, peer = sorted(turns, key=lambda turn: turn[0].seconds / turn[1].seconds)[runs // 2]
    ratio: float = ours.seconds / peer.seconds
    holds: bool = ratio <= target and ours.megabytes < comparison.most_megabytes
    print(
        f"{comparison.name:23}{ours.seconds:7.2f} s{ours.megabytes:5.0f} MB   {comparison.peer_name:13}"
        f"{peer.seconds:7.2f} s   ratio {ratio:5.2f}   target {target:5.2f}{'' if holds else '   MISSED'}",
        flush=True,
    )
    return holds


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("treebank", nargs="?", help="a file or a folder of bracketed trees")
    parser.add_argument("--dependencies", metavar="FILE", help="a CoNLL treebank, for dep2ccg")
    parser.add_argument("--universal", metavar="FILE", help="a treebank of Universal Dependencies, for convert")
    parser.add_argument("--release", metavar="CHECKOUT", help="a clone at an earlier release, to time convert beside")
    parser.add_argument("--only", nargs="+", metavar="NAME", help="only the lines with these names")
    parser.add_argument("--runs", type=int, default=5, help="the turns that each side takes")
    parser.add_argument("--copies", type=int, default=10, help="the size of the large corpus")
    parser.add_argument("--check", action="store_true", help="exit 1 if a target is missed")
    parser.add_argument("--max-ratio", type=float, help="exit 1 if convert takes more than this many times NLTK's time")
    args = parser.parse_args(arguments)
    if not (args.treebank or args.dependencies or args.universal):
        parser.error("give a treebank, --dependencies or --universal")

    # An installed package has its byte code, whatever PYTHONDONTWRITEBYTECODE says.
    compileall.compile_dir(Path(ccgconv.__file__).parent, quiet=1)
    print(f"{os.cpu_count()} cores, Python {sys.version.split()[0]}")
    failed = False
    with tempfile.TemporaryDirectory() as scratch:
        comparisons = [
            *(treebank_comparisons(args.treebank, args.copies, Path(scratch)) if args.treebank else ()),
            *(growth_comparisons(args.treebank, args.copies, Path(scratch)) if args.treebank else ()),
            *(dependency_comparisons(args.dependencies, Path(scratch)) if args.dependencies else ()),
            *(universal_comparisons(args.universal, Path(scratch)) if args.universal else ()),
        ]
        if args.release:
            inputs = {"release": args.treebank, "release-ud": args.universal}
            comparisons += release_comparisons(args.release, inputs, Path(scratch))
        for comparison in comparisons:
            if not args.only or comparison.name in args.only:
                limit = args.max_ratio if comparison.name == "convert" else None
                holds = measure(comparison, args.runs, limit or comparison.target)
                if not holds and (args.check or limit):
                    failed = True
    if args.dependencies and "dep2ccg" in (args.only or ["dep2ccg"]):
        print_slowest_sentence(args.dependencies)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
