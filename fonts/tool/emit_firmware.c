// Prints libvfd's tables: a script's glyphs, and the ROMs' codes.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "emit.h"
#include "table.h"
#include "unicode.h"

static void pack_rows(const uint8_t rows[8], uint16_t *words)
{
    for (int y = 0; y < 8; y++)
        words[1 + y / 3] |= rows[y] << (y % 3 * CELL_WIDTH);
}

// Each of these fills in the record that `entry` has in one table, or returns false.

static bool glyph_record(const struct entry *entry, uint16_t *words)
{
    pack_rows(entry->rows[SHORT_CELL], words);
    return entry->has_dots;
}

static bool tall_glyph_record(const struct entry *entry, uint16_t *words)
{
    pack_rows(entry->rows[TALL_CELL], words);
    return memcmp(entry->rows[SHORT_CELL], entry->rows[TALL_CELL], 8) != 0;
}

static bool substitute_record(const struct entry *entry, uint16_t *words)
{
    words[1] = vfd_symbol_of(entry->fallback);
    return entry->fallback;
}

static bool composition_record(const struct entry *entry, uint16_t *words)
{
    uint32_t base, mark;
    if (!decompose(entry->character, &base, &mark))
        return false;
    words[0] = vfd_symbol_of(base);
    words[1] = vfd_symbol_of(mark);
    words[2] = vfd_symbol_of(entry->character);
    return true;
}

static bool expansion_record(const struct entry *entry, uint16_t *words)
{
    words[1] = vfd_symbol_of(entry->spelling[0]);
    words[2] = vfd_symbol_of(entry->spelling[1]);
    return entry->spelling[0];
}

static const struct {
    const char *name;
    int width;
    bool (*fill)(const struct entry *entry, uint16_t *words);
} tables[] = {
    {"glyphs", VFD_GLYPH_WORDS, glyph_record},
    {"tall_glyphs", VFD_GLYPH_WORDS, tall_glyph_record},
    {"substitutes", VFD_SUBSTITUTE_WORDS, substitute_record},
    {"compositions", VFD_COMPOSITION_WORDS, composition_record},
    {"expansions", VFD_EXPANSION_WORDS, expansion_record},
};
enum { TABLE_COUNT = sizeof tables / sizeof *tables };

void emit_script(const char *name, const struct font *font)
{
    if (!font->count)
        fail((struct place){font->path, 0}, "the font holds no character");
    struct record *records = allocate(font->count, sizeof *records);
    size_t counts[TABLE_COUNT] = {0};
    print_opening("A script");
    for (int table = 0; table < TABLE_COUNT; table++) {
        for (size_t i = 0; i < font->count; i++) {
            const struct entry *entry = &font->entries[i];
            struct record record = {{vfd_symbol_of(entry->character)}, entry->character};
            if (tables[table].fill(entry, record.words))
                records[counts[table]++] = record;
        }
        if (counts[table])
            print_table(tables[table].name, records, counts[table], tables[table].width);
    }
    printf("const vfd_script vfd_script_%s = {\n", name);
    for (int table = 0; table < TABLE_COUNT; table++)
        if (counts[table])
            printf("    .%s = VFD_FONT_TABLE(%s),\n", tables[table].name, tables[table].name);
    printf("};\n");
    free(records);
}

// The lowest sure code of the character itself; failing that, of a lookalike; or -1.
static int code_for(const struct rom *rom, const struct library *library, uint32_t character)
{
    uint32_t original = library_original(library, character);
    int lookalike = -1;
    for (int code = 0; code < ROM_SIZE; code++) {
        uint32_t shown = rom->characters[code];
        if (!shown || rom->is_guess[code])
            continue;
        // Some ROMs are blank where a sibling has a pattern; 20h is the safe space.
        if (shown == ' ' && code != ' ')
            continue;
        if (shown == character)
            return code;
        if (lookalike < 0 && library_original(library, shown) == original)
            lookalike = code;
    }
    return lookalike;
}

static void print_runs(const char *name, const struct rom *rom, const struct library *library)
{
    uint32_t *characters = allocate(SYMBOL_COUNT, sizeof *characters);
    for (int code = 0; code < ROM_SIZE; code++)
        characters[vfd_symbol_of(rom->characters[code])] = rom->characters[code];
    for (const struct font *font = library->fonts; font < library->fonts + library->count; font++)
        for (size_t i = 0; i < font->count; i++)
            characters[vfd_symbol_of(font->entries[i].character)] = font->entries[i].character;

    struct record *runs = allocate(SYMBOL_COUNT, sizeof *runs);
    size_t count = 0;
    for (int symbol = 0, previous = -1; symbol < SYMBOL_COUNT; symbol++) {
        int code = characters[symbol] ? code_for(rom, library, characters[symbol]) : -1;
        if (previous >= 0 && code == previous + 1)
            runs[count - 1].words[1] += 1 << 8;
        else if (code >= 0)
            runs[count++] = (struct record){{symbol, code}, characters[symbol]};
        previous = code;
    }
    print_table(name, runs, count, VFD_RUN_WORDS);
    free(runs);
    free(characters);
}

static void print_rom(const struct rom *rom, const struct library *library)
{
    char runs[32];
    snprintf(runs, sizeof runs, "runs_%s", rom->name);
    print_runs(runs, rom, library);
    int backslash = code_for(rom, library, '\\'), tilde = code_for(rom, library, '~');
    printf("const struct vfd_rom vfd_rom_%s = {\n"
           "    .runs = VFD_FONT_TABLE(%s),\n"
           "    .backslash = 0x%02X,\n"
           "    .tilde = 0x%02X,\n"
           "};\n",
           rom->name, runs, backslash < 0 ? 0 : backslash, tilde < 0 ? 0 : tilde);
}

void emit_rom_codes(const struct rom roms[ROM_COUNT], const struct library *library)
{
    print_opening("The ROM codes");
    for (int i = 0; i < ROM_COUNT; i++) {
        if (i > 0)
            putchar('\n');
        print_rom(&roms[i], library);
    }
}
