#include "shifter.h"

#include <stdlib.h>

#include "units.h"

enum { CONTROLS = VFDM_RS | VFDM_RW | VFDM_E | VFDM_RST_N | VFDM_TEST_N, BABBLE_CHANGES = 4000 };
enum { BUFFER_CHANNELS = 0xF0 | VFDM_SIO | VFDM_RS | VFDM_RW | VFDM_E };

// After the FPGA's clock edge. A data line is unknown from EARLIEST_NS until it is valid or free.
enum { EARLIEST_NS = 1, FREE_NS = 30, WAY_BACK_NS = 10 };
static const struct {
    unsigned control_ns, valid_ns;
} delays[] = {[CIRCUIT_FULL] = {6, 15}, [CIRCUIT_BUFFER] = {10, 25}, [CIRCUIT_WIRES] = {2, 5}};

static bool outward(const struct shifter *shifter, uint32_t header)
{
    return shifter->circuit != CIRCUIT_FULL || (header & (HEADER_OE_N | HEADER_DIR)) == HEADER_DIR;
}

static bool inward(const struct shifter *shifter, uint32_t header)
{
    return shifter->circuit == CIRCUIT_FULL && (header & (HEADER_OE_N | HEADER_DIR)) == 0;
}

static struct vfdm_levels at_connector(const struct shifter *shifter, uint32_t value,
                                       bool data_driven, uint32_t unknown)
{
    uint32_t driven = shifter->wired & (data_driven ? CONTROLS | VFDM_DATA : CONTROLS);
    value = (value | shifter->tied_high) & ~shifter->tied_low & ~unknown;
    return (struct vfdm_levels){value & driven, driven, unknown & driven};
}

static void reach_modules(struct shifter *shifter, uint64_t time_ps, uint32_t value,
                          bool data_driven, uint32_t unknown)
{
    for (unsigned i = 0; i < SHIFTER_MODULES; i++)
        vfdm_input(shifter->models[i], time_ps, at_connector(shifter, value, data_driven, unknown));
    shifter->next_sense_ps = 0;
}

const char *shifter_init(struct shifter *shifter, enum circuit circuit,
                         const struct vfdm_options *options, bool write_only, bool no_busy)
{
    bool m68 = options->iface == VFDM_M68_8 || options->iface == VFDM_M68_4;
    bool i80 = options->iface == VFDM_I80_8 || options->iface == VFDM_I80_4;
    bool one_way = write_only || circuit != CIRCUIT_FULL;
    *shifter = (struct shifter){
        .circuit = circuit,
        .random = {(unsigned short)options->seed, 0x5646, 0x4431},
        .pulled_up = (VFDM_DATA | CONTROLS | HEADER_DIR | HEADER_OE_N) & ~(m68 ? VFDM_E : 0),
        .tied_low = one_way && m68 ? VFDM_RW : 0,
        .tied_high = one_way && i80 ? VFDM_RD_N : 0,
    };
    struct vfdm_pin pins[VFDM_MAX_PINS];
    for (size_t i = vfdm_pins(options->module, options->iface, pins); i-- > 0;) {
        if (circuit != CIRCUIT_BUFFER || (pins[i].mask & BUFFER_CHANNELS))
            shifter->wired |= pins[i].mask;
        else if (!pins[i].optional)
            return "the buffer has too few channels for this interface";
    }
    shifter->has_busy = (shifter->wired & VFDM_BUSY) && !no_busy;
    shifter->header = shifter->pulled_up;

    for (unsigned i = 0; i < SHIFTER_MODULES; i++) {
        const char *error;
        shifter->models[i] = vfdm_create(options, &error);
        if (!shifter->models[i])
            return error;
    }
    reach_modules(shifter, 0, shifter->header, outward(shifter, shifter->header), 0);
    return NULL;
}

// Wholly random levels would keep a module in reset and seldom make a serial frame, so the select
// line changes less often, and the reset and test pins are seldom low.
static uint32_t babble_on(uint32_t value, unsigned short random[3])
{
    const uint32_t resets = VFDM_RST_N | VFDM_TEST_N;
    uint32_t may_change = VFDM_DATA | VFDM_E | VFDM_RW | (nrand48(random) % 32 ? 0 : VFDM_RS);
    value ^= (uint32_t)nrand48(random) & may_change;
    return nrand48(random) % BABBLE_CHANGES ? value | resets : value & ~resets;
}

uint64_t shifter_babble(struct shifter *shifter)
{
    uint64_t time_ps = 200 * VFDM_MS; // the modules are awake by now
    uint32_t values[SHIFTER_MODULES] = {0};
    for (unsigned change = 0; change < BABBLE_CHANGES; change++) {
        for (unsigned i = 0; i < SHIFTER_MODULES; i++) {
            values[i] = babble_on(values[i], shifter->random);
            vfdm_input(shifter->models[i], time_ps, at_connector(shifter, values[i], true, 0));
        }
        time_ps += 10 * VFDM_NS << nrand48(shifter->random) % 15;
    }
    // Some are held in reset, or in their self-test, to the last.
    for (unsigned i = 1; i < SHIFTER_MODULES; i += 4)
        vfdm_input(shifter->models[i], time_ps, at_connector(shifter, 0, true, 0));
    reach_modules(shifter, time_ps + VFDM_MS, shifter->header, outward(shifter, shifter->header),
                  0);
    return time_ps + VFDM_MS;
}

static const char *broken_rule(const struct shifter *shifter, uint32_t header, uint32_t driven)
{
    uint32_t before = shifter->header;
    if ((driven & VFDM_DATA) && (inward(shifter, header) || inward(shifter, before)))
        return "the FPGA and the shifter both drive the FPGA's data pins";
    if (shifter->circuit == CIRCUIT_FULL && ((header ^ before) & HEADER_DIR) &&
        !(header & before & HEADER_OE_N))
        return "the shifter turns round while it is enabled";
    if (shifter->circuit != CIRCUIT_WIRES &&
        ((header ^ before) & driven & ~shifter->driven & ~VFDM_DATA))
        return "a control line leaves its resting level as the FPGA takes it over";
    return NULL;
}

void shifter_drive(struct shifter *shifter, uint64_t edge_ps, const struct fpga_outputs *outputs)
{
    uint32_t driven = outputs->header_driven, before = shifter->header;
    uint32_t noise = shifter->circuit == CIRCUIT_WIRES ? nrand48(shifter->random) & CONTROLS : 0;
    uint32_t header = outputs->header | ((shifter->pulled_up ^ noise) & ~driven);
    if (header == before && driven == shifter->driven)
        return;
    if (!shifter->fault)
        shifter->fault = broken_rule(shifter, header, driven);
    shifter->header = header;
    shifter->driven = driven;

    bool was = outward(shifter, before), is = outward(shifter, header);
    unsigned control_ns = delays[shifter->circuit].control_ns;
    unsigned settled_ns = is ? delays[shifter->circuit].valid_ns : FREE_NS;
    uint32_t floating = ~driven & VFDM_DATA; // the resistors are too slow to count
    uint32_t changing = was == is ? ((header ^ before) & VFDM_DATA) | floating : VFDM_DATA;
    reach_modules(shifter, edge_ps + EARLIEST_NS * VFDM_NS, before, was || is, changing);
    reach_modules(shifter, edge_ps + control_ns * VFDM_NS, header, was || is, changing);
    reach_modules(shifter, edge_ps + settled_ns * VFDM_NS, header, is, floating);
}

static void sense_modules(struct shifter *shifter, uint64_t time_ps)
{
    shifter->next_sense_ps = VFDM_NEVER;
    shifter->sensed = 0;
    for (unsigned i = 0; i < SHIFTER_MODULES; i++) {
        struct vfdm *model = shifter->models[i];
        vfdm_advance(model, time_ps);
        shifter->sensed |= vfdm_sense(model) & (i == 0 ? VFDM_DATA | VFDM_BUSY : VFDM_BUSY);
        shifter->next_sense_ps = earlier(shifter->next_sense_ps, vfdm_next_event(model));
    }
}

void shifter_sense(struct shifter *shifter, uint64_t edge_ps, struct fpga_inputs *inputs)
{
    uint64_t time_ps = edge_ps - WAY_BACK_NS * VFDM_NS;
    if (shifter->next_sense_ps <= time_ps)
        sense_modules(shifter, time_ps);
    // Only the full circuit has a resistor on an unwired BUSY.
    inputs->busy =
        shifter->has_busy ? shifter->sensed & VFDM_BUSY : shifter->circuit != CIRCUIT_FULL;
    inputs->data_driven = inward(shifter, shifter->header);
    inputs->data = (uint8_t)(shifter->sensed | ~shifter->wired);
}
