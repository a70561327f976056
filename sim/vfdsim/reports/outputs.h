// The report files. All are opened before a run, so that a bad path costs no simulation, but none
// loses its old contents until it is written.
#ifndef OUTPUTS_H
#define OUTPUTS_H

#include <stdio.h>

#include "options.h"

struct outputs {
    FILE *console; // for what people read: standard output, unless a report goes there
    struct output_file {
        const char *path;
        FILE *file;
        bool created, started;
        int error;
    } files[OUTPUT_COUNT];
};

// Complains and returns false if one is unwritable, or is also an input or another output.
// Call outputs_close() either way.
bool outputs_open(struct outputs *outputs, const struct options *options);

// Empties the file for writing. NULL if it was not asked for.
FILE *outputs_start(struct outputs *outputs, enum output output);

// Removes files that were created but never started. Complains and returns false if a write failed.
bool outputs_close(struct outputs *outputs);

#endif
