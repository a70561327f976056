# `make bitstream` and `make prog`, for one board.
#
# The design is placed and routed with random placeholders in its block RAM. The program and the
# straps then replace them, so neither a new firmware nor a new module takes more than seconds.

board := $(call choose,BOARD,,$(BOARDS))
app := $(if $(FIRMWARE),,$(call choose,APP,console,$(APPS)))
elf := $(or $(own_firmware),build/apps/$(app).elf)
family := $($(board)_FAMILY)
part := $($(board)_PART)
pins := $($(board)_PINS)
top := $(call board_top,$(board))
clock_hz := $(or $(shell sed -nE 's|//.*||; s/.*parameter.*\bCLOCK_HZ\s*=\s*([0-9]*.d)?([0-9_]+)\s*([,;].*)?$$/\2/p' \
	rtl/boards/$(top).v | tr -d _),$(error rtl/boards/$(top).v must give its parameter CLOCK_HZ as a decimal number))

BOARD_DIR ?= build/$(board)
SEEDS ?= 1 2 3 4 5 6 7 8
OPENFPGALOADER ?= openFPGALoader
out := $(BOARD_DIR)

# The family gives: bitstream, program, program_words, firmware_bytes, synthesise, place_and_route
# and replace_memory.
include boards/$(family)/family.mk

bitstream: $(bitstream)
	$(warn_of_unknown_variables)
	$(foreach name,$(filter-out $($(board)_VARIABLES),$(call given,DIE REVISION)),$(warning $(name) is ignored for $(board)))
	@printf '%s: %s for %s\n' $(bitstream) $(or $(app),$(elf)) '$(board), $(part), $(pins)'
	@cat $(out)/report.txt
	$(if $($(board)_NOTE),@echo $(call quoted,note: $($(board)_NOTE)))

prog: bitstream | $(if $(shell command -v $(OPENFPGALOADER)),,build/apt/prog)
	$(Q)boards/load $(out)/load.log $(OPENFPGALOADER) $($(board)_LOADER) $(PROG_FLAGS) $(bitstream)

# These files are remade every time, but touched only when they differ.
.PHONY: settings-may-have-changed
keep_if_same = cmp -s $@.new $@ && rm $@.new || mv $@.new $@

$(out)/straps.hex: build/vfdimage settings-may-have-changed
	@mkdir -p $(@D)
	$(Q)build/vfdimage straps >$@.new
	@$(keep_if_same)

$(out)/firmware.bin: build/vfdimage $(if $(app),$(elf)) settings-may-have-changed | $(out)/straps.hex
	$(Q)build/vfdimage binary $(firmware_bytes) $(elf) >$@.new
	@$(keep_if_same)

# They follow the straps and the firmware, so that a bad one is reported before anything slow starts.
$(out)/netlist.command: command = $(synthesis)
$(out)/routed.command: command = $(routing)
$(out)/netlist.command $(out)/routed.command: settings-may-have-changed | $(out)/firmware.bin
	@echo $(call quoted,$(command)) >$@.new
	@$(keep_if_same)

# A newer Yosys leaves $scopeinfo cells, which Debian's nextpnr refuses.
synthesis = $(YOSYS) -q -l $(out)/yosys.log -p 'read_verilog -defer $(call board_rtl,$(board)); \
	chparam -set PROGRAM_FILE "$(out)/program.placeholder" \
	-set STRAPS_FILE "$(out)/straps.placeholder" $(top); \
	$(synthesise) -top $(top); delete t:$$scopeinfo; write_json $(out)/netlist.json'
routing = boards/place-and-route $(out) $(clock_hz) '$(SEEDS)' $(place_and_route) $(part) \
	--json $(out)/netlist.json

$(out)/netlist.json: $(call board_rtl,$(board)) $(out)/netlist.command | build/apt/yosys
	@echo "Synthesising for $(board)"
	$(Q)build/vfdimage placeholder $(program_words) 1 >$(out)/program.placeholder
	$(Q)build/vfdimage placeholder 512 2 >$(out)/straps.placeholder
	$(Q)$(synthesis)

$(out)/routed.txt: $(out)/netlist.json $(pins) $(out)/routed.command boards/place-and-route
	$(Q)$(routing)

$(out)/filled.txt: $(out)/routed.txt $(program) $(out)/straps.hex
	@cat $(out)/program.placeholder $(out)/straps.placeholder >$(out)/old.hex
	@cat $(program) $(out)/straps.hex >$(out)/new.hex
	$(Q)$(call replace_memory,$(out)/old.hex,$(out)/new.hex,$<,$@)
	$(Q)awk -f boards/check-filled.awk $< $@
