// The glass as a PNG, to scale.
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "raster.h"

enum { PIXELS_PER_MM = 16 };

const char *vfdm_write_png(FILE *file, const struct vfdm_module *module,
                           const struct vfdm_glass *glass, uint64_t time_ps)
{
    struct raster raster;
    if (!raster_init(&raster, module, PIXELS_PER_MM, false))
        return strerror(ENOMEM);
    struct glow glow;
    glow_at(&glow, module, glass, time_ps);
    for (unsigned row = 0; row < module->rows; row++)
        for (unsigned column = 0; column < module->columns; column++)
            raster_draw_cell(&raster, row, column, &glow.cells[row][column]);
    const char *error = raster_write_png(&raster, file);
    free(raster.shades);
    return error;
}
