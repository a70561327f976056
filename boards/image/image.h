// vfdimage: makes what goes into a bitstream's memories, and into the flash behind it.
#ifndef IMAGE_H
#define IMAGE_H

#include <stdint.h>

// Prints "error: ..." and exits with status 2.
_Noreturn void image_fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

// The word that board_system.v reads, from the make variables MODULE, IFACE, ROM, WRITE_ONLY,
// NO_BUSY, MODULE_BAUD and BAUD in the environment. Any may be unset or empty; a bad one fails.
// Says on standard error what was chosen.
uint32_t image_straps(void);

#endif
