#include "graphs.h"

#include "vfd_widgets.h"

enum { DOT_COLUMNS = 5, GLYPH_ROWS = 8, NARROW_BAR = 0x06, FIRST_LEFTWARD_GLYPH = 4 };

// Each cell of a bar carries a mark, by which the next bar from the same place knows it.
#define MARK(n)       ((n) * (GRID_CODE_POINT + 1))
#define VERTICAL_MARK MARK(GRID_MAX_COLUMNS + 1U)

struct bar {
    unsigned whole_cells;
    uint32_t whole, tip; // a space is no tip
    uint32_t mark;
};

// `index` counts cells from the bar's start.
static inline void draw_bar_cell(uint32_t *cell, unsigned index, const struct bar *bar)
{
    if (index < bar->whole_cells)
        *cell = bar->whole | bar->mark;
    else if (index == bar->whole_cells && bar->tip != ' ')
        *cell = bar->tip | bar->mark;
    else if ((*cell & ~GRID_CODE_POINT) == bar->mark)
        *cell = ' ';
}

// Unicode has no leftward or narrow bars. They take the host's glyphs, as on the real module.
static uint32_t borrow_glyph(struct matrix_orbital *display, unsigned index, unsigned blank_rows,
                             unsigned dots)
{
    for (unsigned row = 0; row < GLYPH_ROWS; row++)
        display->glyphs[index][row] = (uint8_t)(row < blank_rows ? 0 : dots);
    return VFD_CUSTOM_GLYPH(index);
}

void draw_horizontal_bar(struct matrix_orbital *display, unsigned column, unsigned row,
                         bool leftward, unsigned dots)
{
    struct grid *grid = display->grid;
    if (column >= grid->columns || row >= grid->rows)
        return;
    unsigned rest = dots % DOT_COLUMNS;
    struct bar bar = {dots / DOT_COLUMNS, VFD_ICON_BLOCK, vfd_hbar_cell(rest), MARK(column + 1)};
    if (leftward && rest > 0)
        bar.tip = borrow_glyph(display, FIRST_LEFTWARD_GLYPH + rest - 1, 0, (1U << rest) - 1);

    // Behind the start the index wraps round, so a bar that pointed the other way is erased too.
    uint32_t *cells = grid_cells(grid, row);
    for (unsigned x = 0; x < grid->columns; x++)
        draw_bar_cell(&cells[x], leftward ? column - x : x - column, &bar);
}

static uint32_t vertical_cell(struct matrix_orbital *display, unsigned dots)
{
    if (display->narrow_bars && dots > 0)
        return borrow_glyph(display, dots - 1, display->dot_rows - dots, NARROW_BAR);
    return vfd_vbar_cell(dots, display->dot_rows);
}

void draw_vertical_bar(struct matrix_orbital *display, unsigned column, unsigned dots)
{
    struct grid *grid = display->grid;
    unsigned height = display->dot_rows;
    if (column >= grid->columns)
        return;
    struct bar bar = {dots / height, vertical_cell(display, height),
                      vertical_cell(display, dots % height), VERTICAL_MARK};
    for (unsigned i = 0; i < grid->rows; i++)
        draw_bar_cell(&grid_cells(grid, grid->rows - 1 - i)[column], i, &bar);
}

void draw_digit(struct grid *grid, unsigned column, unsigned row, unsigned height, unsigned digit)
{
    if (digit > 9 || column >= grid->columns)
        return;
    for (unsigned y = 0; y < height && row + y < grid->rows; y++) {
        uint32_t *cells = grid_cells(grid, row + y), parts[VFD_BIG_DIGIT_COLUMNS];
        if (grid->rows == 1) {
            cells[column] = '0' + digit;
            return;
        }
        vfd_big_digit_row(digit, height, y, parts);
        for (unsigned x = 0; x < VFD_BIG_DIGIT_COLUMNS && column + x < grid->columns; x++)
            cells[column + x] = parts[x];
    }
}
