// The console as a terminal, judged by the model's glass.
#include "cases.h"

#define ROW   "abcdefghijklmnopqrst"
#define BLOCK "1234\n5678\nABCD\nEFGH\033[2;2H"

static void line_endings(void **state)
{
    (void)state;
    SHOWS("a\nb\r\nc\n\rd", "a|b|c|d");
    SHOWS("abc\rX", "Xbc|||");
    SHOWS("a\n\nb", "a||b|");
    SHOWS("a\nb\fc", "c|||");
}

static void wrap_and_scroll_wait_for_a_character(void **state)
{
    (void)state;
    SHOWS(ROW "\nb", ROW "|b||");
    SHOWS(ROW "\r\nb", ROW "|b||");
    SHOWS(ROW "\rX", "Xbcdefghijklmnopqrst|||");
    SHOWS("1\n2\n3\n" ROW, "1|2|3|" ROW);
    THEN_SHOWS("u", "2|3|" ROW "|u");
    SHOWS("1\n2\n3\n4\r\n\033[0m\033[K", "1|2|3|4");
    THEN_SHOWS("5\n", "2|3|4|5");
    THEN_SHOWS("\n7", "4|5||7");
}

static void every_size_scrolls(void **state)
{
    (void)state;
    change_module("m162sd17ba");
    SHOWS("1\n2\n" ROW "\n", "abcdefghijklmnop|qrst");
    change_module("m402sd10fj");
    SHOWS("1\n" ROW ROW "\n3\n", ROW ROW "|3");
    change_module("m20sd03gs");
    SHOWS("first\nsecond\n", "second");
    SHOWS(ROW "u", "u");
}

static void backspace_and_tab_only_move(void **state)
{
    (void)state;
    SHOWS("abc\b\bX", "aXc|||");
    SHOWS("a\n\bb", "a|b||");
    SHOWS(ROW "\b \b", "abcdefghijklmnopqrs|||");
    SHOWS("a\tb\tc\td", "a       b       c  d|||");
    SHOWS(ROW "\r\tX", "abcdefghXjklmnopqrst|||");
    SHOWS(ROW "\tX", ROW "|X||");
}

static void cursor_moves(void **state)
{
    (void)state;
    SHOWS("\033[2;3Ha\033[Hb\033[;4fc\033[3Hd", "b  c|  a|d|");
    SHOWS("\033[2Ba\033[Ab\033[2Cc\033[3Dd", "| bd c|a|");
    SHOWS("x\033[2Ea\033[Fb\033[5Gc\033[4dd", "x|b   c|a|     d");
    SHOWS("\033[2a\033[ea\033[2`b", "| ba||");
    SHOWS("a\0337\n\nb\0338c\033[s\nd\033[ue", "ace|d|b|");
    SHOWS("1\n2\n3\n4\n\033[AX", "1|2|3|X");
}

static void moves_stop_at_the_edges(void **state)
{
    (void)state;
    SHOWS("\033[99;99Ha\033[0;0Hb", "b|||                   a");
    SHOWS("\033[4294967297B\033[65537Ca\033[99A\033[99Db", "b|||                   a");
    SHOWS("1\n2\n3\n" ROW "\033[9;99HX", "1|2|3|abcdefghijklmnopqrsX");
    SHOWS("1\n2\n3\n4\n\033[9;1HX", "1|2|3|X");
}

// As progress displays do, once their lines have filled the screen.
static void lines_are_redrawn_in_place_while_a_scroll_waits(void **state)
{
    (void)state;
    SHOWS("1\n2\n3\n10%\n\033[A20%\r\033[B\033[A30%\r\033[B", "1|2|3|30%");
    THEN_SHOWS("\033[2Fc\033[2Edone", "2|c|30%|done");
    THEN_SHOWS("\033[A\033[9B!", "2|c|30%|done!");
    SHOWS("1\n2\n3\n4\n\033710%\033820%\033830%", "2|3|4|30%");
    SHOWS("1\n2\n3\n4\n\0337\033[2;3Hb\03385", "2 b|3|4|5");
    SHOWS("1\n2\n3\n4\n\033[H\033[Ja\033[9Bb", "a||| b");
    SHOWS("1\n2\n3\n4\n\033[?1049h\033[Ha\033[9Bb", "a||| b");
}

static void erases(void **state)
{
    (void)state;
    SHOWS(BLOCK "\033[K", "1234|5|ABCD|EFGH");
    SHOWS(BLOCK "\033[1K", "1234|  78|ABCD|EFGH");
    SHOWS(BLOCK "\033[2Kx", "1234| x|ABCD|EFGH");
    SHOWS(BLOCK "\033[2X", "1234|5  8|ABCD|EFGH");
    SHOWS(BLOCK "\033[J", "1234|5||");
    SHOWS(BLOCK "\r\033[J", "1234|||");
    SHOWS(BLOCK "\033[1J", "|  78|ABCD|EFGH");
    SHOWS(BLOCK "\033[2Jx", "| x||");
    SHOWS(BLOCK "\033[3J\033[3K", "1234|5678|ABCD|EFGH");
    SHOWS(ROW "\033[K\033[J\033[X", ROW "|||");
    SHOWS(ROW "\r\033[K\033[9Cx", "         x|||");
}

static void the_cursor_shows_and_hides(void **state)
{
    (void)state;
    SEND("ab");
    assert_false(desk_cell(&desk, 2, 0).cursor);
    SEND("\033[?12;25h\nc");
    assert_true(desk_cell(&desk, 1, 1).cursor);
    SEND("\033[25l\033[?7l");
    assert_true(desk_cell(&desk, 1, 1).cursor);
    SEND("\033[?25l");
    assert_false(desk_cell(&desk, 1, 1).cursor);
    SEND("\033[?25h\033c");
    assert_false(desk_cell(&desk, 0, 0).cursor);
}

static void other_sequences_are_swallowed_whole(void **state)
{
    (void)state;
    SHOWS("a\033[1;38;2;10;20;30mb\033[38:5:1mc\033[>0cd\033[2 qe\033[?2Jf", "abcdef|||");
    SHOWS("a\033(Bb\033#8c\033=d\033$(Ce", "abcde|||");
    SHOWS("a\033]0;títle\r\ab\033]8;;x\033\\c\033Pq\033\\d\033_x\033\\e", "abcde|||");
    SHOWS("a\0\1\a\v\16\37\177\302\205\302\233\215b", "ab|||");
}

static void a_broken_sequence_ends(void **state)
{
    (void)state;
    SHOWS("a\033[3\030b\033[3\033[Cc\033[é", "ab cé|||");
    SHOWS("a\033]0;title\nb\033[\nc", "a|b|c|");
    SHOWS("a\033P\fb", "b|||");
}

static void a_cut_off_sequence_times_out(void **state)
{
    (void)state;
    SHOWS("a\033", "a|||");
    THEN_SHOWS("c\033[1;", "ac|||");
    THEN_SHOWS("H\033]0;", "acH|||");
    THEN_SHOWS("d\033(", "acHd|||");
    THEN_SHOWS("B caf\351", "acHdB café|||");
}

static void slow_bytes_do_not_time_out(void **state)
{
    (void)state;
    for (const char *byte = "\033[2;2H€"; *byte; byte++) {
        desk_send(&desk, byte, 1);
        desk_wait(&desk, 150);
    }
    assert_string_equal(desk_text(&desk), "| €||");
}

static void unicode_and_latin1(void **state)
{
    (void)state;
    SHOWS("\357\273\27721 °C", "21 °C|||");
    SHOWS("21 \260C \351t\351\n\344\366\374", "21 °C été|äöü||");
    SHOWS("cr\351\351e", "créée|||");
    SHOWS("Жук\\~🔔", "Жyк\\~🔔|||");
    SHOWS("e\314\201o\033[m\314\210 a\302\255b\255c", "éö abc|||");
    SHOWS("e\n\314\201x", "e|x||");
    SHOWS("abcdefghijklmnopqrse\314\201", "abcdefghijklmnopqrsé|||");
    SHOWS("ガス", "ｶﾞｽ|||");
}

static void private_use_is_not_a_rom_code(void **state)
{
    (void)state;
    SHOWS("\uF741\uF800\uF041", "???|||");
}

static void windows_1252_and_emoji(void **state)
{
    (void)state;
    SEND("It\222s 5\200");
    assert_int_equal(vfd_screen_get(&desk.rig->screen, 2, 0), U'’');
    assert_int_equal(vfd_screen_get(&desk.rig->screen, 6, 0), U'€');
    SEND("\f👍🏽a👨‍👩‍👧b🇩🇪c❤️d");
    for (unsigned i = 0; i < 4; i++)
        assert_int_equal(desk_cell(&desk, 2 * i + 1, 0).character, 'a' + i);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(line_endings),
        CASE(wrap_and_scroll_wait_for_a_character),
        CASE(every_size_scrolls),
        CASE(backspace_and_tab_only_move),
        CASE(cursor_moves),
        CASE(moves_stop_at_the_edges),
        CASE(lines_are_redrawn_in_place_while_a_scroll_waits),
        CASE(erases),
        CASE(the_cursor_shows_and_hides),
        CASE(other_sequences_are_swallowed_whole),
        CASE(a_broken_sequence_ends),
        CASE(a_cut_off_sequence_times_out),
        CASE(slow_bytes_do_not_time_out),
        CASE(unicode_and_latin1),
        CASE(private_use_is_not_a_rom_code),
        CASE(windows_1252_and_emoji),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
