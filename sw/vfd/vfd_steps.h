// Internal: sending without waiting, for the text layer.
//
// Between vfd_steps_begin() and vfd_steps_end(), ask whether a step fits before calling the
// driver's operation. The answer comes from the driver's costs, and keeps room to put a cursor
// back.
#ifndef VFD_STEPS_H
#define VFD_STEPS_H

#include "vfd_driver.h"

// ---- What the queue is doing ----

// A start-up is unfinished, the contents are lost, or an error is waiting to be returned.
static inline bool vfd_steps_are_owed(const struct vfd *vfd)
{
    return vfd->start_step != VFD_STARTED || vfd->contents != VFD_CONTENTS_KEPT ||
           vfd_bus_status(&vfd->bus) & VFD_STATUS_ERROR;
}

// What is sent now will not queue behind older work.
static inline bool vfd_steps_would_be_fresh(const struct vfd *vfd)
{
    uint32_t status = vfd_bus_status(&vfd->bus);
    return status & VFD_STATUS_ERROR || !(status & VFD_STATUS_ENTRIES);
}

// A call of vfd.h is under way, which an interrupt handler must leave alone.
static inline bool vfd_is_in_batch(const struct vfd *vfd)
{
    return vfd->bus.open_batches != 0;
}

// The rest of a start-up would count on steps that are lost, so a restore takes its place.
static inline void vfd_note_loss(struct vfd *vfd)
{
    vfd->start_step = VFD_STARTED;
    vfd->contents = VFD_CONTENTS_LOST;
    vfd->settings.position_known = false;
}

// No further step fits until the peripheral has been configured again, which needs an idle wire.
static inline void vfd_doubt_peripheral(struct vfd *vfd)
{
    vfd->bus.in_doubt = true;
}

// Call from time to time. Returns VFD_STALLED if it gave up waiting for that idle wire.
enum vfd_status vfd_steps_watch(struct vfd *vfd, uint32_t now_ms);

// The interrupt that says when more steps will fit.
unsigned vfd_steps_event(const struct vfd *vfd);

// ---- A burst of steps ----

static inline void vfd_steps_begin(struct vfd *vfd)
{
    vfd_bus_begin(&vfd->bus);
    if (vfd->self_testing)
        vfd_bus_refuse(&vfd->bus);
}

enum vfd_status vfd_steps_end(struct vfd *vfd);

// Sends what fits of an unfinished start-up. True if none is left.
bool vfd_steps_start(struct vfd *vfd);

// Sends what must come before any other step. False if the burst cannot go on for now.
bool vfd_steps_prepare(struct vfd *vfd);

// Waits until it can. False after an error.
bool vfd_steps_wait(struct vfd *vfd);

// How many of `count` codes or glyph rows fit; of any other step, ask for 1.
unsigned vfd_steps_fit(const struct vfd *vfd, enum vfd_step step, unsigned count);

// The time that a clear takes, in bytes written.
static inline unsigned vfd_steps_clear_bytes(const struct vfd *vfd)
{
    return vfd->driver->clear_bytes + vfd->bus.clear_extra_bytes;
}

// How many codes or glyph rows can be sent before a cursor's absence could be seen. 0 on a wire too
// slow to hide even one.
static inline uint8_t vfd_steps_unseen(const struct vfd *vfd)
{
    unsigned bytes = vfd->bus.glimpse_bytes, seek = vfd->driver->seek_bytes;
    return (uint8_t)(bytes > seek ? bytes - seek : 0);
}

// After such a piece, lets the cursor be seen for a moment.
static inline void vfd_steps_linger(struct vfd *vfd)
{
    vfd_bus_put_tick(&vfd->bus);
}

#endif
