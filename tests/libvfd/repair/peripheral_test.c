// After a reset of the peripheral alone, or a wrong value in CONFIG or a timing register, the
// screen is right again within a second.
#include "scene.h"
#include "vfd_io.h"
#include "vfd_regs.h"

#define RESET_ALONE 0 // in place of a register's offset

struct upset {
    uint32_t offset, value;
};

static void redraw(struct rig *rig, uint32_t character)
{
    for (unsigned row = 0; row < vfd_rows(&rig->vfd); row++)
        for (unsigned column = 4; column < vfd_columns(&rig->vfd); column++)
            vfd_screen_put(&rig->screen, column, row, character);
}

// The upset comes just after a repair, or just before the next, and new text meets it at once.
static void recover_from(struct rig_options options, const struct upset *upset, uint32_t at_ms,
                         struct vfdm_glass *glass)
{
    struct rig *rig = rig_create(&options);
    start_scene(rig);
    rig_serve(rig, at_ms);
    assert_true(rig_drain(rig));
    uint32_t upset_ms = rig_millis(rig);
    if (upset && upset->offset == RESET_ALONE)
        rig_reset_host(rig);
    else if (upset)
        vfd_io_write(rig->config.base, upset->offset, upset->value);

    redraw(rig, 'x');
    rig_serve(rig, upset_ms + RECOVERY_MS - rig_millis(rig));
    vfdm_read_glass(rig->model, glass);
    rig_destroy(rig);
}

static void expect_recovery(struct rig_options options, const struct upset *upsets, size_t count)
{
    struct vfdm_glass healthy, glass;
    options.quiet = true; // wrong timing breaks the module's rules
    recover_from(options, NULL, 410, &healthy);
    for (size_t i = 0; i < count; i++) {
        options.build = i / 2 % 2 ? PERIPHERAL_SHALLOW : PERIPHERAL_DEFAULT;
        for (uint32_t at_ms = 410; at_ms < 800; at_ms += 380) {
            recover_from(options, &upsets[i], at_ms, &glass);
            if (!same_glass(&healthy, &glass))
                fail_msg("register %02Xh = %Xh at %u ms", upsets[i].offset, upsets[i].value, at_ms);
        }
    }
}

static struct rig_options options_for(void **state)
{
    // The slowest clock makes a wrong length longest.
    return (struct rig_options){.pair = *(const struct rig_pair *)*state, .clock_hz = 4000000};
}

static void a_reset_or_a_wrong_config_is_repaired(void **state)
{
    struct upset upsets[1 + 32] = {{RESET_ALONE, 0}};
    size_t count = 1;
    for (uint32_t config = 0; config < 32; config += suite_is_thorough ? 1 : 3)
        upsets[count++] = (struct upset){VFD_REG_CONFIG, config};
    expect_recovery(options_for(state), upsets, count);
}

static void a_wrong_timing_register_is_repaired(void **state)
{
    struct upset upsets[3 * 11];
    size_t count = 0;
    uint32_t seed = 1;
    for (uint32_t offset = VFD_REG_T_SETUP; offset <= VFD_REG_T_BUSY; offset += 4) {
        upsets[count++] = (struct upset){offset, 0xFFFF};
        upsets[count++] = (struct upset){offset, 0};
        if (suite_is_thorough)
            upsets[count++] = (struct upset){offset, 0xFFFFU >> (1 + next_random(&seed, 9))};
    }
    struct rig_options options = options_for(state);
    expect_recovery(options, upsets, count);
    if (strcmp(options.pair.iface, "uart") == 0) {
        options.model.baud = 1200;
        expect_recovery(options, upsets, count);
    }
}

static void a_queue_that_crawls_is_reported(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "serial");
    vfd_io_write(rig->config.base, VFD_REG_T_HOLD, 0xFFFF);
    redraw(rig, 'x');
    assert_int_equal(rig_serve(rig, 700), VFD_STALLED);
    finish(rig);
}

static void a_long_wait_of_the_programs_own_is_not(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "serial");
    assert_ok(vfd_queue_wait(&rig->vfd, 1500000));
    vfd_screen_print(&rig->screen, "late");
    assert_ok(rig_serve(rig, 1400));
    assert_string_equal(rig_row(rig, 0), "");
    assert_ok(rig_serve(rig, 200));
    assert_string_equal(rig_row(rig, 0), "late");
    finish(rig);
}

static void a_restore_mends_the_registers_and_the_interrupts(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-4");
    vfd_set_interrupts(&rig->vfd, VFD_ON_IDLE);
    rig_reset_host(rig);
    assert_ok(vfd_restore(&rig->vfd));
    assert_ok(vfd_write_codes(&rig->vfd, (const uint8_t *)"back", 4));
    assert_true(rig_drain(rig));
    assert_string_equal(rig_row(rig, 0), "back");
    assert_true(rig->out.irq);
    finish(rig);
}

// No call of the text layer ever finds the wire idle.
static void commands_before_every_flush_do_not_starve_it(void **state)
{
    (void)state;
    struct rig *rig = started("m162sd17ba", "serial");
    for (unsigned frame = 0; frame < 26; frame++) {
        assert_ok(vfd_set_gray(&rig->vfd, 0, 0, frame % 2));
        vfd_screen_put(&rig->screen, 0, 0, 'a' + frame);
        assert_ok(vfd_screen_flush(&rig->screen));
        assert_in_range(vfd_screen_service(&rig->screen, rig_millis(rig)), VFD_OK, VFD_AGAIN);
        rig_run_us(rig, 40000);
        assert_int_equal(cell_at(rig, 0, 0).character, 'a' + frame);
    }
    finish(rig);
}

// Two bytes go out in the time that two are added.
static void a_queue_that_is_kept_topped_up_does_not_crawl(void **state)
{
    (void)state;
    struct rig *rig = started("m20sd03gs", "uart");
    for (unsigned calls = 0; calls < 20; calls++)
        assert_ok(vfd_set_brightness(&rig->vfd, 3));
    vfd_screen_repair(&rig->screen);
    for (unsigned calls = 0; calls < 100; calls++) {
        assert_ok(vfd_set_brightness(&rig->vfd, 3));
        assert_int_equal(vfd_screen_service(&rig->screen, rig_millis(rig)), VFD_AGAIN);
        rig_run_us(rig, 2200);
    }
    finish(rig);
}

int main(void)
{
    TEST(a_queue_that_crawls_is_reported);
    TEST(a_long_wait_of_the_programs_own_is_not);
    TEST(a_restore_mends_the_registers_and_the_interrupts);
    TEST_PAIRS(a_reset_or_a_wrong_config_is_repaired);
    TEST_PAIRS(a_wrong_timing_register_is_repaired);
    TEST(commands_before_every_flush_do_not_starve_it);
    TEST(a_queue_that_is_kept_topped_up_does_not_crawl);
    return suite_run();
}
