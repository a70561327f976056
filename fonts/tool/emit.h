// Prints tables as C, on standard output.
#ifndef EMIT_H
#define EMIT_H

#include "font.h"
#include "rom.h"

// For firmware, as vfd_font_tables.h lays them out.
// A script either points to the common table or holds what Unicode implies for its own letters.
void emit_script(const char *name, const struct font *font, bool shares_common);
void emit_common(const struct library *library); // with the fallbacks of the first font
void emit_rom_codes(const struct rom roms[ROM_COUNT], const struct library *library);
void emit_widths(void);

// For the models, as glass_tables.h lays them out.
void emit_glass(const struct rom roms[ROM_COUNT], const struct library *library);

#endif
