// Turns a capture's wires into the levels on the module's connector.
#ifndef CONNECTOR_H
#define CONNECTOR_H

#include "capture.h"
#include "pin_map.h"

// Masks of pins.
struct connector {
    uint32_t watched, tied, tied_high, absent;
    uint32_t controls, idle_high; // the pins that act by an edge or a level, and how they rest
    uint32_t undefined;           // controls that have not yet been 0 or 1
    uint32_t switched, inputs; // data lines that the host may let go, and those with an input half
    bool drives_when_low;
};

void connector_open(struct connector *connector, const struct pin_map *map,
                    struct capture *capture);

// Simulators start signals at x or z. Until a control has had a level it counts as idle, so that
// its first 0 or 1 is not taken for the end of a pulse.
struct vfdm_levels connector_levels(struct connector *connector, struct vcd_step step);

#endif
