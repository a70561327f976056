# ECP5. The firmware is in block RAM.

$(out)/routed.txt: | $(ECP5_TOOLS)

bitstream := $(out)/vfd.bit
program := $(out)/firmware.hex
program_words := 16384
firmware_bytes := 65536
synthesise := synth_ecp5
place_and_route = $(NEXTPNR_ECP5) $(pins:%=--lpf %) --textcfg $(out)/routed.txt
replace_memory = $(ECPBRAM) --from $(1) --to $(2) --input $(3) --output $(4)

$(program): $(out)/firmware.bin build/vfdimage
	$(Q)build/vfdimage program $(program_words) $< >$@

$(bitstream): $(out)/filled.txt
	$(Q)$(ECPPACK) --compress $< $@
