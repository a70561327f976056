// Turns a datasheet's nanoseconds into the lengths of the peripheral's phases.
#include "vfd_bus.h"

#define SHORTEST_PHASE    2
#define DEFAULT_MARGIN_NS 10
#define DEFAULT_BAUD      9600

// A tick of a wait entry, unless the wire has a byte wait, and a 256th of BUSY's time-out.
#define TICK_US 100
// The longest tick fits its register at 200 MHz, and the shortest a power-up wait in any FIFO.
#define SHORTEST_TICK_US 30
#define LONGEST_TICK_US  300
#define TICKS_IN_ENTRY   256

// A signal's way out through the shifter and back is allowed this many margins.
#define ROUND_TRIP_MARGINS 4
// A 74LVC8T245 can take about 30 ns to let go of a line.
#define DEAD_TIME_NS 50
// BUSY's synchroniser and the sequencer's look-ahead.
#define BUSY_LATENCY_CYCLES 5

// In the order of the registers.
enum {
    SETUP,
    PULSE,
    READ,
    HOLD,
    GAP,
    TAIL,
    REST,
    RELEASE,
    TURN,
    WAIT,
    BUSY,
    PHASES,
    NONE = PHASES
};
_Static_assert(VFD_REG_T_SETUP + 4 * BUSY == VFD_REG_T_BUSY, "phases match the registers");
_Static_assert(sizeof((struct vfd_bus){0}).phase_cycles == PHASES * sizeof(uint16_t),
               "all are kept");

// Each rule lengthens its phase until, with the phases around it, it spans a limit.
static const struct rule {
    uint8_t phase, limit, others[2], margins, extra_ns;
} rules[] = {
    {SETUP, VFD_SELECT_SETUP, {NONE, NONE}, 1, 0},
    {PULSE, VFD_ACTIVE, {NONE, NONE}, 1, 0},
    {PULSE, VFD_DATA_SETUP, {SETUP, NONE}, 1, 0},
    {READ, VFD_ACTIVE, {NONE, NONE}, 1, 0},
    {READ, VFD_DATA_SETUP, {SETUP, NONE}, 1, 0},
    {READ, VFD_ANSWER, {NONE, NONE}, ROUND_TRIP_MARGINS, 0},
    {HOLD, VFD_HOLD, {NONE, NONE}, 1, 0},
    {HOLD, VFD_INACTIVE, {SETUP, NONE}, 1, 0},
    // A cycle runs between like edges of one line, so skew cannot shorten it.
    {HOLD, VFD_CYCLE, {SETUP, PULSE}, 0, 0},
    {GAP, VFD_BYTE_GAP, {HOLD, SETUP}, 1, 0},
    {TAIL, VFD_SELECT_HOLD, {HOLD, NONE}, 1, 0},
    {REST, VFD_DESELECTED, {NONE, NONE}, 1, 0},
    {RELEASE, VFD_RELEASE, {NONE, NONE}, 1, DEAD_TIME_NS},
};

// Rounds up. Whole microseconds are taken apart, so that no product overflows.
static uint32_t cycles_in(uint32_t ns, uint32_t clock_khz)
{
    return (ns / 1000 * clock_khz + (ns % 1000 * clock_khz + 999) / 1000 + 999) / 1000;
}

static void span_limits(uint32_t t[PHASES + 1], const struct vfd_wire *wire,
                        int32_t asked_margin_ns, uint32_t clock_khz)
{
    uint32_t margin_ns = asked_margin_ns == 0               ? DEFAULT_MARGIN_NS
                         : asked_margin_ns == VFD_NO_MARGIN ? 0
                                                            : (uint32_t)asked_margin_ns;
    for (unsigned phase = 0; phase < PHASES; phase++)
        t[phase] = SHORTEST_PHASE;
    t[NONE] = 0;
    for (const struct rule *rule = rules; rule < rules + sizeof rules / sizeof *rules; rule++) {
        uint32_t ns = wire->ns[rule->limit] + rule->extra_ns + rule->margins * margin_ns;
        uint32_t cycles = cycles_in(ns, clock_khz);
        uint32_t around = t[rule->others[0]] + t[rule->others[1]];
        if (cycles > around + t[rule->phase])
            t[rule->phase] = cycles - around;
    }
    t[TURN] = t[RELEASE];
}

// A program's own wait stands in only for one that the wire has.
static uint32_t wait_us(uint32_t usual_us, uint32_t asked_us)
{
    return usual_us && asked_us ? asked_us : usual_us;
}

static uint32_t tick_of(const struct vfd_config *config, const struct vfd_wire *wire)
{
    return wire->byte_wait_us ? wait_us(wire->byte_wait_us, config->byte_wait_us) : TICK_US;
}

bool vfd_bus_can_wait(const struct vfd_config *config, const struct vfd_wire *wire)
{
    uint32_t tick_us = tick_of(config, wire);
    return tick_us >= SHORTEST_TICK_US && tick_us <= LONGEST_TICK_US &&
           wait_us(wire->clear_wait_us, config->clear_wait_us) <= TICKS_IN_ENTRY * tick_us;
}

void vfd_bus_plan(struct vfd_bus *bus, const struct vfd_config *config, const struct vfd_wire *wire,
                  bool four_bit)
{
    uint32_t tick_us = tick_of(config, wire);
    uint32_t clock_khz = (config->clock_hz + 999) / 1000, t[PHASES + 1];
    bool use_busy = wire->has_busy && !config->no_busy;
    span_limits(t, wire, config->margin_ns, clock_khz);
    t[WAIT] = cycles_in(tick_us * 1000, clock_khz);
    t[BUSY] = cycles_in(TICK_US * 1000, clock_khz);
    // BUSY's length is not published. Similar modules take 45 us a byte, so a tick is ample.
    if (wire->has_busy)
        t[REST] = use_busy ? t[READ] + BUSY_LATENCY_CYCLES : t[WAIT];
    if (wire->has_baud) {
        uint32_t baud = config->baud ? config->baud : DEFAULT_BAUD;
        uint32_t bit = (config->clock_hz + baud / 2) / baud;
        t[SETUP] = t[PULSE] = bit / 3;
        t[HOLD] = bit - 2 * t[SETUP];
    }

    for (unsigned phase = 0; phase < PHASES; phase++)
        bus->phase_cycles[phase] = (uint16_t)(t[phase] - SHORTEST_PHASE);
    bus->config = (uint8_t)(wire->protocol | (four_bit ? VFD_CONFIG_FOUR_BIT : 0) |
                            (use_busy ? VFD_CONFIG_USE_BUSY : 0));

    uint32_t strobes = four_bit ? 2U * wire->strobes : wire->strobes;
    uint32_t byte_cycles = strobes * (t[SETUP] + t[PULSE] + t[HOLD]) + t[GAP] + t[TAIL] + t[REST] +
                           (wire->byte_wait_us ? t[WAIT] : 0);
    bus->tick_us = (uint16_t)tick_us;
    bus->clear_wait_us = wait_us(wire->clear_wait_us, config->clear_wait_us);
    if (wire->byte_wait_us)
        bus->clear_extra_bytes = (uint8_t)((bus->clear_wait_us - 1) / tick_us);
    bus->entry_us = (uint16_t)(byte_cycles * 1000 / clock_khz + 1);
    uint32_t glimpse_bytes = cycles_in(VFD_GLIMPSE_US * 1000, clock_khz) / byte_cycles;
    bus->glimpse_bytes = (uint8_t)(glimpse_bytes < UINT8_MAX ? glimpse_bytes : UINT8_MAX);
}
