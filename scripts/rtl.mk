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

SOC_GLUE := sim/vfdsim/run/board
PORTS_HEADERS := $(SOC_GLUE)/ports.h $(SOC_GLUE)/verilated_ports.h
SOC_HEADERS := $(SOC_GLUE)/soc.h $(SOC_GLUE)/verilated_soc.h $(PORTS_HEADERS)
SOC_OBJECTS := $(addprefix build/soc/,soc.o soft_core.o Vsoc__ALL.a libverilated.a)

# Most of a run's time is spent in this code. In a shared library, plain calls and thread-local
# variables would each take a detour.
SOC_TUNING := -O3 -DVL_INLINE_OPT=inline -fvisibility=hidden -ftls-model=initial-exec

# Recipes for the SoC and the code around it. sim/native builds them with another CPU.
define verilate_soc
	$(Q)$(VERILATE) --top-module soc -GMODULE_BITS=6 --Mdir $(@D) $^
	+$(Q)$(MAKE) -s -C $(@D) -f Vsoc.mk OPT_FAST='$(SOC_TUNING)' Vsoc__ALL.a >/dev/null
	@touch $@
endef
COMPILE_SOC_GLUE = $(CXX) -std=c++17 $(WARNINGS) $(CXXFLAGS) $(SOC_TUNING) -fPIC \
	-I$(SOC_GLUE) -isystem $(@D) $(VERILATOR_INCLUDES) -c $< -o $@

build/soc/Vsoc__ALL.a: rtl/soc/cpu.vlt $(SOC_GLUE)/soc.vlt $(SOC_GLUE)/soft_core.vlt $(SOC_RTL) \
		| build/apt/host build/apt/verilator
	@echo "Verilating the SoC"
	$(verilate_soc)

build/soc/libverilated.a: | build/soc/Vsoc__ALL.a
	$(Q)$(MAKE) -s -C $(@D) -f Vsoc.mk OPT_GLOBAL=-O2 verilated.o verilated_threads.o verilated_dpi.o
	$(Q)$(AR) rcs $@ $(@D)/verilated*.o

build/soc/%.o: $(SOC_GLUE)/%.cpp $(SOC_HEADERS) build/soc/Vsoc__ALL.a
	$(Q)$(COMPILE_SOC_GLUE)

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
