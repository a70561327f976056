// Power-up and the reset pin: when the module is deaf, and for how long.
#include "model.h"

static const struct rule held_in_reset = {
    .name = "reset", .detail = "an access while the reset pin is low is ignored", .warning = true};

static bool waited(struct vfdm *m, const struct rule *wait, uint64_t since, bool injected)
{
    return since == VFDM_NEVER ||
           vfdmi_judge(m, wait, since, m->now, injected || vfdmi_fault_since(m, m->now));
}

uint64_t vfdm_power_up_ps(const struct vfdm *model)
{
    return model->spec->power_up.limit_ps;
}

bool vfdmi_powering_up(const struct vfdm *m)
{
    return m->powered_at != VFDM_NEVER && m->now - m->powered_at < m->spec->power_up.limit_ps;
}

bool vfdmi_admit(struct vfdm *m)
{
    const struct rule *power_up = &m->spec->power_up;
    bool powered = waited(m, power_up, m->powered_at, m->dipped) || power_up->warning;
    if (m->dipped ? vfdmi_powering_up(m) : !powered)
        return false;
    if (!vfdmi_high(m, VFDM_RST_N)) {
        vfdmi_report(m, &held_in_reset, vfdmi_fault_since(m, m->now));
        return false;
    }
    const struct controller *controller = m->spec->controller;
    return waited(m, &controller->reset_wait, m->reset_rose, false) ||
           controller->hears_in_reset_wait;
}

bool vfdmi_admit_at_start(const struct vfdm *m)
{
    return m->options.start != VFDM_POWER_ON && vfdmi_high(m, VFDM_RST_N);
}

static void reset(struct vfdm *m, bool power_lost)
{
    m->bus->abort(m);
    vfdmi_drop_transfer(m);
    vfdmi_read_release(m);
    m->spec->controller->reset(m, power_lost);
    m->glass_changes++;
    vfdmi_command(m, power_lost ? "power dip" : "reset by the reset pin", 0, 0, 0);
}

void vfdmi_reset_pin_changed(struct vfdm *m)
{
    if (vfdmi_high(m, VFDM_RST_N)) {
        vfdmi_check(m, &m->spec->controller->reset_low, m->reset_fell);
        m->reset_rose = m->now;
    } else {
        m->reset_fell = m->now;
        reset(m, false);
    }
}

void vfdmi_power_dip(struct vfdm *m)
{
    if (m->options.wiring.module_absent)
        return;
    m->powered_at = m->now;
    m->dipped = true;
    reset(m, true);
}
