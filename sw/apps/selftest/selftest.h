// The steps of the self-test. Each reports on the UART.
#ifndef SELFTEST_H
#define SELFTEST_H

#include "vfd.h"

// What is wrong with the data lines, as masks of the module's db0 to db7. Serial data is bit 0.
struct diagnosis {
    enum { LINES_GOOD, LINES_STUCK, LINES_SWAPPED, LINES_SILENT, LINES_UNEXPLAINED } verdict;
    uint8_t stuck_high, stuck_low, swapped;
};

// Needs VFD_HAS_READS. Leaves the module in any state.
struct diagnosis diagnose_lines(struct vfd *vfd, enum vfd_iface iface);

// The data lines that an interface uses.
static inline uint8_t data_lines(enum vfd_iface iface)
{
    if (iface == VFD_SERIAL || iface == VFD_UART)
        return 0x01;
    return iface == VFD_M68_4 || iface == VFD_I80_4 ? 0xF0 : 0xFF;
}

// Each stops at the first error, and returns it.
enum vfd_status restart_display(struct vfd *vfd, const struct vfd_config *config);
enum vfd_status show_text(struct vfd *vfd, const char *ascii); // as much as fits a row
enum vfd_status show_all_dots(struct vfd *vfd);
enum vfd_status show_rom_choice(struct vfd *vfd);
enum vfd_status show_rom(struct vfd *vfd);

// Works with any wiring, or no module. Leaves the module in any state.
void walk_pins(struct vfd *vfd, const struct vfd_config *config);

// The connector's name for a data line, from 0 to 7. It lasts until the next call.
const char *data_line_name(const struct vfd_config *config, unsigned line);

#endif
