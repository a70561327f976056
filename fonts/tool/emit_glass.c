// Prints the models' tables.
#include <stdio.h>

#include "emit.h"
#include "unicode.h"

static void print_glyph(const struct entry *entry)
{
    printf("    {0x%04X, {", entry->character);
    for (int cell = SHORT_CELL; cell <= TALL_CELL; cell++) {
        printf("{");
        for (int y = 0; y < 8; y++)
            printf("%d,", entry->rows[cell][y]);
        printf("},");
    }
    printf("}},\n");
}

static void print_glyphs(const struct library *library, bool lookalikes)
{
    for (const struct font *font = library->fonts; font < library->fonts + library->count; font++)
        for (const struct entry *entry = font->entries; entry < font->entries + font->count;
             entry++)
            if (entry->has_dots && (entry->same_as != 0) == lookalikes)
                print_glyph(entry);
}

static void print_spellings(const struct library *library)
{
    for (const struct font *font = library->fonts; font < library->fonts + library->count; font++)
        for (const struct entry *entry = font->entries; entry < font->entries + font->count;
             entry++)
            if (entry->spelling[0])
                printf("    {0x%04X, {0x%04X, 0x%04X}},\n", entry->character, entry->spelling[0],
                       entry->spelling[1]);
}

void emit_glass(const struct rom roms[ROM_COUNT], const struct library *library)
{
    printf("// The models' fonts, written by vfdfont. Edit their source, not this file.\n"
           "#include \"glass_tables.h\"\n\n"
           "const struct glass_glyph glass_glyphs[] = {\n");
    print_glyphs(library, false);
    print_glyphs(library, true);
    printf("    {0},\n};\n\nconst struct glass_spelling glass_spellings[] = {\n");
    print_spellings(library);
    printf("    {0},\n};\n\nconst uint32_t glass_rom_characters[GLASS_ROM_COUNT][256] = {\n");
    for (int i = 0; i < ROM_COUNT; i++) {
        printf("    {");
        for (int code = 0; code < ROM_SIZE; code++) {
            uint32_t character = roms[i].characters[code];
            printf("0x%04X,%s", character ? character : REPLACEMENT_CHARACTER,
                   code % 8 == 7 ? "\n     " : " ");
        }
        printf("},\n");
    }
    printf("};\n");
}
