# Set-up on demand. A rule that needs tools names their group as an order-only prerequisite:
#
#   APT_group := debian packages        target: | build/apt/group
#   requirements/group.txt              target: | $(VENV)/has-group

PYTHON ?= python3
VENV ?= .venv

APT_host := gcc g++ libc6-dev pkg-config
APT_python := python3 python3-venv

build/apt/%: $(filter-out build/%,$(wildcard */*.mk */*/*.mk))
	@scripts/install-packages $(APT_$*)
	@mkdir -p $(@D) && touch $@

$(VENV)/pyvenv.cfg: | build/apt/python
	@echo "Creating the Python environment $(VENV)"
	@$(PYTHON) -m venv $(VENV)

$(VENV)/has-%: requirements/%.txt | $(VENV)/pyvenv.cfg
	@echo "Installing from PyPI into $(VENV):" $$(grep -v '^#' $<)
	@flock $(VENV)/pyvenv.cfg $(VENV)/bin/python -m pip install --quiet --disable-pip-version-check -r $<
	@touch $@
