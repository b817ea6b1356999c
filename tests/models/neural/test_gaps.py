import numpy as np
import pytest

from ccgconv.models.neural.network import PHRASE, Network
from ccgconv.models.neural.training.examples import Lesson
from ccgconv.models.neural.training.gaps import GAP_BONUS, with_gaps_favoured

LABELS = ["nothing", "rare", "NP", "S[dcl]/NP", r"(S[b]\NP)/NP[conj]", "S[q]/NP", r"S[dcl]\NP"]


@pytest.mark.parametrize(("others", "bonus"), [(100, GAP_BONUS), (10, 0)])
def test_phrases_with_a_gap_are_favoured_only_where_they_are_rare(others, bonus):
    network = Network(None, b"", {PHRASE: (None, np.zeros(len(LABELS)))}, {PHRASE: LABELS})
    lessons = [Lesson([], {(0, 1): label}) for label in ["S[dcl]/NP", *["NP"] * others]]
    _, bias = with_gaps_favoured(network, lessons).layers[PHRASE]
    assert bias.tolist() == [0, 0, 0, bonus, bonus, 0, 0]
