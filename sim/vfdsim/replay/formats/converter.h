// Runs a reader of another format in a process of its own, and streams the VCD that it writes. A
// damaged file may crash or hang such a reader, and then costs only an error message.
#ifndef CONVERTER_H
#define CONVERTER_H

#include <sys/types.h>

#include "input.h"

struct conversion {
    // Writes VCD to standard output and complaints to standard error. `path` is /dev/fd/N.
    bool (*convert)(const char *path, const void *context);
    const char *failure; // starts the error message
    int patience_s;      // for more output; 0 if a sound file may be silent for any time
};

struct converter {
    const struct conversion *conversion;
    struct input *input; // for errors
    pid_t process;       // 0 if none runs
    int output;
    FILE *complaints;
};

// Stops any earlier process. The converter starts zeroed.
void converter_start(struct converter *converter, const struct conversion *conversion,
                     struct input *input, int file, const void *context);
size_t converter_read(struct converter *converter, char *text, size_t size); // 0 at the end
void converter_stop(struct converter *converter);

#endif
