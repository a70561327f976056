#include "vfd_widgets.h"

#include "vfd_unicode.h"

#define DOT_COLUMNS 5
#define LOWEST_ROW  0x2581 // and the next six, a row taller each
#define UPPER_HALF  0x2580
#define LOWER_HALF  0x2584
#define TOP_BAR     0x2594
#define BOTTOM_BAR  0x2582
#define BOTH_BARS   0x2630
#define MARQUEE_GAP 3
#define LONGEST_BAR 255

static unsigned filled_dots(const struct vfd_screen *screen, unsigned cells, unsigned cell_dots,
                            unsigned value, unsigned full)
{
    if (value >= full)
        return value > 0 ? cells * cell_dots : 0;
    for (; full > UINT16_MAX; full >>= 1) // keeps the product within 32 bits
        value >>= 1;
    if (!vfd_supports(screen->vfd, VFD_HAS_GLYPHS))
        return (value * cells + full / 2) / full * cell_dots;
    return (value * cells * cell_dots + full / 2) / full;
}

uint32_t vfd_hbar_cell(unsigned dots)
{
    static const uint16_t parts[DOT_COLUMNS] = {' ', 0x258E, 0x258D, 0x258B, 0x258A};
    return dots < DOT_COLUMNS ? parts[dots] : VFD_ICON_BLOCK;
}

uint32_t vfd_vbar_cell(unsigned dots, unsigned dot_rows)
{
    if (dots == 0)
        return ' ';
    return dots < dot_rows ? LOWEST_ROW + dots - 1 : VFD_ICON_BLOCK;
}

void vfd_draw_hbar(struct vfd_screen *screen, unsigned column, unsigned row, unsigned cells,
                   unsigned value, unsigned full)
{
    cells = cells < LONGEST_BAR ? cells : LONGEST_BAR;
    unsigned dots = filled_dots(screen, cells, DOT_COLUMNS, value, full);
    for (unsigned i = 0; i < cells; i++) {
        unsigned here = dots < DOT_COLUMNS ? dots : DOT_COLUMNS;
        vfd_screen_put(screen, column + i, row, vfd_hbar_cell(here));
        dots -= here;
    }
}

void vfd_draw_vbar(struct vfd_screen *screen, unsigned column, unsigned row, unsigned cells,
                   unsigned value, unsigned full)
{
    unsigned height = vfd_dot_rows(screen->vfd);
    cells = cells < LONGEST_BAR ? cells : LONGEST_BAR;
    unsigned dots = filled_dots(screen, cells, height, value, full);
    for (unsigned i = 0; i < cells; i++) {
        unsigned here = dots < height ? dots : height;
        vfd_screen_put(screen, column, row - i, vfd_vbar_cell(here, height));
        dots -= here;
    }
}

// Each row of a big character, in parts: # full, ^ and v halves, ' and _ bars, = both bars.
struct big {
    char name;
    char two_rows[2][4], four_rows[4][4];
};

static const struct big bigs[] = {
    {'0', {"#'#", "#_#"}, {"#^#", "# #", "# #", "^^^"}},
    {'1', {"'# ", "_#_"}, {"v# ", " # ", " # ", "^^^"}},
    {'2', {"==#", "#__"}, {"^^#", "vv#", "#  ", "^^^"}},
    {'3', {"==#", "__#"}, {"^^#", " v#", "  #", "^^^"}},
    {'4', {"#_#", "  #"}, {"# #", "#v#", "  #", "  ^"}},
    {'5', {"#==", "__#"}, {"#^^", "#vv", "  #", "^^^"}},
    {'6', {"#==", "#_#"}, {"#^^", "#vv", "# #", "^^^"}},
    {'7', {"''#", "  #"}, {"^^#", "  #", "  #", "  ^"}},
    {'8', {"#=#", "#_#"}, {"#^#", "#v#", "# #", "^^^"}},
    {'9', {"#=#", "__#"}, {"#^#", "#v#", "  #", "^^^"}},
    {'-', {"__", "  "}, {"  ", "vv", "  ", "  "}},
    {'.', {" ", "_"}, {" ", " ", " ", "^"}},
    {':', {"_", "_"}, {" ", "^", "^", " "}},
    {' ', {"   ", "   "}, {"   ", "   ", "   ", "   "}}, // and anything else
};

static uint32_t big_part(char part)
{
    switch (part) {
    case '#':
        return VFD_ICON_BLOCK;
    case '^':
        return UPPER_HALF;
    case 'v':
        return LOWER_HALF;
    case '\'':
        return TOP_BAR;
    case '_':
        return BOTTOM_BAR;
    case '=':
        return BOTH_BARS;
    default:
        return ' ';
    }
}

void vfd_big_digit_row(unsigned digit, unsigned rows, unsigned row,
                       uint32_t cells[VFD_BIG_DIGIT_COLUMNS])
{
    const char *parts = "   ";
    if (digit <= 9 && row < rows && (rows == 2 || rows == 4))
        parts = rows == 2 ? bigs[digit].two_rows[row] : bigs[digit].four_rows[row];
    for (unsigned x = 0; x < VFD_BIG_DIGIT_COLUMNS; x++)
        cells[x] = big_part(parts[x]);
}

unsigned vfd_draw_big(struct vfd_screen *screen, unsigned column, const char *text)
{
    unsigned rows = vfd_rows(screen->vfd);
    for (const char *name = text; *name; name++) {
        const struct big *big = bigs;
        while (big->name != *name && big->name != ' ')
            big++;
        if (rows == 1) {
            vfd_screen_put(screen, column++, 0, (uint8_t)big->name);
            continue;
        }

        // Two wide characters need a blank column between them; the narrow ones are separators.
        bool wide = big->two_rows[0][1] != '\0';
        bool spaced = wide && name[1] != '\0' && name[1] != '.' && name[1] != ':';
        for (unsigned x = 0; x < 4 && (big->two_rows[0][x] || spaced); x++, column++) {
            for (unsigned row = 0; row < rows; row++)
                vfd_screen_put(screen, column, row,
                               big_part((rows == 2 ? big->two_rows : big->four_rows)[row][x]));
            spaced = spaced && big->two_rows[0][x];
        }
    }
    return column;
}

// A marquee's window, and its progress through the text's cells.
struct window {
    struct vfd_screen *screen;
    unsigned column, row, cells;
    unsigned offset, period; // nothing is drawn while the period is 0
    unsigned length;
    uint32_t previous;
};

static void show(struct window *window, uint32_t code_point)
{
    unsigned x = window->length++ - window->offset;
    if (x >= window->period)
        x += window->period;
    if (window->period != 0 && x < window->cells)
        vfd_screen_put(window->screen, window->column + x, window->row, code_point);
}

static void walk(struct window *window, const char *text)
{
    struct vfd_utf8 decoder = {{0}, 0};
    uint32_t code_points[4];
    window->length = window->previous = 0;
    do {
        unsigned count = *text ? vfd_utf8_feed(&decoder, (uint8_t)*text, code_points)
                               : vfd_utf8_finish(&decoder, code_points);
        for (unsigned i = 0; i < count; i++) {
            struct vfd_shape shape =
                vfd_screen_cells_of(window->screen, window->previous, code_points[i], 0);
            window->previous = shape.context;
            window->length -= shape.combines;
            for (unsigned cell = 0; cell < shape.count; cell++)
                show(window, shape.cells[cell]);
        }
    } while (*text++);
}

void vfd_draw_marquee(struct vfd_screen *screen, unsigned column, unsigned row, unsigned cells,
                      const char *text, unsigned step)
{
    struct window window = {screen, column, row, cells < LONGEST_BAR ? cells : LONGEST_BAR,
                            0,      0,      0,   0};
    walk(&window, text);
    bool fits = window.length <= window.cells;
    window.period = fits ? window.cells : window.length + MARQUEE_GAP;
    window.offset = fits ? 0 : step % window.period;
    walk(&window, text);
    while (window.length < window.period)
        show(&window, ' ');
}
