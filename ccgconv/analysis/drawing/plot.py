"""Plots how the categories and rules of a bank grow with its size."""

from __future__ import annotations

from collections.abc import Sequence
from io import BytesIO

from matplotlib import rc_context
from matplotlib.figure import Figure

from ccgconv.analysis.inventory import Growth


def plot_growth(growth: Sequence[Growth], format: str) -> bytes:
    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    tokens = [0, *(point.tokens for point in growth)]
    axes.plot(tokens, [0, *(point.rules for point in growth)], label="rules")
    axes.plot(tokens, [0, *(point.categories for point in growth)], label="lexical categories")
    axes.set(xlabel="tokens", ylabel="types seen", xlim=0, ylim=0)
    axes.grid(alpha=0.3)
    axes.legend()
    picture = BytesIO()
    # With no date and fixed IDs, the same bank gives the same bytes.
    undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(format)
    with rc_context({"svg.hashsalt": "ccgconv"}):
        figure.savefig(picture, format=format, dpi=150, metadata=undated)
    return picture.getvalue()
