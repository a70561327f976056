// The M20SD03GS's control codes, its three write modes and its self-test.
#include "m20sd03gs.h"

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
enum { FIRST_CHARACTER = 0x20, LAST_DIGIT = M20SD03GS_DIGITS - 1 };
enum { TEST_PAGES = (0x100 - FIRST_CHARACTER + LAST_DIGIT) / M20SD03GS_DIGITS };

#define TEST_PAGE_PS (1000 * VFDM_MS)

static const struct rule undefined_code = {
    .name = "command", .detail = "no such control code; it is ignored", .warning = true};
static const struct rule bad_argument = {
    .name = "argument", .detail = "not a value that the command takes; ignored", .warning = true};

static void erase(struct vfdm *m)
{
    struct m20sd03gs *c = m->state;
    for (unsigned i = 0; i < M20SD03GS_DIGITS; i++)
        vfdmi_show(m, &c->digits[i], ' ');
    c->full = false;
}

void vfdmi_m20sd03gs_restart(struct vfdm *m)
{
    struct m20sd03gs *c = m->state;
    erase(m);
    vfdmi_show(m, &c->brightness, 100);
    c->position = c->awaiting = 0;
    c->mode = DC1;
}

static void write_character(struct vfdm *m, uint8_t code)
{
    struct m20sd03gs *c = m->state;
    if (c->full && c->mode == DC1) {
        erase(m);
        c->position = 0;
    }
    for (unsigned i = 0; c->full && c->mode == DC3 && i < LAST_DIGIT; i++)
        vfdmi_show(m, &c->digits[i], c->digits[i + 1]);

    if (vfdmi_printable(code))
        vfdmi_command(m, "write %02Xh '%c' at position %u", code, code, c->position);
    else
        vfdmi_command(m, "write %02Xh at position %u", code, c->position, 0);
    vfdmi_show(m, &c->digits[c->position], code);
    c->full = c->position == LAST_DIGIT;
    c->position += !c->full;
}

static unsigned percent_of(uint8_t dimming_level)
{
    if (dimming_level == 0xFF)
        return 100;
    // 20h, 40h and 60h are 20, 40 and 60 percent.
    return dimming_level % 0x20 == 0 && dimming_level <= 0x60 ? dimming_level / 0x20 * 20U : 0;
}

static void take_argument(struct vfdm *m, uint8_t byte)
{
    struct m20sd03gs *c = m->state;
    if (c->awaiting == DIM && percent_of(byte)) {
        vfdmi_show(m, &c->brightness, percent_of(byte));
        vfdmi_command(m, "brightness %u%%", c->brightness, 0, 0);
    } else if (c->awaiting == DP && byte <= LAST_DIGIT) {
        c->position = byte;
        c->full = false;
        vfdmi_command(m, "position %u", byte, 0, 0);
    } else {
        vfdmi_command(m, c->awaiting == DIM ? "brightness code %02Xh" : "position %u", byte, 0, 0);
        vfdmi_report(m, &bad_argument, false);
    }
    c->awaiting = 0;
}

// Returns the code in words, or NULL if it is undefined.
static const char *run_control_code(struct vfdm *m, uint8_t code)
{
    struct m20sd03gs *c = m->state;
    switch (code) {
    case DIM:
        c->awaiting = code;
        return "DIM: dimming";
    case DP:
        c->awaiting = code;
        return "DP: display position";
    case BS:
        c->position -= c->position > 0;
        c->full = false;
        return "BS: back space";
    case HT:
        c->position += c->position < LAST_DIGIT;
        return "HT: horizontal tab";
    case LF:
        erase(m);
        return "LF: erase";
    case CR:
        erase(m);
        c->position = 0;
        return "CR: erase and return";
    case DC1:
        c->mode = code;
        return "DC1: auto carriage return mode";
    case DC2:
        c->mode = code;
        return "DC2: overwrite mode";
    case DC3:
        c->mode = code;
        return "DC3: horizontal scroll mode";
    case RST:
        vfdmi_m20sd03gs_restart(m);
        return "RST: reset";
    default:
        return NULL;
    }
}

uint64_t vfdmi_m20sd03gs_byte(struct vfdm *m, uint8_t byte)
{
    struct m20sd03gs *c = m->state;
    if (c->awaiting) {
        take_argument(m, byte);
    } else if (byte >= FIRST_CHARACTER) {
        write_character(m, byte);
    } else {
        const char *words = run_control_code(m, byte);
        vfdmi_command(m, words ? words : "undefined control code %02Xh", byte, 0, 0);
        if (!words)
            vfdmi_report(m, &undefined_code, false);
        if (byte == LF || byte == CR || byte == RST || byte == DC1) // which may erase too
            return m->options.busy_clear_ps;
    }
    return m->options.busy_byte_ps;
}

static void show_test_page(struct vfdm *m, unsigned page)
{
    struct m20sd03gs *c = m->state;
    c->test_page = page % TEST_PAGES;
    m->glass_changes++;
    vfdmi_set_timer(m, TIMER_SELF_TEST, c->testing ? m->now + TEST_PAGE_PS : VFDM_NEVER);
}

void vfdmi_next_test_page(struct vfdm *m)
{
    struct m20sd03gs *c = m->state;
    show_test_page(m, c->test_page + 1);
}

void vfdmi_test_pin_changed(struct vfdm *m)
{
    struct m20sd03gs *c = m->state;
    if (c->testing != vfdmi_high(m, VFDM_TEST_N))
        return;
    c->testing = !c->testing;
    vfdmi_m20sd03gs_restart(m);
    show_test_page(m, 0);
    vfdmi_command(m, c->testing ? "self-test starts" : "self-test ends", 0, 0, 0);
}

void vfdmi_m20sd03gs_draw(const struct vfdm *m, struct vfdm_glass *glass)
{
    const struct m20sd03gs *c = m->state;
    glass->lit = true;
    for (unsigned digit = 0; digit < M20SD03GS_DIGITS; digit++) {
        unsigned code = c->digits[digit];
        if (c->testing)
            code = FIRST_CHARACTER + c->test_page * M20SD03GS_DIGITS + digit;
        vfdmi_draw_rom(m, &glass->cells[0][digit], code <= 0xFF ? (uint8_t)code : ' ');
        glass->cells[0][digit].brightness = (uint8_t)(c->brightness * 255 / 100);
    }
}
