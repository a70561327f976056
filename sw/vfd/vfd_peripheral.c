// The peripheral's own state: setting it up, and setting it right again.
//
// The timing registers cannot be read, and take writes only while the wire is idle. So doubt is
// settled by waiting for that, and writing them all. A wrong one can make the wait very long.
#include "vfd_bus.h"

// For a caller's clock that ticks coarsely.
#define WATCH_SLACK_MS 50

_Static_assert(VFD_ON_LOW_WATER == VFD_IRQ_ENABLE_LOW_WATER && VFD_ON_IDLE == VFD_IRQ_ENABLE_IDLE &&
                   VFD_ON_ERROR == VFD_IRQ_ENABLE_ERROR,
               "the public names match the register");

void vfd_bus_set_interrupts(struct vfd_bus *bus, unsigned events)
{
    bus->interrupts = (uint8_t)events;
    vfd_io_write(bus->base, VFD_REG_IRQ_ENABLE, events);
}

static void configure(struct vfd_bus *bus)
{
    for (unsigned phase = 0; phase < sizeof bus->phase_cycles / sizeof *bus->phase_cycles; phase++)
        vfd_io_write(bus->base, VFD_REG_T_SETUP + 4 * phase, bus->phase_cycles[phase]);
    vfd_io_write(bus->base, VFD_REG_CONFIG, bus->config);
    if (bus->interrupts) // else the program may be enabling them by itself
        vfd_bus_set_interrupts(bus, bus->interrupts);
    bus->in_doubt = false;
    bus->queued_wait_us = bus->watched_entries = 0;
    vfd_bus_put_rest(bus, 0); // a wrong protocol may have left a frame open
}

enum vfd_status vfd_bus_open(struct vfd_bus *bus, bool reads)
{
    const uint32_t version_1 = VFD_ID_MAGIC_VALUE << VFD_ID_MAGIC_SHIFT | VFD_ID_MAJOR_VALUE
                                                                              << VFD_ID_MAJOR_SHIFT;
    if ((vfd_io_read(bus->base, VFD_REG_ID) & ~VFD_ID_MINOR) != version_1)
        return VFD_NO_PERIPHERAL;

    uint32_t built = vfd_io_read(bus->base, VFD_REG_FEATURES);
    uint32_t needed = 1U << (bus->config & VFD_CONFIG_PROTOCOL) | (reads ? VFD_FEATURES_READS : 0);
    if (needed & ~built)
        return VFD_NOT_BUILT_IN;
    bus->depth =
        (uint16_t)(1U << ((built & VFD_FEATURES_DEPTH_LOG2) >> VFD_FEATURES_DEPTH_LOG2_SHIFT));

    vfd_bus_set_interrupts(bus, 0);
    vfd_bus_drop_queue(bus);
    vfd_bus_begin(bus);
    vfd_bus_await(bus, VFD_STATUS_IDLE);
    if (bus->error == VFD_OK)
        configure(bus);
    return vfd_bus_end(bus);
}

void vfd_bus_reconfigure(struct vfd_bus *bus)
{
    if (bus->room == 0 || !(vfd_bus_status(bus) & VFD_STATUS_IDLE))
        return;
    configure(bus);
    // What went before may have lost its wait, or have left a UART in the middle of a byte.
    if (bus->clear_wait_us)
        vfd_bus_put_wait(bus, bus->clear_wait_us + bus->entry_us);
}

enum vfd_status vfd_bus_watch(struct vfd_bus *bus, uint32_t now_ms)
{
    uint32_t status = vfd_bus_status(bus);
    uint32_t entries = (status >> VFD_STATUS_ENTRIES_SHIFT) + 1; // and the one on the wire
    if (status & VFD_STATUS_IDLE)
        bus->queued_wait_us = 0;
    if (!bus->in_doubt || bus->open_batches || status & (VFD_STATUS_IDLE | VFD_STATUS_ERROR)) {
        bus->watched_entries = 0;
        return VFD_OK;
    }
    if (entries > bus->watched_entries) {
        bus->watched_entries = (uint16_t)entries;
        bus->watched_since_ms = now_ms;
    }

    uint32_t begun = bus->watched_entries - entries + 1;
    uint32_t each_us =
        bus->entry_us + (bus->config & VFD_CONFIG_USE_BUSY ? bus->clear_wait_us : 0U);
    uint32_t allowed_ms = (begun * each_us + bus->queued_wait_us) / 1000 + WATCH_SLACK_MS;
    if (now_ms - bus->watched_since_ms <= allowed_ms)
        return VFD_OK;
    vfd_bus_drop_queue(bus);
    return VFD_STALLED;
}
