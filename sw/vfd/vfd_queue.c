// The calls that manage the queue. Every call of vfd.h that sends anything does so in a batch.
#include "vfd_steps.h"

static void finish_start(struct vfd *vfd)
{
    while (vfd->start_step != VFD_STARTED && !vfd->self_testing)
        vfd_send_start_step(vfd);
}

// A program's own commands may be all that ever meets an idle wire, so they settle doubt too.
static void settle_doubt(struct vfd_bus *bus)
{
    if (bus->room == 0) // as while a queue is being dropped
        vfd_bus_await(bus, VFD_STATUS_LOW_WATER);
    vfd_bus_reconfigure(bus);
}

void vfd_begin_batch(struct vfd *vfd)
{
    bool outermost = vfd->bus.open_batches == 0;
    vfd_steps_begin(vfd);
    if (outermost && vfd->bus.in_doubt)
        settle_doubt(&vfd->bus);
    vfd->bus.watched_entries = 0; // a queue that is being added to would seem slow
    finish_start(vfd);
    if (outermost)
        vfd->before_batch = vfd->settings;
}

enum vfd_status vfd_end_batch(struct vfd *vfd)
{
    finish_start(vfd);
    if (vfd->bus.open_batches == 1 && !vfd_bus_takes_entries(&vfd->bus))
        vfd->settings = vfd->before_batch;
    return vfd_steps_end(vfd);
}

enum vfd_status vfd_queue_wait(struct vfd *vfd, uint32_t us)
{
    vfd_begin_batch(vfd);
    vfd_bus_put_wait(&vfd->bus, us);
    return vfd_end_batch(vfd);
}

// It is no command, so it leaves doubt, and with that any held pins, alone.
enum vfd_status vfd_wait_idle(struct vfd *vfd)
{
    vfd_steps_begin(vfd);
    finish_start(vfd);
    vfd_bus_await(&vfd->bus, VFD_STATUS_IDLE);
    return vfd_steps_end(vfd);
}

enum vfd_status vfd_abort(struct vfd *vfd)
{
    vfd_bus_drop_queue(&vfd->bus); // which raises the test pin
    vfd->self_testing = false;
    vfd_note_loss(vfd);
    return vfd_wait_idle(vfd);
}

void vfd_set_interrupts(struct vfd *vfd, unsigned events)
{
    vfd_bus_set_interrupts(&vfd->bus, events);
}

enum vfd_status vfd_hold_pins(struct vfd *vfd, const struct vfd_pins *pins)
{
    if (pins->read && !vfd_supports(vfd, VFD_HAS_READS))
        return VFD_UNSUPPORTED;
    vfd_begin_batch(vfd);
    vfd_bus_put(&vfd->bus, VFD_FIFO_PINS | pins->data | (pins->rs ? VFD_FIFO_RS : 0) |
                               (pins->strobe ? VFD_FIFO_HALF : 0) |
                               (pins->read ? VFD_FIFO_READ : 0) |
                               (pins->reset_low ? VFD_FIFO_RESET_LOW : 0) |
                               (pins->test_low ? VFD_FIFO_TEST_LOW : 0));
    return vfd_end_batch(vfd);
}
