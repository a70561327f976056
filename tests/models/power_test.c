// The power-up wait of every pair, at its limit and 1 ns short.
#include "rig.h"

static const struct power_up_row {
    const char *name; // of a module or a controller
    uint64_t wait;
    const char *short_of_it, *at_it;
} power_up_rows[] = {
    {"m402sd10fj", 100 * VFDM_MS, "power-up", ""},
    {"m162sd53aa", 100 * VFDM_MS, "power-up", ""},
    {"m0420sd", 100 * VFDM_US, "power-up", ""},
    {"m162sd17ba", 30 * VFDM_MS, "~power-up", ""},
    {"m20sd03gs", 30 * VFDM_MS, "~power-up", ""},
    {"8md06inkm", 2 * VFDM_MS, "power-up", ""},
    {"20t202da2ja", 100 * VFDM_US, "power-up", ""},
    {"16t202da1j", 100 * VFDM_US, "power-up", ""},
    {"m202md15aj", 100 * VFDM_MS, "power-up", ""},
    {"hd44780", 10 * VFDM_MS, "power-up", "~power-up"},
    {"hd44780", 15 * VFDM_MS, "~power-up", ""},
    {"cu-u", 100 * VFDM_MS, "power-up", "~power-up"},
    {"cu-u", 260 * VFDM_MS, "~power-up", ""},
};

static void check_power_up(const char *module, const char *iface, const struct power_up_row *row)
{
    // Each starts with the edge that the wait is measured to.
    static const char *const accesses[] = {
        [VFDM_M68_8] = "e=1 data=38 500 e=0",
        [VFDM_M68_4] = "e=1 data=38 500 e=0",
        [VFDM_I80_8] = "wr_n=0 data=38 500 wr_n=1",
        [VFDM_I80_4] = "wr_n=0 data=38 500 wr_n=1",
        [VFDM_PARALLEL] = "wr_n=1",
        [VFDM_UART] = "rxd=0 104167 rxd=1 2000000",
    };
    for (uint64_t miss = 0; miss <= VFDM_NS; miss += VFDM_NS) {
        rig_open(module, iface, (struct vfdm_options){.absent_pins = VFDM_RST_N});
        if (rig.options.iface == VFDM_PARALLEL)
            play("data=41 sel_n=0 wr_n=0");
        wait_ps(row->wait - miss - rig.now);
        if (rig.options.iface != VFDM_SERIAL)
            play(accesses[rig.options.iface]);
        else if (rig_has("pt6314"))
            put(false, 0x38);
        else
            FRAME("\xE8");
        assert_findings(miss ? row->short_of_it : row->at_it);
    }
    assert_int_equal(rig.finding.measured_ps, row->wait - VFDM_NS);
    assert_int_equal(rig.finding.limit_ps, row->wait);
    assert_int_equal(strstr(rig.command, "ignored") != NULL, *row->short_of_it != '~');
}

TEST(power_up_limits)
{
    const char *module, *iface;
    for (size_t pair = 0; rig_pair(pair, &module, &iface); pair++) {
        unsigned checked = 0;
        for (size_t r = 0; r < COUNT(power_up_rows); r++) {
            const char *name = power_up_rows[r].name;
            if (!strcmp(name, module) || !strcmp(name, vfdm_find_module(module)->controller)) {
                check_power_up(module, iface, &power_up_rows[r]);
                checked++;
            }
        }
        assert_int_not_equal(checked, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(power_up_limits),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
