// Internal: Hitachi's instruction set, which the HD44780, PT6314 and CU-U drivers share. On a wire
// with a byte wait, everything here waits after each strobe that can end a byte.
#ifndef VFD_HITACHI_H
#define VFD_HITACHI_H

#include "vfd_driver.h"

enum {
    CLEAR_DISPLAY = 0x01,
    CURSOR_HOME = 0x02,
    ENTRY_MODE = 0x04,
    ENTRY_SHIFT = 0x01,
    ENTRY_INCREMENT = 0x02,
    DISPLAY_CONTROL = 0x08, // D, C and B are the low bits of vfd_settings.display
    SHIFT = 0x10,
    SHIFT_RIGHT = 0x04,
    SHIFT_DISPLAY = 0x08,
    FUNCTION_SET = 0x20,
    TWO_LINES = 0x08,
    EIGHT_BITS = 0x10,
    CGRAM_ADDRESS = 0x40,
    DDRAM_ADDRESS = 0x80,
    SECOND_LINE = 0x40,
};

void vfd_hitachi_send(struct vfd *vfd, uint32_t entry);
// For a command that keeps the module busy as long as Clear does.
void vfd_hitachi_send_slow(struct vfd *vfd, uint32_t command);

// 0 at the brightest, as both kinds of VFD want it.
static inline uint32_t vfd_hitachi_dimming(const struct vfd *vfd)
{
    return vfd->driver->brightness_levels - 1U - vfd->settings.brightness;
}

uint32_t vfd_hitachi_function_set(const struct vfd *vfd);
uint32_t vfd_hitachi_address(const struct vfd *vfd, unsigned cell);

// Leads a parallel bus to the wiring's width, from any state. Send Function Set next.
void vfd_hitachi_regain_bus(struct vfd *vfd);

// What follows Function Set in a restore.
void vfd_hitachi_restore_modes(struct vfd *vfd);

// Operations for a driver's table.
bool vfd_hitachi_start(struct vfd *vfd, unsigned step);
void vfd_hitachi_send_function_set(struct vfd *vfd);
void vfd_hitachi_send_display(struct vfd *vfd);
void vfd_hitachi_clear(struct vfd *vfd);
void vfd_hitachi_home(struct vfd *vfd);
void vfd_hitachi_move(struct vfd *vfd, enum vfd_direction direction);
void vfd_hitachi_write(struct vfd *vfd, unsigned cell, const uint8_t *codes, size_t count);
void vfd_hitachi_load_glyph(struct vfd *vfd, unsigned slot, const uint8_t rows[8],
                            unsigned first_row, unsigned count);

// Where the counter is after Clear or Home.
static inline void vfd_hitachi_note_home(struct vfd *vfd)
{
    vfd->settings.position = 0;
    vfd->settings.position_known = true;
}

// Where it is `count` cells on. It runs from the first line to the second and round again.
static inline unsigned vfd_hitachi_moved(unsigned cell, size_t count, bool forward)
{
    ptrdiff_t to = (ptrdiff_t)cell + (forward ? (ptrdiff_t)count : -(ptrdiff_t)count);
    while ((size_t)to >= VFD_CELLS)
        to += to < 0 ? VFD_CELLS : -VFD_CELLS;
    return (unsigned)to;
}

#endif
