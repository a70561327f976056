// The HD44780's instruction set, as all three controllers have it.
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
enum { BIT_SC = 0x08, BIT_RL = 0x04 };
enum { BIT_DL = 0x10, BRIGHTNESS_BITS = 0x03 };

static const struct rule bad_address = {
    .name = "address", .detail = "no such DDRAM address", .warning = true};
static const struct rule function_set_first = {
    .name = "function-set-first", .detail = "Function Set must follow a reset", .warning = true};

static void go_home(struct vfdm *m)
{
    struct hd44780 *c = m->state;
    vfdmi_point_at(m, false, 0);
    vfdmi_show(m, &c->shift, 0);
}

static void clear_display(struct vfdm *m)
{
    struct hd44780 *c = m->state;
    for (unsigned i = 0; i < DDRAM_SIZE; i++)
        vfdmi_show(m, &c->ddram[i], ' ');
    go_home(m);
    c->increment = true;
}

static void set_ddram_address(struct vfdm *m, unsigned address)
{
    unsigned valid = vfdmi_valid_address(m->state, address);
    vfdmi_command(m, "set DDRAM address %02Xh", address, 0, 0);
    if (valid != address)
        vfdmi_report(m, &bad_address, false);
    vfdmi_point_at(m, false, valid);
}

static void function_set(struct vfdm *m, unsigned bits)
{
    struct hd44780 *c = m->state;
    c->eight_bit = bits & BIT_DL;
    c->awaits_function_set = c->one_line_reported = false;
    c->forgeable_since = m->options.iface == VFDM_SERIAL ? m->findings.frame_began : 0;
    if (c->forgeable_since == VFDM_NEVER) // the frame began before the capture
        c->forgeable_since = 0;
    vfdmi_hd44780_controller(m)->function_set(m, bits);
}

static void shift(struct vfdm *m, unsigned bits)
{
    static const char *const words[] = {"move cursor left", "move cursor right",
                                        "shift display left", "shift display right"};
    struct hd44780 *c = m->state;
    bool of_display = bits & BIT_SC, right = bits & BIT_RL;

    c->prefetched = !of_display && !c->in_cgram;
    if (!of_display || vfdmi_hd44780_controller(m)->display_shift_moves_counter)
        vfdmi_move_counter(m, false, right);
    if (of_display)
        vfdmi_shift_display(m, !right);
    vfdmi_command(m, words[2 * of_display + right], 0, 0, 0);
}

static enum operation run_instruction(struct vfdm *m, unsigned bits)
{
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
    struct hd44780 *c = m->state;

    c->prefetched = bits & (DDRAM_ADDRESS_SET | CGRAM_ADDRESS_SET);
    c->awaits_brightness = false;
    if (bits & DDRAM_ADDRESS_SET) {
        set_ddram_address(m, bits - DDRAM_ADDRESS_SET);
    } else if (bits & CGRAM_ADDRESS_SET) {
        vfdmi_point_at(m, true, bits - CGRAM_ADDRESS_SET);
        vfdmi_command(m, "set CGRAM address %02Xh", c->address, 0, 0);
    } else if (bits & FUNCTION_SET) {
        function_set(m, bits);
    } else if (bits & SHIFT) {
        shift(m, bits);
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
        return GOING_HOME;
    } else if (bits & CLEAR_DISPLAY) {
        clear_display(m);
        vfdmi_command(m, "clear display", 0, 0, 0);
        return CLEARING;
    } else {
        vfdmi_command(m, "instruction 00h, which does nothing", 0, 0, 0);
    }
    return OTHER_INSTRUCTION;
}

// Every 4-bit wake-up passes through one-line mode, so only text written in it is reported. A fault
// or wiring defect may have forged the Function Set: on a parallel bus, by a slip at any time
// before.
static void check_line_mode(struct vfdm *m)
{
    struct hd44780 *c = m->state;
    if (c->two_lines || c->one_line_reported)
        return;
    struct rule one_line = {.name = "one-line",
                            .detail = "text written in one-line mode",
                            .warning = !vfdmi_hd44780_traits(m)->forbids_one_line};
    vfdmi_report(m, &one_line, vfdmi_fault_since(m, c->forgeable_since) || vfdmi_miswired(m));
    c->one_line_reported = true;
}

static void write_data(struct vfdm *m, uint8_t byte)
{
    struct hd44780 *c = m->state;
    c->prefetched = false;
    if (c->awaits_brightness) {
        c->awaits_brightness = false;
        vfdmi_show(m, &c->dimming, byte & BRIGHTNESS_BITS);
        vfdmi_command(m, "brightness %u%%", 100 - 25U * c->dimming, 0, 0);
        return;
    }
    if (c->in_cgram) {
        vfdmi_command(m, "write %02Xh to CGRAM %02Xh", byte, c->address, 0);
        vfdmi_show(m, vfdmi_at_counter(c), byte & GLYPH_DOTS);
        c->cgram_written |= UINT64_C(1) << c->address;
    } else {
        if (vfdmi_printable(byte))
            vfdmi_command(m, "write %02Xh '%c' to DDRAM %02Xh", byte, byte, c->address);
        else
            vfdmi_command(m, "write %02Xh to DDRAM %02Xh", byte, c->address, 0);
        check_line_mode(m);
        vfdmi_show(m, vfdmi_at_counter(c), byte);
        if (c->shift_on_write)
            vfdmi_shift_display(m, c->increment);
    }
    vfdmi_move_counter(m, c->in_cgram, c->increment);
}

void vfdmi_check_function_set_came_first(struct vfdm *m)
{
    struct hd44780 *c = m->state;
    if (c->awaits_function_set)
        vfdmi_report(m, &function_set_first, m->dipped);
    c->awaits_function_set = false;
}

void vfdmi_hd44780_write(struct vfdm *m, bool rs, uint8_t byte)
{
    struct hd44780 *c = m->state;
    uint8_t old_address = c->address;
    enum operation operation = RAM_ACCESS;
    if (rs)
        write_data(m, byte);
    else
        operation = run_instruction(m, byte);
    vfdmi_start_busy(m, operation, old_address);
    c->dummy_read_done = false;
    vfdmi_check_function_set_came_first(m);
}

void vfdmi_hd44780_reset(struct vfdm *m, bool power_lost)
{
    struct hd44780 *c = m->state;
    for (unsigned i = 0; power_lost && i < CGRAM_SIZE; i++)
        c->cgram[i] = vfdmi_random(m) & GLYPH_DOTS;
    if (power_lost)
        c->cgram_written = 0;
    memset(c->ddram, ' ', sizeof c->ddram);
    c->address = c->shift = c->display_control = c->dimming = 0;
    c->in_cgram = c->shift_on_write = c->one_line_reported = false;
    c->awaits_brightness = c->prefetched = c->dummy_read_done = false;
    c->increment = c->eight_bit = true;
    c->two_lines = !vfdmi_hd44780_controller(m)->resets_to_one_line;
    vfdmi_reset_busy(m);
    // A capture that does not start at power-on may have missed the Function Set.
    c->awaits_function_set = vfdmi_hd44780_traits(m)->function_set_first &&
                             (m->started || m->options.start == VFDM_POWER_ON);
}

void vfdmi_hd44780_initialise(struct vfdm *m)
{
    struct hd44780 *c = m->state;
    c->display_control = BIT_D;
    c->eight_bit = vfdmi_wired_for_8_bits(m);
    c->two_lines = 1;
}
