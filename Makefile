# `make help` lists the targets. Each folder's rules are in its own .mk file.

VERSION := 0.2.0
JOBS ?= $(shell nproc)
ifeq ($(MAKELEVEL)$(filter clean,$(MAKECMDGOALS)),0)
MAKEFLAGS += -j$(JOBS)
endif
MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.SECONDARY:

.PHONY: all help clean
all: ## Build build/vfdsim and build/apps/NAME.elf

include scripts/setup.mk
include scripts/variables.mk
include scripts/host.mk
include scripts/rtl.mk
include fonts/fonts.mk
include sw/sw.mk
include sim/models/models.mk
include sim/pair/pair.mk
include sim/vfdsim/vfdsim.mk
include sim/native/native.mk
include sim/faces/faces.mk
include boards/boards.mk
include scripts/install.mk
include bench/bench.mk
include tests/rig/rig.mk
include $(filter-out tests/rig/%,$(sort $(wildcard tests/*/*.mk)))
include tests/tests.mk
include scripts/lint.mk

help: ## Show this list
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1\t\2/p' $(filter-out %.d,$(MAKEFILE_LIST)) | expand -t 16

clean: ## Remove build/
	rm -rf build

# Header dependencies, as the compilers wrote them.
-include $(shell find build/host build/checked build/firmware build/native -name '*.d' 2>/dev/null)
