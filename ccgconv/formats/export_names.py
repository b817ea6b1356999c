"""The names of the formats in which a sentence can be exported. The command's help reads them, so this stays light."""

from __future__ import annotations

from typing import Literal

ExportFormat = Literal[
    "supertags", "tagged", "text", "jsonl", "trees", "conllu", "gr",
    "auto", "candc-xml", "jigg-xml", "prolog", "depccg-json", "lambeq-json",
]  # fmt: skip
