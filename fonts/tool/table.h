// Prints tables as vfd_font_tables.h lays them out, on standard output.
#ifndef TABLE_H
#define TABLE_H

#include <stddef.h>

#include "vfd_font_tables.h"

struct record {
    uint16_t words[VFD_GLYPH_WORDS];
    uint32_t character; // for the comment beside it
};

// Starts a C file that holds `what`.
void print_opening(const char *what);

// The first `width` words of each record.
void print_records(const struct record *records, size_t count, int width);

// The same, sorted, as an array.
void print_table(const char *name, struct record *records, size_t count, int width);

struct record composition_of(uint32_t base, uint32_t mark);

#endif
