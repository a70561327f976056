#include "pen.h"

enum { DEL = 0x7F, NO_BREAK_SPACE = 0xA0, SOFT_HYPHEN = 0xAD };

static uint32_t in_character_set(unsigned modes, uint32_t code_point)
{
    // DEC's h is a picture of NL, but curses sends it for a board of squares.
    static const uint16_t from_underscore[] = u" ◆▒␉␌␍␊°±░␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";
    static const uint16_t from_plus[] = u"→←↑↓/█";
    bool shifted = modes & PEN_SHIFTED;
    if (!(modes & (shifted ? PEN_G1_LINES : PEN_G0_LINES)))
        return code_point;
    if (code_point >= '_' && code_point <= '~')
        return from_underscore[code_point - '_'];
    // Linux, screen and tmux add these, and draw with G1. xterm lacks them, and draws with G0.
    if (shifted && code_point >= '+' && code_point <= '0')
        return from_plus[code_point - '+'];
    return code_point;
}

// `second` is 0 for a character of one cell.
static OUT_OF_LINE void put(struct pen *pen, uint32_t first, uint32_t second)
{
    struct grid *grid = pen->grid;
    unsigned modes = pen->modes, width = second ? 2 : 1;
    if (grid->column + width > grid->columns) // a wide character is never split
        grid->column = grid->columns - (modes & PEN_STOPS ? width : 0);
    if (modes & PEN_INSERTS) {
        grid_make_room(grid);
        grid_insert(grid, grid->column, width);
    }
    if (modes & PEN_CONCEALS)
        first = second = ' ';
    grid_put(grid, first);
    if (width == 2) {
        grid_put(grid, second);
        grid->last--;
    }
}

// Most text is written in no mode at all.
static inline void put_one(struct pen *pen, uint32_t cell)
{
    if (pen->modes)
        put(pen, cell, 0);
    else
        grid_put(pen->grid, cell);
}

// Curses has counted the character's columns, and it must take just those.
static void put_counted(struct pen *pen, uint32_t code_point, const struct vfd_shape *shape)
{
    struct grid *grid = pen->grid;
    const uint32_t *cells = &shape->cells[shape->combines];
    unsigned count = shape->count - shape->combines;
    if (shape->columns == 2)
        put(pen, count > 0 ? cells[0] : ' ', count > 1 ? cells[1] : ' ');
    else if (shape->columns == 1) // half of a spelling would mislead
        put(pen, count == 0 ? ' ' : count == 1 ? cells[0] : code_point, 0);
    else if (count > 0 && grid_last_width(grid) == 2 && !(pen->modes & PEN_CONCEALS))
        grid->last[1] = cells[0]; // a kana's voicing mark
}

void pen_write(struct pen *pen, uint32_t code_point)
{
    struct grid *grid = pen->grid;
    const struct vfd_shape *shape =
        shapes_find(&pen->shapes, grid->last ? pen->context : 0, code_point);
    pen->context = shape->context;
    if (shape->combines && grid->last && !(pen->modes & PEN_CONCEALS))
        *grid->last = shape->cells[0];
    if (grid->strict)
        put_counted(pen, code_point, shape);
    else
        for (unsigned i = shape->combines; i < shape->count; i++)
            put_one(pen, shape->cells[i]);
}

void pen_write_unshaped(struct pen *pen, uint32_t code_point)
{
    if (code_point >= DEL && code_point < NO_BREAK_SPACE)
        return;
    if (code_point == SOFT_HYPHEN) {
        if (!pen->grid->strict)
            return;
        code_point = '-'; // curses counts a column for it
    }
    pen->context = code_point;
    if (pen->modes)
        put(pen, in_character_set(pen->modes, code_point), 0);
    else
        grid_put(pen->grid, code_point);
}
