"""Works out what null elements and function tags would have said, for the trees that parsers write."""

from __future__ import annotations

from ccgconv.translate.infer.function_tags import infer_function_tags
from ccgconv.translate.infer.null_elements import infer_null_elements
from ccgconv.translate.work import Work


def infer(work: Work) -> None:
    if not (work.options.infer_traces or work.options.infer_function_tags):
        return
    phrases = [node for node in work.root.walk() if node.children]
    if work.options.infer_function_tags:
        for node in phrases:
            infer_function_tags(node)
    if work.options.infer_traces:
        for node in reversed(phrases):  # inner clauses claim their gaps first
            infer_null_elements(node, work)
