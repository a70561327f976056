// The busy flag: how long an operation takes, and what a host that does not wait for it loses.
#include "hd44780.h"

void vfdmi_reset_busy(struct vfdm *m)
{
    struct hd44780 *c = m->state;
    const struct hd44780_controller *controller = vfdmi_hd44780_controller(m);
    c->busy.running = NULL;
    c->busy.flag = false;
    for (enum operation i = CLEARING; controller->execution && i <= RAM_ACCESS; i++)
        c->busy.executions[i] = controller->execution(m, i);
}

void vfdmi_start_busy(struct vfdm *m, enum operation operation, uint8_t old_address)
{
    struct hd44780 *c = m->state;
    struct hd44780_busy *busy = &c->busy;
    const struct execution *execution = &busy->executions[operation];
    busy->running = execution->busy.name ? execution : NULL;
    busy->began = m->now;
    busy->old_address = old_address;
    busy->seen_clear = false;
    busy->flag = busy->running != NULL;
    if (busy->flag)
        vfdmi_set_timer(m, TIMER_CONTROLLER, m->now + execution->busy.limit_ps);
}

void vfdmi_busy_ends(struct vfdm *m)
{
    struct hd44780 *c = m->state;
    c->busy.flag = false;
}

bool vfdmi_not_busy(const struct vfdm *m)
{
    const struct hd44780 *c = m->state;
    return !c->busy.flag;
}

bool vfdmi_in_doubt(const struct vfdm *m)
{
    const struct hd44780 *c = m->state;
    return vfdmi_fault_since(m, c->busy.in_step_at) || vfdmi_miswired(m);
}

static bool waited(struct vfdm *m, struct hd44780_busy *busy)
{
    const struct execution *execution = busy->running;
    if (!execution)
        return true;
    if (!vfdmi_judge(m, &execution->busy, busy->began, m->now, vfdmi_in_doubt(m)))
        return false;
    if (execution->slow_corner.name && !busy->seen_clear)
        vfdmi_judge(m, &execution->slow_corner, busy->began, m->now, vfdmi_in_doubt(m));
    busy->running = NULL;
    return true;
}

bool vfdmi_admit_strobe(struct vfdm *m, bool reads, bool begins_byte)
{
    struct hd44780 *c = m->state;
    struct hd44780_busy *busy = &c->busy;
    bool rs = vfdmi_high(m, VFDM_RS);
    bool polls = reads && !rs && vfdmi_hd44780_controller(m)->execution;
    bool taken = polls || (vfdmi_admit(m, m->now) && waited(m, busy));

    // A host changes rs only between bytes. If the module begins one there too, they agree again.
    if (taken && !polls && begins_byte && rs != busy->last_rs &&
        c->eight_bit == vfdmi_wired_for_8_bits(m) && !vfdmi_fault_since(m, busy->last_strobe_at))
        busy->in_step_at = m->now;
    busy->last_rs = rs;
    busy->last_strobe_at = m->now;
    return taken;
}

uint8_t vfdmi_read_status(struct vfdm *m)
{
    struct hd44780 *c = m->state;
    struct hd44780_busy *busy = &c->busy;
    const struct execution *execution = busy->running;
    if (vfdmi_hd44780_controller(m)->execution && vfdmi_powering_up(m))
        return BUSY_FLAG;
    if (!execution)
        return c->address;

    uint64_t moves_at = busy->began + execution->busy.limit_ps + execution->counter_lag_ps;
    bool lags = execution->counter_lag_ps && m->now < moves_at;
    busy->seen_clear = !busy->flag;
    return (busy->flag ? BUSY_FLAG : 0) | (lags ? busy->old_address : c->address);
}

bool vfdmi_surely_done(const struct vfdm *m)
{
    const struct hd44780 *c = m->state;
    const struct execution *execution = c->busy.running;
    if (!execution)
        return !vfdmi_powering_up(m);
    // Twice the slowest time leaves room for the counter's lag.
    return execution->slow_corner.name &&
           m->now - c->busy.began >= 2 * execution->slow_corner.limit_ps;
}
