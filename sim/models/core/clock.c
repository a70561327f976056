// Timers, bit times and random numbers, which every other part uses.
#include "model.h"

uint64_t vfdmi_half_bits(const struct vfdm *m, unsigned count)
{
    return count * (500 * VFDM_MS) / m->options.baud;
}

uint32_t vfdmi_random(struct vfdm *m)
{
    m->random = m->random * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)(m->random >> 40);
}

void vfdmi_set_timer(struct vfdm *m, unsigned timer, uint64_t time)
{
    uint64_t old = m->timers[timer];
    m->timers[timer] = time;
    if (time <= m->next_event) {
        m->next_event = time;
    } else if (old == m->next_event) {
        m->next_event = time;
        for (unsigned i = 0; i < TIMER_COUNT; i++)
            if (m->timers[i] < m->next_event)
                m->next_event = m->timers[i];
    }
}
