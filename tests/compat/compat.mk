# The promise to users: what they wrote for the release still works.

APT_compat := git

SLOW_SUITES += tests/compat/released.bats
SLOW_INPUTS += build/apt/compat $(COCOTB)
FIRMWARE_ONLY += tests/compat/%
