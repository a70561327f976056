// A script that sends every command of the fitted module's datasheet. It runs on the host, where
// each step is checked against the glass, and as firmware, which must send the same commands.
#ifndef EVERY_COMMAND_H
#define EVERY_COMMAND_H

#include "vfd.h"

enum cell_property { CELL_CODE, CELL_TOP_DOTS, CELL_BRIGHTNESS, CELL_CURSOR };

void send_every_command(struct vfd *vfd);

// Supplied by whoever runs the script. `line` is the script's.
void expect_true(bool condition, int line);
void expect_row(unsigned row, const char *text, int line);
void expect_cell(unsigned column, unsigned row, enum cell_property property, unsigned value,
                 int line);

#endif
