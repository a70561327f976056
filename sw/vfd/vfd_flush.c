// The ways to flush. Each sends the same passes, as bursts that fit the FIFO.
#include "vfd_screen_private.h"

static enum vfd_status flush(struct vfd_screen *screen, bool blocking)
{
    struct vfd *vfd = screen->vfd;
    if (vfd->contents != VFD_CONTENTS_KEPT)
        vfd_screen_resend(screen);

    bool finished;
    vfd_steps_begin(vfd);
    do
        finished = vfd_steps_prepare(vfd) && vfd_screen_send(screen);
    while (!finished && blocking && vfd_steps_wait(vfd));
    enum vfd_status status = vfd_steps_end(vfd);
    return status == VFD_OK && !finished ? VFD_AGAIN : status;
}

static enum vfd_status flush_if_needed(struct vfd_screen *screen, bool blocking)
{
    vfd_screen_claim(screen);
    return vfd_screen_has_work(screen) ? flush(screen, blocking) : VFD_OK;
}

enum vfd_status vfd_screen_flush(struct vfd_screen *screen)
{
    return flush_if_needed(screen, false);
}

enum vfd_status vfd_screen_flush_blocking(struct vfd_screen *screen)
{
    return flush_if_needed(screen, true);
}

void vfd_screen_flush_in_background(struct vfd_screen *screen)
{
    atomic_signal_fence(memory_order_seq_cst);
    screen->in_background = true;
    vfd_set_interrupts(screen->vfd, VFD_ON_LOW_WATER | VFD_ON_ERROR);
}

enum vfd_status vfd_screen_handle_irq(struct vfd_screen *screen)
{
    struct vfd *vfd = screen->vfd;
    if (!screen->in_background || vfd_is_in_batch(vfd)) {
        vfd_set_interrupts(vfd, 0);
        return VFD_OK;
    }
    // What has been queued can still fail, so that interrupt outlasts the flush.
    enum vfd_status status = vfd_screen_flush(screen);
    screen->in_background = status == VFD_OK || status == VFD_AGAIN;
    vfd_set_interrupts(vfd, (screen->in_background ? VFD_ON_ERROR : 0) |
                                (status == VFD_AGAIN ? vfd_steps_event(vfd) : 0));
    return status;
}
