import gzip
import io

import pytest

from ccgconv import InputError
from ccgconv.formats.text import read_lines

TEXT = "(NN café)\n(NN tea)\n"


def read(data, **options):
    return "".join(read_lines(io.BytesIO(data), **options))


@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        TEXT.encode("utf-16-be"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
        TEXT.encode() + b"\x1a",
        gzip.compress(TEXT.encode("utf-16"), mtime=0),
    ],
)
def test_any_way_of_saving_gives_the_same_text(data):
    assert read(data) == TEXT


def test_a_legacy_encoding_is_guessed_with_one_warning():
    guesses = []
    assert read(TEXT.encode("cp1252") * 2, on_guess=lambda *guess: guesses.append(guess)) == TEXT * 2
    assert guesses == [(1, "Windows-1252")]


def test_a_stray_byte_does_not_garble_the_rest_of_its_line():
    assert read("नाव ".encode() + b"\x96\n") == "नाव \u2013\n"


def test_a_named_encoding_is_used_and_never_second_guessed():
    assert read("(NN чай)".encode("koi8-r"), encoding="koi8-r") == "(NN чай)"
    with pytest.raises(InputError, match="not utf-8"):
        read(TEXT.encode("cp1252"), encoding="utf-8")


@pytest.mark.parametrize(
    ("data", "code"), [(b"\x7fELF\0\0\0", "wrong-format"), (gzip.compress(b"a\n", mtime=0)[:-9], "bad-gzip")]
)
def test_what_is_not_text_is_refused(data, code):
    with pytest.raises(InputError) as raised:
        read(data)
    assert raised.value.code == code
