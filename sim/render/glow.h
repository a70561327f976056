// Internal: what glows on the glass at one instant, and in which colour.
#ifndef GLOW_H
#define GLOW_H

#include "vfdmodel.h"

// Shades run from the bare glass to the strongest dot, which on an LCD is the darkest,
// in steps that look even.
enum { SHADE_GLASS = 0, SHADE_UNLIT = 20, SHADE_BRIGHTEST = 255, CELL_DOTS_WIDE = 5 };

// Cells that look alike are equal byte for byte.
struct glow_cell {
    uint8_t dots[8];
    uint8_t shade; // of its lit dots
};

struct glow {
    struct glow_cell cells[VFDM_MAX_ROWS][VFDM_MAX_COLUMNS];
};

struct colour {
    uint8_t red, green, blue;
};

void glow_at(struct glow *glow, const struct vfdm_module *module, const struct vfdm_glass *glass,
             uint64_t time_ps);
uint8_t glow_shade(uint8_t brightness);
struct colour glow_colour(const struct vfdm_module *module, uint8_t shade);

// A bar counts as an eighth row, whose dots are joined.
static inline unsigned glow_rows(const struct vfdm_module *module)
{
    return module->dot_rows + (module->bar_height_mm > 0);
}

static inline bool glow_dot(const struct glow_cell *cell, unsigned x, unsigned y)
{
    return x < CELL_DOTS_WIDE && (cell->dots[y] << x & 0x10);
}

#endif
