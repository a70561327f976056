# The source lists, which feed lint, simulation, synthesis and packaging; and the Verilated SoC.

VERILATOR ?= verilator
APT_verilator := verilator

VFD_RTL := $(sort $(wildcard rtl/vfd/*.v))
CPU_RTL := build/cpu/VexRiscv_Min.v
SOC_RTL := $(sort $(wildcard rtl/soc/*.v)) $(VFD_RTL) $(CPU_RTL)

$(CPU_RTL): | $(VENV)/has-cpu
	@mkdir -p $(@D)
	$(Q)cp "$$($(VENV)/bin/python -c 'import pythondata_cpu_vexriscv as p; print(p.data_location)')/$(@F)" $@

# Random initial state stands in for the X that a two-state simulator cannot show.
VERILATE = $(VERILATOR) --cc --flatten -O3 --x-assign unique --x-initial unique --noassert -CFLAGS -fPIC
VERILATOR_INCLUDES = $(foreach dir,include include/vltstd,-isystem "$$($(VERILATOR) --getenv VERILATOR_ROOT)/$(dir)")

PORTS_HEADERS := sim/vfdsim/run/board/ports.h sim/vfdsim/run/board/verilated_ports.h
SOC_OBJECTS := build/soc/soc.o build/soc/Vsoc__ALL.a build/soc/libverilated.a

build/soc/Vsoc__ALL.a: rtl/soc/cpu.vlt sim/vfdsim/run/board/soc.vlt $(SOC_RTL) | build/apt/host build/apt/verilator
	@echo "Verilating the SoC"
	$(Q)$(VERILATE) --top-module soc -GMODULE_BITS=6 --Mdir $(@D) $^
	$(Q)$(MAKE) -s -C $(@D) -f Vsoc.mk OPT_FAST=-O2 Vsoc__ALL.a >/dev/null
	@touch $@

build/soc/libverilated.a: | build/soc/Vsoc__ALL.a
	$(Q)$(MAKE) -s -C $(@D) -f Vsoc.mk OPT_GLOBAL=-O2 verilated.o verilated_threads.o verilated_dpi.o
	$(Q)$(AR) rcs $@ $(@D)/verilated*.o

build/soc/soc.o: sim/vfdsim/run/board/soc.cpp sim/vfdsim/run/board/soc.h $(PORTS_HEADERS) build/soc/Vsoc__ALL.a
	$(Q)$(CXX) -std=c++17 $(WARNINGS) $(CXXFLAGS) -isystem $(@D) $(VERILATOR_INCLUDES) -c $< -o $@

LINT_INPUTS += build/soc/Vsoc__ALL.a
TIDY_CXX_INCLUDES += -isystem build/soc $(VERILATOR_INCLUDES)

.PHONY: lint-soc
lint: lint-soc
lint-soc: rtl/soc/cpu.vlt $(SOC_RTL) | build/apt/verilator
	$(Q)$(VERILATOR) --lint-only -Wall --default-language 1364-2005 --top-module soc $^

# What is made from the register description is committed, so that C users need no Python.
build/registers/vfd_regs.h build/registers/registers.md &: rtl/vfd/vfd.rdl scripts/registers.py | $(VENV)/has-registers
	@mkdir -p build/registers
	$(Q)$(VENV)/bin/python scripts/registers.py $< build/registers

.PHONY: registers
registers: build/registers/vfd_regs.h ## Regenerate the register header and table from rtl/vfd/vfd.rdl
	cp build/registers/vfd_regs.h sw/vfd/
	cp build/registers/registers.md docs/
