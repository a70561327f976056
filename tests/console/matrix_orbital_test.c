// The console as a Matrix Orbital display, judged by the model's glass. FEh is \376.
#include "cases.h"

#define ROW            "abcdefghijklmnopqrst"
#define GLYPH(n, rows) "\376N" n rows rows
#define DIAGONALS      "\1\2\4\10"

static const struct {
    const char *name;
    uint8_t type;
} modules[] = {
    {"m0420sd", 0x0C},      {"m402sd10fj", 0x0D},   {"m162sd53aa", 0x32},  {"m162sd17ba", 0x32},
    {"m20sd03gs", 0x0B},    {"8md06inkm", 0x01},    {"hd44780-8x2", 0x01}, {"hd44780-16x1", 0x32},
    {"hd44780-16x4", 0x04}, {"hd44780-24x2", 0x0B}, {"m202md15aj", 0x0B},  {"cu20045scpb", 0x0C},
};
#define MODULES COUNT(modules)

static unsigned brightness(void)
{
    return desk_cell(&desk, 0, 0).character == ' ' ? 0 : desk_cell(&desk, 0, 0).brightness;
}

static size_t take_replies(uint8_t *bytes)
{
    size_t count = 0;
    while (replies_waiting(&desk.console.replies))
        bytes[count++] = replies_take(&desk.console.replies);
    return count;
}

static void the_first_prefix_switches_and_esc_c_returns(void **state)
{
    (void)state;
    SHOWS("~\351\376K~\303\251", "~é→Ã©|||");
    SHOWS("\033[\376Ka\033b\033\033c~\303\251", "~é|||");
    SHOWS("\376D\376R\376F\376J\033c1\n2\n3\n" ROW "u", "2|3|" ROW "|u");
    assert_int_equal(brightness(), 255);
    assert_false(desk_cell(&desk, 1, 3).cursor);
}

static void a_lone_prefix_changes_nothing(void **state)
{
    (void)state;
    SHOWS("\376", "|||");
    THEN_SHOWS("21 °C\n", "21 °C|||");
    THEN_SHOWS("\376\37621 \302\376\260C~\033[\376\1", "21 °C|21 °C~||");
}

static void a_terminals_sequence_returns_too(void **state)
{
    (void)state;
    SHOWS("\376X\033[H\033[2J21 °C", "21 °C|||");
    SHOWS("\376Ka\033(B°\376K\033)0°\376K\033]0;t\a°", "a°°°|||");
    SHOWS("\376D\376R\376F\376J\376\231\1\376G\77\77\033[H\033[J1\n2\n3\n" ROW "u",
          "2|3|" ROW "|u");
    assert_int_equal(brightness(), 255);
    assert_false(desk_cell(&desk, 1, 3).cursor);
}

static void back_and_forward(void **state)
{
    (void)state;
    SHOWS("\376Xab\376Lc\376Md", "ac d|||");
    SHOWS("\376La\376G\1\2\376Lb\376L\376Mc", "                   b|c||                   a");
    SHOWS("top\376G\24\4\376MT", "Top|||");
    SHOWS("\376K" ROW "\376Mu", ROW "| u||");
    SHOWS("\376D\376La\376G\24\1\376Mb", "a                  b|||");
}

static void no_commands_arguments_are_shown(void **state)
{
    (void)state;
    static const uint8_t commands[][2] = {
        {0x23, 2}, {0x26, 0},  {0x33, 1}, {0x34, 2}, {0x39, 1}, {0x3A, 2}, {0x3B, 0},
        {0x3D, 2}, {0x40, 80}, {0x41, 0}, {0x45, 0}, {0x4F, 0}, {0x55, 1}, {0x59, 1},
        {0x60, 0}, {0x68, 0},  {0x6D, 0}, {0x6E, 0}, {0x6F, 3}, {0x73, 0}, {0x76, 0},
        {0x7C, 4}, {0x7E, 1},  {0x91, 1}, {0x93, 1}, {0x98, 1}, {0xA0, 1}, {0xA4, 2},
        {0xC2, 9}, {0xC3, 2},  {0xCA, 3}, {0xCB, 3}, {0xD0, 3}, {0xD1, 2},
    };
    for (size_t i = 0; i < 2 * COUNT(commands); i++) {
        desk_send(&desk, (uint8_t[]){'\033', 'c', 'a', 0xFE, commands[i / 2][0]}, 5);
        for (unsigned n = 0; n < commands[i / 2][1]; n++)
            desk_send(&desk, i % 2 ? "\376" : "x", 1);
        THEN_SHOWS("F", "aF|||");
    }
    SHOWS("\376X\376\320\0\0\376Fan on", "Fan on|||");
    change_module("m162sd53aa");
    SHOWS("\376@0123456789abcdef0123456789abcdefok", "ok|");
}

static void going_and_clearing(void **state)
{
    (void)state;
    SHOWS("\376G\24\4a\376G\2\1b\376Hc\376G\0\3d", "cb||d|                   a");
    SHOWS("\376Kab\376Xc", "c|||");
    SHOWS("\376Kab\fc\nde\bf\rg", "c|gf||");
    SHOWS("\376G\25\1lost\376G\1\5lost\376G\1\2a\376G\377\376lost", "|a||");
    THEN_SHOWS("\376Xb", "b|||");
}

static void wrap_and_autoscroll(void **state)
{
    (void)state;
    SHOWS("\376D" ROW "lost", ROW "|||");
    SHOWS("\376D\376C" ROW "u", ROW "|u||");
    SHOWS("\376Rtop\376G\23\4abc", "cop|||                  ab");
    SHOWS("\376R\376Qtop\376G\23\4ab", "top|||                  ab");
    THEN_SHOWS("c", "||                  ab|c");
}

static void arguments_are_not_text(void **state)
{
    (void)state;
    SHOWS("a\376Pzb\376\300\2dc\376\301xd\376P\376e\376\231\376f\376B\033c", "abcdefc|||");
    SHOWS("a\376V\1b\376W\10c\376Vd\376W\376Ve\376\376Kf\376\1g", "abcdefg|||");
    SHOWS(GLYPH("\0", "\37\37\37\37") "\376V\0\376W\n" GLYPH("\10", "xxxx") "a\200b", "█|a?b||");
}

static void a_cut_off_command_times_out(void **state)
{
    (void)state;
    SHOWS("a\376", "a|||");
    THEN_SHOWS("X\376G\1", "aX|||");
    THEN_SHOWS("b\376N\0\1\2", "aXb|||");
    THEN_SHOWS("d\033", "aXbd|||");
    THEN_SHOWS("c", "aXbdc|||");
}

static void both_cursors(void **state)
{
    (void)state;
    SEND("\376J\376G\7\2");
    assert_true(desk_cell(&desk, 6, 1).cursor && !desk_cell(&desk, 6, 1).blink);
    SEND("\376S");
    assert_true(desk_cell(&desk, 6, 1).cursor && desk_cell(&desk, 6, 1).blink);
    SEND("\376K");
    assert_true(!desk_cell(&desk, 6, 1).cursor && desk_cell(&desk, 6, 1).blink);
    SEND("\376T");
    assert_false(desk_cell(&desk, 6, 1).blink);
}

static void light_on_every_module(void **state)
{
    (void)state;
    for (size_t i = 0; i < MODULES; i++) {
        change_module(modules[i].name);
        SEND("\376Ka");
        unsigned full = brightness(), levels = vfd_brightness_levels(&desk.rig->vfd);
        for (const char *code = "\x59\x91"; *code; code++) {
            unsigned dimmer = 0;
            for (int step = 3; step >= 0; step--) {
                desk_send(&desk, (uint8_t[]){0xFE, (uint8_t)*code, (uint8_t)step}, 3);
                desk_wait(&desk, SETTLE_MS);
                assert_true(levels > 1 ? brightness() > dimmer : brightness() == full);
                dimmer = brightness();
            }
            assert_int_equal(dimmer, full);
        }
        SEND("\376\230\100");
        unsigned dimmed = brightness();
        assert_in_range(dimmed, 1, full - (levels > 1));
        SEND("\376\231\377\376\231\100\376\221\310");
        assert_int_equal(brightness(), dimmed);
        SEND("\376\231\0");
        assert_int_equal(brightness(), 0);
        SEND("\376\231\377\376F");
        assert_int_equal(brightness(), 0);
        SEND("\376B\0");
        assert_int_equal(brightness(), full);
    }
}

static void the_display_stays_on_for_its_minutes(void **state)
{
    (void)state;
    SEND("a\376B\2");
    desk_wait(&desk, 100000);
    SEND("\376B\2");
    desk_wait(&desk, 119000);
    assert_int_equal(brightness(), 255);
    desk_wait(&desk, 1000);
    assert_int_equal(brightness(), 0);
    SEND("\376B\1\376B\0");
    desk_wait(&desk, 61000);
    assert_int_equal(brightness(), 255);
}

static void block_arrows_and_glyphs_on_every_rom(void **state)
{
    (void)state;
    for (size_t i = 0; i < MODULES; i++) {
        change_module(modules[i].name);
        SEND(GLYPH("\0", DIAGONALS) GLYPH("\7", "\360\20\20\20") "\377\176\177\351\260\\\7");
        bool has_glyphs = vfd_supports(&desk.rig->vfd, VFD_HAS_GLYPHS);
        assert_string_equal(rig_row(desk.rig, 0), has_glyphs ? "█→←é°\\▎" : "█→←é°\\|");
        SEND("\0" GLYPH("\7", DIAGONALS));
        for (unsigned column = 6; has_glyphs && column < 8; column++)
            assert_memory_equal(desk_cell(&desk, column, 0).dots, DIAGONALS DIAGONALS, 7);
    }
}

static void bars_without_glyphs(void **state)
{
    (void)state;
    change_module("m20sd03gs");
    SHOWS(GLYPH("\1", "\30\30\30\30") GLYPH("\2", "\34\34\34\34") "\376N\3\0\0\0\0\0\0\37\37"
                                                                  "\376N\4\0\0\0\0\37\37\37\37"
                                                                  "\376N\5\37\0\0\0\0\0\0\37"
                                                                  "\376N\6\37\37\0\0\0\0\0\0"
                                                                  "\376N\7\4\16\25\4\4\4\4\0"
                                                                  "\0\1\2\3\4\5\6\7",
          " |█_█=\"*");
}

static void repeated_commands_send_nothing(void **state)
{
    (void)state;
#define FRAME "\376X\376B\0\376Y\2\376V\376K" GLYPH("\1", DIAGONALS) "\376G\2\1a\377\1"
    for (size_t i = 0; i < MODULES; i++) {
        change_module(modules[i].name);
        SEND(FRAME);
        uint64_t strobes = vfdm_strobes(desk.rig->model);
        SEND(FRAME);
        assert_int_equal(vfdm_strobes(desk.rig->model), strobes);
    }
}

static void queries_are_answered(void **state)
{
    (void)state;
    uint8_t bytes[256];
    for (size_t i = 0; i < MODULES; i++) {
        change_module(modules[i].name);
        SEND("\3767\3766\3765\376\301A");
        const uint8_t expected[11] = {modules[i].type, 0x10, 0x00, 0x01};
        assert_int_equal(take_replies(bytes), sizeof expected);
        assert_memory_equal(bytes, expected, sizeof expected);
    }
    for (unsigned i = 0; i < 100; i++)
        DESK_SEND(&desk, "\376\301\1");
    assert_int_equal(take_replies(bytes), 255 / 7 * 7);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(the_first_prefix_switches_and_esc_c_returns),
        CASE(a_lone_prefix_changes_nothing),
        CASE(a_terminals_sequence_returns_too),
        CASE(back_and_forward),
        CASE(no_commands_arguments_are_shown),
        CASE(going_and_clearing),
        CASE(wrap_and_autoscroll),
        CASE(arguments_are_not_text),
        CASE(a_cut_off_command_times_out),
        CASE(both_cursors),
        CASE(light_on_every_module),
        CASE(the_display_stays_on_for_its_minutes),
        CASE(block_arrows_and_glyphs_on_every_rom),
        CASE(bars_without_glyphs),
        CASE(repeated_commands_send_nothing),
        CASE(queries_are_answered),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
