// The level shifter and the wires between the peripheral's ports and a model's connector.
//
//     when a port changes:                   cable_drive(&cable, now, &ports);
//     after that, or vfdm_advance():         d_i = cable_data(&cable); busy = cable_busy(&cable);
//
// The FPGA driving its data pins while the shifter drives them too is a violation. It goes to the
// model's on_finding callback as "shifter-contention", and is counted here, not in the model.
#ifndef CABLE_H
#define CABLE_H

#include "ports.h"
#include "vfdmodel.h"

#ifdef __cplusplus
extern "C" {
#endif

struct cable_wiring {
    bool write_only; // rw is tied low, or rd_n high, and no data line comes back
    bool no_busy;    // the busy input is tied low
};

struct cable {
    uint64_t violations;

    // The rest is private.
    struct vfdm *model;
    struct cable_wiring wiring;
    void *context;
    void (*on_finding)(void *context, const struct vfdm_finding *finding);
    uint32_t host_pins, tied_low, tied_high;
    bool has_busy, contending;
    struct ports ports;
    struct vfdm_levels levels;
};

// `options` are those that `model` was created with.
void cable_init(struct cable *cable, struct vfdm *model, const struct vfdm_options *options,
                struct cable_wiring wiring);

// Calls the model only if a connector pin changes.
void cable_drive(struct cable *cable, uint64_t time_ps, const struct ports *ports);

// The peripheral's inputs. Data pins that nothing drives read high.
uint8_t cable_data(const struct cable *cable);
bool cable_busy(const struct cable *cable);

#ifdef __cplusplus
}
#endif

#endif
