// The controller of the M402SD10FJ, M162SD53AA and M0420SD, and its three buses.
#ifndef VFDM_HD44780_H
#define VFDM_HD44780_H

#include "core/model.h"

enum { PT6314_DDRAM_SIZE = 80, PT6314_CGRAM_SIZE = 64 };

// What differs between modules, as spec.traits.
struct hd44780_traits {
    bool function_set_first;
    bool forbids_one_line;
    struct {
        unsigned rs_hold_ns, read_high_ns, cycle_ns, release_ns;
    } i80;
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
};

extern const struct controller vfdmi_pt6314;
extern const struct bus vfdmi_m68_bus, vfdmi_i80_bus, vfdmi_pt6314_serial_bus;

static inline struct pt6314 *vfdmi_hd44780_state(const struct vfdm *m)
{
    return m->state;
}

static inline const struct hd44780_traits *vfdmi_hd44780_traits(const struct vfdm *m)
{
    return m->spec->traits;
}

void vfdmi_hd44780_reset(struct vfdm *m, bool power_lost);
void vfdmi_hd44780_initialise(struct vfdm *m);
void vfdmi_hd44780_draw(const struct vfdm *m, struct vfdm_glass *glass);
void vfdmi_pt6314_write(struct vfdm *m, bool rs, uint8_t byte);
// A read has two steps, because its data goes out before it is known to be complete.
uint8_t vfdmi_pt6314_peek(struct vfdm *m, bool rs);
void vfdmi_pt6314_read(struct vfdm *m, bool rs, uint8_t byte);

#endif
