// From UTF-8 to cells: accents combine, an emoji sequence takes one cell, some characters take
// none, and some are spelled with two.
#include "vfd_unicode.h"

#include <string.h>

#include "vfd_font_lookup.h"
#include "vfd_screen_private.h"

#define FIRST_MARK 0x0300
#define STRIKE_OUT 0x0338
#define JOINER     0x200D
#define HALF_FLAG  0xFDD0 // a noncharacter, which holds a flag's cell until its second letter
#define FLAG       0x1F3F3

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

static struct vfd_shape no_cell(uint32_t context)
{
    return (struct vfd_shape){.context = context};
}

static struct vfd_shape one_cell(uint32_t code_point, bool combines)
{
    return (struct vfd_shape){
        .cells = {code_point}, .count = 1, .combines = combines, .context = code_point};
}

static struct vfd_shape spelled(const vfd_script *const *scripts, uint32_t code_point)
{
    struct vfd_shape shape = one_cell(code_point, false);
    uint16_t symbol = vfd_symbol_of(code_point), second;
    uint16_t first = vfd_font_expand(scripts, symbol, &second);
    if (first != symbol)
        shape.cells[0] = vfd_code_point_of(first);
    if (second)
        shape.context = shape.cells[shape.count++] = vfd_code_point_of(second);
    return shape;
}

static struct vfd_shape marked(const vfd_script *const *scripts, uint32_t previous, uint16_t mark)
{
    uint16_t composed = vfd_font_compose(scripts, vfd_symbol_of(previous), mark);
    if (composed) {
        struct vfd_shape shape = spelled(scripts, composed);
        shape.combines = true;
        return shape;
    }
    // Without its stroke, a sign such as "not less than" would say the opposite.
    if (mark == STRIKE_OUT && (is_between(previous, '<', '>') || is_pictograph(previous)))
        return one_cell('?', true);
    return no_cell(previous);
}

struct vfd_shape vfd_screen_cells_of(const struct vfd_screen *screen, uint32_t previous,
                                     uint32_t code_point)
{
    const vfd_script *const *scripts = screen->scripts ? screen->scripts : no_scripts;

    if (is_between(code_point, VFD_ROM_CODE(0), VFD_CUSTOM_GLYPH(7)))
        return one_cell('?', false);
    if (is_flag_letter(code_point))
        return previous == HALF_FLAG ? one_cell(FLAG, true) : one_cell(HALF_FLAG, false);
    if (is_pictograph(previous) && (code_point == JOINER || is_skin_tone(code_point)))
        return no_cell(code_point);
    if (previous == JOINER && is_pictograph(code_point))
        return no_cell(code_point);

    struct vfd_shape shape = spelled(scripts, code_point);
    if (!takes_no_cell(shape.cells[0]))
        return shape;
    return is_between(code_point, FIRST_MARK, UINT16_MAX)
               ? marked(scripts, previous, (uint16_t)code_point)
               : no_cell(previous);
}

static uint8_t columns_of(uint32_t code_point)
{
    uint32_t plane = code_point >> 16;
    if (code_point < FIRST_MARK)
        return code_point >= ' ' && !is_between(code_point, 0x7F, 0x9F);
    if (plane <= 1)
        return vfd_font_columns(&vfd_plane_widths[plane], (uint16_t)code_point);
    if (plane <= 3) // ideographs
        return 2;
    return !takes_no_cell(code_point);
}

struct vfd_shape vfd_screen_shape(const struct vfd_screen *screen, uint32_t previous,
                                  uint32_t code_point)
{
    struct vfd_shape shape = vfd_screen_cells_of(screen, previous, code_point);
    shape.columns = columns_of(code_point);
    return shape;
}

static void take(struct vfd_screen *screen, uint32_t code_point)
{
    if (code_point < ' ') {
        vfd_screen_take(screen, (uint16_t)code_point);
        return;
    }
    unsigned last = screen->last_cell;
    uint32_t previous = last == VFD_NO_CELL ? 0 : vfd_code_point_of(screen->context);
    struct vfd_shape shape = vfd_screen_cells_of(screen, previous, code_point);
    if (shape.combines)
        vfd_screen_set_symbol(screen, last, vfd_symbol_of(shape.cells[0]));
    for (unsigned i = shape.combines; i < shape.count; i++)
        vfd_screen_take(screen, vfd_symbol_of(shape.cells[i]));
    screen->context = vfd_symbol_of(shape.context);
}

static void feed(struct vfd_screen *screen, uint8_t byte)
{
    uint32_t code_points[4];
    unsigned count = vfd_utf8_feed(&screen->decoder, byte, code_points);
    for (unsigned i = 0; i < count; i++)
        take(screen, code_points[i]);
}

void vfd_screen_use_fonts(struct vfd_screen *screen, const vfd_script *const *scripts)
{
    static const struct vfd_unicode_layer layer = {feed, vfd_screen_send_glyphs,
                                                   vfd_screen_slot_dots};
    vfd_screen_claim(screen);
    screen->unicode = &layer;
    screen->scripts = scripts ? scripts : no_scripts;
    // The new fonts may draw the same symbols differently.
    memset(screen->slot_symbols, 0, sizeof screen->slot_symbols);
    screen->pending |= VFD_PENDING_RESOLVE;
}
