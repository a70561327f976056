// Turns a controller's state into cells, on request, so that running a model draws nothing.
#include <string.h>

#include "model.h"

#define ALL_DOTS   0x1F
#define CURSOR_ROW 7

void vfdmi_draw_rom(const struct vfdm *m, struct vfdm_cell *cell, uint8_t code)
{
    cell->code = code;
    cell->character = glass_font_rom_character(m->rom, code);
    glass_font_rom_dots(m->rom, code, m->spec->module.dot_rows, cell->dots);
}

void vfdmi_draw_glyph(const struct vfdm *m, struct vfdm_cell *cell, uint8_t code,
                      const uint8_t dots[8])
{
    uint32_t character = glass_font_recognise(dots, m->spec->module.dot_rows);
    cell->code = code;
    cell->character = character ? character : VFDM_NO_CHARACTER;
    memcpy(cell->dots, dots, sizeof cell->dots);
}

void vfdm_read_glass(const struct vfdm *model, struct vfdm_glass *glass)
{
    const struct vfdm_module *module = &model->spec->module;
    memset(glass, 0, sizeof *glass); // padding too, so that callers may compare two with memcmp
    glass->columns = module->columns;
    glass->rows = module->rows;
    glass->dot_rows = module->dot_rows;
    model->spec->controller->draw(model, glass);

    glass->lit = glass->lit && !model->options.wiring.module_absent;
    for (unsigned row = 0; !glass->lit && row < glass->rows; row++)
        for (unsigned column = 0; column < glass->columns; column++)
            glass->cells[row][column].brightness = 0;
}

uint64_t vfdm_glass_changes(const struct vfdm *model)
{
    return model->glass_changes;
}

uint64_t vfdm_blink_ps(const struct vfdm_cell *cell)
{
    return cell->blink_ms ? cell->blink_ms * VFDM_MS : VFDM_BLINK_PS;
}

uint8_t vfdm_glowing_dots(const struct vfdm_cell *cell, unsigned dot_row, uint64_t time_ps)
{
    if (!cell->brightness || dot_row >= sizeof cell->dots)
        return 0;
    if ((cell->blink && time_ps / vfdm_blink_ps(cell) % 2) ||
        (cell->cursor && dot_row == CURSOR_ROW))
        return ALL_DOTS;
    return cell->dots[dot_row];
}
