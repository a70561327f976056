// Which findings an earlier fault excuses, and which stay the host's own.
#include "rig.h"

// No fault lets a host cut short the BUSY of a plain byte that arrived whole.
TEST(old_fault_does_not_excuse_ignoring_busy)
{
    rig_ready("m20sd03gs", "parallel");
    vfdm_inject_at_time(rig.model, VFDM_EXTRA_STROBE, rig.now);
    wait_ps(100 * VFDM_MS);
    take_findings();
    put_byte('a');
    put_byte('b');
    assert_findings("twait1 busy");
}

TEST(old_fault_does_not_excuse_a_write_in_the_self_test)
{
    rig_ready("m20sd03gs", "parallel");
    vfdm_inject_at_time(rig.model, VFDM_EXTRA_STROBE, rig.now);
    wait_ps(100 * VFDM_MS);
    take_findings();
    play("test_n=0 1000");
    put_byte('a');
    assert_findings("self-test");
}

// Half a byte is lost, so that the module pairs '0' with the next instruction's first half as
// Clear.
TEST(a_slip_excuses_busy_until_the_bus_is_in_step)
{
    EACH_PAIR_OF("hd44780 cu-u")
    {
        if (!rig.nibbles)
            continue;
        vfdm_inject_at_time(rig.model, VFDM_LOST_STROBE, rig.now);
        rig.nibbles = false; // slowly, so that only a Clear is overrun
        for (unsigned i = 0; i < 100; i++)
            put(true, i % 2 ? 0x00 : 0x30);
        instruct(0x10);
        instruct(0x40);
        assert_findings("~nibble !busy");

        wait_ps(3 * VFDM_MS);
        rig.nibbles = true;
        put_text("a");
        transfer(false, false, 0x01);
        rig.nibbles = false;
        instruct(0x40);
        assert_findings("busy");
    }
}

TEST(a_wrong_bus_width_or_a_stuck_line_excuses_busy)
{
    rig_ready("hd44780-16x2", "m68-8");
    vfdm_note_host_reset(rig.model, rig.now);
    instruct(0x28);
    put_text("ab");
    instruct(0x0C);
    instruct(0x18); // with the last, a Clear
    instruct(0x80);
    assert_findings("!busy");

    rig_reopen((struct vfdm_options){.start = VFDM_INITIALISED, .wiring.stuck_low = 0x80});
    instruct(0x81);
    put_text("a");
    assert_findings("!busy");
}

// A serial frame stands alone, so no fault before it can forge it.
TEST(old_fault_does_not_excuse_serial_one_line_mode)
{
    rig_ready("m162sd53aa", "serial");
    vfdm_inject_at_time(rig.model, VFDM_BIT_FLIP, rig.now);
    put_text("a");
    take_findings();
    put(false, 0x30);
    put_text("b");
    assert_findings("one-line");

    put(false, 0x30);
    vfdm_inject_at_time(rig.model, VFDM_LOST_STROBE, rig.now);
    put(false, 0x38);
    put_text("c");
    assert_string_equal(rig.finding.rule, "one-line");
    assert_true(rig.finding.injected);
}

TEST(fault_does_not_excuse_a_short_power_up_wait)
{
    rig_open("m402sd10fj", "m68-8", (struct vfdm_options){0});
    vfdm_inject_at_time(rig.model, VFDM_EXTRA_STROBE, VFDM_MS);
    wait_ps(50 * VFDM_MS);
    put_text("x");
    assert_findings("!power-up power-up");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(old_fault_does_not_excuse_ignoring_busy),
        cmocka_unit_test(old_fault_does_not_excuse_a_write_in_the_self_test),
        cmocka_unit_test(a_slip_excuses_busy_until_the_bus_is_in_step),
        cmocka_unit_test(a_wrong_bus_width_or_a_stuck_line_excuses_busy),
        cmocka_unit_test(old_fault_does_not_excuse_serial_one_line_mode),
        cmocka_unit_test(fault_does_not_excuse_a_short_power_up_wait),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
