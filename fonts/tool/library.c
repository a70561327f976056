// Joins font files: resolves what each says of characters that another may hold.
#include <stdlib.h>
#include <string.h>

#include "font.h"
#include "unicode.h"
#include "vfd_font_lookup.h"

enum { LONGEST_CHAIN = 8 };

const struct entry *library_glyph(const struct library *library, uint32_t character)
{
    for (size_t i = 0; i < library->count; i++) {
        const struct entry *entry = library->fonts[i].by_symbol[vfd_symbol_of(character)];
        if (entry && (entry->has_dots || entry->same_as))
            return entry;
    }
    return NULL;
}

uint32_t library_original(const struct library *library, uint32_t character)
{
    const struct entry *entry = library_glyph(library, character);
    return entry && entry->same_as ? entry->same_as : character;
}

uint32_t library_fallback(const struct library *library, uint32_t character)
{
    for (size_t i = 0; i < library->count; i++) {
        const struct entry *entry = library->fonts[i].by_symbol[vfd_symbol_of(character)];
        if (entry && entry->fallback)
            return entry->fallback;
    }
    return 0;
}

static void copy_dots(const struct library *library, const char *path, struct entry *entry)
{
    struct place place = {path, entry->same_on_line};
    const struct entry *original = entry;
    for (int step = 0; original->same_as; step++) {
        uint32_t next = original->same_as;
        original = library_glyph(library, next);
        if (!original)
            fail(place, "%s is drawn in none of the fonts given", label_of(next).text);
        if (step == LONGEST_CHAIN)
            fail(place, "\"same\" never leads from %s to a drawing",
                 label_of(entry->character).text);
    }
    memcpy(entry->rows, original->rows, sizeof entry->rows);
    entry->same_as = original->character;
    entry->has_dots = true;
}

// Only letters lose their accents: a struck-out sign would turn into its opposite.
static void add_default_fallback(struct entry *entry)
{
    uint32_t base, mark;
    entry->loses_accent =
        entry->has_dots && is_letter(entry->character) && decompose(entry->character, &base, &mark);
    entry->fallback = entry->loses_accent ? base : entry->same_as;
}

static void refuse_loop(const struct library *library, const char *path, const struct entry *entry)
{
    unsigned line = entry->fallback_on_line ? entry->fallback_on_line : entry->first_line;
    uint32_t character = entry->fallback;
    for (int step = 0; character; step++, character = library_fallback(library, character))
        if (step == LONGEST_CHAIN)
            fail((struct place){path, line}, "the fallbacks of %s do not end within %d steps",
                 label_of(entry->character).text, LONGEST_CHAIN);
}

struct library library_read(char *const paths[], size_t count)
{
    struct library library = {allocate(count, sizeof(struct font)), count};
    for (size_t i = 0; i < count; i++)
        library.fonts[i] = font_read(paths[i]);
    for (struct font *font = library.fonts; font < library.fonts + count; font++)
        for (struct entry *entry = font->entries; entry < font->entries + font->count; entry++) {
            if (entry->same_as)
                copy_dots(&library, font->path, entry);
            if (!entry->fallback_on_line)
                add_default_fallback(entry);
        }
    for (struct font *font = library.fonts; font < library.fonts + count; font++)
        for (struct entry *entry = font->entries; entry < font->entries + font->count; entry++)
            refuse_loop(&library, font->path, entry);
    return library;
}

void library_free(struct library *library)
{
    for (size_t i = 0; i < library->count; i++) {
        free(library->fonts[i].entries);
        free(library->fonts[i].by_symbol);
    }
    free(library->fonts);
}
