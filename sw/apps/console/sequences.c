#include "sequences.h"

enum { TO_END, FROM_START, WHOLE };     // what to erase
enum { THIS_STOP = 0, EVERY_STOP = 3 }; // which tab stops to clear
enum { PLAIN = 0, CONCEALED = 8, REVEALED = 28, FOREGROUND = 38, BACKGROUND = 48, UNDERLINE = 58 };
enum { RGB = 2 }; // a colour of three parameters; the other kind has one

enum {
    INSERT_MODE = 4,
    // These are private.
    WRAP_MODE = 7,
    CURSOR_MODE = 25,
    OLD_PAGE_MODE = 47,
    PAGE_MODE = 1047,
    PAGE_AND_POSITION_MODE = 1049,
};

#define SAVED_MODES (PEN_G0_LINES | PEN_G1_LINES | PEN_SHIFTED | PEN_CONCEALS)

void reset_modes(struct terminal *terminal)
{
    terminal->pen.modes = 0;
    grid_relax(terminal->pen.grid);
}

static void save_position(struct terminal *terminal)
{
    const struct grid *grid = terminal->pen.grid;
    terminal->saved[grid->alternate] = (struct saved_position){
        (uint8_t)grid->column, (uint8_t)grid->row, (uint8_t)(terminal->pen.modes & SAVED_MODES)};
}

static void restore_position(struct terminal *terminal)
{
    struct grid *grid = terminal->pen.grid;
    const struct saved_position *saved = &terminal->saved[grid->alternate];
    terminal->pen.modes = (terminal->pen.modes & ~(unsigned)SAVED_MODES) | saved->modes;
    grid->column = saved->column;
    if (saved->row == grid->rows)
        grid->rows_numbered = false;
    grid_move_to(grid, saved->column, saved->row); // it may have scrolled, or become strict, since
}

// A place counts from 1, and one beyond the screen means its edge.
static int place(unsigned parameter, unsigned size)
{
    return (int)(parameter < size ? parameter : size) - 1;
}

static void erase_in_line(struct grid *grid, unsigned extent)
{
    unsigned column = grid_column(grid);
    if (extent <= WHOLE)
        grid_erase_in_row(grid, extent == TO_END ? column : 0,
                          extent == FROM_START ? column + 1 : grid->columns);
}

static void erase_in_display(struct grid *grid, unsigned extent)
{
    if (extent == TO_END)
        grid_erase_rows(grid, grid->row + (grid->column > 0), grid->rows);
    else if (extent <= WHOLE)
        grid_erase_rows(grid, 0, extent == WHOLE ? grid->rows : grid->row);
    erase_in_line(grid, extent);
}

static void clear_tab_stops(struct grid *grid, unsigned which)
{
    for (unsigned column = 0; column < grid->columns; column++)
        if (which == EVERY_STOP || (which == THIS_STOP && column == grid_column(grid)))
            grid->tab_stops[column] = false;
}

// Curses always starts with this, naming both rows, and echo never sends it.
static void set_region(struct grid *grid, unsigned top, unsigned bottom)
{
    unsigned first = top - (top > 0), end = bottom > 0 && bottom < grid->rows ? bottom : grid->rows;
    if (first < end)
        grid_make_strict(grid, first, end);
    else
        grid_make_strict(grid, 0, grid->rows);
    if (top == 0 && bottom == 0)
        grid_relax(grid);
}

// Concealing is the only rendition that changes the text. A colour's numbers are stepped over.
static void set_rendition(struct terminal *terminal)
{
    const uint16_t *parameters = terminal->parameters;
    for (unsigned i = 0; i <= terminal->last_parameter; i++) {
        unsigned value = parameters[i];
        if (value == FOREGROUND || value == BACKGROUND || value == UNDERLINE)
            i += i < terminal->last_parameter && parameters[i + 1] == RGB ? 4 : 2;
        else if (value == PLAIN || value == CONCEALED || value == REVEALED)
            pen_set(&terminal->pen, PEN_CONCEALS, value == CONCEALED);
    }
}

static void choose_page(struct terminal *terminal, bool alternate, bool with_position)
{
    struct grid *grid = terminal->pen.grid;
    if (alternate && with_position)
        save_position(terminal);
    grid_choose_page(grid, alternate);
    if (alternate)
        return;
    grid_relax(grid);
    if (with_position)
        restore_position(terminal);
}

static void set_private_mode(struct terminal *terminal, unsigned mode, bool on)
{
    struct grid *grid = terminal->pen.grid;
    if (mode == CURSOR_MODE) {
        grid->cursor = on ? VFD_UNDERLINE : 0;
    } else if (mode == WRAP_MODE) {
        // A character that stopped in the last column has left no wrap waiting.
        if (on && (terminal->pen.modes & PEN_STOPS) && grid->column == grid->columns)
            grid_move_to(grid, (int)grid->columns - 1, (int)grid->row);
        pen_set(&terminal->pen, PEN_STOPS, !on);
    } else if (mode == OLD_PAGE_MODE || mode == PAGE_MODE || mode == PAGE_AND_POSITION_MODE) {
        choose_page(terminal, on, mode == PAGE_AND_POSITION_MODE);
    }
}

static void set_modes(struct terminal *terminal, bool on)
{
    for (unsigned i = 0; i <= terminal->last_parameter; i++) {
        if (terminal->marker == '?')
            set_private_mode(terminal, terminal->parameters[i], on);
        else if (terminal->marker == 0 && terminal->parameters[i] == INSERT_MODE)
            pen_set(&terminal->pen, PEN_INSERTS, on);
    }
}

static void run_unmarked(struct terminal *terminal, uint32_t final)
{
    struct grid *grid = terminal->pen.grid;
    unsigned first = terminal->parameters[0], second = terminal->parameters[1];
    int column = (int)grid_column(grid), row = (int)grid->row, count = first ? (int)first : 1;

    switch (final) {
    case 'A':
        grid_move_to(grid, column, row - count);
        break;
    case 'B':
    case 'e':
        grid_move_to(grid, column, row + count);
        break;
    case 'C':
    case 'a':
        grid_move_to(grid, column + count, row);
        break;
    case 'D':
        grid_move_to(grid, column - count, row);
        break;
    case 'E':
        grid_move_to(grid, 0, row + count);
        break;
    case 'F':
        grid_move_to(grid, 0, row - count);
        break;
    case 'G':
    case '`':
        grid_move_to(grid, place(first, grid->columns), row);
        break;
    case 'd':
        grid->rows_numbered = true;
        grid_move_to(grid, column, place(first, grid->rows));
        break;
    case 'H':
    case 'f':
        grid->rows_numbered = true;
        grid_move_to(grid, place(second, grid->columns), place(first, grid->rows));
        break;
    case 'I':
        grid_tab(grid, count);
        break;
    case 'Z':
        grid_tab(grid, -count);
        break;
    case 'g':
        clear_tab_stops(grid, first);
        break;
    case 'J':
        erase_in_display(grid, first);
        break;
    case 'K':
        erase_in_line(grid, first);
        break;
    case 'X':
        grid_erase_in_row(grid, (unsigned)column, (unsigned)(column + count));
        break;
    case '@':
        grid_insert(grid, (unsigned)column, (unsigned)count);
        break;
    case 'P':
        grid_delete(grid, (unsigned)column, (unsigned)count);
        break;
    case 'b':
        grid_repeat(grid, (unsigned)count, terminal->pen.modes & PEN_INSERTS);
        break;
    case 'L':
        grid_scroll(grid, grid->row, -count);
        break;
    case 'M':
        grid_scroll(grid, grid->row, count);
        break;
    case 'S':
        grid_scroll(grid, grid->top, count);
        break;
    case 'T':
        grid_scroll(grid, grid->top, -count);
        break;
    case 'r':
        set_region(grid, first, second);
        break;
    case 'm':
        set_rendition(terminal);
        break;
    case 's':
        save_position(terminal);
        break;
    case 'u':
        restore_position(terminal);
        break;
    default:
        break;
    }
}

void run_control_sequence(struct terminal *terminal, uint32_t final)
{
    if (final == 'h' || final == 'l')
        set_modes(terminal, final == 'h');
    else if (terminal->marker == 0)
        run_unmarked(terminal, final);
    else if (terminal->marker == '!' && final == 'p')
        reset_modes(terminal);
}

void run_escape_sequence(struct terminal *terminal, uint32_t final)
{
    struct grid *grid = terminal->pen.grid;
    if (terminal->marker == '(' || terminal->marker == ')')
        pen_set(&terminal->pen, terminal->marker == '(' ? PEN_G0_LINES : PEN_G1_LINES,
                final == '0');
    if (terminal->marker != 0)
        return;

    switch (final) {
    case '7':
        save_position(terminal);
        break;
    case '8':
        restore_position(terminal);
        break;
    case 'D':
        grid_step_down(grid);
        break;
    case 'E':
        grid->column = 0;
        grid_step_down(grid);
        break;
    case 'M':
        grid_step_up(grid);
        break;
    case 'H':
        if (grid_column(grid) < grid->columns)
            grid->tab_stops[grid_column(grid)] = true;
        break;
    case 'c':
        terminal->saved[0] = terminal->saved[1] = (struct saved_position){0};
        terminal->pen.modes = 0;
        grid_reset(grid);
        break;
    default:
        break;
    }
}
