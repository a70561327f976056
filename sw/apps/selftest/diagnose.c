// Finds a stuck or swapped data line, though it corrupts commands as well as data.
//
// A swap undoes itself on the way back, so only values that the module makes can show it: those of
// its address counter. Each swap is tried in turn, by undoing it in software, and only the true one
// lets the counter count. A stuck line cannot be undone. It is found with all of RAM full of 00h
// and then FFh, which read back alike whatever the address, the bus width or the nibble phase.
#include "selftest.h"
#include "vfd_hitachi.h"

enum {
    INCREMENT = ENTRY_MODE | ENTRY_INCREMENT,
    CURSOR_LEFT = 0x11, // also points the counter at DDRAM, and is the same in either nibble
    NARROW = FUNCTION_SET | TWO_LINES,
    WIDE = NARROW | EIGHT_BITS,
    SOME_ADDRESS = 0x88, // the same in either nibble
    DB4 = 0x10,
    FILL_WRITES = 170, // 80 cells, even if each takes two
};

struct probe {
    struct vfd *vfd;
    enum vfd_iface iface;
    uint8_t lines;
    uint8_t swapped; // the pair that is supposed to be, or 0
};

static bool is_four_bit(const struct probe *probe)
{
    return probe->lines == 0xF0;
}

static uint8_t swap_pair(uint8_t byte, uint8_t pair)
{
    uint8_t set = byte & pair;
    return set && set != pair ? byte ^ pair : byte;
}

static uint8_t unswap(const struct probe *probe, uint8_t byte)
{
    byte = swap_pair(byte, probe->swapped);
    return is_four_bit(probe) ? swap_pair(byte, probe->swapped >> 4) : byte;
}

// With a faulty line, any strobe may end a byte and any instruction may be Clear, so each is given
// the time that that would take.
static void strobe(const struct probe *probe, uint32_t entry)
{
    if (entry & (VFD_FIFO_RS | VFD_FIFO_READ))
        vfd_hitachi_send(probe->vfd, entry);
    else
        vfd_hitachi_send_slow(probe->vfd, entry);
}

static void send(const struct probe *probe, uint32_t flags, uint8_t byte, unsigned times)
{
    byte = unswap(probe, byte);
    while (times--) {
        strobe(probe, flags | VFD_FIFO_HALF | byte);
        if (is_four_bit(probe) && !(flags & VFD_FIFO_HALF))
            strobe(probe, flags | VFD_FIFO_HALF | (uint8_t)(byte << 4));
    }
}

static uint8_t receive(const struct probe *probe, uint32_t flags, unsigned times)
{
    send(probe, VFD_FIFO_READ | flags, 0, times);
    return unswap(probe, vfd_bus_collect(&probe->vfd->bus));
}

static void set_bus_width(const struct probe *probe)
{
    if (probe->iface != VFD_SERIAL) {
        send(probe, VFD_FIFO_HALF, WIDE, 3);
        send(probe, VFD_FIFO_HALF, NARROW, is_four_bit(probe));
    }
    send(probe, 0, is_four_bit(probe) ? NARROW : WIDE, 1);
}

static bool counts_and_echoes(const struct probe *probe)
{
    // Each step carries into one more bit; 27h is the first line's last cell.
    static const uint8_t before[] = {0x00, 0x01, 0x03, 0x07, 0x0F, 0x1F, 0x27};

    set_bus_width(probe);
    send(probe, 0, INCREMENT, 1);
    for (unsigned bit = 0; bit < sizeof before; bit++) {
        send(probe, 0, DDRAM_ADDRESS | before[bit], 1);
        send(probe, VFD_FIFO_RS, ' ', 1);
        if (receive(probe, 0, 1) != 1U << bit)
            return false;
    }
    // Everything is written and read twice, in case the first read is a dummy.
    for (unsigned pattern = 0x55; pattern <= 0xAA; pattern *= 2) {
        send(probe, 0, DDRAM_ADDRESS, 1);
        send(probe, VFD_FIFO_RS, (uint8_t)pattern, 2);
        send(probe, 0, DDRAM_ADDRESS, 1);
        if (receive(probe, VFD_FIFO_RS, 2) != pattern)
            return false;
    }
    return true;
}

static uint8_t find_swap(struct probe probe)
{
    for (unsigned low = 1; low <= 0x80; low *= 2)
        for (unsigned high = 2 * low; high <= 0x80; high *= 2) {
            probe.swapped = (uint8_t)(low | high);
            if (!(probe.swapped & ~probe.lines) && counts_and_echoes(&probe))
                return probe.swapped;
        }
    return 0;
}

// The lines that do not come back as they were sent.
static uint8_t fill_and_compare(const struct probe *probe, uint8_t pattern)
{
    send(probe, VFD_FIFO_RS, pattern, FILL_WRITES);
    return (receive(probe, VFD_FIFO_RS, 3) ^ pattern) & probe->lines;
}

static struct diagnosis find_stuck(const struct probe *probe)
{
    // CGRAM keeps only five bits. Whichever line is stuck, one of these two commands leaves it.
    set_bus_width(probe);
    send(probe, 0, CURSOR_LEFT, 3);
    send(probe, 0, SOME_ADDRESS, 3);

    struct diagnosis found = {.verdict = LINES_STUCK};
    found.stuck_high = fill_and_compare(probe, 0x00);
    found.stuck_low = fill_and_compare(probe, 0xFF);
    if (found.stuck_low & DB4) // the module is held in 4-bit mode, and drives no lower line
        found.stuck_high &= 0xF0;

    if (found.stuck_high == probe->lines)
        return (struct diagnosis){.verdict = LINES_SILENT};
    if (!(found.stuck_high | found.stuck_low) || (found.stuck_high & found.stuck_low))
        return (struct diagnosis){.verdict = LINES_UNEXPLAINED};
    return found;
}

struct diagnosis diagnose_lines(struct vfd *vfd, enum vfd_iface iface)
{
    const struct probe probe = {.vfd = vfd, .iface = iface, .lines = data_lines(iface)};
    struct diagnosis found = {.verdict = LINES_GOOD};

    vfd_begin_batch(vfd);
    if (!counts_and_echoes(&probe)) {
        found = (struct diagnosis){.verdict = LINES_SWAPPED, .swapped = find_swap(probe)};
        if (!found.swapped)
            found = find_stuck(&probe);
    }
    return vfd_end_batch(vfd) == VFD_OK ? found : (struct diagnosis){.verdict = LINES_UNEXPLAINED};
}
