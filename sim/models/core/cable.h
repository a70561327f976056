// What happens to the pins between host and module: wiring defects and injected faults.
#ifndef VFDM_CABLE_H
#define VFDM_CABLE_H

#include "vfdmodel.h"

struct armed_fault {
    enum vfdm_fault kind;
    bool by_strobe;
    uint64_t when;
};

// The cable carries one piece of noise at a time.
struct noise {
    bool claimed, on;
    uint32_t invert, force_low, force_high;
    uint32_t ends_with; // the strobe pin whose pulse it lasts for, if any
};

struct cable {
    uint32_t host_level;
    uint64_t strobes, strobe_began;

    struct armed_fault *armed;
    size_t armed_count;
    size_t extra_due, lost_due, flips_due; // waiting for their chance
    struct noise noise;
};

// Counts the host's strobes, and starts the faults that wait for one.
void vfdmi_watch_host(struct vfdm *m);
// The host's levels as they reach the module. A z reads as 1 and an x as its last level.
struct vfdm_levels vfdmi_through_cable(struct vfdm *m);

void vfdmi_start_glitch(struct vfdm *m);
void vfdmi_faults_due(struct vfdm *m);
void vfdmi_noise_on(struct vfdm *m);
void vfdmi_noise_off(struct vfdm *m);

#endif
