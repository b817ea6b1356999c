"""The code of every failure and warning. Reports count by these, and users' scripts match them: rename none."""

from __future__ import annotations

MEANINGS: dict[str, str] = {}


def _code(name: str, meaning: str) -> str:
    MEANINGS[name] = meaning
    return name


# The run cannot start, or the program is at fault.
USAGE = _code("usage", "options that do not go together, or an output that must not be written")
BAD_SCHEME = _code("bad-scheme", "a scheme is missing or malformed")
BAD_TABLE = _code("bad-table", "a grammar folder is missing, or one of its tables has a mistake")
BAD_MODEL = _code("bad-model", "a model file is missing, cut off, foreign, newer or of the wrong kind")
NO_WORDNET = _code("no-wordnet", "WordNet is not installed")
TOO_LITTLE_DATA = _code("too-little-data", "nothing is left to learn from")
UNKNOWN_ID = _code("unknown-id", "no sentence has an ID that was asked for")
NO_MATCHING_IDS = _code("no-matching-ids", "no sentence of the bank has a tree")
NOTHING_IN_COMMON = _code("nothing-in-common", "no sentence of the two banks can be paired")
WORKER_DIED = _code("worker-died", "a worker process was killed")
INTERNAL = _code("internal", "a bug in ccgconv")

# A file cannot be read.
MISSING_FILE = _code("missing-file", "there is no such file or folder")
UNREADABLE_FILE = _code("unreadable-file", "the system refuses to read the file")
NO_INPUT = _code("no-input", "a folder or the chosen sections have nothing to read")
EMPTY_FILE = _code("empty-file", "the file has no sentence")
WRONG_FORMAT = _code("wrong-format", "the file is of another kind")
BAD_ENCODING = _code("bad-encoding", "the text cannot be decoded")
BAD_GZIP = _code("bad-gzip", "the gzip data is cut off or damaged")
BAD_ARCHIVE = _code("bad-archive", "an archive, or xz or bzip2 data, is cut off or damaged")
UNFINISHED_BANK = _code("unfinished-bank", "a bank's folder is partly that of one run and partly that of another")

# A sentence is malformed or invalid.
TOO_LARGE = _code("too-large", "the input is past a size limit")
UNBALANCED_TREE = _code("unbalanced-tree", "a tree has a bracket too many or too few")
UNTAGGED_WORD = _code("untagged-word", "a word has no part-of-speech tag")
BAD_COLUMNS = _code("bad-columns", "a column is missing, or a head is no number")
BAD_ID = _code("bad-id", "a word is out of sequence")
BAD_SSF = _code("bad-ssf", "an SSF sentence or chunk does not end")
CYCLE = _code("cycle", "a word depends on itself")
HEAD_OUT_OF_RANGE = _code("head-out-of-range", "a head is no word of the sentence")
SEVERAL_ROOTS = _code("several-roots", "a dependency tree has more than one root")
BAD_DEPENDENCIES = _code("bad-dependencies", "a dependency tree has no words")
BAD_DERIVATION = _code("bad-derivation", "an AUTO derivation is malformed")
BAD_CHILD_COUNT = _code("bad-child-count", "a step has another number of children than it declares")
BAD_CATEGORY = _code("bad-category", "a category is malformed")
UNLICENSED_STEP = _code("unlicensed-step", "no rule licenses a step")
BAD_HEAD_DIGIT = _code("bad-head-digit", "a head digit names no child")
BAD_LEAF = _code("bad-leaf", "a word is marked [conj], or its two categories disagree")
BAD_PARG = _code("bad-parg", "a PARG entry is malformed")
BAD_RELATION = _code("bad-relation", "a line is no grammatical relation")
BAD_RECORD = _code("bad-record", "the header's undo record does not fit the derivation")
BAD_ATTRIBUTES = _code("bad-attributes", "a line of a file of attributes is malformed")
BAD_CORRECTION = _code("bad-correction", "a table of corrections lacks a column, or has a malformed row")
NO_CATEGORIES = _code("no-categories", "the model needs a category on each word")

# A well-formed sentence has no analysis.
NO_WORDS = _code("no-words", "the sentence has only null elements or markup")
GAP_IN_ONE_CONJUNCT = _code("gap-in-one-conjunct", "a phrase is extracted from only some conjuncts")
GAP_IN_ISLAND = _code("gap-in-island", "a phrase is extracted from one that changes type, or from a verbless conjunct")
CROSSING_GAPS = _code("crossing-gaps", "two extractions cannot be ordered")
MISPLACED_TRACE = _code("misplaced-trace", "a trace stands where a head is needed")
TOO_MANY_ARGUMENTS = _code("too-many-arguments", "a word would take too many arguments")
NO_DERIVATION = _code("no-derivation", "the categories of the words do not combine")
UNSOUND_DERIVATION = _code("unsound-derivation", "the check before writing found an unlicensed step")
NO_TREE = _code("no-tree", "no tree has the sentence's ID")
WORDS_DIFFER = _code("words-differ", "the sentence with this ID has other words")
ALREADY_SPLIT = _code("already-split", "the sentence has been through inflect")
ALREADY_HATTED = _code("already-hatted", "the sentence has hats")
MISPLACED_SUFFIX = _code("misplaced-suffix", "a suffix is joined to another word than its stem")
NO_PARSE = _code("no-parse", "the parser found no derivation")
TOO_LONG = _code("too-long", "the sentence has more words than the parser takes")
CHART_LIMIT = _code("chart-limit", "the chart grew past its limit")
NOT_EXPRESSIBLE = _code("not-expressible", "the format of the export cannot hold the sentence")
NO_FORMULA = _code("no-formula", "a step has no rule, or the formula would lack a content word")
FORMULA_LIMIT = _code("formula-limit", "the formula grew past its limit")
NO_LABELS = _code("no-labels", "the sentence lacks what is to be learnt")

# Warnings: the sentence is done all the same.
DOUBTFUL_ANALYSIS = _code("doubtful-analysis", "the derivation is valid, but fails a check against its tree")
INFERRED_TRACES = _code("inferred-traces", "null elements are inferred for the file")
INFERRED_FUNCTION_TAGS = _code("inferred-function-tags", "function tags are inferred for the file")
UNBOUND_TRACE = _code("unbound-trace", "a trace with no filler above it is left out")
UNKNOWN_LABEL = _code("unknown-label", "a label is read as a default")
UNKNOWN_TAG = _code("unknown-tag", "a tag is read as a default")
LIFTED_ARC = _code("lifted-arc", "a crossing arc is moved to a higher head")
MISSING_SENTENCE = _code("missing-sentence", "the test bank lacks a sentence of the gold bank")
EXTRA_SENTENCE = _code("extra-sentence", "the gold bank lacks a sentence of the test bank")
SOURCE_COPY = _code("source-copy", "the arcs that are scored are a bank's copy of its source")
LINKS_DIFFER = _code("links-differ", "a bank has another kind of links than is scored")
ENTITIES_DIFFER = _code("entities-differ", "the entity tags with this ID are for other words")
ATTRIBUTES_DIFFER = _code("attributes-differ", "the attributes under this ID are missing, or are for other words")
NO_ATTRIBUTES = _code("no-attributes", "a search asks for lemmas, UPOS or features, and the bank has none")
NO_SENT_ID = _code("no-sent-id", "the sentence has no sent_id to be its ID")
CHANGED_ID = _code("changed-id", "the sent_id recurs, or has characters that an ID cannot hold")
NO_MORPHOLOGY = _code("no-morphology", "the model was trained with lemmas and features, and the input has none")
TYPE_CHANGE_KEPT = _code("type-change-kept", "a hat could not reach a word")
NO_BRACKETS = _code("no-brackets", "the trees have no NML or JJP")
SAME_WORDS = _code("same-words", "trees in a row have the same words, as in an n-best list")
UNTOKENISED = _code("untokenised", "the text seems not to be split into tokens")
NOT_ENGLISH = _code("not-english", "the bank seems to be in another language than the command is for")
NO_CHECKPOINT = _code("no-checkpoint", "a training cannot save its state, and goes on without")
NOTHING_LEARNT = _code("nothing-learnt", "the model does no better than one that always gives the commonest label")
NO_TAGGER = _code("no-tagger", "an audit goes without a supertagger")
NOT_JUDGED = _code("not-judged", "sentences of a sample have no verdict")
REPEATED_ID = _code("repeated-id", "an ID recurs")
REPAIRED_CATEGORY = _code("repaired-category", "a category that ends in a slash is mended")
NO_SPLIT = _code("no-split", "sentences of a data set belong to none of train, dev and test")
OUTPUT_KEPT = _code("output-kept", "an earlier run's output stays, since this run has nothing whole to put there")
FILES_REMOVED = _code("files-removed", "an earlier run's file is removed, since this run does not write it")
FAILED_WRITE = _code("failed-write", "a Python function's output, or a temporary file, cannot be written")
EDITS_KEPT = _code("edits-kept", "a file that was changed by hand is copied before it is replaced or removed")
STALE_PARG = _code("stale-parg", "an AUTO file was changed by hand, and its PARG file no longer agrees with it")
FOLDER_BUSY = _code("folder-busy", "another run is writing the output folder, and this one waits")
UNUSED_TABLE = _code("unused-table", "a file or a line of a grammar folder has no effect")
GUESSED_ENCODING = _code("guessed-encoding", "the file is not UTF-8")


REMARKS = (INFERRED_TRACES, INFERRED_FUNCTION_TAGS, NO_BRACKETS)
"""The warnings that only describe the input, and which `--quiet` does not print."""
