# From nothing to an English CCGbank and a parser, out of open treebanks:
#
#     make -f scripts/open_parser.mk
#     ccgconv parse open/parser.model story.txt --text
#
# OWN_BANKS names further banks to learn from, which are best made with `convert --drop-quotes`.
# It needs git, and ccgconv[neural]. After an interruption, the same command goes on where it stopped.
# docs/models.md gives the treebanks' licences, and says what they mean for sharing the result.

OUT ?= open
CCGCONV ?= ccgconv
ENCODER ?= FacebookAI/roberta-base
TRAINING ?= --model neural --encoder $(ENCODER)
OWN_BANKS ?=

CRAFT_REPO ?= https://github.com/UCDenver-ccp/CRAFT
OA_STM_REPO ?= https://github.com/elsevierlabs/OA-STM-Corpus
MASC_REPO ?= https://github.com/oanc/masc
EWT_REPO ?= https://github.com/UniversalDependencies/UD_English-EWT

repository.craft = $(CRAFT_REPO)
repository.oa-stm = $(OA_STM_REPO)
repository.masc = $(MASC_REPO)
repository.ewt = $(EWT_REPO)
trees.craft = structural-annotation/treebank/penn
trees.oa-stm = Treebank/Originals
trees.masc = 1/ptb
trees.ewt = en_ewt-ud-train.conllu

# The last sentences are held out to choose the best pass, so the most varied bank comes last.
NAMES := craft oa-stm masc ewt
BANKS := $(NAMES:%=$(OUT)/bank/%)

.PHONY: all bank
.SECONDARY:

all: $(OUT)/parser.model

bank: $(BANKS:%=%/report.json)

$(OUT)/parser.model: $(BANKS:%=%/report.json) $(OWN_BANKS) $(wildcard $(OWN_BANKS:%=%/report.json))
	$(CCGCONV) train parser $(OWN_BANKS) $(BANKS) $(TRAINING) -o $@

$(OUT)/bank/%/report.json: | $(OUT)/sources/%
	$(CCGCONV) convert $(OUT)/sources/$*/$(trees.$*) --drop-quotes --drop-doubtful --jobs 0 -o $(@D)

# Only the trees are fetched, and not MASC's articles from the Wall Street Journal, on which parsers are scored.
# The folder gets its name when the clone is whole.
$(OUT)/sources/%:
	rm -rf $@.part
	git clone --quiet --depth 1 --filter=blob:none --no-checkout '$(repository.$*)' $@.part
	git -C $@.part sparse-checkout set --no-cone '/$(trees.$*)' '/LICENSE*' '!wsj_*'
	git -C $@.part checkout --quiet
	mv $@.part $@
