# The proofs, and the mutations that show that they and the bus tests can fail.

PROOF_SUITES := $(addprefix tests/formal/,pins.bats entries.bats buses.bats)
PROVERS := build/apt/yosys $(VENV)/has-formal

SLOW_SUITES += $(PROOF_SUITES) tests/formal/mutations.bats
SLOW_INPUTS += $(PROVERS) $(COCOTB)

.PHONY: formal mutations
formal: $(PROVERS) | build/apt/test ## Prove the peripheral's buses, FIFO, timing and turn-round
	@JOBS=$(JOBS) VENV=$(VENV) tests/run-suites '$(ONLY)' $(PROOF_SUITES)

mutations: $(PROVERS) $(COCOTB) | build/apt/test ## Break the RTL and libvfd in small ways, and see each caught
	@VENV=$(VENV) bats tests/*/mutations.bats
