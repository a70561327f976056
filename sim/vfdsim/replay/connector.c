#include "connector.h"

static void connect_pin(struct connector *connector, const struct pin_link *link)
{
    uint32_t mask = link->pin.mask;
    unsigned wire = (unsigned)__builtin_ctz(mask);
    if (link->origin == PIN_FROM_SIGNAL) {
        connector->wires[wire] = link->wire;
        connector->watched |= mask;
    }
    if (link->input.signal) {
        connector->wires[FIRST_INPUT_WIRE + wire] = link->input;
        connector->inputs |= mask;
    }
    connector->tied |= link->origin == PIN_LOW || link->origin == PIN_HIGH ? mask : 0;
    connector->tied_high |= link->origin == PIN_HIGH ? mask : 0;
    connector->absent |= link->origin == PIN_ABSENT ? mask : 0;
}

void connector_open(struct connector *connector, const struct pin_map *map)
{
    *connector = (struct connector){.drives_when_low = map->drives_when_low};
    for (const struct pin_link *link = map->links; link < map->links + map->count; link++)
        connect_pin(connector, link);
    if (map->drive.signal) {
        connector->wires[DRIVE_WIRE] = map->drive;
        connector->switched = connector->watched & VFDM_DATA;
    }
    bool m68 = map->iface == VFDM_M68_8 || map->iface == VFDM_M68_4;
    bool i80 = map->iface == VFDM_I80_8 || map->iface == VFDM_I80_4;
    uint32_t controls = VFDM_E | VFDM_RW | VFDM_RST_N | VFDM_TEST_N | (m68 || i80 ? 0 : VFDM_RS) |
                        (map->iface == VFDM_UART ? VFDM_RXD : 0);
    connector->controls = connector->undefined = controls & connector->watched;
    connector->idle_high = connector->controls & ~(uint32_t)(m68 ? VFDM_E | VFDM_RW : 0);
}

static uint32_t input_half(const struct connector *connector, uint32_t wires)
{
    return (wires & ~connector->switched) | (wires >> FIRST_INPUT_WIRE & connector->inputs);
}

// A line that the host lets go reads as its input half, or else floats.
static struct vcd_step join_halves(const struct connector *connector, struct vcd_step step)
{
    if ((step.unknown | step.floating) >> DRIVE_WIRE & 1) {
        step.unknown |= connector->switched;
        step.floating &= ~connector->switched;
    } else if ((step.high >> DRIVE_WIRE & 1) == connector->drives_when_low) {
        step.high = input_half(connector, step.high);
        step.unknown = input_half(connector, step.unknown);
        step.floating =
            input_half(connector, step.floating) | (connector->switched & ~connector->inputs);
    }
    return step;
}

// Simulators start signals at x or z. Until a control has had a level it counts as idle, so that
// its first 0 or 1 is not taken for the end of a pulse.
static struct vfdm_levels levels_of(struct connector *connector, struct vcd_step step)
{
    if (connector->switched)
        step = join_halves(connector, step);
    connector->undefined &= step.floating | step.unknown;
    uint32_t idle = connector->undefined;
    return (struct vfdm_levels){
        .value = (step.high & ~step.unknown & connector->watched) | connector->tied_high |
                 (idle & connector->idle_high),
        .driven = (connector->watched & ~step.floating) | connector->tied | idle,
        .unknown = step.unknown & connector->watched & ~idle,
    };
}

// Levels that follow x or z are edges, from which set-up times count. But a reset that makes a
// strobe active, as it gives every pin its first level, is where the capture begins.
size_t connector_step(struct connector *connector, struct vcd_step step, struct instant instants[2])
{
    const struct vfdm_levels levels = levels_of(connector, step);
    size_t count = 0;
    if (!connector->started) {
        uint32_t defined = levels.driven & ~levels.unknown & ~connector->undefined;
        if (!(defined & connector->watched)) {
            connector->has_blank = true;
            connector->blank = (struct instant){step.time_ps, levels};
            return 0;
        }
        uint32_t direction = connector->idle_high & VFDM_RW ? 0 : VFDM_RW;
        uint32_t active = (levels.value ^ connector->idle_high) & connector->controls & ~direction;
        if (connector->has_blank && !active)
            instants[count++] = connector->blank;
        connector->started = true;
    }
    instants[count++] = (struct instant){step.time_ps, levels};
    return count;
}
