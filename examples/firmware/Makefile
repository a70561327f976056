# Firmware of your own, against an installed vfdcore. Copy this folder anywhere and run `make test`.

RISCV ?= riscv64-unknown-elf-

# See `vfdsim list`. With no IFACE, the module's first is used.
MODULE ?= m162sd53aa
IFACE ?=

flags_of = $(or $(shell pkg-config --cflags --libs $(1)), \
	$(error install vfdcore, and add its lib/pkgconfig to PKG_CONFIG_PATH))

thermostat.elf: thermostat.c
	$(RISCV)gcc -Os -g -Wall -Wextra $^ $(call flags_of,vfd) -o $@

# The same source as a program for this computer. Try CFLAGS=-fsanitize=address or --coverage.
thermostat: thermostat.c
	$(CC) -g -Wall -Wextra $(CFLAGS) $^ $(call flags_of,vfd-native) -o $@

# Each fails on a wrong screen, a broken datasheet rule, a trap or a non-zero exit.
CHECKS = --module $(MODULE) $(IFACE:%=--iface %) --expect screen.txt \
	--junit report.xml --html report.html --png screen.png

.PHONY: test test-native bitstream prog clean
test: thermostat.elf
	vfdsim run --firmware $< $(CHECKS)

test-native: thermostat
	./$< $(CHECKS)

# Onto a board: make prog BOARD=icebreaker VFDCORE=path/to/vfdcore
bitstream prog: thermostat.elf
	$(MAKE) -C "$(or $(VFDCORE),$(error set VFDCORE to the folder of vfdcore's sources))" $@ \
		FIRMWARE="$(CURDIR)/$<" MODULE=$(MODULE) IFACE=$(IFACE)

clean:
	rm -f thermostat.elf thermostat *.gcda *.gcno *.gcov report.xml report.html screen.png
