// The inside of a model, shared by its parts:
//
//   host -> cable (defects, faults) -> bus (timing, framing) -> controller (commands) -> glass
#ifndef VFDM_MODEL_H
#define VFDM_MODEL_H

#include "glass_font.h"
#include "vfdmodel.h"

#include "cable.h"
#include "findings.h"
#include "hd44780/hd44780.h"
#include "m20sd03gs/m20sd03gs.h"
#include "three_wire/three_wire.h"

struct bus {
    uint32_t strobes;   // the pins whose pulses count as strobes
    uint32_t idle_high; // the control pins that rest high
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
    void (*reset)(struct vfdm *m, bool power_lost);
    void (*initialise)(struct vfdm *m); // from the reset state to VFDM_INITIALISED
    void (*draw)(const struct vfdm *m, struct vfdm_glass *glass);
    const struct rule *reset_low, *reset_wait; // NULL without a reset pin
};

// One row of the module table.
struct spec {
    struct vfdm_module module;
    const struct controller *controller;
    const struct bus *serial_bus;
    uint64_t power_up_ps;
    enum glass_rom rom;
    bool power_up_assumed; // the datasheet gives no wait, so an early access is only a warning
    bool has_reset_pin;
    bool function_set_first;
    bool forbids_one_line;
    struct {
        unsigned rs_hold_ns, read_high_ns, cycle_ns, release_ns;
    } i80;
};

// Timers that fall due together run in this order.
enum timer {
    TIMER_FAULT,
    TIMER_NOISE_ON,
    TIMER_NOISE_OFF,
    TIMER_READ_VALID,
    TIMER_READ_STALE,
    TIMER_READ_RELEASE,
    TIMER_BUSY,
    TIMER_UART,
    TIMER_SELF_TEST,
    TIMER_COUNT
};

// A time of VFDM_NEVER, here and in every part, is an edge that has not been seen.
struct vfdm {
    struct vfdm_options options;
    const struct spec *spec;
    const struct bus *bus;
    uint32_t inputs;    // the wired pins that the host drives
    uint32_t data_pins; // those of them that carry data
    uint64_t random;

    uint64_t now, next_event, timers[TIMER_COUNT];

    bool started;
    struct vfdm_levels host;     // as given
    struct vfdm_levels seen;     // after the cable; `value` holds the level that each pin reads as
    struct vfdm_levels output;   // the module's drive
    struct vfdm_levels observed; // as last passed to on_pins
    uint8_t read_data;
    uint64_t read_began;
    bool contending;

    uint64_t powered_at, reset_fell, reset_rose;
    bool dipped;

    uint64_t glass_changes;
    struct cable cable;
    struct findings findings;
    union {
        struct pt6314 pt6314;
        struct m162sd17ba m162sd17ba;
        struct m20sd03gs m20sd03gs;
    };
};

// modules.c
const struct spec *vfdmi_spec(const struct vfdm_module *module);
const struct bus *vfdmi_bus(const struct spec *spec, enum vfdm_iface iface);

// model.c
uint32_t vfdmi_random(struct vfdm *m);
void vfdmi_set_timer(struct vfdm *m, enum timer timer, uint64_t time);

// power.c
// Whether the module takes an access that begins now. An early one is reported.
bool vfdmi_admit(struct vfdm *m);
// Whether a transfer that was under way at the first instant is taken.
bool vfdmi_admit_at_start(const struct vfdm *m);
void vfdmi_reset_pin_changed(struct vfdm *m);
void vfdmi_power_dip(struct vfdm *m);

// read_window.c
void vfdmi_drive_read(struct vfdm *m, uint32_t pins, uint8_t data, uint64_t delay);
void vfdmi_end_read(struct vfdm *m, uint64_t release_delay);
void vfdmi_read_valid(struct vfdm *m);
void vfdmi_read_stale(struct vfdm *m);
void vfdmi_read_release(struct vfdm *m);
void vfdmi_check_contention(struct vfdm *m);

// glass.c
void vfdmi_draw_rom(const struct vfdm *m, struct vfdm_cell *cell, uint8_t code);
void vfdmi_draw_glyph(const struct vfdm *m, struct vfdm_cell *cell, uint8_t code,
                      const uint8_t dots[8]);

// Sets a byte of state that the glass may show.
static inline void vfdmi_show(struct vfdm *m, uint8_t *state, unsigned value)
{
    m->glass_changes += *state != value;
    *state = (uint8_t)value;
}

static inline bool vfdmi_high(const struct vfdm *m, uint32_t pin)
{
    return (m->seen.value & pin) != 0;
}

// Checks that the rule's time has passed since an edge.
static inline void vfdmi_check(struct vfdm *m, const struct rule *rule, uint64_t since)
{
    if (since != VFDM_NEVER && m->now - since < rule->limit_ps)
        vfdmi_too_short(m, rule, since);
}

// What a serial input latches at a clock edge. A sampled capture cannot order two changes within
// one sample, and hosts set data before they clock it, so there the new level counts.
static inline struct vfdm_levels vfdmi_clocked(const struct vfdm *m, struct vfdm_levels before)
{
    return m->options.sample_period_ps ? m->seen : before;
}

#endif
