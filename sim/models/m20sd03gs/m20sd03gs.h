// The M20SD03GS's microcomputer, its BUSY line, and its parallel and UART inputs.
#ifndef VFDM_M20SD03GS_H
#define VFDM_M20SD03GS_H

#include "core/findings.h"

enum { M20SD03GS_DIGITS = 20 };
enum { UART_STOP_HALF_BITS = 19 }; // from the start edge to the middle of the stop bit

struct m20sd03gs_port {
    uint64_t busy_from, busy_until, stuck_until; // the model's own BUSY; all 0 at first
    uint64_t busy_fell;
    uint64_t byte_began, previous_byte_ended;
    bool taken;    // the byte under way began when the module could take it
    bool was_busy; // when it began
    bool slow;     // the last byte taken was an erase or a reset
    uint64_t last_taken_began;
    unsigned doubt; // bytes for which a fault may have the host and module at odds

    uint64_t data_changed, sel_changed, data_held_since, sel_held_since;

    bool receiving;
    unsigned bit; // 0 is the start bit
    uint8_t byte;
};

struct m20sd03gs {
    uint8_t digits[M20SD03GS_DIGITS];
    uint8_t position;
    bool full; // the last digit has just been written
    uint8_t mode, brightness;
    uint8_t awaiting; // the command that takes the next byte, or 0
    bool testing;
    unsigned test_page;
    struct m20sd03gs_port port;
};

extern const struct controller vfdmi_m20sd03gs;
extern const struct bus vfdmi_m20sd03gs_parallel_bus, vfdmi_m20sd03gs_uart_bus;

// Returns how long the byte keeps the module busy.
uint64_t vfdmi_m20sd03gs_byte(struct vfdm *m, uint8_t byte);
void vfdmi_test_pin_changed(struct vfdm *m);
void vfdmi_next_test_page(struct vfdm *m);

void vfdmi_update_busy(struct vfdm *m);
void vfdmi_stick_busy(struct vfdm *m, uint64_t until);
void vfdmi_uart_sample(struct vfdm *m);
uint64_t vfdmi_uart_half_bits(const struct vfdm *m, unsigned count);

#endif
