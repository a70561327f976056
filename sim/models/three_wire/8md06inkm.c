// The 8-MD-06INKM's commands. Each byte acts as it arrives.
#include <string.h>

#include "three_wire.h"

enum command { DCRAM, CGRAM, ADRAM, URAM, DIGITS, DIMMING, LIGHTS, STAND_BY, UNDEFINED };
enum { DIGITS_BITS = 0x0F, DIGITS_UNIVERSAL = 0x80, STAND_BY_ST = 0x01 };

struct md06inkm {
    uint8_t dcram[DCRAM_SIZE];
    struct column_glyphs cgram;
    uint8_t last_digit, dimming, lights, standing_by;
    uint8_t command; // the first byte of the frame
    bool needs_reset_pulse;
};

static enum command decode(uint8_t first)
{
    static const enum command by_top_bits[] = {UNDEFINED, DCRAM,     CGRAM,    ADRAM,
                                               URAM,      UNDEFINED, UNDEFINED};
    static const enum command from_e0[] = {DIGITS, DIMMING, LIGHTS, STAND_BY};
    if (first < 0xE0)
        return by_top_bits[first >> 5];
    return first < 0xF0 ? from_e0[(first - 0xE0) >> 2] : UNDEFINED;
}

static void set_lights(struct vfdm *m, uint8_t byte)
{
    struct md06inkm *c = m->state;
    vfdmi_set_lights(m, &c->lights, byte);
    if (c->lights & LIGHTS_HS)
        vfdmi_warn_of_frame(m, "command", "\"all on\" is forbidden on this glass");
}

static void begin_command(struct vfdm *m, uint8_t byte)
{
    struct md06inkm *c = m->state;
    c->command = byte;
    switch (decode(byte)) {
    case DCRAM:
        vfdmi_command(m, "set DCRAM address %02Xh", byte & ADDRESS_BITS, 0, 0);
        if ((byte & ADDRESS_BITS) >= DCRAM_SIZE)
            vfdmi_warn_of_frame(m, "address", "no such DCRAM address; the frame is ignored");
        break;
    case CGRAM:
        vfdmi_command(m, "set CGRAM address %u", byte % GLYPHS, 0, 0);
        break;
    case ADRAM:
        vfdmi_command(m, "set ADRAM address %02Xh", byte & ADDRESS_BITS, 0, 0);
        break;
    case URAM:
        vfdmi_command(m, "URAM write %02Xh", byte, 0, 0);
        vfdmi_warn_of_frame(m, "command", "URAM is forbidden on this glass; the frame is ignored");
        break;
    case LIGHTS:
        set_lights(m, byte);
        break;
    case STAND_BY:
        vfdmi_show(m, &c->standing_by, byte & STAND_BY_ST);
        vfdmi_command(m, c->standing_by ? "stand-by: on" : "stand-by: off", 0, 0, 0);
        break;
    case UNDEFINED:
        vfdmi_command(m, "undefined command %02Xh", byte, 0, 0);
        vfdmi_warn_of_frame(m, "command", "no such command; the frame is ignored");
        break;
    default: // put into words with its argument
        break;
    }
    if (c->needs_reset_pulse && m->reset_rose == VFDM_NEVER)
        vfdmi_warn_of_frame(m, "power-up", "reset_n has not been low, and power-on may not reset");
    c->needs_reset_pulse = false;
}

static void write_dcram(struct vfdm *m, uint64_t index, uint8_t byte)
{
    struct md06inkm *c = m->state;
    unsigned address = ((c->command & ADDRESS_BITS) + index) % DCRAM_SIZE;
    vfdmi_command(
        m, vfdmi_printable(byte) ? "write '%c' to DCRAM %02Xh" : "write %02Xh to DCRAM %02Xh", byte,
        address, 0);
    vfdmi_show(m, &c->dcram[address], byte);
}

static void set_digits(struct vfdm *m, uint8_t byte)
{
    struct md06inkm *c = m->state;
    vfdmi_show(m, &c->last_digit, byte & DIGITS_BITS);
    vfdmi_command(m, "number of digits: %u", c->last_digit + 1U, 0, 0);
    if (c->last_digit + 1U != m->spec->module.columns || (byte & DIGITS_UNIVERSAL))
        vfdmi_warn_of_frame(m, "argument", "this glass takes 07h, for eight digits");
}

static void take_byte(struct vfdm *m, uint64_t position, uint8_t byte)
{
    struct md06inkm *c = m->state;
    enum command command = decode(c->command);
    if (position == 0) {
        begin_command(m, byte);
    } else if (command == DCRAM && (c->command & ADDRESS_BITS) < DCRAM_SIZE) {
        write_dcram(m, position - 1, byte);
    } else if (command == CGRAM) {
        vfdmi_write_column(m, &c->cgram, c->command, position - 1, byte);
    } else if (command == ADRAM) {
        vfdmi_command(m, "write %02Xh to ADRAM, which lights nothing", byte, 0, 0);
    } else if (command == DIGITS && position == 1) {
        set_digits(m, byte);
    } else if (command == DIMMING && position == 1) {
        vfdmi_show(m, &c->dimming, vfdmi_duty(byte));
        vfdmi_command(m, "dimming: %u/255", c->dimming, 0, 0);
    } else {
        vfdmi_command(m, "byte %02Xh, ignored", byte, 0, 0);
        if (position > 1 && command >= DIGITS && command <= STAND_BY)
            vfdmi_warn_of_frame(m, "argument", "more bytes than the command takes");
    }
}

static void reset(struct vfdm *m, bool power_lost)
{
    struct md06inkm *c = m->state;
    (void)power_lost;
    *c = (struct md06inkm){.last_digit = DIGITS_BITS, .lights = LIGHTS_LS};
    memset(c->dcram, ' ', sizeof c->dcram);
    c->needs_reset_pulse =
        !m->started && m->options.start == VFDM_POWER_ON && (m->inputs & VFDM_RESET_N);
}

static void initialise(struct vfdm *m)
{
    struct md06inkm *c = m->state;
    c->last_digit = (uint8_t)(m->spec->module.columns - 1);
    c->dimming = FULL_DUTY;
    c->lights = 0;
}

static void draw(const struct vfdm *m, struct vfdm_glass *glass)
{
    const struct md06inkm *c = m->state;
    // Scanning digits that the glass lacks takes time from those that it has.
    unsigned scanned = c->last_digit < glass->columns ? glass->columns : c->last_digit + 1U;

    glass->lit = c->lights != LIGHTS_LS && c->dimming && !c->standing_by;
    for (unsigned digit = 0; digit < glass->columns; digit++) {
        struct vfdm_cell *cell = &glass->cells[0][digit];
        *cell = (struct vfdm_cell){.code = c->dcram[digit], .character = ' '};
        if (digit > c->last_digit)
            continue;
        vfdmi_draw_digit(m, &c->cgram, c->lights & LIGHTS_HS, cell);
        cell->brightness = (uint8_t)(c->dimming * 255 / FULL_DUTY * glass->columns / scanned);
    }
}

const struct three_wire_controller vfdmi_8md06inkm = {
    .common =
        {
            .state_size = sizeof(struct md06inkm),
            .buses = {[VFDM_SERIAL] = &vfdmi_three_wire_bus},
            .reset = reset,
            .initialise = initialise,
            .draw = draw,
            .reset_low =
                TIMING_RULE("tWRE", "reset_n low", 10 * VFDM_US, VFDM_RESET_N, VFDM_RESET_N),
            .reset_wait = TIMING_RULE("tREADY", "reset_n rise to a frame", 2 * VFDM_MS,
                                      VFDM_RESET_N, VFDM_CS_N | VFDM_CP),
            .hears_in_reset_wait = true,
        },
    .take_byte = take_byte,
    .warns_of_low_idle_clock = true,
};
