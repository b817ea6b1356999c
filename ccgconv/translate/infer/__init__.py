"""Works out what null elements and function tags would have said, for the trees that parsers write."""

from __future__ import annotations

from ccgconv.translate.infer.function_tags import infer_function_tags
from ccgconv.translate.infer.null_elements import infer_null_elements, repair_wh_phrase
from ccgconv.translate.work import Work


def infer(work: Work) -> None:
    if not (work.options.infer_traces or work.options.infer_function_tags):
        return
    phrases = [node for node in work.root.walk() if node.children]
    for node in phrases:
        repair_wh_phrase(node)
        infer_function_tags(node, has_tags=not work.options.infer_function_tags)
    if work.options.infer_traces:
        for node in reversed(phrases):  # inner clauses claim their gaps first
            infer_null_elements(node, work)
