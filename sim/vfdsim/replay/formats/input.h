// The bytes of a capture file or pipe, unpacked if they are gzip, with a look at the first of them.
#ifndef INPUT_H
#define INPUT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <zlib.h>

#include "text.h"

#define INPUT_HEAD 256

struct input {
    int descriptor;
    gzFile file;
    uint64_t file_bytes; // 0 for a pipe
    int percent;         // read so far, or -1

    char head[INPUT_HEAD];
    size_t head_length, head_used;
    enum text_encoding encoding;

    // A stream that meets trouble ends there, and leaves the reason here.
    bool cut_off;
    char error[512];
    uint64_t error_line; // 0 if it has none
};

// Takes over the descriptor.
void input_open(struct input *input, int descriptor);
void input_close(struct input *input);

// Records the first error. Returns false.
bool input_fail(struct input *input, const char *format, ...) __attribute__((format(printf, 2, 3)));

bool input_starts_with(const struct input *input, const char *bytes, size_t count);

// Text comes without a byte-order mark. Of UTF-16, which PowerShell makes of redirected output,
// and UTF-32, the ASCII is kept. Each returns the count, which is 0 at the end. `size` is a
// multiple of 4.
size_t input_peek_text(const struct input *input, char text[INPUT_HEAD]);
size_t input_read_text(struct input *input, char *text, size_t size);

// For readers that seek: a descriptor of the whole file, copied to a temporary one if it is packed
// or a pipe. The caller closes it. -1 on failure.
int input_as_file(struct input *input);

#endif
