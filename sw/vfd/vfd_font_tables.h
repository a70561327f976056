// Internal: the layout of the tables that vfdfont writes. A table is a run of records of a few
// 16-bit words each, sorted by their first word, which is a symbol.
#ifndef VFD_FONT_TABLES_H
#define VFD_FONT_TABLES_H

#include "vfd_font_lookup.h"

// Raised when a change here would misread a user's older tables, so that they do not compile.
#define VFD_FONT_LAYOUT 1

enum {
    VFD_GLYPH_WORDS = 4,       // symbol, then three rows a word, the upper row in the low bits
    VFD_SUBSTITUTE_WORDS = 2,  // symbol, substitute
    VFD_COMPOSITION_WORDS = 3, // base, mark, precomposed form
    VFD_EXPANSION_WORDS = 3,   // symbol, first cell, second cell or 0
    VFD_RUN_WORDS = 2,         // symbol, then its ROM code + 256 * the symbols that follow in step
    VFD_RANGE_WORDS = 2,       // first, then 2 * the characters that follow + 1 if they are wide
    VFD_SPAN_WORDS = 4,        // first, last, where its bytes start, lowest fallback beyond ASCII
};

#define VFD_FONT_TABLE(words)                                                                      \
    {                                                                                              \
        (words), (words) + sizeof(words) / sizeof(uint16_t)                                        \
    }

// The lookalikes of ASCII, such as Cyrillic А, for ROMs whose own runs do not have them.
extern const struct vfd_font_table vfd_runs_in_every_rom;

// What the built-in scripts share. There are too many fallbacks here to give each a record: it is
// a byte, which is 0 for none, an ASCII character, or VFD_BEYOND_ASCII plus a distance from the
// lowest in its span.
#define VFD_BEYOND_ASCII 0x80
struct vfd_common {
    struct vfd_font_table compositions;
    struct vfd_font_table spans;
    const uint8_t *fallbacks;
};
extern const struct vfd_common vfd_font_common;

// Tables that users built earlier leave the later fields zero.
struct vfd_script {
    struct vfd_font_table glyphs;      // 5x7, and 5x8 with a blank row below
    struct vfd_font_table tall_glyphs; // those that differ in 5x8
    struct vfd_font_table substitutes;
    struct vfd_font_table compositions;
    struct vfd_font_table expansions;
    struct vfd_font_table rough; // symbols alone: those whose substitute is hard to read
    const struct vfd_common *common;
};

#endif
