// Power-up and the reset pin: when the module is deaf, and for how long.
#include "model.h"

static const struct rule held_in_reset = {
    .name = "reset", .detail = "an access while the reset pin is low is ignored", .warning = true};

static bool within(const struct rule *wait, uint64_t since, uint64_t time)
{
    return since != VFDM_NEVER && time - since < wait->limit_ps;
}

static bool waited(struct vfdm *m, const struct rule *wait, uint64_t since, uint64_t began,
                   bool injected)
{
    return since == VFDM_NEVER ||
           vfdmi_judge(m, wait, since, began, injected || vfdmi_fault_since(m, began));
}

uint64_t vfdm_power_up_ps(const struct vfdm *model)
{
    return model->spec->power_up.limit_ps;
}

bool vfdmi_powering_up(const struct vfdm *m)
{
    return within(&m->spec->power_up, m->powered_at, m->now);
}

bool vfdmi_too_early(const struct vfdm *m)
{
    return vfdmi_powering_up(m) || within(&m->spec->controller->reset_wait, m->reset_rose, m->now);
}

bool vfdmi_admit(struct vfdm *m, uint64_t began)
{
    const struct rule *power_up = &m->spec->power_up;
    bool powered = waited(m, power_up, m->powered_at, began, m->dipped) || power_up->warning;
    if (m->dipped ? within(power_up, m->powered_at, began) : !powered)
        return false;
    if (!vfdmi_high(m, VFDM_RST_N)) {
        vfdmi_report(m, &held_in_reset, vfdmi_fault_since(m, m->now));
        return false;
    }
    const struct controller *controller = m->spec->controller;
    return waited(m, &controller->reset_wait, m->reset_rose, began, false) ||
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
