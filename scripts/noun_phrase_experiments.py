"""Runs the experiments of Vadas and Curran (2008), and writes their Tables 2 to 8.

    python scripts/noun_phrase_experiments.py --train TREES... --test TREES... -o FOLDER
        [--entities PATH] [--relations TREES GOLD]

The trees need NML brackets. PATH has BIO tags for both parts, and GOLD the relations of some further trees. FOLDER gets
results.md and every model; a second run goes on where the first stopped. Failures count as misses. The paper's
figures, in brackets, are for section 00 of CCGbank and for DepBank, by the C&C parser.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import NamedTuple

from comparisons import SOURCES, Run, arguments, beside, difference, links_of, parse, train_parser, train_pos_tagger
from experiments import evaluate, make, publish, side_by_side, table

import ccgconv
from ccgconv.analysis.scoring.agreement import percent
from ccgconv.tasks.shared.entities import find_entities


class Setting(NamedTuple):
    bank: str
    entities: str
    tags: str


FLAT, REBRACKETED = BANKS = ("flat", "rebracketed")
PAPERS_F = {
    Setting(FLAT, "no", "gold"): 84.94,
    Setting(REBRACKETED, "no", "gold"): 84.63,
    Setting(FLAT, "no", "automatic"): 83.23,
    Setting(REBRACKETED, "no", "automatic"): 82.82,
    Setting(FLAT, "yes", "gold"): 85.58,
    Setting(REBRACKETED, "yes", "gold"): 85.27,
    Setting(FLAT, "yes", "automatic"): 83.49,
    Setting(REBRACKETED, "yes", "automatic"): 83.14,
}
PAPERS_SUPERTAGS = {Setting(FLAT, "no", "gold"): 92.26, Setting(REBRACKETED, "no", "gold"): 91.65}
PAPERS_CHANGED_RECALL = {Setting(REBRACKETED, "no", "gold"): 77.03, Setting(REBRACKETED, "no", "automatic"): 75.21}
PAPERS_RELATIONS = {
    ("gold derivations", FLAT): 84.15,
    ("gold derivations", REBRACKETED): 85.17,
    ("parser", FLAT): 81.92,
    ("parser", REBRACKETED): 82.84,
    ("parser with entities", FLAT): 82.17,
    ("parser with entities", REBRACKETED): 83.43,
}
PLAINEST = Setting(FLAT, "no", "gold")

Runs = dict[Setting, Run]


def both_banks(folder: Path, part: str, trees: list[str]) -> dict[str, Path]:
    flat = make(folder / f"{part}-flat.auto", "convert", "--flat-nps", *trees)
    options = [option for name in trees for option in ("--trees", name)]
    return {FLAT: flat, REBRACKETED: make(folder / f"{part}-rebracketed.auto", "rebracket", flat, *options)}


def model_name(bank: str, has_entities: bool) -> str:
    return f"{bank}-entities" if has_entities else bank


def train_entity_tagger(folder: Path, entities: str, train: Path) -> Path:
    """On the tags of the training sentences alone."""
    records = find_entities(entities, None).records
    texts = [records[sentence.id][1].text.rstrip() for sentence in ccgconv.read_auto(train) if sentence.id in records]
    (folder / "train.bio").write_text("".join(f"{text}\n\n" for text in texts), encoding="utf-8")
    return make(folder / "entity.model", "train", "supertagger", folder / "train.bio", "--target", "entity")


def run_all(folder: Path, train: dict[str, Path], test: dict[str, Path], entities: str | None, jobs: int) -> Runs:
    def train_version(version: tuple[str, str]) -> Path:
        bank, has_entities = version[0], version[1] == "yes"
        options = ("--entities", entities) if has_entities else ()
        return train_parser(folder, model_name(bank, has_entities), train[bank], *options)

    def parse_setting(setting: Setting) -> Run:
        model, is_automatic = models[setting.bank, setting.entities], setting.tags == "automatic"
        options: list[object] = ["--pos-model", pos_tagger] if is_automatic else []
        if setting.entities == "yes":
            options += ["--entities", entity_tagger if is_automatic else entities]
        return parse(folder / f"{model.stem}-{setting.tags}.auto", model, test[setting.bank], *options)

    pos_tagger = train_pos_tagger(folder, "pos", train[FLAT])
    entity_tagger = train_entity_tagger(folder, entities, train[FLAT]) if entities else None
    uses = ("no", "yes") if entities else ("no",)
    models = side_by_side(train_version, [(bank, use) for use in uses for bank in BANKS], jobs)
    return side_by_side(parse_setting, [Setting(bank, *rest) for *rest, bank in product(uses, SOURCES, BANKS)], jobs)


def parsing_rows(runs: Runs) -> Iterator[list[object]]:
    for setting, run in runs.items():
        scores = run.scores()
        f, supertags = (
            beside(scores["f1"], PAPERS_F[setting]),
            beside(scores["supertags"], PAPERS_SUPERTAGS.get(setting)),
        )
        yield [*setting, scores["precision"], scores["recall"], f, supertags, scores["coverage"]]


def difference_rows(runs: Runs) -> Iterator[list[object]]:
    """Each run against those that differ from it in one thing."""
    for field, setting in product(Setting._fields, runs):
        other = setting._replace(**{field: getattr(PLAINEST, field)})
        if other != setting:
            yield [
                field,
                *setting,
                difference(runs[other], runs[setting]),
                f"{PAPERS_F[setting] - PAPERS_F[other]:+.2f}",
            ]


def changed_rows(runs: Runs) -> Iterator[list[object]]:
    """Recall of the dependencies that only the rebracketed bank has."""
    flat = links_of(runs[PLAINEST].gold)
    for setting, run in runs.items():
        if setting.bank == REBRACKETED:
            changed, found = {id: links - flat[id] for id, links in links_of(run.gold).items()}, links_of(run.parsed)
            right, total = sum(len(changed[id] & found[id]) for id in found), sum(map(len, changed.values()))
            yield [*setting, total, beside(percent(right, total), PAPERS_CHANGED_RECALL.get(setting))]


def relation_rows(folder: Path, trees: str, gold: str, has_entities: bool) -> Iterator[list[object]]:
    """These trees have no entity tags, so the tagger gives them."""
    banks = both_banks(folder, "relations", [trees])
    for (source, version), papers in PAPERS_RELATIONS.items():
        bank, uses_entities = banks[version], source == "parser with entities"
        if uses_entities and not has_entities:
            continue
        if source != "gold derivations":
            name = model_name(version, uses_entities)
            options = ("--entities", folder / "entity.model") if uses_entities else ()
            bank = make(folder / f"relations-{name}-parsed.auto", "parse", folder / f"{name}.model", bank, *options)
        figures = evaluate(gold, make(bank.with_suffix(".gr"), "export", bank, "--format", "gr"))
        scores = figures["relations"]["labelled"]
        yield [source, version, scores["precision"], scores["recall"], beside(scores["f1"], papers)]


def main() -> None:
    parser = arguments(__doc__)
    parser.add_argument("--entities", metavar="PATH")
    parser.add_argument("--relations", nargs=2, metavar=("TREES", "GOLD"))
    args = parser.parse_args()
    train, test = (both_banks(args.output, part, getattr(args, part)) for part in ("train", "test"))
    runs, scores = run_all(args.output, train, test, args.entities, args.jobs), ("precision", "recall", "F")
    tables = [
        table("Tables 2 to 6: parsing", (*Setting._fields, *scores, "supertags", "coverage"), parsing_rows(runs)),
        table(
            "Differences in F, with 95% intervals",
            ("by", *Setting._fields, "ours", "the paper's"),
            difference_rows(runs),
        ),
        table("Dependencies that rebracketing changed", (*Setting._fields, "count", "recall"), changed_rows(runs)),
    ]
    if args.relations:
        trees, gold = args.relations
        rows = relation_rows(args.output, trees, gold, has_entities=bool(args.entities))
        tables.append(table("Tables 7 and 8: relations", ("from", "bank", *scores), rows))
    publish(args.output, *tables)


if __name__ == "__main__":
    main()
