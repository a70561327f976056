// Turns a logic analyser's CSV export into VCD, a row at a time. The format is Saleae's: a heading
// "Time [s],RS,E", then a time and a 0, 1 or X for each channel. It may have been through a
// spreadsheet. Negative times and dates count from the first row.
#ifndef CSV_H
#define CSV_H

#include "input.h"

#define CSV_MAX_CHANNELS 90
#define CSV_MAX_LINE     16384 // bytes

struct csv;

// Whether the input's first lines hold a heading of times.
bool csv_recognise(const struct input *input);

struct csv *csv_create(struct input *input);
void csv_destroy(struct csv *csv);
size_t csv_read(struct csv *csv, char *vcd, size_t size); // 0 at the end, or at an error

#endif
