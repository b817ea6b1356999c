"""The parts of one right node raising: the shared phrase, its traces, and the phrases that hold them."""

from __future__ import annotations

from ccgconv.converters.penn.work import Work


def shared_indices(work: Work) -> list[str]:
    return [index for index, traces in work.traces.items() if traces[0].null == "*RNR*"]


class Sharing:
    def __init__(self, index: str, work: Work) -> None:
        self.index, self.work = index, work
        self.parents = {child: parent for parent in work.root.walk() for child in parent.children}
        self.traces = [trace for trace in work.traces[index] if trace in self.parents]
        self.holders = [self.parents[trace] for trace in self.traces]
        fillers = [node for node in self.parents if node.index == index and not node.null]
        self.filler = fillers[-1] if fillers and self.traces else None

    def lift_filler(self) -> bool:
        """Move the filler up from the end of the last conjunct, until its left sisters hold all the traces.

        Returns whether they do.
        """
        filler, parents, traces = self.filler, self.parents, set(self.traces)
        if filler is None:
            return False
        in_order = [node for node in self.work.root.walk() if node is filler or node in traces]
        if in_order[-1] is not filler:
            return False
        while not traces <= set(parents[filler].walk()):
            parent = parents[filler]
            if parent.children[-1] is not filler or len(parent.content()) < 2 or parent not in parents:
                return False
            above = parents[filler] = parents[parent]
            above.children.insert(above.children.index(parent) + 1, parent.children.pop())
        before = parents[filler].children[: parents[filler].children.index(filler)]
        return traces <= {part for sister in before for part in sister.walk()} and any(part.words() for part in before)

    def remove_traces(self) -> None:
        del self.work.traces[self.index]
        for holder in self.holders:
            holder.children = [child for child in holder.children if child not in self.traces]

    def lower_filler(self) -> bool:
        """Move the filler to the place of the last trace, if no word stands between them. Returns whether it did."""
        filler, holder = self.filler, self.holders[-1]
        assert filler
        parent = self.parents[filler]
        last = parent.children[parent.children.index(filler) - 1]
        while last.children and last is not holder:
            last = last.children[-1]
        if last is holder:
            parent.children.remove(filler)
            holder.children.append(filler)
        return last is holder
