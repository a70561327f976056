#include "settle.h"

#include "screen.h"
#include "units.h"

void settle_init(struct settle *settle, const struct vfdm *model, uint64_t period_ps)
{
    *settle = (struct settle){
        .model = model,
        .period_ps = period_ps,
        .idle_since_ps = NEVER,
        .differs_since_ps = NEVER,
        .glass_changes = vfdm_glass_changes(model),
    };
    vfdm_read_glass(model, &settle->glass);
}

void settle_observe(struct settle *settle, uint64_t time_ps, bool wire_idle)
{
    settle->idle_since_ps = wire_idle ? earlier(settle->idle_since_ps, time_ps) : NEVER;
    if (!wire_idle)
        return;
    // A glass that differs is looked at again only when that has lasted, which keeps bursts cheap.
    bool suspect = settle->differs_since_ps != NEVER;
    if (suspect ? time_ps - settle->differs_since_ps < SETTLE_QUIET_PS
                : settle->glass_changes == vfdm_glass_changes(settle->model))
        return;

    struct vfdm_glass now;
    vfdm_read_glass(settle->model, &now);
    settle->glass_changes = vfdm_glass_changes(settle->model);
    bool differs = !screen_looks_the_same(&now, &settle->glass);
    settle->differs_since_ps = differs && !suspect ? time_ps : NEVER;
    if (differs && suspect) {
        settle->glass = now;
        settle_restart(settle, time_ps);
    }
}

void settle_restart(struct settle *settle, uint64_t time_ps)
{
    settle->since_ps = time_ps;
}

bool settle_reached(const struct settle *settle, uint64_t time_ps)
{
    if (settle->idle_since_ps == NEVER || settle->differs_since_ps != NEVER)
        return false;
    // Firmware that repaints without a pause never gives a quiet wire, so a gap must do in the end.
    bool quiet = time_ps - settle->idle_since_ps >= SETTLE_QUIET_PS;
    uint64_t unchanged_ps = time_ps - settle->since_ps;
    return unchanged_ps >= settle->period_ps + (quiet ? 0 : PS_PER_S);
}
