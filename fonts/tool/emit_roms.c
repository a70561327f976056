// Prints the ROMs' codes for libvfd.
#include <stdio.h>
#include <stdlib.h>

#include "emit.h"
#include "table.h"

// The lowest sure code of the character itself; failing that, of a lookalike or a stand-in; or -1.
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
        if (lookalike < 0 &&
            (library_original(library, shown) == original || rom->stands_in_for[code] == character))
            lookalike = code;
    }
    return lookalike;
}

// What is worth a place in a ROM's own runs: a code that `shared` does not give.
static int own_code_for(const struct rom *rom, const struct rom *shared,
                        const struct library *library, uint32_t character)
{
    int code = code_for(rom, library, character);
    return shared && code == code_for(shared, library, character) ? -1 : code;
}

// False, with nothing printed, if there are none.
static bool print_runs(const char *name, const struct rom *rom, const struct rom *shared,
                       const struct library *library)
{
    uint32_t *characters = allocate(SYMBOL_COUNT, sizeof *characters);
    for (int code = 0; code < ROM_SIZE; code++) {
        characters[vfd_symbol_of(rom->characters[code])] = rom->characters[code];
        characters[vfd_symbol_of(rom->stands_in_for[code])] = rom->stands_in_for[code];
    }
    for (const struct font *font = library->fonts; font < library->fonts + library->count; font++)
        for (size_t i = 0; i < font->count; i++)
            characters[vfd_symbol_of(font->entries[i].character)] = font->entries[i].character;

    struct record *runs = allocate(SYMBOL_COUNT, sizeof *runs);
    size_t count = 0;
    for (int symbol = 0, previous = -1; symbol < SYMBOL_COUNT; symbol++) {
        int code = characters[symbol] ? own_code_for(rom, shared, library, characters[symbol]) : -1;
        if (previous >= 0 && code == previous + 1)
            runs[count - 1].words[1] += 1 << 8;
        else if (code >= 0)
            runs[count++] = (struct record){{symbol, code}, characters[symbol]};
        previous = code;
    }
    if (count)
        print_table(name, runs, count, VFD_RUN_WORDS);
    free(runs);
    free(characters);
    return count > 0;
}

static void print_rom(const struct rom *rom, const struct rom *shared,
                      const struct library *library)
{
    char runs[32];
    snprintf(runs, sizeof runs, "runs_%s", rom->name);
    bool has_runs = print_runs(runs, rom, shared, library);
    int backslash = code_for(rom, library, '\\'), tilde = code_for(rom, library, '~');
    printf("const struct vfd_rom vfd_rom_%s = {\n", rom->name);
    if (has_runs)
        printf("    .runs = VFD_FONT_TABLE(%s),\n", runs);
    printf("    .backslash = 0x%02X,\n    .tilde = 0x%02X,\n};\n", backslash < 0 ? 0 : backslash,
           tilde < 0 ? 0 : tilde);
}

void emit_rom_codes(const struct rom roms[ROM_COUNT], const struct library *library)
{
    print_opening("The ROM codes");
    struct rom shared = {0};
    rom_add_ascii(&shared);
    print_runs("runs_shared", &shared, NULL, library);
    printf("const struct vfd_font_table vfd_runs_in_every_rom = VFD_FONT_TABLE(runs_shared);\n");
    for (int i = 0; i < ROM_COUNT; i++) {
        putchar('\n');
        print_rom(&roms[i], &shared, library);
    }
}
