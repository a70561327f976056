// What a model makes of a capture: the reads that it holds, and the writes.
#include "rig.h"

static void open_resolved(const char *module, const char *iface)
{
    rig_open(module, iface, (struct vfdm_options){.start = VFDM_INITIALISED, .resolved_bus = true});
}

TEST(a_read_gives_the_captured_value)
{
    static const char *const rows[][3] = {
        {"m68-8", "rw=1 100 e=1 100 data=45 200 e=0", "rw=1 500 e=1 100 data=44 200 e=0"},
        {"m68-4", "rw=1 100 e=1 100 data=40 200 e=0 300 e=1 100 data=50 200 e=0",
         "500 e=1 100 data=40 400 e=0"},
        {"i80-8", "rd_n=0 50 data=45 50 rd_n=1", "500 rd_n=0 50 data=44 50 rd_n=1"},
        {"serial", "stb=0 500 >1111110001000101 stb=1", "500 stb=0 500 >1111110001000100 stb=1"},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        open_resolved("m402sd10fj", rows[i][0]);
        instruct(0xC5);
        play(rows[i][1]);
        assert_findings("");
        play(rows[i][2]);
        play(rig.nibbles ? rows[i][2] : "");
        assert_findings("~read-differs");
        assert_command("read address counter: 44h");
    }
}

// With nothing on the bus, each of the rig's reads gives FFh.
TEST(what_cannot_be_known_does_not_differ)
{
    open_resolved("hd44780-16x2", "m68-4");
    instruct(0x40);
    get(true);
    put(true, 0x1F);
    get(true);
    assert_findings("~stale-read");
    instruct(0x41);
    get(true); // only five bits count
    assert_findings("");
    instruct(0x80);
    get(true);
    assert_findings("~read-differs");

    transfer(false, false, 0x01);
    wait_ps(2160 * VFDM_US);
    get(false);
    assert_findings("");
    wait_ps(2160 * VFDM_US);
    get(false);
    assert_findings("~read-differs");
}

TEST(writes_are_counted)
{
    EACH_PAIR_OF("pt6314 hd44780 cu-u m162sd17ba 8md06inkm m20sd03gs")
    {
        if (rig_has("pt6314 hd44780 cu-u"))
            get(false);
        assert_int_equal(vfdm_writes(rig.model), 0);
        put_text("ab");
        assert_int_equal(vfdm_writes(rig.model), 2 + rig_has("m162sd17ba 8md06inkm"));

        rig_reopen((struct vfdm_options){0});
        put_text("a");
        assert_int_not_equal(vfdm_writes(rig.model), 0);
        assert_non_null(strstr(take_findings(), "power-up"));
        assert_true(vfdm_power_up_ps(rig.model) >= 100 * VFDM_US);
        assert_int_equal(vfdm_power_up_ps(rig.model), rig.finding.limit_ps);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_read_gives_the_captured_value),
        cmocka_unit_test(what_cannot_be_known_does_not_differ),
        cmocka_unit_test(writes_are_counted),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
