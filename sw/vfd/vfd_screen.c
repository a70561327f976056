// The text layer's buffer and settings.
#include <string.h>

#include "vfd_font_lookup.h"
#include "vfd_screen_private.h"

#define DEFAULT_REPAIR_PERIOD_MS 400

void vfd_screen_init(struct vfd_screen *screen, struct vfd *vfd)
{
    memset(screen, 0, sizeof *screen);
    memset(screen->codes, ' ', sizeof screen->codes);
    screen->vfd = vfd;
    screen->columns = vfd->module->columns;
    screen->rows = vfd->module->rows;
    screen->first_changed = VFD_CELLS;
    screen->last_cell = VFD_NO_CELL;
    screen->brightness = screen->ceiling = UINT8_MAX;
    screen->on = true;
    screen->repair_period_ms = DEFAULT_REPAIR_PERIOD_MS;
    for (unsigned row = 0; row < screen->rows; row++) {
        uint16_t *symbol = &screen->symbols[vfd_row_start(screen->columns, row)];
        for (unsigned left = screen->columns; left > 0; left--)
            *symbol++ = ' ';
    }
}

void vfd_screen_set_code(struct vfd_screen *screen, unsigned cell, uint8_t code)
{
    uint8_t old = screen->codes[cell], on_glass = old ^ screen->changes.cell[cell];
    if (code == old)
        return;
    screen->codes[cell] = code;
    screen->changes.cell[cell] = code ^ on_glass;

    // These tallies spare a flush most of its searching.
    screen->changed = (uint8_t)(screen->changed + (old == on_glass) - (code == on_glass));
    if (on_glass != ' ')
        screen->erased = (uint8_t)(screen->erased + (code == ' ') - (old == ' '));
    if (cell < screen->first_changed)
        screen->first_changed = (uint8_t)cell;
    if (cell >= screen->end_changed)
        screen->end_changed = (uint8_t)(cell + 1);
    screen->pending |= VFD_PENDING_CELLS;
}

void vfd_screen_set_symbol(struct vfd_screen *screen, unsigned cell, uint16_t symbol)
{
    unsigned old = screen->symbols[cell], code = symbol;
    if (symbol == old || old == 0)
        return;
    screen->symbols[cell] = symbol;
    if (!vfd_is_ascii(symbol) || !vfd_is_ascii(old))
        screen->pending |= VFD_PENDING_RESOLVE;

    if (!vfd_is_ascii(symbol))
        code = '?';
    else if (symbol == '\\')
        code = screen->vfd->module->rom->backslash;
    else if (symbol == '~')
        code = screen->vfd->module->rom->tilde;
    vfd_screen_set_code(screen, cell, code ? (uint8_t)code : '?');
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
    uint32_t symbol = screen->symbols[vfd_row_start(screen->columns, row) + column];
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
    screen->last_cell = VFD_NO_CELL;
}

void vfd_screen_apply_settings(struct vfd_screen *screen)
{
    struct vfd *vfd = screen->vfd;
    unsigned levels = vfd->driver->brightness_levels, brightness = screen->brightness;
    vfd_screen_claim(screen);

    if (brightness > screen->ceiling)
        brightness = screen->ceiling;
    bool lit = screen->on && brightness > 0;
    uint8_t level = (uint8_t)(((brightness + 1) * levels - 1) >> 8);
    uint8_t display = (uint8_t)((vfd->display & VFD_DISPLAY_ALL_ON) | (lit ? VFD_DISPLAY_ON : 0) |
                                screen->cursor);

    if (level != vfd->brightness)
        screen->pending |= VFD_PENDING_BRIGHTNESS;
    if (display != vfd->display) {
        screen->pending |= VFD_PENDING_DISPLAY;
        if (!(vfd->features & VFD_HAS_DISPLAY_OFF)) // it goes dark by losing its text
            vfd_screen_begin_repaint(screen);
    }
    vfd->brightness = level;
    vfd->display = display;
}

void vfd_screen_set_brightness(struct vfd_screen *screen, uint8_t brightness)
{
    screen->brightness = brightness;
    vfd_screen_apply_settings(screen);
}

void vfd_screen_set_on(struct vfd_screen *screen, bool on)
{
    screen->on = on;
    vfd_screen_apply_settings(screen);
}
