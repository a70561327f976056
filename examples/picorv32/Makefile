# vfd_wb and libvfd beside PicoRV32. Install vfdcore, copy this folder anywhere, and run
# `pip install -r requirements.txt` and `make test`, or `make test SIM=icarus`.
# Then add CLOCK_HZ=10000000: firmware that is told too slow a clock breaks the timing.

SIM ?= verilator
CLOCK_HZ ?= 25000000
RISCV ?= riscv64-unknown-elf-
PYTHON ?= python3
IVERILOG ?= iverilog
VVP ?= vvp
VERILATOR ?= verilator

installed = $(or $(shell pkg-config $(1)), \
	$(error install vfdcore, and add its lib/pkgconfig to PKG_CONFIG_PATH))
CPU = $(or $(shell $(PYTHON) -c 'import pythondata_cpu_picorv32 as p; print(p.data_location)'), \
	$(error run pip install -r requirements.txt))/picorv32.v
SOURCES = tb.v pico_soc.v $(call installed,--variable=rtldir vfdcore)/vfd/*.v \
	$(call installed,--variable=verilog vfdmodel) $(CPU)

# For picolibc's own linker script.
MEMORY := -Wl,--defsym=__flash=0,--defsym=__flash_size=0x6000,--defsym=__ram=0x6000,--defsym=__ram_size=0x2000

.PHONY: test firmware icarus verilator clean
test: $(SIM)

firmware:
	$(RISCV)gcc -Os -Wall -Wextra -DCLOCK_HZ=$(CLOCK_HZ) $(call installed,--cflags vfd) --crt0=minimal \
		$(MEMORY) firmware.c -L$(call installed,--variable=libdir vfd) -lvfd -o firmware.elf
	$(RISCV)objcopy -O binary firmware.elf firmware.bin
	od -An -v -tx4 -w4 firmware.bin >firmware.hex

icarus: firmware
	$(IVERILOG) -o tb -s tb $(SOURCES)
	$(VVP) -M $(call installed,--variable=vpidir vfdmodel) -m vfdmodel tb

verilator: firmware
	$(VERILATOR) --binary -Wall --top-module tb lint.vlt $(SOURCES) -LDFLAGS '$(call installed,--libs vfdmodel)'
	obj_dir/Vtb

clean:
	rm -rf firmware.elf firmware.bin firmware.hex tb obj_dir
