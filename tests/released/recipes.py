"""The commands that made the stored files and answers. They run in the folder `files/`."""

BANKS = {
    "bank": "convert {samples}/trees",
    "hatted": "hat bank/AUTO/01",
    "hatted-inflected": "inflect hatted",
    "hindi": "dep2ccg {samples}/dependencies",
}

# The English models see section 01 only, so a part of what they are asked about is new to them.
MODELS = {
    "supertagger.model": "supertagger bank --sections 01 --cutoff 1 --passes 20",
    "pos.model": "supertagger bank --sections 01 --target pos --passes 20",
    "entity.model": "supertagger entities.bio --target entity --passes 20",
    "generative.model": "parser bank --sections 01 --cutoff 1",
    "generative-rewritten.model": "parser hatted-inflected --model lexcat --cutoff 1",
    "discriminative.model": "parser bank --sections 01 --model discriminative --cutoff 1 --entities entities.bio",
    "dependency.model": "depparser hindi --supertags predicted --cutoff 1 --back-off 2 --passes 40",
}

ANSWERS = {
    "supertags.txt": "tag supertagger.model words.tagged --beta 0.1",
    "pos.txt": "tag pos.model words.txt",
    "entities.txt": "tag entity.model words.txt",
    "generative.auto": "parse generative.model words.tagged",
    "generative-supertagged.auto": "parse generative.model words.tagged --supertagger supertagger.model",
    "generative-rewritten.auto": "parse generative-rewritten.model words.tagged",
    "discriminative.auto": "parse discriminative.model words.tagged --entities entity.model",
    "dependency.conll": "depparse dependency.model words.conll",
}
