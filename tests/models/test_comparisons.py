import re

import pytest
from support import ROOT, SAMPLES, run


def test_the_bootstrap_agrees_with_eval_and_counts_a_missing_sentence_as_missed(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    from comparisons import Run, difference

    gold, part = tmp_path / "gold.auto", tmp_path / "part.auto"
    gold.write_text(run("search", SAMPLES / "expected", "--word", "*", "--auto").stdout)
    part.write_text("".join(gold.read_text().splitlines(keepends=True)[20:]))
    whole, partial = Run(gold, gold, 1), Run(gold, part, 1)
    assert difference(partial, partial) == "+0.00 (+0.00 to +0.00)"
    gain, low, high = map(float, re.findall(r"[-+][\d.]+", difference(partial, whole)))
    assert gain == pytest.approx(100 - partial.scores()["f1"], abs=0.011)
    assert 0 < low < gain < high
