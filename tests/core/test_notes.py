"""A header is typed notes inside the program, and the same text outside it."""

import pickle
import re
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import ROOT, convert

import ccgconv
from ccgconv.core.notes import ForeignNote, HatRecord, InflectRecord, LostParts, MadeBy, ParseScore, WordOffsets

OWLS = convert("(S (NP-SBJ Owls/NNS) (VP hooted/VBD))")


def with_header(header):
    return ccgconv.Sentence("a.1", OWLS.derivation, header)


def test_each_field_of_a_header_is_a_note():
    header = " PARSER=CCGCONV NUMPARSE=2 SCORE=-1.5000 mine=1 OFFSETS=0-4,5-11 HAT=2,5 INFLECT=1:a%2Cb,4::JJ"
    assert with_header(header).notes == (
        MadeBy("CCGCONV", 2),
        ParseScore(-1.5),
        ForeignNote(" mine=1"),
        WordOffsets(((0, 4), (5, 11))),
        HatRecord((2, 5)),
        InflectRecord({1: LostParts("a,b"), 4: LostParts(tag="JJ")}),
    )


FIELDS = " PARSER=X| NUMPARSE=1| NUMPARSE=01| SCORE=0.5| SCORE=-0.0000| OFFSETS=0-4| OFFSETS=00-4| HAT=none"
FIELDS += "| HAT=x| HAT=| INFLECT=1:was|, log probability=-3.2| |\t| ñ"


@given(st.lists(st.sampled_from(FIELDS.split("|"))).map("".join))
def test_a_header_keeps_its_bytes(header):
    sentence = with_header(header)
    assert sentence.header == header
    assert ccgconv.format_auto(sentence).startswith(f"ID=a.1{header}\n")
    assert pickle.loads(pickle.dumps(sentence)) == sentence


def test_foreign_fields_stay_in_their_places_through_rewrites():
    hatted = ccgconv.hat(with_header(" mine=1"))
    hatted.header += " yours=2"
    both = ccgconv.inflect(hatted)
    assert both.header == " mine=1 HAT=none yours=2 INFLECT=1:hooted"
    assert ccgconv.undo_hat(both).header == " mine=1 yours=2 INFLECT=1:hooted"


def test_a_program_can_hand_a_header_on():
    split = ccgconv.inflect(OWLS)
    for copy in (ccgconv.Sentence(split.id, split.derivation, split.header), replace(split, id=split.id)):
        assert ccgconv.undo_inflect(copy) == OWLS
    assert split != replace(split, header=OWLS.header)


def test_a_broken_record_stops_only_its_own_undoing():
    sentence = with_header(" HAT=x")
    assert ccgconv.undo_inflect(ccgconv.inflect(sentence)) == sentence
    with pytest.raises(ccgconv.InputError, match="HAT= has the entry 'x'"):
        ccgconv.undo_hat(sentence)


def test_no_stage_reads_or_writes_a_headers_text():
    paths = (ROOT / "ccgconv").rglob("*.py")
    users = {path.name for path in paths if re.search(r"\w\.header\b|auto_header", path.read_text(encoding="utf-8"))}
    assert users == {"auto.py", "auto_header.py", "derivation.py"}
