"""The translation algorithm: the steps of Hockenmaier and Steedman (2002a), in order."""

from __future__ import annotations

from collections.abc import Callable

from ccgconv.converters.doubts import doubts_as_message
from ccgconv.converters.penn.check import find_doubts
from ccgconv.converters.penn.check.claims import note_claims
from ccgconv.converters.penn.options import Options
from ccgconv.converters.penn.snapshot import snapshot
from ccgconv.converters.penn.steps.assign import assign_categories
from ccgconv.converters.penn.steps.binarise import binarise
from ccgconv.converters.penn.steps.cluster_categories import build_clusters
from ccgconv.converters.penn.steps.cut import cut
from ccgconv.converters.penn.steps.infer import infer
from ccgconv.converters.penn.steps.mark import mark_roles
from ccgconv.converters.penn.steps.normalise import normalise
from ccgconv.converters.penn.steps.preprocess import preprocess
from ccgconv.converters.penn.steps.regroup import regroup_clusters
from ccgconv.converters.penn.steps.reshape import reshape
from ccgconv.converters.penn.steps.traces import pass_traces_up
from ccgconv.converters.penn.work import Work
from ccgconv.converters.translation import Translation, checked_leaves
from ccgconv.core import codes
from ccgconv.core.errors import AnalysisError
from ccgconv.core.limits import allow_deep_trees
from ccgconv.core.tree import Tree

STEPS: dict[str, Callable[[Work], None]] = {
    "reshape": reshape,
    "infer": infer,
    "preprocess": preprocess,
    "regroup": regroup_clusters,
    "mark": mark_roles,
    "binarise": binarise,
    "traces": pass_traces_up,
    "categories": assign_categories,
    "clusters": build_clusters,
}


def translate(tree: Tree, options: Options) -> Translation:
    """The tree's derivation. Raises `AnalysisError` if it has none; the tree itself is not changed."""
    work = _run_steps(tree, options, last="clusters")
    try:
        derivation = cut(work.root)
    except AnalysisError as error:
        error.step = "cut"
        raise
    translation = Translation(derivation, checked_leaves(derivation), work.warnings)
    _note_doubts(work)
    return translation


def _note_doubts(work: Work) -> None:
    if doubts := find_doubts(work):
        if work.options.drop_doubtful:
            raise AnalysisError(codes.DOUBTFUL_ANALYSIS, doubts_as_message(doubts), "check")
        work.warn(codes.DOUBTFUL_ANALYSIS, doubts_as_message(doubts))


def tree_after(step: str, tree: Tree, options: Options) -> Tree:
    """The tree as it stands after one of `STEPS`."""
    if step not in STEPS:
        raise ValueError(f"no step is named {step!r}; the steps are {', '.join(STEPS)}")
    root = _run_steps(tree, options, last=step).root
    return Tree("", [snapshot(root, with_roles=step not in ("reshape", "infer", "preprocess", "regroup"))])


def _run_steps(tree: Tree, options: Options, last: str) -> Work:
    allow_deep_trees()
    work, name = Work(options), "preprocess"
    try:
        work.root = normalise(tree, work)
        for name, step in STEPS.items():
            if step is preprocess:
                work.claims = note_claims(work.root)
            step(work)
            if name == last:
                break
    except AnalysisError as error:
        error.step = name
        raise
    return work
