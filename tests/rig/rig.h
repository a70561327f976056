// libvfd on the host, driving the real RTL and a module's model. Time passes with each register
// access and sleep. Violations are printed as they come; ask the model how many there were.
#ifndef RIG_H
#define RIG_H

#include "cable.h"
#include "peripheral.h"
#include "vfd_screen.h"

struct rig_pair {
    const char *module, *iface;
};

// Zero is the default of all but the pair.
struct rig_options {
    struct rig_pair pair;
    uint32_t clock_hz; // 20 MHz
    enum peripheral_build build;
    struct cable_wiring wiring;
    struct vfdm_options model; // its module, interface and callbacks are filled in
    int32_t margin_ns;
    bool quiet; // violations are expected
};

struct rig {
    struct vfdm *model;
    struct vfd_config config;
    struct vfd vfd;
    struct vfd_screen screen;
    uint64_t now_ps;
    struct peripheral_outputs out;
    unsigned pushes; // FIFO writes

    // Each may be NULL.
    void (*on_glass)(struct rig *rig); // the glass has changed
    void (*on_ports)(struct rig *rig);
    void (*on_command)(struct rig *rig, const char *words);
    void *context;

    // The rest is private.
    struct rig_options options;
    struct peripheral *peripheral;
    struct peripheral_inputs in;
    struct cable cable;
    uint64_t cycles, glass_changes;
};

struct rig *rig_create(const struct rig_options *options);
void rig_destroy(struct rig *rig);

// vfd_init() and vfd_screen_init(), with every font.
enum vfd_status rig_start(struct rig *rig);

void rig_run_us(struct rig *rig, uint64_t us);
bool rig_drain(struct rig *rig); // runs until the wire is idle; false if 10 s are not enough
uint32_t rig_millis(const struct rig *rig);

// Runs for `ms`, calling vfd_screen_service() as firmware would. Returns the last error.
enum vfd_status rig_serve(struct rig *rig, uint32_t ms);

// Resets the peripheral, as a restart of the host would.
void rig_reset_host(struct rig *rig);

uint32_t rig_access(struct rig *rig, bool write, uint8_t lanes, uint32_t offset, uint32_t value);

// A row of the glass as UTF-8, without trailing spaces. Valid until the next call.
const char *rig_row(const struct rig *rig, unsigned row);

// Violations of the model's rules and the shifter's.
uint64_t rig_violations(struct rig *rig);

#endif
