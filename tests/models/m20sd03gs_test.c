// The M20SD03GS's control codes on both inputs, and its BUSY line.
#include "rig.h"

#define EACH_INPUT for (unsigned input = 0; open_input(input); input++)
#define FULL_LINE  "0123456789abcdefghij"

static bool open_input(unsigned input)
{
    if (input)
        assert_findings("");
    if (input == 2)
        return false;
    rig_ready("m20sd03gs", input ? "uart" : "parallel");
    return true;
}

static bool busy(void)
{
    return vfdm_sense(rig.model) & VFDM_BUSY;
}

TEST(reset_state_and_rst)
{
    EACH_INPUT
    {
        for (unsigned pass = 0; pass < 2; pass++) {
            assert_row(0, "");
            assert_true(rig.glass.lit);
            assert_int_equal(cell(0, 0)->brightness, 255);
            BYTES(FULL_LINE "XY");
            assert_row(0, "XY");
            BYTES("\x12\x04\x20\x1F");
        }
    }
}

TEST(dim)
{
    static const uint8_t levels[][2] = {{0x20, 51}, {0x40, 102}, {0xFF, 255}, {0x60, 153}};
    EACH_INPUT
    {
        for (size_t i = 0; i < COUNT(levels); i++) {
            put_bytes((char[]){0x04, (char)levels[i][0]}, 2);
            assert_int_equal(cell(0, 19)->brightness, levels[i][1]);
        }
        BYTES("a\x04\x1F\x04\x00\x04\x80"); // even RST is taken as the argument
        assert_findings("~argument ~argument ~argument");
        assert_int_equal(cell(0, 0)->brightness, 153);
        assert_row(0, "a");
    }
}

TEST(bs_and_ht)
{
    EACH_INPUT
    {
        BYTES("\bxyz\b\bY\t\tW");
        assert_row(0, "xYz W");
        BYTES("\x10\x12\t\t\t!");
        assert_row(0, "xYz W              !");
    }
}

TEST(lf_and_cr)
{
    EACH_INPUT
    {
        BYTES("ab\nc");
        assert_row(0, "  c");
        BYTES("\rd");
        assert_row(0, "d");
    }
}

TEST(dp)
{
    EACH_INPUT
    {
        BYTES("\x10\x0Dx\x10\x00y\x10\x14z");
        assert_findings("~argument");
        assert_row(0, "yz           x");
    }
}

TEST(dc1)
{
    EACH_INPUT
    {
        BYTES("\x12" FULL_LINE "\x11");
        assert_row(0, FULL_LINE);
        BYTES("\bXY\x10\x13Z");
        assert_row(0, "0123456789abcdefghXZ");
        BYTES("no");
        assert_row(0, "no");
    }
}

TEST(dc2)
{
    EACH_INPUT
    {
        BYTES("\x12" FULL_LINE "XY");
        assert_row(0, "0123456789abcdefghiY");
    }
}

TEST(dc3)
{
    EACH_INPUT
    {
        BYTES("\x13" FULL_LINE);
        assert_row(0, FULL_LINE);
        BYTES("XY");
        assert_row(0, "23456789abcdefghijXY");
    }
}

TEST(other_codes)
{
    EACH_INPUT
    {
        BYTES("\x0C\x80");
        assert_findings("~command");
        assert_int_equal(cell(0, 0)->character, 0xC7);
    }
}

TEST(self_test)
{
    EACH_INPUT
    {
        play("test_n=0");
        assert_row(0, " !\"#$%&'()*+,-./0123");
        BYTES("x");
        assert_findings("self-test");
        uint64_t changes = vfdm_glass_changes(rig.model);
        wait_ps(1000 * VFDM_MS);
        assert_row(0, "456789:;<=>?@ABCDEFG");
        assert_true(vfdm_glass_changes(rig.model) > changes);
        wait_ps(10000 * VFDM_MS);
        assert_row(0, "\xFC\xFD\xFE\xFF");
        play("test_n=z");
        BYTES("y");
        assert_row(0, "y");
        assert_int_equal(vfdm_next_event(rig.model), VFDM_NEVER);
    }
}

TEST(busy_rises_late_and_lasts_as_set)
{
    static const struct {
        const char *script;
        uint64_t set, length;
    } rows[] = {{"data=41", 0, 45 * VFDM_US},   {"data=0A", 0, 1400 * VFDM_US},
                {"data=0D", 0, 1400 * VFDM_US}, {"data=1F", 0, 1400 * VFDM_US},
                {"data=11", 0, 1400 * VFDM_US}, {"data=12", 0, 45 * VFDM_US},
                {"data=41", VFDM_US, VFDM_US},  {"data=1F", VFDM_US, 2 * VFDM_US}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        rig_open("m20sd03gs", "parallel",
                 (struct vfdm_options){.start = VFDM_POWERED,
                                       .busy_byte_ps = rows[i].set,
                                       .busy_clear_ps = 2 * rows[i].set});
        play(rows[i].script);
        play("sel_n=0 wr_n=0 100 wr_n=1 49");
        assert_false(busy());
        play("1");
        assert_true(busy());
        assert_int_equal(vfdm_next_event(rig.model), rig.now - 50 * VFDM_NS + rows[i].length);
        wait_ps(vfdm_next_event(rig.model) - rig.now);
        assert_false(busy());
    }
}

TEST(write_while_busy_is_lost)
{
    rig_ready("m20sd03gs", "parallel");
    put_byte('a');
    put_byte('b');
    assert_findings("twait1 busy");
    assert_string_equal(rig.finding_command, "byte 62h, lost");
    assert_row(0, "a");
}

TEST(unselected_write_is_ignored)
{
    rig_ready("m20sd03gs", "parallel");
    play("data=41 wr_n=0 10 wr_n=1 1 data=42 1000");
    assert_false(busy());
    assert_row(0, "");
    assert_findings("");
}

TEST(uart_busy_rises_in_the_middle_of_the_stop_bit)
{
    rig_ready("m20sd03gs", "uart");
    play("rxd=0 104167 rxd=1 885416");
    assert_false(busy());
    play("1");
    assert_true(busy());
    assert_row(0, "\xFF");
}

TEST(uart_framing)
{
    rig_ready("m20sd03gs", "uart");
    play("rxd=0 50000 rxd=1 2000000");
    assert_findings("~frame");
    rig.options.baud = 4800;
    put_byte(0x01);
    assert_non_null(strstr(take_findings(), "frame"));
    assert_int_not_equal(vfdm_violations(rig.model), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reset_state_and_rst),
        cmocka_unit_test(dim),
        cmocka_unit_test(bs_and_ht),
        cmocka_unit_test(lf_and_cr),
        cmocka_unit_test(dp),
        cmocka_unit_test(dc1),
        cmocka_unit_test(dc2),
        cmocka_unit_test(dc3),
        cmocka_unit_test(other_codes),
        cmocka_unit_test(self_test),
        cmocka_unit_test(busy_rises_late_and_lasts_as_set),
        cmocka_unit_test(write_while_busy_is_lost),
        cmocka_unit_test(unselected_write_is_ignored),
        cmocka_unit_test(uart_busy_rises_in_the_middle_of_the_stop_bit),
        cmocka_unit_test(uart_framing),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
