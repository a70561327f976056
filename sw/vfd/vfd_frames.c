// The commands that Futaba's LSB-first controllers have in common.
#include "vfd_frames.h"

enum {
    CGRAM = 0x40,
    NUMBER_OF_DIGITS = 0xE0,
    DIMMING = 0xE4,
    DISPLAY_LIGHT = 0xE8,
    LIGHT_HS = 0x01, // all on
    LIGHT_LS = 0x02, // all off

    BLANKED_AT_ONCE = 8, // so that a step fits any FIFO
};

void vfd_frames_send_pair(struct vfd *vfd, uint32_t command, uint32_t value)
{
    vfd_bus_put(&vfd->bus, command);
    vfd_bus_put(&vfd->bus, VFD_FIFO_LAST | value);
}

void vfd_frames_send_digits(struct vfd *vfd)
{
    vfd_frames_send_pair(vfd, NUMBER_OF_DIGITS, vfd->settings.digits - 1U);
}

void vfd_frames_send_brightness(struct vfd *vfd)
{
    vfd_frames_send_pair(vfd, DIMMING, vfd->settings.brightness);
}

void vfd_frames_send_display(struct vfd *vfd)
{
    unsigned display = vfd->settings.display;
    uint32_t light = !(display & VFD_DISPLAY_ON)    ? LIGHT_LS
                     : display & VFD_DISPLAY_ALL_ON ? LIGHT_HS
                                                    : 0;
    vfd_bus_put(&vfd->bus, VFD_FIFO_LAST | DISPLAY_LIGHT | light);
}

void vfd_frames_write(struct vfd *vfd, uint32_t command, unsigned cell, const uint8_t *codes,
                      size_t count)
{
    vfd->settings.position = (uint8_t)(cell + count);
    if (count == 0)
        return;
    vfd_bus_put(&vfd->bus, command);
    vfd_bus_put_run(&vfd->bus, codes, count - 1, 0);
    vfd_bus_put(&vfd->bus, VFD_FIFO_LAST | codes[count - 1]);
}

void vfd_frames_home(struct vfd *vfd)
{
    vfd->settings.position = 0;
}

// There is no clear command. False, with nothing sent, past the last piece.
static bool blank_piece(struct vfd *vfd, unsigned piece)
{
    static const uint8_t spaces[BLANKED_AT_ONCE + 1] = "        ";
    unsigned columns = vfd->module->columns, rows = vfd->module->rows;
    unsigned column = piece / rows * BLANKED_AT_ONCE;
    if (column >= columns)
        return false;
    vfd->driver->write(vfd, vfd_row_start(columns, piece % rows) + column, spaces,
                       columns - column < BLANKED_AT_ONCE ? columns - column : BLANKED_AT_ONCE);
    vfd_frames_home(vfd);
    return true;
}

void vfd_frames_clear(struct vfd *vfd)
{
    for (unsigned piece = 0; blank_piece(vfd, piece);)
        piece++;
}

bool vfd_frames_start_blank(struct vfd *vfd, unsigned step)
{
    if (blank_piece(vfd, step))
        return true;
    vfd_frames_send_display(vfd);
    return false;
}

void vfd_frames_move(struct vfd *vfd, enum vfd_direction direction)
{
    unsigned column = vfd->settings.position % VFD_LINE_CELLS;
    if (direction == VFD_RIGHT && column + 1 < vfd->module->columns)
        vfd->settings.position++;
    else if (direction == VFD_LEFT && column > 0)
        vfd->settings.position--;
}

// The module wants five columns, left first, with the top dot in bit 0, so a glyph goes whole.
void vfd_frames_load_glyph(struct vfd *vfd, unsigned slot, const uint8_t rows[8],
                           unsigned first_row, unsigned count)
{
    (void)first_row;
    (void)count;
    vfd_bus_put(&vfd->bus, CGRAM | slot);
    for (unsigned dot = 0x10; dot != 0; dot >>= 1) {
        uint32_t column = 0;
        for (unsigned row = vfd->module->dot_rows; row-- > 0;)
            column = column << 1 | ((rows[row] & dot) != 0);
        vfd_bus_put(&vfd->bus, dot == 1 ? column | VFD_FIFO_LAST : column);
    }
}
