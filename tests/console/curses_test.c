// A program on the real ncurses draws at random. After each refresh, the console must show what
// curses believes that it does.
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include <wchar.h>

#include "peers.h"

#define NCURSES_NOMACROS
#include <curses.h>

#define REFRESHES 32

static bool in_utf8;
static char sent[4096];
static size_t sent_count;

static void write_text(void)
{
    static const char *const samples[] = {
        "9% cpu", "10% cpu", "Free 100000000 B", "load 0.52", "================", "a\tb", "    ",
    };
    addstr(samples[pick(COUNT(samples))]);
}

static void write_unicode(void)
{
    static const wchar_t *const samples[] = {L"21 °C", L"漢字", L"🔔 x", L"Ж", L"a漢"};
    if (in_utf8)
        addwstr(samples[pick(COUNT(samples))]);
}

// Rows that differ give curses something to scroll.
static void fill(void)
{
    for (int row = 0; row < LINES; row++)
        for (int column = 0; column < COLS; column++)
            mvinsch(row, column, (chtype)('A' + pick(26)));
}

static void draw_lines(void)
{
    if (pick(3) == 0)
        box(stdscr, 0, 0);
    else
        hline(pick(2) ? ACS_HLINE : ACS_PLUS, pick((size_t)COLS));
}

static void insert(void)
{
    insstr(&"1234"[pick(4)]);
}

static void delete (void)
{
    for (int left = 1 + pick(4); left > 0; left--)
        delch();
}

static void move_lines(void)
{
    insdelln(pick(5) - 2);
}

static void scroll_region(void)
{
    int top = pick((size_t)LINES);
    setscrreg(top, top + pick((size_t)(LINES - top)));
    scrollok(stdscr, true);
    scrl(pick(5) - 2);
    scrollok(stdscr, false);
    setscrreg(0, LINES - 1);
}

static void wipe(void)
{
    static int (*const ways[])(void) = {clrtoeol, clrtoeol, clrtobot, erase, clear};
    ways[pick(COUNT(ways))]();
}

static void change_style(void)
{
    static const attr_t styles[] = {A_NORMAL, A_NORMAL, A_BOLD, A_REVERSE, A_UNDERLINE};
    attr_set(styles[pick(COUNT(styles))], (short)(has_colors() ? pick(2) : 0), NULL);
    if (can_change_color())
        init_color(COLOR_RED, (short)pick(1000), 0, 0);
}

// Curses loses track of a wide character that is cut in two, so these take a page of their own.
static void (*const narrow_actions[])(void) = {
    write_text, write_text, fill, draw_lines,   insert,
    delete,     move_lines, wipe, change_style, scroll_region,
};

static void draw_wide_page(void)
{
    erase();
    for (int row = 0; row < LINES; row++) {
        move(row, pick(3));
        for (int i = 0; i < 3 && getcurx(stdscr) < COLS - 6 && getcury(stdscr) == row; i++)
            write_unicode();
    }
}

static void deliver(FILE *line)
{
    fflush(line);
    ssize_t count = pread(fileno(line), sent, sizeof sent, 0);
    assert_in_range(count, 0, sizeof sent - 1);
    assert_int_equal(ftruncate(fileno(line), 0), 0);
    rewind(line);
    sent_count = (size_t)count;
    desk_send(&desk, sent, sent_count);
    desk_wait(&desk, SETTLE_MS);
}

static uint32_t believed(int column, int row)
{
    cchar_t cell;
    wchar_t text[CCHARW_MAX + 1];
    attr_t style;
    short colours;
    mvwin_wch(curscr, row, column, &cell);
    getcchar(&cell, text, &style, &colours, NULL);
    if ((style & A_ALTCHARSET) && text[0] >= 'j' && text[0] <= 'x')
        return U"┘┐┌└┼??─??├┤┴┬│"[text[0] - 'j'];
    return (uint32_t)text[0];
}

static void compare(const char *term)
{
    for (int row = 0; row < LINES; row++)
        for (int column = 0; column < COLS; column++) {
            uint32_t code_point = believed(column, row);
            bool right = shows(column, row, code_point);
            if (wcwidth((wchar_t)code_point) == 2)
                right = right && shows(++column, row, ' ');
            if (!right) {
                print_bytes(sent, sent_count);
                fail_msg("%s shows \"%s\", but curses has U+%04X in column %d of row %d", term,
                         desk_text(&desk), code_point, column, row);
            }
        }
}

static void set_number(const char *name, unsigned value)
{
    char text[12];
    snprintf(text, sizeof text, "%u", value);
    setenv(name, text, true);
}

static void run_program(const char *term)
{
    FILE *line = tmpfile();
    set_number("COLUMNS", vfd_columns(&desk.rig->vfd));
    set_number("LINES", vfd_rows(&desk.rig->vfd));
    SCREEN *screen = newterm(term, line, stdin);
    assert_non_null(screen);
    typeahead(-1);
    idlok(stdscr, true);
    if (start_color() == OK)
        init_pair(1, COLOR_RED, COLOR_BLUE);

    for (int n = 0; n < REFRESHES; n++) {
        if (in_utf8 && n >= REFRESHES * 3 / 4) {
            draw_wide_page();
        } else {
            move(pick((size_t)LINES), pick((size_t)COLS));
            narrow_actions[pick(COUNT(narrow_actions))]();
        }
        refresh();
        deliver(line);
        compare(term);
    }
    endwin();
    deliver(line);
    delscreen(screen);
    fclose(line);

    DESK_SEND(&desk, "\fab\n");
    desk_wait(&desk, SETTLE_MS);
    assert_string_equal(rig_row(desk.rig, 0), "ab");
}

static void run_everywhere(const char *locale)
{
    static const char *const terms[] = {"xterm-256color", "linux", "vt100", "screen",
                                        "tmux-256color"};
    assert_non_null(setlocale(LC_CTYPE, locale));
    in_utf8 = MB_CUR_MAX > 1;
    for (size_t i = 0; i < COUNT(sized_modules); i++) {
        change_module(sized_modules[i]);
        for (size_t j = 0; j < COUNT(terms); j++)
            run_program(terms[j]);
    }
}

static void curses_is_right_in_the_c_locale(void **state)
{
    (void)state;
    run_everywhere("C");
}

static void curses_is_right_in_utf8(void **state)
{
    (void)state;
    run_everywhere("C.UTF-8");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(curses_is_right_in_the_c_locale),
        CASE(curses_is_right_in_utf8),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
