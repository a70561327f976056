# Lint covers every source file in the tree. A folder whose C needs generated headers adds them to
# LINT_INPUTS; one with checks of its own adds them as prerequisites of `lint`.

APT_lint := clang-format clang-tidy shellcheck

sources_named = $(sort $(shell find * .ci -path build -prune -o -type f -name '$(1)' -print))
C_FILES = $(call sources_named,*.c)
CXX_FILES = $(call sources_named,*.cpp)
SHELL_FILES = $(call sources_named,*.bats) $(call sources_named,*.bash) \
	$(shell grep -rlE '^.!/bin/(ba)?sh' --exclude-dir=build * .ci)
PYTHON_FILES = $(call sources_named,*.py)

.PHONY: lint format lint-format lint-tidy lint-shell lint-python
lint: lint-format lint-tidy lint-shell lint-python ## Check the C, Verilog, shell and Python sources

format: | build/apt/lint ## Lay out the C sources
	clang-format -i $(C_FILES) $(CXX_FILES) $(call sources_named,*.h)

lint-format: | build/apt/lint
	$(Q)clang-format --dry-run -Werror $(C_FILES) $(CXX_FILES) $(call sources_named,*.h)

# Files matching FIRMWARE_ONLY need picolibc's headers, and are read as RV32 code.
TIDY_FLAGS = $(HOST_C) $(HOST_INCLUDES) $(TIDY_INCLUDES)
$(addprefix build/tidy/,$(FIRMWARE_ONLY)): TIDY_FLAGS = $(TIDY_FIRMWARE_FLAGS)
build/tidy/%.cpp.ok: TIDY_FLAGS = -std=c++17 $(HOST_INCLUDES) $(TIDY_INCLUDES) $(TIDY_CXX_INCLUDES)

lint-tidy: $(patsubst %,build/tidy/%.ok,$(C_FILES) $(CXX_FILES))
build/tidy/%.ok: % .clang-tidy $(call sources_named,*.h) | $(LINT_INPUTS) build/apt/lint build/apt/test
	@mkdir -p $(@D)
	$(Q)clang-tidy --quiet $< -- $(TIDY_FLAGS) $(WARNINGS) >$@.log 2>&1 || { cat $@.log; false; }
	@touch $@

lint-shell: | build/apt/lint
	$(Q)shellcheck -x $(SHELL_FILES)

lint-python: | $(addprefix $(VENV)/has-,lint bus registers)
	$(Q)$(VENV)/bin/ruff check --quiet $(PYTHON_FILES)
	$(Q)$(VENV)/bin/ruff format --quiet --diff $(PYTHON_FILES)
	$(Q)MYPYPATH=sim/faces/cocotb $(VENV)/bin/mypy --strict --explicit-package-bases \
		--ignore-missing-imports --allow-subclassing-any --cache-dir build/mypy $(filter-out tests/%,$(PYTHON_FILES))
