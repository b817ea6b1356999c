"""Measures the figures of docs/results.md.

    python scripts/figures.py SHARED [--only PART]

SHARED is a folder with the licensed corpora in data/ and the independent scorer in yardstick/.
"""

from __future__ import annotations

import argparse
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path

import ccgconv
from ccgconv import Tree
from ccgconv.corpus.sources import TREEBANK, find_inputs

CORPORA = ("wsj", "craft/train", "craft/dev", "masc", "gum/trees")
OTHER_CORPORA = ("oa-stm", "genia/trees.mrg", "questions/trees.mrg", "mctb")
HINDI = ("hindi/train.conll.gz", "hindi/dev.conll")
UNIVERSAL = ("ud/hi_pud.conllu", "ud/ur_udtb.conllu", "ud/en_ewt.conllu", "ud/de_gsd.conllu")
CONSTRUCTIONS = {"gap indices": re.compile(r"\([A-Z][^\s()]*=[0-9]"), "UCP": re.compile(r"\(UCP")}


def convert(trees: Path, bank: Path, *options: str, using: str = "convert") -> Path:
    command = [sys.executable, "-m", "ccgconv", using, str(trees), "--jobs", "0", "-o", str(bank), *options]
    subprocess.run(command, check=True, stderr=subprocess.DEVNULL)
    return bank


def score(shared: Path, measure: str, reference: Path, bank: Path) -> str:
    command = [sys.executable, str(shared / "yardstick"), measure, str(reference), str(bank)]
    return ", ".join(f"{name} {value}" for name, value in json.loads(subprocess.check_output(command)).items())


def trees_by_file(treebank: Path) -> Iterator[tuple[Path, list[tuple[str, Tree]]]]:
    for source in find_inputs([str(treebank)], TREEBANK).sources:
        assert source.path
        yield source.path, list(ccgconv.read_trees(source.path))


def supertags(bank: Path) -> dict[str, list[ccgconv.Category]]:
    sentences = (sentence for path in bank.rglob("*.auto") for sentence in ccgconv.read_auto(path))
    return {sentence.id: [leaf.category for leaf in ccgconv.leaves(sentence.derivation)] for sentence in sentences}


def stripped(tree: Tree, keeps_function_tags: bool) -> Tree | None:
    """The tree as a parser would write it: no null elements, no phrases that they alone fill, and no indices."""
    if tree.word is not None:
        return None if tree.label == "-NONE-" else tree
    children = [kept for child in tree.children if (kept := stripped(child, keeps_function_tags))]
    label = re.sub("[-=][0-9]+" if keeps_function_tags else "[-=].*", "", tree.label)
    return Tree(label, children) if children else None


def agreement_after_stripping(treebank: Path, full_bank: Path, folder: Path, keeps_function_tags: bool) -> float:
    (folder / "trees").mkdir(parents=True)
    for path, trees in trees_by_file(treebank):
        lines = (ccgconv.format_tree(stripped(tree, keeps_function_tags) or Tree("")) for _, tree in trees)
        (folder / "trees" / path.name).write_text("\n".join(lines), encoding="utf-8")
    return agreement(full_bank, convert(folder / "trees", folder / "bank"))


def agreement(full_bank: Path, bank: Path) -> float:
    """The percentage of words with the supertag of the full bank. A missing sentence counts as all wrong."""
    full, guessed = supertags(full_bank), supertags(bank)
    same = sum(1 for id in full for one, other in zip(full[id], guessed.get(id, ()), strict=False) if one is other)
    return 100 * same / sum(map(len, full.values()))


def print_translation_figures(shared: Path, scratch: Path) -> None:
    data, gold = shared / "data", shared / "data" / "ccgbank"
    outcomes: dict[str, list[bool]] = {construction: [] for construction in CONSTRUCTIONS}
    for corpus in CORPORA:
        bank = convert(data / corpus, scratch / corpus)
        print(f"{corpus}: {score(shared, 'translation', data / corpus, bank)}")
        converted = supertags(bank)
        for id, tree in (pair for _, trees in trees_by_file(data / corpus) for pair in trees):
            text = ccgconv.format_tree(tree)
            for construction, sign in CONSTRUCTIONS.items():
                outcomes[construction] += [id in converted] if sign.search(text) else []
    for construction, results in outcomes.items():
        print(f"trees with {construction}: {results.count(True)} of {len(results)} converted")

    print(f"gold derivations: {score(shared, 'derivations', gold / 'gold-wsj.auto', scratch / 'wsj')}")
    pe08 = convert(gold / "pe08" / "pe08.mrg", scratch / "pe08")
    print(f"gold dependencies: {score(shared, 'dependencies', gold / 'pe08' / 'pe08.parg', pe08)}")
    for lacking, keeps_tags in (("traces", True), ("traces or function tags", False)):
        share = agreement_after_stripping(data / "wsj", scratch / "wsj", scratch / lacking, keeps_tags)
        print(f"wsj with no {lacking}: same supertag for {share:.2f}% of words")
    for option in ("--no-preprocess", "--no-type-changing"):
        bank = convert(data / "wsj", scratch / option.strip("-"), option)
        print(f"wsj {option}: {score(shared, 'translation', data / 'wsj', bank)}")


def print_correctness_figures(shared: Path, scratch: Path) -> None:
    data = shared / "data"
    for corpus in (*CORPORA, *OTHER_CORPORA):
        report = json.loads((convert(data / corpus, scratch / Path(corpus).parts[0]) / "report.json").read_text())
        trees = report["succeeded"] + report["failed"]
        print(f"{corpus}: {trees} trees, coverage {report['coverage']}, doubtful {report['doubtful'] / trees:.2%}")
    for corpus in ("genia", "questions"):
        bank = convert(data / corpus / "gold.mrg", scratch / f"{corpus}-gold")
        print(f"{corpus} gold: {score(shared, 'supertags', data / corpus / 'gold.stagged', bank)}")


def print_link_figures(shared: Path, scratch: Path) -> None:
    for corpus in ("wsj", "masc", "oa-stm", "craft/dev", "propbank"):
        trees, measure = shared / "data" / corpus, "propbank" if corpus == "propbank" else "links"
        for links in ("ccgbank", "full"):
            bank = convert(trees, scratch / links / corpus, "--links", links)
            print(f"{corpus}, {links}: {score(shared, measure, trees, bank)}")


def print_universal_figures(shared: Path, scratch: Path) -> None:
    for source in sorted((shared / "data/ud").glob("*.conllu")):
        bank = convert(source, scratch / source.stem, "--links", "full")
        doubtful = json.loads((bank / "report.json").read_text())["doubtful"]
        print(f"{source.stem}: doubtful {doubtful}, {score(shared, 'arcs', source, bank)}")
    banks = [convert(shared / "data/gum" / kind, scratch / kind, "--links", "full") for kind in ("trees", "conllu")]
    print(f"GUM from trees and from dependencies: {score(shared, 'agreement', *banks)}")


def print_dep2ccg_figures(shared: Path, scratch: Path) -> None:
    for name, lexicon_type in [(name, "2") for name in HINDI + UNIVERSAL] + [(name, "1") for name in HINDI]:
        treebank = shared / "data" / name
        bank = convert(treebank, scratch / (name + lexicon_type), "--lexicon-type", lexicon_type, using="dep2ccg")
        lifted = json.loads((bank / "report.json").read_text())["counts"]["lifted_arcs"]
        print(f"{name}, type {lexicon_type}: {score(shared, 'dependency-bank', treebank, bank)}")
        print(f"  crossing: {score(shared, 'crossing-arcs', treebank, bank)}, lifted {lifted}")


def print_rebracket_figures(shared: Path, scratch: Path) -> None:
    for corpus in ("craft/train", "craft/dev", "masc"):
        trees, folder = shared / "data" / corpus, scratch / corpus
        flat = convert(trees, folder / "flat", "--flat-nps")
        bank = convert(flat, folder / "new", "--trees", str(trees), using="rebracket")
        print(f"{corpus}: {score(shared, 'brackets', trees, bank)}")
        print(f"  same supertag as convert: {agreement(convert(trees, folder / 'direct'), bank):.2f}%")
        print(f"  {json.loads((bank / 'report.json').read_text())['counts']}")


def print_inflection_figures(shared: Path, scratch: Path) -> None:
    data = shared / "data"
    for corpus in ("wsj", "craft", "masc", "ccgbank/gold-wsj.auto"):
        bank = data / corpus if corpus.endswith(".auto") else convert(data / corpus, scratch / corpus)
        for command, measure in (("inflect", "inflection"), ("hat", "hats")):
            new = convert(bank, scratch / command / corpus.removesuffix(".auto"), using=command)
            rows = json.loads((new / "report.json").read_text())["tables"]["category_set"]
            sizes = [(row["before"], row["after"]) for row in rows if row["measure"] == "all categories"]
            print(f"{corpus} {command}: {score(shared, measure, bank, new)}; categories at 10 and 1: {sizes}")
    right = []
    for path in sorted((data / "gum" / "conllu").iterdir()):
        for _, tree in ccgconv.read_dependency_trees(path):
            split = ccgconv.inflect_tagged([(token.word, token.tag) for token in tree.tokens])
            stems = [stem for (stem, _), (_, tag) in pairwise(split) if tag.startswith("VI")]
            verbs = [token for token in tree.tokens if re.fullmatch("VB[DGNPZ]", token.tag)]
            right += [stem.lower() == verb.lemma.lower() for stem, verb in zip(stems, verbs, strict=True)]
    print(f"gum lemmas: {100 * sum(right) / len(right):.2f}% of {len(right)}")


def print_relation_figures(shared: Path, scratch: Path) -> None:
    for name in ("pe08", "genia"):
        trees, relations = shared / "data" / "ccgbank" / "pe08" / f"{name}.mrg", scratch / f"{name}.gr"
        command = [sys.executable, "-m", "ccgconv"]
        subprocess.run(
            [*command, "export", convert(trees, scratch / name), "--format", "gr", "-o", relations], check=True
        )
        figures = json.loads(subprocess.check_output([*command, "eval", trees.with_suffix(".gr"), relations, "--json"]))
        print(f"{name}: coverage {figures['coverage']}, {figures['relations']}")


def main() -> None:
    parts = {
        "convert": print_translation_figures,
        "correctness": print_correctness_figures,
        "links": print_link_figures,
        "universal": print_universal_figures,
        "dep2ccg": print_dep2ccg_figures,
        "rebracket": print_rebracket_figures,
        "inflect": print_inflection_figures,
        "export": print_relation_figures,
    }
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("shared", type=Path)
    parser.add_argument("--only", choices=parts, help="measure one command")
    args = parser.parse_args()
    for command in [args.only] if args.only else parts:
        with tempfile.TemporaryDirectory() as scratch:
            parts[command](args.shared, Path(scratch))


if __name__ == "__main__":
    main()
