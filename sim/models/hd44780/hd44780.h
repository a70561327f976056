// The controllers with the HD44780's instruction set, and their three buses.
//
//   controllers.c -> parallel.c, serial.c -> reads.c -> instructions.c -> busy.c, memory.c
#ifndef VFDM_HD44780_H
#define VFDM_HD44780_H

#include "core/model.h"

enum { DDRAM_SIZE = 80, CGRAM_SIZE = 64, GLYPH_DOTS = 0x1F, BUSY_FLAG = 0x80 };
enum { BIT_D = 0x04, BIT_C = 0x02, BIT_B = 0x01 }; // of Display On/Off

enum operation { CLEARING, GOING_HOME, OTHER_INSTRUCTION, RAM_ACCESS };

// What an operation leaves to be waited for. A rule with no name does not apply.
struct execution {
    struct rule busy, slow_corner;
    uint64_t counter_lag_ps; // from the fall of BF until a status read shows the new counter
};

struct hd44780_controller {
    struct controller common;
    // Takes the bits of Function Set other than the bus width, and puts it into words.
    void (*function_set)(struct vfdm *m, unsigned bits);
    // NULL if it is never busy.
    struct execution (*execution)(const struct vfdm *m, enum operation operation);
    unsigned (*blink_ms)(const struct vfdm *m); // NULL for the usual rate
    bool resets_to_one_line;
    bool display_shift_moves_counter;
};

// In ns, under the datasheets' names. PWEL equals PWEH.
struct m68_limits {
    unsigned tAS, PWEH, tCYCE, tDS, tDH_advised, read_valid, read_held;
    bool PWEL_is_a_warning;
};

struct i80_limits {
    unsigned tRSH, tRDH, cycle, read_released;
};

// What differs between the modules of one controller, as spec.traits.
struct hd44780_traits {
    const struct m68_limits *m68;
    const struct i80_limits *i80;
    bool function_set_first;
    bool forbids_one_line;
    bool prefetches_reads;
    bool split; // the right half of its one row is the second line
};

struct hd44780_busy {
    struct execution executions[RAM_ACCESS + 1];
    const struct execution *running; // until the next access that is no status read
    uint64_t began;
    uint8_t old_address; // what a status read shows until the counter has moved
    bool flag;
    bool seen_clear; // by a status read

    // Whether a fault may have host and module at odds over where a byte begins.
    uint64_t in_step_at, last_strobe_at;
    bool last_rs;
};

struct hd44780 {
    uint8_t ddram[DDRAM_SIZE], cgram[CGRAM_SIZE];
    uint8_t address;
    bool in_cgram;
    uint8_t shift; // places to the left
    bool increment, shift_on_write;
    uint8_t display_control; // D, C and B
    bool eight_bit;
    uint8_t two_lines, dimming;

    uint64_t forgeable_since; // a fault since then can explain the line mode
    bool awaits_function_set, one_line_reported;
    bool awaits_brightness;
    bool prefetched, dummy_read_done;
    uint64_t cgram_written;     // a bit for each address
    uint8_t offered, sure_bits; // a read's answer, and the bits of it that any such module gives
    struct hd44780_busy busy;
};

extern const struct hd44780_controller vfdmi_pt6314, vfdmi_hd44780u, vfdmi_cu_u;
extern const struct bus vfdmi_m68_bus, vfdmi_i80_bus, vfdmi_pt6314_serial_bus;

static inline const struct hd44780_controller *vfdmi_hd44780_controller(const struct vfdm *m)
{
    return (const struct hd44780_controller *)m->spec->controller;
}

static inline const struct hd44780_traits *vfdmi_hd44780_traits(const struct vfdm *m)
{
    return m->spec->traits;
}

static inline bool vfdmi_wired_for_8_bits(const struct vfdm *m)
{
    return m->options.iface != VFDM_M68_4 && m->options.iface != VFDM_I80_4;
}

// instructions.c
void vfdmi_hd44780_reset(struct vfdm *m, bool power_lost);
void vfdmi_hd44780_initialise(struct vfdm *m);
void vfdmi_hd44780_write(struct vfdm *m, bool rs, uint8_t byte);
void vfdmi_check_function_set_came_first(struct vfdm *m);

// reads.c
// A read has two steps, because its data goes out before it is known to be complete. The
// second gets the byte as it was on the wire.
uint8_t vfdmi_hd44780_peek(struct vfdm *m, bool rs);
void vfdmi_hd44780_read(struct vfdm *m, bool rs, uint8_t byte);

// busy.c
void vfdmi_reset_busy(struct vfdm *m);
void vfdmi_start_busy(struct vfdm *m, enum operation operation, uint8_t old_address);
void vfdmi_busy_ends(struct vfdm *m); // the controller's first timer
bool vfdmi_not_busy(const struct vfdm *m);
// Whether the module takes a parallel strobe that begins now. An early one is reported.
bool vfdmi_admit_strobe(struct vfdm *m, bool reads, bool begins_byte);
uint8_t vfdmi_read_status(struct vfdm *m);
// Whether even the slowest such module has finished, so that its status is known.
bool vfdmi_surely_done(const struct vfdm *m);
// Whether a fault or a wiring defect may have changed what the host's bytes mean.
bool vfdmi_in_doubt(const struct vfdm *m);

// memory.c
unsigned vfdmi_valid_address(const struct hd44780 *c, unsigned ddram_address);
uint8_t *vfdmi_at_counter(struct hd44780 *c);
void vfdmi_point_at(struct vfdm *m, bool in_cgram, unsigned address);
void vfdmi_move_counter(struct vfdm *m, bool in_cgram, bool up);
void vfdmi_shift_display(struct vfdm *m, bool left);
void vfdmi_hd44780_draw(const struct vfdm *m, struct vfdm_glass *glass);

#endif
