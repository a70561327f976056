// The burn-in guard: it lowers a ceiling on brightness while the screen is idle.
#include "vfd_screen_private.h"

#define DIMMED 32

static bool idle_for(uint32_t idle_ms, uint32_t limit_s)
{
    return limit_s != 0 && idle_ms >= limit_s * 1000;
}

// The ceiling only falls until the next activity, so the clock may wrap round meanwhile.
static void guard(struct vfd_screen *screen, uint32_t now_ms)
{
    if (screen->burn_in.active) {
        screen->burn_in.active = false;
        screen->burn_in.active_at_ms = now_ms;
        screen->burn_in.ceiling = UINT8_MAX;
    } else if (idle_for(now_ms - screen->burn_in.active_at_ms, screen->burn_in.blank_after_s)) {
        screen->burn_in.ceiling = 0;
    } else if (idle_for(now_ms - screen->burn_in.active_at_ms, screen->burn_in.dim_after_s) &&
               screen->burn_in.ceiling > 0) {
        screen->burn_in.ceiling = DIMMED;
    }
    vfd_screen_apply_settings(screen);
}

void vfd_screen_guard_burn_in(struct vfd_screen *screen, uint16_t dim_after_s,
                              uint16_t blank_after_s)
{
    screen->burn_in.dim_after_s = dim_after_s;
    screen->burn_in.blank_after_s = blank_after_s;
    screen->burn_in.guard = guard;
    vfd_screen_wake(screen);
}

void vfd_screen_wake(struct vfd_screen *screen)
{
    screen->burn_in.active = true;
}
