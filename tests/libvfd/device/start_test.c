// vfd_init(): what it refuses, and that it works from any state.
#include "fixture.h"
#include "vfd_io.h"
#include "vfd_regs.h"

static void bad_configurations_are_named(void **state)
{
    (void)state;
    struct rig *rig = rig_create(&(struct rig_options){.pair = {"m0420sd", "m68-8"}});
    struct vfd_config config;
#define REFUSED(change, status)                                                                    \
    config = rig->config;                                                                          \
    config.change;                                                                                 \
    assert_int_equal(vfd_init(&rig->vfd, &config), status)

    REFUSED(module = NULL, VFD_BAD_ARGUMENT);
    REFUSED(baud = 19200, VFD_BAD_ARGUMENT);
    REFUSED(margin_ns = 1001, VFD_BAD_ARGUMENT);
    REFUSED(clock_hz = 3999999, VFD_BAD_CLOCK);
    REFUSED(clock_hz = 200000001, VFD_BAD_CLOCK);
    REFUSED(iface = VFD_UART, VFD_UNSUPPORTED);
    assert_int_equal(rig->pushes, 0);
    finish(rig);
}

static void a_smaller_peripheral_refuses_what_it_lacks(void **state)
{
    (void)state;
    struct rig *rig = rig_create(
        &(struct rig_options){.pair = {"m0420sd", "m68-4"}, .build = PERIPHERAL_M68_WRITES});
    assert_int_equal(rig_start(rig), VFD_NOT_BUILT_IN); // reads
    rig->config.write_only = true;
    rig->config.iface = VFD_I80_4;
    assert_int_equal(rig_start(rig), VFD_NOT_BUILT_IN);
    rig->config.iface = VFD_M68_4;
    assert_ok(rig_start(rig));
    vfd_screen_print(&rig->screen, "small");
    show(rig);
    assert_string_equal(rig_row(rig, 0), "small");
    finish(rig);
}

static void the_default_interface_is_the_first(void **state)
{
    (void)state;
    for (size_t i = 0; vfdm_module_at(i); i++) {
        struct rig *rig =
            rig_create(&(struct rig_options){.pair = {vfdm_module_at(i)->name, NULL}});
        rig->config.iface = VFD_DEFAULT_IFACE;
        rig->config.sleep_us = NULL;
        assert_ok(vfd_init(&rig->vfd, &rig->config));
        assert_ok(vfd_write_codes(&rig->vfd, (const uint8_t *)"first", 5));
        assert_true(rig_drain(rig));
        assert_ok(vfd_wait_idle(&rig->vfd));
        assert_string_equal(rig_row(rig, 0), "first");
        assert_int_equal(vfd_columns(&rig->vfd), vfdm_module_at(i)->columns);
        assert_int_equal(vfd_rows(&rig->vfd), vfdm_module_at(i)->rows);
        assert_int_equal(vfd_dot_rows(&rig->vfd), vfdm_module_at(i)->dot_rows);
        finish(rig);
    }
}

static void a_peripheral_that_stops_is_given_up_on(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    vfd_io_write(rig->config.base, VFD_REG_T_WAIT, 0xFFFF); // 840 ms for the entry below
    vfd_io_write(rig->config.base, VFD_REG_FIFO, VFD_FIFO_WAIT | 0xFF);
    uint32_t start = rig_millis(rig);
    assert_int_equal(vfd_wait_idle(&rig->vfd), VFD_STALLED);
    assert_in_range(rig_millis(rig) - start, 200, 400);
    finish(rig);
}

static struct rig *shared_rig;

// Another core, say, which keeps a few entries in the FIFO for the first second.
static void sleep_beside_another_writer(uint32_t us)
{
    uintptr_t base = shared_rig->config.base;
    rig_run_us(shared_rig, us);
    if (rig_millis(shared_rig) < 1000 &&
        vfd_io_read(base, VFD_REG_STATUS) >> VFD_STATUS_ENTRIES_SHIFT < 3)
        for (unsigned i = 0; i < 2; i++)
            vfd_io_write(base, VFD_REG_FIFO, VFD_FIFO_WAIT | 9);
}

static void so_is_a_queue_that_moves_but_gets_no_shorter(void **state)
{
    (void)state;
    struct rig *rig = shared_rig = rig_create(&(struct rig_options){.pair = {"m0420sd", "m68-8"}});
    rig->config.sleep_us = sleep_beside_another_writer;
    assert_ok(rig_start(rig));
    assert_ok(vfd_queue_wait(&rig->vfd, 10000));
    assert_int_equal(vfd_wait_idle(&rig->vfd), VFD_STALLED);
    assert_in_range(rig_millis(rig), 200, 400);
    finish(rig);
}

static void neither_start_up_nor_a_flush_behind_it_waits(void **state)
{
    struct rig *rig = rig_create(&(struct rig_options){.pair = *(const struct rig_pair *)*state,
                                                       .build = PERIPHERAL_SHALLOW});
    rig->config.byte_wait_us = 30; // the most entries for an LCD's power-up wait
    assert_ok(rig_start(rig));
    vfd_screen_print(&rig->screen, "soon");
    vfd_screen_flush(&rig->screen);
    assert_in_range(rig->now_ps, 0, 50 * VFDM_US);
    rig_destroy(rig);
}

// Random entries leave the module in a random state: half a byte, a pending argument, any mode.
static void from_any_state(void **state)
{
    const struct rig_pair *pair = *state;
    struct vfdm_glass clean, glass;
    for (uint32_t trial = 0; trial < (suite_is_thorough ? 40 : 20); trial++) {
        struct rig *rig = started_with(
            (struct rig_options){.pair = *pair,
                                 .clock_hz = 4000000,
                                 .wiring = {trial % 2, trial % 4 > 1},
                                 .build = trial % 5 == 4 ? PERIPHERAL_SHALLOW : PERIPHERAL_DEFAULT,
                                 .quiet = true});
        uint32_t seed = trial;
        for (unsigned left = trial; left > 0; left--) {
            uint32_t byte = next_random(&seed, 256) >> next_random(&seed, 4);
            uint32_t flags =
                next_random(&seed, 16) << 8 & (VFD_FIFO_RS | VFD_FIFO_HALF | VFD_FIFO_LAST);
            vfd_io_write(rig->config.base, VFD_REG_FIFO, byte | flags);
            assert_true(rig_drain(rig));
        }
        if (trial % 3 == 0)
            rig_reset_host(rig);

        assert_ok(rig_start(rig));
        assert_ok(vfd_wait_idle(&rig->vfd));
        uint64_t violations = rig_violations(rig);
        vfd_screen_print(&rig->screen, "From any state, Łukasz.");
        show(rig);
        vfdm_read_glass(rig->model, trial == 0 ? &clean : &glass);
        assert_true(trial == 0 ? violations == 0 : same_glass(&clean, &glass));
        assert_int_equal(rig_violations(rig), violations);
        rig_destroy(rig);
    }
}

static void a_display_that_did_not_start_returns_errors(void **state)
{
    struct rig *rig = rig_create(
        &(struct rig_options){.pair = *(const struct rig_pair *)*state, .clock_hz = 4000000});
    rig->config.iface = rig->config.iface < VFD_PARALLEL ? VFD_UART : VFD_M68_4;
    assert_int_equal(vfd_init(&rig->vfd, &rig->config), VFD_UNSUPPORTED);
    assert_int_equal(vfd_queue_wait(&rig->vfd, 1), VFD_STALLED);
    assert_int_equal(rig->pushes, 0);
    finish(rig);
}

static void a_bad_argument_leaves_a_started_display_alone(void **state)
{
    (void)state;
    struct rig *rig = started("hd44780-16x2", "m68-4");
    rig->config.byte_wait_us = 1;
    assert_int_equal(vfd_init(&rig->vfd, &rig->config), VFD_BAD_ARGUMENT);
    vfd_screen_print(&rig->screen, "still here");
    show(rig);
    assert_string_equal(rig_row(rig, 0), "still here");
    finish(rig);
}

int main(void)
{
    TEST(bad_configurations_are_named);
    TEST(a_smaller_peripheral_refuses_what_it_lacks);
    TEST(the_default_interface_is_the_first);
    TEST(a_peripheral_that_stops_is_given_up_on);
    TEST(so_is_a_queue_that_moves_but_gets_no_shorter);
    TEST_PAIRS(neither_start_up_nor_a_flush_behind_it_waits);
    TEST_PAIRS(from_any_state);
    TEST(a_bad_argument_leaves_a_started_display_alone);
    TEST_PAIRS(a_display_that_did_not_start_returns_errors);
    return suite_run();
}
