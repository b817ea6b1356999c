# Builds a bank from bracketed trees or Universal Dependencies, with GNU make. In your own Makefile:
#
#     TREEBANK := path/to/treebank
#     CORRECTIONS := corrections.tsv
#     STAGES := rebank inflect
#     include $(shell ccgconv makefile)
#
# `make corpus` then writes $(BANK), with AUTO/, PARG/ and stats.json, and validates it. The earlier stages' banks are
# in $(BANK).stages. With `make -s`, it prints only what went wrong.
#
# Each stage takes the whole bank, because a UD treebank's habits are judged from all its files, and a correction may
# find its sentence in any of them. For speed, give the stages --jobs.

ifndef TREEBANK
$(error set TREEBANK to a file, a folder or an archive of trees)
endif
# Make cannot take spaces in this path.
BANK ?= bank
# Any of corpus_known_stages, in the order to run them.
STAGES ?=
# Applied on conversion, or else where STAGES has `correct`.
CORRECTIONS ?=
# A folder of your own tables.
GRAMMAR ?=
# Or dep2ccg.
CONVERTER ?= convert
CCGCONV ?= ccgconv

corpus_known_stages := correct rebracket rebank incremental hat inflect
corpus_stages := convert $(filter-out convert,$(STAGES))
corpus_bank := $(patsubst %/,%,$(BANK))
corpus_work := $(corpus_bank).stages

ifneq ($(filter-out convert $(corpus_known_stages),$(STAGES)),)
$(error STAGES is "$(STAGES)", and can have only these: $(corpus_known_stages))
endif
ifneq ($(words $(corpus_stages)),$(words $(sort $(corpus_stages))))
$(error STAGES is "$(STAGES)", and can have each stage only once)
endif
ifeq ($(filter correct,$(STAGES))$(CORRECTIONS),correct)
$(error the stage correct needs CORRECTIONS)
endif
ifneq ($(words $(BANK)),1)
$(error BANK must be one path, with no spaces)
endif

corpus_quoted = '$(subst ','\'',$(1))'
corpus_option = $(if $(2),$(1) $(call corpus_quoted,$(2)))
corpus_common = --quiet $(call corpus_option,--grammar,$(GRAMMAR))
corpus_early_corrections = $(if $(filter correct,$(STAGES)),,$(CORRECTIONS))

# Each stage's command, with your options for it, such as CONVERT_FLAGS = --links full.
corpus_run_convert = $(CONVERTER) $(call corpus_option,--corrections,$(corpus_early_corrections)) $(CONVERT_FLAGS)
corpus_run_correct = correct --corrections $(call corpus_quoted,$(CORRECTIONS)) $(CORRECT_FLAGS)
corpus_run_rebracket = rebracket --trees $(call corpus_quoted,$(TREEBANK)) $(REBRACKET_FLAGS)
corpus_run_rebank = rebank $(REBANK_FLAGS)
corpus_run_incremental = incremental $(INCREMENTAL_FLAGS)
corpus_run_hat = hat $(HAT_FLAGS)
corpus_run_inflect = inflect $(INFLECT_FLAGS)

# What a stage reads, beside the bank before it. All the others follow the first.
corpus_watched_by_convert = $(call corpus_quoted,$(TREEBANK)) $(call corpus_option,,$(GRAMMAR)) \
    $(call corpus_option,,$(corpus_early_corrections))
corpus_watched_by_correct = $(call corpus_quoted,$(CORRECTIONS))

# A missing file is left for ccgconv to report. Hidden ones, such as a clone's .git, are no input.
corpus_checksums = for path in $(1); do \
    find -L "$$path" -name '.[!.]*' ! -path "$$path" -prune -o -type f -exec cksum {} + 2>/dev/null; done | LC_ALL=C sort

# The last stage has one name whichever it is, so that a change of STAGES shows as a change of its command.
corpus_name = $(if $(filter $(1),$(lastword $(corpus_stages))),final,$(1))
corpus_folder = $(if $(filter final,$(call corpus_name,$(1))),$(corpus_bank),$(corpus_work)/$(1))
corpus_input = $(call corpus_quoted,$(if $(1),$(corpus_work)/$(1),$(TREEBANK)))
corpus_command = $(CCGCONV) $(corpus_run_$(1)) $(corpus_common) $(call corpus_input,$(2)) \
    -o $(call corpus_quoted,$(call corpus_folder,$(1)))

.DELETE_ON_ERROR:
.PHONY: corpus corpus_always

corpus: $(corpus_bank)/stats.json

$(corpus_bank)/stats.json: $(corpus_work)/final.done
	@rm -f $(call corpus_quoted,$@)
	$(CCGCONV) validate $(corpus_common) $(call corpus_quoted,$(corpus_bank))
	$(CCGCONV) stats $(corpus_common) --json $(call corpus_quoted,$(corpus_bank)) -o $(call corpus_quoted,$@)

# The rules of stage $(1), which follows stage $(2). NAME.inputs has all that its output depends on, and is replaced
# only if that has changed. Unlike the times of files, this notices a removed file or a new option.
define corpus_stage_rules
$(corpus_work)/$(call corpus_name,$(1)).inputs: corpus_always
	@mkdir -p $$(call corpus_quoted,$$(@D))
	@{ $$(CCGCONV) --version; printf '%s\n' $$(call corpus_quoted,$$(call corpus_command,$(1),$(2))); \
	    $$(if $$(corpus_watched_by_$(1)),$$(call corpus_checksums,$$(corpus_watched_by_$(1)));) \
	} > $$(call corpus_quoted,$$@.new)
	@file=$$(call corpus_quoted,$$@); \
	    if cmp -s "$$$$file.new" "$$$$file"; then rm "$$$$file.new"; else mv "$$$$file.new" "$$$$file"; fi

$(corpus_work)/$(call corpus_name,$(1)).done: $(corpus_work)/$(call corpus_name,$(1)).inputs \
        $(2:%=$(corpus_work)/%.done) $(if $(wildcard $(call corpus_folder,$(1))/report.json),,corpus_always)
	@rm -f $$(call corpus_quoted,$$@)
	$$(call corpus_command,$(1),$(2))
	@touch $$(call corpus_quoted,$$@)
endef

corpus_before :=
$(foreach stage,$(corpus_stages),\
    $(eval $(call corpus_stage_rules,$(stage),$(corpus_before)))$(eval corpus_before := $(stage)))
