// Font files in memory. docs/fonts.md gives their format.
#ifndef FONT_H
#define FONT_H

#include "source.h"

enum { CELL_WIDTH = 5, SYMBOL_COUNT = 0x10000 };
enum cell { SHORT_CELL, TALL_CELL }; // 7 and 8 rows

// All that one file says of one character. A line of 0 means that it was not said.
struct entry {
    uint32_t character;
    unsigned first_line;
    bool has_dots;
    uint8_t rows[2][8];
    unsigned drawn_on_line[2];
    uint32_t same_as, fallback, spelling[2];
    bool is_rough, loses_accent; // of the fallback
    unsigned same_on_line, fallback_on_line, spelled_on_line;
};

struct font {
    const char *path;
    struct entry *entries; // in the file's order
    size_t count;
    struct entry **by_symbol;
};

// Fonts that may refer to each other. Where two have a character, the earlier counts.
struct library {
    struct font *fonts;
    size_t count;
};

// Reads the files, gives dots to lookalikes, adds the default fallbacks and refuses loops.
struct library library_read(char *const paths[], size_t count);
void library_free(struct library *library);

// The first entry that has dots for `character`, or NULL.
const struct entry *library_glyph(const struct library *library, uint32_t character);

// The first fallback that a font has for `character`, or 0.
uint32_t library_fallback(const struct library *library, uint32_t character);

// The drawn character that this one is declared the same as, or itself.
uint32_t library_original(const struct library *library, uint32_t character);

// Reads one file, and leaves its references to other characters open.
struct font font_read(const char *path);

#endif
