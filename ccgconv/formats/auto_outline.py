"""Reads only the categories of a derivation, for a check that need not build it."""

from __future__ import annotations

from typing import Any

from ccgconv.core.errors import InputError
from ccgconv.core.limits import MAX_WORDS
from ccgconv.core.rules.validation import Outline
from ccgconv.formats.auto_nodes import read_step, split_nodes, usual_frame
from ccgconv.formats.record import Record


def outline_of(record: Record) -> Outline | None:
    """None unless the sentence is well formed, and written as CCGbank writes it. The full reader then has its say."""
    before, *nodes = split_nodes(record.text.partition("\n")[2])
    if before or not record.id or len(nodes) > MAX_WORDS:
        return None
    outline = Outline([], set())
    steps, frames = outline.steps, outline.leaves
    step: list[Any] = []
    stack = []
    try:
        for node in nodes:
            if node[0] == "T":
                opening, ends = read_step(node)
                stack.append(step)
                step = [opening]
            else:
                _, category, tag, original_tag, word, last_field = node.split(" ", 5)
                frame = usual_frame(category, last_field)
                if not (frame and tag and original_tag and word):
                    return None
                frames.add(frame)
                step.append(frame[0])
                ends = frame[2]
            while ends:
                whole, step, ends = step, stack.pop(), ends - 1
                steps.append(tuple(whole))
                step.append(whole[0][0])
    except (InputError, ValueError, IndexError):  # a bad node, too few fields, or a bracket too many
        return None
    return outline if len(step) == 1 and not stack else None
