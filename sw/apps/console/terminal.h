// The terminal's parser: text, control characters and ANSI escape sequences.
#ifndef TERMINAL_H
#define TERMINAL_H

#include "pen.h"

#define TERMINAL_PARAMETERS 16 // of a control sequence; one with more is ignored

enum terminal_state {
    TERMINAL_TEXT,
    TERMINAL_ESCAPE,  // after ESC, and perhaps a byte such as (
    TERMINAL_CONTROL, // after ESC [
    // The rest are strings, which show nothing.
    TERMINAL_COMMAND, // after ESC ]
    TERMINAL_PALETTE, // after ESC ] P
    TERMINAL_STRING,  // such as a window title
};

struct saved_position {
    uint8_t column, row, modes;
};

struct terminal {
    enum terminal_state state;
    struct vfd_utf8 decoder;
    bool decoding; // the decoder may have held bytes before this one
    uint32_t decoded[4];
    uint8_t marker; // the sequence's private or intermediate byte, or 0
    unsigned last_parameter;
    uint16_t parameters[TERMINAL_PARAMETERS]; // 0 if left out; the first two are always set
    unsigned palette_digits;                  // still to come
    struct saved_position saved[2];           // for the main page and the alternate
    struct pen pen;
};

void terminal_init(struct terminal *terminal, struct grid *grid, const struct vfd_screen *screen);
void terminal_feed(struct terminal *terminal, unsigned byte);

// Drops half an escape sequence, and shows half a UTF-8 sequence byte by byte. True if it did the
// latter.
bool terminal_give_up(struct terminal *terminal);

#endif
