// The inside of a model, shared by its parts. The core knows no controller: it reaches the bus and
// the controller through the tables of spec.h.
//
//   host -> cable (defects, faults) -> bus (timing, framing) -> controller (commands) -> glass
#ifndef VFDM_MODEL_H
#define VFDM_MODEL_H

#include "cable.h"
#include "findings.h"
#include "spec.h"

enum { HIGH_NIBBLE = 0xF0, LOW_NIBBLE = 0x0F };
enum { UART_STOP_HALF_BITS = 19 }; // from the start edge to the middle of the stop bit

// Timers that fall due together run in this order.
enum timer {
    TIMER_FAULT,
    TIMER_NOISE_ON,
    TIMER_NOISE_OFF,
    TIMER_READ_VALID,
    TIMER_READ_STALE,
    TIMER_READ_RELEASE,
    TIMER_CONTROLLER,
    TIMER_COUNT = TIMER_CONTROLLER + CONTROLLER_TIMERS
};

// A time of VFDM_NEVER, here and in every part, is an edge that has not been seen.
struct vfdm {
    struct vfdm_options options;
    const struct spec *spec;
    const struct bus *bus;
    enum glass_rom rom;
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
    uint32_t host_drives; // on a resolved bus, as far as is known
    bool contending;

    uint64_t powered_at, reset_fell, reset_rose;
    bool dipped;

    uint64_t writes;
    uint64_t glass_changes, glass_changes_told;
    struct cable cable;
    struct findings findings;
    void *state, *bus_state; // the controller's and the bus's own, zeroed at first
};

// clock.c
uint64_t vfdmi_half_bits(const struct vfdm *m, unsigned count); // at options.baud
uint32_t vfdmi_random(struct vfdm *m);
void vfdmi_set_timer(struct vfdm *m, unsigned timer, uint64_t time);

// power.c
bool vfdmi_powering_up(const struct vfdm *m);
// Whether the power-up or reset wait is still running.
bool vfdmi_too_early(const struct vfdm *m);
// Whether the module takes an access that began then. An early one is reported.
bool vfdmi_admit(struct vfdm *m, uint64_t began);
// Whether a transfer that was under way at the first instant is taken.
bool vfdmi_admit_at_start(const struct vfdm *m);
void vfdmi_reset_pin_changed(struct vfdm *m);
void vfdmi_power_dip(struct vfdm *m);

// read_window.c
void vfdmi_drive_read(struct vfdm *m, uint32_t pins, uint8_t data, uint64_t delay);
// The lines on which a resolved bus differs from the data being read.
uint8_t vfdmi_read_difference(const struct vfdm *m, struct vfdm_levels wire);
void vfdmi_end_read(struct vfdm *m, uint64_t hold, uint64_t release_delay);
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

// Whether a wiring defect changes what the host sends.
static inline bool vfdmi_miswired(const struct vfdm *m)
{
    const struct vfdm_wiring *wiring = &m->options.wiring;
    return (wiring->stuck_high | wiring->stuck_low | wiring->swapped) & m->data_pins;
}

// The pins that the host leaves undriven, and that therefore read high.
static inline uint32_t vfdmi_pulled_up(const struct vfdm *m, struct vfdm_levels levels)
{
    // BUSY is the module's own output, and has no pull-up.
    return ~levels.driven & (VFDM_BUSY - 1) & ~m->spec->controller->floats_low;
}

static inline bool vfdmi_high(const struct vfdm *m, uint32_t pin)
{
    return (m->seen.value & pin) != 0;
}

// What a serial input latches at a clock edge. A sampled capture cannot order two changes within
// one sample, and hosts set data before they clock it, so there the new level counts.
static inline struct vfdm_levels vfdmi_clocked(const struct vfdm *m, struct vfdm_levels before)
{
    return m->options.sample_period_ps ? m->seen : before;
}

#endif
