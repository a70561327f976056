# iCE40 UltraPlus. Block RAM holds the boot loader, and the firmware follows the bitstream in flash.

ICEBRAM ?= icebram
ICEPACK ?= icepack

bitstream := $(out)/vfd.bin
program := build/boot/boot.hex
program_words := 512
firmware_bytes := 57344
# Mapping with the UltraPlus's own delays is what lets the first seed meet timing.
synthesise := synth_ice40 -spram -abc9 -device u
place_and_route = $(NEXTPNR_ICE40) $(pins:%=--pcf %) --asc $(out)/routed.txt
replace_memory = $(ICEBRAM) $(1) $(2) <$(3) >$(4)

$(out)/routed.txt: | build/apt/ice40

$(out)/gateware.bin: $(out)/filled.txt
	$(Q)$(ICEPACK) $< $@

$(bitstream): $(out)/gateware.bin $(out)/firmware.bin build/vfdimage
	$(Q)build/vfdimage flash $(filter %.bin,$^) >$@
