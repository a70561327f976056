// Programs that draw all the time, or that use vfd.h beside the text layer.
#include "fixture.h"
#include "vfd_widgets.h"

static void fill_row(struct rig *rig, unsigned row, uint32_t character)
{
    for (unsigned column = 0; column < vfd_columns(&rig->vfd); column++)
        vfd_screen_put(&rig->screen, column, row, character);
}

// The service call always finds the FIFO still busy with the flush before it.
static void repair_runs_between_a_programs_own_flushes(void **state)
{
    const struct rig_pair *pair = *state;
    struct rig *rig = started_with((struct rig_options){.pair = *pair, .clock_hz = 4000000});
    vfd_screen_print(&rig->screen, "kept");
    show(rig);
    assert_true(vfdm_inject_at_time(rig->model, VFDM_MODULE_RESET, rig->now_ps));
    for (unsigned frame = 0; frame < 19; frame++) {
        vfd_screen_move_to(&rig->screen, 4, 0);
        vfd_screen_print(&rig->screen, frame % 2 ? "1111" : "0000");
        assert_ok(vfd_screen_flush_blocking(&rig->screen));
        vfd_screen_service(&rig->screen, rig_millis(rig));
        rig_run_us(rig, 50000);
    }
    assert_string_equal(rig_row(rig, 0), "kept0000");
    assert_int_equal(cell_at(rig, 0, 0).brightness, 255);
    finish(rig);
}

// Each frame changes more of the first row than the FIFO holds.
static void a_busy_row_starves_neither_the_others_nor_repair(void **state)
{
    (void)state;
    for (uint16_t period_ms = 0; period_ms <= 400; period_ms += 400) {
        struct rig *rig = started_with((struct rig_options){
            .pair = {"m0420sd", "m68-8"}, .clock_hz = 4000000, .build = PERIPHERAL_SHALLOW});
        vfd_screen_set_repair_period(&rig->screen, period_ms);
        vfd_screen_move_to(&rig->screen, 0, 3);
        vfd_screen_print(&rig->screen, "last");
        for (unsigned frame = 0; frame < 150; frame++) {
            if (frame == 50 && period_ms != 0)
                assert_true(vfdm_inject_at_time(rig->model, VFDM_MODULE_RESET, rig->now_ps));
            fill_row(rig, 0, '!' + frame % 90);
            vfd_screen_service(&rig->screen, rig_millis(rig));
            rig_run_us(rig, 10000);
        }
        assert_string_equal(rig_row(rig, 3), "last");
        assert_int_equal(cell_at(rig, 0, 3).brightness, 255);
        finish(rig);
    }
}

// Each frame brings more new glyphs than the FIFO holds, and the program calls once a frame.
static void new_glyphs_on_every_frame_starve_nothing(void **state)
{
    struct rig *rig = started_with((struct rig_options){.pair = *(const struct rig_pair *)*state,
                                                        .clock_hz = 4000000,
                                                        .build = PERIPHERAL_SHALLOW});
    vfd_screen_put(&rig->screen, 4, 0, VFD_CUSTOM_GLYPH(0));
    vfd_screen_print(&rig->screen, "\rkept");
    for (unsigned frame = 0; frame < 700; frame++) {
        if (frame == 100)
            assert_true(vfdm_inject_at_time(rig->model, VFDM_MODULE_RESET, rig->now_ps));
        if (frame == 600)
            vfd_screen_put(&rig->screen, 0, 0, 'K');
        assert_ok(vfd_screen_define_glyph(&rig->screen, 0, (const uint8_t[8]){frame % 31}));
        vfd_draw_marquee(&rig->screen, 5, 0, 3, "бгджзийлпфцчшщъыьэюя", frame);
        vfd_screen_service(&rig->screen, rig_millis(rig));
        rig_run_us(rig, 2000);
    }
    assert_memory_equal(rig_row(rig, 0), "Kept", 4);
    assert_int_equal(cell_at(rig, 0, 0).brightness, 255);
    finish(rig);
}

static void repair_goes_on_when_the_milliseconds_wrap(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    unsigned repairs = 0;
    for (uint32_t now_ms = UINT32_MAX - 1049; now_ms != 2950; now_ms += 100) {
        unsigned pushes = rig->pushes;
        assert_ok(vfd_screen_service(&rig->screen, now_ms));
        assert_true(rig_drain(rig));
        repairs += rig->pushes != pushes;
    }
    assert_int_equal(repairs, 10);
    finish(rig);
}

static bool glows(const struct rig *rig)
{
    return cell_at(rig, 0, 0).code != ' ' && cell_at(rig, 0, 0).brightness > 0;
}

static void redrawing_the_same_screen_is_idleness(void **state)
{
    const struct rig_pair *pair = *state;
    struct rig *rig = started_with((struct rig_options){.pair = *pair, .clock_hz = 4000000});
    vfd_screen_guard_burn_in(&rig->screen, 0, 1);
    for (unsigned frame = 0; frame < 14; frame++) {
        vfd_screen_print(&rig->screen, "\fŁódź 1");
        show(rig);
        assert_ok(rig_serve(rig, 100));
    }
    assert_false(glows(rig));

    // A change counts, whoever flushes it.
    vfd_screen_put(&rig->screen, 5, 0, '2');
    show(rig);
    assert_ok(rig_serve(rig, 10));
    assert_true(glows(rig));
    finish(rig);
}

static void an_animated_glyph_is_activity(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    vfd_screen_guard_burn_in(&rig->screen, 0, 1);
    vfd_screen_put(&rig->screen, 0, 0, VFD_CUSTOM_GLYPH(0));
    for (uint8_t frame = 1; frame < 14; frame++) {
        assert_ok(vfd_screen_define_glyph(&rig->screen, 0, (const uint8_t[8]){frame}));
        assert_ok(rig_serve(rig, 100));
    }
    assert_true(glows(rig));
    finish(rig);
}

static void the_screen_comes_back_after_a_reset_or_self_test(void **state)
{
    const struct rig_pair *pair = *state;
    struct rig *rig = started(pair->module, pair->iface);
    struct vfdm_glass before, after;
    vfd_screen_set_brightness(&rig->screen, 100);
    vfd_screen_set_cursor(&rig->screen, VFD_UNDERLINE);
    vfd_screen_print(&rig->screen, "Łódź");
    show(rig);
    vfdm_read_glass(rig->model, &before);

    for (unsigned self_test = 0; self_test < 2; self_test++) {
        if (self_test) {
            vfd_set_self_test(&rig->vfd, true);
            vfd_set_self_test(&rig->vfd, false);
        } else {
            vfd_reset(&rig->vfd);
        }
        show(rig);
        vfdm_read_glass(rig->model, &after);
        assert_true(same_glass(&before, &after));
    }
    finish(rig);
}

static void a_stray_end_of_batch_does_no_harm(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    vfd_end_batch(&rig->vfd);
    assert_ok(vfd_wait_idle(&rig->vfd));
    assert_ok(vfd_write_codes(&rig->vfd, (const uint8_t *)"on", 2));
    rig_run_us(rig, 100);
    assert_string_equal(rig_row(rig, 0), "on");
    finish(rig);
}

static void nested_batches_go_out_at_the_outer_end(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    vfd_begin_batch(&rig->vfd);
    vfd_screen_print(&rig->screen, "held");
    assert_ok(vfd_screen_flush(&rig->screen));
    rig_run_us(rig, 100);
    assert_string_equal(rig_row(rig, 0), "");
    assert_ok(vfd_end_batch(&rig->vfd));
    rig_run_us(rig, 100);
    assert_string_equal(rig_row(rig, 0), "held");
    finish(rig);
}

static void a_count_is_not_a_direction(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    unsigned pushes = rig->pushes;
    assert_int_equal(vfd_move(&rig->vfd, 2), VFD_BAD_ARGUMENT);
    assert_int_equal(vfd_shift_display(&rig->vfd, 2), VFD_BAD_ARGUMENT);
    assert_int_equal(vfd_set_entry_mode(&rig->vfd, 2, false), VFD_BAD_ARGUMENT);
    assert_int_equal(rig->pushes, pushes);
    finish(rig);
}

int main(void)
{
    TEST(a_busy_row_starves_neither_the_others_nor_repair);
    TEST(repair_goes_on_when_the_milliseconds_wrap);
    TEST(an_animated_glyph_is_activity);
    TEST(a_stray_end_of_batch_does_no_harm);
    TEST(nested_batches_go_out_at_the_outer_end);
    TEST(a_count_is_not_a_direction);
    TEST_PAIRS(repair_runs_between_a_programs_own_flushes);
    TEST_PAIRS(new_glyphs_on_every_frame_starve_nothing);
    TEST_PAIRS(redrawing_the_same_screen_is_idleness);
    TEST_PAIRS(the_screen_comes_back_after_a_reset_or_self_test);
    return suite_run();
}
