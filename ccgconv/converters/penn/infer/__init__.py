"""Works out what null elements and function tags would have said, for the trees that parsers write."""

from __future__ import annotations

from ccgconv.converters.penn.infer.function_tags import infer_function_tags, phrases_to_tag
from ccgconv.converters.penn.infer.null_elements import infer_null_elements
from ccgconv.converters.penn.work import Work


def infer(work: Work) -> None:
    options = work.options
    if not (options.infer_traces or options.infer_function_tags or options.infer_tag_kinds):
        return
    phrases, labels = work.root.phrases(), phrases_to_tag(options)
    for node in phrases:
        if node.label in labels:
            infer_function_tags(node, options)
    if options.infer_traces:
        for node in reversed(phrases):  # inner clauses claim their gaps first
            infer_null_elements(node, work)
