// The module's drive of the data lines: garbage, then data for as long as promised, then garbage.
#include "model.h"

static const struct rule contention = {.name = "contention",
                                       .detail = "host and module drive a data line at once"};

static void put(struct vfdm *m, uint32_t data, bool valid)
{
    uint32_t pins = m->output.driven;
    m->output.value = data & pins;
    m->output.unknown = valid ? 0 : pins;
}

void vfdmi_read_valid(struct vfdm *m)
{
    put(m, m->read_data, true);
}

void vfdmi_read_stale(struct vfdm *m)
{
    // Never the right answer, so that a host that samples out of the window cannot be lucky.
    uint32_t garbage = vfdmi_random(m);
    put(m, (garbage ^ m->read_data) & m->output.driven ? garbage : ~garbage, false);
}

void vfdmi_read_release(struct vfdm *m)
{
    if (!(m->output.driven & VFDM_DATA))
        return;
    m->output = (struct vfdm_levels){0};
    vfdmi_set_timer(m, TIMER_READ_VALID, VFDM_NEVER);
    vfdmi_set_timer(m, TIMER_READ_STALE, VFDM_NEVER);
    vfdmi_set_timer(m, TIMER_READ_RELEASE, VFDM_NEVER);
}

void vfdmi_drive_read(struct vfdm *m, uint32_t pins, uint8_t data, uint64_t delay)
{
    vfdmi_read_release(m);
    m->read_began = m->now;
    m->read_data = data;
    m->output.driven = pins & m->data_pins;
    vfdmi_read_stale(m);
    vfdmi_set_timer(m, TIMER_READ_VALID, m->now + delay);
}

uint8_t vfdmi_read_difference(const struct vfdm *m, struct vfdm_levels wire)
{
    uint32_t compared = m->options.resolved_bus ? m->output.driven & ~wire.unknown : 0;
    return (uint8_t)((wire.value ^ m->read_data) & compared);
}

// A `release_delay` of VFDM_NEVER leaves the line driven.
void vfdmi_end_read(struct vfdm *m, uint64_t hold, uint64_t release_delay)
{
    uint64_t stale_after = hold + 1; // so that a sample at the limit passes
    vfdmi_set_timer(m, TIMER_READ_VALID, VFDM_NEVER);
    vfdmi_set_timer(m, TIMER_READ_STALE, m->now + stale_after);
    if (release_delay != VFDM_NEVER)
        vfdmi_set_timer(m, TIMER_READ_RELEASE,
                        m->now + (release_delay < stale_after ? stale_after : release_delay));
}

void vfdmi_check_contention(struct vfdm *m)
{
    uint32_t host = m->options.resolved_bus ? m->host_drives : m->host.driven;
    bool contending = host & m->output.driven;
    if (contending && !m->contending)
        vfdmi_report(m, &contention,
                     vfdmi_fault_since(m, m->read_began) ||
                         vfdmi_fault_since(m, m->findings.frame_began));
    m->contending = contending;
}
