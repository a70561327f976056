# Native co-simulation, and the places of crashes on the soft core too.

APT_debugger := gdb
NATIVE_TEST_FIRMWARE := $(basename $(wildcard tests/native/firmware/*.c))
FIRMWARE_ONLY += tests/native/firmware/%

TEST_SUITES += tests/native/native.bats tests/native/places.bats
TEST_INPUTS += $(NATIVE_TEST_FIRMWARE:%=build/firmware/%.elf) \
	$(addprefix build/native/,$(NATIVE_TEST_FIRMWARE) apps/console tests/cosim/sleeper)
SLOW_SUITES += tests/native/demo.bats tests/native/tools.bats
SLOW_INPUTS += build/native/apps/demo build/apt/debugger
