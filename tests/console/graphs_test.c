// Matrix Orbital's bars and big digits, judged by the dots on the glass. FEh is \376.
#include "cases.h"
#include "vfd_widgets.h"

static void send_command(uint8_t code, unsigned count, const unsigned *arguments)
{
    desk_send(&desk, (uint8_t[]){0xFE, code}, 2);
    for (unsigned i = 0; i < count; i++)
        desk_send(&desk, &(uint8_t){(uint8_t)arguments[i]}, 1);
    desk_wait(&desk, SETTLE_MS);
}

// Dots count from the top left. Those in the box must be lit, and no others.
static void assert_lit(int left, int top, int width, int height)
{
    struct vfdm_glass glass;
    vfdm_read_glass(desk.rig->model, &glass);
    int dot_rows = (int)glass.dot_rows;
    for (int y = 0; y < (int)glass.rows * dot_rows; y++)
        for (int x = 0; x < (int)glass.columns * 5; x++)
            assert_int_equal(glass.cells[y / dot_rows][x / 5].dots[y % dot_rows] >> (4 - x % 5) & 1,
                             x >= left && x < left + width && y >= top && y < top + height);
}

// Eight rows of dots and seven, on every number of rows.
static const char *const modules[] = {"m0420sd",      "m162sd17ba",  "hd44780-8x2",
                                      "hd44780-16x4", "cu20045scpb", "8md06inkm"};
static const unsigned lengths[] = {1, 2, 3, 4, 5, 6, 7, 8, 255, 23, 12, 9, 0};

static void horizontal_bars_grow_and_shrink_to_the_dot(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(modules); i++) {
        change_module(modules[i]);
        int height = (int)vfd_dot_rows(&desk.rig->vfd);
        unsigned row = vfd_rows(&desk.rig->vfd);
        SEND("\376h");
        for (unsigned leftward = 0; leftward < 2; leftward++)
            for (size_t n = 0; n < COUNT(lengths); n++) {
                int dots = (int)lengths[n];
                send_command(0x7C, 4, (unsigned[]){7, row, leftward, lengths[n]});
                assert_lit(leftward ? 35 - dots : 30, (int)(row - 1) * height, dots, height);
            }
    }
}

static void vertical_bars_grow_and_shrink_to_the_dot(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(modules); i++) {
        change_module(modules[i]);
        int bottom = (int)(vfd_rows(&desk.rig->vfd) * vfd_dot_rows(&desk.rig->vfd));
        for (int narrow = 1; narrow >= 0; narrow--) {
            send_command(narrow ? 0x73 : 0x76, 0, NULL);
            for (size_t n = 0; n < COUNT(lengths); n++) {
                int dots = (int)lengths[n];
                send_command(0x3D, 2, (unsigned[]){5, lengths[n]});
                assert_lit(narrow ? 22 : 20, bottom - dots, narrow ? 2 : 5, dots);
            }
        }
    }
}

static void a_bar_leaves_its_neighbours_and_the_position(void **state)
{
    (void)state;
    SHOWS("\376XCPU\376v\376=\5\14!", "CPU!||    ▄|    █");
    SHOWS("\376G\10\1ok\376|\1\1\0\24\376|\5\1\0\12", "██████ ok|||");
    THEN_SHOWS("\376|\1\1\0\7", "█▍  ██ ok|||");
    SHOWS("\376|\3\1\1\17\376|\3\1\0\12", "  ██|||");
    SHOWS("top\376=\1\30\376=\1\3", "top|||▃");
    SHOWS("\376|\25\1\1\77\376|\1\5\0\77\376=\25\77", "|||");
}

static void large_digits_are_the_widgets(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(modules); i++) {
        change_module(modules[i]);
        SEND("\376n");
        for (unsigned digit = 0; digit < 10; digit++) {
            struct vfdm_glass drawn, wanted;
            send_command(0x23, 2, (unsigned[]){3, digit});
            vfdm_read_glass(desk.rig->model, &drawn);
            vfd_screen_clear(&desk.rig->screen);
            vfd_draw_big(&desk.rig->screen, 2, (char[]){(char)('0' + digit), '\0'});
            desk_wait(&desk, SETTLE_MS);
            vfdm_read_glass(desk.rig->model, &wanted);
            for (unsigned row = 0; row < drawn.rows; row++)
                for (unsigned column = 0; column < drawn.columns; column++)
                    assert_memory_equal(drawn.cells[row][column].dots,
                                        wanted.cells[row][column].dots, 8);
        }
    }
}

static void digits_are_placed_and_clipped(void **state)
{
    (void)state;
    SHOWS("\376n\376#\1\4\376#\5\12\376#\24\0",
          "█ █                █|█▄█                █|  █                █|  ▀                ▀");
    SHOWS("\376m\376o\2\3\4\376o\4\1\7", "|  █▂█|    █|▔▔█");
}

static void one_row_without_glyphs_still_reads(void **state)
{
    (void)state;
    change_module("m20sd03gs");
    SHOWS("\376#\1\4\376o\1\2\2\376|\4\1\0\14\376|\12\1\1\13\376=\14\7\376=\15\1", "42 ██| |██ █_");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(horizontal_bars_grow_and_shrink_to_the_dot),
        CASE(vertical_bars_grow_and_shrink_to_the_dot),
        CASE(a_bar_leaves_its_neighbours_and_the_position),
        CASE(large_digits_are_the_widgets),
        CASE(digits_are_placed_and_clipped),
        CASE(one_row_without_glyphs_still_reads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
