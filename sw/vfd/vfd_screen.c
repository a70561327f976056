// The text layer's buffer and settings.
#include <stddef.h>
#include <string.h>

#include "vfd_font_lookup.h"
#include "vfd_screen_private.h"

#define DEFAULT_REPAIR_PERIOD_MS 400

void vfd_screen_init(struct vfd_screen *screen, struct vfd *vfd)
{
    // An interrupt left over from the screen's last use needs `vfd`, to switch itself off.
    const size_t kept = offsetof(struct vfd_screen, in_background);
    vfd_screen_claim(screen);
    screen->vfd = vfd;
    memset((char *)screen + kept, 0, sizeof *screen - kept);

    memset(screen->wanted.codes, ' ', sizeof screen->wanted.codes);
    memset(screen->shown, ' ', sizeof screen->shown);
    screen->columns = vfd->module->columns;
    screen->rows = vfd->module->rows;
    screen->wanted.first_cell = VFD_CELLS;
    screen->pen.last_cell = VFD_NO_CELL;
    screen->drawn.brightness = screen->burn_in.ceiling = UINT8_MAX;
    screen->drawn.on = true;
    screen->repair.period_ms = DEFAULT_REPAIR_PERIOD_MS;
    for (unsigned row = 0; row < screen->rows; row++) {
        uint16_t *symbol = &screen->drawn.symbols[vfd_row_start(screen->columns, row)];
        for (unsigned left = screen->columns; left > 0; left--)
            *symbol++ = ' ';
    }
    vfd->contents = vfd->contents == VFD_CONTENTS_BLANK ? VFD_CONTENTS_KEPT : VFD_CONTENTS_LOST;
}

void vfd_screen_set_code(struct vfd_screen *screen, unsigned cell, uint8_t code)
{
    if (code == screen->wanted.codes[cell])
        return;
    screen->wanted.codes[cell] = code;
    screen->wanted.work |= code == ' ' ? VFD_WORK_CELLS | VFD_WORK_ERASURE : VFD_WORK_CELLS;
    if (cell < screen->wanted.first_cell)
        screen->wanted.first_cell = (uint8_t)cell;
    if (cell >= screen->wanted.end_cell)
        screen->wanted.end_cell = (uint8_t)(cell + 1);
}

// A code that needs the fonts, frees a glyph or would disturb a pass waits for the next pass.
void vfd_screen_set_symbol(struct vfd_screen *screen, unsigned cell, uint16_t symbol)
{
    uint16_t old = screen->drawn.symbols[cell];
    if (symbol == old || old == 0)
        return;
    screen->drawn.symbols[cell] = symbol;
    uint8_t code = vfd_screen_plain_code(screen, symbol);
    if (code && vfd_screen_plain_code(screen, old) && !screen->pass.work)
        vfd_screen_set_code(screen, cell, code);
    else
        screen->wanted.work |= VFD_WORK_CODES;
}

void vfd_screen_choose_codes(struct vfd_screen *screen)
{
    for (unsigned cell = 0; cell < VFD_CELLS; cell++) {
        uint16_t symbol = screen->drawn.symbols[cell];
        uint8_t code = vfd_screen_plain_code(screen, symbol);
        if (code || (symbol && !screen->fonts.layer))
            vfd_screen_set_code(screen, cell, code ? code : '?');
    }
    if (screen->fonts.layer)
        screen->fonts.layer->deal_glyphs(screen);
}

void vfd_screen_put(struct vfd_screen *screen, unsigned column, unsigned row, uint32_t code_point)
{
    vfd_screen_claim(screen);
    if (column < screen->columns && row < screen->rows)
        vfd_screen_set_symbol(screen, vfd_row_start(screen->columns, row) + column,
                              vfd_symbol_of(code_point ? code_point : ' '));
}

uint32_t vfd_screen_get(const struct vfd_screen *screen, unsigned column, unsigned row)
{
    if (column >= screen->columns || row >= screen->rows)
        return 0;
    uint32_t symbol = screen->drawn.symbols[vfd_row_start(screen->columns, row) + column];
    return symbol - 0xD800 < 0x800 ? symbol - 0xD800 + 0x1F300 : symbol; // undoes vfd_symbol_of()
}

void vfd_screen_shift(struct vfd_screen *screen, int columns, int rows)
{
    unsigned width = screen->columns, height = screen->rows;
    // Cells are visited against the movement, so each is read before it is written.
    for (unsigned y = 0; y < height; y++)
        for (unsigned x = 0; x < width; x++) {
            unsigned column = columns > 0 ? width - 1 - x : x, row = rows > 0 ? height - 1 - y : y;
            uint32_t moved =
                vfd_screen_get(screen, column - (unsigned)columns, row - (unsigned)rows);
            vfd_screen_put(screen, column, row, moved); // 0, from outside, puts a space
        }
    screen->pen.last_cell = VFD_NO_CELL;
}

void vfd_screen_apply_settings(struct vfd_screen *screen)
{
    struct vfd *vfd = screen->vfd;
    unsigned levels = vfd->driver->brightness_levels, brightness = screen->drawn.brightness;

    if (brightness > screen->burn_in.ceiling)
        brightness = screen->burn_in.ceiling;
    bool lit = screen->drawn.on && brightness > 0;
    uint8_t level = (uint8_t)(((brightness + 1) * levels - 1) >> 8);
    uint8_t display = (uint8_t)((vfd->settings.display & VFD_DISPLAY_ALL_ON) |
                                (lit ? VFD_DISPLAY_ON : 0) | screen->drawn.cursor);

    if (level != vfd->settings.brightness)
        screen->wanted.work |= VFD_WORK_BRIGHTNESS;
    if (display != vfd->settings.display) {
        screen->wanted.work |= VFD_WORK_DISPLAY;
        if (!vfd_supports(vfd, VFD_HAS_DISPLAY_OFF)) // it goes dark by losing its text
            screen->wanted.work |= VFD_WORK_EVERY_CELL;
    }
    vfd->settings.brightness = level;
    vfd->settings.display = display;
}

void vfd_screen_set_brightness(struct vfd_screen *screen, uint8_t brightness)
{
    vfd_screen_claim(screen);
    screen->drawn.brightness = brightness;
    vfd_screen_apply_settings(screen);
}

void vfd_screen_set_on(struct vfd_screen *screen, bool on)
{
    vfd_screen_claim(screen);
    screen->drawn.on = on;
    vfd_screen_apply_settings(screen);
}

enum vfd_status vfd_screen_set_cursor(struct vfd_screen *screen, unsigned style)
{
    if (style > (VFD_BLINK | VFD_UNDERLINE))
        return VFD_BAD_ARGUMENT;
    if (style != 0 && !vfd_supports(screen->vfd, VFD_HAS_CURSOR))
        return VFD_UNSUPPORTED;
    vfd_screen_claim(screen);
    screen->drawn.cursor = (uint8_t)style;
    vfd_screen_apply_settings(screen);
    return VFD_OK;
}
