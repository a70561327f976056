// The 8-MD-06INKM's driver. Its sheet forbids all-on and URAM, gives stand-by no wake-up time, and
// ADRAM lights nothing on this glass, so none of those is sent.
#include "vfd_frames.h"

enum { DCRAM = 0x20, RUN = 0xEC, T_WRE_US = 10, T_READY_US = 2000 };

static void write(struct vfd *vfd, unsigned cell, const uint8_t *codes, size_t count)
{
    vfd_frames_write(vfd, DCRAM | cell, cell, codes, count);
}

static void send_scan(struct vfd *vfd)
{
    vfd_bus_put(&vfd->bus, VFD_FIFO_LAST | RUN);
    vfd_frames_send_digits(vfd);
    vfd_frames_send_brightness(vfd);
}

static bool start(struct vfd *vfd, unsigned step)
{
    if (step > 0)
        return vfd_frames_start_blank(vfd, step - 1);
    // The common board has no power-on reset of its own.
    vfd_bus_put_reset_pulse(&vfd->bus, T_WRE_US, T_READY_US);
    send_scan(vfd);
    return true;
}

static bool restore(struct vfd *vfd, unsigned step)
{
    (void)step;
    send_scan(vfd);
    vfd_frames_send_display(vfd);
    return false;
}

const struct vfd_driver vfd_8md06inkm_driver = {
    .start = start,
    .restore = restore,
    .clear = vfd_frames_clear,
    .home = vfd_frames_home,
    .move = vfd_frames_move,
    .write = write,
    .load_glyph = vfd_frames_load_glyph,
    .send_brightness = vfd_frames_send_brightness,
    .send_display = vfd_frames_send_display,
    .costs[VFD_STEP_START] = {9, 0},
    .costs[VFD_STEP_RESTORE] = {6, 0},
    .costs[VFD_STEP_SETTING] = {2, 0},
    .costs[VFD_STEP_WRITE] = {1, 1},
    .costs[VFD_STEP_GLYPH] = {6, 0},
    .brightness_levels = VFD_FRAMES_BRIGHTEST + 1,
    .first_rom_code = VFD_GLYPH_SLOTS,
    .seek_bytes = 1,
    .stops_at_row_end = true,
};
