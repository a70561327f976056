// Searches the font tables, without multiplying or dividing: the soft core can do neither.
#include "vfd_font_lookup.h"

#include <stddef.h>

#include "vfd_font_tables.h"

// The last record whose symbol is at most `symbol`, or NULL. Each step is `width` times a power of
// two, so it always lands on a record.
static const uint16_t *find_at_most(const struct vfd_font_table *table, size_t width,
                                    uint16_t symbol)
{
    const uint16_t *record = table->begin;
    if (record == table->end || *record > symbol)
        return NULL;
    const uint16_t *last = table->end - width;
    if (*last <= symbol)
        return last;
    size_t step = width;
    while (step + step < (size_t)(last - record))
        step += step;
    for (; step >= width; step >>= 1)
        if (step < (size_t)(last - record) && record[step] <= symbol)
            record += step;
    return record;
}

// Most scripts are ruled out by their range, which is worth doing without a call.
static inline __attribute__((always_inline)) const uint16_t *
find(const struct vfd_font_table *table, size_t width, uint16_t symbol)
{
    if (table->begin == table->end || *table->begin > symbol || *(table->end - width) < symbol)
        return NULL;
    const uint16_t *record = find_at_most(table, width, symbol);
    return record && *record == symbol ? record : NULL;
}

static bool is_in_ranges(const struct vfd_font_table *ranges, uint16_t value)
{
    const uint16_t *range = find_at_most(ranges, VFD_RANGE_WORDS, value);
    return range && value <= range[1];
}

uint8_t vfd_font_columns(const struct vfd_widths *plane, uint16_t offset)
{
    if (is_in_ranges(&plane->wide, offset))
        return 2;
    return is_in_ranges(&plane->unspaced, offset) ? 0 : 1;
}

int vfd_rom_code(const struct vfd_rom *rom, uint16_t symbol)
{
    if (vfd_is_in_every_rom(symbol))
        return symbol;
    const uint16_t *run = find_at_most(&rom->runs, VFD_RUN_WORDS, symbol);
    if (!run || symbol - run[0] > run[1] >> 8)
        return -1;
    return (run[1] & 0xFF) + symbol - run[0];
}

static void unpack_rows(const uint16_t *glyph, uint8_t rows[8])
{
    unsigned bits = 0;
    for (unsigned y = 0; y < 8; y++, bits >>= 5) {
        if (y == 0 || y == 3 || y == 6)
            bits = *++glyph;
        rows[y] = bits & 0x1F;
    }
}

bool vfd_font_dots(const vfd_script *const *scripts, uint16_t symbol, unsigned height,
                   uint8_t rows[8])
{
    for (; *scripts; scripts++) {
        const uint16_t *glyph = find(&(*scripts)->glyphs, VFD_GLYPH_WORDS, symbol);
        if (!glyph)
            continue;
        const uint16_t *tall =
            height == 8 ? find(&(*scripts)->tall_glyphs, VFD_GLYPH_WORDS, symbol) : NULL;
        unpack_rows(tall ? tall : glyph, rows);
        return true;
    }
    return false;
}

uint16_t vfd_font_substitute(const vfd_script *const *scripts, uint16_t symbol)
{
    for (; *scripts; scripts++) {
        const uint16_t *record = find(&(*scripts)->substitutes, VFD_SUBSTITUTE_WORDS, symbol);
        if (record)
            return record[1];
    }
    return 0;
}

uint16_t vfd_font_compose(const vfd_script *const *scripts, uint16_t base, uint16_t mark)
{
    for (; *scripts; scripts++) {
        const struct vfd_font_table *table = &(*scripts)->compositions;
        const uint16_t *record = find(table, VFD_COMPOSITION_WORDS, base);
        while (record && record[0] == base) {
            if (record[1] == mark)
                return record[2];
            record = record == table->begin ? NULL : record - VFD_COMPOSITION_WORDS;
        }
    }
    return 0;
}

uint16_t vfd_font_expand(const vfd_script *const *scripts, uint16_t symbol, uint16_t *second)
{
    for (; *scripts; scripts++) {
        const uint16_t *record = find(&(*scripts)->expansions, VFD_EXPANSION_WORDS, symbol);
        if (record) {
            *second = record[2];
            return record[1];
        }
    }
    *second = 0;
    return symbol;
}
