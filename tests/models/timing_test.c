// Every timing rule of every pair: a trace at the limit passes, and one 1 ns short is caught by
// that rule alone. The limits are typed from the datasheets a second time.
#include <stdio.h>

#include "rig.h"

struct row {
    const char *iface; // a prefix of the interface's name
    const char *rule;  // as the rig writes a finding
    int64_t limit_ns[4];
    const char *script;
};

#define ALL(ns)                                                                                    \
    {                                                                                              \
        ns, ns, ns                                                                                 \
    }

// Limits for the M402SD10FJ, M162SD53AA and M0420SD.
static const struct row pt6314_rows[] = {
    {"m68", "tAS", ALL(20), "rs=1 * e=1 500 e=0"},
    {"m68", "tAS", ALL(20), "data=z rw=1 * e=1 500 e=0"},
    {"m68", "tAH", ALL(10), "e=1 500 e=0 * rs=1"},
    {"m68", "tAH", ALL(10), "e=1 500 e=0 * rw=1"},
    {"m68", "PWEH", ALL(230), "e=1 * e=0"},
    {"m68", "PWEH", ALL(230), "data=z rw=1 500 e=1 * e=0"},
    {"m68", "PWEL", ALL(230), "e=1 500 e=0 * e=1 500 e=0"},
    {"m68", "tCYCE", ALL(500), "e=1 250 e=0 *-250 e=1 500 e=0"},
    {"m68", "tDS", ALL(80), "e=1 500 db7=1 * e=0"},
    {"m68-8", "tDS", ALL(80), "e=1 500 db0=1 * e=0"},
    {"m68", "tDH", ALL(10), "e=1 500 e=0 * db4=1"},
    {"m68", "tDH", ALL(10), "e=1 500 e=0 * data=z"},
    {"m68-8", "tDH", ALL(10), "e=1 500 e=0 * db3=1"},

    {"i80", "tRSS", ALL(10), "rs=1 * wr_n=0 500 wr_n=1"},
    {"i80", "tRSS", ALL(10), "data=z rs=1 500 rs=0 * rd_n=0 500 rd_n=1"},
    {"i80", "tRSH", {10, 20, 10}, "wr_n=0 500 wr_n=1 * rs=1"},
    {"i80", "tRSH", {10, 20, 10}, "data=z rd_n=0 500 rd_n=1 * rs=1"},
    {"i80", "tWRL", ALL(30), "wr_n=0 * wr_n=1"},
    {"i80", "tWRH", ALL(100), "wr_n=0 500 wr_n=1 * wr_n=0 500 wr_n=1"},
    {"i80", "tRDL", ALL(70), "data=z rd_n=0 * rd_n=1"},
    {"i80", "tRDH", {70, 70, 100}, "data=z rd_n=0 500 rd_n=1 * rd_n=0 500 rd_n=1"},
    {"i80", "tCYCWR", {166, 166, 200}, "wr_n=0 40 wr_n=1 *-40 wr_n=0 500 wr_n=1"},
    {"i80", "tCYCRD", {166, 166, 200}, "data=z rd_n=0 80 rd_n=1 *-80 rd_n=0 500 rd_n=1"},
    {"i80", "tDSi", ALL(30), "wr_n=0 500 db7=1 * wr_n=1"},
    {"i80", "tDHi", ALL(10), "wr_n=0 500 wr_n=1 * db7=1"},

    {"serial", "tSTBS", ALL(100), "stb=0 * >1111101001000001 stb=1"},
    {"serial", "tSTBH", ALL(500), "stb=0 500 >111110100100000 sck=0 500 sck=1 * stb=1"},
    {"serial", "tWSTB", ALL(500),
     "stb=0 500 >1111101001000001 stb=1 * stb=0 500 >1111101001000001 stb=1"},
    {"serial", "tSCKH", ALL(200), "stb=0 500 sio=1 sck=0 500 sck=1 * >111101001000001 stb=1"},
    {"serial", "tSCKL", ALL(200), "stb=0 500 sio=1 sck=0 * sck=1 500 >111101001000001 stb=1"},
    {"serial", "tCYCSCK", ALL(500),
     "stb=0 500 sio=1 sck=0 500 sck=1 250 sck=0 *-250 sck=1 500 >11101001000001 stb=1"},
    {"serial", "tDSs", ALL(100), "stb=0 500 sck=0 500 sio=1 * sck=1 500 >111101001000001 stb=1"},
    {"serial", "tDHs", ALL(100),
     "stb=0 500 sio=1 sck=0 500 sck=1 * sio=0 500 >111101001000001 stb=1"},
    {"serial", "~tWAIT", ALL(1000), "stb=0 500 >1111101 sck=0 sio=0 500 sck=1 * >01000001 stb=1"},
    {"serial", "tWAIT", ALL(1000),
     "stb=0 500 >1111110 sck=0 500 sck=1 200 sio=z *-200 sck=0 300 sck=1 300 sck=0 300 sck=1 300 "
     "sck=0 300 sck=1 300 sck=0 300 sck=1 300 sck=0 300 sck=1 300 sck=0 300 sck=1 300 "
     "sck=0 300 sck=1 300 sck=0 300 sck=1 500 stb=1"},
};

// After the reset, each sends a Function Set in 8-bit mode.
static const struct row m0420sd_rows[] = {
    {"m68", "tRSTL", {500}, "rst_n=0 * rst_n=1"},
    {"i80", "tRSTL", {500}, "rst_n=0 * rst_n=1"},
    {"m68", "tERSTD", {100000}, "data=38 rst_n=0 500 rst_n=1 * e=1 500 e=0"},
    {"i80", "tERSTD", {100000}, "data=38 rst_n=0 500 rst_n=1 * wr_n=0 500 wr_n=1"},
};

// Limits for the M162SD17BA and 8-MD-06INKM. Most frames set DCRAM address 20h, which both have.
static const struct row three_wire_rows[] = {
    {"serial", "tCYCCP", ALL(2000),
     "cs_n=0 >0 cp=0 999 cp=1 999 cp=0 *-999 cp=1 999 >00100 cs_n=1"},
    {"serial", "tCPW", ALL(700), "cs_n=0 >0 cp=0 * cp=1 999 >000100 cs_n=1"},
    {"serial", "tCPW", ALL(700), "cs_n=0 >0 cp=0 999 cp=1 * >000100 cs_n=1"},
    {"serial", "tCS-CP", ALL(1000), "cs_n=0 100 cp=0 *-100 cp=1 999 >0000100 cs_n=1"},
    {"serial", "tCP-CS", ALL(1000), "cs_n=0 >0000010 cp=0 999 cp=1 * cs_n=1"},
    {"serial", "tCSW", ALL(1000), "cs_n=0 >00000100 cs_n=1 * cs_n=0 >00000100 cs_n=1"},
    {"serial", "tDOFF", ALL(2000), "cs_n=0 >0000010 cp=0 999 cp=1 * >00000100 cs_n=1"},
    // CGRAM: after the command, inside a pattern, and between two patterns.
    {"serial", "tDOFF", ALL(2000), "cs_n=0 >0000001 da=0 cp=0 999 cp=1 * >00000000 cs_n=1"},
    {"serial", "tDOFF", {1000, 2000}, "cs_n=0 >00000010 >0000000 cp=0 999 cp=1 * >00000000 cs_n=1"},
    {"serial", "tDOFF", ALL(2000),
     "cs_n=0 >00000010 >00000000 >00000000 >00000000 >00000000 >0000000 cp=0 999 cp=1 * "
     ">00000000 cs_n=1"},
    {"serial", "tDS", ALL(300), "cs_n=0 cp=0 999 da=1 * cp=1 999 >0000100 cs_n=1"},
    {"serial", "tDH", ALL(300), "cs_n=0 cp=0 2000 cp=1 * da=1 999 >0000100 cs_n=1"},
    {"serial", "tWRE", {2000, 10000}, "reset_n=0 * reset_n=1"},
    {"serial", "tREADY", {3000000, 2000000}, "reset_n=0 10000 reset_n=1 * cs_n=0 >00000100 cs_n=1"},
};

// BUSY falls 45 us after the strobe of the first byte.
static const struct row m20sd03gs_rows[] = {
    {"parallel", "tsuDATA", {50}, "sel_n=0 wr_n=0 500 data=41 * wr_n=1"},
    {"parallel", "thDATA", {50}, "data=41 sel_n=0 wr_n=0 500 wr_n=1 * d7=1"},
    {"parallel", "tsuSEL", {50}, "data=41 wr_n=0 500 sel_n=0 * wr_n=1"},
    {"parallel", "thSEL", {50}, "data=41 sel_n=0 wr_n=0 500 wr_n=1 * sel_n=1"},
    {"parallel", "tpwWR", {50}, "data=41 sel_n=0 500 wr_n=0 * wr_n=1"},
    {"parallel", "twait1", {0}, "data=41 sel_n=0 wr_n=0 500 wr_n=1 *+45000 wr_n=0 500 wr_n=1"},
    {"parallel", "twait2", {250}, "data=41 sel_n=0 wr_n=0 500 wr_n=1 45000 wr_n=0 * wr_n=1"},
};

static bool moved(uint32_t pins, uint64_t time)
{
    for (size_t i = 0; i < COUNT(rig.changes); i++)
        if (rig.changes[i].time == time && (rig.changes[i].pins & pins))
            return true;
    return false;
}

// The latest finding names two edges that the connector really had.
static void assert_edges(void)
{
    const struct vfdm_finding *f = &rig.finding;
    wait_ps(VFDM_US);
    assert_true(f->from_pins ? moved(f->from_pins, f->from_ps) : f->from_ps == 0);
    assert_true(moved(f->to_pins, f->from_ps + (uint64_t)f->measured_ps));
}

static struct vfdm_margin margin_of(const char *rule)
{
    struct vfdm_margin margins[VFDM_MAX_MARGINS], found = {0};
    for (size_t i = 0, count = vfdm_margins(rig.model, margins); i < count; i++) {
        if (strcmp(margins[i].rule, rule + (*rule == '~')) == 0) {
            assert_null(found.rule);
            found = margins[i];
        }
    }
    return found;
}

// Limits for the LCDs, CU16029, CU20045 and CU20025. Status reads may follow each other at once.
static const struct row m68_rows[] = {
    {"m68", "tAS", {40, 20, 20, 20}, "rs=1 * e=1 500 e=0"},
    {"m68", "tAH", {10, 10, 10, 10}, "e=1 500 e=0 * rw=1"},
    {"m68", "PWEH", {230, 230, 300, 450}, "e=1 * e=0"},
    {"m68", "tDS", {80, 80, 100, 195}, "e=1 500 db7=1 * e=0"},
};
static const struct row lcd_rows[] = {
    {"m68", "~PWEL", {230}, "data=z rw=1 100 e=1 500 e=0 * e=1 500 e=0"},
    {"m68", "tCYCE", {500}, "data=z rw=1 100 e=1 250 e=0 *-250 e=1 500 e=0"},
    {"m68", "tDH", {10}, "e=1 500 e=0 * db4=1"},
};
static const struct row cu16029_rows[] = {
    {"m68", "PWEL", {230}, "e=1 600 e=0 * e=1 500 e=0"},
    {"m68", "tCYCE", {500}, "e=1 250 e=0 *-250 e=1 500 e=0"},
    {"m68", "tDH", {10}, "e=1 500 e=0 * db4=1"},
};
static const struct row cu20045_rows[] = {
    {"m68", "PWEL", {300}, "e=1 600 e=0 * e=1 500 e=0"},
    {"m68", "tCYCE", {666}, "e=1 333 e=0 *-333 e=1 500 e=0"},
};
static const struct row cu20025_rows[] = {
    {"m68", "PWEL", {450}, "e=1 600 e=0 * e=1 500 e=0"},
    {"m68", "tCYCE", {1000}, "e=1 500 e=0 *-500 e=1 500 e=0"},
    {"m68", "tDH", {10}, "e=1 500 e=0 * db4=1"},
};

static void check_row(const char *module, const char *iface, const struct row *row, int64_t limit)
{
    for (int64_t miss = 0; miss <= 1; miss++) {
        rig_ready(module, iface);
        rig.star_ns = limit - miss;
        play(row->script);
        const char *found = take_findings();
        if (strcmp(found, miss ? row->rule : "") != 0)
            fail_msg("%s %s at %lld ns gave \"%s\": %s", module, iface, (long long)rig.star_ns,
                     found, row->script);
        assert_non_null(margin_of(row->rule).rule);
        assert_int_equal(margin_of(row->rule).least_ps, (limit - miss) * 1000);
        assert_int_equal(margin_of(row->rule).limit_ps, limit * 1000);
    }
    assert_edges();
    assert_true(rig.finding.timed);
    assert_int_equal(rig.finding.limit_ps, limit * 1000);
    assert_int_equal(rig.finding.measured_ps, (limit - 1) * 1000);
    assert_int_equal(vfdm_violations(rig.model), *row->rule != '~');
    assert_int_equal(vfdm_warnings(rig.model), *row->rule == '~');
}

static void check_rows(const char *name, const struct row *rows, size_t count, unsigned column)
{
    const struct vfdm_module *module = vfdm_find_module(name);
    unsigned checked = 0;
    for (size_t r = 0; r < count; r++) {
        for (unsigned i = 0; i < module->iface_count; i++) {
            const char *iface = vfdm_iface_name(module->ifaces[i]);
            if (strstr(iface, rows[r].iface) == iface) {
                check_row(name, iface, &rows[r], rows[r].limit_ns[column]);
                checked++;
            }
        }
    }
    assert_int_not_equal(checked, 0);
}

TEST(m402sd10fj_limits)
{
    check_rows("m402sd10fj", pt6314_rows, COUNT(pt6314_rows), 0);
}

TEST(m162sd53aa_limits)
{
    check_rows("m162sd53aa", pt6314_rows, COUNT(pt6314_rows), 1);
}

TEST(m0420sd_limits)
{
    check_rows("m0420sd", pt6314_rows, COUNT(pt6314_rows), 2);
    check_rows("m0420sd", m0420sd_rows, COUNT(m0420sd_rows), 0);
}

TEST(later_pt6314_limits)
{
    check_rows("20t202da2ja", pt6314_rows, COUNT(pt6314_rows), 0);
    check_rows("16t202da1j", pt6314_rows, COUNT(pt6314_rows), 2);
    check_rows("16t202da1j", m0420sd_rows, COUNT(m0420sd_rows), 0);
    check_rows("m202md15aj", pt6314_rows, COUNT(pt6314_rows), 0);
}

TEST(lcd_limits)
{
    const struct vfdm_module *module;
    for (size_t i = 0; (module = vfdm_module_at(i)); i++) {
        if (module->lcd) {
            check_rows(module->name, m68_rows, COUNT(m68_rows), 0);
            check_rows(module->name, lcd_rows, COUNT(lcd_rows), 0);
        }
    }
}

TEST(noritake_limits)
{
    check_rows("cu16029uw", m68_rows, COUNT(m68_rows), 1);
    check_rows("cu16029uw", cu16029_rows, COUNT(cu16029_rows), 0);
    check_rows("cu20045scpb", m68_rows, COUNT(m68_rows), 2);
    check_rows("cu20045scpb", cu20045_rows, COUNT(cu20045_rows), 0);
    check_rows("cu20025ecpb", m68_rows, COUNT(m68_rows), 3);
    check_rows("cu20025ecpb", cu20025_rows, COUNT(cu20025_rows), 0);
}

TEST(cu20045_hold_has_two_limits)
{
    for (int64_t hold = 9; hold <= 17; hold++) {
        rig_ready("cu20045scpb", "m68-8");
        rig.star_ns = hold;
        play("e=1 500 e=0 * db4=1");
        assert_findings(hold < 10 ? "tDH" : hold < 17 ? "~tDH" : "");
    }
}

TEST(three_wire_limits)
{
    check_rows("m162sd17ba", three_wire_rows, COUNT(three_wire_rows), 0);
    check_rows("8md06inkm", three_wire_rows, COUNT(three_wire_rows), 1);
}

TEST(m20sd03gs_limits)
{
    check_rows("m20sd03gs", m20sd03gs_rows, COUNT(m20sd03gs_rows), 0);
}

TEST(uart_limit)
{
    for (unsigned baud = 1200; baud <= 9600; baud *= 2) {
        for (uint64_t miss = 0; miss <= VFDM_NS; miss += VFDM_NS) {
            rig_open("m20sd03gs", "uart",
                     (struct vfdm_options){
                         .start = VFDM_POWERED, .baud = baud, .busy_byte_ps = VFDM_MS});
            uint64_t busy_falls = rig.now + 9500 * VFDM_MS / baud + VFDM_MS;
            put_byte('a');
            wait_ps(busy_falls - miss - rig.now);
            put_byte('b');
            assert_findings(miss ? "twait busy" : "");
            assert_row(0, miss ? "a" : "ab");
            assert_int_equal(margin_of("twait").least_ps, -miss);
        }
    }
}

TEST(control_change_inside_a_pulse_breaks_set_up_and_hold)
{
    rig_ready("m402sd10fj", "m68-8");
    play("e=1 100 rs=1 400 e=0");
    assert_findings("tAS tAH");
    assert_int_equal(rig.finding.measured_ps, -400 * 1000);
    assert_edges();
    rig_ready("m402sd10fj", "i80-8");
    play("wr_n=0 100 rs=1 400 wr_n=1");
    assert_findings("tRSS tRSH");
}

TEST(change_at_the_latching_edge_breaks_hold_and_latches_the_old_data)
{
    rig_ready("m402sd10fj", "m68-8");
    play("rs=1 data=41 100 e=1 500 e=0 rs=0 data=42");
    assert_findings("tAH tDH");
    assert_int_equal(rig.finding.measured_ps, 0);
    assert_row(0, "A");
}

TEST(low_lines_are_free_in_4_bit_mode)
{
    rig_ready("m402sd10fj", "m68-8");
    put(false, 0x28);
    play("500 e=1 500 db0=1 1 e=0 1 db1=1");
    assert_findings("");
}

TEST(skewed_lines_break_a_hold_rule_once)
{
    rig_ready("m402sd10fj", "m68-8");
    play("e=1 500 e=0 1 rs=1 1 rw=1 1 db0=1 1 db1=1");
    assert_findings("tAH tDH");
    rig_ready("m20sd03gs", "parallel");
    play("data=41 sel_n=0 wr_n=0 500 wr_n=1 1 sel_n=1 1 sel_n=0 1 d1=1 1 d2=1");
    assert_findings("thSEL thDATA");
}

TEST(a_margin_is_the_least_time_that_the_host_gave)
{
    rig_ready("m402sd10fj", "m68-8");
    assert_null(margin_of("PWEH").rule);
    play("e=1 500 e=0 1000 e=1 300 e=0");
    uint64_t shortest_ended = rig.now;
    play("1000 e=1 300 e=0 1000 e=1 400 e=0 1000");
    vfdm_inject_at_time(rig.model, VFDM_EXTRA_STROBE, rig.now);
    play("1000");
    assert_non_null(strstr(take_findings(), "!PWEH"));
    assert_int_equal(margin_of("PWEH").least_ps, 300 * VFDM_NS);
    assert_int_equal(margin_of("PWEH").time_ps, shortest_ended);
    assert_null(margin_of("tDS").rule);
}

TEST(a_change_of_the_glass_is_told_at_the_edge_that_made_it)
{
    rig_ready("m402sd10fj", "m68-8");
    play("rs=1 data=41 500 e=1 500 e=0");
    uint64_t written = rig.now;
    play("500 data=20 500 e=1 500 e=0 500");
    assert_int_equal(rig.glass_told_at, written);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(m402sd10fj_limits),
        cmocka_unit_test(m162sd53aa_limits),
        cmocka_unit_test(m0420sd_limits),
        cmocka_unit_test(later_pt6314_limits),
        cmocka_unit_test(lcd_limits),
        cmocka_unit_test(noritake_limits),
        cmocka_unit_test(cu20045_hold_has_two_limits),
        cmocka_unit_test(three_wire_limits),
        cmocka_unit_test(m20sd03gs_limits),
        cmocka_unit_test(uart_limit),
        cmocka_unit_test(control_change_inside_a_pulse_breaks_set_up_and_hold),
        cmocka_unit_test(change_at_the_latching_edge_breaks_hold_and_latches_the_old_data),
        cmocka_unit_test(low_lines_are_free_in_4_bit_mode),
        cmocka_unit_test(skewed_lines_break_a_hold_rule_once),
        cmocka_unit_test(a_margin_is_the_least_time_that_the_host_gave),
        cmocka_unit_test(a_change_of_the_glass_is_told_at_the_edge_that_made_it),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
