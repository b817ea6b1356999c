import json

import pytest
from support import ICED_TEA, run


@pytest.mark.parametrize(
    ("bank", "message"),
    [
        (
            ICED_TEA.replace("L N NN", "L PP NN"),
            'a.1: unlicensed-step: N -> N/N PP: the left child wants N, over "iced tea"',
        ),
        (ICED_TEA.replace("iced N/N", "iced PP"), "a.1: bad-leaf: PP is not N/N with indices"),
        ("iced tea\n", "stdin:1: bad-derivation: expected a header"),
        (ICED_TEA.replace("1 2", "2 2"), "a.1: bad-head-digit"),
        (ICED_TEA.replace("1 2", "0 1"), "stdin:2: a.1: bad-child-count"),
        (ICED_TEA.replace("N/N JJ", "N/ JJ"), "stdin:2: a.1: bad-category: unexpected end at character 3"),
    ],
)
def test_validate_names_each_fault(bank, message):
    result = run("validate", "-", input=bank + ICED_TEA.replace("a.1", "a.2"))
    assert result.exit_code == 1
    assert message in result.output
    assert "1 of 2 sentences valid" in result.stderr


def test_validate_counts_flat_conjunctions_and_warns_of_a_repeated_id():
    bank = ICED_TEA.replace("N/N JJ JJ iced N/N", "conj CC CC and conj") * 2
    result = run("validate", "-", input=bank)
    assert result.exit_code == 0
    assert "N -> conj N: 2" in result.stderr
    assert "stdin:3: a.1: warning: repeated-id" in result.stderr


def test_validate_as_json():
    report = json.loads(
        run("validate", "-", "--json", input=ICED_TEA + ICED_TEA.replace("a.1", "a.2").replace("1 2", "3 2")).stdout
    )
    assert (report["succeeded"], report["counts"]) == (1, {">": 2})
    assert [(fault["id"], fault["code"]) for fault in report["faults"]] == [("a.2", "bad-head-digit")]
