# `make bench` measures what docs/performance.md reports.

APT_bench := yosys nextpnr-ice40 jq time iverilog sigrok-cli valgrind
# A module of each driver, and a link for the one that ends a map's name.
ONE_MODULE_EACH_DRIVER := m0420sd hd44780_20x4 cu20045scpb m162sd17ba 8md06inkm m20sd03gs
LINK_ONE_MODULE = $(RISCV)gcc $(FIRMWARE_CFLAGS) $(FIRMWARE_INCLUDES) -DMODULE=vfd_$(lastword $(subst -, ,$(basename $@))) $(FONTS_TO_LINK) $^ \
	-Wl,--gc-sections,-Map=$@ -o $(@:.map=.elf)
FONT_MAPS := build/bench/latin1-m0420sd.map build/bench/fonts-m0420sd.map
FIRMWARE_ONLY += bench/%

.PHONY: bench lint-bench
bench: all build/firmware/bench/busy.elf build/firmware/bench/no-margin.elf \
		$(ONE_MODULE_EACH_DRIVER:%=build/bench/smallest-%.map) $(FONT_MAPS) | build/apt/bench $(ECP5_TOOLS) ## Measure speed and size; ONLY=wire, cpu, logic, simulator, native or faces
	@YOSYS='$(YOSYS)' NEXTPNR_ICE40='$(NEXTPNR_ICE40)' NEXTPNR_ECP5='$(NEXTPNR_ECP5)' \
		bench/run $(or $(ONLY),wire cpu logic simulator native faces)

bench: build/firmware/bench/spin.elf $(addprefix build/native/,bench/spin bench/busy apps/console) \
	build/panel-hosts/unpacked

build/firmware/bench/no-margin.o: sw/apps/bench/main.c | build/apt/firmware
	@mkdir -p $(@D)
	$(Q)$(COMPILE_FIRMWARE) -DBENCH_MARGIN_NS=VFD_NO_MARGIN -c $< -o $@

build/bench/smallest-%.map: bench/smallest.c build/firmware/libvfd.a
	@mkdir -p $(@D)
	$(Q)$(LINK_ONE_MODULE)

build/bench/latin1-m0420sd.map: FONTS_TO_LINK := -DSCRIPTS=latin1
build/bench/fonts-m0420sd.map: FONTS_TO_LINK := -DSCRIPTS=vfd_all_scripts
$(FONT_MAPS): bench/smallest.c build/firmware/libvfd.a
	@mkdir -p $(@D)
	$(Q)$(LINK_ONE_MODULE)

lint: lint-bench
lint-bench: bench/vfd_wb_registered.v $(VFD_RTL) | build/apt/verilator
	$(Q)$(VERILATOR) --lint-only -Wall --top-module vfd_wb_registered $^
