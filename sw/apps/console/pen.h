// Writes the terminal's characters to the grid, in the modes that sequences have set.
#ifndef PEN_H
#define PEN_H

#include "grid.h"
#include "shapes.h"

enum pen_mode {
    PEN_G0_LINES = 1 << 0, // the character set is DEC's line drawing
    PEN_G1_LINES = 1 << 1,
    PEN_SHIFTED = 1 << 2, // from G0 to G1
    PEN_CONCEALS = 1 << 3,
    PEN_INSERTS = 1 << 4,
    PEN_STOPS = 1 << 5, // at the last column, and writes over it
};

struct pen {
    struct grid *grid;
    unsigned modes;
    uint32_t context; // for shaping what follows the grid's last cell
    struct shapes shapes;
};

static inline void pen_set(struct pen *pen, unsigned mode, bool on)
{
    pen->modes = on ? pen->modes | mode : pen->modes & ~mode;
}

// Both take any character from the space on. The second is for those of Windows-1252, which have
// one byte's time each, too little to shape them, and which all take one cell or none.
void pen_write(struct pen *pen, uint32_t code_point);
void pen_write_unshaped(struct pen *pen, uint32_t code_point);

#endif
