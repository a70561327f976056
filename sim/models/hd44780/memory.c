// The RAM, the address counter that walks it, and the window of it that the glass shows.
#include <string.h>

#include "hd44780.h"

enum { LINE_LENGTH = 40, SECOND_LINE = 0x40, GLYPH_CODES = 16 };
enum { BAR_ROW = 7, BAR_BIT = 0x10 };

// Where a DDRAM address lies in the 80 bytes. An invalid one has run past its line's end.
static unsigned index_of(const struct hd44780 *c, unsigned address)
{
    if (!c->two_lines)
        return address < DDRAM_SIZE ? address : 0;
    if (address < SECOND_LINE)
        return address < LINE_LENGTH ? address : LINE_LENGTH;
    return address < SECOND_LINE + LINE_LENGTH ? address - SECOND_LINE + LINE_LENGTH : 0;
}

static unsigned address_of(const struct hd44780 *c, unsigned index)
{
    return c->two_lines && index >= LINE_LENGTH ? index - LINE_LENGTH + SECOND_LINE : index;
}

unsigned vfdmi_valid_address(const struct hd44780 *c, unsigned ddram_address)
{
    return address_of(c, index_of(c, ddram_address));
}

uint8_t *vfdmi_at_counter(struct hd44780 *c)
{
    return c->in_cgram ? &c->cgram[c->address] : &c->ddram[index_of(c, c->address)];
}

static unsigned step(unsigned position, bool up, unsigned size)
{
    return (position + (up ? 1 : size - 1)) % size;
}

void vfdmi_point_at(struct vfdm *m, bool in_cgram, unsigned address)
{
    struct hd44780 *c = m->state;
    if (c->display_control & (BIT_C | BIT_B))
        m->glass_changes += in_cgram != c->in_cgram || (!in_cgram && address != c->address);
    c->in_cgram = in_cgram;
    c->address = (uint8_t)address;
}

void vfdmi_move_counter(struct vfdm *m, bool in_cgram, bool up)
{
    const struct hd44780 *c = m->state;
    vfdmi_point_at(m, in_cgram,
                   in_cgram ? step(c->address, up, CGRAM_SIZE)
                            : address_of(c, step(index_of(c, c->address), up, DDRAM_SIZE)));
}

void vfdmi_shift_display(struct vfdm *m, bool left)
{
    struct hd44780 *c = m->state;
    vfdmi_show(m, &c->shift, step(c->shift, left, DDRAM_SIZE));
}

static bool has_bar(const struct vfdm *m)
{
    return m->spec->module.bar_height_mm > 0;
}

static void draw_code(const struct vfdm *m, struct vfdm_cell *cell, uint8_t code)
{
    const struct hd44780 *c = m->state;
    uint8_t dots[8];
    if (code >= GLYPH_CODES) {
        vfdmi_draw_rom(m, cell, code);
        return;
    }
    memcpy(dots, &c->cgram[code % 8 * sizeof dots], sizeof dots);
    if (m->spec->module.dot_rows == BAR_ROW)
        dots[BAR_ROW] = has_bar(m) && (dots[BAR_ROW] & BAR_BIT) ? GLYPH_DOTS : 0;
    vfdmi_draw_glyph(m, cell, code, dots);
}

static void draw_cell(const struct vfdm *m, struct vfdm_cell *cell, unsigned line, unsigned place)
{
    static const uint8_t brightness[] = {255, 191, 128, 64};
    const struct hd44780 *c = m->state;
    const struct hd44780_controller *controller = vfdmi_hd44780_controller(m);
    if (line && !c->two_lines) {
        vfdmi_draw_rom(m, cell, ' ');
        return;
    }
    unsigned length = c->two_lines ? LINE_LENGTH : DDRAM_SIZE;
    unsigned index = line * length + (place + c->shift) % length;
    bool at_counter = !c->in_cgram && index == index_of(c, c->address);
    bool can_underline = m->spec->module.dot_rows > BAR_ROW || has_bar(m);

    draw_code(m, cell, c->ddram[index]);
    cell->brightness = brightness[c->dimming];
    cell->cursor = at_counter && (c->display_control & BIT_C) && can_underline;
    cell->blink = at_counter && (c->display_control & BIT_B);
    cell->blink_ms = (uint16_t)(controller->blink_ms ? controller->blink_ms(m) : 0);
}

// The glass is cut into stretches that show the two lines by turns: its rows, so that the third and
// fourth continue the first and second, or else the halves of a split row.
void vfdmi_hd44780_draw(const struct vfdm *m, struct vfdm_glass *glass)
{
    const struct hd44780 *c = m->state;
    unsigned width = vfdmi_hd44780_traits(m)->split ? glass->columns / 2 : glass->columns;

    glass->lit = c->display_control & BIT_D;
    for (unsigned i = 0; i < glass->rows * glass->columns; i++) {
        unsigned stretch = i / width;
        draw_cell(m, &glass->cells[i / glass->columns][i % glass->columns], stretch % 2,
                  stretch / 2 * width + i % width);
    }
}
