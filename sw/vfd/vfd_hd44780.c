// The driver for HD44780 LCDs. Every byte keeps one busy, so each is followed by a wait entry: that
// needs no reads, and no CPU.
#include "vfd_hitachi.h"

static bool restore(struct vfd *vfd, unsigned step)
{
    if (step == 0) {
        vfd_hitachi_regain_bus(vfd);
        return true;
    }
    vfd_hitachi_send_function_set(vfd);
    vfd_hitachi_restore_modes(vfd);
    return false;
}

static void home(struct vfd *vfd)
{
    vfd_hitachi_send_slow(vfd, CURSOR_HOME);
    vfd_hitachi_note_home(vfd);
}

// A write or a shift has moved the counter. It knows nothing of a fold, and is led across.
static void follow_counter(struct vfd *vfd, size_t cells, bool forward)
{
    unsigned from = vfd->settings.position, fold = vfd->module->fold;
    unsigned to = vfd_hitachi_moved(from, cells, forward);
    if (fold && to >= vfd->module->columns)
        to = forward ? 0 : vfd->module->columns - 1U;
    vfd->settings.position = (uint8_t)to;
    if (fold && (from < fold) != (to < fold))
        vfd_hitachi_send(vfd, vfd_hitachi_address(vfd, to));
}

static void move(struct vfd *vfd, enum vfd_direction direction)
{
    vfd_hitachi_send(vfd, direction == VFD_RIGHT ? SHIFT | SHIFT_RIGHT : SHIFT);
    follow_counter(vfd, 1, direction == VFD_RIGHT);
}

static void write(struct vfd *vfd, unsigned cell, const uint8_t *codes, size_t count)
{
    if (cell != vfd->settings.position || !vfd->settings.position_known)
        vfd_hitachi_send(vfd, vfd_hitachi_address(vfd, cell));
    vfd->settings.position = (uint8_t)cell;
    vfd->settings.position_known = true;
    for (size_t sent = 0, run = vfd->module->fold ? 1 : count; sent < count; sent += run) {
        vfd_bus_put_paced_run(&vfd->bus, codes + sent, run, VFD_FIFO_RS);
        follow_counter(vfd, run, vfd->settings.mode & ENTRY_INCREMENT);
    }
}

static void has_one_brightness(struct vfd *vfd)
{
    (void)vfd;
}

const struct vfd_driver vfd_hd44780_driver = {
    .start = vfd_hitachi_start,
    .restore = restore,
    .clear = vfd_hitachi_clear,
    .home = home,
    .move = move,
    .write = write,
    .load_glyph = vfd_hitachi_load_glyph,
    .send_brightness = has_one_brightness,
    .send_display = vfd_hitachi_send_display,
    .costs[VFD_STEP_START] = {10, 0},
    .costs[VFD_STEP_RESTORE] = {8, 0},
    .costs[VFD_STEP_SETTING] = {2, 0},
    .costs[VFD_STEP_CLEAR] = {2, 0},
    .costs[VFD_STEP_SEEK] = {2, 0},
    .costs[VFD_STEP_WRITE] = {6, 2}, // an address, and one at the end of each half of a folded row
    .costs[VFD_STEP_GLYPH] = {2, 2},
    .brightness_levels = 1,
    .default_mode = ENTRY_INCREMENT,
    .first_rom_code = 2 * VFD_GLYPH_SLOTS, // user glyphs repeat at 08h
    .seek_bytes = 1,
    .clear_bytes = 1,
};
