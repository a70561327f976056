// Read windows, contention, broken frames, unknown levels, and what replaying a capture needs.
#include "rig.h"

static void assert_valid(uint32_t pins, uint32_t data)
{
    struct vfdm_levels out = vfdm_output(rig.model);
    assert_int_equal(out.driven, pins);
    assert_int_equal(out.unknown, 0);
    assert_int_equal(out.value, data);
    assert_int_equal(vfdm_sense(rig.model) & pins, data);
    assert_int_equal(rig.connector.value & pins, data);
}

static void assert_garbage(uint32_t pins, uint32_t data)
{
    assert_int_equal(vfdm_output(rig.model).unknown, pins);
    assert_int_equal(rig.connector.unknown, pins);
    assert_int_not_equal(vfdm_sense(rig.model) & pins, data);
}

static void assert_released(void)
{
    assert_int_equal(vfdm_output(rig.model).driven, 0);
}

static void open_at_45h(const char *module, const char *iface)
{
    rig_ready(module, iface);
    put(false, 0xC5);
}

TEST(m68_read_window)
{
    for (unsigned narrow = 0; narrow < 2; narrow++) {
        uint32_t pins = narrow ? 0xF0 : 0xFF;
        open_at_45h("m402sd10fj", narrow ? "m68-4" : "m68-8");
        play("data=z rw=1 100");
        assert_released();
        assert_int_equal(rig.connector.driven & VFDM_DATA, 0);
        play("e=1 159");
        assert_garbage(pins, 0x45 & pins);
        assert_int_equal(vfdm_next_event(rig.model), rig.now + VFDM_NS);
        play("1");
        assert_valid(pins, 0x45 & pins);
        play("100 e=0 5");
        assert_valid(pins, 0x45 & pins);
        play("1");
        assert_released();
        assert_findings("");
    }
}

TEST(m68_read_windows_of_the_other_controllers)
{
    static const struct {
        const char *module;
        int64_t valid_ns, held_ns;
    } rows[] = {{"hd44780-16x2", 160, 5},
                {"cu16029uw", 160, 5},
                {"cu20045scpb", 167, 20},
                {"cu20025ecpb", 160, 20}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        open_at_45h(rows[i].module, "m68-8");
        rig.star_ns = rows[i].valid_ns;
        play("data=z rw=1 100 e=1 *-1");
        assert_garbage(0xFF, 0x45);
        play("1");
        assert_valid(0xFF, 0x45);
        rig.star_ns = rows[i].held_ns;
        play("400 e=0 *");
        assert_valid(0xFF, 0x45);
        play("1");
        assert_released();
        assert_findings("");
    }
}

TEST(i80_read_window)
{
    static const char *const modules[] = {"m402sd10fj", "m162sd53aa", "m0420sd", "16t202da1j",
                                          "m202md15aj"};
    for (size_t i = 0; i < COUNT(modules); i++) {
        open_at_45h(modules[i], "i80-8");
        play("data=z rd_n=0 69");
        assert_garbage(0xFF, 0x45);
        play("1 rd_n=1 5");
        assert_valid(0xFF, 0x45);
        play("1");
        assert_garbage(0xFF, 0x45);
        play(rig_is("m0420sd 16t202da1j") ? "73" : "43");
        assert_garbage(0xFF, 0x45);
        play("1 data=00");
        assert_released();
        assert_findings("");
    }
}

TEST(serial_read_window)
{
    open_at_45h("m0420sd", "serial");
    play("stb=0 500 >11111100 sio=z");
    assert_released();
    for (int bit = 7; bit >= 0; bit--) {
        play("sck=0 149");
        assert_garbage(1, 0x45 >> bit & 1);
        play("1");
        assert_valid(1, 0x45 >> bit & 1);
        play("100 sck=1 5");
        assert_valid(1, 0x45 >> bit & 1);
        play("1");
        assert_garbage(1, 0x45 >> bit & 1);
        play("500");
    }
    play("stb=1");
    assert_released();
    assert_findings("");
}

TEST(contention)
{
    static const char *const rows[][2] = {
        {"m68-8", "rw=1 100 e=1 300 e=0"},
        {"m68-4", "data=z rw=1 100 e=1 300 db5=0 10 db6=0 10 e=0"},
        {"i80-8", "data=z rd_n=0 100 rd_n=1 49 data=00"}, // read as FFh
        {"serial", "stb=0 500 >1111110000000000 stb=1"},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        for (unsigned resolved = 0; resolved < 2; resolved++) {
            rig_open("m402sd10fj", rows[i][0],
                     (struct vfdm_options){.start = VFDM_INITIALISED, .resolved_bus = resolved});
            play(rows[i][1]);
            assert_findings(resolved ? (*rows[i][0] == 'i' ? "~read-differs" : "") : "contention");
        }
    }
}

TEST(i80_strobes_must_not_overlap)
{
    rig_ready("m402sd10fj", "i80-8");
    play("data=z wr_n=0 100 rd_n=0 100 rd_n=1 100 wr_n=1");
    assert_non_null(strstr(take_findings(), "overlap"));
}

TEST(broken_serial_frames_do_nothing)
{
    static const char *const frames[] = {
        "stb=0 500 >111110100100000 stb=1",  "stb=0 500 >11111010010000010 stb=1",
        "stb=0 500 >11111010 stb=1",         "stb=0 500 >111110100100000101000010 stb=1",
        "stb=0 500 >0111101001000001 stb=1", "stb=0 500 >1111001001000001 stb=1",
        "stb=0 500 >1111101101000001 stb=1",
    };
    for (size_t i = 0; i < COUNT(frames); i++) {
        rig_ready("m162sd53aa", "serial");
        play(frames[i]);
        assert_findings("frame");
        assert_row(0, "");
    }
    play("1000 sio=1 sck=0 500 stb=0 500 sck=1 500 >111101001000001 stb=1");
    assert_findings("frame");
}

TEST(serial_frame_counts_only_when_stb_rises)
{
    rig_ready("m162sd53aa", "serial");
    play(">1111101001000010 stb=0 500 >1111101001000001");
    assert_row(0, "");
    play("stb=1");
    assert_row(0, "A");
    assert_findings("");
}

TEST(early_access_is_ignored_only_where_the_wait_is_documented)
{
    rig_open("m402sd10fj", "m68-8", (struct vfdm_options){0});
    put_text("a");
    assert_findings("power-up");
    assert_string_equal(rig.finding_command, "a write of 61h, ignored");
    assert_row(0, "");
    rig_open("m162sd17ba", "serial", (struct vfdm_options){0});
    put_text("a");
    assert_findings("~power-up");
    assert_row(0, "a");
}

// An Arduino makes one when it sets the pin to be an output.
TEST(an_empty_select_pulse_is_never_early)
{
    EACH_PAIR_OF("pt6314 m162sd17ba 8md06inkm")
    {
        if (rig.options.iface != VFDM_SERIAL)
            continue;
        rig_reopen((struct vfdm_options){0});
        play(rig_has("pt6314") ? "stb=0 1000 stb=1 1000" : "cs_n=0 1000 cs_n=1 1000");
        if (!rig_has("pt6314"))
            play("30000000 reset_n=0 10000 reset_n=1 1000 cs_n=0 1000 cs_n=1");
        assert_findings("");
        assert_int_equal(vfdm_writes(rig.model), 0);
    }
}

TEST(z_reads_high_and_x_is_caught)
{
    rig_ready("m402sd10fj", "m68-8");
    play("rs=z data=z 100 e=1 500 e=0 500");
    assert_row(0, "\xFF");
    play("db2=x e=x 500 e=0 500 data=41");
    assert_findings("");
    play("db2=x e=1 500 e=0 500 data=41 rs=x 100 e=1 500 e=0");
    assert_findings("unknown-level unknown-level");

    rig_ready("m162sd17ba", "serial");
    play("cs_n=0 da=x cp=0 2000 cp=1 1000 >0000000 cs_n=1");
    assert_findings("unknown-level");
    rig_ready("m20sd03gs", "parallel");
    play("data=41 d1=x sel_n=0 wr_n=0 100 wr_n=1");
    assert_findings("unknown-level");
}

TEST(first_levels_are_not_edges)
{
    rig_open_with("m402sd10fj", "m68-8", (struct vfdm_options){0}, "data=z e=z rw=z rs=z");
    assert_released();
    play("data=00 e=0 rw=0 rs=0");
    rig_open_with("m402sd10fj", "serial", (struct vfdm_options){0}, "stb=0 sck=0");
    play("stb=1 sck=1");
    assert_findings("");
    rig_open_with("m402sd10fj", "m68-8", (struct vfdm_options){0}, "e=x");
    play("e=0");
    assert_findings("");
    assert_int_equal(vfdm_strobes(rig.model), 0);
}

TEST(capture_may_begin_inside_a_transfer)
{
    const struct vfdm_options options = {.start = VFDM_INITIALISED};
    rig_open_with("m402sd10fj", "m68-8", options, "data=41 e=1");
    play("rs=1 100 e=0");
    assert_row(0, "A");
    assert_findings("");
    rig_open_with("m402sd10fj", "serial", options, "stb=0");
    play(">0001 stb=1");
    assert_findings("~frame");
    rig_open_with("m162sd17ba", "serial", options, "cs_n=0");
    play(">0001 cs_n=1");
    assert_findings("~frame");
    rig_open_with("m20sd03gs", "parallel", options, "data=41 sel_n=0 wr_n=0");
    play("wr_n=1");
    assert_row(0, "A");
}

TEST(miss_within_a_sample_is_a_warning)
{
    for (int64_t width = 209; width <= 210; width++) {
        rig_open("m402sd10fj", "m68-8",
                 (struct vfdm_options){.start = VFDM_POWERED, .sample_period_ps = 20 * VFDM_NS});
        rig.star_ns = width;
        play("e=1 * e=0");
        assert_findings(width == 210 ? "~PWEH" : "PWEH");
    }
}

TEST(sampled_serial_data_counts_with_its_clock)
{
    rig_open("m162sd17ba", "serial",
             (struct vfdm_options){.start = VFDM_INITIALISED, .sample_period_ps = VFDM_US});
    play("cs_n=0 >00000000 cp=0 2000 cp=1 da=1 2000 >0000010 cs_n=1");
    assert_row(0, "A");
    assert_int_equal(vfdm_violations(rig.model), 0);
}

TEST(absent_rw_is_tied_low)
{
    rig_open("m402sd10fj", "m68-4",
             (struct vfdm_options){.start = VFDM_INITIALISED, .absent_pins = VFDM_RW});
    play("rw=1 rs=1 data=40 100 e=1 300 e=0 300 rw=z data=10 e=1 300 e=0");
    assert_row(0, "A");
    assert_findings("");
}

TEST(captured_busy_replaces_the_models)
{
    const struct vfdm_options options = {.start = VFDM_POWERED, .captured_busy = true};
    rig_open("m20sd03gs", "parallel", options);
    put_byte('a');
    play("busy=1 1000 busy=0");
    put_byte('b');
    assert_findings("");
    assert_int_equal(vfdm_output(rig.model).driven, 0);
    play("busy=1 1000000");
    put_byte('c');
    assert_findings("twait1 busy");
    play("data=64 sel_n=0 wr_n=0 10 busy=0 249 wr_n=1");
    assert_findings("twait1 twait2");
    assert_row(0, "abd");

    // BUSY rises a little ahead of the model's idea of the middle of the stop bit.
    rig_open("m20sd03gs", "uart", options);
    play("rxd=0 104167 rxd=1 880000 busy=1 100000");
    assert_findings("");
    put_byte('b');
    assert_findings("twait busy");
    assert_row(0, "\xFF");
}

TEST(finding_names_the_command_that_it_belongs_to)
{
    rig_ready("m402sd10fj", "m68-4");
    put(false, 0x01);
    play("500 rs=1 data=40 5 e=1 300 e=0 300");
    assert_int_equal(vfdm_violations(rig.model), 1);
    play("data=80 e=1 300 e=0");
    assert_string_equal(rig.finding_command, "write 48h 'H' to DDRAM 00h");
    assert_int_equal(rig.finding.time_ps, rig.now - 900 * VFDM_NS);
    play("1 data=00");
    assert_findings("tAS tDH");
    assert_string_equal(rig.finding_command, "write 48h 'H' to DDRAM 00h");

    play("500 e=1 10 e=0");
    assert_findings("PWEH");
    assert_string_equal(rig.finding_command, "an unfinished transfer");
}

TEST(findings_on_the_other_buses_name_their_byte)
{
    static const char *const rows[][5] = {
        {"m0420sd", "serial", "stb=0 500 sio=x sck=0 500 sck=1 500 >111100000000001 stb=1",
         "unknown-level frame", "a frame with start byte 78h, ignored"},
        {"m162sd17ba", "serial", "cs_n=0 >00010111 cs_n=1 10 cs_n=0 >10010111 cs_n=1", "tCSW",
         "display lights: all on"},
        {"m162sd17ba", "serial", "cs_n=0 >00100111 cp=0 da=0 10 cp=1 3000 >1000000 cs_n=1",
         "tCPW tDS", "dimming: 2/255"},
        {"m20sd03gs", "parallel", "data=0D sel_n=0 100 wr_n=0 10 wr_n=1", "tpwWR",
         "CR: erase and return"},
        {"m20sd03gs", "uart", "rxd=0 104167 rxd=1 833333 rxd=0 104167", "frame", "byte FFh, lost"},
    };
    for (size_t i = 0; i < COUNT(rows); i++) {
        rig_ready(rows[i][0], rows[i][1]);
        play(rows[i][2]);
        assert_string_equal(rig.findings, rows[i][3]);
        assert_string_equal(rig.finding_command, rows[i][4]);
        assert_row(0, "");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(m68_read_window),
        cmocka_unit_test(m68_read_windows_of_the_other_controllers),
        cmocka_unit_test(i80_read_window),
        cmocka_unit_test(serial_read_window),
        cmocka_unit_test(contention),
        cmocka_unit_test(i80_strobes_must_not_overlap),
        cmocka_unit_test(broken_serial_frames_do_nothing),
        cmocka_unit_test(serial_frame_counts_only_when_stb_rises),
        cmocka_unit_test(early_access_is_ignored_only_where_the_wait_is_documented),
        cmocka_unit_test(an_empty_select_pulse_is_never_early),
        cmocka_unit_test(z_reads_high_and_x_is_caught),
        cmocka_unit_test(first_levels_are_not_edges),
        cmocka_unit_test(capture_may_begin_inside_a_transfer),
        cmocka_unit_test(miss_within_a_sample_is_a_warning),
        cmocka_unit_test(sampled_serial_data_counts_with_its_clock),
        cmocka_unit_test(absent_rw_is_tied_low),
        cmocka_unit_test(captured_busy_replaces_the_models),
        cmocka_unit_test(finding_names_the_command_that_it_belongs_to),
        cmocka_unit_test(findings_on_the_other_buses_name_their_byte),
    };
    return cmocka_run_group_tests(tests, NULL, rig_close);
}
