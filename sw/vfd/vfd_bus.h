// Internal: the bus layer. It knows clocks, registers and the FIFO, and nothing of commands.
//
// Entries are put inside a batch. After an error the rest of the batch is dropped, and
// vfd_bus_end() returns the error, so drivers need check nothing themselves.
#ifndef VFD_BUS_H
#define VFD_BUS_H

#include "vfd.h"
#include "vfd_io.h"
#include "vfd_regs.h"

// The values of CONFIG.protocol.
enum vfd_protocol {
    VFD_PROTOCOL_M68,
    VFD_PROTOCOL_I80,
    VFD_PROTOCOL_PT6314,
    VFD_PROTOCOL_LSB_FIRST,
    VFD_PROTOCOL_WR_SEL,
    VFD_PROTOCOL_UART,
};

// What datasheets limit. All are minimums but for the last two.
enum vfd_limit {
    VFD_SELECT_SETUP, // RS or select valid, to the strobe
    VFD_ACTIVE,       // the strobe's width
    VFD_DATA_SETUP,   // data valid, to the strobe's end
    VFD_HOLD,         // the strobe's end, to any change
    VFD_INACTIVE,     // between strobes
    VFD_CYCLE,
    VFD_BYTE_GAP,    // between the strobes of two bytes in a frame
    VFD_SELECT_HOLD, // the last strobe's end, to select rising
    VFD_DESELECTED,  // select high
    VFD_ANSWER,      // strobe to read data, or its end to BUSY
    VFD_RELEASE,     // a read strobe's end, to the module letting go
    VFD_LIMITS
};

struct vfd_wire {
    uint8_t iface, narrow_iface; // the second is its 4-bit form, if it has one
    uint8_t protocol;
    uint8_t strobes; // that a byte takes, at full width
    bool has_busy;
    bool has_baud;  // its bits last as long as the module's jumpers say
    uint16_t lacks; // the module's features whose pins it takes for itself
    uint16_t ns[VFD_LIMITS];
    // Blind waits, which struct vfd_config may change; 0 where the module needs none.
    uint16_t byte_wait_us, clear_wait_us;
};

// A change on the glass that is undone within this time cannot be seen.
#define VFD_GLIMPSE_US 100

// ---- Configuring ----

// False if `config` asks for a wait that cannot be made.
bool vfd_bus_can_wait(const struct vfd_config *config, const struct vfd_wire *wire);

// Works out what the registers should hold.
void vfd_bus_plan(struct vfd_bus *bus, const struct vfd_config *config, const struct vfd_wire *wire,
                  bool four_bit);

// Checks the peripheral, stops whatever it was doing, and configures it as planned.
enum vfd_status vfd_bus_open(struct vfd_bus *bus, bool reads);

// In a batch, between commands: writes the registers again, if the wire is idle. Only that clears
// `in_doubt`.
void vfd_bus_reconfigure(struct vfd_bus *bus);

// While the registers are in doubt, drops a queue that drains more slowly than right ones allow,
// and then returns VFD_STALLED. Call it from time to time, outside any batch of libvfd's own.
enum vfd_status vfd_bus_watch(struct vfd_bus *bus, uint32_t now_ms);

void vfd_bus_set_interrupts(struct vfd_bus *bus, unsigned events);

// ---- Batches ----

void vfd_bus_begin(struct vfd_bus *bus);
enum vfd_status vfd_bus_end(struct vfd_bus *bus);

// The rest of this batch is dropped. A failure drops the queue too; a refusal lets it go on.
void vfd_bus_fail(struct vfd_bus *bus, enum vfd_status error);
void vfd_bus_refuse(struct vfd_bus *bus);

void vfd_bus_drop_queue(struct vfd_bus *bus);

static inline uint32_t vfd_bus_status(const struct vfd_bus *bus)
{
    return vfd_io_read(bus->base, VFD_REG_STATUS);
}

static inline bool vfd_bus_takes_entries(const struct vfd_bus *bus)
{
    return bus->error == VFD_OK && !bus->refusing;
}

// As STATUS.low_water, counting what this batch has put.
static inline bool vfd_bus_is_at_low_water(const struct vfd_bus *bus)
{
    return bus->depth - bus->room < bus->depth / 4;
}

// ---- Entries. Each waits if the FIFO is full ----

void vfd_bus_put(struct vfd_bus *bus, uint32_t entry);
void vfd_bus_put_run(struct vfd_bus *bus, const uint8_t *bytes, size_t count, uint32_t flags);
// The same, with a tick after each byte.
void vfd_bus_put_paced_run(struct vfd_bus *bus, const uint8_t *bytes, size_t count, uint32_t flags);
void vfd_bus_put_wait(struct vfd_bus *bus, uint32_t us);
void vfd_bus_put_rest(struct vfd_bus *bus, uint32_t low_pins); // VFD_FIFO_RESET_LOW or _TEST_LOW
void vfd_bus_put_reset_pulse(struct vfd_bus *bus, uint32_t low_us, uint32_t ready_us);

// The shortest wait. On a wire with a byte wait, a tick is that wait.
static inline void vfd_bus_put_tick(struct vfd_bus *bus)
{
    vfd_bus_put(bus, VFD_FIFO_WAIT);
}

// Sends what the batch holds so far, and waits for one of these STATUS bits.
void vfd_bus_await(struct vfd_bus *bus, uint32_t status_bits);

// Waits for the wire, and returns what the last read entry got.
uint8_t vfd_bus_collect(struct vfd_bus *bus);

#endif
