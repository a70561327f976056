// The controller of the M402SD10FJ, M162SD53AA and M0420SD, and its three buses.
#ifndef VFDM_PT6314_H
#define VFDM_PT6314_H

#include "core/findings.h"

enum { PT6314_DDRAM_SIZE = 80, PT6314_CGRAM_SIZE = 64 };

// One of e, wr_n and rd_n.
struct parallel_strobe {
    struct rule active, idle, cycle;
    uint64_t began, ended;
    bool taken; // the module acts on the pulse under way
    bool reads;
};

struct pt6314_parallel {
    struct rule control_setup, control_hold, data_setup, data_hold;
    uint64_t read_delay, read_release;
    struct parallel_strobe strobes[2];
    uint32_t control_pins;
    uint64_t control_changed, high_nibble_changed, low_nibble_changed;
    uint64_t control_held_since, data_held_since;
    uint32_t latched_pins;

    // The first half of a byte in 4-bit mode.
    bool half_done, half_rs, half_read;
    uint8_t byte;
};

struct pt6314_serial {
    bool selected, taken;
    bool joined_late; // the frame began before the first instant
    uint64_t bits;
    uint8_t start_byte, byte;
    uint64_t stb_fell, stb_rose, sck_fell, sck_rose, sio_changed, sio_held_since;
};

struct pt6314 {
    uint8_t ddram[PT6314_DDRAM_SIZE], cgram[PT6314_CGRAM_SIZE];
    uint8_t address;
    bool in_cgram;
    uint8_t shift; // places to the left
    bool increment, shift_on_write;
    uint8_t display_control; // D, C and B
    bool eight_bit;
    uint8_t two_lines, dimming;

    uint64_t forgeable_since; // a fault since then can explain the line mode
    bool awaits_function_set, one_line_reported, read_primed;
    union {
        struct pt6314_parallel parallel;
        struct pt6314_serial serial;
    };
};

extern const struct controller vfdmi_pt6314;
extern const struct bus vfdmi_m68_bus, vfdmi_i80_bus, vfdmi_pt6314_serial_bus;

void vfdmi_pt6314_write(struct vfdm *m, bool rs, uint8_t byte);
// A read has two steps, because its data goes out before it is known to be complete.
uint8_t vfdmi_pt6314_peek(struct vfdm *m, bool rs);
void vfdmi_pt6314_read(struct vfdm *m, bool rs, uint8_t byte);

#endif
