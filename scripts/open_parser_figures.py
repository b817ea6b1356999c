"""Scores a neural parser from words alone, on several kinds of text.

    python scripts/open_parser_figures.py MODEL CORPORA

CORPORA is a folder with any of the corpora, under the names that docs/results.md gives. Those that it lacks are passed
over. Quotes are left out everywhere, as in the bank that open_parser.mk makes. Failures count as misses.
The score on craft/dev means something only for a parser that was trained without those articles.
"""

from __future__ import annotations

import argparse
import json
import tempfile
from bisect import bisect_right
from difflib import SequenceMatcher
from itertools import accumulate
from pathlib import Path

from experiments import evaluate, make, without_quotes

import ccgconv

TEXT_COMMENT = "# text = "


def print_supertags(model: Path, stagged: Path, scratch: Path) -> None:
    """The tags in the input have no say in a neural parse, and its categories are not read."""
    gold = without_quotes(stagged, scratch / "gold.stagged")
    figures = evaluate(gold, make(scratch / "parsed.auto", "parse", model, gold))
    print(f"  {figures['coverage']}% parsed, supertags {figures['supertags']}")


def print_dependencies(model: Path, treebank: Path, scratch: Path) -> None:
    gold = bank_of(treebank, scratch)
    words = make(scratch / "words.txt", "export", gold, "--format", "text")
    figures = evaluate(gold, make(scratch / "parsed.auto", "parse", model, words))
    labelled = figures["dependencies"]["labelled"]["f1"]
    print(f"  {figures['coverage']}% parsed, supertags {figures['supertags']}, labelled F {labelled}")


def print_tokens(model: Path, treebank: Path, scratch: Path) -> None:
    """The share of the bank's words that `--text` finds in the treebank's own prose."""
    lines = treebank.read_text(encoding="utf-8").split("\n")
    texts = [line.removeprefix(TEXT_COMMENT) for line in lines if line.startswith(TEXT_COMMENT)]
    found = words_in(model, texts, scratch)
    same = total = 0
    for sentence in ccgconv.read_auto(bank_of(treebank, scratch)):
        number = int(sentence.id.rpartition(".")[2])
        words = [leaf.word for leaf in ccgconv.leaves(sentence.derivation)]
        matcher = SequenceMatcher(None, words, found[number - 1], autojunk=False)
        same += sum(block.size for block in matcher.get_matching_blocks())
        total += len(words)
    print(f"  --text gives {same / total:.2%} of the bank's {total} words")


def words_in(model: Path, texts: list[str], scratch: Path) -> list[list[str]]:
    """Each text is a paragraph of one file, and the offsets say which of them a sentence is from."""
    paragraphs = [f"{text}\n\n" for text in texts]
    ends = list(accumulate(map(len, paragraphs)))
    (scratch / "prose.txt").write_text("".join(paragraphs), encoding="utf-8")
    tagged = make(scratch / "tagged.jsonl", "tag", model, scratch / "prose.txt", "--text", "--format", "jsonl")
    words: list[list[str]] = [[] for _ in texts]
    with tagged.open(encoding="utf-8") as lines:
        for row in map(json.loads, lines):
            start, _ = row["offsets"][0]
            words[bisect_right(ends, start)] += row["words"]
    return words


def bank_of(treebank: Path, scratch: Path) -> Path:
    return make(scratch / "gold.auto", "convert", treebank, "--drop-quotes")


MEASURES = [
    ("questions/gold.stagged", print_supertags),
    ("genia/gold.stagged", print_supertags),
    ("ud/en_ewt.conllu", print_dependencies),
    ("ud/en_ewt.conllu", print_tokens),
    ("craft/dev", print_dependencies),
    ("wsj", print_dependencies),
]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("model", type=Path)
    parser.add_argument("corpora", type=Path)
    args = parser.parse_args()
    for name, measure in MEASURES:
        if not (args.corpora / name).exists():
            print(f"{name} is not in {args.corpora}, and is passed over")
            continue
        print(name, flush=True)
        with tempfile.TemporaryDirectory() as scratch:
            measure(args.model, args.corpora / name, Path(scratch))


if __name__ == "__main__":
    main()
