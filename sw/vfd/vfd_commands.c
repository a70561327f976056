// The commands that controllers share: each checks its arguments, then asks the driver.
#include "vfd_steps.h"

static enum vfd_status run(struct vfd *vfd, void (*operation)(struct vfd *vfd))
{
    vfd_begin_batch(vfd);
    operation(vfd);
    return vfd_end_batch(vfd);
}

static void return_to_position(struct vfd *vfd)
{
    vfd->driver->write(vfd, vfd->settings.position, NULL, 0);
}

// The batch's end sends the start-up.
static void reset(struct vfd *vfd)
{
    if (!vfd_bus_takes_entries(&vfd->bus))
        return;
    if (vfd->driver->reset)
        vfd->driver->reset(vfd);
    vfd_note_loss(vfd);
    vfd_begin_start(vfd);
}

enum vfd_status vfd_reset(struct vfd *vfd)
{
    return vfd_supports(vfd, VFD_HAS_RESET) ? run(vfd, reset) : VFD_UNSUPPORTED;
}

static void restore(struct vfd *vfd)
{
    vfd_bus_reconfigure(&vfd->bus);
    for (unsigned step = 0; vfd->driver->restore(vfd, step);)
        step++;
    return_to_position(vfd);
}

enum vfd_status vfd_restore(struct vfd *vfd)
{
    return run(vfd, restore);
}

enum vfd_status vfd_clear(struct vfd *vfd)
{
    return run(vfd, vfd->driver->clear);
}

enum vfd_status vfd_home(struct vfd *vfd)
{
    return run(vfd, vfd->driver->home);
}

enum vfd_status vfd_move_to(struct vfd *vfd, unsigned column, unsigned row)
{
    unsigned cell;
    if (!vfd_find_cell(vfd, column, row, &cell))
        return VFD_BAD_ARGUMENT;
    vfd_begin_batch(vfd);
    vfd->settings.position = (uint8_t)cell;
    vfd_resend_position(vfd);
    return vfd_end_batch(vfd);
}

enum vfd_status vfd_move(struct vfd *vfd, enum vfd_direction direction)
{
    if ((unsigned)direction > VFD_RIGHT)
        return VFD_BAD_ARGUMENT;
    vfd_begin_batch(vfd);
    return_to_position(vfd);
    vfd->driver->move(vfd, direction);
    return vfd_end_batch(vfd);
}

enum vfd_status vfd_write_codes(struct vfd *vfd, const uint8_t *codes, size_t count)
{
    const struct vfd_driver *driver = vfd->driver;
    for (size_t i = 0; i < count; i++)
        if (codes[i] < driver->first_code)
            return VFD_BAD_ARGUMENT;
    if (driver->stops_at_row_end &&
        count > vfd_columns(vfd) - vfd->settings.position % VFD_LINE_CELLS)
        return VFD_BAD_ARGUMENT;

    vfd_begin_batch(vfd);
    driver->write(vfd, vfd->settings.position, codes, count);
    return vfd_end_batch(vfd);
}

enum vfd_status vfd_set_brightness(struct vfd *vfd, unsigned level)
{
    if (level >= vfd_brightness_levels(vfd))
        return VFD_BAD_ARGUMENT;
    vfd_begin_batch(vfd);
    vfd->settings.brightness = (uint8_t)level;
    vfd->driver->send_brightness(vfd);
    return vfd_end_batch(vfd);
}

static enum vfd_status change_display(struct vfd *vfd, unsigned feature, unsigned mask,
                                      unsigned bits)
{
    if (!vfd_supports(vfd, feature))
        return VFD_UNSUPPORTED;
    if (bits & ~mask)
        return VFD_BAD_ARGUMENT;
    vfd_begin_batch(vfd);
    vfd->settings.display = (uint8_t)((vfd->settings.display & ~mask) | bits);
    vfd->driver->send_display(vfd);
    return vfd_end_batch(vfd);
}

enum vfd_status vfd_set_display_on(struct vfd *vfd, bool on)
{
    return change_display(vfd, VFD_HAS_DISPLAY_OFF, VFD_DISPLAY_ON, on ? VFD_DISPLAY_ON : 0);
}

enum vfd_status vfd_set_cursor(struct vfd *vfd, unsigned style)
{
    return change_display(vfd, VFD_HAS_CURSOR, VFD_BLINK | VFD_UNDERLINE, style);
}

enum vfd_status vfd_set_all_on(struct vfd *vfd, bool on)
{
    return change_display(vfd, VFD_HAS_ALL_ON, VFD_DISPLAY_ALL_ON, on ? VFD_DISPLAY_ALL_ON : 0);
}

enum vfd_status vfd_define_glyph(struct vfd *vfd, unsigned slot, const uint8_t rows[8])
{
    if (!vfd_supports(vfd, VFD_HAS_GLYPHS))
        return VFD_UNSUPPORTED;
    if (slot >= VFD_GLYPH_SLOTS)
        return VFD_BAD_ARGUMENT;
    vfd_begin_batch(vfd);
    vfd->driver->load_glyph(vfd, slot, rows, 0, VFD_GLYPH_ROWS);
    return_to_position(vfd);
    return vfd_end_batch(vfd);
}
