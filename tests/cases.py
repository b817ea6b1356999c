"""The trees of `converters/penn/constructions.txt`, each with the facts that its derivation must show."""

from pathlib import Path
from typing import NamedTuple


class Case(NamedTuple):
    name: str
    tree: str
    facts: list[str]


def _read(path):
    blocks = [block.splitlines() for block in path.read_text().split("\n\n") if block.startswith("# ")]
    return [Case(title[2:].partition(":")[0], tree, facts) for title, tree, *facts in blocks]


CASES = _read(Path(__file__).parent / "converters" / "penn" / "constructions.txt")
