// libvfd's device layer: one call for each command of the modules.
//
// Commands are queued in the peripheral, so a call waits only when the FIFO is full or it must
// read, and never without bound. A failure on the wire is returned by the next call, which then
// sends nothing and changes nothing. Calls on one display must not interleave; different displays
// are independent.
// Most programs want the text layer, vfd_screen.h, and need only vfd_init() from here.
#ifndef VFD_H
#define VFD_H

#include <limits.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if INT_MAX < 2147483647
#error "libvfd needs an int of at least 32 bits"
#endif

#ifdef __cplusplus
extern "C" {
#endif

enum vfd_status {
    VFD_OK,
    VFD_AGAIN,         // a non-blocking call has more to send
    VFD_UNSUPPORTED,   // by this module or its wiring: see vfd_supports()
    VFD_BAD_ARGUMENT,  // nothing was sent
    VFD_BAD_CLOCK,     // outside 4 to 200 MHz
    VFD_NO_PERIPHERAL, // the ID register is not that of a version 1 peripheral
    VFD_NOT_BUILT_IN,  // the peripheral's parameters leave out this protocol, or reads
    VFD_BUSY_TIMEOUT,  // BUSY stayed high for 25 ms; the queue was dropped
    VFD_DATA_LOST,     // the peripheral refused a write: someone else is using it
    VFD_STALLED,       // the FIFO stopped draining, or drained too slowly; the queue was dropped
    VFD_NO_MODULE,     // reads get no answer
    VFD_MISMATCH,      // what is read back is not what was written
    VFD_SELF_TESTING,  // every call but ending the self-test, or vfd_abort(), is refused
};

const char *vfd_status_text(enum vfd_status status);

// ---- Starting ----

// Firmware links the drivers of only the modules that it names.
struct vfd_module;
extern const struct vfd_module vfd_m402sd10fj, vfd_m162sd53aa, vfd_m0420sd, vfd_m162sd17ba,
    vfd_m20sd03gs, vfd_8md06inkm, vfd_20t202da2ja, vfd_16t202da1j, vfd_m202md15aj, vfd_cu20025ecpb,
    vfd_cu16029uw, vfd_cu20045scpb;
extern const struct vfd_module vfd_hd44780_8x2, vfd_hd44780_16x1, vfd_hd44780_16x2,
    vfd_hd44780_16x4, vfd_hd44780_20x2, vfd_hd44780_20x4, vfd_hd44780_24x2, vfd_hd44780_40x2;

// An HD44780's character ROM.
struct vfd_rom;
extern const struct vfd_rom vfd_rom_a00, vfd_rom_european;
#define VFD_ROM_A00 (&vfd_rom_a00)
#define VFD_ROM_A02 (&vfd_rom_european)

enum vfd_iface {
    VFD_DEFAULT_IFACE, // the module's first below
    VFD_M68_8,
    VFD_M68_4,
    VFD_I80_8,
    VFD_I80_4,
    VFD_SERIAL,
    VFD_PARALLEL,
    VFD_UART,
};

#define VFD_NO_MARGIN (-1)

// Only the first three are required; 0 is the default of the rest.
struct vfd_config {
    uintptr_t base;    // the peripheral's address
    uint32_t clock_hz; // the peripheral's clock
    const struct vfd_module *module;
    enum vfd_iface iface;
    bool write_only;   // the data lines cannot be read
    bool no_busy;      // M20SD03GS: BUSY is not wired, so timed waits stand in
    uint32_t baud;     // M20SD03GS jumpers: 1200, 2400, 4800 or 9600 (the default)
    int32_t margin_ns; // for skew between lines: 10 by default, up to 1000, or VFD_NO_MARGIN
    void (*sleep_us)(uint32_t us); // called in long waits, in place of spinning

    // An LCD cannot be asked for these. Modules that lack them ignore them.
    const struct vfd_rom *rom; // VFD_ROM_A00 by default
    uint32_t byte_wait_us;     // after each byte: 65 by default, and from 30 to 300
    uint32_t clear_wait_us;    // after Clear, also on a Noritake, or an M20SD03GS without BUSY
};

// ---- One display. The caller owns a struct vfd; every field here is private ----

// The peripheral, as the bus layer knows it.
struct vfd_bus {
    uintptr_t base;
    void (*sleep_us)(uint32_t us);
    uint32_t clock_hz;
    uint16_t depth; // of the FIFO
    uint16_t room;  // entries that surely fit; 0 while none may be put

    uint8_t open_batches;
    uint8_t error; // what has failed on the wire in this batch
    bool refusing; // this batch takes no entries
    bool in_doubt; // the registers are to be written again, once the wire is idle

    // What the registers should hold.
    uint16_t phase_cycles[11];
    uint8_t config, interrupts;

    // What follows from them.
    uint32_t clear_wait_us;    // the longest that a command keeps the module busy
    uint16_t tick_us;          // of a wait entry
    uint16_t entry_us;         // the longest that a transfer takes, BUSY aside
    uint8_t glimpse_bytes;     // those that go out too quickly to be seen
    uint8_t clear_extra_bytes; // the byte waits by which Clear's is longer than one

    // For telling a slow queue from a stalled one.
    uint32_t queued_wait_us; // since the wire was last seen idle
    uint32_t watched_since_ms;
    uint16_t watched_entries; // unfinished then; 0 if it is not being watched
};

// What the module has been told, which a restore tells it again.
struct vfd_settings {
    uint8_t position;    // the cell that the next code goes to
    bool position_known; // the module's own counter is there too
    uint8_t brightness;
    uint8_t display; // on, all on and the cursor's style
    uint8_t mode;    // the controller's entry mode or write mode
    bool one_line;
    bool line_full;          // the last digit has been written, so the next write wraps or scrolls
    uint8_t digits;          // that are scanned
    uint8_t gray_level[2];   // of each row
    uint32_t gray_digits[2]; // a bit a column
};

struct vfd {
    struct vfd_bus bus;

    // What is fitted.
    const struct vfd_module *module;
    const struct vfd_driver *driver;
    const struct vfd_wire *wire;
    const struct vfd_rom *rom;
    uint16_t features;
    bool four_bit, no_busy;

    // The state of the module.
    struct vfd_settings settings;
    struct vfd_settings before_batch; // what a batch that fails goes back to
    uint8_t start_step;               // the next of a start-up that is not yet all queued
    bool self_testing;
    uint8_t contents; // enum vfd_contents: whether it still holds what a text layer sent
};

// Queues the power-up wait and a start-up that works from any state the module was left in. The
// display ends up blank, on and at its brightest. It does not wait: what a small FIFO cannot take
// at once, the calls that follow send first.
enum vfd_status vfd_init(struct vfd *vfd, const struct vfd_config *config);

// Resets the module by its pin or command, then starts it as vfd_init() does.
enum vfd_status vfd_reset(struct vfd *vfd);

// Regains the module's attention after noise or an error, and sends every setting again, to the
// peripheral too if the wire is idle. Clears nothing, but undoes display shifts.
enum vfd_status vfd_restore(struct vfd *vfd);

// ---- What a display can do ----

enum vfd_feature {
    VFD_HAS_GLYPHS = 1 << 0,
    VFD_HAS_CURSOR = 1 << 1,
    VFD_HAS_DISPLAY_OFF = 1 << 2,
    VFD_HAS_SHIFT = 1 << 3, // entry modes and display shifts
    VFD_HAS_READS = 1 << 4,
    VFD_HAS_ONE_LINE_MODE = 1 << 5,
    VFD_HAS_RESET = 1 << 6,
    VFD_HAS_DIGIT_COUNT = 1 << 7,
    VFD_HAS_GRAY = 1 << 8,
    VFD_HAS_ALL_ON = 1 << 9,
    VFD_HAS_WRITE_MODES = 1 << 10,
    VFD_HAS_SELF_TEST = 1 << 11,
    VFD_HAS_ERASE = 1 << 12,
    VFD_HAS_ROM_CHOICE = 1 << 13, // it is made with either ROM, and vfd_config.rom says which
};

bool vfd_supports(const struct vfd *vfd, unsigned features); // all of them
const char *vfd_name(const struct vfd *vfd);
unsigned vfd_columns(const struct vfd *vfd);
unsigned vfd_rows(const struct vfd *vfd);
unsigned vfd_dot_rows(const struct vfd *vfd); // 7 or 8
unsigned vfd_brightness_levels(const struct vfd *vfd);

// ---- Every module ----

enum vfd_direction { VFD_LEFT, VFD_RIGHT };

enum vfd_status vfd_clear(struct vfd *vfd); // and go home
enum vfd_status vfd_home(struct vfd *vfd);  // and undo display shifts

// Counts from 0. With two rows and VFD_HAS_SHIFT, columns up to 39 are there to be shifted in.
enum vfd_status vfd_move_to(struct vfd *vfd, unsigned column, unsigned row);
enum vfd_status vfd_move(struct vfd *vfd, enum vfd_direction direction);

// Writes ROM codes. The M20SD03GS refuses those under 20h; the M162SD17BA and 8-MD-06INKM refuse
// any past a row's end.
enum vfd_status vfd_write_codes(struct vfd *vfd, const uint8_t *codes, size_t count);

// From 0, the dimmest, to vfd_brightness_levels() - 1.
enum vfd_status vfd_set_brightness(struct vfd *vfd, unsigned level);

// ---- Some modules ----

#define VFD_GLYPH_SLOTS 8

enum { VFD_BLINK = 1, VFD_UNDERLINE = 2 };

enum vfd_status vfd_set_display_on(struct vfd *vfd, bool on);
enum vfd_status vfd_set_cursor(struct vfd *vfd, unsigned style); // 0, or either or both above

// Rows go top first, with bit 4 on the left. The glyph's code is its slot.
enum vfd_status vfd_define_glyph(struct vfd *vfd, unsigned slot, const uint8_t rows[8]);

// Which way a write moves the position, and whether the display shifts to keep it in place.
enum vfd_status vfd_set_entry_mode(struct vfd *vfd, enum vfd_direction direction, bool shift);
// The position stays on its character.
enum vfd_status vfd_shift_display(struct vfd *vfd, enum vfd_direction direction);
enum vfd_status vfd_set_one_line_mode(struct vfd *vfd, bool one_line);

// Reads leave the position where it was.
enum vfd_status vfd_read_codes(struct vfd *vfd, unsigned column, unsigned row, uint8_t *codes,
                               size_t count);
enum vfd_status vfd_read_glyph(struct vfd *vfd, unsigned slot, uint8_t rows[8]);
enum vfd_status vfd_read_address(struct vfd *vfd, uint8_t *address);

enum vfd_status vfd_set_digit_count(struct vfd *vfd, unsigned digits);
enum vfd_status vfd_set_gray_level(struct vfd *vfd, unsigned row, unsigned level); // 1 to 240
enum vfd_status vfd_set_gray(struct vfd *vfd, unsigned column, unsigned row, bool gray);
enum vfd_status vfd_set_all_on(struct vfd *vfd, bool on);

// What a write does once the last digit is filled. vfd_init() selects VFD_OVERWRITE.
enum vfd_write_mode { VFD_AUTO_RETURN, VFD_OVERWRITE, VFD_SCROLL };
enum vfd_status vfd_set_write_mode(struct vfd *vfd, enum vfd_write_mode mode);
enum vfd_status vfd_erase(struct vfd *vfd);                  // and stay
enum vfd_status vfd_set_self_test(struct vfd *vfd, bool on); // ending it resets the module

// ---- The queue ----

// Commands between these go out together, if the FIFO has room for them. Pairs may nest. If the
// batch fails, the position and settings are as they were before it.
void vfd_begin_batch(struct vfd *vfd);
enum vfd_status vfd_end_batch(struct vfd *vfd);

enum vfd_status vfd_queue_wait(struct vfd *vfd, uint32_t us); // at least this long
enum vfd_status vfd_wait_idle(struct vfd *vfd);

// Drops what is queued; follow it with vfd_restore(). It cuts waits short too, so if a start-up or
// a reset was still queued, follow it with vfd_init().
enum vfd_status vfd_abort(struct vfd *vfd);

enum { VFD_ON_LOW_WATER = 1, VFD_ON_IDLE = 2, VFD_ON_ERROR = 4 };
void vfd_set_interrupts(struct vfd *vfd, unsigned events);

// For a wiring test: holds the pins until the next command. A module would take them as commands,
// so follow the test with vfd_init().
struct vfd_pins {
    uint8_t data; // bit 0 is also the serial data line
    bool rs;      // also STB, CS and SEL
    bool strobe;  // E high, or WR, SCK or CP low; with `read`, RD in place of WR
    bool read;    // R/W high, and the data lines turned inward
    bool reset_low, test_low;
};
enum vfd_status vfd_hold_pins(struct vfd *vfd, const struct vfd_pins *pins);

#ifdef __cplusplus
}
#endif

#endif
