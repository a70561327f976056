// The circuits of docs/wiring.md, between the FPGA's header and a module: pull resistors, and
// shifters that are quick to start driving, slow to be valid and slow to let go.
//
// To try many starts in one run, several modules listen, each after random levels of its own. The
// first answers reads, and BUSY is high while any is busy.
#ifndef SHIFTER_H
#define SHIFTER_H

#include "fpga.h"
#include "vfdmodel.h"

// The FPGA's clock period must cover the slowest delay and the way back.
#define SHIFTER_SHORTEST_PERIOD_PS (40 * VFDM_NS)

enum { SHIFTER_MODULES = 24 };

enum circuit {
    CIRCUIT_FULL,   // two 74LVC8T245, one of which turns round
    CIRCUIT_BUFFER, // one 74AHCT245, always outward
    CIRCUIT_WIRES,  // no parts at all: a pin that the FPGA does not drive picks up noise
};

struct shifter {
    struct vfdm *models[SHIFTER_MODULES];
    const char *fault; // the first rule of the circuit that was broken, or NULL

    // The rest is private.
    enum circuit circuit;
    unsigned short random[3];
    uint64_t next_sense_ps;
    uint32_t sensed;
    uint32_t wired, pulled_up, tied_low, tied_high;
    uint32_t header, driven; // with the resistors' levels
    bool has_busy;
};

// Returns NULL, or why this module cannot be wired so.
const char *shifter_init(struct shifter *shifter, enum circuit circuit,
                         const struct vfdm_options *options, bool write_only, bool no_busy);

// Gives the modules random levels from time 0, then lets the resistors take over. Returns the time.
uint64_t shifter_babble(struct shifter *shifter);

// Call after each clock edge, and before the next.
void shifter_drive(struct shifter *shifter, uint64_t edge_ps, const struct fpga_outputs *outputs);
void shifter_sense(struct shifter *shifter, uint64_t edge_ps, struct fpga_inputs *inputs);

#endif
