#include "rom.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "source.h"
#include "vfd_font_lookup.h"

static const struct {
    const char *name;
    unsigned height;
    bool is_optional; // folders that were made before it came have no map for it
} kinds[ROM_COUNT] = {
    {"european", 8, false},  {"japanese", 8, false}, {"m162sd17ba", 7, false},
    {"m20sd03gs", 7, false}, {"a00", 8, true},       {"8md06inkm", 7, true},
};

static void read_run(struct source *source, struct rom *rom)
{
    const char *confidence = source_word(source), *first = source_word(source);
    bool is_guess = strcmp(confidence, "guess") == 0, is_also = strcmp(confidence, "also") == 0;
    uint32_t *characters = is_also ? rom->stands_in_for : rom->characters;
    if (!is_guess && !is_also && strcmp(confidence, "confirmed") != 0 &&
        strcmp(confidence, "inferred") != 0)
        fail(source->place, "\"%s\" is not confirmed, inferred, guess or also", confidence);
    if (!first || strlen(first) != 2 || strspn(first, "0123456789ABCDEFabcdef") != 2)
        fail(source->place, "a code of two hex digits must follow \"%s\"", confidence);
    unsigned long code = strtoul(first, NULL, 16);
    for (const char *word; (word = source_word(source)); code++) {
        if (code == ROM_SIZE)
            fail(source->place, "the line runs past code FF");
        if (characters[code])
            fail(source->place, "code %02lX is given twice", code);
        if (strcmp(word, "unnamed") != 0)
            characters[code] = strcmp(word, "blank") ? source_character(source, word) : ' ';
        rom->is_guess[code] |= is_guess;
    }
}

void rom_add_ascii(struct rom *rom)
{
    for (int code = 0; code < ROM_SIZE; code++)
        if (vfd_is_in_every_rom(code))
            rom->characters[code] = code;
}

void roms_read(const char *folder, struct rom roms[ROM_COUNT])
{
    for (int i = 0; i < ROM_COUNT; i++) {
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%s.map", folder, kinds[i].name);
        roms[i] = (struct rom){.name = kinds[i].name, .height = kinds[i].height};
        if (kinds[i].is_optional && access(path, F_OK) != 0 && errno == ENOENT) {
            fprintf(stderr, "%s: no such map, so that ROM is taken to hold ASCII alone\n", path);
            rom_add_ascii(&roms[i]);
            continue;
        }
        struct source source;
        source_open(&source, path);
        source_expect_format(&source, "vfdrom");
        while (source_line(&source))
            read_run(&source, &roms[i]);
        source_close(&source);
    }
}
