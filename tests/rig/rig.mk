# The rig: libvfd on the host, against the Verilated peripheral and a model.
# Link RIG_OBJECTS and RIG_LIBS with $(CXX) $(SANITIZE).

RIG_BUILDS := default shallow m68
RIG_PARAMETERS_shallow := -GFIFO_DEPTH_LOG2=4
RIG_PARAMETERS_m68 := -GPROTOCOLS=6\'b1 -GREADS=0
RIG_VERILATED := $(RIG_BUILDS:%=build/rig/V%__ALL.a)

build/rig/V%__ALL.a: tests/rig/peripheral.vlt $(VFD_RTL) | build/apt/host build/apt/verilator
	@mkdir -p $(@D)
	$(Q)$(VERILATE) --top-module vfd_wb --prefix V$* --Mdir $(@D) $(RIG_PARAMETERS_$*) $^
	$(Q)$(MAKE) -s -C $(@D) -f V$*.mk OPT_FAST=-O2 $(@F) >/dev/null
	@touch $@

build/rig/peripheral.o: tests/rig/peripheral.cpp tests/rig/peripheral.h $(PORTS_HEADERS) $(RIG_VERILATED)
	$(Q)$(CXX) -std=c++17 $(WARNINGS) -O2 -Isim/vfdsim/run/board -isystem $(@D) $(VERILATOR_INCLUDES) -c $< -o $@

build/checked/tests/rig/rig.o: | build/apt/vfdsim

# Every host build of libvfd is for the rig.
HOST_INCLUDES += -Itests/rig -Isw/bsp -DVFD_EXTERNAL_IO
LINT_INPUTS += $(RIG_VERILATED)
TIDY_CXX_INCLUDES += -isystem build/rig

RIG_SOURCES := tests/rig/rig.c sim/vfdsim/run/board/cable.c $(LIBVFD_SOURCES) $(MODEL_SOURCES)
RIG_RTL_OBJECTS := build/rig/peripheral.o $(RIG_VERILATED) build/soc/libverilated.a
RIG_OBJECTS := $(RIG_SOURCES:%.c=build/checked/%.o) $(RIG_RTL_OBJECTS)
RIG_LIBS := -lutf8proc -pthread
