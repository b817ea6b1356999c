"""Fuzzes a reader, and the stages behind it, with atheris.

    pip install atheris
    python scripts/fuzz.py tree|auto|parg|conll|ssf|category [--seconds 60] [libFuzzer's options]

Input may be refused with one of ccgconv's own errors. Any other exception, a sentence that is written otherwise than
it reads back, or an input that takes ten seconds is a finding, and is saved under build/fuzz/. Make each one a test.
"""

from __future__ import annotations

import argparse
import random
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from io import BytesIO
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["ccgconv"]):
    import ccgconv
    from ccgconv.analysis.drawing.terminal import draw_text
    from ccgconv.api import Sentence
    from ccgconv.core.categories.grammar import parse_by_grammar
    from ccgconv.core.rules.validation import rules_if_valid
    from ccgconv.formats import auto, conll, parg, ptb, ssf
    from ccgconv.formats.auto_outline import outline_of
    from ccgconv.formats.record import Record
    from ccgconv.formats.text import read_lines

ROOT = Path(__file__).parents[1]
SAMPLES = ROOT / "data_samples"
FIELD = re.compile(rb"[^\s()<>]+")
SSF_SEED = """<Sentence id='1'>
1\t((\tNP\t<fs drel='k1:VGF' name='NP'>
1.1\tnAva\tNN\t<fs af='nAva,n,f,sg,3,d,0,0' name='nAva'>
\t))
2\t((\tVGF\t<fs name='VGF'>
2.1\tcalI\tVM\t<fs af='cala,v,f,sg,any,,yA,yA' name='calI'>
\t))
</Sentence>
"""


def use(sentence: Sentence) -> None:
    ccgconv.validate(sentence.derivation)
    ccgconv.format_parg(ccgconv.dependencies(sentence))
    assert ccgconv.parse_derivation(ccgconv.format_auto(sentence).partition("\n")[2]) == sentence.derivation


def check_tree(record: Record) -> None:
    use(ccgconv.convert(ptb.parse_tree(record.text)))


def check_auto(record: Record) -> None:
    if (outline := outline_of(record)) and (rules := rules_if_valid(outline)):
        try:
            verdict = ccgconv.validate(auto.parse_sentence(record).derivation)
        except ccgconv.InputError as error:
            raise AssertionError("the quick check passes a malformed sentence") from error
        assert not verdict.problems and Counter(verdict.rules) == Counter(rules)
    use(sentence := auto.parse_sentence(record))
    draw_text(sentence, 60)
    for rewrite, undo in ((ccgconv.hat, ccgconv.undo_hat), (ccgconv.inflect, ccgconv.undo_inflect)):
        undo(sentence)
        use(rewritten := rewrite(sentence))
        assert ccgconv.leaves(undo(rewritten).derivation)[0].word == ccgconv.leaves(sentence.derivation)[0].word


def check_parg(record: Record) -> None:
    sentence = parg.parse_dependencies(record)
    assert parg.parse_dependencies(record._replace(text=parg.format_dependencies(sentence))) == sentence


def check_category(record: Record) -> None:
    category = ccgconv.parse_category(record.text.strip())
    assert ccgconv.parse_category(category.text) is category
    assert parse_by_grammar(record.text.strip()) is category
    ccgconv.coindex(category)
    ccgconv.combine(category, category)


def each_line(lines: Iterable[str], stem: str) -> Iterator[Record]:
    return (Record(stem, 1, line) for line in lines)


def check_conll(record: Record) -> None:
    use(ccgconv.convert_dependencies(conll.parse_conll(record.text)))


def check_ssf(record: Record) -> None:
    use(ccgconv.convert_dependencies(ssf.parse_ssf(record.text)))


_Split = Callable[[Iterable[str], str], Iterator[Record]]
TARGETS: dict[str, tuple[_Split, Callable[[Record], None], str]] = {
    "tree": (ptb.split_trees, check_tree, "trees/*/*.mrg"),
    "auto": (auto.split, check_auto, "expected/AUTO/*/*.auto"),
    "parg": (parg.split_dependencies, check_parg, "expected/PARG/*/*.parg"),
    "conll": (conll.split_sentences, check_conll, "dependencies/*.conll*"),
    "ssf": (ssf.split_sentences, check_ssf, ""),
    "category": (each_line, check_category, ""),
}


def seeds(name: str) -> list[str]:
    split, _, pattern = TARGETS[name]
    if not pattern:
        return [SSF_SEED] if name == "ssf" else [r"(S[dcl]\NP_1)/(S[b]_2\NP_1:B)_2", r"N^(NP^(S/S))/N[conj]"]
    files = (path.read_text(encoding="utf-8").splitlines(keepends=True) for path in sorted(SAMPLES.glob(pattern)))
    return [record.text for lines in files for record in split(lines, "seed")]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("--seconds", type=int, default=60)
    args, others = parser.parse_known_args()
    split, check, _ = TARGETS[args.target]
    corpus = ROOT / "build" / "fuzz" / args.target
    corpus.mkdir(parents=True, exist_ok=True)
    for number, text in enumerate(seeds(args.target)):
        (corpus / f"seed-{number}").write_text(text, encoding="utf-8")

    def try_input(data: bytes) -> None:
        with suppress(ccgconv.InputError):
            for record in split(read_lines(BytesIO(data)), "fuzz"):
                with suppress(ccgconv.InputError, ccgconv.AnalysisError):
                    check(record)

    fields = sorted({field for text in seeds(args.target) for field in FIELD.findall(text.encode())})

    def mutate(data: bytes, most: int, seed: int) -> bytes:
        """Changing bytes seldom leaves a sentence well formed, so every other time one field replaces another."""
        chance, places = random.Random(seed), list(FIELD.finditer(data))
        if not places or chance.random() < 0.5:
            return bytes(atheris.Mutate(data, most))
        old, new = chance.choice(places), chance.choice(chance.choice([fields, [place[0] for place in places]]))
        return b"".join([data[: old.start()], new, data[old.end() :]])[:most]

    options = [f"-max_total_time={args.seconds}", "-timeout=10", "-max_len=3000", f"-artifact_prefix={corpus}-"]
    atheris.Setup(
        [sys.argv[0], *options, *others, str(corpus)], atheris.instrument_func(try_input), custom_mutator=mutate
    )
    atheris.Fuzz()


if __name__ == "__main__":
    main()
