# Builds a bank from a treebank, a file at a time. In your own Makefile:
#
#     TREEBANK := path/to/wsj
#     BANK := build/bank
#     include path/to/ccgconv/scripts/corpus.mk
#
# `make -j corpus` then fills $(BANK) with flat/, rebracketed/, inflected/, validated/ and stats.json.
# With `make -s`, it prints only what went wrong, each with its file and line.
# Make cannot take spaces in paths. If you remove a tree file, remove $(BANK) too.
#
# That is for bracketed trees and these stages alone. With STAGES or CORRECTIONS, or for dependency trees, the work
# goes to the package's own corpus.mk, which builds a whole bank at a time and says what it takes.

ifndef TREEBANK
$(error set TREEBANK to a folder of bracketed trees)
endif
BANK ?= bank
CCGCONV ?= ccgconv
TREE_SUFFIXES ?= .mrg .MRG .tree .trees .ptb .mrg.gz .tree.gz
# Options for each step, such as CONVERT_FLAGS = --strict. A change here rebuilds nothing by itself.
CONVERT_FLAGS ?=
REBRACKET_FLAGS ?=
INFLECT_FLAGS ?=

corpus_root := $(patsubst %/,%,$(TREEBANK))
corpus_files := $(shell find -L '$(corpus_root)/' -type f ! -name '.*' 2>/dev/null)
corpus_stems := $(sort $(foreach suffix,$(TREE_SUFFIXES),\
    $(patsubst $(corpus_root)/%$(suffix),%,$(filter %$(suffix),$(corpus_files)))))

ifeq ($(if $(STAGES)$(CORRECTIONS),,$(corpus_stems)),)
include $(shell $(CCGCONV) makefile)
else

corpus_stage = $(corpus_stems:%=$(BANK)/$(1)/%$(2))

.DELETE_ON_ERROR:
.PHONY: corpus

# Naming each stage keeps make from removing its files as intermediate.
corpus: $(BANK)/stats.json $(foreach stage,flat rebracketed inflected,$(call corpus_stage,$(stage),.auto))

# A file of which no tree converts gives an empty bank, which later steps pass on.
corpus_step = $(if $(shell find '$<' -size 0 2>/dev/null),@mkdir -p '$(@D)' && : > '$@',$(1))

define corpus_rules
$$(BANK)/flat/%.auto: $$(corpus_root)/%$(1)
	$$(CCGCONV) convert --quiet --flat-nps $$(CONVERT_FLAGS) '$$<' -o '$$@'

$$(BANK)/rebracketed/%.auto: $$(BANK)/flat/%.auto $$(corpus_root)/%$(1)
	$$(call corpus_step,$$(CCGCONV) rebracket --quiet $$(REBRACKET_FLAGS) '$$<' --trees '$$(word 2,$$^)' -o '$$@')
endef
$(foreach suffix,$(TREE_SUFFIXES),$(eval $(call corpus_rules,$(suffix))))

$(BANK)/inflected/%.auto: $(BANK)/rebracketed/%.auto
	$(call corpus_step,$(CCGCONV) inflect --quiet $(INFLECT_FLAGS) '$<' -o '$@')

# The faults are in the JSON, which make removes when the step fails. So a second run prints them.
$(BANK)/validated/%.json: $(BANK)/inflected/%.auto
	@mkdir -p '$(@D)'
	$(call corpus_step,$(CCGCONV) validate --quiet --json '$<' > '$@' || { $(CCGCONV) validate '$<'; exit 1; })

$(BANK)/stats.json: $(call corpus_stage,validated,.json)
	$(CCGCONV) stats --quiet --json '$(BANK)/inflected' -o '$@'

endif
