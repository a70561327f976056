// What the Noritake CU-U modules do their own way: the brightness byte, and the time to clear.
#include "rig.h"

#define EACH_PAIR EACH_PAIR_OF("cu-u")

static void function_set(void)
{
    instruct(rig.nibbles ? 0x23 : 0x33); // on a PT6314 these bits would mean one dim line
}

TEST(reset_state)
{
    rig_open("cu20045scpb", "m68-8", (struct vfdm_options){.start = VFDM_POWERED});
    assert_false(glass()->lit);
    instruct(0x0C);
    put_text("a");
    assert_row(0, "a");
    assert_int_equal(cell(3, 0)->brightness, 255);
    assert_findings("");
}

TEST(byte_after_function_set_is_the_brightness)
{
    static const uint8_t expected[] = {255, 191, 128, 64};
    EACH_PAIR
    {
        for (uint8_t level = 0; level < 4; level++) {
            function_set();
            put(true, 'd' + level);
            assert_int_equal(cell(1, 0)->brightness, expected[level]);
            put_text("x");
        }
        assert_row(0, "xxxx");
        function_set();
        assert_command(rig.nibbles ? "function set: 4-bit" : "function set: 8-bit");
        assert_int_equal(cell(1, 0)->brightness, 64);
    }
}

TEST(only_a_status_read_may_come_between)
{
    EACH_PAIR
    {
        function_set();
        instruct(0x80);
        put_text("c");
        assert_row(0, "c");
        assert_int_equal(cell(0, 0)->brightness, 255);
        function_set();
        get(false);
        put_text("b");
        assert_command("brightness 50%");
        assert_row(0, "c");
    }
}

TEST(only_clear_is_busy)
{
    EACH_PAIR
    {
        transfer(false, false, 0x02);
        transfer(true, false, 'a');
        assert_int_equal(get(false), 1);
        transfer(false, false, 0x01);
        assert_int_equal(get(false), 0x80);
    }
}

TEST(clear_limit)
{
    EACH_PAIR
    {
        for (unsigned i = 0; i < 4; i++) {
            uint64_t set = i / 2 * 5 * VFDM_MS, miss = i % 2 * VFDM_NS;
            rig_reopen((struct vfdm_options){.start = VFDM_INITIALISED, .busy_clear_ps = set});
            transfer(false, false, 0x01);
            wait_ps((set ? set : 1800 * VFDM_US) - miss - 500 * VFDM_NS); // less the rig's own
            put_text("a");
            assert_findings(miss ? "busy" : "");
            assert_row(0, miss ? "" : "a");
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reset_state),
        cmocka_unit_test(byte_after_function_set_is_the_brightness),
        cmocka_unit_test(only_a_status_read_may_come_between),
        cmocka_unit_test(only_clear_is_busy),
        cmocka_unit_test(clear_limit),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
