// The 8-MD-06INKM's commands.
#include "rig.h"

static void ready(void)
{
    rig_ready("8md06inkm", "serial");
}

static void assert_reset_state(void)
{
    assert_row(0, "");
    FRAME("\xE4\xF0");
    assert_false(glass()->lit);
    FRAME("\xE8");
    assert_int_equal(cell(0, 7)->brightness, 127); // 16 digits share the time
    FRAME("\x20\x03");
    assert_memory_equal(cell(0, 0)->dots, "\0\0\0\0\0\0\0", 8);
    assert_findings("");
}

TEST(reset_state)
{
    rig_open("8md06inkm", "serial", (struct vfdm_options){.start = VFDM_POWERED});
    FRAME("\xE8");
    assert_false(glass()->lit); // the duty is 0 as well
    FRAME("\xEA");
    assert_reset_state();
}

TEST(reset_pin)
{
    ready();
    put_text("old");
    FRAME("\x43\x7F");
    FRAME("\xED");
    play("reset_n=0 10000 reset_n=1 2000000");
    assert_reset_state();
}

TEST(a_wired_reset_pin_must_be_pulsed)
{
    for (unsigned i = 0; i < 3; i++) {
        rig_open("8md06inkm", "serial",
                 (struct vfdm_options){.absent_pins = i == 1 ? VFDM_RESET_N : 0});
        play(i == 2 ? "reset_n=0 10000 reset_n=1 2000000" : "2000000");
        put_text("a");
        put_text("b");
        assert_findings(i == 0 ? "~power-up" : "");
    }
    rig_open_with("8md06inkm", "serial", (struct vfdm_options){0}, "reset_n=0");
    play("reset_n=1 2000000");
    put_text("a");
    assert_findings("");
}

TEST(frames_inside_tREADY_are_obeyed)
{
    ready();
    play("reset_n=0 10000 reset_n=1 1000");
    put_text("soon");
    assert_findings("tREADY");
    assert_row(0, "soon");
    play("2000000 cs_n=0 1000 reset_n=0 10000 reset_n=1 1000");
    put_text("held");
    assert_findings("tREADY");
    assert_row(0, "held");
}

TEST(a_clock_that_idles_low_is_obeyed)
{
    ready();
    play("cp=0 1000 cs_n=0 1000 cs_n=1 1000");
    assert_findings("");
    put_text("low");
    assert_findings("~frame");
    assert_row(0, "low");
}

TEST(dcram)
{
    ready();
    FRAME("\x25long");
    assert_command("write 'g' to DCRAM 08h");
    assert_row(0, "     lon");
    FRAME("\x37xy");
    assert_row(0, "y    lon");
    assert_findings("");
    FRAME("\x38xxxxxxxxxx");
    assert_findings("~address");
    assert_row(0, "y    lon");
    put_text("\x81\xCB\x08");
    assert_int_equal(cell(0, 0)->character, 0xFC);
    assert_int_equal(cell(0, 1)->character, 0x2191);
}

TEST(cgram)
{
    ready();
    FRAME("\x5F\xFF\x01\x01\x01\x01\x40\x00\x00\x00\x02");
    FRAME("\x20\x07\x00\x0F");
    assert_memory_equal(cell(0, 0)->dots, "\x1F\x10\x10\x10\x10\x10\x10", 8);
    assert_memory_equal(cell(0, 1)->dots, "\x00\x01\x00\x00\x00\x00\x10", 8);
    assert_memory_not_equal(cell(0, 2)->dots, "\x1F\x10\x10\x10\x10\x10\x10", 8);
    assert_findings("");
}

TEST(adram_and_uram_light_nothing)
{
    ready();
    uint64_t changes = vfdm_glass_changes(rig.model);
    FRAME("\x60\xFF\xFF\xFF");
    assert_findings("");
    FRAME("\x80\xFF\xFF");
    assert_findings("~command");
    assert_int_equal(vfdm_glass_changes(rig.model), changes);
}

TEST(number_of_digits)
{
    ready();
    put_text("12345678");
    FRAME("\xE0\x03");
    assert_findings("~argument");
    assert_int_equal(cell(0, 3)->character, '4');
    assert_int_equal(cell(0, 4)->character, ' ');
    assert_int_equal(cell(0, 4)->brightness, 0);
    FRAME("\xE3\x77");
    assert_findings("");
    assert_int_equal(cell(0, 7)->brightness, 255);
    FRAME("\xE0\x87");
    assert_findings("~argument");
}

TEST(dimming)
{
    ready();
    FRAME("\xE7\x78");
    assert_int_equal(cell(0, 0)->brightness, 127);
    FRAME("\xE4\xFF");
    assert_command("dimming: 240/255");
    assert_int_equal(cell(0, 0)->brightness, 255);
    FRAME("\xE4\x00");
    assert_false(glass()->lit);
    assert_findings("");
}

TEST(display_lights)
{
    ready();
    put_text("a");
    FRAME("\xEA");
    assert_false(glass()->lit);
    FRAME("\xE9");
    assert_int_equal(cell(0, 7)->character, 0x2588);
    FRAME("\xEB");
    assert_true(glass()->lit);
    assert_findings("~command ~command");
    FRAME("\xE8\x00");
    assert_int_equal(cell(0, 0)->character, 'a');
    assert_findings("");
    FRAME("\xE8\x00\x00");
    assert_findings("~argument");
}

TEST(stand_by)
{
    ready();
    for (char ignored_bit = 0; ignored_bit <= 2; ignored_bit += 2) {
        put_frame((const char[]){(char)(0xED | ignored_bit), 0}, 2);
        put_text(ignored_bit ? "two" : "one");
        assert_false(glass()->lit);
        put_frame((const char[]){(char)(0xEC | ignored_bit)}, 1);
        assert_true(glass()->lit);
        assert_row(0, ignored_bit ? "two" : "one");
    }
    assert_findings("");
}

TEST(undefined_commands)
{
    for (unsigned first = 0; first < 256; first++) {
        if (first >= 0x20 && (first < 0xA0 || first >> 4 == 0xE))
            continue;
        ready();
        put_frame((const char[]){(char)first, 'a', 'b'}, 3);
        assert_findings("~command");
        assert_row(0, "");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reset_state),
        cmocka_unit_test(reset_pin),
        cmocka_unit_test(a_wired_reset_pin_must_be_pulsed),
        cmocka_unit_test(frames_inside_tREADY_are_obeyed),
        cmocka_unit_test(a_clock_that_idles_low_is_obeyed),
        cmocka_unit_test(dcram),
        cmocka_unit_test(cgram),
        cmocka_unit_test(adram_and_uram_light_nothing),
        cmocka_unit_test(number_of_digits),
        cmocka_unit_test(dimming),
        cmocka_unit_test(display_lights),
        cmocka_unit_test(stand_by),
        cmocka_unit_test(undefined_commands),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
