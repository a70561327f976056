// Injected faults. An armed fault falls due at its time or strobe, then waits until it can matter.
#include <stdlib.h>

#include "model.h"

// No multiple of a common clock period, so that a glitch's edges seldom cancel the host's.
#define GLITCH_DELAY_PS (1 * VFDM_NS)
#define GLITCH_PS       (13 * VFDM_NS)
#define BUSY_STUCK_PS   (200 * VFDM_MS)

const char *vfdm_fault_name(enum vfdm_fault fault)
{
    static const char *const names[] = {"extra-strobe", "lost-strobe", "bit-flip", "module-reset",
                                        "busy-stuck"};
    return (size_t)fault < sizeof names / sizeof *names ? names[fault] : NULL;
}

static void strike(struct vfdm *m, enum vfdm_fault kind)
{
    switch (kind) {
    case VFDM_EXTRA_STROBE:
        m->cable.extra_due++;
        break;
    case VFDM_LOST_STROBE:
        m->cable.lost_due++;
        break;
    case VFDM_BIT_FLIP:
        m->cable.flips_due++;
        break;
    case VFDM_MODULE_RESET:
        vfdmi_mark_fault(m);
        vfdmi_power_dip(m);
        break;
    case VFDM_BUSY_STUCK:
        vfdmi_mark_fault(m);
        m->spec->controller->stick_busy(m, m->now + BUSY_STUCK_PS);
        break;
    }
}

static void strike_armed(struct vfdm *m, bool by_strobe, uint64_t reached)
{
    struct cable *cable = &m->cable;
    uint64_t next_time = VFDM_NEVER;
    size_t kept = 0;
    for (size_t i = 0; i < cable->armed_count; i++) {
        struct armed_fault fault = cable->armed[i];
        if (fault.by_strobe == by_strobe && fault.when <= reached) {
            strike(m, fault.kind);
            continue;
        }
        if (!fault.by_strobe && fault.when < next_time)
            next_time = fault.when;
        cable->armed[kept++] = fault;
    }
    cable->armed_count = kept;
    vfdmi_set_timer(m, TIMER_FAULT, next_time);
}

void vfdmi_faults_due(struct vfdm *m)
{
    strike_armed(m, false, m->now);
}

static bool arm(struct vfdm *m, struct armed_fault fault)
{
    struct cable *cable = &m->cable;
    if (!vfdm_fault_name(fault.kind) ||
        (fault.kind == VFDM_BUSY_STUCK && !m->spec->controller->stick_busy))
        return false;
    struct armed_fault *armed = realloc(cable->armed, (cable->armed_count + 1) * sizeof *armed);
    if (!armed)
        return false;
    cable->armed = armed;
    armed[cable->armed_count++] = fault;
    if (!fault.by_strobe && fault.when < m->timers[TIMER_FAULT])
        vfdmi_set_timer(m, TIMER_FAULT, fault.when < m->now ? m->now : fault.when);
    return true;
}

bool vfdm_inject_at_time(struct vfdm *model, enum vfdm_fault fault, uint64_t time_ps)
{
    return arm(model, (struct armed_fault){fault, false, time_ps});
}

bool vfdm_inject_at_strobe(struct vfdm *model, enum vfdm_fault fault, uint64_t strobe)
{
    return arm(model, (struct armed_fault){fault, true, strobe});
}

uint64_t vfdm_strobes(const struct vfdm *model)
{
    return model->cable.strobes;
}

size_t vfdm_faults_pending(const struct vfdm *model)
{
    const struct cable *cable = &model->cable;
    return cable->armed_count + cable->extra_due + cable->lost_due + cable->flips_due +
           (cable->noise.claimed && !cable->noise.on);
}

void vfdmi_noise_on(struct vfdm *m)
{
    m->cable.noise.on = true;
}

void vfdmi_noise_off(struct vfdm *m)
{
    m->cable.noise = (struct noise){0};
    vfdmi_mark_fault(m);
}

static void schedule_noise(struct vfdm *m, struct noise noise, uint64_t delay, uint64_t length)
{
    noise.claimed = true;
    noise.on = delay == 0;
    m->cable.noise = noise;
    if (delay)
        vfdmi_set_timer(m, TIMER_NOISE_ON, m->now + delay);
    if (!noise.ends_with)
        vfdmi_set_timer(m, TIMER_NOISE_OFF, m->now + delay + length);
}

void vfdmi_start_glitch(struct vfdm *m)
{
    const struct bus *bus = m->bus;
    if (m->cable.noise.claimed || ((m->cable.host_level ^ bus->idle_high) & bus->strobes) ||
        (bus->listening && !bus->listening(m)))
        return;

    struct noise noise = {.invert = bus->strobes & VFDM_WR_N ? VFDM_WR_N : bus->strobes,
                          .force_low = bus->select}; // or the module would ignore it
    uint64_t length = bus->self_clocked ? vfdmi_half_bits(m, 2) : GLITCH_PS;
    m->cable.extra_due--;
    schedule_noise(m, noise, GLITCH_DELAY_PS, length);
}

static void lose_strobe(struct vfdm *m, uint32_t pin)
{
    uint32_t idle = m->bus->idle_high;
    struct noise noise = {.force_low = pin & ~idle, .force_high = pin & idle};
    m->cable.lost_due--;
    if (m->bus->self_clocked) {
        schedule_noise(m, noise, 0, vfdmi_half_bits(m, 2));
    } else {
        noise.ends_with = pin;
        schedule_noise(m, noise, 0, 0);
    }
}

static bool strobe_writes(const struct vfdm *m)
{
    switch (m->options.iface) {
    case VFDM_SERIAL:
        return (m->host.driven & VFDM_SIO) && !(m->cable.host_level & VFDM_STB);
    case VFDM_UART:
        return true;
    default: // rw and wr_n share a pin, and a level
        return !(m->cable.host_level & ~m->options.absent_pins & VFDM_RW);
    }
}

static void flip_bit(struct vfdm *m, uint32_t pin)
{
    m->cable.flips_due--;
    if (m->bus->self_clocked) {
        uint64_t delay = vfdmi_half_bits(m, 2 + 2 * (vfdmi_random(m) % 8));
        schedule_noise(m, (struct noise){.invert = VFDM_RXD}, delay, vfdmi_half_bits(m, 2));
        return;
    }
    uint32_t line;
    do
        line = 1U << vfdmi_random(m) % 8;
    while (!(line & m->data_pins));
    schedule_noise(m, (struct noise){.invert = line, .ends_with = pin}, 0, 0);
}

static void strobe_begins(struct vfdm *m, uint32_t pin)
{
    struct cable *cable = &m->cable;
    if (m->bus->self_clocked && cable->strobes &&
        m->now - cable->strobe_began < vfdmi_half_bits(m, UART_STOP_HALF_BITS))
        return; // a data bit
    cable->strobes++;
    cable->strobe_began = m->now;
    if (cable->armed_count)
        strike_armed(m, true, cable->strobes);
    if (cable->noise.claimed)
        return;
    if (cable->lost_due)
        lose_strobe(m, pin);
    else if (cable->flips_due && strobe_writes(m))
        flip_bit(m, pin);
}

void vfdmi_watch_host(struct vfdm *m)
{
    struct cable *cable = &m->cable;
    uint32_t level =
        m->host.value | vfdmi_pulled_up(m, m->host) | (cable->host_level & m->host.unknown);
    uint32_t edges = m->started ? (level ^ cable->host_level) & m->bus->strobes : 0;
    uint32_t active = level ^ m->bus->idle_high;
    cable->host_level = level;

    if (edges & ~active & cable->noise.ends_with) {
        cable->noise.ends_with = 0;
        // A flipped bit outlasts the edge that latches it.
        if (cable->noise.invert)
            vfdmi_set_timer(m, TIMER_NOISE_OFF, m->now + GLITCH_PS);
        else
            vfdmi_noise_off(m);
    }
    if (edges & active)
        strobe_begins(m, edges & active);
}
