// From bytes to cells, against the C library's and utf8proc's knowledge of Unicode.
#include <iconv.h>
#include <locale.h>
#include <utf8proc.h>
#include <wchar.h>

#include "fixture.h"
#include "vfd_widgets.h"

static void assert_top_row(struct rig *rig, const char *text, const char *expected)
{
    vfd_screen_clear(&rig->screen);
    vfd_screen_print(&rig->screen, text);
    show(rig);
    assert_string_equal(rig_row(rig, 0), expected);
}

// A code that Windows leaves unused is itself.
static uint32_t in_windows_1252(char byte)
{
    wchar_t wide = (uint8_t)byte;
    char *in = &byte, *out = (char *)&wide;
    size_t in_left = 1, out_left = sizeof wide;
    iconv_t converter = iconv_open("WCHAR_T", "CP1252");
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv_close(converter);
    return (uint32_t)wide;
}

static void assert_read_as_windows_1252(const char *bytes)
{
    struct vfd_utf8 decoder = {{0}, 0};
    uint32_t code_points[12];
    size_t count = 0;
    for (const char *byte = bytes; *byte; byte++)
        count += vfd_utf8_feed(&decoder, (uint8_t)*byte, &code_points[count]);
    count += vfd_utf8_finish(&decoder, &code_points[count]);
    assert_int_equal(count, strlen(bytes));
    for (size_t at = 0; at < count; at++)
        assert_int_equal(code_points[at], in_windows_1252(bytes[at]));
}

static void broken_utf8_is_read_as_windows_1252(void **state)
{
    (void)state;
    static const char *const broken[] = {"\xC0\xAF",         "\xE0\x9F\xBF",  "\xED\xA0\xBD",
                                         "\xF4\x90\x80\x80", "\xF0\x9F\x94x", "\xE2\x82"};
    for (size_t i = 0; i < COUNT(broken); i++)
        assert_read_as_windows_1252(broken[i]);
    for (int byte = 0x80; byte <= 0xFF; byte++)
        assert_read_as_windows_1252((char[]){(char)byte, '\0'});
    struct rig *rig = started("m0420sd", NULL);
    assert_top_row(rig, "It\x92s 5\x80 \x81\x8A", "It’s 5€ Š");
    finish(rig);
}

static void columns_are_those_of_wcwidth(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", NULL);
    assert_non_null(setlocale(LC_CTYPE, "C.UTF-8"));
    for (uint32_t code_point = 0; code_point <= 0x10FFFF; code_point++) {
        int columns = wcwidth((wchar_t)code_point);
        if (columns >= 0 || code_point < 0xA0)
            assert_int_equal(vfd_screen_shape(&rig->screen, 'e', code_point).columns,
                             columns < 0 ? 0 : columns);
    }
    finish(rig);
}

static void an_emoji_sequence_or_a_flag_takes_one_cell(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"a👍🏽b", "a?b"},
        {"a👨\u200D👩\u200D👧\u200D👦b", "a?b"},
        {"a👩🏽\u200D❤\uFE0F\u200D💋\u200D👨🏿b", "a?b"},
        {"a🏃🏻\u200D♀\uFE0F🔔b", "a?🔔b"},
        {"a❤\uFE0F\u200D🔥b", "a♥b"},
        {"a🇩🇪🇫🇷🇮b", "a???b"},
        {"a🏴\U000E0067\U000E0062\U000E0073\U000E0063\U000E0074\U000E007Fb", "a?b"},
        {"a1\uFE0F\u20E3b", "a1b"},
        {"a\u200D🔔\u200Db🏽", "a🔔b?"}, // nothing here is a sequence
    };
    struct rig *rig = started("m402sd10fj", NULL);
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_top_row(rig, cases[i][0], cases[i][1]);
        vfd_screen_clear(&rig->screen);
        vfd_draw_marquee(&rig->screen, 0, 0, 40, cases[i][0], 0);
        show(rig);
        assert_string_equal(rig_row(rig, 0), cases[i][1]);
    }
    finish(rig);
}

static void what_no_script_draws_shows_as_the_nearest_glyph(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"Việt Sơn", "Viêt Son"},
        {"Vie\u0323\u0302t Viê\u0323t", "Viêt Viêt"},
        {"Ａ１！ ｅ\u0301", "A1! é"},
        {"▏▌▉ ━╸ ╭╮ ═ ↘", "▎▋▊ -- ┌┐ = ↘"},
        {"Ἀθῆναι", "Aθηναι"},
        {"CO₂ ⓐ ℓ ﬁn 𝐁𝑜𝓵𝕕 𝟗𝛑", "CO2 a l fin Bold 9π"},
        {"10⁴ ≮ <\u0338 =\u0338", "10? ? ? ≠"}, // these would change their meaning
        {"한 \u1112\u1161\u11AB.", "? ?."},
    };
    struct rig *rig = started("m402sd10fj", NULL);
    for (size_t i = 0; i < COUNT(cases); i++)
        assert_top_row(rig, cases[i][0], cases[i][1]);
    finish(rig);

    rig = started("m20sd03gs", NULL);
    assert_top_row(rig, "Œuvre Þór Grüße", "Ouvre Tór Grüβe");
    finish(rig);
}

int main(void)
{
    TEST(broken_utf8_is_read_as_windows_1252);
    TEST(columns_are_those_of_wcwidth);
    TEST(an_emoji_sequence_or_a_flag_takes_one_cell);
    TEST(what_no_script_draws_shows_as_the_nearest_glyph);
    return suite_run();
}
