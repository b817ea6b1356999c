from hypothesis import given
from hypothesis import strategies as st
from tokenizers import Tokenizer, models, pre_tokenizers, processors

from ccgconv.models.neural.pieces import Pieces

UNKNOWN, OPENING, CLOSING = 0, 1, 2


def letter_by_letter(size):
    """Pieces in which each "a" is a piece."""
    vocabulary = {"[UNK]": UNKNOWN, "[CLS]": OPENING, "[SEP]": CLOSING, "a": 3, "##a": 4}
    tokenizer = Tokenizer(models.WordPiece(vocabulary, unk_token="[UNK]", max_input_chars_per_word=10_000))
    tokenizer.add_special_tokens(["[CLS]", "[SEP]"])
    tokenizer.pre_tokenizer = pre_tokenizers.Whitespace()
    tokenizer.post_processor = processors.BertProcessing(("[SEP]", CLOSING), ("[CLS]", OPENING))
    return Pieces(tokenizer.to_str(), size, UNKNOWN)


@given(st.lists(st.integers(1, 60), min_size=1, max_size=80), st.integers(16, 100))
def test_each_word_is_in_one_window_and_no_window_is_too_long(lengths, size):
    windows = letter_by_letter(size).windows(["a" * length for length in lengths])
    assert [word for window in windows for word in dict.fromkeys(window.words)] == list(range(len(lengths)))
    for window in windows:
        assert len(window.ids) <= size
        assert [window.ids[place] for place in window.places].count(3) == len(set(window.words))


def test_a_later_window_has_words_before_its_own():
    _, second, *_ = letter_by_letter(22).windows(["a"] * 60)
    assert second.places[0] > 1
    assert second.places[-1] < len(second.ids) - 2


def test_a_word_with_no_pieces_or_a_special_spelling_is_still_a_word():
    (window,) = letter_by_letter(50).windows([" ", "[SEP]"])
    assert set(window.words) == {0, 1}
    assert window.ids.count(CLOSING) == 1
