PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test samples clean

demo: $(VENV)/.installed
	$(BIN)/ccgconv convert data_samples/trees -o build/demo
	@echo; echo "A tree, from data_samples/trees/00/sample_0001.mrg:"
	@sed '/^$$/q' data_samples/trees/00/sample_0001.mrg
	@echo "Its derivation, from build/demo/AUTO/00/sample_0001.auto:"
	@$(BIN)/ccgconv show build/demo --id sample_0001.1 2>/dev/null
	@echo "Its dependencies, from build/demo/PARG/00/sample_0001.parg:"
	@sed '/^<.s>/q' build/demo/PARG/00/sample_0001.parg
	@echo
	$(BIN)/ccgconv convert data_samples/trees --flat-nps -o build/demo-flat
	$(BIN)/ccgconv rebracket build/demo-flat --trees data_samples/trees -o build/demo-rebracketed
	@echo; echo "Some dependencies that rebracketing changed:"
	@diff -r build/demo-flat/PARG build/demo-rebracketed/PARG | grep '^[<>]' | head -n 8
	@echo
	$(BIN)/ccgconv hat build/demo -o build/demo-hats
	$(BIN)/ccgconv inflect build/demo-hats -o build/demo-split
	@echo; echo "The first derivation with hats and inflection tokens, from build/demo-split:"
	@$(BIN)/ccgconv show build/demo-split --id sample_0001.1 2>/dev/null
	$(BIN)/ccgconv convert data_samples/universal --links full -o build/demo-universal
	@echo; echo "A question from Universal Dependencies, from build/demo-universal:"
	@$(BIN)/ccgconv show build/demo-universal --id universal.2 2>/dev/null
	$(BIN)/ccgconv dep2ccg data_samples/dependencies -o build/demo-hindi
	@echo; echo "A Hindi dependency tree with its categories, from build/demo-hindi/CONLL/hindi.conll:"
	@sed '/^$$/q' build/demo-hindi/CONLL/hindi.conll | cut -f 1,2,7,8,10
	$(BIN)/ccgconv show build/demo build/demo-universal build/demo-hindi -o build/demo.html
	@echo; echo "Open build/demo.html to see them all."

test: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest --numprocesses auto --maxprocesses 4

# Rewrites the expected output of the samples. Read the diff before you commit it.
samples: $(VENV)/.installed
	$(BIN)/ccgconv convert data_samples/trees --strict -o build/samples
	$(BIN)/ccgconv dep2ccg data_samples/dependencies --strict -o build/samples-hindi
	rm -rf data_samples/expected
	mkdir -p data_samples/expected/hindi
	cp -R $(addprefix build/samples/,AUTO PARG ATTRIBUTES) data_samples/expected
	cp -R $(addprefix build/samples-hindi/,AUTO PARG CONLL ATTRIBUTES) data_samples/expected/hindi
	$(BIN)/ccgconv show data_samples/expected --id sample_0001.1 -o docs/derivation.svg

clean:
	rm -rf $(VENV) build dist

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	$(BIN)/python -m compileall -q ccgconv
	@touch $@

$(VENV)/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --disable-pip-version-check --editable '.[dev]'
	$(BIN)/python -m compileall -q ccgconv
	@touch $@ $(VENV)/.installed
