// Draws on a pseudo-terminal, and reads the screen from libvterm's emulation of it.
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <vterm.h>

#include "scene.h"

static struct {
    int master;
    FILE *stream;
    VTerm *emulator;
    VTermScreen *screen;
    struct render_terminal *terminal;
    struct vfdm_glass glass;
} tty;

static void open_tty(const char *module_name, int columns, int lines)
{
    tty.master = posix_openpt(O_RDWR | O_NOCTTY);
    assert_true(tty.master >= 0 && grantpt(tty.master) == 0 && unlockpt(tty.master) == 0);
    tty.stream = fdopen(open(ptsname(tty.master), O_WRONLY | O_NOCTTY | O_NONBLOCK), "w");
    ioctl(tty.master, TIOCSWINSZ, &(struct winsize){.ws_row = lines, .ws_col = columns});
    tty.emulator = vterm_new(lines, columns);
    vterm_set_utf8(tty.emulator, true);
    tty.screen = vterm_obtain_screen(tty.emulator);
    vterm_screen_reset(tty.screen, true);
    const struct vfdm_module *module = vfdm_find_module(module_name);
    tty.terminal = render_terminal_open(tty.stream, module);
    tty.glass = scene(module, 1);
    fputs("$ vfdsim\n", tty.stream);
}

// A zero byte marks the end of what was written so far.
static void settle(void)
{
    static char bytes[1 << 16];
    fputc('\0', tty.stream);
    fflush(tty.stream);
    size_t size = 0;
    while (!size || bytes[size - 1]) {
        assert_int_equal(poll(&(struct pollfd){tty.master, POLLIN, 0}, 1, 10000), 1);
        size += (size_t)read(tty.master, bytes + size, sizeof bytes - size);
    }
    vterm_input_write(tty.emulator, bytes, size - 1);
}

static void draw(const char *progress)
{
    render_terminal_draw(tty.terminal, &tty.glass, 0, progress);
    settle();
}

static int set_up(void **state)
{
    (void)state;
    return setenv("TERM", "xterm", 1) || setenv("LC_ALL", "C.UTF-8", 1) || unsetenv("NO_COLOR") ||
           unsetenv("COLORTERM");
}

static int close_tty(void **state)
{
    (void)state;
    render_terminal_close(tty.terminal);
    vterm_free(tty.emulator);
    return fclose(tty.stream) || close(tty.master);
}

static VTermScreenCell cell_at(unsigned line, unsigned column)
{
    VTermScreenCell cell;
    assert_true(vterm_screen_get_cell(tty.screen, (VTermPos){(int)line, (int)column}, &cell));
    return cell;
}

static const char *line_at(int line)
{
    static char text[1024];
    int lines, columns;
    vterm_get_size(tty.emulator, &lines, &columns);
    VTermRect area = {.start_row = line, .end_row = line + 1, .end_col = columns};
    text[vterm_screen_get_text(tty.screen, text, sizeof text - 1, area)] = '\0';
    return text;
}

static void assert_cursor_on_line(int line)
{
    VTermPos cursor;
    vterm_state_get_cursorpos(vterm_obtain_state(tty.emulator), &cursor);
    assert_int_equal(cursor.row, line);
    assert_int_equal(cursor.col, 0);
}

static bool half_block_dot(unsigned row, unsigned x, unsigned y)
{
    uint32_t character = cell_at(2 + 5 * row + y / 2, 1 + x).chars[0];
    return character == U'█' || character == (y % 2 ? U'▄' : U'▀');
}

static bool braille_dot(unsigned row, unsigned x, unsigned y)
{
    uint32_t character = cell_at(2 + 3 * row + y / 4, 1 + x / 2).chars[0];
    return character >> 8 == 0x28 && (character & U"⠁⠈⠂⠐⠄⠠⡀⢀"[y % 4 * 2 + x % 2] & 0xFF);
}

static void assert_dots(bool (*is_lit)(unsigned row, unsigned x, unsigned y))
{
    for (unsigned row = 0; row < tty.glass.rows; row++)
        for (unsigned x = 0; x < 6 * tty.glass.columns; x++)
            for (unsigned y = 0; y < 8; y++)
                assert_int_equal(is_lit(row, x, y),
                                 x % 6 < 5 && scene_dot(&tty.glass.cells[row][x / 6], x % 6, y));
}

static void a_wide_terminal_gets_half_blocks_in_colour(void **state)
{
    (void)state;
    setenv("COLORTERM", "truecolor", 1);
    open_tty("m162sd17ba", 98, 24);
    tty.glass.cells[0][1].brightness = 64;
    draw(NULL);
    assert_dots(half_block_dot);
    VTermColor bright = cell_at(2, 1).fg, dim = cell_at(2, 7).fg;
    assert_true(bright.rgb.green == 255 && bright.rgb.blue > bright.rgb.red);
    assert_in_range(dim.rgb.green, 100, 200);
}

static void an_lcd_is_dark_on_yellow_green(void **state)
{
    (void)state;
    open_tty("hd44780-8x2", 80, 24);
    draw(NULL);
    assert_dots(half_block_dot);
    VTermScreenCell cell = cell_at(2, 1);
    vterm_screen_convert_color_to_rgb(tty.screen, &cell.fg);
    vterm_screen_convert_color_to_rgb(tty.screen, &cell.bg);
    assert_in_range(cell.fg.rgb.green, 0, 50);
    assert_true(cell.bg.rgb.green > 180 && cell.bg.rgb.red > cell.bg.rgb.blue);
}

static void the_cursor_lights_the_bar(void **state)
{
    (void)state;
    open_tty("16t202da1j", 98, 24);
    tty.glass.cells[0][1].cursor = true;
    draw(NULL);
    for (unsigned x = 0; x < 12; x++)
        assert_int_equal(half_block_dot(0, x, 7), x >= 6 && x < 11);
}

static void a_narrower_one_gets_braille_redrawn_in_place(void **state)
{
    (void)state;
    open_tty("m0420sd", 80, 24);
    draw("a long first line of progress");
    tty.glass = scene(vfdm_find_module("m0420sd"), 2);
    draw("20 ms");
    assert_dots(braille_dot);
    assert_string_equal(line_at(0), "$ vfdsim");
    assert_string_equal(line_at(14), "20 ms");
    render_terminal_close(tty.terminal);
    tty.terminal = NULL;
    settle();
    assert_dots(braille_dot);
    assert_string_equal(line_at(14), "");
    assert_cursor_on_line(14);
    fprintf(tty.stream, "%081d", 7); // plain colours and wrapping are back
    settle();
    VTermScreenCell after = cell_at(14, 0);
    assert_true(VTERM_COLOR_IS_DEFAULT_FG(&after.fg) && VTERM_COLOR_IS_DEFAULT_BG(&after.bg));
    assert_string_equal(line_at(15), "7");
}

static void a_small_one_gets_text(void **state)
{
    (void)state;
    open_tty("m162sd53aa", 200, 8);
    memcpy(tty.glass.cells[0],
           (struct vfdm_cell[]){{.character = U'é', .brightness = 1},
                                {.character = U'ｱ', .brightness = 1},
                                {.character = 'x'}},
           3 * sizeof(struct vfdm_cell));
    draw(NULL);
    assert_string_equal(line_at(1), " éｱ DEFGHIJKLMNOP ");
    render_terminal_erase(tty.terminal);
    settle();
    assert_string_equal(line_at(0), "$ vfdsim");
    assert_string_equal(line_at(1), "");
    assert_cursor_on_line(1);
}

static void a_legacy_locale_gets_ascii(void **state)
{
    (void)state;
    setenv("LC_ALL", "de_DE.ISO-8859-1", 1);
    open_tty("m20sd03gs", 200, 50);
    tty.glass.cells[0][0].character = U'é';
    draw(NULL);
    assert_string_equal(line_at(1), " ?BCDEFGHIJKLMNOPQRST ");
}

static void nothing_wraps_and_progress_stays_text(void **state)
{
    (void)state;
    open_tty("m20sd03gs", 12, 24);
    draw("µ\033[2J\n\xC2\x9B"
         "0123456789");
    assert_string_equal(line_at(1), " ABCDEFGHI ");
    assert_string_equal(line_at(2), "µ?[2J??0123");
    assert_cursor_on_line(3);
}

static void files_dumb_terminals_and_no_color_get_no_drawing(void **state)
{
    (void)state;
    FILE *file = tmpfile();
    assert_null(render_terminal_open(file, vfdm_module_at(0)));
    fclose(file);
    setenv("TERM", "dumb", 1);
    open_tty("m20sd03gs", 80, 24);
    assert_false(render_terminal_due(tty.terminal));
    draw("progress");
    assert_cursor_on_line(1);
    setenv("TERM", "xterm", 1);
    setenv("NO_COLOR", "1", 1);
    assert_null(render_terminal_open(tty.stream, vfdm_module_at(0)));
    setenv("NO_COLOR", "", 1);
    tty.terminal = render_terminal_open(tty.stream, vfdm_module_at(0));
    assert_true(render_terminal_due(tty.terminal));
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, close_tty)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_wide_terminal_gets_half_blocks_in_colour),
        TEST(an_lcd_is_dark_on_yellow_green),
        TEST(the_cursor_lights_the_bar),
        TEST(a_narrower_one_gets_braille_redrawn_in_place),
        TEST(a_small_one_gets_text),
        TEST(a_legacy_locale_gets_ascii),
        TEST(nothing_wraps_and_progress_stays_text),
        TEST(files_dumb_terminals_and_no_color_get_no_drawing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
