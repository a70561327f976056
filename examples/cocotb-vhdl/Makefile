# A VHDL design on GHDL, under cocotb. Install cocotbext-vfd, copy this folder anywhere and run
# `make test`. Then try `make test POWER_UP_US=5000`, which starts before the module is ready.

POWER_UP_US ?= 15000

SIM := ghdl
TOPLEVEL_LANG := vhdl
VHDL_SOURCES := lcd_hello.vhd
COCOTB_TOPLEVEL := lcd_hello
COCOTB_TEST_MODULES := test_hello
SIM_ARGS := -gPOWER_UP_US=$(POWER_UP_US)

.PHONY: test
test: sim

include $(or $(shell cocotb-config --makefiles),$(error install cocotbext-vfd with pip))/Makefile.sim
