// From UTF-8 to cells: accents combine, an emoji sequence takes one cell, some characters take
// none, and some are spelled with two.
#include "vfd_unicode.h"

#include <string.h>

#include "vfd_font_lookup.h"
#include "vfd_screen_private.h"

#define SOFT_HYPHEN    0x00AD
#define FIRST_MARK     0x0300
#define STRIKE_OUT     0x0338
#define HANGUL_VOWELS  0x1160 // and finals, up to LAST_COMPOSING
#define LAST_COMPOSING 0x11FF
#define JOINER         0x200D
#define HALF_FLAG      0xFDD0 // a noncharacter, which holds a flag's cell until its second letter
#define STYLED         0x1D400
#define FLAG           0x1F3F3

static const vfd_script *const no_scripts[] = {NULL};

static bool is_between(uint32_t code_point, uint32_t first, uint32_t last)
{
    return code_point - first <= last - first;
}

// Controls, accents, the vowels and finals of Hangul, and invisible characters.
static bool takes_no_cell(uint32_t code_point)
{
    static const uint16_t ranges[][2] = {
        {0x0000, 0x001F}, {0x007F, 0x009F}, {0x00AD, 0x00AD}, {0x0300, 0x036F}, {0x0483, 0x0489},
        {0x1160, 0x11FF}, {0x1AB0, 0x1AFF}, {0x1DC0, 0x1DFF}, {0x200B, 0x200F}, {0x202A, 0x202E},
        {0x2060, 0x206F}, {0x20D0, 0x20FF}, {0xFE00, 0xFE0F}, {0xFE20, 0xFE2F}, {0xFEFF, 0xFEFF},
    };
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges && code_point >= ranges[i][0]; i++)
        if (code_point <= ranges[i][1])
            return true;
    return is_between(code_point, 0xE0000, 0xE0FFF); // tags, and more variation selectors
}

static bool is_pictograph(uint32_t code_point)
{
    return is_between(code_point, 0x2190, 0x2BFF) || is_between(code_point, 0x1F300, 0x1FAFF);
}

static bool is_skin_tone(uint32_t code_point)
{
    return is_between(code_point, 0x1F3FB, 0x1F3FF);
}

static bool is_flag_letter(uint32_t code_point)
{
    return is_between(code_point, 0x1F1E6, 0x1F1FF);
}

// Mathematics' bold, italic and other alphabets, which also decorate names, have no symbols. Each
// repeats at a fixed period.
static uint32_t unstyled(uint32_t code_point)
{
    static const struct {
        uint16_t first, last, plain; // the first two count from STYLED
        uint8_t letters, period;
    } alphabets[] = {
        {0x000, 0x2A3, 'A', 26, 52},    {0x01A, 0x2A3, 'a', 26, 52}, {0x2A8, 0x3C9, 0x0391, 25, 58},
        {0x2C2, 0x3C9, 0x03B1, 25, 58}, {0x3CE, 0x3FF, '0', 10, 10},
    };
    uint32_t offset = code_point - STYLED;
    for (size_t i = 0; i < sizeof alphabets / sizeof *alphabets && offset < 0x400; i++)
        for (unsigned at = alphabets[i].first; at <= alphabets[i].last; at += alphabets[i].period)
            if (offset - at < alphabets[i].letters)
                return alphabets[i].plain + offset - at;
    return code_point;
}

// Most text, ideographs included, lies far from all that the fonts spell, and needs no search.
static bool may_be_spelled(const struct vfd_screen *screen, uint32_t code_point)
{
    return screen->fonts.spelled_blocks & vfd_block_bit(vfd_symbol_of(code_point));
}

static bool is_spelled(const struct vfd_screen *screen, uint32_t code_point)
{
    uint16_t second;
    return may_be_spelled(screen, code_point) &&
           vfd_font_expand(screen->fonts.scripts, vfd_symbol_of(code_point), &second) !=
               vfd_symbol_of(code_point);
}

// What a code point does to the cells, before any spelling. Small enough to return in registers.
struct effect {
    uint32_t character; // the context for the next, whether or not it is shown
    enum { HIDDEN, ADDED, COMBINED } kind;
};

static struct effect effect_of_mark(const vfd_script *const *scripts, uint32_t previous,
                                    uint32_t mark)
{
    uint16_t composed = 0;
    if (scripts && is_between(mark, FIRST_MARK, LAST_COMPOSING))
        composed = vfd_font_compose(scripts, vfd_symbol_of(previous), (uint16_t)mark);
    if (composed)
        return (struct effect){composed, COMBINED};
    // These are letters, which a font may draw by themselves.
    uint8_t rows[8];
    if (scripts && is_between(mark, HANGUL_VOWELS, LAST_COMPOSING) &&
        vfd_font_dots(scripts, (uint16_t)mark, 8, rows))
        return (struct effect){mark, ADDED};
    // Without its stroke, a sign such as "not less than" would say the opposite.
    if (mark == STRIKE_OUT && (is_between(previous, '<', '>') || is_pictograph(previous)))
        return (struct effect){'?', COMBINED};
    return (struct effect){previous, HIDDEN};
}

// For U+200D and all beyond it.
static struct effect effect_of_sign(uint32_t previous, uint32_t code_point)
{
    if (is_between(code_point, VFD_ROM_CODE(0), VFD_CUSTOM_GLYPH(7)))
        return (struct effect){'?', ADDED};
    if (is_flag_letter(code_point))
        return previous == HALF_FLAG ? (struct effect){FLAG, COMBINED}
                                     : (struct effect){HALF_FLAG, ADDED};
    bool joins = previous == JOINER ? is_pictograph(code_point)
                                    : (code_point == JOINER || is_skin_tone(code_point)) &&
                                          is_pictograph(previous);
    return (struct effect){unstyled(code_point), joins ? HIDDEN : ADDED};
}

// Builds the shape once, field by field: a C library's memset() and memcpy() can cost as much as
// all the rest.
struct vfd_shape vfd_screen_cells_of(const struct vfd_screen *screen, uint32_t previous,
                                     uint32_t code_point, uint8_t columns)
{
    struct effect effect = {code_point, ADDED};
    if (code_point >= JOINER)
        effect = effect_of_sign(previous, code_point);

    bool may_be_mark = effect.kind == ADDED && (columns == 0 || code_point == SOFT_HYPHEN);
    if (may_be_mark && takes_no_cell(code_point) && !is_spelled(screen, code_point))
        effect = effect_of_mark(screen->fonts.scripts, previous, code_point);
    bool combines = effect.kind == COMBINED;
    if (effect.kind == HIDDEN)
        return (struct vfd_shape){{0, 0}, 0, false, columns, effect.character};
    if (!may_be_spelled(screen, effect.character))
        return (struct vfd_shape){{effect.character, 0}, 1, combines, columns, effect.character};

    uint16_t symbol = vfd_symbol_of(effect.character), second;
    uint16_t first = vfd_font_expand(screen->fonts.scripts, symbol, &second);
    uint32_t cell = first == symbol ? effect.character : vfd_code_point_of(first);
    uint32_t next = vfd_code_point_of(second);
    uint32_t context = next ? next : effect.character;
    return (struct vfd_shape){{cell, next}, next ? 2 : 1, combines, columns, context};
}

static uint8_t columns_of(uint32_t code_point)
{
    uint32_t plane = code_point >> 16;
    if (code_point < FIRST_MARK)
        return code_point >= ' ' && !is_between(code_point, 0x7F, 0x9F);
    if (plane <= 1)
        return vfd_font_columns(&vfd_font_widths, code_point);
    if (plane <= 3) // ideographs
        return 2;
    return !takes_no_cell(code_point);
}

struct vfd_shape vfd_screen_shape(const struct vfd_screen *screen, uint32_t previous,
                                  uint32_t code_point)
{
    return vfd_screen_cells_of(screen, previous, code_point, columns_of(code_point));
}

static void take(struct vfd_screen *screen, uint32_t code_point)
{
    if (code_point < ' ') {
        vfd_screen_take(screen, (uint16_t)code_point);
        return;
    }
    unsigned last = screen->pen.last_cell;
    uint32_t previous = last == VFD_NO_CELL ? 0 : vfd_code_point_of(screen->pen.context);
    struct vfd_shape shape = vfd_screen_cells_of(screen, previous, code_point, 0);
    if (shape.combines)
        vfd_screen_set_symbol(screen, last, vfd_symbol_of(shape.cells[0]));
    for (unsigned i = shape.combines; i < shape.count; i++)
        vfd_screen_take(screen, vfd_symbol_of(shape.cells[i]));
    screen->pen.context = vfd_symbol_of(shape.context);
}

static void feed(struct vfd_screen *screen, uint8_t byte)
{
    uint32_t code_points[4];
    unsigned count = vfd_utf8_feed(&screen->pen.decoder, byte, code_points);
    for (unsigned i = 0; i < count; i++)
        take(screen, code_points[i]);
}

void vfd_screen_use_fonts(struct vfd_screen *screen, const vfd_script *const *scripts)
{
    static const struct vfd_unicode_layer layer = {feed, vfd_screen_deal_glyphs,
                                                   vfd_screen_slot_dots};
    vfd_screen_claim(screen);
    screen->fonts.layer = &layer;
    screen->fonts.scripts = scripts ? scripts : no_scripts;
    screen->fonts.spelled_blocks = vfd_font_expanded_blocks(screen->fonts.scripts);
    // The new fonts may draw the same symbols differently.
    memset(screen->wanted.slot_symbols, 0, sizeof screen->wanted.slot_symbols);
    screen->wanted.work |= VFD_WORK_CODES;
}
