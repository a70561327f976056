// Searches the font tables, without multiplying or dividing: the soft core can do neither.
#include "vfd_font_lookup.h"

#include <stddef.h>

#include "vfd_font_tables.h"

// The last record whose symbol is at most `symbol`, or NULL. Each step is `width` times a power of
// two, so it always lands on a record. The steps grow and then shrink, which finds low symbols
// soonest: they are the shortest in UTF-8, and so have the least time on a serial line.
static const uint16_t *find_at_most(const struct vfd_font_table *table, size_t width,
                                    uint16_t symbol)
{
    const uint16_t *record = table->begin;
    if (record == table->end || *record > symbol)
        return NULL;
    size_t size = (size_t)(table->end - record), step = width;
    while (step < size && record[step] <= symbol)
        step += step;
    size_t at = 0;
    for (step >>= 1; step >= width; step >>= 1)
        if (at + step < size && record[at + step] <= symbol)
            at += step;
    return record + at;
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

uint8_t vfd_font_columns(const struct vfd_widths *widths, uint32_t code_point)
{
    const uint16_t *start = &widths->starts[code_point >> VFD_WIDTH_BLOCK_BITS];
    const struct vfd_font_table block = {widths->ranges + start[0], widths->ranges + start[1]};
    uint16_t offset = (uint16_t)code_point;
    const uint16_t *range = find_at_most(&block, VFD_RANGE_WORDS, offset);
    if (!range || offset - range[0] > range[1] >> 1)
        return 1;
    return range[1] & 1 ? 2 : 0;
}

static int code_in(const struct vfd_font_table *runs, uint16_t symbol)
{
    const uint16_t *run = find_at_most(runs, VFD_RUN_WORDS, symbol);
    if (!run || symbol - run[0] > run[1] >> 8)
        return -1;
    return (run[1] & 0xFF) + symbol - run[0];
}

int vfd_rom_code(const struct vfd_rom *rom, uint16_t symbol)
{
    if (vfd_is_in_every_rom(symbol))
        return symbol;
    int code = code_in(&rom->runs, symbol);
    return code >= 0 ? code : code_in(&vfd_runs_in_every_rom, symbol);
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

static const struct vfd_common *common_of(const vfd_script *const *scripts)
{
    for (; *scripts; scripts++)
        if ((*scripts)->common)
            return (*scripts)->common;
    return NULL;
}

static uint16_t common_fallback(const struct vfd_common *common, uint16_t symbol)
{
    const uint16_t *span = common ? find_at_most(&common->spans, VFD_SPAN_WORDS, symbol) : NULL;
    if (!span || symbol > span[1])
        return 0;
    uint8_t byte = common->fallbacks[span[2] + (symbol - span[0])];
    return byte < VFD_BEYOND_ASCII ? byte : (uint16_t)(span[3] + (byte - VFD_BEYOND_ASCII));
}

uint16_t vfd_font_substitute(const vfd_script *const *scripts, uint16_t symbol)
{
    for (const vfd_script *const *script = scripts; *script; script++) {
        const uint16_t *record = find(&(*script)->substitutes, VFD_SUBSTITUTE_WORDS, symbol);
        if (record)
            return record[1];
    }
    return common_fallback(common_of(scripts), symbol);
}

bool vfd_font_is_rough(const vfd_script *const *scripts, uint16_t symbol)
{
    for (; *scripts; scripts++)
        if (find(&(*scripts)->rough, 1, symbol))
            return true;
    return false;
}

enum { BASE, MARK, COMPOSED }; // the words of a composition

// Of the compositions on `base`, the result of the one whose `word` is `value`; or 0. They are in
// the order of their marks.
static uint16_t match_in(const struct vfd_font_table *table, uint16_t base, unsigned word,
                         uint16_t value)
{
    const uint16_t *record = find_at_most(table, VFD_COMPOSITION_WORDS, base);
    for (; record && record[BASE] == base; record -= VFD_COMPOSITION_WORDS) {
        if (record[word] == value)
            return record[COMPOSED];
        if (record == table->begin || (word == MARK && record[MARK] < value))
            break;
    }
    return 0;
}

static uint16_t match(const vfd_script *const *scripts, const struct vfd_common *common,
                      uint16_t base, unsigned word, uint16_t value)
{
    uint16_t composed = common ? match_in(&common->compositions, base, word, value) : 0;
    for (; !composed && *scripts; scripts++)
        if ((*scripts)->compositions.begin)
            composed = match_in(&(*scripts)->compositions, base, word, value);
    return composed;
}

uint16_t vfd_font_compose(const vfd_script *const *scripts, uint16_t base, uint16_t mark)
{
    const struct vfd_common *common = common_of(scripts);
    uint16_t composed = match(scripts, common, base, MARK, mark);
    if (composed || base < VFD_BEYOND_ASCII)
        return composed;
    // Had the base come apart, it would have lost any mark that no font composes.
    uint16_t plainer = common_fallback(common, base);
    composed = plainer ? match(scripts, common, plainer, MARK, mark) : 0;
    return composed && match(scripts, common, plainer, COMPOSED, base) ? 0 : composed;
}

uint16_t vfd_font_expanded_blocks(const vfd_script *const *scripts)
{
    uint16_t blocks = 0;
    for (; *scripts; scripts++) {
        const struct vfd_font_table *table = &(*scripts)->expansions;
        for (const uint16_t *record = table->begin; record != table->end;
             record += VFD_EXPANSION_WORDS)
            blocks |= vfd_block_bit(*record);
    }
    return blocks;
}

uint16_t vfd_font_expand(const vfd_script *const *scripts, uint16_t symbol, uint16_t *second)
{
    for (; *scripts; scripts++) {
        const uint16_t *record = find(&(*scripts)->expansions, VFD_EXPANSION_WORDS, symbol);
        if (record) {
            *second = record[2];
            return record[1];
        }
        if (find(&(*scripts)->glyphs, VFD_GLYPH_WORDS, symbol))
            break;
    }
    *second = 0;
    return symbol;
}
