// The serial display, apart from its hardware: bytes go in, and frames and replies come out.
//
// Receiving only writes the grid, so it keeps up with the line. The slow work, drawing a frame and
// sending it, is in console_poll(), for when no input waits. Neither call waits for anything.
#ifndef CONSOLE_H
#define CONSOLE_H

#include "matrix_orbital.h"
#include "terminal.h"

// Half a sequence or command is given up after this much silence: six bytes at 300 baud.
#define CONSOLE_TIMEOUT_MS 200

enum console_dialect {
    CONSOLE_TERMINAL,
    CONSOLE_UNDECIDED, // the terminal's last byte was Matrix Orbital's prefix
    CONSOLE_MATRIX_ORBITAL,
};

// Must not be copied: it points into itself.
struct console {
    bool sending;   // poll again as soon as the peripheral is idle
    bool gathering; // input need not end the wait
    bool has_glyphs;
    bool heard;      // a byte has come since the last poll
    bool unfinished; // a byte has come since the last time-out
    bool stale;      // the grid may differ from the last frame, and has since stale_at_ms
    bool cleared;    // since the last frame
    bool drawn;      // since the last service
    bool overran;    // at overran_at_ms, recently enough to be shown
    enum console_dialect dialect;
    uint32_t now_ms, heard_at_ms, stale_at_ms, serviced_at_ms, overran_at_ms;
    struct vfd_screen *screen;
    struct terminal terminal;
    struct matrix_orbital matrix_orbital;
    struct replies replies; // for the caller to send
    struct grid grid;
};

// `screen` shows `vfd`, and has its fonts.
void console_init(struct console *console, struct vfd_screen *screen, const struct vfd *vfd);

void console_receive(struct console *console, uint8_t byte);

// Says on the screen, for a few seconds, that input was lost.
void console_note_overrun(struct console *console, uint32_t now_ms);

// Returns the longest wait before the next call, in ms. See also `sending` and `gathering`.
uint32_t console_poll(struct console *console, uint32_t now_ms);

#endif
