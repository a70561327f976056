# build/vfdsim, the command-line simulator, and `make run`.
#
#   cli/      the command line             reports/  what is shown and written
#   run/      `vfdsim run`, and its board  common/   what they share
#   replay/   `vfdsim replay`              html/     the page of --html

VFDSIM_FOLDERS := $(patsubst %/,%,$(sort $(dir $(wildcard sim/vfdsim/*/* sim/vfdsim/*/*/*))))

APT_vfdsim := libjansson-dev libelf-dev libdw-dev libutf8proc-dev zlib1g-dev libzip-dev
HOST_INCLUDES += $(VFDSIM_FOLDERS:%=-I%)
LINT_INPUTS += build/apt/vfdsim

VFDSIM_SOURCES := $(wildcard $(VFDSIM_FOLDERS:%=%/*.c)) $(PAIR_SOURCES)
VFDSIM_LIBS := -ljansson -lelf -ldw -lutf8proc -lz -lzip $(RENDER_LIBS)

$(VFDSIM_SOURCES:%.c=build/host/%.o) $(VFDSIM_SOURCES:%.c=build/checked/%.o): | build/apt/vfdsim

include sim/vfdsim/html/html.mk
include sim/vfdsim/replay/replay.mk

all: build/vfdsim
build/vfdsim: $(patsubst %.c,build/host/%.o,$(VFDSIM_SOURCES) $(RENDER_SOURCES)) \
		build/libvfdmodel.a $(SOC_OBJECTS) $(FST_OBJECTS)
	$(Q)$(CXX) $(LDFLAGS) -pthread $^ $(VFDSIM_LIBS) -o $@

# The defaults are this target's alone: `make bitstream` has its own.
run: RUN_OPTIONS = --module $(call quoted,$(or $(MODULE),m0420sd)) \
	$(if $(IFACE),--iface $(call quoted,$(IFACE))) $(if $(ROM),--rom $(call quoted,$(ROM))) \
	$(if $(call is_set,WRITE_ONLY),--write-only) $(if $(call is_set,NO_BUSY),--no-busy) \
	$(if $(MODULE_BAUD),--module-baud $(call quoted,$(MODULE_BAUD))) \
	$(if $(BAUD),--baud $(call quoted,$(BAUD)))

.PHONY: run demo-gif
run: all ## Co-simulate and show the display: MODULE= IFACE= ROM= APP= FIRMWARE= WRITE_ONLY=1 NO_BUSY=1 MODULE_BAUD= BAUD=
	$(warn_of_unknown_variables)
	$(Q)sim/vfdsim/run/run-app $(if $(FIRMWARE),--firmware $(own_firmware),$(call choose,APP,demo,$(APPS))) $(RUN_OPTIONS)

demo-gif: build/vfdsim build/apps/demo.elf ## Record docs/demo.gif
	$(Q)sim/vfdsim/run/run-app demo --module m0420sd --gif docs/demo.gif
