# vfd_model and cocotbext-vfd, and their examples.

APT_faces := ghdl git
FACE_PACKAGE := build/tests/faces/site/cocotbext/vfd/libvfdface.so

TEST_SUITES += $(addprefix tests/faces/,verilog.bats cocotb.bats three_ways.bats)
TEST_INPUTS += $(FACE_PACKAGE) $(COCOTB)
SLOW_SUITES += $(addprefix tests/faces/,verilator.bats every_pair.bats examples.bats)
SLOW_INPUTS += $(COCOTB) build/apt/faces $(VENV)/has-faces
FIRMWARE_ONLY += examples/picorv32/%

# As pip would lay it out, without compiling everything again.
$(FACE_PACKAGE): build/libvfdface.so $(wildcard sim/faces/cocotb/cocotbext/vfd/*.py)
	$(Q)rm -rf $(@D) && mkdir -p $(@D) && cp $^ $(@D)

.PHONY: lint-faces
lint: lint-faces
lint-faces: $(addprefix examples/verilog-bench/,tb.v lcd_hello.v) $(VFD_MODEL) | build/apt/verilator build/apt/icarus
	$(Q)$(VERILATOR) --lint-only -Wall --timing --top-module tb $^
	$(Q)! $(IVERILOG) -g2005 -Wall -Wno-timescale -Wno-portbind -t null $^ 2>&1 | grep .
