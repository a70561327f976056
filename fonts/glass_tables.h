// Internal: the tables that `vfdfont glass` writes for glass_font.c.
#ifndef GLASS_TABLES_H
#define GLASS_TABLES_H

#include "glass_font.h"

struct glass_glyph {
    uint32_t code_point;
    uint8_t rows[2][8]; // for heights 7 and 8
};

// Ended by code point 0. Of glyphs with equal dots, the preferred one comes first.
extern const struct glass_glyph glass_glyphs[];

struct glass_spelling {
    uint32_t code_point, cells[2];
};

// Ended by code point 0.
extern const struct glass_spelling glass_spellings[];

extern const uint32_t glass_rom_characters[GLASS_ROM_COUNT][256];

#endif
