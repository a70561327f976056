// The three controllers that share the instruction set, and how they differ.
#include "hd44780.h"

enum { BIT_N = 0x08, BITS_BR = 0x03 }; // of Function Set

static unsigned bus_width(const struct hd44780 *c)
{
    return c->eight_bit ? 8 : 4;
}

// ---- PT6314 and uPD16314: never busy, with brightness in Function Set ----

static void pt6314_function_set(struct vfdm *m, unsigned bits)
{
    struct hd44780 *c = m->state;
    vfdmi_show(m, &c->two_lines, (bits & BIT_N) != 0);
    vfdmi_show(m, &c->dimming, bits & BITS_BR);
    vfdmi_command(m, "function set: %u-bit, %u-line, brightness %u%%", bus_width(c),
                  c->two_lines + 1U, 100 - 25U * c->dimming);
}

const struct hd44780_controller vfdmi_pt6314 = {
    .common =
        {
            .state_size = sizeof(struct hd44780),
            .buses = {[VFDM_M68_8] = &vfdmi_m68_bus,
                      [VFDM_M68_4] = &vfdmi_m68_bus,
                      [VFDM_I80_8] = &vfdmi_i80_bus,
                      [VFDM_I80_4] = &vfdmi_i80_bus,
                      [VFDM_SERIAL] = &vfdmi_pt6314_serial_bus},
            .reset = vfdmi_hd44780_reset,
            .initialise = vfdmi_hd44780_initialise,
            .draw = vfdmi_hd44780_draw,
            .reset_low = TIMING_RULE("tRSTL", "rst_n low", 500 * VFDM_NS, VFDM_RST_N, VFDM_RST_N),
            .reset_wait = TIMING_RULE("tERSTD", "rst_n rise to an access", 100 * VFDM_US,
                                      VFDM_RST_N, ACCESS_PINS),
        },
    .function_set = pt6314_function_set,
    .display_shift_moves_counter = true,
};

// ---- HD44780U: every time follows its oscillator ----

// The datasheet's times are for the typical rate.
static uint64_t at_rate(uint64_t typical, unsigned khz)
{
    return typical * TYPICAL_KHZ / khz;
}

// Rounded up to the nanosecond, so that reports give a wait that passes.
static uint64_t wait_at_rate(uint64_t typical_ps, unsigned khz)
{
    return (at_rate(typical_ps, khz) + VFDM_NS - 1) / VFDM_NS * VFDM_NS;
}

static void hd44780u_function_set(struct vfdm *m, unsigned bits)
{
    struct hd44780 *c = m->state;
    vfdmi_show(m, &c->two_lines, (bits & BIT_N) != 0);
    vfdmi_command(m, "function set: %u-bit, %u-line", bus_width(c), c->two_lines + 1U, 0);
}

static struct execution hd44780u_execution(const struct vfdm *m, enum operation operation)
{
    unsigned khz = m->options.oscillator_khz;
    bool slow = operation == CLEARING || operation == GOING_HOME;
    uint64_t typical = (slow ? 1520 : 37) * VFDM_US, cycle = VFDM_MS / khz;
    return (struct execution){
        .busy = TIMING_RULE("busy",
                            slow ? "Clear or Home to the next strobe, which is lost if early"
                                 : "a byte to the next strobe, which is lost if early",
                            wait_at_rate(typical, khz), VFDM_E, VFDM_E),
        .slow_corner = {.name = "slow-corner",
                        .detail = slow ? "a blind wait after Clear or Home, for an LCD at 190 kHz"
                                       : "a blind wait after a byte, for an LCD at 190 kHz",
                        .limit_ps = wait_at_rate(typical, SLOWEST_KHZ),
                        .warning = true,
                        .from_pins = VFDM_E,
                        .to_pins = VFDM_E},
        .counter_lag_ps = operation == RAM_ACCESS ? cycle + cycle / 2 : 0,
    };
}

static unsigned hd44780u_blink_ms(const struct vfdm *m)
{
    return (unsigned)at_rate(379, m->options.oscillator_khz);
}

const struct hd44780_controller vfdmi_hd44780u = {
    .common =
        {
            .state_size = sizeof(struct hd44780),
            .buses = {[VFDM_M68_8] = &vfdmi_m68_bus, [VFDM_M68_4] = &vfdmi_m68_bus},
            .reset = vfdmi_hd44780_reset,
            .initialise = vfdmi_hd44780_initialise,
            .draw = vfdmi_hd44780_draw,
            .timers = {vfdmi_busy_ends},
            .floats_low = VFDM_E,
        },
    .function_set = hd44780u_function_set,
    .execution = hd44780u_execution,
    .blink_ms = hd44780u_blink_ms,
    .resets_to_one_line = true,
};

// ---- Noritake CU-U: busy only to clear, with brightness in the byte after Function Set ----

static void cu_u_function_set(struct vfdm *m, unsigned bits)
{
    struct hd44780 *c = m->state;
    (void)bits;
    c->awaits_brightness = true;
    vfdmi_command(m, "function set: %u-bit", bus_width(c), 0, 0);
}

static struct execution cu_u_execution(const struct vfdm *m, enum operation operation)
{
    struct execution clear = {
        .busy = TIMING_RULE("busy", "Clear to the next strobe, which is lost if early",
                            m->options.busy_clear_ps, VFDM_E, VFDM_E)};
    return operation == CLEARING ? clear : (struct execution){0};
}

const struct hd44780_controller vfdmi_cu_u = {
    .common =
        {
            .state_size = sizeof(struct hd44780),
            .buses = {[VFDM_M68_8] = &vfdmi_m68_bus, [VFDM_M68_4] = &vfdmi_m68_bus},
            .reset = vfdmi_hd44780_reset,
            .initialise = vfdmi_hd44780_initialise,
            .draw = vfdmi_hd44780_draw,
            .timers = {vfdmi_busy_ends},
            .floats_low = VFDM_E,
        },
    .function_set = cu_u_function_set,
    .execution = cu_u_execution,
};
