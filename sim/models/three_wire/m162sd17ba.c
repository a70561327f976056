// The M162SD17BA's commands. Each byte acts as it arrives.
#include <string.h>

#include "three_wire.h"

enum command { DCRAM, CGRAM, GRAY_LEVEL, GRAY_ON_OFF, DIGITS, DIMMING, LIGHTS, UNDEFINED };
enum { DIGIT_COUNT = 16, DCRAM_B = 0x20 };

struct m162sd17ba {
    uint8_t dcram[2][DCRAM_SIZE];
    struct column_glyphs cgram;
    uint8_t gray_enables[DIGIT_COUNT], gray_levels[2];
    uint8_t last_digit, dimming, lights;
    uint8_t command; // the first byte of the frame
};

static enum command decode(uint8_t first)
{
    static const enum command by_top_bits[] = {DCRAM,     DCRAM,      CGRAM,      UNDEFINED,
                                               UNDEFINED, GRAY_LEVEL, GRAY_ON_OFF};
    static const enum command from_e0[] = {DIGITS, DIMMING, LIGHTS};
    if (first < 0xE0)
        return by_top_bits[first >> 5];
    return first < 0xEC ? from_e0[(first - 0xE0) >> 2] : UNDEFINED;
}

static unsigned row_letter(unsigned row)
{
    return 'A' + row;
}

static void begin_command(struct vfdm *m, uint8_t byte)
{
    struct m162sd17ba *c = m->state;
    c->command = byte;
    switch (decode(byte)) {
    case DCRAM:
        vfdmi_command(m, "set DCRAM %c address %02Xh", row_letter((byte & DCRAM_B) != 0),
                      byte & ADDRESS_BITS, 0);
        break;
    case CGRAM:
        vfdmi_command(m, "set CGRAM address %u", byte % GLYPHS, 0, 0);
        break;
    case LIGHTS:
        vfdmi_set_lights(m, &c->lights, byte);
        break;
    case UNDEFINED:
        vfdmi_command(m, "undefined command %02Xh", byte, 0, 0);
        vfdmi_warn_of_frame(m, "command", "no such command; the frame is ignored");
        break;
    default: // put into words with its argument
        break;
    }
}

static void write_dcram(struct vfdm *m, uint64_t index, uint8_t byte)
{
    struct m162sd17ba *c = m->state;
    unsigned row = (c->command & DCRAM_B) != 0;
    unsigned address = (c->command + index) & ADDRESS_BITS;
    if (vfdmi_printable(byte))
        vfdmi_command(m, "write '%c' to DCRAM %c %02Xh", byte, row_letter(row), address);
    else
        vfdmi_command(m, "write %02Xh to DCRAM %c %02Xh", byte, row_letter(row), address);
    if (address < DCRAM_SIZE)
        vfdmi_show(m, &c->dcram[row][address], byte);
    else
        vfdmi_warn_of_frame(m, "address", "no such DCRAM address; the byte is ignored");
}

static void set_gray_level(struct vfdm *m, uint8_t byte)
{
    struct m162sd17ba *c = m->state;
    unsigned row = c->command & 0x07;
    if (row > 1) {
        vfdmi_command(m, "gray level of unused register %u", row, 0, 0);
        return;
    }
    vfdmi_show(m, &c->gray_levels[row], vfdmi_duty(byte));
    vfdmi_command(m, "gray level of row %c: %u/255", row_letter(row), vfdmi_duty(byte), 0);
    if (!byte)
        vfdmi_warn_of_frame(m, "gray-level", "0 is not a legal gray level");
}

static void set_gray_on_off(struct vfdm *m, uint8_t byte)
{
    static const char *const words[] = {"gray off at digit %u", "gray on at digit %u of row A",
                                        "gray on at digit %u of row B",
                                        "gray on at digit %u of both rows"};
    struct m162sd17ba *c = m->state;
    unsigned digit = c->command & ADDRESS_BITS;
    vfdmi_command(m, words[byte & 3], digit, 0, 0);
    if (digit < DIGIT_COUNT)
        vfdmi_show(m, &c->gray_enables[digit], byte & 3);
    else
        vfdmi_warn_of_frame(m, "address", "no such digit; the byte is ignored");
}

static void take_argument(struct vfdm *m, enum command command, uint8_t byte)
{
    struct m162sd17ba *c = m->state;
    if (command == GRAY_LEVEL) {
        set_gray_level(m, byte);
    } else if (command == GRAY_ON_OFF) {
        set_gray_on_off(m, byte);
    } else if (command == DIGITS) {
        vfdmi_show(m, &c->last_digit, byte % DIGIT_COUNT);
        vfdmi_command(m, "number of digits: %u", c->last_digit + 1U, 0, 0);
    } else {
        vfdmi_show(m, &c->dimming, vfdmi_duty(byte));
        vfdmi_command(m, "dimming: %u/255", c->dimming, 0, 0);
    }
}

static void take_byte(struct vfdm *m, uint64_t position, uint8_t byte)
{
    struct m162sd17ba *c = m->state;
    enum command command = decode(c->command);
    if (position == 0) {
        begin_command(m, byte);
    } else if (command == DCRAM) {
        write_dcram(m, position - 1, byte);
    } else if (command == CGRAM) {
        vfdmi_write_column(m, &c->cgram, c->command, position - 1, byte);
    } else if (position == 1 && command != LIGHTS && command != UNDEFINED) {
        take_argument(m, command, byte);
    } else {
        vfdmi_command(m, "byte %02Xh, ignored", byte, 0, 0);
        if (position > 1 && command != UNDEFINED)
            vfdmi_warn_of_frame(m, "argument", "more bytes than the command takes");
    }
}

static bool in_pattern(const struct vfdm *m, uint64_t position)
{
    const struct m162sd17ba *c = m->state;
    return decode(c->command) == CGRAM && (position - 1) % GLYPH_COLUMNS != 0;
}

static void reset(struct vfdm *m, bool power_lost)
{
    struct m162sd17ba *c = m->state;
    (void)power_lost;
    *c = (struct m162sd17ba){.last_digit = DIGIT_COUNT - 1, .lights = LIGHTS_LS};
    memset(c->dcram, ' ', sizeof c->dcram);
}

static void initialise(struct vfdm *m)
{
    struct m162sd17ba *c = m->state;
    c->dimming = c->gray_levels[0] = c->gray_levels[1] = FULL_DUTY;
    c->lights = 0;
}

static void draw(const struct vfdm *m, struct vfdm_glass *glass)
{
    const struct m162sd17ba *c = m->state;
    glass->lit = c->lights != LIGHTS_LS && c->dimming;
    for (unsigned row = 0; row < glass->rows; row++) {
        for (unsigned digit = 0; digit < glass->columns; digit++) {
            struct vfdm_cell *cell = &glass->cells[row][digit];
            unsigned duty = c->dimming;
            if ((c->gray_enables[digit] >> row & 1) && c->gray_levels[row] < duty)
                duty = c->gray_levels[row];

            cell->code = c->dcram[row][digit];
            if (digit > c->last_digit) {
                cell->character = ' ';
                continue;
            }
            vfdmi_draw_digit(m, &c->cgram, c->lights & LIGHTS_HS, cell);
            cell->brightness = (uint8_t)(duty * 255 / FULL_DUTY);
        }
    }
}

const struct three_wire_controller vfdmi_m162sd17ba = {
    .common =
        {
            .state_size = sizeof(struct m162sd17ba),
            .buses = {[VFDM_SERIAL] = &vfdmi_three_wire_bus},
            .reset = reset,
            .initialise = initialise,
            .draw = draw,
            .reset_low =
                TIMING_RULE("tWRE", "reset_n low", 2 * VFDM_US, VFDM_RESET_N, VFDM_RESET_N),
            .reset_wait = TIMING_RULE("tREADY", "reset_n rise to a frame", 3 * VFDM_MS,
                                      VFDM_RESET_N, VFDM_CS_N | VFDM_CP),
        },
    .take_byte = take_byte,
    .allows_short_gap = in_pattern,
};
