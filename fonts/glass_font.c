#include "glass_font.h"

#include <string.h>

#include "glass_tables.h"

enum { REPLACEMENT_CHARACTER = 0xFFFD };

static const struct glass_glyph *find(uint32_t code_point)
{
    for (const struct glass_glyph *glyph = glass_glyphs; glyph->code_point; glyph++)
        if (glyph->code_point == code_point)
            return glyph;
    return NULL;
}

uint32_t glass_font_rom_character(enum glass_rom rom, uint8_t code)
{
    return glass_rom_characters[rom][code];
}

void glass_font_rom_dots(enum glass_rom rom, uint8_t code, unsigned height, uint8_t rows[8])
{
    glass_font_dots(glass_font_rom_character(rom, code), height, rows);
}

bool glass_font_dots(uint32_t code_point, unsigned height, uint8_t rows[8])
{
    const struct glass_glyph *glyph = find(code_point);
    const struct glass_glyph *shown = glyph ? glyph : find(REPLACEMENT_CHARACTER);
    memset(rows, 0, 8);
    if (shown)
        memcpy(rows, shown->rows[height == 8], 8);
    return glyph != NULL;
}

uint32_t glass_font_recognise(const uint8_t rows[8], unsigned height)
{
    uint8_t cell[8];
    for (unsigned y = 0; y < 8; y++)
        cell[y] = y < height ? rows[y] & 0x1F : 0;
    for (const struct glass_glyph *glyph = glass_glyphs; glyph->code_point; glyph++)
        if (memcmp(glyph->rows[height == 8], cell, 8) == 0)
            return glyph->code_point;
    return 0;
}

uint32_t glass_font_preferred(uint32_t code_point, unsigned height)
{
    uint8_t rows[8];
    bool drawn = glass_font_dots(code_point, height, rows);
    return drawn ? glass_font_recognise(rows, height) : code_point;
}

unsigned glass_font_spell(uint32_t code_point, uint32_t cells[2])
{
    const struct glass_spelling *spelling = glass_spellings;
    while (spelling->code_point && spelling->code_point != code_point)
        spelling++;
    cells[0] = spelling->code_point ? spelling->cells[0] : code_point;
    cells[1] = spelling->cells[1];
    return cells[1] ? 2 : 1;
}
