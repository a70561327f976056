// The driver for PT6314-type controllers, which are never busy.
#include "vfd_hitachi.h"

enum { T_RSTL_US = 1, T_ERSTD_US = 100 };

static bool is_parallel(const struct vfd *vfd)
{
    return vfd->wire->narrow_iface != 0;
}

// Function Set must come first. The single nibbles 3 8 3 3 8 make the bus 8 bits wide from any
// state, and unlike Hitachi's 3 3 3 they never pair up as one-line mode.
static void wake(struct vfd *vfd)
{
    uint8_t wide = (uint8_t)(vfd_hitachi_function_set(vfd) | EIGHT_BITS);
    const uint8_t nibbles[] = {wide, DDRAM_ADDRESS, wide, wide, DDRAM_ADDRESS};
    vfd_bus_put_run(&vfd->bus, nibbles, sizeof nibbles, VFD_FIFO_HALF);
    vfd_bus_put(&vfd->bus, VFD_FIFO_HALF | vfd_hitachi_function_set(vfd));
}

static bool start(struct vfd *vfd, unsigned step)
{
    if (step == 0 && is_parallel(vfd)) {
        wake(vfd);
        return true;
    }
    vfd_hitachi_send_function_set(vfd);
    vfd_hitachi_restore_modes(vfd);
    vfd_hitachi_clear(vfd);
    return false;
}

static bool restore(struct vfd *vfd, unsigned step)
{
    (void)step;
    if (is_parallel(vfd))
        vfd_hitachi_regain_bus(vfd);
    vfd_hitachi_send_function_set(vfd);
    vfd_hitachi_restore_modes(vfd);
    return false;
}

static void reset(struct vfd *vfd)
{
    vfd_bus_put_reset_pulse(&vfd->bus, T_RSTL_US, T_ERSTD_US);
}

const struct vfd_driver vfd_pt6314_driver = {
    .start = start,
    .restore = restore,
    .reset = reset,
    .clear = vfd_hitachi_clear,
    .home = vfd_hitachi_home,
    .move = vfd_hitachi_move,
    .write = vfd_hitachi_write,
    .load_glyph = vfd_hitachi_load_glyph,
    .send_brightness = vfd_hitachi_send_function_set,
    .send_display = vfd_hitachi_send_display,
    .costs[VFD_STEP_START] = {6, 0},
    .costs[VFD_STEP_RESTORE] = {8, 0},
    .costs[VFD_STEP_SETTING] = {1, 0},
    .costs[VFD_STEP_CLEAR] = {1, 0},
    .costs[VFD_STEP_SEEK] = {1, 0},
    .costs[VFD_STEP_WRITE] = {1, 1},
    .costs[VFD_STEP_GLYPH] = {1, 1},
    .brightness_levels = 4,
    .default_mode = ENTRY_INCREMENT,
    .first_rom_code = 2 * VFD_GLYPH_SLOTS, // user glyphs repeat at 08h
    .seek_bytes = 1,
    .clear_bytes = 1,
};
