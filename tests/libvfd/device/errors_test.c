// Errors, the self-test and lost contents: each is reported once, and none loses the screen.
#include "fixture.h"

static struct rig *with_busy_stuck(void)
{
    struct rig *rig = started("m20sd03gs", "parallel");
    assert_true(vfdm_inject_at_time(rig->model, VFDM_BUSY_STUCK, rig->now_ps));
    return rig;
}

static void a_flush_with_nothing_new_returns_the_error(void **state)
{
    (void)state;
    struct rig *rig = with_busy_stuck();
    vfd_screen_print(&rig->screen, "Door open");
    assert_ok(vfd_screen_flush_blocking(&rig->screen));
    rig_run_us(rig, 300000);
    assert_int_equal(vfd_screen_flush(&rig->screen), VFD_BUSY_TIMEOUT);
    show(rig);
    assert_string_equal(rig_row(rig, 0), "Door open");
    finish(rig);
}

// Returns the last error that the handler gave.
static enum vfd_status take_interrupts(struct rig *rig, unsigned ms)
{
    enum vfd_status error = VFD_OK;
    for (; ms > 0; ms--) {
        rig_run_us(rig, 1000);
        enum vfd_status status = rig->out.irq ? vfd_screen_handle_irq(&rig->screen) : VFD_OK;
        error = status > VFD_AGAIN ? status : error;
    }
    return error;
}

static void an_error_after_a_background_flush_interrupts(void **state)
{
    (void)state;
    struct rig *rig = with_busy_stuck();
    vfd_screen_print(&rig->screen, "Door open");
    vfd_screen_flush_in_background(&rig->screen);
    assert_int_equal(take_interrupts(rig, 300), VFD_BUSY_TIMEOUT);
    vfd_screen_flush_in_background(&rig->screen);
    assert_ok(take_interrupts(rig, 20));
    assert_string_equal(rig_row(rig, 0), "Door open");
    assert_false(rig->out.irq);
    finish(rig);
}

// The FIFO is above low water, so only the error can interrupt.
static void so_does_one_before_it_has_begun(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    assert_ok(vfd_queue_wait(&rig->vfd, 3000000));
    vfd_screen_flush_in_background(&rig->screen);
    rig_access(rig, true, 0x1, 0, 0); // too narrow a write
    assert_int_equal(take_interrupts(rig, 1), VFD_DATA_LOST);
    finish(rig);
}

static void the_screen_comes_back_after_a_second_init(void **state)
{
    const struct rig_pair *pair = *state;
    struct rig *rig = started(pair->module, pair->iface);
    struct vfdm_glass before, after;
    vfd_screen_set_brightness(&rig->screen, 60);
    vfd_screen_print(&rig->screen, "Łódź");
    show(rig);
    vfdm_read_glass(rig->model, &before);
    assert_ok(vfd_abort(&rig->vfd));
    assert_ok(vfd_init(&rig->vfd, &rig->config));
    show(rig);
    vfdm_read_glass(rig->model, &after);
    assert_true(same_glass(&before, &after));
    finish(rig);
}

static void a_new_screen_on_a_used_display_starts_blank(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    vfd_screen_print(&rig->screen, "the old one");
    show(rig);
    vfd_screen_init(&rig->screen, &rig->vfd);
    vfd_screen_print(&rig->screen, "new");
    show(rig);
    assert_string_equal(rig_row(rig, 0), "new");
    finish(rig);
}

static enum vfd_status write_hello(struct vfd *vfd)
{
    return vfd_write_codes(vfd, (const uint8_t *)"Hello", 5);
}

static enum vfd_status move_on(struct vfd *vfd)
{
    return vfd_move_to(vfd, 7, 0);
}

static enum vfd_status dim(struct vfd *vfd)
{
    return vfd_set_brightness(vfd, 0);
}

static enum vfd_status do_all_in_a_batch(struct vfd *vfd)
{
    vfd_begin_batch(vfd);
    write_hello(vfd);
    dim(vfd);
    return vfd_end_batch(vfd);
}

static void a_refused_call_changes_nothing(void **state)
{
    static enum vfd_status (*const calls[])(struct vfd * vfd) = {
        write_hello, move_on, dim, vfd_clear, vfd_home, do_all_in_a_batch,
    };
    const struct rig_pair *pair = *state;
    for (size_t i = 0; i < COUNT(calls); i++) {
        struct rig *rig = started(pair->module, pair->iface);
        assert_ok(vfd_write_codes(&rig->vfd, (const uint8_t *)"ab", 2));
        assert_true(rig_drain(rig));
        rig_access(rig, true, 0x1, 0, 0); // too narrow a write
        assert_int_equal(calls[i](&rig->vfd), VFD_DATA_LOST);

        assert_ok(vfd_restore(&rig->vfd));
        assert_ok(write_hello(&rig->vfd));
        assert_true(rig_drain(rig));
        assert_string_equal(rig_row(rig, 0), "abHello");
        assert_int_equal(cell_at(rig, 0, 0).brightness, 255);
        finish(rig);
    }
}

static void a_self_test_refuses_calls_and_goes_on(void **state)
{
    (void)state;
    struct rig *rig = started("m20sd03gs", "parallel");
    vfd_screen_print(&rig->screen, "kept");
    assert_ok(vfd_set_self_test(&rig->vfd, true));
    for (unsigned calls = 0; calls < 10; calls++) {
        rig_run_us(rig, 100000);
        assert_int_equal(vfd_screen_service(&rig->screen, rig_millis(rig)), VFD_SELF_TESTING);
    }
    assert_int_equal(vfd_reset(&rig->vfd), VFD_SELF_TESTING);
    assert_int_equal(vfd_screen_flush_blocking(&rig->screen), VFD_SELF_TESTING);
    assert_false(rig->out.ports.test_n);

    assert_ok(vfd_abort(&rig->vfd));
    assert_true(rig->out.ports.test_n);
    assert_ok(rig_serve(rig, 500));
    assert_string_equal(rig_row(rig, 0), "kept");
    finish(rig);
}

static void a_dropped_wait_is_made_up_before_the_next_command(void **state)
{
    (void)state;
    struct rig *rig = started("hd44780-16x2", "m68-8");
    assert_ok(vfd_clear(&rig->vfd));
    rig_run_us(rig, 100);
    rig_access(rig, true, 0x1, 0, 0); // too narrow a write
    assert_int_equal(write_hello(&rig->vfd), VFD_DATA_LOST);
    assert_ok(write_hello(&rig->vfd));
    assert_true(rig_drain(rig));
    assert_string_equal(rig_row(rig, 0), "Hello");
    finish(rig);
}

// The queue is dropped between two nibbles at some of these times. Whatever was to follow them
// would now reach the module as other commands, and too quickly.
static void an_error_ends_a_start_up_or_a_pass(void **state)
{
    (void)state;
    for (unsigned starting = 0; starting < 2; starting++)
        for (unsigned us = 10; us < 400; us += 60) {
            struct rig *rig = started_with((struct rig_options){
                .pair = {"hd44780-16x2", "m68-4"},
                .clock_hz = 4000000,
                .build = PERIPHERAL_SHALLOW,
            });
            vfd_screen_print(&rig->screen, "Door open");
            if (starting) {
                assert_ok(vfd_init(&rig->vfd, &rig->config));
                assert_true(rig_drain(rig)); // the power-up wait
            } else {
                vfd_screen_repair(&rig->screen);
            }
            assert_int_equal(vfd_screen_flush(&rig->screen), VFD_AGAIN);
            rig_run_us(rig, starting ? us : 2200 + us); // a repair begins with a wait
            rig_access(rig, true, 0x1, 0, 0);           // too narrow a write
            assert_int_equal(vfd_screen_flush(&rig->screen), VFD_DATA_LOST);
            show(rig);
            assert_string_equal(rig_row(rig, 0), "Door open");
            finish(rig);
        }
}

int main(void)
{
    TEST(a_flush_with_nothing_new_returns_the_error);
    TEST(an_error_after_a_background_flush_interrupts);
    TEST(so_does_one_before_it_has_begun);
    TEST(a_new_screen_on_a_used_display_starts_blank);
    TEST(a_self_test_refuses_calls_and_goes_on);
    TEST_PAIRS(the_screen_comes_back_after_a_second_init);
    TEST_PAIRS(a_refused_call_changes_nothing);
    TEST(a_dropped_wait_is_made_up_before_the_next_command);
    TEST(an_error_ends_a_start_up_or_a_pass);
    return suite_run();
}
