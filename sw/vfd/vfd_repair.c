// Self-repair. It needs no reads: it sends everything that the module holds again, on top of
// itself, so a healthy screen does not change and a damaged one needs no diagnosis.
#include "vfd_screen_private.h"

void vfd_screen_resend(struct vfd_screen *screen)
{
    if (screen->vfd->contents != VFD_CONTENTS_KEPT) {
        // Until it is restored, the module could take the rest of a pass for anything.
        screen->wanted.work |= screen->pass.work;
        screen->pass.work = screen->pass.index = 0;
    }
    vfd_screen_apply_settings(screen); // a reset has put the device layer's own in their place
    screen->vfd->contents = VFD_CONTENTS_KEPT;
    screen->wanted.work |= VFD_WORK_REPAIR | VFD_WORK_EVERY_CELL;
}

void vfd_screen_repair(struct vfd_screen *screen)
{
    vfd_screen_claim(screen);
    vfd_screen_resend(screen);
    vfd_doubt_peripheral(screen->vfd);
}

void vfd_screen_set_repair_period(struct vfd_screen *screen, uint16_t period_ms)
{
    screen->repair.period_ms = period_ms;
}

enum vfd_status vfd_screen_service(struct vfd_screen *screen, uint32_t now_ms)
{
    vfd_screen_claim(screen);
    // It is asked for even if the FIFO is busy: the program's own flushes may always keep it so.
    if (screen->repair.period_ms != 0 &&
        now_ms - screen->repair.asked_at_ms >= screen->repair.period_ms) {
        screen->repair.asked_at_ms = now_ms;
        vfd_screen_repair(screen);
    }

    enum vfd_status status = vfd_steps_watch(screen->vfd, now_ms);
    if (status == VFD_OK && vfd_steps_would_be_fresh(screen->vfd))
        status = vfd_screen_flush(screen);

    if (screen->burn_in.guard) // after the flush, which is what finds activity
        screen->burn_in.guard(screen, now_ms);
    return status == VFD_OK && vfd_screen_has_work(screen) ? VFD_AGAIN : status;
}
