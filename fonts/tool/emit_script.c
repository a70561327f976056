// Prints a font as one of libvfd's scripts.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "emit.h"
#include "table.h"
#include "unicode.h"

enum { GLYPHS, TALL_GLYPHS, SUBSTITUTES, COMPOSITIONS, EXPANSIONS, ROUGH, TABLE_COUNT };

static const struct {
    const char *name;
    int width;
} tables[TABLE_COUNT] = {
    {"glyphs", VFD_GLYPH_WORDS},           {"tall_glyphs", VFD_GLYPH_WORDS},
    {"substitutes", VFD_SUBSTITUTE_WORDS}, {"compositions", VFD_COMPOSITION_WORDS},
    {"expansions", VFD_EXPANSION_WORDS},   {"rough", 1},
};

struct script {
    struct record records[TABLE_COUNT][SYMBOL_COUNT];
    size_t counts[TABLE_COUNT];
    bool composes_to[SYMBOL_COUNT];
};

static uint16_t *add(struct script *script, int table, uint32_t character)
{
    struct record *record = &script->records[table][script->counts[table]++];
    *record = (struct record){{vfd_symbol_of(character)}, character};
    return record->words;
}

static void pack_rows(const uint8_t rows[8], uint16_t *words)
{
    for (int y = 0; y < 8; y++)
        words[1 + y / 3] |= rows[y] << (y % 3 * CELL_WIDTH);
}

static void add_entry(struct script *script, const struct entry *entry, bool with_fallback)
{
    if (entry->has_dots)
        pack_rows(entry->rows[SHORT_CELL], add(script, GLYPHS, entry->character));
    if (memcmp(entry->rows[SHORT_CELL], entry->rows[TALL_CELL], 8) != 0)
        pack_rows(entry->rows[TALL_CELL], add(script, TALL_GLYPHS, entry->character));
    if (entry->fallback && with_fallback)
        add(script, SUBSTITUTES, entry->character)[1] = vfd_symbol_of(entry->fallback);
    if (entry->is_rough)
        add(script, ROUGH, entry->character);
    if (entry->spelling[0]) {
        uint16_t *words = add(script, EXPANSIONS, entry->character);
        words[1] = vfd_symbol_of(entry->spelling[0]);
        words[2] = vfd_symbol_of(entry->spelling[1]);
    }
}

static void add_composition(struct script *script, uint32_t base, uint32_t mark)
{
    script->records[COMPOSITIONS][script->counts[COMPOSITIONS]++] = composition_of(base, mark);
}

// Text gives the marks one at a time, so each step on the way to the character must compose. Where
// Unicode lets the last two change places, they may come in either order.
static void add_compositions(struct script *script, uint32_t character)
{
    uint32_t base, mark, plainer, earlier_mark;
    for (; !script->composes_to[vfd_symbol_of(character)] && decompose(character, &base, &mark);
         character = base) {
        script->composes_to[vfd_symbol_of(character)] = true;
        add_composition(script, base, mark);
        if (decompose(base, &plainer, &earlier_mark) &&
            compose(compose(plainer, mark), earlier_mark) == character)
            add_composition(script, compose(plainer, mark), earlier_mark);
    }
}

// A letter that the font lacks falls back to where its marks would lead if they came apart. Those
// that lead to ASCII are left to the built-in scripts, which know of better letters on the way.
static uint32_t nearest_in_font(const struct script *script, const struct font *font,
                                uint32_t character)
{
    uint32_t base, mark;
    if (!is_letter(character) || !decompose(character, &base, &mark))
        return 0;
    const struct entry *entry = font->by_symbol[vfd_symbol_of(base)];
    if (script->composes_to[vfd_symbol_of(character)] || (entry && base >= 0x80))
        return base;
    while (!script->composes_to[vfd_symbol_of(base)])
        if (!decompose(base, &base, &mark))
            return 0;
    return base;
}

static void add_what_unicode_implies(struct script *script, const struct font *font)
{
    for (size_t i = 0; i < font->count; i++)
        add_compositions(script, font->entries[i].character);
    for (int symbol = 0; symbol < SYMBOL_COUNT; symbol++) {
        const struct entry *entry = font->by_symbol[symbol];
        uint32_t character = vfd_code_point_of(symbol);
        uint32_t nearest = nearest_in_font(script, font, character);
        if (nearest && !(entry && (entry->fallback || entry->fallback_on_line)))
            add(script, SUBSTITUTES, character)[1] = vfd_symbol_of(nearest);
    }
}

void emit_script(const char *name, const struct font *font, bool shares_common)
{
    if (!font->count)
        fail((struct place){font->path, 0}, "the font holds no character");
    struct script *script = allocate(1, sizeof *script);
    for (const struct entry *entry = font->entries; entry < font->entries + font->count; entry++)
        add_entry(script, entry, !(shares_common && entry->loses_accent));
    if (!shares_common)
        add_what_unicode_implies(script, font);

    print_opening("A script");
    for (int i = 0; i < TABLE_COUNT; i++)
        if (script->counts[i])
            print_table(tables[i].name, script->records[i], script->counts[i], tables[i].width);
    printf("const vfd_script vfd_script_%s = {\n", name);
    for (int i = 0; i < TABLE_COUNT; i++)
        if (script->counts[i])
            printf("    .%s = VFD_FONT_TABLE(%s),\n", tables[i].name, tables[i].name);
    if (shares_common)
        printf("    .common = &vfd_font_common,\n");
    printf("};\n");
    free(script);
}
