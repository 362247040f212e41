PYTHON ?= python3
BIN := .venv/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt -e
INPUTS := pyproject.toml constraints.txt

.PHONY: run review test lint bench fuzz mutants

run: .venv/.run
	@$(BIN)/sentencing-bot

review: .venv/.review
	@$(BIN)/sentencing-bot review

test: .venv/.dev
	$(BIN)/pytest -q -n auto

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

bench: .venv/.dev
	$(BIN)/python -m tests.bench

fuzz: .venv/.dev
	FUZZ_EXAMPLES=200000 $(BIN)/pytest -q -n auto tests/engine/test_fuzz.py
	FUZZ_EXAMPLES=5000 $(BIN)/pytest -q -n auto tests/understanding/test_reading_fuzz.py tests/judgments/test_fuzz.py

mutants: .venv/.dev
	$(BIN)/mutmut run --max-children 1
	$(BIN)/mutmut results

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "Python 3.11 or later is needed. Try: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/.run: $(INPUTS) | $(BIN)/python
	$(INSTALL) .
	@touch $@

.venv/.review .venv/.dev: .venv/.%: $(INPUTS) | $(BIN)/python
	$(INSTALL) ".[$*]"
	@touch $@ .venv/.run
