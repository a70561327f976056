// Reading back, which only Hitachi's instruction set can do.
#include "vfd_hitachi.h"

// An LCD's counter moves a little after its busy time, and a byte wait need cover only that time.
static void ask_for_counter(struct vfd *vfd)
{
    if (vfd->wire->byte_wait_us)
        vfd_bus_put_tick(&vfd->bus);
    vfd_bus_put(&vfd->bus, VFD_FIFO_READ);
}

// Some controllers fetch a byte only when its address is set. The counter is put back in the same
// burst, so that a visible cursor is away only for a moment.
static uint8_t read_at(struct vfd *vfd, uint32_t address, unsigned data_reads, bool then_counter)
{
    vfd_hitachi_send(vfd, address);
    while (data_reads--)
        vfd_hitachi_send(vfd, VFD_FIFO_READ | VFD_FIFO_RS);
    if (then_counter)
        ask_for_counter(vfd);
    vfd_resend_position(vfd);
    return vfd_bus_collect(&vfd->bus);
}

// The PT6314's sheet wants a dummy read on I80 and the modules' notes do not. A dummy leaves
// the counter alone, so try one and look. A counter that is anywhere else means no module.
static unsigned reads_per_byte(struct vfd *vfd)
{
    enum { PROBE = 0x15 };
    unsigned counter = read_at(vfd, DDRAM_ADDRESS | PROBE, 1, true);
    if (counter - (PROBE - 1) > 2)
        vfd_bus_fail(&vfd->bus, VFD_NO_MODULE);
    return counter == PROBE ? 2 : 1;
}

enum vfd_status vfd_read_codes(struct vfd *vfd, unsigned column, unsigned row, uint8_t *codes,
                               size_t count)
{
    unsigned cell;
    if (!vfd_supports(vfd, VFD_HAS_READS))
        return VFD_UNSUPPORTED;
    unsigned end = vfd->module->fold ? vfd->module->columns : VFD_CELLS;
    if (!vfd_find_cell(vfd, column, row, &cell) || count > end - cell)
        return VFD_BAD_ARGUMENT;

    vfd_begin_batch(vfd);
    unsigned reads = reads_per_byte(vfd);
    for (size_t i = 0; i < count && vfd_bus_takes_entries(&vfd->bus); i++)
        codes[i] = read_at(vfd, vfd_hitachi_address(vfd, cell++), reads, false);
    return vfd_end_batch(vfd);
}

enum vfd_status vfd_read_glyph(struct vfd *vfd, unsigned slot, uint8_t rows[8])
{
    if (!vfd_supports(vfd, VFD_HAS_READS))
        return VFD_UNSUPPORTED;
    if (slot >= VFD_GLYPH_SLOTS)
        return VFD_BAD_ARGUMENT;

    vfd_begin_batch(vfd);
    unsigned reads = reads_per_byte(vfd);
    for (unsigned row = 0; row < VFD_GLYPH_ROWS && vfd_bus_takes_entries(&vfd->bus); row++)
        rows[row] = read_at(vfd, CGRAM_ADDRESS | slot << 3 | row, reads, false) & 0x1F;
    return vfd_end_batch(vfd);
}

enum vfd_status vfd_read_address(struct vfd *vfd, uint8_t *address)
{
    enum { BUSY_FLAG = 0x80 }; // every wait is over, so a 1 is a pull-up's
    if (!vfd_supports(vfd, VFD_HAS_READS))
        return VFD_UNSUPPORTED;

    vfd_begin_batch(vfd);
    ask_for_counter(vfd);
    *address = vfd_bus_collect(&vfd->bus);
    if (*address & BUSY_FLAG)
        vfd_bus_fail(&vfd->bus, VFD_NO_MODULE);
    return vfd_end_batch(vfd);
}
