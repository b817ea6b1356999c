"""What an audit finds, and how its figures are shown."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from ccgconv.analysis.audit.sample import ErrorRate
from ccgconv.analysis.audit.source.checks import MEASURES, Share
from ccgconv.analysis.audit.suspects import Suspect
from ccgconv.core.links import Links


class SampledSentence(NamedTuple):
    id: str
    source_id: str
    text: str
    is_wrong: bool | None = None
    """None until a reader has judged it."""


@dataclass
class Audit:
    sentences: int
    words: int
    suspects: list[Suspect] | None = None
    """The likeliest error first. None if a sample was drawn in their place."""
    used_tagger: bool = False
    links: Links | None = None
    """The kind that was held against the source."""
    source: dict[str, Share] = field(default_factory=dict)
    """By the measure's name."""
    sample: list[SampledSentence] | None = None
    seed: int = 0

    @property
    def error_rate(self) -> ErrorRate | None:
        """None unless some of the sample has been judged."""
        verdicts = [sentence.is_wrong for sentence in self.sample or () if sentence.is_wrong is not None]
        return ErrorRate(len(verdicts), sum(verdicts)) if verdicts else None

    def as_json(self) -> dict[str, object]:
        """Flat. What was not measured is left out."""
        figures: dict[str, object] = {"sentences": self.sentences, "words": self.words}
        if self.suspects is not None:
            figures.update(suspects=len(self.suspects), used_tagger=self.used_tagger)
        if self.links:
            figures["links"] = self.links
        for name, share in self.source.items():
            figures.update({f"{name}_percent": share.percent, f"{name}_out_of": share.total})
        if self.sample is not None:
            figures.update(sample_sentences=len(self.sample), sample_seed=self.seed)
        if rate := self.error_rate:
            figures.update(sample_judged=rate.judged, sample_wrong=rate.wrong, wrong_sentences_percent=rate.percent)
            figures["wrong_sentences_low_percent"], figures["wrong_sentences_high_percent"] = rate.interval
        return figures


def format_audit(audit: Audit) -> str:
    lines = [f"{audit.sentences:,} sentences, {audit.words:,} words"]
    if audit.suspects is not None:
        lines[0] += f", {len(audit.suspects):,} suspects" + ("" if audit.used_tagger else " found with no tagger")
    if audit.source:
        width = max(len(MEASURES[name]) for name in audit.source)
        lines += ["", f"Against the source, with {audit.links} links:"]
        for name, share in audit.source.items():
            lines.append(f"  {MEASURES[name]:{width}} {share.percent:7.2f}% of {share.total:,}")
    if audit.sample is not None:
        lines += ["", f"A sample of {len(audit.sample):,} sentences, by seed {audit.seed}"]
    if rate := audit.error_rate:
        low, high = rate.interval
        counts = f"{rate.wrong:,} of the {rate.judged:,} that were judged are wrong"
        lines.append(f"  {counts}: {rate.percent:.1f}%, with a 95% interval from {low:.1f}% to {high:.1f}%")
    return "\n".join(lines)
