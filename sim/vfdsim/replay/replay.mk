# GTKWave's FST reader, from the copy that Verilator ships. Where it has none the objects are
# empty, and replay runs fst2vcd.

FST_DIR = $$($(VERILATOR) --getenv VERILATOR_ROOT)/include/gtkwave
FST_OBJECTS := $(patsubst %,build/fst/%.o,fstapi fastlz lz4)

build/fst/%.o: | build/apt/host build/apt/verilator build/apt/vfdsim
	@mkdir -p $(@D)
	$(Q)source="$(FST_DIR)/$*.c"; [ -e "$$source" ] || source=/dev/null; \
		$(CC) $(CFLAGS) -w -DFST_CONFIG_INCLUDE='"fst_config.h"' -c -x c "$$source" -o $@

FST_USERS := $(foreach kind,host checked,build/$(kind)/sim/vfdsim/replay/formats/conversions.o) \
	build/tidy/sim/vfdsim/replay/formats/conversions.c.ok
$(FST_USERS): HOST_INCLUDES += $(VERILATOR_INCLUDES)
$(FST_USERS): | build/apt/verilator
