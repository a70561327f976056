// The driver for Noritake's CU-U modules. Only Clear keeps one busy. A data write straight after
// Function Set is the brightness, so the two always go together.
#include "vfd_hitachi.h"

static void send_function_set(struct vfd *vfd)
{
    vfd_hitachi_send_function_set(vfd);
    vfd_hitachi_send(vfd, VFD_FIFO_RS | vfd_hitachi_dimming(vfd));
}

static void send_brightness(struct vfd *vfd)
{
    send_function_set(vfd);
    vfd_resend_position(vfd); // whether that write moves the counter is not said
}

static bool restore(struct vfd *vfd, unsigned step)
{
    if (step == 0) {
        vfd_hitachi_regain_bus(vfd);
        send_function_set(vfd);
        return true;
    }
    vfd_hitachi_restore_modes(vfd);
    return false;
}

const struct vfd_driver vfd_cu_u_driver = {
    .start = vfd_hitachi_start,
    .restore = restore,
    .clear = vfd_hitachi_clear,
    .home = vfd_hitachi_home,
    .move = vfd_hitachi_move,
    .write = vfd_hitachi_write,
    .load_glyph = vfd_hitachi_load_glyph,
    .send_brightness = send_brightness,
    .send_display = vfd_hitachi_send_display,
    .costs[VFD_STEP_START] = {9, 0},
    .costs[VFD_STEP_RESTORE] = {6, 0},
    .costs[VFD_STEP_SETTING] = {3, 0},
    .costs[VFD_STEP_SEEK] = {1, 0},
    .costs[VFD_STEP_WRITE] = {1, 1},
    .costs[VFD_STEP_GLYPH] = {1, 1},
    .brightness_levels = 4,
    .default_mode = ENTRY_INCREMENT,
    .first_rom_code = 2 * VFD_GLYPH_SLOTS, // user glyphs repeat at 08h
    .seek_bytes = 1,
};
