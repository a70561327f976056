// Reads a screen back, where the wiring allows.
#include <string.h>

#include "vfd_screen_private.h"

static enum vfd_status compare(struct vfd_screen *screen, bool *same)
{
    struct vfd *vfd = screen->vfd;
    uint8_t read[VFD_LINE_CELLS], rows[8];
    enum vfd_status status = vfd_screen_flush_blocking(screen);

    *same = true;
    for (unsigned row = 0; row < vfd_rows(vfd) && status == VFD_OK && *same; row++) {
        status = vfd_read_codes(vfd, 0, row, read, vfd_columns(vfd));
        *same = status == VFD_OK &&
                !memcmp(read, &screen->wanted.codes[vfd_row_start(screen->columns, row)],
                        vfd_columns(vfd));
    }
    for (unsigned slot = 0; slot < VFD_GLYPH_SLOTS && status == VFD_OK && *same; slot++)
        if (screen->fonts.layer && screen->fonts.layer->slot_dots(screen, slot, rows)) {
            status = vfd_read_glyph(vfd, slot, read);
            *same = status == VFD_OK && !memcmp(read, rows, vfd_dot_rows(vfd));
        }
    return status;
}

enum vfd_status vfd_screen_verify(struct vfd_screen *screen)
{
    if (!vfd_supports(screen->vfd, VFD_HAS_READS))
        return VFD_UNSUPPORTED;

    bool same;
    enum vfd_status status = compare(screen, &same);
    if (status == VFD_OK && same)
        return VFD_OK;

    // A module that has lost its nibble phase does not answer either, so judge after a repair.
    vfd_screen_repair(screen);
    status = compare(screen, &same);
    if (status == VFD_OK && same && screen->repair.damage_found < UINT16_MAX)
        screen->repair.damage_found++;
    return status == VFD_OK && !same ? VFD_MISMATCH : status;
}

unsigned vfd_screen_repair_count(const struct vfd_screen *screen)
{
    return screen->repair.damage_found;
}
