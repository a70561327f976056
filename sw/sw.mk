# Firmware for the soft core. Any dir/file.c builds as build/firmware/dir/file.o.

RISCV ?= riscv64-unknown-elf-
APT_firmware := gcc-riscv64-unknown-elf picolibc-riscv64-unknown-elf

# rv32i_zicsr would pick the 64-bit library, so the older ISA spec is named instead.
FIRMWARE_ARCH := --specs=picolibc.specs -misa-spec=2.2 -march=rv32i -mabi=ilp32
FIRMWARE_CFLAGS := $(FIRMWARE_ARCH) -std=c11 -Os -g -ffunction-sections -fdata-sections $(WARNINGS)
FIRMWARE_INCLUDES := -Isw/vfd -Isw/bsp
FIRMWARE_LDFLAGS := $(FIRMWARE_ARCH) --crt0=hosted -DPICOLIBC_INTEGER_PRINTF_SCANF -Wl,--gc-sections

LIBVFD_SOURCES := $(sort $(wildcard sw/vfd/*.c))
LIBVFD_HEADERS := $(addprefix sw/vfd/,vfd.h vfd_font.h vfd_regs.h vfd_screen.h vfd_stdio.h vfd_utf8.h vfd_widgets.h)
BSP_SOURCES := $(sort $(wildcard sw/bsp/*.c))
FIRMWARE_LIBS := build/firmware/libvfdbsp.a build/firmware/libvfd.a
APPS := $(notdir $(wildcard sw/apps/*))

firmware_objects = $(patsubst %.c,build/firmware/%.o,$(1))
COMPILE_FIRMWARE = $(RISCV)gcc $(FIRMWARE_CFLAGS) $(FIRMWARE_INCLUDES) -MMD -MP
LINK_FIRMWARE = $(RISCV)gcc $(FIRMWARE_LDFLAGS) -T sw/bsp/soc.ld -o $@ $(filter %.o,$^) $(FIRMWARE_LIBS)

all: $(APPS:%=build/apps/%.elf)

build/firmware/%.o: %.c | build/apt/firmware
	@mkdir -p $(@D)
	$(Q)$(COMPILE_FIRMWARE) -c $< -o $@

build/firmware/libvfd.a: $(call firmware_objects,$(LIBVFD_SOURCES))
build/firmware/libvfdbsp.a: $(call firmware_objects,$(BSP_SOURCES))
$(FIRMWARE_LIBS):
	$(Q)rm -f $@ && $(RISCV)ar rcs $@ $^

# An app is a folder of C files under sw/apps.
.SECONDEXPANSION:
build/apps/%.elf: $$(call firmware_objects,$$(wildcard sw/apps/$$*/*.c)) $(FIRMWARE_LIBS) sw/bsp/soc.ld
	@mkdir -p $(@D)
	$(Q)$(LINK_FIRMWARE)

# Room is short, so functions share the code that saves registers. That is slower, and these do
# without: every character or every flush passes through them.
FIRMWARE_HOT := $(patsubst %,sw/vfd/vfd_%.c,bus steps hitachi pass flush utf8) \
	$(patsubst %,sw/apps/console/%.c,main console terminal pen shapes)
FIRMWARE_CFLAGS += -msave-restore
$(call firmware_objects,$(FIRMWARE_HOT)): FIRMWARE_CFLAGS += -mno-save-restore

# Firmware of one file, for the tests and the benchmarks.
build/firmware/%.elf: build/firmware/%.o $(FIRMWARE_LIBS) sw/bsp/soc.ld
	$(Q)$(LINK_FIRMWARE)

HOST_INCLUDES += -Isw/vfd
FIRMWARE_ONLY += sw/bsp/% sw/apps/% sw/vfd/vfd_stdio.c.ok
TIDY_FIRMWARE_FLAGS := --target=riscv32-unknown-elf -march=rv32i -std=c11 $(FIRMWARE_INCLUDES) \
	-isystem /usr/lib/picolibc/riscv64-unknown-elf/include
