// The PT6314 instruction set: an HD44780's, with brightness, no busy time, and a display shift
// that moves the address counter.
#include <string.h>

#include "hd44780.h"

enum {
    CLEAR_DISPLAY = 0x01,
    CURSOR_HOME = 0x02,
    ENTRY_MODE_SET = 0x04,
    DISPLAY_CONTROL = 0x08,
    SHIFT = 0x10,
    FUNCTION_SET = 0x20,
    CGRAM_ADDRESS_SET = 0x40,
    DDRAM_ADDRESS_SET = 0x80,
};
enum { BIT_ID = 0x02, BIT_S = 0x01 };
enum { BIT_D = 0x04, BIT_C = 0x02, BIT_B = 0x01 };
enum { BIT_SC = 0x08, BIT_RL = 0x04 };
enum { BIT_DL = 0x10, BIT_N = 0x08, BITS_BR = 0x03 };
enum { LINE_LENGTH = 40, SECOND_LINE = 0x40, GLYPH_CODES = 16, GLYPH_DOTS = 0x1F };

static const struct rule bad_address = {
    .name = "address", .detail = "no such DDRAM address", .warning = true};
static const struct rule function_set_first = {
    .name = "function-set-first", .detail = "Function Set must follow a reset", .warning = true};

// Where a DDRAM address lies in the 80 bytes. An invalid one has run past its line's end.
static unsigned index_of(const struct pt6314 *c, unsigned address)
{
    if (!c->two_lines)
        return address < PT6314_DDRAM_SIZE ? address : 0;
    if (address < SECOND_LINE)
        return address < LINE_LENGTH ? address : LINE_LENGTH;
    return address < SECOND_LINE + LINE_LENGTH ? address - SECOND_LINE + LINE_LENGTH : 0;
}

static unsigned address_of(const struct pt6314 *c, unsigned index)
{
    return c->two_lines && index >= LINE_LENGTH ? index - LINE_LENGTH + SECOND_LINE : index;
}

static unsigned step(unsigned position, bool up, unsigned size)
{
    return (position + (up ? 1 : size - 1)) % size;
}

static void point_at(struct vfdm *m, bool in_cgram, unsigned address)
{
    struct pt6314 *c = m->state;
    if (c->display_control & (BIT_C | BIT_B))
        m->glass_changes += in_cgram != c->in_cgram || (!in_cgram && address != c->address);
    c->in_cgram = in_cgram;
    c->address = (uint8_t)address;
}

static void move_counter(struct vfdm *m, bool in_cgram, bool up)
{
    const struct pt6314 *c = m->state;
    point_at(m, in_cgram,
             in_cgram ? step(c->address, up, PT6314_CGRAM_SIZE)
                      : address_of(c, step(index_of(c, c->address), up, PT6314_DDRAM_SIZE)));
}

static void shift_display(struct vfdm *m, bool left)
{
    vfdmi_show(m, &vfdmi_hd44780_state(m)->shift,
               step(vfdmi_hd44780_state(m)->shift, left, PT6314_DDRAM_SIZE));
}

static void go_home(struct vfdm *m)
{
    point_at(m, false, 0);
    vfdmi_show(m, &vfdmi_hd44780_state(m)->shift, 0);
}

static void clear_display(struct vfdm *m)
{
    for (unsigned i = 0; i < PT6314_DDRAM_SIZE; i++)
        vfdmi_show(m, &vfdmi_hd44780_state(m)->ddram[i], ' ');
    go_home(m);
    vfdmi_hd44780_state(m)->increment = true;
}

static void set_ddram_address(struct vfdm *m, unsigned address)
{
    const struct pt6314 *c = m->state;
    unsigned valid = address_of(c, index_of(c, address));
    vfdmi_command(m, "set DDRAM address %02Xh", address, 0, 0);
    if (valid != address)
        vfdmi_report(m, &bad_address, false);
    point_at(m, false, valid);
}

static void function_set(struct vfdm *m, unsigned bits)
{
    struct pt6314 *c = m->state;
    c->eight_bit = bits & BIT_DL;
    vfdmi_show(m, &c->two_lines, (bits & BIT_N) != 0);
    vfdmi_show(m, &c->dimming, bits & BITS_BR);
    c->awaits_function_set = c->one_line_reported = false;
    c->forgeable_since = m->options.iface == VFDM_SERIAL ? m->findings.frame_began : 0;
    if (c->forgeable_since == VFDM_NEVER) // the frame began before the capture
        c->forgeable_since = 0;
    vfdmi_command(m, "function set: %u-bit, %u-line, brightness %u%%", c->eight_bit ? 8 : 4,
                  c->two_lines ? 2 : 1, 100 - 25U * c->dimming);
}

static void run_instruction(struct vfdm *m, unsigned bits)
{
    static const char *const shifts[] = {"move cursor left", "move cursor right",
                                         "shift display left", "shift display right"};
    static const char *const controls[] = {"display off",
                                           "display off, blink on",
                                           "display off, cursor on",
                                           "display off, cursor and blink on",
                                           "display on",
                                           "display on, blink on",
                                           "display on, cursor on",
                                           "display on, cursor and blink on"};
    static const char *const entry_modes[] = {
        "entry mode: decrement", "entry mode: decrement, shift display", "entry mode: increment",
        "entry mode: increment, shift display"};
    struct pt6314 *c = m->state;

    if (bits & DDRAM_ADDRESS_SET) {
        set_ddram_address(m, bits - DDRAM_ADDRESS_SET);
    } else if (bits & CGRAM_ADDRESS_SET) {
        point_at(m, true, bits - CGRAM_ADDRESS_SET);
        vfdmi_command(m, "set CGRAM address %02Xh", c->address, 0, 0);
    } else if (bits & FUNCTION_SET) {
        function_set(m, bits);
    } else if (bits & SHIFT) {
        move_counter(m, false, bits & BIT_RL);
        if (bits & BIT_SC)
            shift_display(m, !(bits & BIT_RL));
        vfdmi_command(m, shifts[(bits & (BIT_SC | BIT_RL)) / BIT_RL], 0, 0, 0);
    } else if (bits & DISPLAY_CONTROL) {
        vfdmi_show(m, &c->display_control, bits - DISPLAY_CONTROL);
        vfdmi_command(m, controls[c->display_control], 0, 0, 0);
    } else if (bits & ENTRY_MODE_SET) {
        c->increment = bits & BIT_ID;
        c->shift_on_write = bits & BIT_S;
        vfdmi_command(m, entry_modes[bits - ENTRY_MODE_SET], 0, 0, 0);
    } else if (bits & CURSOR_HOME) {
        go_home(m);
        vfdmi_command(m, "cursor home", 0, 0, 0);
    } else if (bits & CLEAR_DISPLAY) {
        clear_display(m);
        vfdmi_command(m, "clear display", 0, 0, 0);
    } else {
        vfdmi_command(m, "instruction 00h, which does nothing", 0, 0, 0);
    }
}

// Every 4-bit wake-up passes through one-line mode, so only text written in it is reported. A fault
// or wiring defect may have forged the Function Set: on a parallel bus, by a slip at any time
// before.
static void check_line_mode(struct vfdm *m)
{
    struct pt6314 *c = m->state;
    const struct vfdm_wiring *wiring = &m->options.wiring;
    if (c->two_lines || c->one_line_reported)
        return;
    struct rule one_line = {.name = "one-line",
                            .detail = "text written in one-line mode",
                            .warning = !vfdmi_hd44780_traits(m)->forbids_one_line};
    vfdmi_report(m, &one_line,
                 vfdmi_fault_since(m, c->forgeable_since) ||
                     (wiring->stuck_high | wiring->stuck_low | wiring->swapped));
    c->one_line_reported = true;
}

static void write_data(struct vfdm *m, uint8_t byte)
{
    struct pt6314 *c = m->state;
    if (c->in_cgram) {
        vfdmi_command(m, "write %02Xh to CGRAM %02Xh", byte, c->address, 0);
        vfdmi_show(m, &c->cgram[c->address], byte & GLYPH_DOTS);
    } else {
        if (vfdmi_printable(byte))
            vfdmi_command(m, "write %02Xh '%c' to DDRAM %02Xh", byte, byte, c->address);
        else
            vfdmi_command(m, "write %02Xh to DDRAM %02Xh", byte, c->address, 0);
        check_line_mode(m);
        vfdmi_show(m, &c->ddram[index_of(c, c->address)], byte);
        if (c->shift_on_write)
            shift_display(m, c->increment);
    }
    move_counter(m, c->in_cgram, c->increment);
}

static void check_function_set_came_first(struct vfdm *m)
{
    if (vfdmi_hd44780_state(m)->awaits_function_set)
        vfdmi_report(m, &function_set_first, m->dipped);
    vfdmi_hd44780_state(m)->awaits_function_set = false;
}

void vfdmi_pt6314_write(struct vfdm *m, bool rs, uint8_t byte)
{
    if (rs)
        write_data(m, byte);
    else
        run_instruction(m, byte);
    vfdmi_hd44780_state(m)->read_primed = false;
    check_function_set_came_first(m);
}

static bool is_dummy_read(const struct vfdm *m)
{
    return m->options.i80_dummy_read && (m->bus->strobes & VFDM_WR_N) &&
           !vfdmi_hd44780_state(m)->read_primed;
}

uint8_t vfdmi_pt6314_peek(struct vfdm *m, bool rs)
{
    const struct pt6314 *c = m->state;
    if (!rs)
        return c->address; // BF is always 0
    uint32_t byte = c->in_cgram ? c->cgram[c->address] | (vfdmi_random(m) & ~(uint32_t)GLYPH_DOTS)
                                : c->ddram[index_of(c, c->address)];
    if (is_dummy_read(m))
        byte ^= 1 + vfdmi_random(m) % GLYPH_DOTS;
    return (uint8_t)byte;
}

void vfdmi_pt6314_read(struct vfdm *m, bool rs, uint8_t byte)
{
    struct pt6314 *c = m->state;
    if (!rs) {
        vfdmi_command(m, "read address counter: %02Xh", byte, 0, 0);
    } else if (is_dummy_read(m)) {
        vfdmi_command(m, "dummy read", 0, 0, 0);
        c->read_primed = true;
    } else {
        vfdmi_command(m,
                      c->in_cgram ? "read %02Xh from CGRAM %02Xh" : "read %02Xh from DDRAM %02Xh",
                      byte, c->address, 0);
        move_counter(m, c->in_cgram, c->increment);
    }
    check_function_set_came_first(m);
}

void vfdmi_hd44780_reset(struct vfdm *m, bool power_lost)
{
    struct pt6314 *c = m->state;
    for (unsigned i = 0; power_lost && i < PT6314_CGRAM_SIZE; i++)
        c->cgram[i] = vfdmi_random(m) & GLYPH_DOTS;
    memset(c->ddram, ' ', sizeof c->ddram);
    c->address = c->shift = c->display_control = c->dimming = 0;
    c->in_cgram = c->shift_on_write = c->read_primed = false;
    c->increment = c->eight_bit = true;
    c->two_lines = 1;
    // A capture that does not start at power-on may have missed the Function Set.
    c->awaits_function_set = vfdmi_hd44780_traits(m)->function_set_first &&
                             (m->started || m->options.start == VFDM_POWER_ON);
}

void vfdmi_hd44780_initialise(struct vfdm *m)
{
    vfdmi_hd44780_state(m)->display_control = BIT_D;
    vfdmi_hd44780_state(m)->eight_bit =
        m->options.iface != VFDM_M68_4 && m->options.iface != VFDM_I80_4;
}

void vfdmi_hd44780_draw(const struct vfdm *m, struct vfdm_glass *glass)
{
    static const uint8_t brightness[] = {255, 191, 128, 64};
    const struct pt6314 *c = m->state;
    unsigned length = c->two_lines ? LINE_LENGTH : PT6314_DDRAM_SIZE;

    glass->lit = c->display_control & BIT_D;
    for (unsigned row = 0; row < glass->rows; row++) {
        unsigned line = row % 2; // the third and fourth rows continue the first and second
        for (unsigned column = 0; column < glass->columns; column++) {
            struct vfdm_cell *cell = &glass->cells[row][column];
            if (line && !c->two_lines) {
                vfdmi_draw_rom(m, cell, ' ');
                continue;
            }
            unsigned index =
                line * length + (row / 2 * glass->columns + column + c->shift) % length;
            uint8_t code = c->ddram[index];
            bool at_counter = !c->in_cgram && index == index_of(c, c->address);
            if (code < GLYPH_CODES)
                vfdmi_draw_glyph(m, cell, code, &c->cgram[code % 8 * 8]);
            else
                vfdmi_draw_rom(m, cell, code);
            cell->brightness = brightness[c->dimming];
            cell->cursor = at_counter && (c->display_control & BIT_C);
            cell->blink = at_counter && (c->display_control & BIT_B);
        }
    }
}
