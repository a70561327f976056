// Power-up and the reset pin: when the module is deaf, and for how long.
#include "model.h"

static const struct rule held_in_reset = {
    .name = "reset", .detail = "an access while the reset pin is low is ignored", .warning = true};

static bool early(const struct vfdm *m, uint64_t since, uint64_t wait)
{
    return since != VFDM_NEVER && m->now - since < wait;
}

// Reports an access before the end of a wait, and says whether it may have been in time after all.
static bool report_early(struct vfdm *m, const struct rule *wait, uint64_t since, bool injected)
{
    uint64_t waited = m->now - since;
    vfdmi_report_timed(m, wait, (int64_t)waited, injected || vfdmi_fault_since(m, m->now));
    return wait->limit_ps - waited <= m->options.sample_period_ps;
}

bool vfdmi_admit(struct vfdm *m)
{
    const struct spec *spec = m->spec;
    const struct rule *reset_wait = spec->controller->reset_wait;

    if (early(m, m->powered_at, spec->power_up_ps)) {
        struct rule power_up = {"power-up", "power-on to the first access", spec->power_up_ps,
                                spec->power_up_assumed};
        bool in_time = report_early(m, &power_up, m->powered_at, m->dipped);
        if (m->dipped || !(in_time || spec->power_up_assumed))
            return false;
    }
    if (!vfdmi_high(m, VFDM_RST_N)) {
        vfdmi_report(m, &held_in_reset, vfdmi_fault_since(m, m->now));
        return false;
    }
    if (reset_wait && early(m, m->reset_rose, reset_wait->limit_ps))
        return report_early(m, reset_wait, m->reset_rose, false);
    return true;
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
        vfdmi_check(m, m->spec->controller->reset_low, m->reset_fell);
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
