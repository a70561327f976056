// Levels through the cable, in both directions: pull-ups, absent pins, defects and noise.
#include "model.h"

static uint32_t swap_lines(uint32_t bits, uint32_t pair)
{
    uint32_t set = bits & pair;
    return set && set != pair ? bits ^ pair : bits;
}

static void force(struct vfdm_levels *levels, uint32_t low, uint32_t high)
{
    levels->value = (levels->value & ~low) | high;
    levels->driven |= low | high;
    levels->unknown &= ~(low | high);
}

struct vfdm_levels vfdmi_through_cable(struct vfdm *m)
{
    const struct vfdm_wiring *wiring = &m->options.wiring;
    const struct noise *noise = &m->cable.noise;
    struct vfdm_levels levels = m->host;

    if (wiring->swapped) {
        levels.value = swap_lines(levels.value, wiring->swapped);
        levels.driven = swap_lines(levels.driven, wiring->swapped);
        levels.unknown = swap_lines(levels.unknown, wiring->swapped);
    }
    levels.value |= (m->seen.value & levels.unknown) | vfdmi_pulled_up(m, levels);
    if (noise->on) {
        vfdmi_mark_fault(m);
        force(&levels, noise->invert & levels.value, noise->invert & ~levels.value);
        force(&levels, noise->force_low, noise->force_high);
    }
    force(&levels, wiring->stuck_low | (m->options.absent_pins & VFDM_RW), wiring->stuck_high);
    return levels;
}

uint32_t vfdm_sense(const struct vfdm *model)
{
    const struct vfdm_wiring *wiring = &model->options.wiring;
    uint32_t driven = swap_lines(model->output.driven, wiring->swapped);
    uint32_t value = swap_lines(model->output.value, wiring->swapped);

    driven &= ~model->options.absent_pins;
    value = (value & driven) | ((model->host.value | ~model->host.driven) & ~driven);
    return ((value & ~wiring->stuck_low) | wiring->stuck_high) & (VFDM_DATA | VFDM_BUSY);
}
