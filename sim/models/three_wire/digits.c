// What the controllers on this bus have in common: glyphs sent as columns, and a duty in 255ths.
#include <string.h>

#include "three_wire.h"

enum { GLYPH_ROWS = 7, FULL_BLOCK = 0x2588 };

void vfdmi_warn_of_frame(struct vfdm *m, const char *name, const char *detail)
{
    struct rule rule = {.name = name, .detail = detail, .warning = true};
    vfdmi_report(m, &rule, vfdmi_fault_since(m, m->findings.frame_began));
}

void vfdmi_set_lights(struct vfdm *m, uint8_t *lights, uint8_t command)
{
    static const char *const words[] = {"display lights: normal", "display lights: all on",
                                        "display lights: all off",
                                        "display lights: all on and all off"};
    vfdmi_show(m, lights, command & (LIGHTS_HS | LIGHTS_LS));
    vfdmi_command(m, words[*lights], 0, 0, 0);
}

void vfdmi_write_column(struct vfdm *m, struct column_glyphs *cgram, uint8_t command,
                        uint64_t index, uint8_t byte)
{
    unsigned glyph = (command + index / GLYPH_COLUMNS) % GLYPHS;
    unsigned column = index % GLYPH_COLUMNS;
    vfdmi_show(m, &cgram->columns[glyph][column], byte & ((1U << GLYPH_ROWS) - 1));
    vfdmi_command(m, "write %02Xh to CGRAM %u, column %u", byte, glyph, column + 1);
}

void vfdmi_draw_digit(const struct vfdm *m, const struct column_glyphs *cgram, bool all_on,
                      struct vfdm_cell *cell)
{
    uint8_t dots[8] = {0};
    if (all_on) {
        cell->character = FULL_BLOCK;
        memset(cell->dots, (1 << GLYPH_COLUMNS) - 1, GLYPH_ROWS);
    } else if (cell->code >= GLYPHS) {
        vfdmi_draw_rom(m, cell, cell->code);
    } else {
        const uint8_t *columns = cgram->columns[cell->code];
        for (unsigned row = 0; row < GLYPH_ROWS; row++)
            for (unsigned column = 0; column < GLYPH_COLUMNS; column++)
                dots[row] = (uint8_t)(dots[row] << 1 | (columns[column] >> row & 1));
        vfdmi_draw_glyph(m, cell, cell->code, dots);
    }
}
