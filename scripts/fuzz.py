"""Fuzzes a reader, and the stages behind it, with atheris.

    pip install atheris
    python scripts/fuzz.py READER [--seconds 60] [libFuzzer's options]

Input may be refused with one of ccgconv's own errors. Any other exception, a sentence that is written otherwise than
it reads back, or an input that takes ten seconds is a finding, and is saved under build/fuzz/. Make each one a test.
"""

from __future__ import annotations

import argparse
import bz2
import gzip
import lzma
import random
import re
import sys
import tarfile
import zipfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from importlib import import_module
from io import BytesIO, StringIO
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["ccgconv"]):
    import ccgconv
    from ccgconv.analysis.drawing.terminal import draw_text
    from ccgconv.api import Sentence
    from ccgconv.core.alignment import attach
    from ccgconv.core.categories.grammar import parse_by_grammar
    from ccgconv.core.rules.validation import rules_if_valid
    from ccgconv.corpus.finding.archive_folders import ArchiveFolder
    from ccgconv.corpus.finding.archives import read_archive
    from ccgconv.formats import attribute_lines, auto, conll, parg, ptb, ssf, table, word_lines
    from ccgconv.formats.auto_outline import outline_of
    from ccgconv.formats.prose import split_prose
    from ccgconv.formats.record import Record
    from ccgconv.formats.sniff import format_of_annotated
    from ccgconv.formats.text import read_lines
    from ccgconv.formats.treebanks.judging import judge_trees
    from ccgconv.models.tokenising import Tokeniser
    from ccgconv.tasks.export import Export
    from ccgconv.tasks.shared.prose import attributes_of_prose, words_of_prose

    for format in (*table.TREE_FORMATS, *table.DEPENDENCY_FORMATS, *table.DERIVATION_FORMATS):
        import_module(f"ccgconv.formats.{format.module}")
    for format in (*table.DEPENDENCY_LIST_FORMATS, *table.WORD_LINE_FORMATS):
        import_module(f"ccgconv.formats.{format.module}")

ROOT = Path(__file__).parents[1]
SAMPLES = ROOT / "data_samples"
FIELD = re.compile(rb"""[^\s()<>"']+""")
SSF_SEED = """<Sentence id='1'>
1\t((\tNP\t<fs drel='k1:VGF' name='NP'>
1.1\tnAva\tNN\t<fs af='nAva,n,f,sg,3,d,0,0' name='nAva'>
\t))
2\t((\tVGF\t<fs name='VGF'>
2.1\tcalI\tVM\t<fs af='cala,v,f,sg,any,,yA,yA' name='calI'>
\t))
</Sentence>
"""
EXPORTS = ("candc-xml", "jigg-xml", "prolog", "depccg-json", "lambeq-json")
SEEDS = {
    "ssf": [SSF_SEED],
    "prose": ['# Boats\nOars\n1. A *ﬁne* har-\nbour [wall](a).\n\n> "Row. It\'s ti\u00adme."\n```\nrow\n```\n'],
    "category": [r"(S[dcl]\NP_1)/(S[b]_2\NP_1:B)_2", r"N^(NP^(S/S))/N[conj]"],
    "attributes": [
        '{"id": "a.1", "text": "We rowed!", "words": ["We", "row", "!"], "lemmas": ["we", null, "!"], "joined": [1]}',
        '{"id": "a.1", "words": ["We", "rowed", "!"], "dropped": [2], "multiwords": [[0, 2, "We"]], "sent_id": "s"}',
    ],
    "styles": ["-1.5\t(s (np^<s> (@np (nn tea) ( -LRB-)) (NNP (North))) (S+VP (AUX is) (^VBN sunk) (-DFL- E_S)))\n"],
    "conll2012": ["#begin document\nd 0 0 Rooks NNS (TOP(S(NP*) -\nd 0 1 nest VBP (VP*))) -\n\n"],
    "bllip": ["2\t1\n-4.2\n(S1 (S (NP (PRP It)) (VP (AUX is))))\n-5.0\n(S1 (NP (PRP It) (NN is)))\n\n"],
    "atis": ["( END_OF_TEXT_UNIT )\n( (S (NP-SBJ */XXX ) (VP Show/VB (NP trains/NNS ))))\n"],
    "stanza": ["# constituency = (ROOT (NP (NNS Doves)))\n1\tDoves\t_\tNOUN\tNNS\t_\t0\troot\t_\t_\n\n"],
    "conllu-plus": ["# global.columns = ID FORM UPOS HEAD DEPREL\n1\tWe\tPRON\t2\tnsubj\n2\trise\tVERB\t0\troot\n\n"],
    "conll2009": ["1\tWe\twe\twe\tPRP\tPRP\t_\t_\t2\t2\tnsubj\t_\n2\tgo\tgo\tgo\tVB\tVB\t_\t_\t0\t0\troot\t_\n\n"],
    "spreadsheet": ['ID,FORM,UPOS,HEAD,DEPREL\n1,"""",PUNCT,2,punct\n2,rise,VERB,0,root\n,,,,\n'],
    "candc-deps": [
        "# a parser\n\nThe_1 NP[nb]/N 1 tide_2\nturned_3 (S[dcl]{_}\\NP{Y}<1>){_} 1 tide_2 0\n<c> a|b|N\n\n\n"
    ],
    "pmb-columns": ["# tok:gold\tcat:gold\nWasps\tn\nhum\ts:dcl\\np\n.\t.\n\n", "# C&C\n\nWe|PRP|NP row|VB|S\\NP\n"],
    "depccg-conll": ["# ID=1\n1\tShe\tshe\tPRP\tPRP\t_\t0\tNP\t_\t(<L NP PRP PRP She NP>)\n"],
}


def use(sentence: Sentence) -> None:
    ccgconv.validate(sentence.derivation)
    ccgconv.format_parg(ccgconv.dependencies(sentence))
    assert ccgconv.parse_derivation(ccgconv.format_auto(sentence).partition("\n")[2]) == sentence.derivation


def exported(name: str, sentence: Sentence) -> str:
    document = Export(name)
    return document.head + document.in_place(document.text_of(sentence)) + document.tail


def check_tree(record: Record) -> None:
    record.check()
    judge_trees([record, record])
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
    for name in EXPORTS:
        with suppress(ccgconv.AnalysisError):
            (back,) = table.split_derivations(StringIO(exported(name, sentence)), "back")
            assert back.fault or len(auto.words_of(back)) == len(ccgconv.leaves(sentence.derivation))
    for rewrite, undo in ((ccgconv.hat, ccgconv.undo_hat), (ccgconv.inflect, ccgconv.undo_inflect)):
        undo(sentence)
        use(rewritten := rewrite(sentence))
        assert ccgconv.leaves(undo(rewritten).derivation)[0].word == ccgconv.leaves(sentence.derivation)[0].word


def check_parg(record: Record) -> None:
    sentence = parg.parse_dependencies(record)
    assert parg.parse_dependencies(record._replace(text=parg.format_dependencies(sentence))) == sentence


def check_tagged_line(record: Record) -> None:
    record.check()
    for word in word_lines.parse_line(record.text, True):
        ccgconv.parse_category(word.category)


def check_category(record: Record) -> None:
    category = ccgconv.parse_category(record.text.strip())
    assert ccgconv.parse_category(category.text) is category
    assert parse_by_grammar(record.text.strip()) is category
    ccgconv.coindex(category)
    ccgconv.combine(category, category)


def each_line(lines: Iterable[str], stem: str) -> Iterator[Record]:
    return (Record(stem, 1, line) for line in lines)


def check_attributes(record: Record) -> None:
    source = attribute_lines.attributes_in(attribute_lines.parse_entry(record.text, 1), 1)
    sentence = ccgconv.convert("(S (NP-SBJ (PRP We)) (VP (VBD rowed)))")
    if attach(sentence, source) is None:
        for name in (*EXPORTS, "conllu", "jsonl"):
            exported(name, sentence)


def check_conll(record: Record) -> None:
    record.check()
    use(ccgconv.convert_dependencies(conll.parse_conll(record.text)))


def check_prose(record: Record) -> None:
    words, offsets = words_of_prose(record, Tokeniser(["-", "'s"]))
    assert all(record.offset <= start < end <= record.offset + len(record.text) for start, end in offsets)
    attributes_of_prose(record, words, offsets)


def check_ssf(record: Record) -> None:
    use(ccgconv.convert_dependencies(ssf.parse_ssf(record.text)))


_Split = Callable[[Iterable[str], str], Iterator[Record]]
TARGETS: dict[str, tuple[_Split, Callable[[Record], None], str]] = {
    "tree": (table.split_trees, check_tree, "trees/*/*.mrg"),
    "auto": (auto.split, check_auto, "expected/AUTO/*/*.auto"),
    "parg": (parg.split_dependencies, check_parg, "expected/PARG/*/*.parg"),
    "candc-deps": (table.split_dependency_lists, check_parg, ""),
    "pmb-columns": (table.split_tagged_lines, check_tagged_line, ""),
    "conll": (table.split_dependency_trees, check_conll, "dependencies/*.conll*"),
    "ssf": (ssf.split_sentences, check_ssf, ""),
    "attributes": (each_line, check_attributes, ""),
    "prose": (split_prose, check_prose, ""),
    "category": (each_line, check_category, ""),
    **dict.fromkeys(("styles", "conll2012", "bllip", "atis", "stanza"), (table.split_trees, check_tree, "")),
    **dict.fromkeys(("conllu-plus", "conll2009", "spreadsheet"), (table.split_dependency_trees, check_conll, "")),
    **dict.fromkeys((*EXPORTS, "depccg-conll"), (table.split_derivations, check_auto, "")),
}


def seeds(name: str) -> list[str]:
    split, _, pattern = TARGETS[name]
    if name in EXPORTS:
        return [
            exported(name, sentence) for sentence in ccgconv.read_auto(SAMPLES / "expected/AUTO/00/sample_0001.auto")
        ]
    if not pattern:
        return SEEDS[name]
    files = (path.read_text(encoding="utf-8").splitlines(keepends=True) for path in sorted(SAMPLES.glob(pattern)))
    return [record.text for lines in files for record in split(lines, "seed")]


def try_archive(data: bytes) -> None:
    with suppress(ccgconv.InputError):
        list(read_lines(BytesIO(data)))
    with suppress(ccgconv.InputError):
        folder = ArchiveFolder(read_archive(lambda: BytesIO(data), len(data)))
        for parts, member in folder.files.items():
            assert ".." not in parts and not Path(*parts).is_absolute()
            with suppress(ccgconv.InputError), folder.archive.open(member) as stream:
                assert len(stream.read()) <= member.size


def archive_seeds() -> Iterator[bytes]:
    tree, names = b"(S (NP (NN rain)) (VP (VBD fell)))\n", ("t/00/a.mrg", "t/" + "long" * 30)
    yield from (lzma.compress(tree), bz2.compress(tree))
    for method in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA):
        with zipfile.ZipFile(packed := BytesIO(), "w", method) as archive:
            for name in names:
                archive.writestr(name, tree)
        yield packed.getvalue()
    with tarfile.open(fileobj=(packed := BytesIO()), mode="w") as tar:
        for entry in map(tarfile.TarInfo, names):
            entry.size = len(tree)
            tar.addfile(entry, BytesIO(tree))
    plain = packed.getvalue()[: tar.offset]
    yield from (plain, gzip.compress(plain), lzma.compress(plain), bz2.compress(plain))


def fuzz_archives(corpus: Path, options: list[str]) -> None:
    for number, data in enumerate(archive_seeds()):
        (corpus / f"seed-{number}").write_bytes(data)
    atheris.Setup(options, atheris.instrument_func(try_archive))


def fuzz_text(target: str, corpus: Path, options: list[str]) -> None:
    split, check, _ = TARGETS[target]
    for number, text in enumerate(seeds(target)):
        (corpus / f"seed-{number}").write_text(text, encoding="utf-8")

    def try_input(data: bytes) -> None:
        with suppress(ccgconv.InputError):
            format_of_annotated(lines := list(read_lines(BytesIO(data))))
            for record in split(lines, "fuzz"):
                with suppress(ccgconv.InputError, ccgconv.AnalysisError):
                    check(record)

    fields = sorted({field for text in seeds(target) for field in FIELD.findall(text.encode())})

    def mutate(data: bytes, most: int, seed: int) -> bytes:
        """Changing bytes seldom leaves a sentence well formed, so every other time one field replaces another."""
        chance, places = random.Random(seed), list(FIELD.finditer(data))
        if not places or chance.random() < 0.5:
            return bytes(atheris.Mutate(data, most))
        old, new = chance.choice(places), chance.choice(chance.choice([fields, [place[0] for place in places]]))
        return b"".join([data[: old.start()], new, data[old.end() :]])[:most]

    atheris.Setup(options, atheris.instrument_func(try_input), custom_mutator=mutate)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("target", choices=[*TARGETS, "archive"])
    parser.add_argument("--seconds", type=int, default=60)
    args, others = parser.parse_known_args()
    corpus = ROOT / "build" / "fuzz" / args.target
    corpus.mkdir(parents=True, exist_ok=True)
    limits = [f"-max_total_time={args.seconds}", "-timeout=10", "-max_len=6000", f"-artifact_prefix={corpus}-"]
    options = [sys.argv[0], *limits, *others, str(corpus)]
    if args.target == "archive":
        fuzz_archives(corpus, options)
    else:
        fuzz_text(args.target, corpus, options)
    atheris.Fuzz()


if __name__ == "__main__":
    main()
