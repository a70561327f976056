#include "frame.h"

#include <string.h>

#define HALF_THE_DOTS 20

// The character most like a glyph, so that bars still look like bars on a module with no glyphs.
static uint32_t stand_in(const uint8_t rows[8])
{
    unsigned dots = 0, top = 0, bottom = 0;
    for (unsigned row = 0; row < 8; row++) {
        for (unsigned bits = rows[row]; bits; bits &= bits - 1)
            dots++;
        *(row < 4 ? &top : &bottom) |= rows[row];
    }
    if (dots >= HALF_THE_DOTS)
        return U'█';
    if (!top)
        return bottom ? '_' : ' ';
    if (!bottom)
        return '"';
    if (memcmp(&rows[1], &rows[2], 5) == 0 && rows[1]) // alike, but for the first and last
        return '|';
    return rows[3] | rows[4] ? '*' : '=';
}

void frame_draw(struct vfd_screen *screen, bool has_glyphs, const struct grid *grid,
                const struct matrix_orbital *settings, const char *notice)
{
    uint32_t glyphs[MATRIX_ORBITAL_GLYPHS] = {0}; // what shows each, once a cell needs it
    unsigned notice_column = grid->columns - (unsigned)strlen(notice);

    for (unsigned row = 0; row < grid->rows; row++) {
        for (unsigned column = 0; column < grid->columns; column++) {
            uint32_t cell = grid_cell(grid, column, row) & GRID_CODE_POINT;
            uint32_t index = cell - VFD_CUSTOM_GLYPH(0);
            if (row == 0 && column >= notice_column) {
                cell = (uint8_t)notice[column - notice_column];
            } else if (index < MATRIX_ORBITAL_GLYPHS) {
                if (!glyphs[index]) {
                    vfd_screen_define_glyph(screen, index, settings->glyphs[index]);
                    glyphs[index] = has_glyphs ? cell : stand_in(settings->glyphs[index]);
                }
                cell = glyphs[index];
            }
            vfd_screen_put(screen, column, row, cell);
        }
    }
    vfd_screen_set_brightness(screen, settings->brightness);
    vfd_screen_set_on(screen, settings->on);
    vfd_screen_set_cursor(screen, grid->cursor); // refused by a module that has none
    vfd_screen_move_to(screen, grid_column(grid), grid->row);
}
