"""Finds the PARG files that no longer go with their derivations, because those were changed by hand."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path, PurePosixPath

from ccgconv.core import codes
from ccgconv.core.dependencies.extraction import SentenceDependencies, dependencies
from ccgconv.core.errors import CcgconvError
from ccgconv.core.links import Links
from ccgconv.corpus.finding.files import is_file, is_folder
from ccgconv.corpus.folder.contents import contents_of, place_in_bank
from ccgconv.corpus.sources import BANK, DEPENDENCY_BANK, Source, plain_or_compressed, records_by_id
from ccgconv.corpus.task import AUTO_OUTPUT, PARG_OUTPUT, OutputKind
from ccgconv.formats.auto import parse_sentence
from ccgconv.formats.parg import parse_dependencies


def stale_links(source: Source, kind: OutputKind) -> list[tuple[str, str]]:
    """A warning if the source, an AUTO or a PARG file of an output folder, is one of such a pair."""
    place = place_in_bank(source.path, kind) if source.path else None
    if place is None:
        return []
    contents, inner = contents_of(place[0]), PurePosixPath(place[1]).relative_to(kind.folder)
    auto, parg = (f"{one.folder}/{inner.with_suffix(one.suffix)}" for one in (AUTO_OUTPUT, PARG_OUTPUT))
    bank = contents.folder
    if not is_file(bank / parg) or not is_folder(bank / AUTO_OUTPUT.folder) or contents.is_as_written(auto):
        return []
    links: Links = "full" if contents.report.get("links") == "full" else "ccgbank"
    if is_file(bank / auto):
        if _agree(bank / auto, bank / parg, links):
            return []
    elif auto not in contents.outputs or any(is_file(bank / name) for name in plain_or_compressed(auto)):
        return []
    message = f"{auto} was changed by hand, so {parg} is stale; `ccgconv deps {bank} -o {bank}` renews it"
    return [(codes.STALE_PARG, message)]


def _agree(auto: Path, parg: Path, links: Links) -> bool:
    """Not every edit changes a dependency. A malformed derivation has none, and is reported when it is read."""
    try:
        derivations = records_by_id(Source(auto, PurePosixPath()), BANK.split, None)
        entries = records_by_id(Source(parg, PurePosixPath()), DEPENDENCY_BANK.split, None)
        stored = {id: _unordered(parse_dependencies(entry)) for id, entry in entries.items()}
    except CcgconvError:
        return False
    derived = {}
    for id, record in derivations.items():
        with suppress(CcgconvError):
            derived[id] = _unordered(dependencies(parse_sentence(record), links))
    return derived == stored


def _unordered(sentence: SentenceDependencies) -> object:
    return sentence.length, set(sentence.dependencies)
