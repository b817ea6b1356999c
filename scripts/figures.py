"""Measures the converters' figures of docs/results.md.

    python scripts/figures.py CORPORA [--only PART] [--scorer PATH]

CORPORA is a folder with any of the corpora, under the names that docs/results.md gives. Those that it lacks are passed
over. Without the outside scorer, so are the figures that need it.
"""

from __future__ import annotations

import argparse
import csv
import json
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise
from operator import itemgetter
from pathlib import Path
from typing import Any

from experiments import evaluate, make, without_quotes

import ccgconv
from ccgconv import Tree
from ccgconv.corpus.finding.search import find_inputs
from ccgconv.corpus.sources import TREEBANK

LARGE_CORPORA = ("wsj", "craft/train", "craft/dev", "masc", "gum/trees")
OTHER_CORPORA = ("oa-stm", "genia/trees.mrg", "questions/trees.mrg", "mctb")
HINDI = ("hindi/train.conll.gz", "hindi/dev.conll")
UNIVERSAL = ("ud/hi_pud.conllu", "ud/ur_udtb.conllu", "ud/en_ewt.conllu", "ud/de_gsd.conllu")
REFERENCES = ("wsj", "craft/train", "masc", "oa-stm", "genia/trees.mrg", "questions/trees.mrg")
FEWEST_CHECKS = 20
CONLLU_COLUMNS = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
CONSTRUCTIONS = {"gap indices": re.compile(r"\([A-Z][^\s()]*=[0-9]"), "UCP": re.compile(r"\(UCP")}


@dataclass
class Bench:
    corpora: Path
    scorer: Path | None
    scratch: Path

    def present(self, *names: str) -> Iterator[Path]:
        for name in names:
            if (self.corpora / name).exists():
                yield self.corpora / name
            else:
                print(f"{name} is not in {self.corpora}, and is passed over")

    def bank(self, command: str, source: Path, *options: object) -> Path:
        """Each is made only once."""
        name = re.sub(r"\W+", "-", " ".join(map(str, (command, *source.parts[-3:], *options))))
        return make(self.scratch / name[:200], command, source, *options, "--jobs", 0)

    def show(self, subject: Path, *figures: object) -> None:
        print(subject.relative_to(self.corpora), *figures, flush=True)

    def score_outside(self, measure: str, reference: Path, bank: Path) -> None:
        if self.scorer:
            output = subprocess.check_output([sys.executable, self.scorer, measure, reference, bank])
            print(f"  by the outside scorer, {measure}: {json.loads(output)}", flush=True)


def report_of(bank: Path) -> dict[str, Any]:
    report: dict[str, Any] = json.loads((bank / "report.json").read_text(encoding="utf-8"))
    return report


def outcome(bank: Path) -> str:
    report = report_of(bank)
    trees, doubtful = report["succeeded"] + report["failed"], report.get("doubtful", 0)
    return f"{trees} trees, {report['coverage']}% converted, {doubtful} doubtful ({doubtful / trees:.2%})"


def against_source(bank: Path, source: Path) -> dict[str, float]:
    """What `audit --source` measures, with at least `FEWEST_CHECKS` instances. A sample spares it the suspects."""
    shares = ccgconv.audit(bank, source=source, sample=1).source
    return {name: share.percent for name, share in shares.items() if share.total >= FEWEST_CHECKS}


def trees_by_file(treebank: Path) -> Iterator[tuple[Path, list[tuple[str, Tree]]]]:
    for source in find_inputs([str(treebank)], TREEBANK).sources:
        assert source.path
        yield source.path, list(ccgconv.read_trees(source.path))


def sentences_of(bank: Path) -> Iterator[ccgconv.Sentence]:
    return (sentence for path in bank.rglob("*.auto") for sentence in ccgconv.read_auto(path))


def stripped(tree: Tree, keeps_function_tags: bool) -> Tree | None:
    """The tree as a parser would write it: no null elements, no phrases that they alone fill, and no indices."""
    if tree.word is not None:
        return None if tree.label == "-NONE-" else tree
    children = [kept for child in tree.children if (kept := stripped(child, keeps_function_tags))]
    label = re.sub("[-=][0-9]+" if keeps_function_tags else "[-=].*", "", tree.label)
    return Tree(label, children) if children else None


def write_stripped(treebank: Path, folder: Path, keeps_function_tags: bool) -> Path:
    folder.mkdir()
    for path, trees in trees_by_file(treebank):
        lines = (ccgconv.format_tree(stripped(tree, keeps_function_tags) or Tree("")) for _, tree in trees)
        (folder / path.name).write_text("\n".join(lines), encoding="utf-8")
    return folder


def write_basic(treebank: Path, target: Path) -> Path:
    """CoNLL-U with no FEATS and no DEPS."""
    rows = [line.split("\t") for line in treebank.read_text(encoding="utf-8").split("\n")]
    for row in rows:
        if len(row) == len(CONLLU_COLUMNS):
            row[CONLLU_COLUMNS.index("FEATS")] = row[CONLLU_COLUMNS.index("DEPS")] = "_"
    target.write_text("\n".join("\t".join(row) for row in rows), encoding="utf-8")
    return target


def print_coverage(bench: Bench) -> None:
    outcomes: dict[str, list[bool]] = {construction: [] for construction in CONSTRUCTIONS}
    for corpus in bench.present(*LARGE_CORPORA):
        bench.show(corpus, outcome(bank := bench.bank("convert", corpus)))
        bench.score_outside("translation", corpus, bank)
        converted = {sentence.id for sentence in sentences_of(bank)}
        for id, tree in (pair for _, trees in trees_by_file(corpus) for pair in trees):
            text = ccgconv.format_tree(tree)
            for construction, sign in CONSTRUCTIONS.items():
                outcomes[construction] += [id in converted] if sign.search(text) else []
    for construction, results in outcomes.items():
        print(f"trees with {construction}: {results.count(True)} of {len(results)} converted")
    for corpus in bench.present(*OTHER_CORPORA):
        bench.show(corpus, outcome(bench.bank("convert", corpus)))


def print_agreement_with_gold(bench: Bench) -> None:
    for gold in bench.present("genia/gold.stagged", "questions/gold.stagged"):
        lines = without_quotes(gold, bench.scratch / gold.name)
        bench.show(gold, "supertags", evaluate(lines, bench.bank("convert", gold.with_suffix(".mrg")))["supertags"])
    for gold in bench.present("ccgbank/gold-wsj.auto"):
        for trees in bench.present("wsj"):
            figures = evaluate(gold, bench.bank("convert", trees))
            bench.show(gold, "supertags", figures["supertags"], figures["brackets"])
    for gold in bench.present("ccgbank/pe08/pe08.parg"):
        bench.show(gold, evaluate(gold, bench.bank("convert", gold.with_suffix(".mrg")))["dependencies"])
    for gold in bench.present("ccgbank/pe08/pe08.gr", "ccgbank/pe08/genia.gr"):
        bank = bench.bank("convert", gold.with_suffix(".mrg"))
        bench.show(gold, evaluate(gold, make(bench.scratch / gold.name, "export", bank, "--format", "gr"))["relations"])


def print_ablations(bench: Bench) -> None:
    for trees in bench.present("wsj"):
        for lacking, keeps_tags in (("traces", True), ("function-tags", False)):
            bank = bench.bank("convert", write_stripped(trees, bench.scratch / lacking, keeps_tags))
            bench.show(
                trees, f"with no {lacking}: supertags", evaluate(bench.bank("convert", trees), bank)["supertags"]
            )
        for options in ((), ("--no-preprocess",), ("--no-type-changing",)):
            bank = bench.bank("convert", trees, *options)
            categories = {leaf.category for one in sentences_of(bank) for leaf in ccgconv.leaves(one.derivation)}
            bench.show(trees, *options, f"{outcome(bank)}, {len(categories)} categories")


def print_links(bench: Bench) -> None:
    for trees in bench.present("wsj", "masc", "oa-stm", "craft/dev"):
        for links in ("ccgbank", "full"):
            bench.show(trees, "--links", links, against_source(bench.bank("convert", trees, "--links", links), trees))
    for trees in bench.present("propbank"):
        for links in ("ccgbank", "full"):
            bench.show(trees, "--links", links)
            bench.score_outside("propbank", trees, bench.bank("convert", trees, "--links", links))


def _lexicon_size(bank: Path) -> str:
    sentences = (sentence for path in bank.glob("AUTO/*") for sentence in ccgconv.read_auto(path))
    categories = {leaf.category for sentence in sentences for leaf in ccgconv.leaves(sentence.derivation)}
    return f"{len(categories)} categories"


def print_universal(bench: Bench) -> None:
    for source in (path for folder in bench.present("ud") for path in sorted(folder.glob("*.conllu"))):
        bench.show(source, outcome(bank := bench.bank("convert", source, "--links", "full")))
        bench.show(source, against_source(bank, source))
        with_case = bench.bank("convert", source, "--links", "full", "--features", "case")
        roles = against_source(with_case, source).get("roles_told_by_slot")
        bench.show(source, "with --features case:", *map(_lexicon_size, (bank, with_case)), f"roles {roles}")
    for source in bench.present("ud/en_ewt.conllu"):
        bank = bench.bank("convert", write_basic(source, bench.scratch / source.name), "--links", "full")
        bench.show(source, "with no FEATS and no DEPS:", outcome(bank), against_source(bank, source))
    for gum in bench.present("gum"):
        banks = [bench.bank("convert", gum / kind, "--links", "full") for kind in ("trees", "conllu")]
        bench.show(gum, "from trees and from dependencies:", *map(outcome, banks))
        bench.score_outside("agreement", *banks)


def gold_categories(lines: Path, bank: Path) -> dict[tuple[str, int], tuple[ccgconv.Leaf, str]]:
    """Each leaf with its right category, by ID and position, in the sentences that have the gold's words."""
    gold = [[token.rsplit("|", 2) for token in line.split()] for line in lines.read_text("utf-8").splitlines()]
    found: dict[tuple[str, int], tuple[ccgconv.Leaf, str]] = {}
    for sentence in sentences_of(bank):
        leaves, tokens = ccgconv.leaves(sentence.derivation), gold[int(sentence.id.rpartition(".")[2]) - 1]
        if len(leaves) == len(tokens):
            found |= {(sentence.id, at): (leaf, tokens[at][2]) for at, leaf in enumerate(leaves)}
    return found


def print_audit(bench: Bench) -> None:
    references = [bench.bank("convert", trees) for trees in bench.present(*REFERENCES)]
    for gold in bench.present("genia/gold.stagged", "questions/gold.stagged"):
        bank, lines = bench.bank("convert", gold.with_suffix(".mrg")), without_quotes(gold, bench.scratch / gold.name)
        words = gold_categories(lines, bank)
        wrong = {place: pair for place, pair in words.items() if str(pair[0].category) != pair[1]}
        for reference in (references, None):
            suspects = ccgconv.audit(bank, reference=reference).suspects or []
            hits = [(one.id, one.position) in wrong for one in suspects if (one.id, one.position) in words]
            precision, recall = statistics.mean(hits[: len(words) // 50]), sum(hits[: len(words) // 20]) / len(wrong)
            name = "with the references:" if reference else "alone:"
            bench.show(gold, name, f"{len(wrong)} of {len(words)} differ, {precision=:.1%}, {recall=:.1%}")
        rows = [f"{id}\t{at}\t{leaf.word}\t{right}\n" for (id, at), (leaf, right) in wrong.items()]
        table = bench.scratch / f"{gold.parent.name}.tsv"
        table.write_text("id\tposition\tword\tcorrection\n" + "".join(rows), encoding="utf-8")
        fixed = bench.bank("correct", bank, "--corrections", table)
        after = gold_categories(lines, fixed)
        differing = {id for (id, _), (leaf, right) in after.items() if str(leaf.category) != right}
        bench.show(gold, f"{len(differing)} of {len({id for id, _ in after})} differ,", report_of(fixed)["counts"])


def print_dep2ccg(bench: Bench) -> None:
    for lexicon_type, names in ((2, HINDI + UNIVERSAL), (1, HINDI)):
        for source in bench.present(*names):
            bank = bench.bank("dep2ccg", source, "--lexicon-type", lexicon_type)
            report = report_of(bank)
            bench.show(source, f"type {lexicon_type}: {report['coverage']}% converted,", report["counts"])
            for measure in ("dependency-bank", "crossing-arcs", "arcs"):
                bench.score_outside(measure, source, bank)


def print_rebracket(bench: Bench) -> None:
    for trees in bench.present("craft/train", "craft/dev", "masc"):
        bank = bench.bank("rebracket", bench.bank("convert", trees, "--flat-nps"), "--trees", trees)
        same = evaluate(bench.bank("convert", trees), bank)["supertags"]
        bench.show(trees, f"same supertag as convert {same},", report_of(bank)["counts"])
        bench.score_outside("brackets", trees, bank)


def print_inflection(bench: Bench) -> None:
    for corpus in bench.present("wsj", "craft", "masc", "ccgbank/gold-wsj.auto"):
        bank = corpus if corpus.suffix == ".auto" else bench.bank("convert", corpus)
        for command, measure in (("inflect", "inflection"), ("hat", "hats")):
            report = report_of(new := bench.bank(command, bank))
            sizes = [row for row in report["tables"]["category_set"] if row["measure"] == "all categories"]
            bench.show(corpus, command, report["counts"], sizes)
            bench.score_outside(measure, bank, new)
    for folder in bench.present("gum/conllu"):
        right = []
        for _, tree in (pair for path in sorted(folder.iterdir()) for pair in ccgconv.read_dependency_trees(path)):
            split = ccgconv.inflect_tagged([(token.word, token.tag) for token in tree.tokens])
            stems = [stem for (stem, _), (_, tag) in pairwise(split) if tag.startswith("VI")]
            verbs = [token for token in tree.tokens if re.fullmatch("VB[DGNPZ]", token.tag)]
            right += [stem.lower() == verb.lemma.lower() for stem, verb in zip(stems, verbs, strict=True)]
        bench.show(folder, f"lemmas: {right.count(True) / len(right):.2%} of {len(right)}")


def print_rebank(bench: Bench) -> None:
    for corpus in bench.present("wsj", "craft/dev", "masc"):
        new = bench.bank("rebank", bank := bench.bank("convert", corpus))
        bench.show(corpus, report_of(new)["counts"])
        bench.score_outside("rebanked", bank, new)
    for folder in bench.present("inference/fracas"):
        banks = []
        # The two files get the same IDs under one name.
        for name, command in (("rebanked", ("export", "--format", "auto")), ("candc", ("rebank",))):
            (bench.scratch / name).mkdir()
            parses = shutil.copy(folder / f"{name}.pl", bench.scratch / name / "fracas.pl")
            banks.append(make(bench.scratch / f"{name}.auto", command[0], parses, *command[1:]))
        bench.show(folder, "supertags", evaluate(*banks)["supertags"])


def print_incremental(bench: Bench) -> None:
    for corpus in bench.present("wsj", "masc", "ud/de_gsd.conllu", "ud/ja_gsd.conllu", "ud/tr_boun.conllu"):
        bank = bench.bank("convert", corpus)
        table = make(bench.scratch / f"{corpus.stem}.tsv", "incremental", bank, "--table")
        with table.open(encoding="utf-8", newline="") as rows:
            sentences = [
                list(words) for _, words in groupby(csv.DictReader(rows, delimiter="\t"), itemgetter("sentence"))
            ]
        for name in ("normal", "left", "revealing"):
            deepest = [max(int(word[f"{name}_depth"]) for word in words) for words in sentences]
            bench.show(corpus, f"mean deepest stack, {name}: {statistics.mean(deepest):.2f}")
        bench.score_outside("left-branching", bank, bench.bank("incremental", bank))


def print_meaning(bench: Bench) -> None:
    for corpus in [*bench.present("wsj", "masc"), *sorted(bench.corpora.glob("ud/*.conllu"))]:
        bank = bench.bank("convert", corpus)
        formulas = make(bench.scratch / f"{corpus.stem}.p", "meaning", bank, "--format", "tptp")
        lines = formulas.read_text(encoding="utf-8").count("\n")
        bench.show(corpus, f"{lines} formulas for {report_of(bank)['succeeded']} derivations")
    for parses in bench.present(
        "inference/fracas/candc.pl", "inference/fracas/rebanked.pl", "inference/sick/parsed.auto"
    ):
        formulas = make(bench.scratch / f"{parses.stem}.p", "meaning", parses, "--format", "tptp")
        bench.show(parses)
        bench.score_outside("entailment", parses.with_name("problems.tsv"), formulas)


PARTS = {
    "coverage": print_coverage,
    "gold": print_agreement_with_gold,
    "ablations": print_ablations,
    "links": print_links,
    "universal": print_universal,
    "audit": print_audit,
    "dep2ccg": print_dep2ccg,
    "rebracket": print_rebracket,
    "inflect": print_inflection,
    "rebank": print_rebank,
    "incremental": print_incremental,
    "meaning": print_meaning,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpora", type=Path)
    parser.add_argument("--only", nargs="+", choices=PARTS, help="measure only these parts")
    parser.add_argument("--scorer", type=Path, metavar="PATH", help="the outside scorer, which Python is to run")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for part in args.only or PARTS:
            PARTS[part](Bench(args.corpora, args.scorer, Path(scratch)))


if __name__ == "__main__":
    main()
