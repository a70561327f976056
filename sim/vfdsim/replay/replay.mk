# GTKWave's FST reader, from the copy that Verilator ships.

FST_DIR = $$($(VERILATOR) --getenv VERILATOR_ROOT)/include/gtkwave
FST_OBJECTS := $(patsubst %,build/fst/%.o,fstapi fastlz lz4)

build/fst/%.o: | build/apt/host build/apt/verilator build/apt/vfdsim
	@mkdir -p $(@D)
	$(Q)$(CC) $(CFLAGS) -w -DFST_CONFIG_INCLUDE='"fst_config.h"' -c "$(FST_DIR)/$*.c" -o $@

FST_USERS := $(foreach kind,host checked,build/$(kind)/sim/vfdsim/replay/formats/conversions.o) \
	build/tidy/sim/vfdsim/replay/formats/conversions.c.ok
$(FST_USERS): HOST_INCLUDES += -isystem "$(FST_DIR)"
$(FST_USERS): | build/apt/verilator
