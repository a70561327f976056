// Matrix Orbital's bars and big digits, in the cells of libvfd's widgets. Places count from 0, and
// what falls outside the screen is clipped. The position stays where it is.
//
// A bar replaces the last one drawn from the same cell, and leaves any text beyond its end.
#ifndef GRAPHS_H
#define GRAPHS_H

#include "matrix_orbital.h"

void draw_horizontal_bar(struct matrix_orbital *display, unsigned column, unsigned row,
                         bool leftward, unsigned dots);
void draw_vertical_bar(struct matrix_orbital *display, unsigned column, unsigned dots);

// `height` is in rows. On a screen of one row it is an ordinary digit.
void draw_digit(struct grid *grid, unsigned column, unsigned row, unsigned height, unsigned digit);

#endif
