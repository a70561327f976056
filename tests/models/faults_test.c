// Injected faults: each does harm, none is blamed on the host, and none hides the host's own.
#include "rig.h"

#define EACH_PAIR for (size_t pair = 0; rig_pair(pair, &module, &iface); pair++)

static const char *module, *iface;

// Traffic with arguments that are slow commands in their own right, and with reads.
static void workload(void)
{
    if (rig_has("m20sd03gs")) {
        BYTES("ab\x10\x0Dxy\x10\x0Az\x04\x60!");
    } else if (rig_has("m162sd17ba 8md06inkm")) {
        put_text("xyz");
        FRAME("\xE4\x50");
    } else {
        put_text("ab");
        put(false, 0xC1);
        get(true);
        put_text("c");
    }
}

static void open_seeded(uint32_t seed)
{
    rig_open(module, iface, (struct vfdm_options){.start = VFDM_INITIALISED, .seed = seed});
}

static bool same_glass(const struct vfdm_glass *other)
{
    bool same = glass()->lit == other->lit;
    for (unsigned i = 0; i < other->rows * other->columns; i++) {
        const struct vfdm_cell *a = &rig.glass.cells[i % other->rows][i / other->rows];
        const struct vfdm_cell *b = &other->cells[i % other->rows][i / other->rows];
        same = same && a->code == b->code && a->brightness == b->brightness;
    }
    return same;
}

// Lets the fault pass, then breaks a rule that has nothing to do with it.
static void assert_later_violation_counts(void)
{
    static const char *const scripts[] = {
        [VFDM_M68_8] = "rw=0 1000 e=1 10 e=0",
        [VFDM_M68_4] = "rw=0 1000 e=1 10 e=0",
        [VFDM_I80_8] = "wr_n=0 10 wr_n=1",
        [VFDM_I80_4] = "wr_n=0 10 wr_n=1",
        [VFDM_PARALLEL] = "sel_n=0 data=41 100 wr_n=0 10 wr_n=1",
        [VFDM_UART] = "rxd=0 2000000 rxd=1",
    };
    wait_ps(300 * VFDM_MS);
    assert_int_equal(vfdm_violations(rig.model), 0);
    if (rig.options.iface != VFDM_SERIAL)
        play(scripts[rig.options.iface]);
    else
        play(rig_has("m162sd17ba 8md06inkm") ? "cs_n=0 >0 cs_n=1" : "stb=0 500 >1 stb=1");
    assert_int_equal(vfdm_violations(rig.model), 1);
}

static void sweep(enum vfdm_fault fault)
{
    open_seeded(0);
    workload();
    struct vfdm_glass healthy = *glass();
    uint64_t strobes = vfdm_strobes(rig.model), harmed = 0;
    assert_findings("");

    for (uint32_t strobe = 1; strobe <= strobes; strobe++) {
        open_seeded(strobe);
        assert_true(vfdm_inject_at_strobe(rig.model, fault, strobe));
        workload();
        wait_ps(5 * VFDM_MS);
        if (vfdm_violations(rig.model))
            fail_msg("%s %s, %s at strobe %u: %s", module, iface, vfdm_fault_name(fault), strobe,
                     take_findings());
        assert_int_equal(vfdm_strobes(rig.model), strobes);
        assert_int_equal(vfdm_faults_pending(rig.model), 0);
        harmed += !same_glass(&healthy);
        assert_later_violation_counts();
    }
    if (2 * harmed <= strobes)
        fail_msg("%s %s: %s seldom does harm", module, iface, vfdm_fault_name(fault));
}

TEST(extra_strobe_at_every_strobe)
{
    EACH_PAIR
    {
        sweep(VFDM_EXTRA_STROBE);
    }
}

TEST(lost_strobe_at_every_strobe)
{
    EACH_PAIR
    {
        sweep(VFDM_LOST_STROBE);
    }
}

TEST(bit_flip_at_every_strobe)
{
    EACH_PAIR
    {
        sweep(VFDM_BIT_FLIP);
    }
}

TEST(module_reset_at_every_strobe)
{
    EACH_PAIR
    {
        sweep(VFDM_MODULE_RESET);
    }
}

TEST(busy_stuck_at_every_strobe)
{
    EACH_PAIR
    {
        open_seeded(0);
        assert_int_equal(vfdm_inject_at_time(rig.model, VFDM_BUSY_STUCK, 0), rig_has("m20sd03gs"));
        if (rig_has("m20sd03gs"))
            sweep(VFDM_BUSY_STUCK);
    }
}

TEST(faults_at_any_time)
{
    EACH_PAIR
    {
        open_seeded(0);
        uint64_t began = rig.now;
        workload();
        uint64_t length = rig.now - began;
        for (uint32_t i = 0; i < 4 * 29; i++) {
            open_seeded(i);
            vfdm_inject_at_time(rig.model, (enum vfdm_fault)(i % 4), began + length * i / 116);
            workload();
            workload();
            if (vfdm_violations(rig.model))
                fail_msg("%s %s, run %u: %s", module, iface, i, take_findings());
            assert_int_equal(vfdm_faults_pending(rig.model), 0);
        }
    }
}

TEST(connector_shows_the_fault)
{
    enum { E_BIT = 10 };
    rig_ready("m402sd10fj", "m68-8");
    put_text("a");
    vfdm_inject_at_time(rig.model, VFDM_EXTRA_STROBE, rig.now + VFDM_US);
    assert_int_equal(vfdm_next_event(rig.model), rig.now + VFDM_US);
    play("2000");
    assert_int_equal(rig.connector_edges[E_BIT], 4);
    assert_findings("!PWEH");

    vfdm_inject_at_time(rig.model, VFDM_LOST_STROBE, 0);
    put_text("bc");
    assert_int_equal(rig.connector_edges[E_BIT], 6);
    assert_row(0, "aac");

    vfdm_inject_at_time(rig.model, VFDM_BIT_FLIP, 0);
    get(false);
    assert_int_equal(vfdm_faults_pending(rig.model), 1);
    play("rw=0 rs=1 data=00 100 e=1 300");
    uint32_t flipped = rig.connector.value & VFDM_DATA;
    assert_int_equal(__builtin_popcount(flipped), 1);
    play("e=0 100");
    assert_int_equal(cell(0, 3)->code, flipped);
    assert_int_equal(rig.connector.value & VFDM_DATA, 0);
}

TEST(module_is_deaf_after_a_dip)
{
    EACH_PAIR
    {
        open_seeded(0);
        workload();
        vfdm_inject_at_time(rig.model, VFDM_MODULE_RESET, rig.now);
        put_text("x");
        assert_row(0, "");
        assert_int_equal(rig.glass.lit, rig_has("m20sd03gs"));
        assert_true(rig.finding.injected);
        assert_string_equal(rig.finding.rule, "power-up");
        wait_ps(260 * VFDM_MS);
        rig.nibbles = false;
        put_text("?");
        assert_row(0, "?");
    }
}

TEST(busy_sticks_for_200_ms)
{
    rig_ready("m20sd03gs", "parallel");
    vfdm_inject_at_time(rig.model, VFDM_BUSY_STUCK, VFDM_MS);
    wait_ps(VFDM_MS - rig.now);
    BYTES("x");
    assert_findings("!twait1 !busy");
    wait_ps(201 * VFDM_MS - rig.now - 1);
    assert_true(vfdm_sense(rig.model) & VFDM_BUSY);
    wait_ps(1);
    assert_false(vfdm_sense(rig.model) & VFDM_BUSY);
    BYTES("ab");
    put_byte('c');
    put_byte('d');
    assert_findings("twait1 busy");
    assert_row(0, "abc");
}

TEST(a_glitch_waits_for_the_busy_flag)
{
    rig_ready("hd44780-16x2", "m68-8");
    transfer(true, false, 'a');
    vfdm_inject_at_time(rig.model, VFDM_EXTRA_STROBE, rig.now);
    wait_ps(36 * VFDM_US);
    assert_int_equal(vfdm_faults_pending(rig.model), 1);
    wait_ps(VFDM_US);
    assert_row(0, "aa");
    assert_int_equal(vfdm_violations(rig.model), 0);
}

TEST(host_reset_excuses_what_it_cuts)
{
    static const char *const rows[][5] = {
        {"m402sd10fj", "m68-8", "rs=1 100 e=1 50", "20 e=0 rs=0", "!PWEH !tAH"},
        {"m402sd10fj", "serial", "stb=0 500 >111 sck=0 50", "sck=1 stb=1", "!tSCKL !tSTBH !frame"},
        {"m162sd17ba", "serial", "cs_n=0 >000", "cs_n=1", "!frame"},
        {"m20sd03gs", "uart", "rxd=0 1000", "rxd=1 100000", "!frame"},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        module = rows[i][0];
        rig_ready(module, rows[i][1]);
        play(rows[i][2]);
        vfdm_note_host_reset(rig.model, rig.now);
        play(rows[i][3]);
        assert_findings(rows[i][4]);
        assert_later_violation_counts();
    }
}

static void open_wired(struct vfdm_wiring wiring)
{
    rig_open("m402sd10fj", "m68-8", (struct vfdm_options){.start = VFDM_POWERED, .wiring = wiring});
}

TEST(wiring_defects)
{
    open_wired((struct vfdm_wiring){.stuck_high = 0x02});
    put_text("a");
    assert_row(0, "c");
    assert_int_equal(get(false), 0x03);

    open_wired((struct vfdm_wiring){.stuck_low = 0x01});
    put_text("c");
    assert_row(0, "b");
    assert_int_equal(get(false), 0x00);

    open_wired((struct vfdm_wiring){.swapped = 0x03});
    put_text("abc");
    assert_row(0, "bac");
    put(false, 0x80);
    assert_int_equal(get(true), 'a'); // swapped back on the way out
    assert_int_equal(get(false), 0x02);

    open_wired((struct vfdm_wiring){.module_absent = true});
    put(false, 0x0C);
    play("e=1 1 e=0");
    assert_int_equal(get(false), 0xFF);
    assert_false(glass()->lit);
    assert_findings("");
}

TEST(several_faults_strike_in_order_of_time)
{
    rig_ready("m20sd03gs", "parallel");
    vfdm_inject_at_time(rig.model, VFDM_BUSY_STUCK, 900 * VFDM_US);
    vfdm_inject_at_time(rig.model, VFDM_MODULE_RESET, 500 * VFDM_US);
    put_byte('\r');
    wait_ps(500 * VFDM_US - rig.now);
    assert_command("power dip");
    assert_false(vfdm_sense(rig.model) & VFDM_BUSY);
    assert_int_equal(vfdm_next_event(rig.model), 900 * VFDM_US);
    wait_ps(400 * VFDM_US);
    assert_true(vfdm_sense(rig.model) & VFDM_BUSY);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(extra_strobe_at_every_strobe),
        cmocka_unit_test(lost_strobe_at_every_strobe),
        cmocka_unit_test(bit_flip_at_every_strobe),
        cmocka_unit_test(module_reset_at_every_strobe),
        cmocka_unit_test(busy_stuck_at_every_strobe),
        cmocka_unit_test(faults_at_any_time),
        cmocka_unit_test(connector_shows_the_fault),
        cmocka_unit_test(module_is_deaf_after_a_dip),
        cmocka_unit_test(busy_sticks_for_200_ms),
        cmocka_unit_test(a_glitch_waits_for_the_busy_flag),
        cmocka_unit_test(host_reset_excuses_what_it_cuts),
        cmocka_unit_test(wiring_defects),
        cmocka_unit_test(several_faults_strike_in_order_of_time),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
