"""Chooses the converter that suits the input, for `convert` and for `convert_corpus`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal

from ccgconv.core.errors import UsageError
from ccgconv.core.ids import Ids
from ccgconv.core.links import Links
from ccgconv.corpus.task import Task
from ccgconv.tasks.shared.tree_kinds import has_dependency_trees

if TYPE_CHECKING:
    from ccgconv.converters.universal.work import Features
    from ccgconv.tasks.convert import Inference

TreeKind = Literal["auto", "brackets", "dependencies"]


def conversion_task(
    trees: Sequence[str],
    encoding: str | None,
    *,
    kind: TreeKind,
    flat_nps: bool,
    infer: Inference,
    drop_doubtful: bool,
    drop_quotes: bool,
    preprocess: bool,
    type_changing: bool,
    stop_after: str | None,
    links: Links,
    ids: Ids,
    explain: bool,
    language: str | None,
    features: Features | None,
    corrections: str | None,
) -> Task:
    """Raises `UsageError` for options that do not suit the trees, or each other, and `InputError` for corrections that
    are malformed.
    """
    if explain and stop_after:
        raise UsageError("--explain covers every step, so it does not go with --stop-after")
    if corrections and (explain or stop_after):
        raise UsageError("--corrections changes derivations, so it does not go with --explain or --stop-after")
    if explain:
        from ccgconv.tasks import explain as explaining
    if corrections:
        from ccgconv.tasks.correct import converting as correcting
        from ccgconv.tasks.correct.corrections import Corrections

    if kind == "dependencies" or (kind == "auto" and has_dependency_trees(trees, encoding)):
        # Each converter is imported on use, so that a run does not wait for the other.
        from ccgconv.converters.universal.languages import check_code
        from ccgconv.tasks.convert_universal import ConvertUniversal

        if flat_nps or not preprocess or not type_changing or stop_after or infer != "auto":
            raise UsageError("--flat-nps, --infer, --stop-after and the --no-... options are for bracketed trees")
        check_code(language)
        settings = (drop_doubtful, links, drop_quotes, language, features)
        if corrections:
            return correcting.ConvertUniversalAndCorrect(*settings, ids=ids, corrections=Corrections(corrections))
        return (explaining.ExplainUniversal if explain else ConvertUniversal)(*settings, ids=ids)

    from ccgconv.converters.penn.options import Options
    from ccgconv.tasks.convert import Convert

    if language not in (None, "en") or features:
        raise UsageError("--language and --features are for dependency trees")
    if drop_quotes and not preprocess:
        raise UsageError("--no-preprocess keeps the quotes, so it does not go with --drop-quotes")
    options = Options(
        preprocess=preprocess, type_changing=type_changing, flat_nps=flat_nps, drop_doubtful=drop_doubtful
    )
    if corrections:
        return correcting.ConvertTreesAndCorrect(
            options, infer, links=links, ids=ids, corrections=Corrections(corrections)
        )
    return (explaining.ExplainTrees if explain else Convert)(options, infer, stop_after, links, ids=ids)
