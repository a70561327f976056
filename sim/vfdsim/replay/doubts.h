// What the model cannot see: that the capture, or the way it was read, may be at fault. This
// watches the pins, and at the end adds warnings and the likely causes of violations.
#ifndef DOUBTS_H
#define DOUBTS_H

#include "connector.h"
#include "pin_map.h"
#include "result.h"

// Starts zeroed but for the first three fields, and must outlive the result.
struct doubts {
    const struct vcd_header *header;
    const struct pin_map *map;
    const struct connector *connector;

    bool started, strobed;
    struct vfdm_levels levels;
    uint64_t changed_ps, grid_ps; // every change comes a multiple of the grid after the last
    uint64_t first_strobe_ps;
    uint32_t driven_at_strobe, unknown_at_strobe;
    bool has_read, answered; // on a parallel bus; an answer pulls one of db4 to db7 low

    uint64_t edge_ps, edges, hasty_edges; // of the strobe
    uint64_t shortest_ps, longest_ps[2];  // between its edges; the longest when low, and when high

    char traffic_text[256], power_up_text[256], timescale_text[256];
};

// Call after the model has had the levels.
void doubts_watch(struct doubts *doubts, const struct vfdm *model, uint64_t time_ps,
                  struct vfdm_levels levels);

// Whether the pins last changed within a pulse of the strobe, at this time.
bool doubts_mid_pulse(const struct doubts *doubts, uint64_t time_ps);

// Call once the model has finished.
void doubts_report(struct doubts *doubts, const struct vfdm *model, struct result *result);

#endif
