// A model's clock and pins: runs timers in order, and passes each change of level to the bus.
#include "model.h"

// Leaves room to add any delay to the time, and keeps differences within int64_t.
#define LATEST_PS ((uint64_t)INT64_MAX)

#define HOST_RESET_PS (10 * VFDM_US)

static bool same_levels(struct vfdm_levels a, struct vfdm_levels b)
{
    return a.value == b.value && a.driven == b.driven && a.unknown == b.unknown;
}

static void observe(struct vfdm *m, bool first)
{
    struct vfdm_levels pins = m->seen;
    uint32_t own = m->output.driven & ~(m->options.resolved_bus ? pins.driven : 0);
    uint32_t stuck = m->options.wiring.stuck_high | m->options.wiring.stuck_low;

    own &= ~stuck;
    pins.unknown |= own & (m->output.unknown | pins.driven);
    pins.driven |= own;
    pins.value = ((pins.value & ~own) | (m->output.value & own)) & pins.driven;
    if (first || !same_levels(pins, m->observed)) {
        m->observed = pins;
        m->options.on_pins(m->options.context, m->now, pins);
    }
}

static void pass_to_bus(struct vfdm *m, struct vfdm_levels before)
{
    uint32_t edges = m->seen.value ^ before.value;
    uint32_t changed = edges | ((m->seen.unknown ^ before.unknown) & ~m->bus->strobes);
    if (edges & VFDM_RST_N)
        vfdmi_reset_pin_changed(m);
    if (changed & ~(uint32_t)VFDM_RST_N)
        m->bus->change(m, changed, before);
}

// Follows anything that may have moved a pin.
static void settle(struct vfdm *m)
{
    struct vfdm_levels before = m->seen;
    bool first = !m->started;

    m->seen = vfdmi_through_cable(m);
    m->started = true;
    if (!m->options.wiring.module_absent) {
        if (first)
            m->bus->start(m);
        else
            pass_to_bus(m, before);
    }
    if (m->output.driven || m->contending)
        vfdmi_check_contention(m);
    if (m->cable.extra_due)
        vfdmi_start_glitch(m);
    if (m->options.on_pins)
        observe(m, first);
    if (m->options.on_glass && m->glass_changes_told != m->glass_changes) {
        m->glass_changes_told = m->glass_changes;
        m->options.on_glass(m->options.context, m->now);
    }
}

static void run_next_timer(struct vfdm *m)
{
    static void (*const handlers[TIMER_CONTROLLER])(struct vfdm *) = {
        [TIMER_FAULT] = vfdmi_faults_due,      [TIMER_NOISE_ON] = vfdmi_noise_on,
        [TIMER_NOISE_OFF] = vfdmi_noise_off,   [TIMER_READ_VALID] = vfdmi_read_valid,
        [TIMER_READ_STALE] = vfdmi_read_stale, [TIMER_READ_RELEASE] = vfdmi_read_release,
    };
    unsigned timer = 0;
    while (timer + 1 < TIMER_COUNT && m->timers[timer] != m->next_event)
        timer++;
    m->now = m->next_event;
    vfdmi_set_timer(m, timer, VFDM_NEVER);
    if (timer < TIMER_CONTROLLER)
        handlers[timer](m);
    else
        m->spec->controller->timers[timer - TIMER_CONTROLLER](m);
    if (m->started)
        settle(m);
}

void vfdm_advance(struct vfdm *model, uint64_t time_ps)
{
    if (time_ps > LATEST_PS)
        time_ps = LATEST_PS;
    if (time_ps < model->now)
        time_ps = model->now;
    while (model->next_event <= time_ps)
        run_next_timer(model);
    model->now = time_ps;
}

void vfdm_input(struct vfdm *model, uint64_t time_ps, struct vfdm_levels host)
{
    vfdm_advance(model, time_ps);
    host.driven &= model->inputs;
    host.unknown &= host.driven;
    host.value &= host.driven & ~host.unknown;
    if (model->started && same_levels(host, model->host))
        return;
    model->host = host;
    vfdmi_watch_host(model);
    settle(model);
}

void vfdm_input_resolved(struct vfdm *model, uint64_t time_ps, struct vfdm_levels wires,
                         uint32_t host_drives)
{
    vfdm_advance(model, time_ps);
    model->host_drives = host_drives & model->data_pins;
    vfdm_input(model, time_ps, wires);
    vfdmi_check_contention(model);
}

void vfdm_note_host_reset(struct vfdm *model, uint64_t time_ps)
{
    vfdm_advance(model, time_ps);
    vfdmi_mark_fault_until(model, model->now + HOST_RESET_PS);
}

void vfdm_finish(struct vfdm *model, uint64_t time_ps)
{
    vfdm_advance(model, time_ps);
    vfdmi_drop_transfer(model);
}

uint64_t vfdm_next_event(const struct vfdm *model)
{
    return model->next_event;
}

struct vfdm_levels vfdm_output(const struct vfdm *model)
{
    return model->output;
}

uint64_t vfdm_writes(const struct vfdm *model)
{
    return model->writes;
}
