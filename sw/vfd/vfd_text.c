// Places a stream of text in the buffer.
//
// The position may rest one past the last column or row. Wrapping and scrolling wait for the next
// character, so that filling the screen does not push text away. Right to left, `column` counts
// from the right.
#include <string.h>

#include "vfd_screen_private.h"

static unsigned mirrored(const struct vfd_screen *screen, unsigned column)
{
    return screen->pen.right_to_left ? screen->columns - 1 - column : column;
}

static void go_to(struct vfd_screen *screen, unsigned column, unsigned row)
{
    vfd_screen_claim(screen);
    screen->pen.column = (uint8_t)column;
    screen->pen.row = (uint8_t)row;
    screen->pen.last_cell = VFD_NO_CELL;
    if (screen->drawn.cursor)
        screen->wanted.work |= VFD_WORK_CURSOR;
}

void vfd_screen_move_to(struct vfd_screen *screen, unsigned column, unsigned row)
{
    go_to(screen, column < screen->columns ? mirrored(screen, column) : screen->columns,
          row < screen->rows ? row : screen->rows);
}

void vfd_screen_position(const struct vfd_screen *screen, unsigned *column, unsigned *row)
{
    *column =
        mirrored(screen, screen->pen.column - (screen->pen.column == screen->columns ? 1U : 0U));
    *row = screen->pen.row - (screen->pen.row == screen->rows ? 1U : 0U);
}

void vfd_screen_clear(struct vfd_screen *screen)
{
    go_to(screen, 0, 0);
    for (unsigned cell = 0; cell < VFD_CELLS; cell++)
        vfd_screen_set_symbol(screen, cell, ' ');
}

void vfd_screen_set_overflow(struct vfd_screen *screen, enum vfd_overflow overflow)
{
    screen->pen.overflow = (uint8_t)overflow;
}

void vfd_screen_set_direction(struct vfd_screen *screen, enum vfd_direction direction)
{
    unsigned column, row;
    vfd_screen_position(screen, &column, &row);
    vfd_screen_claim(screen);
    screen->pen.right_to_left = direction == VFD_LEFT;
    vfd_screen_move_to(screen, column, row);
}

// vfd_screen_shift() does this too, but would add its bulk to every program that prints.
static void scroll(struct vfd_screen *screen)
{
    unsigned to = 0;
    for (unsigned row = 1; row <= screen->rows; row++) {
        unsigned from = vfd_row_start(screen->columns, row);
        for (unsigned column = 0; column < screen->columns; column++)
            vfd_screen_set_symbol(screen, to + column,
                                  row < screen->rows ? screen->drawn.symbols[from + column] : ' ');
        to = from;
    }
}

// Returns false if text goes nowhere from here.
static bool enter_screen(struct vfd_screen *screen)
{
    if (screen->pen.row < screen->rows)
        return true;
    if (screen->pen.overflow == VFD_OVERFLOW_CLIP)
        return false;
    if (screen->pen.overflow == VFD_OVERFLOW_SCROLL)
        scroll(screen);
    screen->pen.row = screen->pen.overflow == VFD_OVERFLOW_SCROLL ? screen->pen.row - 1 : 0;
    return true;
}

static void next_row(struct vfd_screen *screen)
{
    if (enter_screen(screen))
        go_to(screen, 0, screen->pen.row + 1U);
}

static void place(struct vfd_screen *screen, uint16_t symbol)
{
    screen->pen.last_cell = VFD_NO_CELL;
    if (screen->pen.column == screen->columns && screen->pen.overflow != VFD_OVERFLOW_CLIP)
        next_row(screen);
    if (screen->pen.column == screen->columns || !enter_screen(screen))
        return;
    unsigned cell =
        vfd_row_start(screen->columns, screen->pen.row) + mirrored(screen, screen->pen.column);
    vfd_screen_set_symbol(screen, cell, symbol);
    go_to(screen, screen->pen.column + 1U, screen->pen.row);
    screen->pen.last_cell = (uint8_t)cell;
}

void vfd_screen_take(struct vfd_screen *screen, uint16_t symbol)
{
    if (symbol >= ' ' && symbol != 0x7F)
        place(screen, symbol);
    else if (symbol == '\n')
        next_row(screen);
    else if (symbol == '\r')
        go_to(screen, 0, screen->pen.row);
    else if (symbol == '\f')
        vfd_screen_clear(screen);
}

void vfd_screen_write(struct vfd_screen *screen, const char *text, size_t length)
{
    vfd_screen_claim(screen);
    for (; length > 0; length--, text++) {
        uint8_t byte = (uint8_t)*text;
        if (screen->fonts.layer)
            screen->fonts.layer->feed(screen, byte);
        else if ((byte & 0xC0) != 0x80) // one `?` for a whole UTF-8 sequence
            vfd_screen_take(screen, byte < 0x80 ? byte : '?');
    }
}

// The NUL goes too: it shows nothing, and ends an incomplete sequence.
void vfd_screen_print(struct vfd_screen *screen, const char *text)
{
    vfd_screen_write(screen, text, strlen(text) + 1);
}
