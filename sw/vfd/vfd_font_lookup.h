// Internal: the text layer's questions to the font tables. `scripts` is a list ended by NULL.
#ifndef VFD_FONT_LOOKUP_H
#define VFD_FONT_LOOKUP_H

#include <stdbool.h>
#include <stdint.h>

#include "vfd.h"
#include "vfd_font.h"

struct vfd_font_table {
    const uint16_t *begin, *end;
};

// What a module's character ROM holds. Each is an object of its own, linked only if it is named.
struct vfd_rom {
    struct vfd_font_table runs;
    uint8_t backslash, tilde; // their codes, or 0 where the ROM lacks them
};

// And the two that vfd.h declares.
extern const struct vfd_rom vfd_rom_japanese, vfd_rom_m162sd17ba, vfd_rom_m20sd03gs,
    vfd_rom_8md06inkm;

// The part of ASCII that is its own code on every module.
static inline bool vfd_is_in_every_rom(uint16_t symbol)
{
    return symbol >= ' ' && symbol <= '}' && symbol != '\\';
}

// A symbol is a code point in 16 bits, which halves a screen's RAM. The pictographs at U+1F300 to
// U+1FAFF take the surrogates' place; any other code point above U+FFFF has none.
#define VFD_NO_SYMBOL 0xFFFF // in no font

static inline uint16_t vfd_symbol_of(uint32_t code_point)
{
    if (code_point - 0x1F300 < 0x800)
        return (uint16_t)(code_point - 0x1F300 + 0xD800);
    return code_point > 0xFFFF || code_point - 0xD800 < 0x800 ? VFD_NO_SYMBOL
                                                              : (uint16_t)code_point;
}

static inline uint32_t vfd_code_point_of(uint16_t symbol)
{
    return symbol - 0xD800U < 0x800 ? symbol - 0xD800U + UINT32_C(0x1F300) : symbol;
}

// Ranges of the characters that a terminal gives no column, or two. To keep a search short they
// come in blocks, which together cover Unicode's first two planes.
#define VFD_WIDTH_BLOCK_BITS 12
#define VFD_WIDTH_BLOCKS     32
struct vfd_widths {
    const uint16_t *ranges;
    uint16_t starts[VFD_WIDTH_BLOCKS + 1]; // in words
};
extern const struct vfd_widths vfd_font_widths;

// 0, 1 or 2, for a code point that the blocks cover.
uint8_t vfd_font_columns(const struct vfd_widths *widths, uint32_t code_point);

// The ROM code that shows `symbol` or its lookalike, or -1. Never a guessed or a control code.
int vfd_rom_code(const struct vfd_rom *rom, uint16_t symbol);

// Fills `rows` (top first, bit 4 on the left) for a cell `height` dots tall, 7 or 8; a row beyond
// the height is 0. False if no script has the symbol.
bool vfd_font_dots(const vfd_script *const *scripts, uint16_t symbol, unsigned height,
                   uint8_t rows[8]);

// The next best symbol, or 0. The chain may loop through fonts that were built apart.
uint16_t vfd_font_substitute(const vfd_script *const *scripts, uint16_t symbol);

// True if the symbol is hard to recognise in its substitute.
bool vfd_font_is_rough(const vfd_script *const *scripts, uint16_t symbol);

// The precomposed form of `base` and the combining `mark`, or 0.
uint16_t vfd_font_compose(const vfd_script *const *scripts, uint16_t base, uint16_t mark);

// Symbols fall into sixteen blocks, each with a bit.
static inline uint16_t vfd_block_bit(uint16_t symbol)
{
    return (uint16_t)(1U << (symbol >> 12));
}

// The blocks in which vfd_font_expand() changes any symbol.
uint16_t vfd_font_expanded_blocks(const vfd_script *const *scripts);

// The symbol that the first cell shows. `second` gets the next cell's, or 0 if one cell is enough:
// a voiced full-width kana is two half-width ones. A glyph wins over a later script's spelling.
uint16_t vfd_font_expand(const vfd_script *const *scripts, uint16_t symbol, uint16_t *second);

#endif
