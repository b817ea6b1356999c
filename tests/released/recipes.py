"""The commands that made each release's stored files and answers. They run in its folder `files/`."""

from typing import NamedTuple


class Recipes(NamedTuple):
    banks: dict[str, str]
    models: dict[str, str]
    parsed: dict[str, str]
    """Banks that the models made."""
    answers: dict[str, str]


_BANKS = {
    "bank": "convert {samples}/trees",
    "hatted": "hat bank/AUTO/01",
    "hatted-inflected": "inflect hatted",
    "hindi": "dep2ccg {samples}/dependencies",
}
_TINY = "--encoder {encoder} --cutoff 1 --learning-rate 0.01"

RELEASES = {
    "0.1.0": Recipes(
        _BANKS,
        # The English models see section 01 only, so a part of what they are asked about is new to them.
        models={
            "supertagger.model": "supertagger bank --sections 01 --cutoff 1 --passes 20",
            "pos.model": "supertagger bank --sections 01 --target pos --passes 20",
            "entity.model": "supertagger entities.bio --target entity --passes 20",
            "generative.model": "parser bank --sections 01 --cutoff 1",
            "generative-rewritten.model": "parser hatted-inflected --model lexcat --cutoff 1",
            "discriminative.model": "parser bank --sections 01 --model discriminative --cutoff 1 "
            "--entities entities.bio",
            "dependency.model": "depparser hindi --supertags predicted --cutoff 1 --back-off 2 --passes 40",
        },
        parsed={},
        answers={
            "supertags.txt": "tag supertagger.model words.tagged --beta 0.1",
            "pos.txt": "tag pos.model words.txt",
            "entities.txt": "tag entity.model words.txt",
            "generative.auto": "parse generative.model words.tagged",
            "generative-supertagged.auto": "parse generative.model words.tagged --supertagger supertagger.model",
            "generative-rewritten.auto": "parse generative-rewritten.model words.tagged",
            "discriminative.auto": "parse discriminative.model words.tagged --entities entity.model",
            "dependency.conll": "depparse dependency.model words.conll",
        },
    ),
    "0.2.0": Recipes(
        {**_BANKS, "universal": "convert {samples}/universal", "full-links": "convert {samples}/trees --links full"},
        # These are asked about sentences that they have learnt, so that no processor's rounding can change an answer.
        models={
            "neural-parser.model": f"parser bank --model neural {_TINY} --passes 150",
            "neural-tagger.model": f"supertagger bank {_TINY} --passes 150",
        },
        parsed={
            "offsets": "parse neural-parser.model words.txt --text",
            "scores": "parse neural-parser.model words.txt --text --n-best 2",
        },
        answers={
            "neural.auto": "parse neural-parser.model words.txt --text",
            "neural-supertags.txt": "tag neural-tagger.model words.txt",
        },
    ),
}
