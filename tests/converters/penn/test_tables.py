"""The translation's own documentation stays whole."""

import pytest

from ccgconv.converters.penn.preprocess import REPAIRS
from ccgconv.converters.penn.reshape import SHAPES

CONSTRUCTIONS = sorted(
    {repair for repairs in REPAIRS.values() for repair in repairs}, key=lambda repair: repair.__name__
)


@pytest.mark.parametrize("construction", CONSTRUCTIONS)
def test_a_construction_shows_a_tree_before_and_after(construction):
    assert "  =>  " in construction.__doc__


@pytest.mark.parametrize("shape", SHAPES, ids=lambda shape: shape.mend.__name__)
def test_a_shape_shows_a_tree_before_and_after(shape):
    assert "  =>  " in shape.mend.__doc__
