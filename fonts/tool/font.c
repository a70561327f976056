// Parses one font file.
#include "font.h"

#include <string.h>

#include "unicode.h"
#include "vfd_font_lookup.h"

enum { WIDEST_BAND = 64 };

// Glyphs drawn side by side, while their rows are being read.
struct band {
    struct place place;
    size_t count;
    unsigned height;
    uint32_t characters[WIDEST_BAND];
    uint8_t rows[WIDEST_BAND][8];
};

static struct entry *entry_for(struct font *font, uint32_t character, struct place place)
{
    struct entry **entry = &font->by_symbol[vfd_symbol_of(character)];
    if (!*entry) {
        *entry = &font->entries[font->count++];
        **entry = (struct entry){.character = character, .first_line = place.line};
    }
    return *entry;
}

static void refuse_repeat(struct place place, const struct entry *entry, unsigned earlier_line,
                          const char *what)
{
    if (earlier_line)
        fail(place, "%s already has %s, from line %u", label_of(entry->character).text, what,
             earlier_line);
}

static void start_band(struct source *source, struct band *band)
{
    *band = (struct band){.place = source->place};
    for (const char *word; (word = source_word(source));) {
        if (band->count == WIDEST_BAND)
            fail(source->place, "a band holds at most %d glyphs", WIDEST_BAND);
        band->characters[band->count++] = source_character(source, word);
    }
    if (!band->count)
        fail(source->place, "\"glyph\" needs the characters that are drawn below it");
}

static void read_row(struct source *source, const char *word, struct band *band)
{
    if (!band->count)
        fail(source->place, "dots need a \"glyph\" line above them");
    if (band->height == 8)
        fail(source->place, "a glyph has 7 or 8 rows, and this is a ninth");
    size_t count = 0;
    for (; word; word = source_word(source), count++) {
        if (strlen(word) != CELL_WIDTH || strspn(word, ".#") != CELL_WIDTH)
            fail(source->place, "\"%s\" is not five dots, each . or #", word);
        for (int x = 0; x < CELL_WIDTH && count < band->count; x++)
            band->rows[count][band->height] |= (word[x] == '#') << (CELL_WIDTH - 1 - x);
    }
    if (count != band->count)
        fail(source->place, "glyphs in this row: %zu; named on line %u: %zu", count,
             band->place.line, band->count);
    band->height++;
}

// A drawing serves the other height too, until that has its own.
static void store_drawing(struct entry *entry, enum cell cell, const uint8_t rows[8])
{
    memcpy(entry->rows[cell], rows, 8);
    if (cell == SHORT_CELL && !entry->drawn_on_line[TALL_CELL])
        memcpy(entry->rows[TALL_CELL], rows, 8);
    if (cell == TALL_CELL && !entry->drawn_on_line[SHORT_CELL])
        memcpy(entry->rows[SHORT_CELL], rows + (rows[7] && !rows[0]), 7);
    entry->has_dots = true;
}

static void end_band(struct font *font, struct band *band)
{
    if (band->count && band->height < 7)
        fail(band->place, "a glyph has 7 or 8 rows, and these have %u", band->height);
    enum cell cell = band->height == 8 ? TALL_CELL : SHORT_CELL;
    for (size_t i = 0; i < band->count; i++) {
        struct entry *entry = entry_for(font, band->characters[i], band->place);
        refuse_repeat(band->place, entry, entry->drawn_on_line[cell], "dots of this height");
        refuse_repeat(band->place, entry, entry->same_on_line, "dots");
        entry->drawn_on_line[cell] = band->place.line;
        store_drawing(entry, cell, band->rows[i]);
    }
    band->count = 0;
}

// Parses X=YZ, with `fewest` to `most` characters on the right, and returns the entry for X.
static struct entry *read_pair(struct source *source, struct font *font, const char *word,
                               size_t fewest, size_t most, uint32_t right[2])
{
    const char *rest = word;
    struct entry *entry = entry_for(font, source_take_character(source, &rest), source->place);
    bool has_sign = *rest == '=';
    rest += has_sign;
    size_t count = 0;
    while (*rest && count < most)
        right[count++] = source_take_character(source, &rest);
    if (!has_sign || *rest || count < fewest)
        fail(source->place, "\"%s\" is not of the form X=Y%s", word, most == 2 ? " or X=YZ" : "");
    return entry;
}

static void read_same(struct source *source, struct font *font, const char *word)
{
    uint32_t right[2] = {0};
    struct entry *entry = read_pair(source, font, word, 1, 1, right);
    refuse_repeat(source->place, entry, entry->same_on_line, "dots");
    refuse_repeat(source->place, entry, entry->drawn_on_line[SHORT_CELL], "dots");
    refuse_repeat(source->place, entry, entry->drawn_on_line[TALL_CELL], "dots");
    entry->same_as = right[0];
    entry->same_on_line = source->place.line;
}

static struct entry *read_any_fallback(struct source *source, struct font *font, const char *word)
{
    uint32_t right[2] = {0};
    struct entry *entry = read_pair(source, font, word, 0, 1, right);
    refuse_repeat(source->place, entry, entry->fallback_on_line, "a fallback");
    entry->fallback = right[0];
    entry->fallback_on_line = source->place.line;
    return entry;
}

static void read_fallback(struct source *source, struct font *font, const char *word)
{
    read_any_fallback(source, font, word);
}

static void read_rough(struct source *source, struct font *font, const char *word)
{
    read_any_fallback(source, font, word)->is_rough = true;
}

static void read_spelling(struct source *source, struct font *font, const char *word)
{
    uint32_t right[2] = {0};
    struct entry *entry = read_pair(source, font, word, 1, 2, right);
    refuse_repeat(source->place, entry, entry->spelled_on_line, "a spelling");
    memcpy(entry->spelling, right, sizeof right);
    entry->spelled_on_line = source->place.line;
}

static void read_pairs(struct source *source, struct font *font, const char *keyword)
{
    void (*read)(struct source *, struct font *, const char *);
    if (strcmp(keyword, "same") == 0)
        read = read_same;
    else if (strcmp(keyword, "fallback") == 0)
        read = read_fallback;
    else if (strcmp(keyword, "rough") == 0)
        read = read_rough;
    else if (strcmp(keyword, "spell") == 0)
        read = read_spelling;
    else
        fail(source->place, "\"%s\" is not glyph, same, fallback, rough, spell or a row of dots",
             keyword);
    for (const char *word; (word = source_word(source));)
        read(source, font, word);
}

struct font font_read(const char *path)
{
    struct font font = {.path = path,
                        .entries = allocate(SYMBOL_COUNT, sizeof(struct entry)),
                        .by_symbol = allocate(SYMBOL_COUNT, sizeof(struct entry *))};
    struct band band = {0};
    struct source source;
    source_open(&source, path);
    source_expect_format(&source, "vfdfont");
    while (source_line(&source)) {
        const char *word = source_word(&source);
        if (*word == '.' || *word == '#') {
            read_row(&source, word, &band);
            continue;
        }
        end_band(&font, &band);
        if (strcmp(word, "glyph") == 0)
            start_band(&source, &band);
        else
            read_pairs(&source, &font, word);
    }
    end_band(&font, &band);
    source_close(&source);
    return font;
}
