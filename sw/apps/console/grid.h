// The text that the host has written, and its position. Every call is cheap enough to make for
// each byte at 115200 baud: scrolling turns a ring of lines, and erasing shortens a line.
//
// The position may rest one past the last column or row. Wrapping and scrolling wait for the next
// character, so that filling the screen does not push text away.
//
// A strict grid moves as a VT100 does, which curses counts on. LF keeps the column and scrolls at
// once, and a position past the last column is that column to all but the next character.
#ifndef GRID_H
#define GRID_H

#include <stdbool.h>
#include <stdint.h>

// Keeps a branch out of a function that every byte passes, which then saves no registers for it.
#define OUT_OF_LINE __attribute__((noinline))

#define GRID_MAX_COLUMNS 40
#define GRID_MAX_ROWS    4

// A cell is a code point. The bits above one are not shown, and are free for its writer to use.
#define GRID_CODE_POINT 0x1FFFFFU

struct grid_line {
    unsigned length; // the cells from here on are blank, whatever they hold
    uint32_t cells[GRID_MAX_COLUMNS];
};

// Must not be copied: it points into itself.
struct grid {
    unsigned columns, rows;
    unsigned column, row;
    unsigned top, end; // the rows that scroll: all of them, unless strict
    unsigned cursor;   // VFD_UNDERLINE and VFD_BLINK
    bool strict;
    bool wraps;     // else text past the end of a row is dropped
    bool scrolls;   // else the last row leads to the first
    bool alternate; // the main page is hidden
    uint32_t *last; // where the character just written starts; NULL after anything else
    // On the main page and the alternate: a real terminal would have a blank row below our last.
    bool scroll_waits[2];
    bool rows_numbered; // since then, the host has gone to a row by its number on the glass
    void (*before_clear)(void *context);
    void *context;
    bool tab_stops[GRID_MAX_COLUMNS];
    struct grid_line *lines[GRID_MAX_ROWS], *hidden_lines[GRID_MAX_ROWS]; // top first
    struct grid_line storage[2 * GRID_MAX_ROWS];
};

void grid_init(struct grid *grid, unsigned columns, unsigned rows,
               void (*before_clear)(void *context), void *context);

// Blank, home, not strict, no cursor, and a tab stop every eight columns.
void grid_reset(struct grid *grid);

// Makes the grid strict, with rows from `top` to before `end` scrolling, and goes home.
void grid_make_strict(struct grid *grid, unsigned top, unsigned end);
void grid_relax(struct grid *grid);

// The alternate page starts blank. The main one comes back as it was left.
void grid_choose_page(struct grid *grid, bool alternate);

// ---- Writing and moving ----

void grid_put(struct grid *grid, uint32_t code_point);

// Does the wrapping and scrolling that wait for a character. False if it would be dropped.
bool grid_make_room(struct grid *grid);

// Puts the character just written `count` times more, or as often as its row has room for.
void grid_repeat(struct grid *grid, unsigned count, bool inserting);

// Backspace, tab, LF, FF and CR. Any other byte is ignored.
void grid_control(struct grid *grid, uint32_t control);

// Stops at the edges. Unless strict, a position that rests past the last column may stay there, and
// the row below the last is in reach for as long as a scroll waits, unless `rows_numbered`.
void grid_move_to(struct grid *grid, int column, int row);

// These scroll at the edge of the rows that do, and keep the column.
void grid_step_down(struct grid *grid);
void grid_step_up(struct grid *grid);

// By `count` stops, to the left if negative.
void grid_tab(struct grid *grid, int count);

// The column that moves start from and edits act on.
unsigned grid_column(const struct grid *grid);

// ---- Editing, which leaves the position alone ----

// All the cells of a row, to read and write.
uint32_t *grid_cells(struct grid *grid, unsigned row);

// `end` is the first row or column to keep.
void grid_erase_rows(struct grid *grid, unsigned first, unsigned end);
void grid_erase_in_row(struct grid *grid, unsigned first, unsigned end);

// In the position's row, the rest of which moves.
void grid_insert(struct grid *grid, unsigned column, unsigned count);
void grid_delete(struct grid *grid, unsigned column, unsigned count);

// Moves the scrolling rows from `first` on up by `count`, or down if it is negative.
void grid_scroll(struct grid *grid, unsigned first, int count);

// ---- Reading ----

// Of the character just written, or 0.
static inline unsigned grid_last_width(const struct grid *grid)
{
    return grid->last ? (unsigned)(&grid->lines[grid->row]->cells[grid->column] - grid->last) : 0;
}

bool grid_is_blank(const struct grid *grid);

static inline uint32_t grid_cell(const struct grid *grid, unsigned column, unsigned row)
{
    const struct grid_line *line = grid->lines[row];
    return column < line->length ? line->cells[column] : ' ';
}

#endif
