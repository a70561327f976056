// The font files and Unicode's data, against what libvfd puts on a model's glass.
#include <glob.h>
#include <stdlib.h>
#include <uchar.h>
#include <utf8proc.h>

// Before cmocka, which takes the name fail() for a macro.
#include "tool/font.h"
#include "tool/rom.h"

#include "fixture.h"
#include "glass_font.h"

enum { FIRST_HANGUL = 0xAC00 };

extern const vfd_script vfd_script_own;

static struct library library;
static struct rom roms[ROM_COUNT];

struct utf8 {
    char text[32];
};

static struct utf8 utf8_of(const uint32_t *characters, size_t count)
{
    struct utf8 out = {{0}};
    uint8_t *end = (uint8_t *)out.text;
    for (size_t i = 0; i < count; i++)
        end += utf8proc_encode_char((int32_t)characters[i], end);
    return out;
}

// What the first two cells of a blank screen show of the text.
struct shown {
    struct vfdm_cell cells[2];
};

static struct shown print(struct rig *rig, const char *text)
{
    vfd_screen_clear(&rig->screen);
    vfd_screen_print(&rig->screen, text);
    show(rig);
    return (struct shown){{cell_at(rig, 0, 0), cell_at(rig, 1, 0)}};
}

static struct shown print_one(struct rig *rig, uint32_t character)
{
    return print(rig, utf8_of(&character, 1).text);
}

static void assert_dots(const struct rig *rig, uint32_t asked, struct vfdm_cell cell,
                        uint32_t wanted)
{
    enum cell height = vfd_dot_rows(&rig->vfd) == 8 ? TALL_CELL : SHORT_CELL;
    if (memcmp(cell.dots, library_glyph(&library, wanted)->rows[height], 8) != 0)
        fail_msg("U+%04X shows as U+%04X, not U+%04X", asked, cell.character, wanted);
}

static void for_each_entry(const char *module, void (*check)(struct rig *, const struct entry *))
{
    struct rig *rig = started(module, NULL);
    for (const struct font *font = library.fonts; font < library.fonts + library.count; font++)
        for (size_t i = 0; i < font->count; i++)
            if (font->entries[i].character != 0xAD) // in text, a soft hyphen takes no cell
                check(rig, &font->entries[i]);
    finish(rig);
}

static void check_with_a_free_glyph(struct rig *rig, const struct entry *entry)
{
    uint32_t first = entry->spelling[0] ? entry->spelling[0] : entry->character;
    while (!library_glyph(&library, first))
        first = library_fallback(&library, first);
    struct shown shown = print_one(rig, entry->character);
    assert_dots(rig, entry->character, shown.cells[0], first);
    assert_dots(rig, entry->character, shown.cells[1],
                entry->spelling[1] ? entry->spelling[1] : ' ');
}

static void every_entry_shows_its_dots_or_its_spelling(void **state)
{
    (void)state;
    for_each_entry("m162sd53aa", check_with_a_free_glyph);
    for_each_entry("m162sd17ba", check_with_a_free_glyph);
}

// What the M20SD03GS's ROM shows for the character or its lookalike, or 0.
static uint32_t in_rom(uint32_t character)
{
    const struct rom *rom = &roms[GLASS_ROM_M20SD03GS];
    for (int code = 0; code < ROM_SIZE; code++)
        if (!rom->is_guess[code] && (rom->stands_in_for[code] == character ||
                                     library_original(&library, rom->characters[code]) ==
                                         library_original(&library, character)))
            return rom->characters[code];
    return 0;
}

static void check_without_glyphs(struct rig *rig, const struct entry *entry)
{
    for (uint32_t next = entry->character; next; next = library_fallback(&library, next))
        if (in_rom(next)) {
            assert_dots(rig, entry->character, print_one(rig, entry->character).cells[0],
                        in_rom(next));
            return;
        }
}

static void every_entry_falls_back_as_its_font_says(void **state)
{
    (void)state;
    for_each_entry("m20sd03gs", check_without_glyphs);
}

static void assert_alike(uint32_t character, struct shown a, struct shown b)
{
    for (int i = 0; i < 2; i++)
        if (memcmp(a.cells[i].dots, b.cells[i].dots, 8) != 0)
            fail_msg("cell %d of U+%04X is U+%04X, but U+%04X in another form", i, character,
                     a.cells[i].character, b.cells[i].character);
}

// Tries each character with none, some and all of its marks apart. Returns how many there were.
static unsigned compare_forms(struct rig *rig)
{
    unsigned compared = 0;
    for (uint32_t character = 0x80; character < FIRST_HANGUL; character++) {
        int32_t parts[4];
        ssize_t count =
            utf8proc_decompose_char((int32_t)character, parts, 4, UTF8PROC_DECOMPOSE, NULL);
        const char *category = utf8proc_category_string((int32_t)character);
        if ((uint32_t)parts[0] == character || *category == 'M' ||
            print_one(rig, (uint32_t)parts[0]).cells[0].character == '?')
            continue;
        struct shown whole = print_one(rig, character);
        if (*category == 'L')
            assert_int_not_equal(whole.cells[0].character, '?');
        for (int32_t *rest = parts; count > 0; rest++, count--) {
            assert_alike(character, whole, print(rig, utf8_of((uint32_t *)rest, count).text));
            if (count < 2 || utf8proc_normalize_utf32(rest, 2, UTF8PROC_COMPOSE) != 1)
                break;
            rest[1] = rest[0];
        }
        compared++;
    }
    return compared;
}

static void precomposed_and_decomposed_text_show_alike(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", NULL);
    assert_true(compare_forms(rig) > 800);
    finish(rig);

    // This ROM has accents that the one script lacks.
    static const vfd_script *const few[] = {&vfd_script_greek, NULL};
    rig = started("m162sd53aa", NULL);
    vfd_screen_use_fonts(&rig->screen, few);
    assert_true(compare_forms(rig) > 750);
    finish(rig);
}

static struct rig *started_with_own_font(void)
{
    static const vfd_script *const scripts[] = {
        &vfd_script_own, &vfd_script_latin1, &vfd_script_latin_extended, &vfd_script_symbols, NULL};
    struct rig *rig = started("m162sd53aa", NULL);
    vfd_screen_use_fonts(&rig->screen, scripts);
    return rig;
}

static void a_users_letters_are_found_in_every_form(void **state)
{
    (void)state;
    struct rig *rig = started_with_own_font();
    assert_true(compare_forms(rig) > 450);
    assert_int_equal(print(rig, "ệ").cells[0].dots[6], 0x04);
    assert_int_equal(print(rig, "ê\u0323").cells[0].dots[6], 0x04);
    assert_int_equal(print(rig, "ờ").cells[0].dots[1], 0x01);
    assert_int_equal(print(rig, "Ａ").cells[0].dots[0], 0x1F);
    finish(rig);
}

static void any_character_can_be_spelled(void **state)
{
    (void)state;
    struct rig *rig = started_with_own_font();
    print(rig, "50₫~ǹn\u0300🍵\u200B‽");
    assert_string_equal(rig_row(rig, 0), "50đ-n'n'🔔🔒|?!");
    vfd_screen_put(&rig->screen, 0, 1, U'₫');
    show(rig);
    assert_string_equal(rig_row(rig, 1), "đ");
    finish(rig);
}

// The font was built without the others, so vfdfont could not see its circle.
static void fallbacks_that_go_round_end_as_a_question_mark(void **state)
{
    (void)state;
    struct rig *rig = started_with_own_font();
    assert_int_equal(print(rig, "ӂ").cells[0].character, '?');
    finish(rig);
}

static void full_width_text_shows_as_plain(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", NULL);
    for (uint32_t plain = '!'; plain <= '~'; plain++)
        assert_int_equal(print_one(rig, U'！' + (plain - '!')).cells[0].character, plain);
    for (size_t i = 0; i < 7; i++)
        assert_int_equal(print_one(rig, U"\u3000￠￡￢￣￤￥"[i]).cells[0].character,
                         U" ¢£¬¯¦¥"[i]);
    finish(rig);
}

static void assert_no_question_mark(struct rig *rig, const char32_t *ranges)
{
    for (; *ranges; ranges += 2)
        for (uint32_t character = ranges[0]; character <= ranges[1]; character++) {
            vfd_screen_put(&rig->screen, 0, 0, character);
            show(rig);
            if (cell_at(rig, 0, 0).character == '?')
                fail_msg("U+%04X has no fallback", character);
        }
}

static void letters_lines_blocks_and_arrows_need_no_free_glyph(void **state)
{
    (void)state;
    // The 8-MD-06INKM has a glyph for each of its cells.
    static const char *const each_rom[] = {"m162sd53aa", "m0420sd", "m162sd17ba", "m20sd03gs",
                                           "hd44780-16x2"};
    for (size_t i = 0; i < COUNT(each_rom); i++) {
        struct rig *rig = started(each_rom[i], NULL);
        for (unsigned slot = 0; slot < VFD_GLYPH_SLOTS; slot++) {
            assert_ok(vfd_screen_define_glyph(&rig->screen, slot, (uint8_t[8]){1, slot}));
            vfd_screen_put(&rig->screen, 1 + slot, 0, VFD_CUSTOM_GLYPH(slot));
        }
        show(rig);
        assert_no_question_mark(rig, U"ÀſΈΊΌΌΎΡΣώЀџҐґ─▟←↙⇐⇙⬅⬍➔➔➜➞");
        finish(rig);
    }
}

// From programs' translations, CLDR's formats, and progress displays.
static void signs_of_everyday_text_show_as_their_nearest(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", NULL);
    print(rig, "9∶30 ‟a” ⁃ 【《b》】");
    assert_string_equal(rig_row(rig, 0), "9:30 “a” - [«b»]");
    print(rig, "₩₫₹₺₱₤ ǈǆ");
    assert_string_equal(rig_row(rig, 0), "WdRLP£ Ld");
    print(rig, "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏");
    assert_string_equal(rig_row(rig, 0), "|//--|//--");
    finish(rig);
}

static int read_fonts(void **state)
{
    static glob_t paths;
    (void)state;
    assert_int_equal(glob("fonts/*.font", 0, NULL, &paths), 0);
    library = library_read(paths.gl_pathv, paths.gl_pathc);
    roms_read("fonts/rom", roms);
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_entry_shows_its_dots_or_its_spelling),
        cmocka_unit_test(every_entry_falls_back_as_its_font_says),
        cmocka_unit_test(precomposed_and_decomposed_text_show_alike),
        cmocka_unit_test(a_users_letters_are_found_in_every_form),
        cmocka_unit_test(any_character_can_be_spelled),
        cmocka_unit_test(fallbacks_that_go_round_end_as_a_question_mark),
        cmocka_unit_test(full_width_text_shows_as_plain),
        cmocka_unit_test(letters_lines_blocks_and_arrows_need_no_free_glyph),
        cmocka_unit_test(signs_of_everyday_text_show_as_their_nearest),
    };
    return cmocka_run_group_tests(tests, read_fonts, NULL);
}
