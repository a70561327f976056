// The M20SD03GS's microcomputer, its BUSY line, and its parallel and UART inputs.
#ifndef VFDM_M20SD03GS_H
#define VFDM_M20SD03GS_H

#include "core/model.h"

enum { M20SD03GS_DIGITS = 20 };
enum { TIMER_BUSY = TIMER_CONTROLLER, TIMER_UART, TIMER_SELF_TEST };

struct m20sd03gs {
    uint8_t digits[M20SD03GS_DIGITS];
    uint8_t position;
    bool full; // the last digit has just been written
    uint8_t mode, brightness;
    uint8_t awaiting; // the command that takes the next byte, or 0
    bool testing;
    unsigned test_page;
};

extern const struct controller vfdmi_m20sd03gs;

// Returns how long the byte keeps the module busy.
uint64_t vfdmi_m20sd03gs_byte(struct vfdm *m, uint8_t byte);
void vfdmi_test_pin_changed(struct vfdm *m);
void vfdmi_next_test_page(struct vfdm *m);
void vfdmi_m20sd03gs_restart(struct vfdm *m);
void vfdmi_m20sd03gs_draw(const struct vfdm *m, struct vfdm_glass *glass);

#endif
