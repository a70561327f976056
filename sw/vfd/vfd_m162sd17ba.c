// The M162SD17BA's driver, and the calls of vfd.h that only it has.
#include "vfd_frames.h"

enum {
    DCRAM_A = 0x00,
    DCRAM_B = 0x20,
    GRAY_LEVEL = 0xA0,
    GRAY_ON_OFF = 0xC0,

    T_WRE_US = 2,
    T_READY_US = 3000,
};

static void write(struct vfd *vfd, unsigned cell, const uint8_t *codes, size_t count)
{
    uint32_t command = cell < VFD_LINE_CELLS ? DCRAM_A | cell : DCRAM_B | (cell - VFD_LINE_CELLS);
    vfd_frames_write(vfd, command, cell, codes, count);
}

static void send_gray_level(struct vfd *vfd, unsigned row)
{
    vfd_frames_send_pair(vfd, GRAY_LEVEL | row, vfd->settings.gray_level[row]);
}

// One frame a digit: this command is not said to auto-increment.
static void send_gray(struct vfd *vfd, unsigned column)
{
    const uint32_t *gray = vfd->settings.gray_digits;
    uint32_t top = gray[0] >> column & 1U, bottom = gray[1] >> column & 1U;
    vfd_frames_send_pair(vfd, GRAY_ON_OFF | column, bottom << 1 | top);
}

// All but the light: one step, and then one for each digit. False, with nothing sent, after those.
static bool send_settings(struct vfd *vfd, unsigned step)
{
    if (step > vfd->module->columns)
        return false;
    if (step > 0) {
        send_gray(vfd, step - 1);
        return true;
    }
    vfd_frames_send_digits(vfd);
    vfd_frames_send_brightness(vfd);
    send_gray_level(vfd, 0);
    send_gray_level(vfd, 1);
    return true;
}

static bool start(struct vfd *vfd, unsigned step)
{
    vfd->settings.gray_level[0] = vfd->settings.gray_level[1] = VFD_FRAMES_BRIGHTEST;
    return send_settings(vfd, step) || vfd_frames_start_blank(vfd, step - 1 - vfd->module->columns);
}

static bool restore(struct vfd *vfd, unsigned step)
{
    if (send_settings(vfd, step))
        return true;
    vfd_frames_send_display(vfd);
    return false;
}

static void reset(struct vfd *vfd)
{
    vfd_bus_put_reset_pulse(&vfd->bus, T_WRE_US, T_READY_US);
}

const struct vfd_driver vfd_m162sd17ba_driver = {
    .start = start,
    .restore = restore,
    .reset = reset,
    .clear = vfd_frames_clear,
    .home = vfd_frames_home,
    .move = vfd_frames_move,
    .write = write,
    .load_glyph = vfd_frames_load_glyph,
    .send_brightness = vfd_frames_send_brightness,
    .send_display = vfd_frames_send_display,
    .costs[VFD_STEP_START] = {9, 0},
    .costs[VFD_STEP_RESTORE] = {8, 0},
    .costs[VFD_STEP_SETTING] = {2, 0},
    .costs[VFD_STEP_WRITE] = {1, 1},
    .costs[VFD_STEP_GLYPH] = {6, 0},
    .brightness_levels = VFD_FRAMES_BRIGHTEST + 1,
    .first_rom_code = VFD_GLYPH_SLOTS,
    .seek_bytes = 1,
    .stops_at_row_end = true,
};

enum vfd_status vfd_set_digit_count(struct vfd *vfd, unsigned digits)
{
    if (!vfd_supports(vfd, VFD_HAS_DIGIT_COUNT))
        return VFD_UNSUPPORTED;
    if (digits < 1 || digits > vfd_columns(vfd))
        return VFD_BAD_ARGUMENT;
    vfd_begin_batch(vfd);
    vfd->settings.digits = (uint8_t)digits;
    vfd_frames_send_digits(vfd);
    return vfd_end_batch(vfd);
}

enum vfd_status vfd_set_gray_level(struct vfd *vfd, unsigned row, unsigned level)
{
    if (!vfd_supports(vfd, VFD_HAS_GRAY))
        return VFD_UNSUPPORTED;
    if (row >= vfd_rows(vfd) || level < 1 || level > VFD_FRAMES_BRIGHTEST)
        return VFD_BAD_ARGUMENT;
    vfd_begin_batch(vfd);
    vfd->settings.gray_level[row] = (uint8_t)level;
    send_gray_level(vfd, row);
    return vfd_end_batch(vfd);
}

enum vfd_status vfd_set_gray(struct vfd *vfd, unsigned column, unsigned row, bool gray)
{
    if (!vfd_supports(vfd, VFD_HAS_GRAY))
        return VFD_UNSUPPORTED;
    if (row >= vfd_rows(vfd) || column >= vfd_columns(vfd))
        return VFD_BAD_ARGUMENT;
    vfd_begin_batch(vfd);
    uint32_t *digits = &vfd->settings.gray_digits[row];
    *digits = (*digits & ~(1U << column)) | (uint32_t)gray << column;
    send_gray(vfd, column);
    return vfd_end_batch(vfd);
}
