// Text layout and Unicode.
#include "fixture.h"

static void assert_shows(struct rig *rig, const char *text, const char *top, const char *bottom)
{
    vfd_screen_print(&rig->screen, text);
    show(rig);
    assert_string_equal(rig_row(rig, 0), top);
    assert_string_equal(rig_row(rig, 1), bottom);
}

static void wrap_and_scroll_wait_for_a_character(void **state)
{
    (void)state;
    struct rig *rig = started("m162sd53aa", "m68-8");
    assert_shows(rig, "0123456789abcdef\nsecond\n", "0123456789abcdef", "second");
    assert_shows(rig, "0123456789ABCDEF", "second", "0123456789ABCDEF");
    assert_shows(rig, "!", "0123456789ABCDEF", "!");
    assert_shows(rig, "?\r\n\nx\ry", "", "y");
    finish(rig);
}

static void text_can_wrap_round_clip_or_run_leftwards(void **state)
{
    (void)state;
    struct rig *rig = started("m162sd53aa", "m68-8");
    vfd_screen_set_overflow(&rig->screen, VFD_OVERFLOW_WRAP);
    assert_shows(rig, "one\ntwo\nO", "One", "two");
    vfd_screen_set_overflow(&rig->screen, VFD_OVERFLOW_CLIP);
    assert_shows(rig, "\f0123456789abcdeegh\u0301\nb\nc\nd", "0123456789abcdee", "b");
    vfd_screen_move_to(&rig->screen, 1000, 0);
    vfd_screen_put(&rig->screen, 16, 0, 'x');
    assert_shows(rig, "x", "0123456789abcdee", "b");
    vfd_screen_set_direction(&rig->screen, VFD_LEFT);
    assert_shows(rig, "\fab\nc", "              ba", "               c");
    vfd_screen_shift(&rig->screen, -13, 1);
    assert_shows(rig, "", "", " ba");
    finish(rig);
}

static void characters_come_from_the_rom_where_they_can(void **state)
{
    (void)state;
    static const struct {
        const char *module, *text;
        uint8_t code;
    } cases[] = {
        {"m402sd10fj", "é", 0xE9},       {"m402sd10fj", "e\u0301", 0xE9},
        {"m402sd10fj", "Ж", 0x82},       {"m402sd10fj", "А", 'A'},
        {"m402sd10fj", "🔔", 0x98},       {"m402sd10fj", "\xE9", 0xE9},
        {"m0420sd", "\\", 0x8C},         {"m0420sd", "~", 0x8E},
        {"m0420sd", "¥", 0x5C},          {"m0420sd", "ｱ", 0xB1},
        {"m0420sd", "ア", 0xB1},         {"m162sd17ba", "й", 0xD9},
        {"m162sd17ba", "и\u0306", 0xD9}, {"m20sd03gs", "\uFEFFÇ", 0x80},
        {"m402sd10fj", "Ø", 0}, // the ROM's is a guess, so it is drawn
        {"m20sd03gs", "Ł", 'L'},         {"m20sd03gs", "漢", '?'},
        {"m402sd10fj", "𝄞", '?'},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        struct rig *rig = started(cases[i].module, NULL);
        vfd_screen_print(&rig->screen, cases[i].text);
        vfd_screen_print(&rig->screen, ".");
        show(rig);
        assert_int_equal(cell_at(rig, 0, 0).code, cases[i].code);
        assert_int_equal(cell_at(rig, 1, 0).code, '.');
        finish(rig);
    }
}

static void a_character_may_be_split_between_writes(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    for (const char *byte = "Žz\u030Cガ"; *byte; byte++) {
        vfd_screen_write(&rig->screen, byte, 1);
        show(rig);
    }
    assert_string_equal(rig_row(rig, 0), "Žžｶﾞ");
    finish(rig);
}

static void a_fallback_is_upgraded_when_a_slot_frees(void **state)
{
    (void)state;
    struct rig *rig = started("m162sd53aa", "m68-8");
    assert_shows(rig, "\nąćęłńśźż", "", "ąćęłńśźż");
    vfd_screen_move_to(&rig->screen, 0, 0);
    assert_shows(rig, "čłř", "cłr", "ąćęłńśźż"); // the visible glyphs keep their slots
    vfd_screen_put(&rig->screen, 0, 1, 'a');
    assert_shows(rig, "", "čłr", "aćęłńśźż");
    finish(rig);
}

static void without_fonts_the_rest_is_question_marks(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    vfd_screen_init(&rig->screen, &rig->vfd);
    assert_shows(rig, "a\\é€~", "a\\??~", "");
    vfd_screen_use_fonts(&rig->screen, (const vfd_script *const[]){&vfd_script_latin1, NULL});
    assert_shows(rig, "\fa\\é€~", "a\\é?~", "");
    finish(rig);
}

static void count_writes(struct rig *rig, const char *words)
{
    *(unsigned *)rig->context += strncmp(words, "write", 5) == 0;
}

// The last digit needs no seek, so every byte sent must be a character.
static void no_text_becomes_a_command(void **state)
{
    (void)state;
    unsigned writes = 0, bytes = 0;
    struct rig *rig = started("m20sd03gs", "parallel");
    vfd_screen_put(&rig->screen, 19, 0, 'x');
    show(rig);
    rig->context = &writes;
    rig->on_command = count_writes;
    for (uint32_t code_point = 0; code_point < 0x10100; code_point++) {
        vfd_screen_put(&rig->screen, 19, 0, code_point);
        bytes += show(rig);
    }
    assert_true(bytes > 400);
    assert_int_equal(writes, bytes);
    vfd_screen_write(&rig->screen, "\fa\0\4\20\37b", 7);
    assert_shows(rig, "", "ab", "");
    finish(rig);
}

static void custom_glyphs_and_rom_codes_are_characters_too(void **state)
{
    (void)state;
    static const uint8_t first[8] = {1, 2, 4, 8, 16, 8, 4}, second[8] = {31, 17, 31};
    struct rig *rig = started("m162sd17ba", "serial");
    assert_ok(vfd_screen_define_glyph(&rig->screen, 7, first));
    vfd_screen_put(&rig->screen, 0, 0, VFD_CUSTOM_GLYPH(7));
    vfd_screen_put(&rig->screen, 1, 0, VFD_ROM_CODE(0x08));
    vfd_screen_put(&rig->screen, 2, 0, VFD_ROM_CODE(0x00));
    vfd_screen_print(&rig->screen, "\n\uF741\uF807");
    show(rig);
    assert_string_equal(rig_row(rig, 1), "??");
    assert_memory_equal(cell_at(rig, 0, 0).dots, first, 8);
    assert_int_equal(cell_at(rig, 1, 0).code, 0x08);
    assert_int_equal(cell_at(rig, 2, 0).code, '?');

    assert_ok(vfd_screen_define_glyph(&rig->screen, 7, first));
    assert_int_equal(show(rig), 0);
    assert_ok(vfd_screen_define_glyph(&rig->screen, 7, second));
    assert_int_equal(show(rig), 6);
    assert_memory_equal(cell_at(rig, 0, 0).dots, second, 8);
    assert_int_equal(vfd_screen_define_glyph(&rig->screen, 8, first), VFD_BAD_ARGUMENT);
    finish(rig);
}

// The 20x4 stores its third row before its second.
static void glyphs_are_dealt_in_reading_order(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    assert_shows(rig, "\nąćęłńśźż\nč", "", "ąćęłńśźż");
    assert_string_equal(rig_row(rig, 2), "c");
    finish(rig);
}

static void free_glyphs_go_to_the_worst_fallbacks(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    assert_shows(rig, "ąćę БГД ЖЦЧ\n¼½™¾", "ace БGD ЖЦЧ", "¼½™¾");
    finish(rig);

    // The ROM has these capitals, so the small letters lose only their case.
    rig = started("m162sd53aa", "m68-8");
    assert_shows(rig, "ąćęłńśжцч\nΔΛΞΨ", "ąćęłnsЖЦЧ", "ΔΛΞΨ");
    finish(rig);
}

static void a_glyph_on_show_is_not_taken_for_a_worse_fallback(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    assert_shows(rig, "ąćęłńśźż", "ąćęłńśźż", "");
    assert_shows(rig, "\nčЖ™", "ąćęłńśźż", "cZ?");
    vfd_screen_put(&rig->screen, 0, 0, ' ');
    assert_shows(rig, "", " ćęłńśźż", "cZ™");
    finish(rig);
}

static void a_fallback_shares_a_glyph_dealt_in_the_same_flush(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    assert_shows(rig, "¼½¾™ЖЦЧШш", "¼½¾™ЖЦЧШШ", "");
    finish(rig);

    rig = started("m0420sd", "m68-8");
    assert_shows(rig, "¼½¾™ЖЦЧệêế", "¼½¾™ЖЦЧêêê", "");
    finish(rig);
}

static void three_rows_of_russian_have_no_question_mark(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    assert_shows(rig, "Съешь же ещё этих\nмягких французских\nбулок да выпей чаю",
                 "Cъeшь жe eщe ETIx", "MяGKIx FpaHцyZcKIx");
    assert_string_equal(rig_row(rig, 2), "ByLoK Da BYPeJ чaU");
    finish(rig);
}

static void an_lcd_draws_the_ascii_that_its_rom_lacks(void **state)
{
    (void)state;
    struct rig *rig = started("hd44780-16x2", "m68-8");
    assert_shows(rig, "gjpqy \\~\nÄäß¥→", "gjpqy \\~", "Ääß¥→");
    for (unsigned column = 0; column < 5; column++)
        assert_int_equal(cell_at(rig, column, 0).code, "gjpqy"[column]);
    vfd_screen_use_fonts(&rig->screen, NULL);
    assert_shows(rig, "", "gjpqy \\~", "?ä?¥→");
    finish(rig);
}

int main(void)
{
    TEST(glyphs_are_dealt_in_reading_order);
    TEST(free_glyphs_go_to_the_worst_fallbacks);
    TEST(a_glyph_on_show_is_not_taken_for_a_worse_fallback);
    TEST(a_fallback_shares_a_glyph_dealt_in_the_same_flush);
    TEST(three_rows_of_russian_have_no_question_mark);
    TEST(an_lcd_draws_the_ascii_that_its_rom_lacks);
    TEST(wrap_and_scroll_wait_for_a_character);
    TEST(text_can_wrap_round_clip_or_run_leftwards);
    TEST(characters_come_from_the_rom_where_they_can);
    TEST(a_character_may_be_split_between_writes);
    TEST(a_fallback_is_upgraded_when_a_slot_frees);
    TEST(without_fonts_the_rest_is_question_marks);
    TEST(no_text_becomes_a_command);
    TEST(custom_glyphs_and_rom_codes_are_characters_too);
    return suite_run();
}
