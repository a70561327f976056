// The M162SD17BA's controller and its three-wire bus.
#ifndef VFDM_M162SD17BA_H
#define VFDM_M162SD17BA_H

#include "core/findings.h"

enum { M162SD17BA_DIGITS = 16, M162SD17BA_DCRAM_SIZE = 24 };

struct m162sd17ba_bus {
    bool selected, taken;
    bool joined_late; // the frame began before the first instant
    uint64_t bits;
    uint8_t byte;
    uint64_t cs_fell, cs_rose, cp_fell, cp_rose, da_changed, da_held_since;
};

struct m162sd17ba {
    uint8_t dcram[2][M162SD17BA_DCRAM_SIZE];
    uint8_t cgram[8][5]; // columns, left first, bit 0 on top
    uint8_t gray_enables[M162SD17BA_DIGITS], gray_levels[2];
    uint8_t last_digit, dimming, lights;
    uint8_t command; // the first byte of the frame
    struct m162sd17ba_bus bus;
};

extern const struct controller vfdmi_m162sd17ba;
extern const struct bus vfdmi_m162sd17ba_bus;

// `position` counts the frame's bytes from 0.
void vfdmi_m162sd17ba_byte(struct vfdm *m, uint64_t position, uint8_t byte);
// Whether the byte at `position` continues a CGRAM pattern.
bool vfdmi_m162sd17ba_in_pattern(const struct vfdm *m, uint64_t position);

#endif
