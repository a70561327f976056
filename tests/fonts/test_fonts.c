// The built-in fonts, as the firmware and the models see them.
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <string.h>
#include <uchar.h>
#include <utf8proc.h>

#include "glass_tables.h"
#include "tool/rom.h"
#include "vfd_font_lookup.h"

static const vfd_script *const *const all = vfd_all_scripts;

// In the order of enum glass_rom.
static const struct vfd_rom *const firmware_roms[GLASS_ROM_COUNT] = {
    &vfd_rom_european,  &vfd_rom_japanese, &vfd_rom_m162sd17ba,
    &vfd_rom_m20sd03gs, &vfd_rom_a00,      &vfd_rom_8md06inkm,
};

static uint64_t dots_of(uint32_t character, unsigned height)
{
    uint8_t rows[8];
    if (!vfd_font_dots(all, vfd_symbol_of(character), height, rows))
        fail_msg("no glyph for U+%04X", character);
    uint64_t dots = 0;
    for (int y = 0; y < 8; y++)
        dots = dots << 8 | rows[y];
    return dots;
}

// What the text layer ends up with when it has no user glyph: a ROM's character, or '?'.
static uint32_t shown_by_rom(enum glass_rom rom, uint32_t character)
{
    for (uint16_t symbol = vfd_symbol_of(character); symbol;
         symbol = vfd_font_substitute(all, symbol))
        if (vfd_rom_code(firmware_roms[rom], symbol) >= 0)
            return glass_font_rom_character(rom, vfd_rom_code(firmware_roms[rom], symbol));
    return '?';
}

static void assert_rom_shows(enum glass_rom rom, const char32_t *text, const char32_t *expected)
{
    for (; *text; text++, expected++)
        assert_int_equal(shown_by_rom(rom, *text), *expected);
    assert_int_equal(*expected, 0);
}

static void the_promised_characters_are_drawn(void **state)
{
    (void)state;
    static const char32_t ranges[] = U" ~\u00A0ſΆΊΌΌΎΡΣώЀџҐґ｡ﾟ";
    for (const char32_t *range = ranges; *range; range += 2)
        for (uint32_t character = range[0]; character <= range[1]; character++)
            if (character != 0xA0 && character != ' ')
                assert_int_not_equal(dots_of(character, 7), 0);
    for (const char32_t *icon =
             U"♥♡←↑→↓☐☑☒▣▶◀⏸⏹⏺⏩⏪⏭⏮🔔…€\uFFFD";
         *icon; icon++)
        assert_int_not_equal(dots_of(*icon, 7), 0);
    uint8_t rows[8];
    for (int rom = 0; rom < GLASS_ROM_COUNT; rom++)
        for (int code = 0; code < 256; code++)
            assert_true(glass_font_dots(glass_font_rom_character(rom, code), 7, rows));
}

static void firmware_and_models_have_the_same_dots(void **state)
{
    (void)state;
    for (unsigned height = 7; height <= 8; height++) {
        uint8_t rows[8];
        unsigned unmatched = 0;
        for (unsigned symbol = 0; symbol <= 0xFFFF; symbol++)
            unmatched += vfd_font_dots(all, symbol, height, rows);
        for (const struct glass_glyph *glyph = glass_glyphs; glyph->code_point; glyph++) {
            memset(rows, 0xFF, sizeof rows);
            assert_true(vfd_font_dots(all, vfd_symbol_of(glyph->code_point), height, rows));
            assert_memory_equal(rows, glyph->rows[height == 8], 8);
            assert_true(height == 8 || rows[7] == 0);
            unmatched--;
        }
        assert_int_equal(unmatched, 0);
    }
}

static void only_named_scripts_answer(void **state)
{
    (void)state;
    const vfd_script *const greek[] = {&vfd_script_greek, NULL};
    uint8_t rows[8];
    assert_true(vfd_font_dots(greek, U'Π', 7, rows));
    assert_false(vfd_font_dots(greek, U'П', 7, rows));
    assert_false(vfd_font_dots(greek + 1, U'Π', 7, rows));
    assert_int_equal(vfd_font_substitute(greek, U'€'), 0);
    assert_int_equal(vfd_font_substitute(greek + 1, U'é'), 0);
    assert_int_equal(vfd_font_compose(greek + 1, 'e', 0x301), 0);
}

static void letters_read_back_as_drawn_or_as_their_lookalike(void **state)
{
    (void)state;
    static const char32_t lookalikes[] =
        U"АAВBЕEКKМMНHОOРPСCТTХXЅSІIЈJЀÈЁËЇÏаaеeоoрpсcуyхxѕsіiјjѐèёëїï"
        U"ΑAΒBΓГΕEΖZΗHΙIΚKΜMΝNΟOΠПΡPΤTΥYΦФΧXΪÏΫŸμµοoόóĐÐʼ’\u2126Ω\u212AK\u212BÅ";
    for (const struct glass_glyph *glyph = glass_glyphs; glyph->code_point; glyph++) {
        uint32_t expected = glyph->code_point;
        if (utf8proc_category_string((int32_t)expected)[0] != 'L')
            continue;
        for (const char32_t *pair = lookalikes; *pair; pair += 2)
            if (pair[0] == glyph->code_point)
                expected = pair[1];
        assert_int_equal(glass_font_recognise(glyph->rows[0], 7), expected);
        assert_int_equal(glass_font_recognise(glyph->rows[1], 8), expected);
        assert_int_equal(glass_font_preferred(glyph->code_point, 8), expected);
    }
}

static void blank_full_and_unknown_patterns(void **state)
{
    (void)state;
    static const uint8_t unused_bits[8] = {0xE0, 0xE0, 0, 0, 0, 0, 0, 0x1F};
    static const uint8_t scribble[8] = {1, 30, 3, 28, 5, 26, 7};
    uint8_t rows[8] = {0};
    assert_int_equal(glass_font_recognise(rows, 8), ' ');
    assert_int_equal(glass_font_recognise(unused_bits, 7), ' ');
    assert_int_equal(glass_font_recognise(unused_bits, 8), U'▁');
    assert_int_equal(glass_font_recognise(scribble, 7), 0);
    memset(rows, 0xFF, sizeof rows);
    assert_int_equal(glass_font_recognise(rows, 7), U'█');
    assert_int_equal(glass_font_recognise(rows, 8), U'█');
    assert_false(glass_font_dots(U'語', 7, rows));
    assert_int_equal(glass_font_recognise(rows, 7), 0xFFFD);
    assert_int_equal(glass_font_preferred(U'語', 7), U'語');
}

static void blocks_are_exact(void **state)
{
    (void)state;
    for (unsigned height = 7; height <= 8; height++) {
        uint64_t each_row = UINT64_C(0x0101010101010101) << 8 * (8 - height);
        for (int columns = 1; columns <= 5; columns++)
            assert_int_equal(dots_of(U"▎▍▋▊█"[columns - 1], height),
                             each_row * (0x20 - (0x20 >> columns)));
        for (unsigned rows = 1; rows <= 7; rows++)
            assert_int_equal(dots_of(U'▁' + rows - 1, height),
                             UINT64_C(0x1F1F1F1F1F1F1F1F) >> 8 * (8 - rows) << 8 * (8 - height));
        assert_int_equal(dots_of(U'▀', height), dots_of(U'█', height) ^ dots_of(U'▄', height));
        assert_int_equal(dots_of(U'▔', height), UINT64_C(0x1F1F000000000000));
        assert_int_equal(dots_of(U'☰', height), dots_of(U'▔', height) | dots_of(U'▂', height));
        for (const char32_t *block = U"▎▍▋▊█▁▂▃▄▅▆▀▔☰"; *block; block++)
            assert_int_equal(glass_font_preferred(*block, height), *block);
    }
}

static void a_rom_code_is_sure_and_shows_the_right_dots(void **state)
{
    (void)state;
    static const uint8_t lowest_codes[ROM_COUNT] = {0x10, 0x10, 0x20, 0x20, 0x20, 0x08};
    struct rom roms[ROM_COUNT];
    roms_read("fonts/rom", roms);
    for (int rom = 0; rom < ROM_COUNT; rom++) {
        for (unsigned symbol = 0; symbol <= 0xFFFF; symbol++) {
            int code = vfd_rom_code(firmware_roms[rom], symbol);
            if (code == -1)
                continue;
            assert_in_range(code, lowest_codes[rom], 0xFF);
            assert_false(roms[rom].is_guess[code]);
            if (roms[rom].stands_in_for[code] == symbol)
                continue;
            for (unsigned height = 7; height <= 8; height++)
                assert_int_equal(dots_of(vfd_code_point_of(symbol), height),
                                 dots_of(roms[rom].characters[code], height));
        }
        for (int code = 0; code < ROM_SIZE; code++) {
            uint32_t character = roms[rom].characters[code];
            assert_int_equal(glass_font_rom_character(rom, code), character ? character : 0xFFFD);
            if (character && !roms[rom].is_guess[code])
                assert_int_equal(shown_by_rom(rom, character), character);
        }
    }
}

static void known_rom_codes(void **state)
{
    (void)state;
    assert_int_equal(vfd_rom_code(&vfd_rom_japanese, '\\'), 0x8C);
    assert_int_equal(vfd_rom_code(&vfd_rom_japanese, '~'), 0x8E);
    assert_int_equal(vfd_rom_code(&vfd_rom_japanese, U'¥'), 0x5C);
    assert_int_equal(vfd_rom_code(&vfd_rom_japanese, U'£'), 0x92);
    assert_int_equal(vfd_rom_code(&vfd_rom_japanese, U'А'), 'A');
    assert_int_equal(vfd_rom_code(&vfd_rom_european, '\\'), 0x5C);
    assert_int_equal(vfd_rom_code(&vfd_rom_european, U'Г'), 0x92);
    assert_int_equal(vfd_rom_code(&vfd_rom_european, U'Ø'), -1);
    assert_int_equal(vfd_rom_code(&vfd_rom_european, U'█'), -1);
    assert_int_equal(vfd_rom_code(&vfd_rom_european, vfd_symbol_of(U'🔔')), 0x98);
    assert_int_equal(vfd_rom_code(&vfd_rom_m162sd17ba, U'А'), 0xB0);
    assert_int_equal(vfd_rom_code(&vfd_rom_m162sd17ba, 0xA0), ' ');
    assert_int_equal(vfd_rom_code(&vfd_rom_m20sd03gs, U'é'), 0x82);
    assert_int_equal(vfd_rom_code(&vfd_rom_m20sd03gs, '\r'), -1);
    assert_int_equal(vfd_rom_code(&vfd_rom_a00, U'█'), 0xFF);
    assert_int_equal(vfd_rom_code(&vfd_rom_a00, U'ü'), 0xF5);
    assert_int_equal(vfd_rom_code(&vfd_rom_a00, U'Ü'), -1);
    assert_int_equal(vfd_rom_code(&vfd_rom_a00, 'g'), 'g');
    assert_int_equal(vfd_rom_code(&vfd_rom_8md06inkm, U'▲'), 0x08);
    assert_int_equal(vfd_rom_code(&vfd_rom_8md06inkm, U'↓'), 0xCC);
    assert_int_equal(vfd_rom_japanese.backslash, 0x8C);
    assert_int_equal(vfd_rom_european.tilde, '~');
    assert_int_equal(vfd_rom_a00.backslash, 0);
    assert_int_equal(vfd_rom_a00.tilde, 0);
}

static void substitutes_are_fair(void **state)
{
    (void)state;
    assert_rom_shows(GLASS_ROM_M162SD17BA, U"éŁřș“”’Æ", U"eLrs\"\"'A");
    assert_rom_shows(GLASS_ROM_M20SD03GS, U"привет", U"ПpИBeT");
    assert_rom_shows(GLASS_ROM_JAPANESE, U"дйжщђλά", U"DJZSDLα");
    assert_rom_shows(GLASS_ROM_EUROPEAN, U"█▊▎▁▆☰≠ｱ", U"##|_#=??");
}

static void substitutes_end_and_can_be_drawn(void **state)
{
    (void)state;
    uint8_t rows[8];
    for (unsigned first = 0; first <= 0xFFFF; first++) {
        int steps = 0;
        uint16_t last = first;
        for (; vfd_font_substitute(all, last); last = vfd_font_substitute(all, last))
            assert_in_range(++steps, 1, 8);
        assert_true(steps == 0 || vfd_font_dots(all, last, 7, rows));
    }
}

static uint32_t composed_by_unicode(uint32_t base, uint32_t mark)
{
    int32_t pair[] = {(int32_t)base, (int32_t)mark};
    return utf8proc_normalize_utf32(pair, 2, UTF8PROC_COMPOSE | UTF8PROC_STABLE) == 1 ? pair[0] : 0;
}

static void accents_compose_as_in_unicode(void **state)
{
    (void)state;
    uint8_t rows[8];
    for (uint16_t base = 0; base < 0x500; base++)
        for (uint16_t mark = 0x300; mark < 0x340; mark++) {
            uint32_t composed = composed_by_unicode(base, mark);
            if (composed && vfd_font_dots(all, composed, 7, rows))
                assert_int_equal(vfd_font_compose(all, base, mark), composed);
            else if (!vfd_font_substitute(all, base))
                assert_int_equal(vfd_font_compose(all, base, mark), 0);
        }
    assert_int_equal(vfd_font_compose(all, U'ϊ', 0x301), U'ΐ');
}

static void wide_kana_become_half_width(void **state)
{
    (void)state;
    uint16_t second = 1;
    assert_int_equal(vfd_font_expand(all, 'a', &second), 'a');
    assert_int_equal(second, 0);
    assert_int_equal(vfd_font_expand(all, U'ぱ', &second), U'ﾊ');
    assert_int_equal(second, U'ﾟ');
    for (uint32_t wide = U'ァ'; wide <= U'ヴ'; wide++) {
        if (wide == U'ヮ' || wide == U'ヰ' || wide == U'ヱ') // these have no half-width form
            continue;
        int32_t base, mark;
        const int options = UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT;
        uint16_t first = vfd_font_expand(all, wide, &second);
        assert_in_range(first, U'｡', U'ﾟ');
        utf8proc_decompose_char(first, &base, 1, options, NULL);
        utf8proc_decompose_char(second, &mark, 1, options, NULL);
        assert_int_equal(second ? composed_by_unicode(base, mark) : (uint32_t)base, wide);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_promised_characters_are_drawn),
        cmocka_unit_test(firmware_and_models_have_the_same_dots),
        cmocka_unit_test(only_named_scripts_answer),
        cmocka_unit_test(letters_read_back_as_drawn_or_as_their_lookalike),
        cmocka_unit_test(blank_full_and_unknown_patterns),
        cmocka_unit_test(blocks_are_exact),
        cmocka_unit_test(a_rom_code_is_sure_and_shows_the_right_dots),
        cmocka_unit_test(known_rom_codes),
        cmocka_unit_test(substitutes_are_fair),
        cmocka_unit_test(substitutes_end_and_can_be_drawn),
        cmocka_unit_test(accents_compose_as_in_unicode),
        cmocka_unit_test(wide_kana_become_half_width),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
