# Each *_test.c is a suite on the rig. Those that walk pairs also run on all of them: see suite.h.

LIBVFD_TESTS := $(wildcard tests/libvfd/*/*_test.c)
LIBVFD_SUITES := $(LIBVFD_TESTS:%.c=build/%)
EVERY_PAIR_SUITES := $(patsubst %.c,build/every-pair/%,tests/libvfd/repair/every_fault.c \
	$(shell grep -l TEST_PAIRS $(LIBVFD_TESTS)))
TEST_SUITES += $(LIBVFD_SUITES)
SLOW_SUITES += $(EVERY_PAIR_SUITES)

# $(call test_objects,host or checked,NAMES under tests/)
test_objects = $(patsubst %,build/$(1)/tests/%.o,$(2))
RIG_FAST_OBJECTS := $(RIG_SOURCES:%.c=build/host/%.o) $(RIG_RTL_OBJECTS)
LINK_ON_RIG = $(CXX) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) -lcmocka $(RIG_LIBS) -o $@

$(LIBVFD_SUITES) build/tests/libvfd/device/trace_commands: build/%: build/checked/%.o $(RIG_OBJECTS) \
		$(call test_objects,checked,rig/suite rig/short_pairs)
	@mkdir -p $(@D)
	$(Q)$(LINK_ON_RIG) $(SANITIZE)

$(EVERY_PAIR_SUITES): build/every-pair/%: build/host/%.o $(RIG_FAST_OBJECTS) \
		$(call test_objects,host,rig/suite rig/all_pairs)
	@mkdir -p $(@D)
	$(Q)$(LINK_ON_RIG)

build/tests/libvfd/device/commands_test: $(call test_objects,checked,libvfd/device/every_command)
build/every-pair/tests/libvfd/device/commands_test: $(call test_objects,host,libvfd/device/every_command)
build/tests/libvfd/device/trace_commands: \
	$(call test_objects,checked,libvfd/device/every_command libvfd/device/blind_checks)

$(patsubst %.c,build/host/%.o,$(wildcard tests/libvfd/*/*.c tests/rig/*.c)): | build/apt/test build/apt/vfdsim

$(foreach kind,host checked,$(call test_objects,$(kind),libvfd/device/registers_test)): build/registers/vfd_regs.h
HOST_INCLUDES += -idirafter build/registers
LINT_INPUTS += build/registers/vfd_regs.h

# libvfd with a hook in every basic block: see interrupts.c.
INTERRUPTIBLE := -fsanitize-coverage=trace-pc -U_FORTIFY_SOURCE -Dmemset=interruptible_memset
build/interruptible/%.o: %.c $(wildcard sw/vfd/*.h) | build/apt/host
	@mkdir -p $(@D)
	$(Q)$(CC) $(HOST_C) $(WARNINGS) $(HOST_INCLUDES) -O1 $(INTERRUPTIBLE) -c $< -o $@

TEST_SUITES += build/tests/libvfd/text/interrupts
build/tests/libvfd/text/interrupts: $(call test_objects,host,libvfd/text/interrupts rig/suite rig/short_pairs) \
		$(RIG_FAST_OBJECTS:build/host/sw/vfd/%=build/interruptible/sw/vfd/%)
	@mkdir -p $(@D)
	$(Q)$(LINK_ON_RIG)

TEST_SUITES += tests/libvfd/linking.bats
TEST_INPUTS += $(ONE_MODULE_EACH_DRIVER:%=build/tests/libvfd/one-module-%.map)
build/tests/libvfd/one-module-%.map: tests/libvfd/one_module.c build/firmware/libvfd.a
	@mkdir -p $(@D)
	$(Q)$(LINK_ONE_MODULE)

# All that a mutant's suite links but its own tests, and how to build one: see mutations.bats.
SUITE_OBJECTS := $(call test_objects,host,rig/suite rig/short_pairs libvfd/device/every_command) \
	$(RIG_SOURCES:%.c=build/host/%.o)
build/tests/libvfd/host.a: $(SUITE_OBJECTS)
build/tests/libvfd/interruptible.a: $(SUITE_OBJECTS:build/host/sw/vfd/%=build/interruptible/sw/vfd/%)
build/tests/libvfd/host.a build/tests/libvfd/interruptible.a:
	@mkdir -p $(@D)
	$(Q)rm -f $@ && $(AR) rcs $@ $^

define MUTANT_COMMANDS
compile_host() { $(CC) $(HOST_C) $(HOST_INCLUDES) -O1 "$$@"; }
compile_interruptible() { compile_host $(INTERRUPTIBLE) "$$@"; }
link_host() { $(CXX) "$$@" $(RIG_RTL_OBJECTS) -lcmocka $(RIG_LIBS); }
build_firmware() { $(RISCV)gcc "$$@" $(FIRMWARE_CFLAGS) $(FIRMWARE_INCLUDES) $(filter-out $(FIRMWARE_ARCH),$(FIRMWARE_LDFLAGS)) -T sw/bsp/soc.ld; }
endef
build/tests/libvfd/mutant-commands: build/tests/libvfd/host.a build/tests/libvfd/interruptible.a \
		$(LIBVFD_SUITES:build/%=build/host/%.o) build/host/tests/libvfd/text/interrupts.o \
		$(RIG_RTL_OBJECTS) build/vfdsim tests/libvfd/libvfd.mk
	$(file >$@,$(MUTANT_COMMANDS))

SLOW_SUITES += tests/libvfd/mutations.bats
SLOW_INPUTS += build/tests/libvfd/mutant-commands
mutations: build/tests/libvfd/mutant-commands
