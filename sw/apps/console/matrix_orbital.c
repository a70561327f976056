#include "matrix_orbital.h"

#include "graphs.h"
#include "matrix_orbital_codes.h"
#include "vfd_screen.h"

enum { ESC = 0x1B, LAST_OUTPUT = 8, DIMMEST_STEP = 3, MS_PER_MINUTE = 60000 };

void matrix_orbital_init(struct matrix_orbital *parser, struct grid *grid, struct replies *replies,
                         unsigned dot_rows)
{
    *parser = (struct matrix_orbital){.grid = grid, .replies = replies, .dot_rows = dot_rows};
    matrix_orbital_leave(parser);
}

void matrix_orbital_leave(struct matrix_orbital *parser)
{
    parser->state = MATRIX_ORBITAL_TEXT;
    parser->on = parser->grid->wraps = parser->grid->scrolls = true;
    parser->brightness = UINT8_MAX;
    parser->off_screen = parser->narrow_bars = false;
    parser->on_minutes = 0;
    parser->grid->cursor = 0;
}

bool matrix_orbital_knows(uint8_t code)
{
    return command_lengths[code] > 0;
}

// The widest type that lcd4linux knows and the screen can hold. There is none of one row.
static uint8_t module_type(const struct grid *grid)
{
    enum { LCD0821 = 1, LCD1641 = 4, VFD2021 = 0x0B, VFD2041, VFD4021, VFD1621 = 0x32 };
    if (grid->rows == 4)
        return grid->columns < 20 ? LCD1641 : VFD2041;
    if (grid->columns < 20)
        return grid->columns < 16 ? LCD0821 : VFD1621;
    return grid->columns < 40 ? VFD2021 : VFD4021;
}

// No reply holds a byte from 41h to 5Ah, which LCDd would take for a key if it came late.
static void answer(struct matrix_orbital *parser)
{
    static const uint8_t serial_number[] = {0x00, 0x01}, version = 0x10, no_fan[7] = {0};
    if (parser->code == ASK_SERIAL_NUMBER)
        replies_add(parser->replies, serial_number, sizeof serial_number);
    else if (parser->code == ASK_VERSION)
        replies_add(parser->replies, &version, 1);
    else if (parser->code == ASK_MODULE_TYPE)
        replies_add(parser->replies, &(uint8_t){module_type(parser->grid)}, 1);
    else
        replies_add(parser->replies, no_fan, sizeof no_fan);
}

// A host that is set up for a larger display must not overwrite the part that fits.
static void go_to(struct matrix_orbital *parser, unsigned column, unsigned row)
{
    parser->off_screen = column > parser->grid->columns || row > parser->grid->rows;
    if (!parser->off_screen)
        grid_move_to(parser->grid, (int)column - 1, (int)row - 1);
}

// With wrap on, the screen is a ring, and never scrolls. With it off, a row's ends stop the move.
static void step(struct grid *grid, int by)
{
    int columns = (int)grid->columns, rows = (int)grid->rows;
    int column = (int)grid->column + by, row = (int)grid->row;
    if (grid->wraps && column < 0) {
        column = columns - 1;
        row = (row > 0 ? row : rows) - 1;
    } else if (grid->wraps && column >= columns) {
        column -= columns;
        row = row + 1 < rows ? row + 1 : 0;
    }
    grid_move_to(grid, column, row);
}

// Places count from 1, but 0 is taken for 1.
static unsigned place(unsigned argument)
{
    return argument - (argument > 0);
}

static void take_text(struct matrix_orbital *parser, uint8_t byte)
{
    uint32_t code_point = byte;
    if (byte == '\f')
        parser->off_screen = false;
    if (parser->off_screen)
        return;

    if (byte < MATRIX_ORBITAL_GLYPHS) {
        code_point = VFD_CUSTOM_GLYPH(byte);
    } else if (byte < ' ') {
        grid_control(parser->grid, byte);
        return;
    } else if (byte == 0x7E) {
        code_point = U'→';
    } else if (byte == 0x7F) {
        code_point = U'←';
    } else if (byte == 0xFF) {
        code_point = U'█';
    } else if (byte >= 0x80 && byte < 0xA0) {
        code_point = '?'; // not in Latin-1, but the host counts it as a cell
    }
    grid_put(parser->grid, code_point);
}

static void set_cursor(struct grid *grid, unsigned style, bool on)
{
    grid->cursor = on ? grid->cursor | style : grid->cursor & ~style;
}

static OUT_OF_LINE void run(struct matrix_orbital *parser)
{
    struct grid *grid = parser->grid;
    const uint8_t *arguments = parser->arguments;
    unsigned code = parser->code, first = arguments[0];

    parser->state = MATRIX_ORBITAL_TEXT;
    switch (code) {
    case ASK_SERIAL_NUMBER:
    case ASK_VERSION:
    case ASK_MODULE_TYPE:
    case ASK_FAN_SPEED:
        answer(parser);
        break;
    case DISPLAY_ON:
    case DISPLAY_OFF:
        parser->on = parser->timer_is_new = code == DISPLAY_ON;
        parser->on_minutes = parser->on ? (uint8_t)first : 0;
        break;
    case WRAP_ON:
    case WRAP_OFF:
        grid->wraps = code == WRAP_ON;
        break;
    case SCROLL_ON:
    case SCROLL_OFF:
        grid->scrolls = code == SCROLL_ON;
        break;
    case GO_TO:
        go_to(parser, first, arguments[1]);
        break;
    case GO_HOME:
        go_to(parser, 1, 1);
        break;
    case GO_BACK:
    case GO_FORWARD:
        step(grid, code == GO_BACK ? -1 : 1);
        break;
    case UNDERLINE_ON:
    case UNDERLINE_OFF:
        set_cursor(grid, VFD_UNDERLINE, code == UNDERLINE_ON);
        break;
    case BLOCK_ON:
    case BLOCK_OFF:
        set_cursor(grid, VFD_BLINK, code == BLOCK_ON);
        break;
    case DEFINE_GLYPH:
        for (unsigned row = 0; first < MATRIX_ORBITAL_GLYPHS && row < 8; row++)
            parser->glyphs[first][row] = arguments[1 + row] & 0x1F;
        break;
    case OUTPUT_OFF:
    case OUTPUT_ON:
        parser->state = MATRIX_ORBITAL_OUTPUT;
        break;
    case CLEAR:
        take_text(parser, '\f');
        break;
    case SET_BRIGHTNESS_STEP:
    case SAVE_BRIGHTNESS_STEP:
        if (first <= DIMMEST_STEP) // an LCD's script means contrast by 91h, and sends more
            parser->brightness = (uint8_t)(UINT8_MAX - first * 64);
        break;
    case SET_BRIGHTNESS:
    case SAVE_BRIGHTNESS:
        parser->brightness = (uint8_t)first;
        break;
    case PREPARE_NARROW_BARS:
    case PREPARE_WIDE_BARS:
        parser->narrow_bars = code == PREPARE_NARROW_BARS;
        break;
    case HORIZONTAL_BAR:
        draw_horizontal_bar(parser, place(first), place(arguments[1]), arguments[2], arguments[3]);
        break;
    case VERTICAL_BAR:
        draw_vertical_bar(parser, place(first), arguments[1]);
        break;
    case LARGE_DIGIT:
        draw_digit(grid, place(first), 0, grid->rows, arguments[1]);
        break;
    case MEDIUM_DIGIT:
        draw_digit(grid, place(arguments[1]), place(first), 2, arguments[2]);
        break;
    default: // there is no contrast, output, keypad or memory, and nothing else to prepare
        break;
    }
}

static void begin_command(struct matrix_orbital *parser, uint8_t code)
{
    unsigned length = command_lengths[code];
    parser->state = MATRIX_ORBITAL_ARGUMENTS;
    parser->code = code;
    parser->argument_count = 0;
    parser->arguments_wanted =
        code == SAVE_SCREEN ? parser->grid->columns * parser->grid->rows : length - (length > 0);
}

// What clear, tput and curses start with. After any other byte, the ESC was a stray.
static bool starts_sequence(uint8_t byte)
{
    return byte == 'c' || byte == '[' || byte == ']' || byte == '(' || byte == ')';
}

bool matrix_orbital_feed(struct matrix_orbital *parser, uint8_t byte)
{
    enum matrix_orbital_state state = parser->state;
    if (state == MATRIX_ORBITAL_ARGUMENTS) {
        if (parser->argument_count < sizeof parser->arguments)
            parser->arguments[parser->argument_count] = byte;
        parser->argument_count++;
    } else if (byte == MATRIX_ORBITAL_PREFIX) {
        parser->state = MATRIX_ORBITAL_CODE;
        return true;
    } else if (state == MATRIX_ORBITAL_CODE) {
        begin_command(parser, byte);
    } else if (state == MATRIX_ORBITAL_ESCAPE && starts_sequence(byte)) {
        return false;
    } else {
        parser->state = byte == ESC ? MATRIX_ORBITAL_ESCAPE : MATRIX_ORBITAL_TEXT;
        if (state != MATRIX_ORBITAL_OUTPUT || byte == 0 || byte > LAST_OUTPUT)
            take_text(parser, byte);
        return true;
    }
    if (parser->argument_count == parser->arguments_wanted)
        run(parser);
    return true;
}

void matrix_orbital_give_up(struct matrix_orbital *parser)
{
    parser->state = MATRIX_ORBITAL_TEXT;
}

bool matrix_orbital_tick(struct matrix_orbital *parser, uint32_t now_ms)
{
    if (parser->timer_is_new)
        parser->on_since_ms = now_ms;
    parser->timer_is_new = false;
    if (parser->on_minutes == 0 || now_ms - parser->on_since_ms < MS_PER_MINUTE)
        return false;
    parser->on_since_ms += MS_PER_MINUTE;
    parser->on = --parser->on_minutes > 0;
    return !parser->on;
}
