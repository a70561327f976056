// All that the core is told of a module: a row of data, and tables of operations.
#ifndef VFDM_SPEC_H
#define VFDM_SPEC_H

#include "findings.h"
#include "glass_font.h"
#include "vfdmodel.h"

enum { IFACE_COUNT = VFDM_UART + 1, CONTROLLER_TIMERS = 3 };
enum { SLOWEST_KHZ = 190, TYPICAL_KHZ = 270, FASTEST_KHZ = 350 }; // an LCD's oscillator

struct spec;

// One interface of a controller: its timing rules and framing.
struct bus {
    size_t state_size;  // of vfdm.bus_state
    uint32_t strobes;   // the pins whose pulses count as strobes
    uint32_t idle_high; // the control pins that rest high
    uint32_t select;    // low while the module is addressed, on a bus that others may share
    bool self_clocked;  // a strobe is the start bit of 8N1, at options.baud
    // Fills `pins` and returns their number.
    size_t (*pins)(const struct spec *spec, enum vfdm_iface iface, struct vfdm_pin *pins);
    // Takes up the first levels, which are not edges.
    void (*start)(struct vfdm *m);
    // `changed` marks new levels and pins going to or from x; `before` has the old levels.
    void (*change)(struct vfdm *m, uint32_t changed, struct vfdm_levels before);
    // Drops the transfer under way, at a reset.
    void (*abort)(struct vfdm *m);
    // Whether a strobe would be taken now. NULL means always.
    bool (*listening)(const struct vfdm *m);
};

struct controller {
    size_t state_size; // of vfdm.state
    const struct bus *buses[IFACE_COUNT];
    void (*reset)(struct vfdm *m, bool power_lost);
    void (*initialise)(struct vfdm *m); // from the reset state to VFDM_INITIALISED, if they differ
    void (*draw)(const struct vfdm *m, struct vfdm_glass *glass);
    void (*stick_busy)(struct vfdm *m, uint64_t until); // NULL without a BUSY pin
    void (*timers[CONTROLLER_TIMERS])(struct vfdm *m);  // from TIMER_CONTROLLER on
    struct rule reset_low, reset_wait;                  // of the reset pin
    bool hears_in_reset_wait;
    uint32_t floats_low; // inputs with no pull-up, which read low when undriven
};

// One row of the module table.
struct spec {
    struct vfdm_module module;
    const struct controller *controller;
    const void *traits;   // facts that only the controller reads, in a struct of its own
    struct rule power_up; // if it is only a warning, an early access works
    uint64_t busy_byte_ps, busy_clear_ps; // the defaults of those options
    enum glass_rom rom;
    bool has_reset_pin;
};

static inline struct vfdm_pin vfdmi_pin(const char *name, uint32_t mask)
{
    return (struct vfdm_pin){name, mask, VFDM_TO_MODULE, false};
}

static inline struct vfdm_pin vfdmi_optional_pin(const char *name, uint32_t mask)
{
    return (struct vfdm_pin){name, mask, VFDM_TO_MODULE, true};
}

#endif
