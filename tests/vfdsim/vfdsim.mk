# vfdsim's tests. VFDSIM=build/vfdsim-checked runs the .bats files under sanitisers.

APT_vfdsim-test := iverilog bsdutils time
VVP ?= vvp

VFDSIM_TESTS := build/tests/vfdsim
VFDSIM_UNIT_TESTS := $(patsubst %.c,build/%,$(wildcard tests/vfdsim/test_*.c))
VFDSIM_CAPTURES := $(VFDSIM_TESTS)/icarus.vcd $(VFDSIM_TESTS)/verilator.vcd
VFDSIM_SLOW_SUITES := tests/vfdsim/fuzz.bats tests/vfdsim/every_pair.bats

TEST_SUITES += $(VFDSIM_UNIT_TESTS) $(filter-out $(VFDSIM_SLOW_SUITES),$(wildcard tests/vfdsim/*.bats))
TEST_INPUTS += $(VFDSIM_CAPTURES) $(patsubst %.c,build/firmware/%.elf,$(wildcard tests/vfdsim/firmware/*.c))
FIRMWARE_ONLY += tests/vfdsim/firmware/%
SLOW_SUITES += $(VFDSIM_SLOW_SUITES)
SLOW_INPUTS += $(VFDSIM_CAPTURES) $(VFDSIM_TESTS)/fuzz_replay

vfdsim_sources = $(filter $(patsubst %,\%/%.c,units message text encoding $(1)),$(VFDSIM_SOURCES))
vfdsim_parts = $(patsubst %.c,build/checked/%.o,$(call vfdsim_sources,$(1)))
$(VFDSIM_TESTS)/test_units: $(call vfdsim_parts,uart findings pin_names)
$(VFDSIM_TESTS)/test_vcd_reader: $(call vfdsim_parts,vcd_tokens vcd_header vcd_reader)
$(VFDSIM_TESTS)/test_with_model: $(call vfdsim_parts,cable settle screen)
$(VFDSIM_UNIT_TESTS): build/%: build/checked/%.o $(MODEL_CHECKED_OBJECTS)
	@mkdir -p $(@D)
	$(Q)$(CC) $(SANITIZE) $^ -lcmocka -lutf8proc -o $@

build/vfdsim-checked: $(patsubst %.c,build/checked/%.o,$(VFDSIM_SOURCES) $(RENDER_SOURCES)) \
		$(MODEL_CHECKED_OBJECTS) $(SOC_OBJECTS) $(FST_OBJECTS)
	@mkdir -p $(@D)
	$(Q)$(CXX) $(SANITIZE) -pthread $^ $(VFDSIM_LIBS) -o $@

# As a Verilator that ships no FST reader builds it.
TEST_INPUTS += $(VFDSIM_TESTS)/vfdsim-without-fst
$(VFDSIM_TESTS)/vfdsim-without-fst: sim/vfdsim/replay/formats/conversions.c build/vfdsim
	@mkdir -p $(@D)
	$(Q)$(CC) $(HOST_C) $(WARNINGS) $(HOST_INCLUDES) $(CFLAGS) -c $< -o $@.o
	$(Q)$(CXX) $(LDFLAGS) -pthread $@.o $(patsubst %.c,build/host/%.o,$(filter-out $<,$(VFDSIM_SOURCES)) $(RENDER_SOURCES)) \
		build/libvfdmodel.a $(SOC_OBJECTS) $(VFDSIM_LIBS) -o $@

# Also as FST, plain and packed whole.
$(VFDSIM_TESTS)/icarus.vcd: tests/vfdsim/writer.v tests/vfdsim/vfdsim.mk | build/apt/vfdsim-test
	@mkdir -p $(@:.vcd=)
	$(Q)$(IVERILOG) $< -o $(@:.vcd=)/writer
	$(Q)cd $(@:.vcd=) && $(VVP) writer >/dev/null && mv writer.vcd ../$(@F)
	$(Q)cd $(@:.vcd=) && $(VVP) writer -fst >/dev/null && mv writer.vcd ../icarus.fst
	$(Q)cd $(@:.vcd=) && $(VVP) writer -fst-space >/dev/null && mv writer.vcd ../icarus-packed.fst

$(VFDSIM_TESTS)/verilator.vcd: tests/vfdsim/writer.v | build/apt/host build/apt/verilator
	@mkdir -p $(@:.vcd=)
	$(Q)$(VERILATOR) --cc --exe --main --timing --trace --top-module writer --Mdir $(@:.vcd=) $<
	$(Q)$(MAKE) -s -C $(@:.vcd=) -f Vwriter.mk OPT_FAST=-O0 OPT_GLOBAL=-O0 >/dev/null
	$(Q)cd $(@:.vcd=) && ./Vwriter >/dev/null && mv writer.vcd ../$(@F)

$(VFDSIM_TESTS)/fuzz_replay: tests/vfdsim/fuzz_replay.c $(MODEL_SOURCES) \
		$(filter-out %/conversions.c,$(wildcard sim/vfdsim/replay/*/*.c)) \
		$(call vfdsim_sources,connector choices pair interrupt) \
		$(wildcard $(VFDSIM_FOLDERS:%=%/*.h) sim/models/*.h) | build/apt/vfdsim build/apt/fuzz
	@mkdir -p $(@D)
	$(Q)$(CLANG) $(HOST_C) $(WARNINGS) $(HOST_INCLUDES) -O1 -g $(SANITIZE) -fsanitize=fuzzer \
		$(filter %.c,$^) -lutf8proc -lz -o $@
