"""Asks the E prover what follows from a sentence's formula."""

import shutil
import subprocess

import pytest

from ccgconv.tasks.meaning import meaning_text

needs_prover = pytest.mark.skipif(not shutil.which("eprover"), reason="needs the E prover")


def tptp(sentence, language="en"):
    """The line that `meaning --format tptp` writes for a derivation."""
    return meaning_text(sentence, "tptp", language)


def proves(problem):
    answer = subprocess.run(["eprover", "--auto", "-s", "--cpu-limit=5"], input=problem, capture_output=True, text=True)
    assert "SZS status" in answer.stdout, answer.stderr
    status = answer.stdout.partition("SZS status ")[2].split()[0]
    assert status != "ResourceOut"
    return status in ("Theorem", "Unsatisfiable", "ContradictoryAxioms")


def verdict(premises, hypothesis):
    """`yes`, `no` or `unknown`, for lines of TPTP."""
    axioms = "".join(premises)
    follows, clashes = proves(axioms + hypothesis.replace(", axiom,", ", conjecture,")), proves(axioms + hypothesis)
    assert not (follows and clashes), "the premises contradict each other"
    return "yes" if follows else "no" if clashes else "unknown"
