"""The translation's own documentation stays whole."""

import pytest

from ccgconv.translate.preprocess import REPAIRS

CONSTRUCTIONS = sorted(
    {repair for repairs in REPAIRS.values() for repair in repairs}, key=lambda repair: repair.__name__
)


@pytest.mark.parametrize("construction", CONSTRUCTIONS)
def test_a_construction_shows_a_tree_before_and_after(construction):
    assert "  =>  " in construction.__doc__
