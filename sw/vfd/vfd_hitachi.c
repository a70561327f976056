// The instructions that write, and the calls of vfd.h that only this instruction set has.
#include "vfd_hitachi.h"

enum { FIRST_WAKE_US = 4100, SECOND_WAKE_US = 100 };

void vfd_hitachi_send(struct vfd *vfd, uint32_t entry)
{
    vfd_bus_put(&vfd->bus, entry);
    if (vfd->wire->byte_wait_us)
        vfd_bus_put_tick(&vfd->bus);
}

void vfd_hitachi_send_slow(struct vfd *vfd, uint32_t command)
{
    vfd_bus_put(&vfd->bus, command);
    vfd_bus_put_wait(&vfd->bus, vfd->bus.clear_wait_us);
}

// It carries the bus width, the line count and a PT6314's brightness, so each needs the others.
// The other controllers ignore the bits that they lack.
uint32_t vfd_hitachi_function_set(const struct vfd *vfd)
{
    return FUNCTION_SET | (vfd->four_bit ? 0 : EIGHT_BITS) |
           (vfd->settings.one_line ? 0 : TWO_LINES) | vfd_hitachi_dimming(vfd);
}

void vfd_hitachi_send_function_set(struct vfd *vfd)
{
    vfd_hitachi_send(vfd, vfd_hitachi_function_set(vfd));
}

void vfd_hitachi_send_display(struct vfd *vfd)
{
    vfd_hitachi_send(vfd, DISPLAY_CONTROL | vfd->settings.display);
}

static void send_entry_mode(struct vfd *vfd)
{
    vfd_hitachi_send(vfd, ENTRY_MODE | vfd->settings.mode);
}

uint32_t vfd_hitachi_address(const struct vfd *vfd, unsigned cell)
{
    unsigned second_line = vfd->module->fold ? vfd->module->fold : VFD_LINE_CELLS;
    bool second = cell >= second_line && !vfd->settings.one_line;
    return DDRAM_ADDRESS | (second ? cell - second_line + SECOND_LINE : cell);
}

// The module may be 8 bits wide, or 4 and before either nibble. On 4 bits, the nibbles 8 3 8 2 are
// two addresses to a module in step, which so never sees DB0-3 or leaves its modes. One out of step
// takes 3 8 as a change to 8 bits, and one on 8 bits takes the 2 as a change to 4. On 8 bits,
// 8 3 3 3 holds 3 3 at either offset. No nibble that was pending makes Clear or Home with the 8.
void vfd_hitachi_regain_bus(struct vfd *vfd)
{
    uint32_t function_set = vfd_hitachi_function_set(vfd);
    vfd_hitachi_send(vfd, VFD_FIFO_HALF | DDRAM_ADDRESS);
    vfd_hitachi_send(vfd, VFD_FIFO_HALF | function_set | EIGHT_BITS);
    vfd_hitachi_send(vfd, VFD_FIFO_HALF | (vfd->four_bit ? DDRAM_ADDRESS : function_set));
    vfd_hitachi_send(vfd, VFD_FIFO_HALF | function_set);
    vfd->settings.position_known = false;
}

// Does the same by Hitachi's recipe, which also stands in for a power-on reset that has failed.
static void wake(struct vfd *vfd)
{
    uint32_t nibble = VFD_FIFO_HALF | vfd_hitachi_function_set(vfd);
    vfd_bus_put(&vfd->bus, nibble | EIGHT_BITS);
    vfd_bus_put_wait(&vfd->bus, FIRST_WAKE_US);
    vfd_bus_put(&vfd->bus, nibble | EIGHT_BITS);
    vfd_bus_put_wait(&vfd->bus, SECOND_WAKE_US);
    vfd_hitachi_send(vfd, nibble | EIGHT_BITS);
    if (vfd->four_bit)
        vfd_hitachi_send(vfd, nibble);
}

bool vfd_hitachi_start(struct vfd *vfd, unsigned step)
{
    if (step == 0) {
        wake(vfd);
        return true;
    }
    vfd_hitachi_send_function_set(vfd);
    vfd->driver->send_brightness(vfd);
    vfd_hitachi_send(vfd, DISPLAY_CONTROL);
    vfd_hitachi_clear(vfd);
    send_entry_mode(vfd);
    vfd_hitachi_send_display(vfd);
    return false;
}

// Home is the one way to undo a display shift.
void vfd_hitachi_restore_modes(struct vfd *vfd)
{
    uint8_t position = vfd->settings.position;
    send_entry_mode(vfd);
    vfd_hitachi_send_display(vfd);
    vfd->driver->home(vfd);
    vfd->settings.position = position;
    vfd->settings.position_known = false;
}

void vfd_hitachi_clear(struct vfd *vfd)
{
    vfd_hitachi_send_slow(vfd, CLEAR_DISPLAY);
    vfd_hitachi_note_home(vfd);
    if (!(vfd->settings.mode & ENTRY_INCREMENT)) // Clear has just set it
        send_entry_mode(vfd);
}

void vfd_hitachi_home(struct vfd *vfd)
{
    vfd_hitachi_send(vfd, CURSOR_HOME);
    vfd_hitachi_note_home(vfd);
}

void vfd_hitachi_move(struct vfd *vfd, enum vfd_direction direction)
{
    bool right = direction == VFD_RIGHT;
    vfd_hitachi_send(vfd, right ? SHIFT | SHIFT_RIGHT : SHIFT);
    vfd->settings.position = (uint8_t)vfd_hitachi_moved(vfd->settings.position, 1, right);
}

// Where no byte needs a wait.
void vfd_hitachi_write(struct vfd *vfd, unsigned cell, const uint8_t *codes, size_t count)
{
    struct vfd_settings *settings = &vfd->settings;
    if (cell != settings->position || !settings->position_known)
        vfd_bus_put(&vfd->bus, vfd_hitachi_address(vfd, cell));
    settings->position = (uint8_t)vfd_hitachi_moved(cell, count, settings->mode & ENTRY_INCREMENT);
    settings->position_known = true;
    vfd_bus_put_run(&vfd->bus, codes, count, VFD_FIFO_RS);
}

// In a cell of seven rows, the eighth would light the cursor's bar.
void vfd_hitachi_load_glyph(struct vfd *vfd, unsigned slot, const uint8_t rows[8],
                            unsigned first_row, unsigned count)
{
    // The entry mode moves the CGRAM address too.
    bool upward = !(vfd->settings.mode & ENTRY_INCREMENT);
    unsigned row = upward ? first_row + count - 1 : first_row;
    vfd_hitachi_send(vfd, CGRAM_ADDRESS | slot << 3 | row);
    for (; count > 0; count--, row = upward ? row - 1 : row + 1)
        vfd_hitachi_send(vfd, VFD_FIFO_RS | (row < vfd->module->dot_rows ? rows[row] & 0x1FU : 0));
    vfd->settings.position_known = false;
}

enum vfd_status vfd_set_entry_mode(struct vfd *vfd, enum vfd_direction direction, bool shift)
{
    if (!vfd_supports(vfd, VFD_HAS_SHIFT))
        return VFD_UNSUPPORTED;
    if ((unsigned)direction > VFD_RIGHT)
        return VFD_BAD_ARGUMENT;
    vfd_begin_batch(vfd);
    vfd->settings.mode =
        (uint8_t)((direction == VFD_RIGHT ? ENTRY_INCREMENT : 0) | (shift ? ENTRY_SHIFT : 0));
    send_entry_mode(vfd);
    return vfd_end_batch(vfd);
}

enum vfd_status vfd_shift_display(struct vfd *vfd, enum vfd_direction direction)
{
    if (!vfd_supports(vfd, VFD_HAS_SHIFT))
        return VFD_UNSUPPORTED;
    if ((unsigned)direction > VFD_RIGHT)
        return VFD_BAD_ARGUMENT;
    vfd_begin_batch(vfd);
    vfd_hitachi_send(vfd, SHIFT | SHIFT_DISPLAY | (direction == VFD_RIGHT ? SHIFT_RIGHT : 0));
    vfd_resend_position(vfd); // a PT6314's shift moves the counter; an HD44780's does not
    return vfd_end_batch(vfd);
}

enum vfd_status vfd_set_one_line_mode(struct vfd *vfd, bool one_line)
{
    if (!vfd_supports(vfd, VFD_HAS_ONE_LINE_MODE))
        return VFD_UNSUPPORTED;
    vfd_begin_batch(vfd);
    vfd->settings.one_line = one_line;
    vfd_hitachi_send_function_set(vfd);
    vfd_resend_position(vfd);
    return vfd_end_batch(vfd);
}
