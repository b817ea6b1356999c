import random
from collections import Counter

from ccgconv.models.neural.network import CATEGORY, PHRASE
from ccgconv.models.neural.training.examples import Example
from ccgconv.models.neural.training.repeats import repeated, repeats_of


def example(category=0, phrase=None):
    return Example([], 1, {CATEGORY: [category]}, {PHRASE: {(0, 0): phrase}} if phrase else {})


def test_a_rare_label_repeats_its_sentences_unless_it_is_likely_a_fault():
    rare_word, rare_phrase, fault = example(category=7), example(phrase=7), example(category=8)
    repeats = repeats_of([rare_word] * 5 + [rare_phrase] * 5 + [fault] + [example()] * 9_989)
    assert repeats[:12] == [2] * 10 + [1, 1]


def test_a_fraction_is_a_chance_of_one_more():
    drawn = repeated([example(0), example(1)] * 1000, [1, 1.25] * 1000, random.Random(0))
    times = Counter(one.of_words[CATEGORY][0] for one in drawn)
    assert times[0] == 1000
    assert 1200 < times[1] < 1300
