# Firmware on the soft core, through vfdsim.

COSIM_FIRMWARE := $(addprefix build/firmware/tests/cosim/,commands.elf background.elf sleeper.elf console-no-repair.elf)
TEST_SUITES += $(wildcard tests/cosim/*.bats)
TEST_INPUTS += $(COSIM_FIRMWARE) build/tests/libvfd/device/trace_commands
SLOW_INPUTS += build/firmware/tests/cosim/commands.elf build/tests/libvfd/device/trace_commands
FIRMWARE_ONLY += tests/cosim/%

build/firmware/tests/cosim/commands.elf: $(call firmware_objects,tests/libvfd/device/every_command.c tests/libvfd/device/blind_checks.c)

build/firmware/tests/cosim/console-no-repair.elf: $(call firmware_objects,$(filter-out %/main.c,$(wildcard sw/apps/console/*.c)))
build/firmware/tests/cosim/console-no-repair.o: sw/apps/console/main.c | build/apt/firmware
	@mkdir -p $(@D)
	$(Q)$(COMPILE_FIRMWARE) -DCONSOLE_REPAIR_MS=0 -c $< -o $@
