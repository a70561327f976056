// Decides when a screen has settled. The glass counts only while the wire is idle, and a change
// only if it lasts: a repaint may disturb the glass in passing, and may leave gaps on the wire.
#ifndef SETTLE_H
#define SETTLE_H

#include "vfdmodel.h"

#define SETTLE_QUIET_PS (2 * VFDM_MS) // longer than such a disturbance or gap

struct settle {
    const struct vfdm *model;
    uint64_t period_ps;
    uint64_t since_ps;         // the last change, or other reason to wait
    uint64_t idle_since_ps;    // NEVER while the wire is busy
    uint64_t differs_since_ps; // NEVER while the last sample equals `glass`
    uint64_t glass_changes;
    struct vfdm_glass glass;
};

void settle_init(struct settle *settle, const struct vfdm *model, uint64_t period_ps);

// Call when `wire_idle` changes, and every few milliseconds.
void settle_observe(struct settle *settle, uint64_t time_ps, bool wire_idle);

// Starts the period again.
void settle_restart(struct settle *settle, uint64_t time_ps);

// Call straight after settle_observe().
bool settle_reached(const struct settle *settle, uint64_t time_ps);

#endif
