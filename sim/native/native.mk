# Native co-simulation: firmware built by the host's compiler, with the simulator as a library.
# Any dir/file.c builds as build/native/dir/file.o, and firmware of one file as build/native/dir/file.

# As on the soft core, char is unsigned and maths needs no flag. Hidden names keep the firmware's
# write() or time() from the simulator. A stuck loop that was caught in a PLT stub would have no line.
NATIVE_CFLAGS := -funsigned-char -fvisibility=hidden -fno-plt
# bsp_stop brings the BSP's _exit() with it. A sanitiser has one too, which would skip the verdict.
NATIVE_LDFLAGS := -Wl,-u,bsp_native_start,-u,bsp_stop -lvfd-native -lvfdsim -lm
NATIVE_LIBS := build/native/libvfd-native.a build/native/libvfdsim.so
HOST_INCLUDES += -Isim/native

all: $(NATIVE_LIBS)

# ---- What is linked into the firmware ----

native_objects = $(patsubst %.c,build/native/%.o,$(1))
LINK_NATIVE = $(CC) $(LDFLAGS) -o $@ $(filter %.o,$^) -Lbuild/native \
	-Wl,-rpath,$(call quoted,$(CURDIR)/build/native) $(NATIVE_LDFLAGS)

build/native/%.o: %.c | build/apt/host
	@mkdir -p $(@D)
	$(Q)$(CC) $(HOST_C) $(WARNINGS) $(CFLAGS) $(NATIVE_CFLAGS) -fPIE -DVFD_EXTERNAL_IO \
		$(FIRMWARE_INCLUDES) -Isim/native -MMD -MP -c $< -o $@

build/native/libvfd-native.a: $(call native_objects,$(wildcard sim/native/bsp/*.c) \
		$(filter-out %/traps.c %/streams.c %/vfd_stdio.c,$(BSP_SOURCES) $(LIBVFD_SOURCES)))
	$(Q)rm -f $@ && $(AR) rcs $@ $^

build/native/apps/%: $$(call native_objects,$$(wildcard sw/apps/$$*/*.c)) $(NATIVE_LIBS)
	@mkdir -p $(@D)
	$(Q)$(LINK_NATIVE)

build/native/%: build/native/%.o $(NATIVE_LIBS)
	$(Q)$(LINK_NATIVE)

# ---- The simulator: `vfdsim run`, with a bus master for a CPU ----

NATIVE_SOC_RTL := sim/native/VexRiscv.v $(filter-out $(CPU_RTL),$(SOC_RTL))
NATIVE_SOC_OBJECTS := $(addprefix build/native-soc/,soc.o bus_master.o Vsoc__ALL.a)
NATIVE_HOST_OBJECTS := $(patsubst %.c,build/host/%.o,$(wildcard sim/native/*.c) $(RENDER_SOURCES) \
	$(filter-out sim/vfdsim/replay/% %/cli/main.c,$(VFDSIM_SOURCES)))

$(NATIVE_HOST_OBJECTS): override CFLAGS += -fPIC -fno-semantic-interposition
$(NATIVE_HOST_OBJECTS): | build/apt/vfdsim

build/native-soc/Vsoc__ALL.a: $(SOC_GLUE)/soc.vlt $(NATIVE_SOC_RTL) | build/apt/host build/apt/verilator
	$(verilate_soc)

build/native-soc/soc.o: $(SOC_GLUE)/soc.cpp $(SOC_HEADERS) build/native-soc/Vsoc__ALL.a
	$(Q)$(COMPILE_SOC_GLUE)

build/native-soc/bus_master.o: sim/native/bus_master.cpp sim/native/bus_master.h $(SOC_HEADERS) \
		build/native-soc/Vsoc__ALL.a
	$(Q)$(COMPILE_SOC_GLUE)

build/native/libvfdsim.so: $(NATIVE_HOST_OBJECTS) $(NATIVE_SOC_OBJECTS) build/libvfdmodel.a \
		build/soc/libverilated.a sim/native/exports.map
	@mkdir -p $(@D)
	$(Q)$(CXX) $(LDFLAGS) -shared -pthread -Wl,-z,defs,-z,now,--version-script=sim/native/exports.map \
		$(filter %.o %.a,$^) -Wl,--as-needed $(VFDSIM_LIBS) -o $@

build/tidy/sim/native/bus_master.cpp.ok: TIDY_CXX_INCLUDES = -isystem build/native-soc $(VERILATOR_INCLUDES)
LINT_INPUTS += build/native-soc/Vsoc__ALL.a

.PHONY: lint-native
lint: lint-native
lint-native: $(NATIVE_SOC_RTL) | build/apt/verilator
	$(Q)$(VERILATOR) --lint-only -Wall --default-language 1364-2005 --top-module soc $^
