// Fits a driver's steps into the FIFO's room.
#include "vfd_steps.h"

enum vfd_status vfd_steps_watch(struct vfd *vfd, uint32_t now_ms)
{
    enum vfd_status status = vfd->self_testing ? VFD_OK : vfd_bus_watch(&vfd->bus, now_ms);
    if (status != VFD_OK)
        vfd_note_loss(vfd);
    return status;
}

unsigned vfd_steps_event(const struct vfd *vfd)
{
    return vfd->bus.in_doubt ? VFD_ON_IDLE : VFD_ON_LOW_WATER;
}

enum vfd_status vfd_steps_end(struct vfd *vfd)
{
    enum vfd_status status = vfd_bus_end(&vfd->bus);
    if (status != VFD_OK) {
        vfd->self_testing = false; // dropping the queue raises the test pin
        vfd_note_loss(vfd);
    }
    return vfd->self_testing ? VFD_SELF_TESTING : status;
}

bool vfd_steps_start(struct vfd *vfd)
{
    while (vfd->start_step != VFD_STARTED) {
        if (!vfd_steps_fit(vfd, VFD_STEP_START, 1))
            return false;
        vfd_send_start_step(vfd);
    }
    return true;
}

bool vfd_steps_prepare(struct vfd *vfd)
{
    struct vfd_bus *bus = &vfd->bus;
    if (!vfd_bus_is_at_low_water(bus)) // from there, a whole update fits as one burst
        return false;
    if (bus->in_doubt)
        vfd_bus_reconfigure(bus);
    return !bus->in_doubt && (vfd->start_step == VFD_STARTED || vfd_steps_start(vfd));
}

bool vfd_steps_wait(struct vfd *vfd)
{
    vfd_bus_await(&vfd->bus, vfd->bus.in_doubt ? VFD_STATUS_IDLE : VFD_STATUS_LOW_WATER);
    return vfd_bus_takes_entries(&vfd->bus);
}

unsigned vfd_steps_fit(const struct vfd *vfd, enum vfd_step step, unsigned count)
{
    const struct vfd_cost *costs = vfd->driver->costs;
    unsigned needed = costs[step].fixed, each = costs[step].each;
    if (vfd->settings.display & (VFD_BLINK | VFD_UNDERLINE))
        needed += costs[VFD_STEP_SEEK].fixed + 1U; // and to linger
    if (vfd->bus.room < needed)
        return 0;
    if (each == 0)
        return count;

    unsigned most = vfd->bus.room - needed;
    if (each == 2)
        most /= 2;
    return count < most ? count : most;
}
