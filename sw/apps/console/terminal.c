// Sequences have the syntax of ECMA-48, so that those without a meaning here are still swallowed
// whole.
#include "terminal.h"

#include "sequences.h"

enum {
    BEL = 0x07,
    SO = 0x0E,
    SI = 0x0F,
    CAN = 0x18,
    SUB = 0x1A,
    ESC = 0x1B,
    DEL = 0x7F,
    FIRST_LEAD_BYTE = 0xC2,
    LAST_LATIN1 = 0xFF,

    LARGE_PARAMETER = 2000, // beyond any screen or mode, and so as good as any larger
    PALETTE_DIGITS = 7,
};

void terminal_init(struct terminal *terminal, struct grid *grid, const struct vfd_screen *screen)
{
    *terminal = (struct terminal){.pen = {.grid = grid, .shapes.screen = screen}};
}

static OUT_OF_LINE void take_in_control_sequence(struct terminal *terminal, uint32_t byte)
{
    uint16_t *parameter = &terminal->parameters[terminal->last_parameter];
    if (byte >= '0' && byte <= '9') {
        uint32_t value = *parameter * 10U + byte - '0';
        *parameter = (uint16_t)(value < LARGE_PARAMETER ? value : LARGE_PARAMETER);
    } else if (byte == ';' && terminal->last_parameter < TERMINAL_PARAMETERS - 1) {
        terminal->last_parameter++;
        parameter[1] = 0;
    } else if (byte < '@') {
        terminal->marker = (uint8_t)byte;
    } else {
        terminal->state = TERMINAL_TEXT;
        run_control_sequence(terminal, byte);
    }
}

static OUT_OF_LINE void take_after_escape(struct terminal *terminal, uint32_t byte)
{
    if (byte < '0') {
        if (terminal->marker == 0)
            terminal->marker = (uint8_t)byte;
        return;
    }
    switch (terminal->marker ? 0 : byte) {
    case '[':
        terminal->state = TERMINAL_CONTROL;
        terminal->last_parameter = terminal->parameters[0] = terminal->parameters[1] = 0;
        break;
    case ']':
        terminal->state = TERMINAL_COMMAND;
        break;
    case 'P':
    case 'X':
    case '^':
    case '_':
        terminal->state = TERMINAL_STRING;
        break;
    default:
        terminal->state = TERMINAL_TEXT;
        run_escape_sequence(terminal, byte);
        break;
    }
}

// Linux's two palette commands start as strings do, but nothing marks their end.
static void take_in_string(struct terminal *terminal, uint32_t code_point)
{
    if (terminal->state == TERMINAL_COMMAND) {
        terminal->palette_digits = PALETTE_DIGITS;
        terminal->state = code_point == 'R'   ? TERMINAL_TEXT
                          : code_point == 'P' ? TERMINAL_PALETTE
                                              : TERMINAL_STRING;
    } else if (terminal->state == TERMINAL_PALETTE && --terminal->palette_digits == 0) {
        terminal->state = TERMINAL_TEXT;
    }
}

// LF and FF end any sequence, so that a broken one cannot swallow a stream that never pauses.
static OUT_OF_LINE void take_control(struct terminal *terminal, uint32_t control)
{
    bool in_string = terminal->state >= TERMINAL_COMMAND;
    if (control == ESC) {
        terminal->state = TERMINAL_ESCAPE;
        terminal->marker = 0;
        return;
    }
    if (control == '\n' || control == '\f' || control == CAN || control == SUB ||
        (control == BEL && in_string))
        terminal->state = TERMINAL_TEXT;
    else if (in_string)
        return;

    if (control == '\f' && terminal->pen.grid->strict) // curses may have died in any mode
        reset_modes(terminal);
    if (control == SO || control == SI)
        pen_set(&terminal->pen, PEN_SHIFTED, control == SO);
    else
        grid_control(terminal->pen.grid, control);
}

static void take(struct terminal *terminal, uint32_t code_point)
{
    enum terminal_state state = terminal->state;
    if (code_point < ' ') {
        take_control(terminal, code_point);
    } else if (state >= TERMINAL_COMMAND) {
        take_in_string(terminal, code_point);
    } else if (state == TERMINAL_TEXT || code_point > DEL) {
        terminal->state = TERMINAL_TEXT;
        if (code_point <= LAST_LATIN1 || !terminal->decoding)
            pen_write_unshaped(&terminal->pen, code_point);
        else
            pen_write(&terminal->pen, code_point);
    } else if (code_point == DEL) {
        return;
    } else if (state == TERMINAL_CONTROL) {
        take_in_control_sequence(terminal, code_point);
    } else {
        take_after_escape(terminal, code_point);
    }
}

static OUT_OF_LINE void take_decoded(struct terminal *terminal, unsigned count)
{
    for (unsigned i = 0; i < count; i++)
        take(terminal, terminal->decoded[i]);
}

static OUT_OF_LINE void decode(struct terminal *terminal, unsigned byte)
{
    unsigned count = vfd_utf8_feed(&terminal->decoder, (uint8_t)byte, terminal->decoded);
    if (count == 1)
        take(terminal, terminal->decoded[0]);
    else if (count > 1)
        take_decoded(terminal, count);
    terminal->decoding = count == 0 || byte >= FIRST_LEAD_BYTE;
}

void terminal_feed(struct terminal *terminal, unsigned byte)
{
    if (byte <= DEL && !terminal->decoding) // the decoder would only pass it on
        take(terminal, byte);
    else
        decode(terminal, byte);
}

bool terminal_give_up(struct terminal *terminal)
{
    unsigned count = vfd_utf8_finish(&terminal->decoder, terminal->decoded);
    take_decoded(terminal, count);
    terminal->state = TERMINAL_TEXT;
    return count > 0;
}
