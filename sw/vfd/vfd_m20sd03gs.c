// The M20SD03GS's driver, and the calls of vfd.h that only it has. Commands and characters share
// one stream of bytes.
#include "vfd_steps.h"

enum {
    DIM = 0x04,
    BS = 0x08,
    HT = 0x09,
    LF = 0x0A,
    CR = 0x0D,
    DP = 0x10,
    DC1 = 0x11,
    DC2 = 0x12,
    DC3 = 0x13,
    RST = 0x1F,
};

static void send(struct vfd *vfd, uint32_t byte)
{
    vfd_bus_put(&vfd->bus, byte);
}

static void send_slow(struct vfd *vfd, uint32_t byte)
{
    send(vfd, byte);
    if (vfd->no_busy)
        vfd_bus_put_wait(&vfd->bus, vfd->bus.clear_wait_us);
}

static unsigned last_digit(const struct vfd *vfd)
{
    return vfd->module->columns - 1U;
}

static void arrive(struct vfd *vfd, unsigned digit)
{
    vfd->settings.position = (uint8_t)digit;
    vfd->settings.position_known = true;
    vfd->settings.line_full = false;
}

static void send_brightness(struct vfd *vfd)
{
    static const uint8_t levels[] = {0x20, 0x40, 0x60, 0xFF};
    send(vfd, DIM);
    send(vfd, levels[vfd->settings.brightness]);
}

static void send_mode(struct vfd *vfd)
{
    if (vfd->settings.mode == VFD_AUTO_RETURN)
        send_slow(vfd, DC1); // the note can be read as saying that this erases
    else
        send(vfd, vfd->settings.mode == VFD_OVERWRITE ? DC2 : DC3);
}

// A step to either side is one byte, and DP is two.
static void seek(struct vfd *vfd, unsigned digit)
{
    unsigned position = vfd->settings.position;
    if (!vfd->settings.position_known || digit > position + 1 || digit + 1 < position) {
        send(vfd, DP);
        send(vfd, digit);
    } else if (digit != position) {
        send(vfd, digit > position ? HT : BS);
    } else {
        return;
    }
    arrive(vfd, digit);
}

// The module ignores a step off either end.
static void move(struct vfd *vfd, enum vfd_direction direction)
{
    unsigned digit = vfd->settings.position + (direction == VFD_RIGHT ? 1U : -1U);
    if (digit <= last_digit(vfd))
        seek(vfd, digit);
}

// At the last digit, a write may erase or scroll the whole line.
static void write_one(struct vfd *vfd, uint8_t code)
{
    struct vfd_settings *settings = &vfd->settings;
    bool at_end = settings->position == last_digit(vfd);
    (at_end && settings->mode != VFD_OVERWRITE ? send_slow : send)(vfd, code);
    if (!at_end)
        settings->position++;
    else if (settings->line_full && settings->mode == VFD_AUTO_RETURN)
        arrive(vfd, 1);
    else
        settings->line_full = true;
}

static void write(struct vfd *vfd, unsigned cell, const uint8_t *codes, size_t count)
{
    seek(vfd, cell);
    for (size_t i = 0; i < count; i++)
        write_one(vfd, codes[i]);
}

static void home(struct vfd *vfd)
{
    seek(vfd, 0);
}

static void clear(struct vfd *vfd)
{
    send_slow(vfd, CR);
    arrive(vfd, 0);
}

// The module cannot be switched off. For the text layer, off is an empty line.
static void send_display(struct vfd *vfd)
{
    if (!(vfd->settings.display & VFD_DISPLAY_ON))
        clear(vfd);
}

// A DIM or DP cut short takes the first byte as its argument, so that byte is sent twice.
static bool restore(struct vfd *vfd, unsigned step)
{
    (void)step;
    send_mode(vfd);
    send_mode(vfd);
    send_brightness(vfd);
    send_display(vfd);
    vfd->settings.position_known = false;
    return false;
}

static bool start(struct vfd *vfd, unsigned step)
{
    (void)step;
    send_slow(vfd, RST); // twice, likewise
    send_slow(vfd, RST);
    send_brightness(vfd);
    send_mode(vfd);
    arrive(vfd, 0);
    return false;
}

const struct vfd_driver vfd_m20sd03gs_driver = {
    .start = start,
    .restore = restore,
    .clear = clear,
    .home = home,
    .move = move,
    .write = write,
    .send_brightness = send_brightness,
    .send_display = send_display,
    .costs[VFD_STEP_START] = {7, 0},
    .costs[VFD_STEP_RESTORE] = {6, 0},
    .costs[VFD_STEP_SETTING] = {2, 0},
    .costs[VFD_STEP_CLEAR] = {2, 0},
    .costs[VFD_STEP_SEEK] = {2, 0},
    .costs[VFD_STEP_WRITE] = {2, 1},
    .brightness_levels = 4,
    .default_mode = VFD_OVERWRITE,
    .first_code = ' ',
    .first_rom_code = ' ',
    .seek_bytes = 2,
    .clear_bytes = 1,
};

enum vfd_status vfd_set_write_mode(struct vfd *vfd, enum vfd_write_mode mode)
{
    if (!vfd_supports(vfd, VFD_HAS_WRITE_MODES))
        return VFD_UNSUPPORTED;
    if ((unsigned)mode > VFD_SCROLL)
        return VFD_BAD_ARGUMENT;
    vfd_begin_batch(vfd);
    vfd->settings.mode = (uint8_t)mode;
    vfd->settings.position_known = false; // the next write's DP cancels an erase that is pending
    send_mode(vfd);
    return vfd_end_batch(vfd);
}

enum vfd_status vfd_erase(struct vfd *vfd)
{
    if (!vfd_supports(vfd, VFD_HAS_ERASE))
        return VFD_UNSUPPORTED;
    vfd_begin_batch(vfd);
    send_slow(vfd, LF);
    if (vfd->settings.line_full) // whether LF cancels a pending erase is not said
        vfd->settings.position_known = false;
    return vfd_end_batch(vfd);
}

enum vfd_status vfd_set_self_test(struct vfd *vfd, bool on)
{
    if (!vfd_supports(vfd, VFD_HAS_SELF_TEST))
        return VFD_UNSUPPORTED;
    if (on == vfd->self_testing)
        return VFD_OK;

    struct vfd_bus *bus = &vfd->bus;
    vfd->self_testing = bus->refusing = false;
    vfd_begin_batch(vfd);
    vfd_bus_put_wait(bus, bus->clear_wait_us); // pin entries do not wait for BUSY
    vfd_bus_put_rest(bus, on ? VFD_FIFO_TEST_LOW : 0);
    if (!on) {
        vfd_bus_put_wait(bus, bus->clear_wait_us);
        vfd_reset(vfd); // the batch keeps its status
    }
    vfd_note_loss(vfd);
    enum vfd_status status = vfd_end_batch(vfd);
    vfd->self_testing = on && status == VFD_OK;
    return status;
}
