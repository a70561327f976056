// The instruction set that the PT6314 types, the LCDs and the Noritakes share, on all their pairs.
#include "glass_font.h"
#include "rig.h"

#define EACH_PAIR  EACH_PAIR_OF("pt6314 hd44780 cu-u")
#define WITH_A_BAR "20t202da2ja 16t202da1j cu20025ecpb cu16029uw"

TEST(clear_display)
{
    EACH_PAIR
    {
        instruct(0x40);
        put(true, 0x15);
        instruct(0xC0);
        put_text("old");
        instruct(0x18);
        instruct(0x04);
        instruct(0x40);
        instruct(0x01);
        assert_command("clear display");
        put_text("ab");
        put(true, 0);
        assert_row(0, "ab");
        assert_row(1, "");
        assert_int_equal(cell(0, 2)->dots[0], 0x15);
    }
}

TEST(cursor_home)
{
    EACH_PAIR
    {
        for (uint8_t home = 0x02; home <= 0x03; home++) {
            put_text("abc");
            instruct(0x1C);
            instruct(0x45);
            instruct(home);
            put_text("X");
            assert_row(0, home == 0x02 ? "Xbc" : "Xabc");
        }
    }
}

TEST(entry_mode)
{
    static const char *const expected[] = {"   ba", "     ba", "    ab", "  ab"};
    EACH_PAIR
    {
        for (uint8_t mode = 0; mode < 4; mode++) {
            instruct(0x01);
            instruct(0x84);
            instruct(0x04 | mode);
            put_text("ab");
            assert_row(0, expected[mode]);
            assert_int_equal(get(false), mode & 2 ? 6 : 2);
        }
        // Only a DDRAM write shifts the display.
        instruct(0x80);
        get(true);
        instruct(0x40);
        put(true, 0);
        assert_row(0, "  ab");
    }
}

TEST(display_control)
{
    EACH_PAIR
    {
        uint64_t half = (rig_has("hd44780") ? 379 : 500) * VFDM_MS;
        bool underlines = !rig_is("cu20045scpb");
        put_text("a");
        for (uint8_t bits = 0; bits < 8; bits++) {
            instruct(0x08 | bits);
            assert_int_equal(glass()->lit, bits >> 2);
            assert_int_equal(cell(0, 1)->cursor, (bits & 2) && underlines);
            assert_int_equal(cell(0, 1)->blink, bits & 1);
            assert_false(cell(0, 0)->cursor || cell(0, 0)->blink);
            assert_row(0, "a");
            assert_int_equal(vfdm_glowing_dots(cell(0, 1), 7, 0),
                             bits >= 6 && underlines ? 0x1F : 0);
            assert_int_equal(vfdm_glowing_dots(cell(0, 1), 0, half - 1), 0);
            assert_int_equal(vfdm_glowing_dots(cell(0, 1), 0, half), (bits & 5) == 5 ? 0x1F : 0);
        }
        instruct(0x41);
        assert_false(cell(0, 1)->cursor);
    }
}

TEST(counter_wraps)
{
    static const uint8_t steps[][3] = {{0xA7, 0x06, 0x40}, {0xE7, 0x06, 0x00}, {0xC0, 0x04, 0x27},
                                       {0x80, 0x04, 0x67}, {0x7F, 0x06, 0x00}, {0x40, 0x04, 0x3F}};
    EACH_PAIR
    {
        for (size_t i = 0; i < COUNT(steps); i++) {
            instruct(steps[i][0]);
            instruct(steps[i][1]);
            put(true, 'x');
            assert_int_equal(get(false), steps[i][2]);
        }
    }
}

TEST(user_glyphs)
{
    EACH_PAIR
    {
        uint8_t dots[8];
        assert_true(glass_font_dots(0x0416, rig.options.module->dot_rows, dots));
        instruct(0x78);
        for (unsigned row = 0; row < 8; row++)
            put(true, 0xE0 | dots[row]);
        for (unsigned row = 0; row < 8; row++)
            put(true, (uint8_t)(row * 7 + 3));
        instruct(0x80);
        put_text("\x07\x0F\x08\x10");
        assert_memory_equal(cell(0, 0)->dots, dots, 8);
        assert_int_equal(cell(0, 0)->character, 0x0416);
        assert_int_equal(cell(0, 1)->character, 0x0416);
        assert_int_equal(cell(0, 2)->character, VFDM_NO_CHARACTER);
        assert_int_equal(cell(0, 2)->dots[1], 10);
        assert_memory_not_equal(cell(0, 3)->dots, rig.glass.cells[0][2].dots, 8);
    }
}

TEST(roms)
{
    EACH_PAIR
    {
        bool european = rig_is("m402sd10fj m162sd53aa m202md15aj");
        put_text("A\\");
        assert_int_equal(cell(0, 0)->character, 'A');
        assert_int_equal(cell(0, 1)->character, european ? '\\' : 0xA5);
    }
}

TEST(ram_reads)
{
    EACH_PAIR
    {
        instruct(0xC5);
        put_text("\xA5Z");
        instruct(0x49);
        put_text("\x15\x0A");
        instruct(0xC5);
        assert_int_equal(get(true), 0xA5);
        assert_int_equal(get(true), 'Z');
        assert_command("read 5Ah from DDRAM 46h");
        assert_int_equal(get(false), 0x47);
        instruct(0x49);
        assert_int_equal(get(true) & 0x1F, 0x15);
        assert_int_equal(get(true) & 0x1F, 0x0A);
    }
}

TEST(reads_are_prefetched)
{
    static const struct {
        uint8_t address, then; // two instructions, or a write of 'x' for 0
        bool stale;
    } rows[] = {{0x82, 0x81, false}, {0x82, 0x10, false}, {0x80, 0x14, false}, {0x80, 0, true},
                {0x81, 0x0C, true},  {0x81, 0x06, true},  {0x40, 0x14, true}};
    EACH_PAIR
    {
        bool prefetches = !rig_is("m402sd10fj m162sd53aa m0420sd m202md15aj");
        put_text("abc");
        for (size_t i = 0; i < COUNT(rows); i++) {
            bool stale = rows[i].stale && prefetches;
            instruct(rows[i].address);
            put(!rows[i].then, rows[i].then ? rows[i].then : 'x');
            assert_int_equal(get(false), 1);
            assert_int_equal(get(true) != 'b', stale);
            assert_findings(stale ? "~stale-read" : "");
            assert_int_equal(get(true), 'c');
        }
    }
}

TEST(the_bar_follows_one_bit)
{
    EACH_PAIR
    {
        instruct(0x47);
        put(true, 0x10);
        instruct(0x4F);
        put(true, 0x0F);
        instruct(0x80);
        put_text("\x08\x09");
        bool eight_rows = rig.options.module->dot_rows == 8;
        assert_int_equal(rig.options.module->bar_height_mm > 0, rig_is(WITH_A_BAR));
        assert_int_equal(cell(0, 0)->dots[7], eight_rows ? 0x10 : rig_is(WITH_A_BAR) ? 0x1F : 0);
        assert_int_equal(cell(0, 1)->dots[7], eight_rows ? 0x0F : 0);
    }
}

TEST(where_rows_start)
{
    EACH_PAIR
    {
        unsigned columns = rig.options.module->columns;
        const uint8_t starts[] = {0x00, 0x40, columns == 16 ? 0x10 : 0x14,
                                  columns == 16 ? 0x50 : 0x54};
        for (unsigned row = 0; row < rig.options.module->rows; row++) {
            instruct(0x80 | starts[row]);
            put(true, (uint8_t)('1' + row));
        }
        for (unsigned row = 0; row < rig.options.module->rows; row++)
            assert_row(row, ((const char[]){(char)('1' + row), 0}));
    }
}

TEST(function_set_first)
{
    EACH_PAIR
    {
        bool asks = rig_has("cu-u") || rig_is("m0420sd 20t202da2ja 16t202da1j");
        for (unsigned i = 0; i < 3; i++) {
            rig_reopen((struct vfdm_options){.start = i == 2 ? VFDM_POWERED : VFDM_POWER_ON});
            wait_ps(260 * VFDM_MS);
            instruct(i == 1 ? 0x38 : 0x0C);
            instruct(0x0C);
            assert_findings(i == 0 && asks ? "~function-set-first" : "");
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(clear_display),
        cmocka_unit_test(cursor_home),
        cmocka_unit_test(entry_mode),
        cmocka_unit_test(display_control),
        cmocka_unit_test(counter_wraps),
        cmocka_unit_test(user_glyphs),
        cmocka_unit_test(roms),
        cmocka_unit_test(ram_reads),
        cmocka_unit_test(reads_are_prefetched),
        cmocka_unit_test(the_bar_follows_one_bit),
        cmocka_unit_test(where_rows_start),
        cmocka_unit_test(function_set_first),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
