// The sequences of full-screen programs, and how they share the console with echo.
#include "cases.h"

#define ROW    "abcdefghijklmnopqrst"
#define FOUR   "1\n2\n3\n4"
#define STRICT "\033[1;4r"
#define ENTER  "\033[?1049h" STRICT "\033[H\033[2J"
#define LEAVE  "\033[4;1H\033[?1049l\r"

// What is outside ASCII may be shown by a substitute, so it is read from libvfd's screen.
static void assert_top_row(const uint32_t *cells)
{
    for (unsigned column = 0; cells[column]; column++)
        assert_int_equal(vfd_screen_get(&desk.rig->screen, column, 0), cells[column]);
}

static void edits_work_without_curses(void **state)
{
    (void)state;
    SHOWS("10% cpu\r9\033[1P", "9% cpu|||");
    SHOWS("9% cpu\r\033[@10", "10% cpu|||");
    SHOWS("9% cpu\r\033[4h1\033[4l0", "10% cpu|||");
    SHOWS("aaa\r\033Mbbb", "bbb|aaa||");
    SHOWS("Free 10\033[7b B", "Free 100000000 B|||");
    SHOWS(FOUR "\033[2H\033[L", "1||2|3");
    SHOWS(FOUR "\033[2H\033[2M", "1|4||");
    SHOWS(FOUR "\033[S", "2|3|4|");
    SHOWS(FOUR "\033[2T", "||1|2");
    SHOWS("a\033Db\033Ec", "a| b|c|");
}

static void edits_spare_the_text_while_a_scroll_waits(void **state)
{
    (void)state;
    SHOWS(FOUR "\n\033[L\033[M\033[P\033[@\033[b", "1|2|3|4");
    THEN_SHOWS("\033MX", "1|2|3|X");
    SHOWS(FOUR "\n\033[4hab", "2|3|4|ab");
}

static void a_repeat_stops_at_the_rows_end(void **state)
{
    (void)state;
    SHOWS("=\033[19bx", "====================|x||");
    SHOWS("=\033[65537b\033[bx", "====================|x||");
    SHOWS("ab\r\033[4h-\033[2b", "---ab|||");
    SHOWS("a\n\033[5bb", "a|b||");
    SHOWS(STRICT "xガ\033[99by", "xｶﾞｶﾞｶﾞｶﾞｶﾞｶﾞｶﾞｶﾞｶﾞy|||");
}

static void lines_are_drawn_in_either_set(void **state)
{
    (void)state;
    SEND("\033(0lqk\033(B");
    assert_top_row(U"┌─┐ ");
    SEND("\f\033)0q\016xA,+0\017x\033(00q\033(Bq");
    assert_top_row(U"q│A←→█x0─q");
    SEND("\f\033(0\0337\033(Bq\0338\033[Cq");
    assert_top_row(U"q─");
}

static void without_wrap_the_last_column_is_overwritten(void **state)
{
    (void)state;
    SHOWS("\033[?7l" ROW "uvw\nx", "abcdefghijklmnopqrsw|x||");
    SHOWS(STRICT "top\033[4;20H\033[?7le\314\201\033[?7h", "top|||                   é");
    THEN_SHOWS("\b1", "top|||                  1é");
}

static void concealed_text_is_blank(void **state)
{
    (void)state;
    SHOWS("a\033[0;1;2;4;7;5;8mb€e\314\201\033[28mc\033[8md\033[me", "a   c e|||");
    SHOWS("\033[38;5;8ma\033[48;2;1;2;8mb\033[38;5;1;8mc", "ab|||");
}

static void linuxs_palette_commands_have_no_terminator(void **state)
{
    (void)state;
    SHOWS("a\033]Rb\033]P1ff00aac", "abc|||");
}

static void a_region_makes_the_newline_strict(void **state)
{
    (void)state;
    SHOWS(STRICT "a\nb\r\nc\r\nd\r\n", " b|c|d|");
    SHOWS(FOUR "\033[2;3r\033[3H\nx", "1|3|x|4");
    THEN_SHOWS("\033[2H\033My", "1|y|3|4");
    SHOWS(STRICT ROW "\bX", "abcdefghijklmnopqrXt|||");
    SHOWS("\033[1;24r" FOUR "\n", " 2|  3|   4|");
    SHOWS(FOUR "\n\0337" STRICT "\0338x", "1|2|3|x");
}

static void echo_is_friendly_again(void **state)
{
    (void)state;
    SHOWS("\033[2;3r\033)0\016\033[4h\033[8m\fa\nb\nc\nd\n", "a|b|c|d");
    SHOWS("\033[2;3r\033c" FOUR "\n", "1|2|3|4");
    SHOWS("\033[2;3r\033[r" FOUR "\n", "1|2|3|4");
    SHOWS("\033[2;3r\033[4h\033[!p" FOUR "\r5\n", "1|2|3|5");
    SHOWS(ENTER "\033[2;3r" LEAVE FOUR "\n", "1|2|3|4");
    SHOWS("\033[2;3r\033(0\376H" FOUR "\n\033[Hq", "q|2|3|4");
}

static void the_main_page_comes_back(void **state)
{
    (void)state;
    SHOWS(FOUR "\n" ENTER "watch\033[2;2H\0337", "watch|||");
    THEN_SHOWS(LEAVE LEAVE, "1|2|3|4");
    THEN_SHOWS("5\n", "2|3|4|5");
    THEN_SHOWS("\033[?1049h", "|||");
    SHOWS("a\033[?47hb\033[?47lc\033[?1047hd\033[?1047l", "a c|||");
    SHOWS("a" ENTER "b\033cc" ENTER "d" LEAVE, "c|||");
}

static void under_curses_a_character_takes_its_columns(void **state)
{
    (void)state;
    SHOWS("漢a", "?a|||");
    SHOWS(STRICT "漢a\033[2HＡb\033[3Hカガカ\343\202\231c", "? a|A b|ｶ ｶﾞｶﾞc|");
    SHOWS(STRICT "\033[20G漢a", "|? a||");
    SHOWS(STRICT "e\314\201a\302\255b\342\200\213c", "éa-bc|||");
    SEND("\033c" STRICT "👍🏽a\033[2H👨‍👩‍👧b\033[3H🇩🇪c\033[4Hﬁd");
    static const unsigned columns[] = {4, 6, 2, 1};
    for (unsigned row = 0; row < 4; row++)
        assert_int_equal(desk_cell(&desk, columns[row], row).character, 'a' + row);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(edits_work_without_curses),
        CASE(edits_spare_the_text_while_a_scroll_waits),
        CASE(a_repeat_stops_at_the_rows_end),
        CASE(lines_are_drawn_in_either_set),
        CASE(without_wrap_the_last_column_is_overwritten),
        CASE(concealed_text_is_blank),
        CASE(linuxs_palette_commands_have_no_terminator),
        CASE(a_region_makes_the_newline_strict),
        CASE(echo_is_friendly_again),
        CASE(the_main_page_comes_back),
        CASE(under_curses_a_character_takes_its_columns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
