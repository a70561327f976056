#include "grid.h"

#include <stddef.h>

#define TAB_COLUMNS 8

static unsigned least(unsigned a, unsigned b)
{
    return a < b ? a : b;
}

static void blank(uint32_t *cell, const uint32_t *end)
{
    for (; cell < end; cell++)
        *cell = ' ';
}

// Copies forwards, so a source just behind is repeated.
static void copy(uint32_t *cell, const uint32_t *end, const uint32_t *source)
{
    while (cell < end)
        *cell++ = *source++;
}

unsigned grid_column(const struct grid *grid)
{
    return grid->column - (grid->strict && grid->column == grid->columns);
}

static void set_default_tab_stops(struct grid *grid)
{
    for (unsigned column = 0; column < GRID_MAX_COLUMNS; column++)
        grid->tab_stops[column] = column % TAB_COLUMNS == 0;
}

void grid_init(struct grid *grid, unsigned columns, unsigned rows,
               void (*before_clear)(void *context), void *context)
{
    *grid = (struct grid){
        .columns = columns,
        .rows = rows,
        .end = rows,
        .wraps = true,
        .scrolls = true,
        .before_clear = before_clear,
        .context = context,
    };
    for (unsigned row = 0; row < GRID_MAX_ROWS; row++) {
        grid->lines[row] = &grid->storage[row];
        grid->hidden_lines[row] = &grid->storage[GRID_MAX_ROWS + row];
    }
    set_default_tab_stops(grid);
}

void grid_reset(struct grid *grid)
{
    grid->alternate = false; // the pages differ only in name
    grid_control(grid, '\f');
    grid->cursor = 0;
    set_default_tab_stops(grid);
}

void grid_make_strict(struct grid *grid, unsigned top, unsigned end)
{
    grid->strict = true;
    grid->scroll_waits[grid->alternate] = false;
    grid->top = top;
    grid->end = end;
    grid_move_to(grid, 0, 0);
}

void grid_relax(struct grid *grid)
{
    grid->strict = false;
    grid->top = 0;
    grid->end = grid->rows;
}

void grid_choose_page(struct grid *grid, bool alternate)
{
    if (alternate)
        grid->before_clear(grid->context);
    for (unsigned row = 0; row < GRID_MAX_ROWS; row++) {
        struct grid_line *shown = grid->lines[row];
        if (alternate != grid->alternate) {
            grid->lines[row] = grid->hidden_lines[row];
            grid->hidden_lines[row] = shown;
        }
        if (alternate)
            grid->lines[row]->length = 0;
    }
    grid->alternate = alternate;
    grid->scroll_waits[true] = false;
    grid->last = NULL;
}

// Each line takes the place of its neighbour, and the one pushed out comes round, empty.
static void turn_lines(struct grid_line **line, struct grid_line **far_end, int step)
{
    struct grid_line *leaving = *line;
    for (; line != far_end; line += step)
        line[0] = line[step];
    leaving->length = 0;
    *line = leaving;
}

void grid_scroll(struct grid *grid, unsigned first, int count)
{
    grid->last = NULL;
    if (first < grid->top || first >= grid->end)
        return;
    struct grid_line **top = &grid->lines[first], **bottom = &grid->lines[grid->end - 1];
    for (int done = 0; done < GRID_MAX_ROWS; done++) {
        if (done < count)
            turn_lines(top, bottom, 1);
        else if (done < -count)
            turn_lines(bottom, top, -1);
        else
            break;
    }
}

// Makes room for a position that rests below the last row.
static void enter_screen(struct grid *grid)
{
    grid->scroll_waits[grid->alternate] = false;
    if (grid->scrolls)
        turn_lines(grid->lines, &grid->lines[--grid->row], 1);
    else
        grid->row = 0;
}

void grid_step_down(struct grid *grid)
{
    grid->last = NULL;
    if (!grid->strict) {
        if (grid->row == grid->rows)
            enter_screen(grid);
        if (++grid->row == grid->rows) {
            grid->scroll_waits[grid->alternate] = true;
            grid->rows_numbered = false;
        }
        return;
    }
    grid->column = grid_column(grid);
    if (grid->row + 1 == grid->end)
        turn_lines(&grid->lines[grid->top], &grid->lines[grid->row], 1);
    else if (grid->row + 1 < grid->rows)
        grid->row++;
}

void grid_step_up(struct grid *grid)
{
    bool at_top = grid->row == grid->top;
    if (at_top)
        grid_scroll(grid, grid->top, -1);
    grid_move_to(grid, (int)grid->column, (int)grid->row - !at_top);
}

bool grid_make_room(struct grid *grid)
{
    if (grid->column == grid->columns) {
        if (!grid->wraps)
            return false;
        grid->column = 0;
        grid_step_down(grid);
    }
    if (grid->row == grid->rows)
        enter_screen(grid);
    return true;
}

static OUT_OF_LINE void put_past_edge(struct grid *grid, uint32_t code_point)
{
    if (grid_make_room(grid))
        grid_put(grid, code_point);
}

void grid_put(struct grid *grid, uint32_t code_point)
{
    if (grid->column == grid->columns || grid->row == grid->rows) {
        put_past_edge(grid, code_point);
        return;
    }
    struct grid_line *line = grid->lines[grid->row];
    uint32_t *cell = &line->cells[grid->column++];
    if (line->length < grid->column) {
        blank(&line->cells[line->length], cell);
        line->length = grid->column;
    }
    *cell = code_point;
    grid->last = cell;
}

uint32_t *grid_cells(struct grid *grid, unsigned row)
{
    struct grid_line *line = grid->lines[row];
    blank(&line->cells[line->length], &line->cells[grid->columns]);
    line->length = grid->columns;
    return line->cells;
}

void grid_repeat(struct grid *grid, unsigned count, bool inserting)
{
    unsigned width = grid_last_width(grid), room = grid->columns - grid->column;
    count = width == 2 ? least(2 * count, room & ~1U) : least(count, room);
    if (width == 0 || count == 0)
        return;
    if (inserting)
        grid_insert(grid, grid->column, count);
    struct grid_line *line = grid->lines[grid->row];
    uint32_t *cell = &line->cells[grid->column];
    copy(cell, cell + count, cell - width);
    grid->last = cell + count - width;
    grid->column += count;
    if (line->length < grid->column)
        line->length = grid->column;
}

void grid_tab(struct grid *grid, int count)
{
    int step = count < 0 ? -1 : 1;
    unsigned column = count < 0 ? grid_column(grid) : grid->column;
    while (count != 0 && column + (unsigned)step < grid->columns) {
        column += (unsigned)step;
        if (grid->tab_stops[column])
            count -= step;
    }
    grid->column = column;
    grid->last = NULL;
}

void grid_control(struct grid *grid, uint32_t control)
{
    switch (control) {
    case '\b':
        grid->column = grid_column(grid);
        grid->column -= grid->column > 0;
        break;
    case '\t':
        grid_tab(grid, 1);
        break;
    case '\n':
        if (!grid->strict)
            grid->column = 0;
        grid_step_down(grid);
        break;
    case '\f':
        grid_relax(grid);
        grid_erase_rows(grid, 0, grid->rows);
        grid->column = grid->row = 0;
        break;
    case '\r':
        grid->column = 0;
        break;
    default:
        break;
    }
    grid->last = NULL;
}

static unsigned limited(int wanted, unsigned size, bool may_pass)
{
    return wanted < 0 ? 0 : least((unsigned)wanted, size - !may_pass);
}

void grid_move_to(struct grid *grid, int column, int row)
{
    grid->column = limited(column, grid->columns, grid_column(grid) == grid->columns);
    grid->row =
        limited(row, grid->rows, grid->scroll_waits[grid->alternate] && !grid->rows_numbered);
    grid->last = NULL;
}

void grid_erase_rows(struct grid *grid, unsigned first, unsigned end)
{
    if (first == 0 && end == grid->rows) {
        grid->before_clear(grid->context);
        grid->scroll_waits[grid->alternate] = false;
    }
    for (unsigned row = first; row < end; row++)
        grid->lines[row]->length = 0;
    grid->last = NULL;
}

// The position's line, or NULL if it is blank from `column` on.
static struct grid_line *line_to_edit(struct grid *grid, unsigned column)
{
    grid->last = NULL;
    if (grid->row == grid->rows || column >= grid->lines[grid->row]->length)
        return NULL;
    return grid->lines[grid->row];
}

void grid_erase_in_row(struct grid *grid, unsigned first, unsigned end)
{
    struct grid_line *line = line_to_edit(grid, first);
    if (!line)
        return;
    if (end < line->length)
        blank(&line->cells[first], &line->cells[end]);
    else
        line->length = first;
}

void grid_insert(struct grid *grid, unsigned column, unsigned count)
{
    struct grid_line *line = line_to_edit(grid, column);
    if (!line)
        return;
    count = least(count, grid->columns - column);
    line->length = least(line->length + count, grid->columns);
    uint32_t *gap = &line->cells[column], *cell = &line->cells[line->length];
    const uint32_t *source = cell - count;
    // Insert mode moves a row for every byte, and has time only for four cells at a go.
    for (; source - gap >= 4; source -= 4, cell -= 4) {
        cell[-1] = source[-1];
        cell[-2] = source[-2];
        cell[-3] = source[-3];
        cell[-4] = source[-4];
    }
    while (source > gap)
        *--cell = *--source;
    blank(gap, cell);
}

void grid_delete(struct grid *grid, unsigned column, unsigned count)
{
    struct grid_line *line = line_to_edit(grid, column);
    if (!line)
        return;
    count = least(count, line->length - column);
    line->length -= count;
    copy(&line->cells[column], &line->cells[line->length], &line->cells[column + count]);
}

bool grid_is_blank(const struct grid *grid)
{
    for (unsigned row = 0; row < grid->rows; row++)
        if (grid->lines[row]->length > 0)
            return false;
    return true;
}
