// The glass on a terminal, in the largest style that fits: half blocks, braille, or plain text.
// Between calls the cursor rests at the start of the line below the drawing.
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "glow.h"
#include "render.h"

enum { REDRAW_MS = 50, BRAILLE_BLANK = 0x2800, XTERM_NEARLY_BLACK = 233 };

#define BEGIN_DRAWING "\033[?25l\033[?7l" // no cursor, no wrapping
#define END_DRAWING   "\033[?7h\033[?25h"
#define BLACK_GROUND  "\033[48;5;16m"
#define LCD_GROUND    "\033[48;5;149m"

struct render_terminal {
    FILE *stream;
    const struct vfdm_module *module;
    bool unicode, true_colour;
    unsigned glass_lines, progress_lines; // now on the screen
    int64_t due_ms;
};

// Each character of the terminal shows `dots_wide` by `dots_tall` dots.
struct style {
    unsigned dots_wide, dots_tall;
    uint32_t (*character)(const struct glow_cell *cell, unsigned x, unsigned y);
};

// A drawing under way.
struct pen {
    const struct render_terminal *terminal;
    FILE *out;
    unsigned lines;
    int shade;
};

static uint32_t half_block(const struct glow_cell *cell, unsigned x, unsigned y)
{
    static const uint32_t blocks[] = {' ', 0x2580, 0x2584, 0x2588};
    return blocks[glow_dot(cell, x, y) + 2 * glow_dot(cell, x, y + 1)];
}

static uint32_t braille(const struct glow_cell *cell, unsigned x, unsigned y)
{
    static const uint8_t bits[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    uint32_t pattern = 0;
    for (unsigned down = 0; down < 4; down++)
        for (unsigned across = 0; across < 2; across++)
            pattern |= glow_dot(cell, x + across, y + down) ? bits[down][across] : 0;
    return pattern ? BRAILLE_BLANK + pattern : ' ';
}

static const struct style styles[] = {{1, 2, half_block}, {2, 4, braille}};

static int64_t now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static const char *setting(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

// Containers often name no locale at all, on terminals that do speak UTF-8.
static bool locale_allows_unicode(void)
{
    static const char *const names[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        const char *locale = setting(names[i]);
        if (locale)
            return strstr(locale, "UTF") || strstr(locale, "utf");
    }
    return true;
}

static struct winsize window_of(FILE *stream)
{
    struct winsize window;
    if (ioctl(fileno(stream), TIOCGWINSZ, &window) != 0 || !window.ws_col || !window.ws_row)
        return (struct winsize){.ws_row = 24, .ws_col = 80};
    return window;
}

// A cell is six dots wide with its gap, and a blank line parts the rows. The margins, the progress
// line and the cursor take four lines more. NULL means plain text.
static const struct style *style_for(const struct render_terminal *terminal, struct winsize window)
{
    const struct vfdm_module *module = terminal->module;
    for (size_t i = 0; terminal->unicode && i < sizeof styles / sizeof *styles; i++)
        if (module->columns * (CELL_DOTS_WIDE + 1) / styles[i].dots_wide + 1 < window.ws_col &&
            module->rows * (8 / styles[i].dots_tall + 1) + 3 <= window.ws_row)
            return &styles[i];
    return NULL;
}

static void put_character(struct pen *pen, uint32_t character)
{
    if (character < 0x80 || !pen->terminal->unicode) {
        fputc(character >= ' ' && character <= '~' ? (int)character : '?', pen->out);
        return;
    }
    int following = character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    fputc((uint8_t)(0xFF80 >> following | character >> 6 * following), pen->out);
    while (following--)
        fputc((int)(0x80 | (character >> 6 * following & 0x3F)), pen->out);
}

static void set_shade(struct pen *pen, uint8_t shade)
{
    static const uint8_t xterm_blue_greens[] = {23, 23, 23, 29, 30, 36, 43, 50};
    const struct vfdm_module *module = pen->terminal->module;
    if (shade == pen->shade)
        return;
    pen->shade = shade;
    struct colour colour = glow_colour(module, shade);
    if (pen->terminal->true_colour)
        fprintf(pen->out, "\033[38;2;%d;%d;%dm", colour.red, colour.green, colour.blue);
    else
        fprintf(pen->out, "\033[38;5;%dm",
                module->lcd ? XTERM_NEARLY_BLACK : xterm_blue_greens[shade / 32]);
}

static void begin_line(struct pen *pen)
{
    fputs(pen->terminal->module->lcd ? LCD_GROUND " " : BLACK_GROUND " ", pen->out);
    pen->shade = -1;
}

static void end_line(struct pen *pen)
{
    fputs("\033[m\033[K\n", pen->out);
    pen->lines++;
}

static void draw_dot_line(struct pen *pen, const struct style *style,
                          const struct glow_cell cells[], unsigned y)
{
    begin_line(pen);
    for (unsigned column = 0; column < pen->terminal->module->columns; column++) {
        if (cells[column].shade)
            set_shade(pen, cells[column].shade);
        for (unsigned x = 0; x <= CELL_DOTS_WIDE; x += style->dots_wide)
            put_character(pen, style->character(&cells[column], x, y));
    }
    end_line(pen);
}

static void draw_dots(struct pen *pen, const struct style *style, const struct vfdm_glass *glass,
                      uint64_t time_ps)
{
    static const struct glow_cell dark_row[VFDM_MAX_COLUMNS];
    struct glow glow;
    glow_at(&glow, pen->terminal->module, glass, time_ps);
    draw_dot_line(pen, style, dark_row, 0);
    for (unsigned row = 0; row < pen->terminal->module->rows; row++) {
        for (unsigned y = 0; y < 8; y += style->dots_tall)
            draw_dot_line(pen, style, glow.cells[row], y);
        draw_dot_line(pen, style, dark_row, 0);
    }
}

static void draw_text(struct pen *pen, const struct vfdm_glass *glass, struct winsize window)
{
    for (unsigned row = 0; row < glass->rows && row + 2 < window.ws_row; row++) {
        begin_line(pen);
        for (unsigned column = 0; column < glass->columns && column + 3 < window.ws_col; column++) {
            const struct vfdm_cell *cell = &glass->cells[row][column];
            set_shade(pen, glow_shade(cell->brightness));
            put_character(pen, glass->lit && cell->brightness ? cell->character : ' ');
        }
        fputc(' ', pen->out);
        end_line(pen);
    }
}

// It may quote a user's file name, so control codes, C1 included, are kept from the terminal.
static void draw_progress(struct pen *pen, const char *progress, unsigned width)
{
    for (const uint8_t *byte = (const uint8_t *)progress; *byte; byte++) {
        bool starts_character = (*byte & 0xC0) != 0x80;
        if (starts_character && --width == 0)
            break;
        bool is_c1 = byte[0] == 0xC2 && (byte[1] & 0xE0) == 0x80;
        bool is_safe = *byte >= ' ' && (*byte <= '~' || (*byte > 0x7F && pen->terminal->unicode));
        fputc(is_safe && !is_c1 ? *byte : '?', pen->out);
        byte += is_c1;
    }
    end_line(pen);
}

static void move_up(FILE *out, unsigned lines)
{
    fputc('\r', out);
    if (lines)
        fprintf(out, "\033[%uA", lines);
}

static void erase_lines(struct render_terminal *terminal, unsigned lines)
{
    move_up(terminal->stream, lines);
    fputs("\033[J", terminal->stream);
    fflush(terminal->stream);
}

struct render_terminal *render_terminal_open(FILE *stream, const struct vfdm_module *module)
{
    const char *kind = setting("TERM"), *colours = setting("COLORTERM");
    if (!isatty(fileno(stream)) || setting("NO_COLOR") || !kind || strcmp(kind, "dumb") == 0)
        return NULL;
    struct render_terminal *terminal = malloc(sizeof *terminal);
    if (terminal)
        *terminal =
            (struct render_terminal){.stream = stream,
                                     .module = module,
                                     .unicode = locale_allows_unicode(),
                                     .true_colour = colours && (strcmp(colours, "truecolor") == 0 ||
                                                                strcmp(colours, "24bit") == 0)};
    return terminal;
}

bool render_terminal_due(const struct render_terminal *terminal)
{
    return terminal && now_ms() >= terminal->due_ms;
}

// The drawing goes out in one write, so that it neither flickers nor stops half-way.
void render_terminal_draw(struct render_terminal *terminal, const struct vfdm_glass *glass,
                          uint64_t time_ps, const char *progress)
{
    char *drawing;
    size_t size;
    struct pen pen = {.terminal = terminal,
                      .out = terminal ? open_memstream(&drawing, &size) : NULL};
    if (!pen.out)
        return;
    struct winsize window = window_of(terminal->stream);
    const struct style *style = style_for(terminal, window);
    fputs(BEGIN_DRAWING, pen.out);
    move_up(pen.out, terminal->glass_lines + terminal->progress_lines);
    if (style)
        draw_dots(&pen, style, glass, time_ps);
    else
        draw_text(&pen, glass, window);
    terminal->glass_lines = pen.lines;
    terminal->progress_lines = progress != NULL;
    if (progress)
        draw_progress(&pen, progress, window.ws_col);
    fputs("\033[J" END_DRAWING, pen.out);
    if (fclose(pen.out) == 0)
        fwrite(drawing, 1, size, terminal->stream);
    fflush(terminal->stream);
    free(drawing);
    terminal->due_ms = now_ms() + REDRAW_MS;
}

void render_terminal_erase(struct render_terminal *terminal)
{
    if (!terminal || terminal->glass_lines + terminal->progress_lines == 0)
        return;
    erase_lines(terminal, terminal->glass_lines + terminal->progress_lines);
    terminal->glass_lines = terminal->progress_lines = 0;
}

void render_terminal_close(struct render_terminal *terminal)
{
    if (terminal && terminal->progress_lines)
        erase_lines(terminal, terminal->progress_lines);
    free(terminal);
}
