// Futaba's three-wire bus, and the controllers on it.
#ifndef VFDM_THREE_WIRE_H
#define VFDM_THREE_WIRE_H

#include "core/model.h"

struct three_wire_controller {
    struct controller common;
    // `position` counts the frame's bytes from 0.
    void (*take_byte)(struct vfdm *m, uint64_t position, uint8_t byte);
    // Whether the byte at `position` may follow the last after half the usual gap.
    bool (*allows_short_gap)(const struct vfdm *m, uint64_t position);
};

extern const struct bus vfdmi_three_wire_bus;
extern const struct three_wire_controller vfdmi_m162sd17ba;

#endif
