// The FIFO: batches, room, bounded waits and errors.
#include "vfd_bus.h"

#define ALL_ERRORS  (VFD_ERRORS_OVERFLOW | VFD_ERRORS_BUSY_TIMEOUT | VFD_ERRORS_REJECTED)
#define POLLS_AWAKE 16
#define NAP_US      100

void vfd_bus_fail(struct vfd_bus *bus, enum vfd_status error)
{
    if (vfd_bus_takes_entries(bus))
        bus->error = (uint8_t)error;
    bus->room = 0;
}

void vfd_bus_refuse(struct vfd_bus *bus)
{
    bus->refusing = true;
    bus->room = 0;
}

static void note_trouble(struct vfd_bus *bus)
{
    uint32_t errors = vfd_io_read(bus->base, VFD_REG_ERRORS);
    bus->room = 0; // an abort discards pushes
    if (errors)
        vfd_bus_fail(bus, errors & VFD_ERRORS_BUSY_TIMEOUT ? VFD_BUSY_TIMEOUT : VFD_DATA_LOST);
}

static void note_status(struct vfd_bus *bus, uint32_t status)
{
    bus->room = (uint16_t)(bus->depth - (status >> VFD_STATUS_ENTRIES_SHIFT));
    if (status & (VFD_STATUS_ERROR | VFD_STATUS_ABORTING))
        note_trouble(bus);
}

// With no timer to ask, patience is counted in polls, which take two cycles or more. It lasts at
// least 200 ms, and no entry takes over 80. Only a queue shorter than ever renews it, so it ends.
void vfd_bus_await(struct vfd_bus *bus, uint32_t status_bits)
{
    uint32_t fewest_entries = UINT32_MAX, polls = 0;

    vfd_io_write(bus->base, VFD_REG_CONTROL, 0);
    while (vfd_bus_takes_entries(bus)) {
        uint32_t status = vfd_bus_status(bus);
        note_status(bus, status);
        if ((status & status_bits) && bus->room > 0)
            break;

        uint32_t entries = status >> VFD_STATUS_ENTRIES_SHIFT;
        if (entries < fewest_entries) {
            fewest_entries = entries;
            polls = 0;
        } else if (++polls > bus->clock_hz / 8) {
            vfd_bus_fail(bus, VFD_STALLED);
        } else if (polls > POLLS_AWAKE && bus->sleep_us) {
            bus->sleep_us(NAP_US);
            polls += bus->clock_hz >> 14;
        }
    }
    vfd_io_write(bus->base, VFD_REG_CONTROL, VFD_CONTROL_HOLD);
}

void vfd_bus_begin(struct vfd_bus *bus)
{
    if (bus->open_batches++ == 0) {
        vfd_io_write(bus->base, VFD_REG_CONTROL, VFD_CONTROL_HOLD);
        note_status(bus, vfd_bus_status(bus));
    }
}

// The abort ends by itself, and the next batch waits for that. Wrong registers may be the cause.
void vfd_bus_drop_queue(struct vfd_bus *bus)
{
    vfd_io_write(bus->base, VFD_REG_CONTROL, VFD_CONTROL_ABORT);
    vfd_io_write(bus->base, VFD_REG_ERRORS, ALL_ERRORS);
    bus->error = VFD_OK;
    bus->refusing = false;
    bus->in_doubt = true;
    bus->watched_entries = 0;
}

enum vfd_status vfd_bus_end(struct vfd_bus *bus)
{
    enum vfd_status error = (enum vfd_status)bus->error;
    if (bus->open_batches > 1) {
        bus->open_batches--;
        return error;
    }
    if (error == VFD_OK)
        vfd_io_write(bus->base, VFD_REG_CONTROL, 0);
    else
        vfd_bus_drop_queue(bus); // half a command may be in it
    bus->refusing = false;
    bus->open_batches = 0;
    return error;
}

void vfd_bus_put(struct vfd_bus *bus, uint32_t entry)
{
    if (bus->room == 0 && vfd_bus_takes_entries(bus))
        vfd_bus_await(bus, VFD_STATUS_LOW_WATER);
    if (bus->room > 0) {
        bus->room--;
        vfd_io_write(bus->base, VFD_REG_FIFO, entry);
    }
}

// A flush spends most of its time here, so what is sure to fit is not checked again.
void vfd_bus_put_run(struct vfd_bus *bus, const uint8_t *bytes, size_t count, uint32_t flags)
{
    for (; count > bus->room; count--)
        vfd_bus_put(bus, flags | *bytes++);
    if (count == 0)
        return;

    uintptr_t base = bus->base;
    const uint8_t *end = bytes + count;
    bus->room = (uint16_t)(bus->room - count);
    do
        vfd_io_write(base, VFD_REG_FIFO, flags | *bytes++);
    while (bytes != end);
}

// A loop of its own: asking at each byte whether to pace would slow a VFD's flush by a tenth.
void vfd_bus_put_paced_run(struct vfd_bus *bus, const uint8_t *bytes, size_t count, uint32_t flags)
{
    for (; count > bus->room / 2U; count--) {
        vfd_bus_put(bus, flags | *bytes++);
        vfd_bus_put_tick(bus);
    }
    if (count == 0)
        return;

    uintptr_t base = bus->base;
    const uint8_t *end = bytes + count;
    bus->room = (uint16_t)(bus->room - 2 * count);
    do {
        vfd_io_write(base, VFD_REG_FIFO, flags | *bytes++);
        vfd_io_write(base, VFD_REG_FIFO, VFD_FIFO_WAIT);
    } while (bytes != end);
}

void vfd_bus_put_wait(struct vfd_bus *bus, uint32_t us)
{
    if (us == 0)
        return;
    bus->queued_wait_us += us;
    // The first entry takes the odd ticks, and each later one the most that it can.
    for (uint32_t ticks = (us - 1) / bus->tick_us + 1; ticks > 0;
         ticks = (ticks - 1) & ~VFD_FIFO_DATA)
        vfd_bus_put(bus, VFD_FIFO_WAIT | ((ticks - 1) & VFD_FIFO_DATA));
}

void vfd_bus_put_rest(struct vfd_bus *bus, uint32_t low_pins)
{
    vfd_bus_put(bus, VFD_FIFO_PINS | VFD_FIFO_RS | VFD_FIFO_DATA | low_pins);
}

void vfd_bus_put_reset_pulse(struct vfd_bus *bus, uint32_t low_us, uint32_t ready_us)
{
    vfd_bus_put_rest(bus, VFD_FIFO_RESET_LOW);
    vfd_bus_put_wait(bus, low_us);
    vfd_bus_put_rest(bus, 0);
    vfd_bus_put_wait(bus, ready_us);
}

uint8_t vfd_bus_collect(struct vfd_bus *bus)
{
    vfd_bus_await(bus, VFD_STATUS_IDLE);
    return (uint8_t)vfd_io_read(bus->base, VFD_REG_READ_DATA);
}
