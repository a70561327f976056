# Firmware of your own, against an installed vfdcore. Copy this folder anywhere and run `make test`.

RISCV ?= riscv64-unknown-elf-

# See `vfdsim list`. With no IFACE, the module's first is used.
MODULE ?= m162sd53aa
IFACE ?=

VFD_FLAGS = $(or $(shell pkg-config --cflags --libs vfd), \
	$(error install vfdcore, and add its lib/pkgconfig to PKG_CONFIG_PATH))

thermostat.elf: thermostat.c
	$(RISCV)gcc -Os -g -Wall -Wextra $^ $(VFD_FLAGS) -o $@

# Fails on a wrong screen, a broken datasheet rule, a trap or a non-zero exit.
.PHONY: test clean
test: thermostat.elf
	vfdsim run --module $(MODULE) $(IFACE:%=--iface %) --firmware $< --expect screen.txt \
		--junit report.xml --html report.html --png screen.png

clean:
	rm -f thermostat.elf report.xml report.html screen.png
