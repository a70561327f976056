# The boards' tests. A bench is bench.v around a top: rtl-BOARD, or netlist-BOARD once a suite has
# built that board's bitstream in the same folder. No two suites share a folder.

BENCHES := build/boards-test
BENCH_OBJECTS := $(patsubst %,build/host/%.o,$(addprefix tests/boards/,bench flash shifter) \
	sim/pair/pair sim/vfdsim/run/board/uart sim/vfdsim/common/units) build/libvfdmodel.a

TEST_SUITES += $(addprefix tests/boards/,make.bats straps.bats wiring.bats)
TEST_INPUTS += $(BOARD_TOOLS) $(addprefix build/apt/,yosys ice40 prog icarus)
SLOW_SUITES += $(addprefix tests/boards/,icebreaker.bats colorlight-i5.bats ulx3s.bats boot.bats buffer.bats)
SLOW_INPUTS += $(BOARD_TOOLS) $(BENCH_OBJECTS) $(BENCHES)/rtl-icebreaker/Vbench \
	build/apt/yosys build/apt/ice40 $(VENV)/has-ecp5

# $(call build_bench,board,C++ optimisation,Verilator's other arguments)
define build_bench
$(Q)$(VERILATOR) --cc --exe -O3 --x-assign unique --x-initial unique --noassert --no-timing \
	-Wno-fatal -Wno-lint -Wno-style --top-module bench -DBOARD -DBOARD_$(call board_top,$(1)) \
	--Mdir $(@D) tests/boards/bench.v rtl/boards/cell_stand_ins.v $(3) \
	$(abspath tests/boards/fpga.cpp $(BENCH_OBJECTS)) 2>$(@D)/verilator.log || \
	{ grep -A3 %Error $(@D)/verilator.log; false; }
+$(Q)rm -f $@ && $(MAKE) -s -C $(@D) -f Vbench.mk OPT_FAST=$(2) VM_PARALLEL_BUILDS=$(4) >/dev/null
endef
BENCH_INPUTS := $(BENCH_OBJECTS) $(addprefix tests/boards/,bench.v block_ram.v fpga.cpp fpga.h) \
	rtl/boards/cell_stand_ins.v

.SECONDEXPANSION:
$(BENCHES)/rtl-%/Vbench: $$(call board_rtl,$$*) $(BENCH_INPUTS) | build/apt/verilator
	@mkdir -p $(@D)
	$(call build_bench,$*,-O2,rtl/soc/cpu.vlt $(call board_rtl,$*),0)

# Logic, flip-flops and SPRAM are Yosys's own models. Where both have a cell, the stand-in wins.
YOSYS_CELLS = $(dir $(realpath $(shell command -v $(YOSYS))))../share/yosys/$($*_FAMILY)
$(BENCHES)/netlist-%/Vbench: $(BENCHES)/netlist-%/netlist.json tests/boards/netlist.jq $(BENCH_INPUTS)
	$(Q)jq -f tests/boards/netlist.jq $< >$(@D)/bench.json
	$(Q)$(YOSYS) -q -p 'read_json $(@D)/bench.json; splitnets; opt_clean -purge; rename -hide w:* c:*; write_verilog -noattr $(@D)/netlist.v'
	$(call build_bench,$*,-O1,$(@D)/netlist.v tests/boards/block_ram.v -DNO_ICE40_DEFAULT_ASSIGNMENTS \
		-I$(YOSYS_CELLS) -v $(YOSYS_CELLS)/cells_sim.v,1)

LINT_INPUTS += $(BENCHES)/rtl-icebreaker/Vbench
TIDY_CXX_INCLUDES += -isystem $(BENCHES)/rtl-icebreaker
