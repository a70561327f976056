// Internal: the glass as pixels, one shade each, at the module's dot size and pitch.
#ifndef RASTER_H
#define RASTER_H

#include <stdio.h>

#include "glow.h"

// One direction of the glass, in pixels.
struct raster_axis {
    double margin, cell_pitch, dot_pitch, dot_size;
    double bar_gap, bar_size; // after the last dot; 0 without a bar
    unsigned cells, dots;
    unsigned size;
};

struct raster {
    const struct vfdm_module *module;
    struct raster_axis x, y;
    uint8_t *shades; // x.size by y.size, top row first; the caller frees it
};

// Pixels from `first` up to, but not including, `end`.
struct raster_span {
    unsigned first, end;
};

// With `whole_pixels`, lengths are rounded so that every pixel is all dot or all glass; without,
// they are exact and edges are smoothed. False if out of memory.
bool raster_init(struct raster *raster, const struct vfdm_module *module, double pixels_per_mm,
                 bool whole_pixels);

// Where a dot lies within its cell. Row `raster->y.dots` is the bar, which its five dots share.
struct raster_box {
    double left, top, width, height;
};
struct raster_box raster_dot_box(const struct raster *raster, unsigned x, unsigned y);

struct raster_span raster_cell_span(const struct raster_axis *axis, unsigned cell);
void raster_draw_cell(struct raster *raster, unsigned row, unsigned column,
                      const struct glow_cell *cell);

// Writes it as a PNG. Returns NULL, or the cause of a failure.
const char *raster_write_png(const struct raster *raster, FILE *file);

#endif
