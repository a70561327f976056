// The screen and the verdict as text, and contention on a bus that is seen resolved.
#include "rig.h"

TEST(rows_are_utf8_of_every_length)
{
    struct vfdm_glass shown = {.columns = 4, .rows = 1};
    const uint32_t characters[] = {0x7E, 0xE4, 0x2588, 0x1F514};
    for (unsigned i = 0; i < COUNT(characters); i++)
        shown.cells[0][i].character = characters[i];
    assert_string_equal(vfdm_row_text(&shown, 0).text, "~ä█🔔");
    assert_string_equal(vfdm_row_text(&shown, 1).text, "");
    assert_string_equal(vfdm_screen_text(&shown).text,
                        "+----+\n|~ä█🔔|\n+----+\nThe display is off.");
}

TEST(the_verdict_fails_on_a_violation_a_wrong_screen_or_a_bad_ending)
{
    rig_ready("m0420sd", "m68-8");
    const struct vfdm_verdict clean = vfdm_judge(rig.model);
    struct vfdm_verdict wrong = clean, cut_short = clean;
    wrong.screen = VFDM_WRONG_SCREEN;
    cut_short.ended_badly = true;
    assert_true(vfdm_passed(&clean));
    assert_false(vfdm_passed(&wrong) || vfdm_passed(&cut_short));

    play("1000 data=0C 100 e=1 229 e=0 100");
    const struct vfdm_verdict broken = vfdm_judge(rig.model);
    assert_memory_equal(vfdm_verdict_text(&broken).text, "FAIL: m0420sd on m68-8, ", 24);
    assert_findings("PWEH");
}

TEST(a_resolved_bus_shows_contention_only_where_the_host_is_known_to_drive)
{
    for (uint32_t host_drives = 0; host_drives <= 1; host_drives++) {
        rig_open("m0420sd", "m68-8",
                 (struct vfdm_options){.start = VFDM_INITIALISED, .resolved_bus = true});
        play("1000 rw=1 100 e=1 50");
        vfdm_input_resolved(rig.model, rig.now, rig.host, host_drives);
        assert_int_equal(vfdm_violations(rig.model), host_drives);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rows_are_utf8_of_every_length),
        cmocka_unit_test(the_verdict_fails_on_a_violation_a_wrong_screen_or_a_bad_ending),
        cmocka_unit_test(a_resolved_bus_shows_contention_only_where_the_host_is_known_to_drive),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
