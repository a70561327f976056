#include "glow.h"

#include <string.h>

void glow_at(struct glow *glow, const struct vfdm_module *module, const struct vfdm_glass *glass,
             uint64_t time_ps)
{
    memset(glow, 0, sizeof *glow);
    for (unsigned row = 0; glass->lit && row < glass->rows; row++)
        for (unsigned column = 0; column < glass->columns; column++) {
            const struct vfdm_cell *cell = &glass->cells[row][column];
            struct glow_cell *glowing = &glow->cells[row][column];
            unsigned any_dots = 0;
            for (unsigned y = 0; y < glow_rows(module); y++) {
                glowing->dots[y] = vfdm_glowing_dots(cell, y, time_ps);
                any_dots |= glowing->dots[y];
            }
            glowing->shade = any_dots ? glow_shade(cell->brightness) : 0;
        }
}
