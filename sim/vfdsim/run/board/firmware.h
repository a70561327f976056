// Firmware for the soft core: finding the default one, and turning an ELF file into a RAM image.
#ifndef FIRMWARE_H
#define FIRMWARE_H

#include <libelf.h>

#include "soc.h"
#include "text.h"

#define FIRMWARE_MAX_SEGMENTS 16

// Only the segments are loaded, so that the rest of RAM stays random.
struct firmware {
    struct text file;
    Elf *elf;
    uint8_t ram[SOC_RAM_BYTES];
    uint32_t variables_end; // where the stack must stop, or 0 if the file does not say
    size_t segment_count;
    struct firmware_segment {
        uint32_t offset, length; // in `ram`
    } segments[FIRMWARE_MAX_SEGMENTS];
};

// The console, beside the executable or where `make install` puts it. The caller frees the path.
// Complains and returns NULL if it is in neither place.
char *firmware_default_path(void);

// Complains and returns false unless the file is an executable that this SoC can run. Call
// firmware_free() either way.
bool firmware_read(const char *path, struct firmware *firmware);
void firmware_free(struct firmware *firmware);

#endif
