# The peripheral and libvfd in other people's projects.

APT_packaging := cmake clang libnewlib-dev

TEST_SUITES += tests/packaging/docs.bats
SLOW_SUITES += $(addprefix tests/packaging/,litex.bats libvfd.bats fusesoc.bats)
SLOW_INPUTS += $(addprefix build/apt/,packaging icarus yosys) $(addprefix $(VENV)/has-,fusesoc litex)
SLOW_INPUTS += build/fusesoc-oldest/bin/fusesoc

# The oldest FuseSoC that is supported cannot share an environment with the newest.
build/fusesoc-oldest/bin/fusesoc: requirements/fusesoc-oldest.txt | $(VENV)/has-fusesoc
	@echo "Installing from PyPI into build/fusesoc-oldest:" $$(cat $<)
	$(Q)rm -rf build/fusesoc-oldest
	$(Q)$(VENV)/bin/python -m pip install --quiet --disable-pip-version-check \
		--target build/fusesoc-oldest -r $<

# clang-tidy needs the headers that LiteX and Verilator generate.
build/litex/Vboard.h: tests/packaging/litex/soc.py tests/packaging/litex/board.v | $(VENV)/has-litex build/apt/verilator
	@mkdir -p $(@D)
	$(Q)python=$$(realpath $(VENV))/bin/python; cd $(@D) && \
		PYTHONPATH=../.. "$$python" ../../$< >litex.log 2>&1 || { cat litex.log; false; }
	$(Q)$(VERILATOR) --cc -Wno-lint -Wno-style -Wno-COMBDLY -Wno-TIMESCALEMOD --top-module board --Mdir $(@D) \
		-f $(@D)/sources.txt $(word 2,$^)
	@touch $@

LITEX_TIDY := build/tidy/tests/packaging/litex
FIRMWARE_ONLY += tests/packaging/litex/firmware.c.ok
$(LITEX_TIDY)/firmware.c.ok $(LITEX_TIDY)/bench.cpp.ok: build/litex/Vboard.h
$(LITEX_TIDY)/firmware.c.ok: TIDY_FIRMWARE_FLAGS += -isystem build/litex/soc/software/include
$(LITEX_TIDY)/bench.cpp.ok: TIDY_CXX_INCLUDES += -isystem build/litex
