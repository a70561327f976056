// Turns a capture's wires into the levels on the module's connector.
#ifndef CONNECTOR_H
#define CONNECTOR_H

#include "pin_map.h"

// A pin's wire is the number of its bit. These come after the pins.
enum { FIRST_INPUT_WIRE = 16, DRIVE_WIRE = 24 };

struct instant {
    uint64_t time_ps;
    struct vfdm_levels levels;
};

struct connector {
    struct wire wires[VCD_WIRES]; // what each bit of a step must show; some have no signal

    // Masks of pins.
    uint32_t watched, tied, tied_high, absent;
    uint32_t controls, idle_high; // the pins that act by an edge or a level, and how they rest
    uint32_t undefined;           // controls that have not yet been 0 or 1
    uint32_t switched, inputs; // data lines that the host may let go, and those with an input half
    bool drives_when_low;

    bool started, has_blank;
    struct instant blank; // a simulator's first, in which no pin has a level; it waits for the next
};

void connector_open(struct connector *connector, const struct pin_map *map);

// Fills in what the model is to be told of a step, and returns how many instants that is.
size_t connector_step(struct connector *connector, struct vcd_step step,
                      struct instant instants[2]);

#endif
