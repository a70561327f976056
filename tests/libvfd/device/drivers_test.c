// What a driver promises the layers above it, and what a module's row is enough for.
#include "fixture.h"
#include "vfd_driver.h"

#define LEAST_ROOM 13 // in a FIFO of 16, at low water

struct meter {
    struct rig *rig;
    unsigned pushes;
};

static void expect_cost(struct meter *meter, enum vfd_step step, unsigned count)
{
    const struct vfd_cost *cost = &meter->rig->vfd.driver->costs[step];
    unsigned entries = meter->rig->pushes - meter->pushes;
    if (entries > cost->fixed + count * cost->each)
        fail_msg("step %d of %u put %u entries", step, count, entries);
    meter->pushes = meter->rig->pushes;
}

static void measure_writes(struct meter *meter)
{
    static const uint8_t codes[VFD_LINE_CELLS + 1] = "0123456789012345678901234567890123456789";
    struct vfd *vfd = &meter->rig->vfd;
    for (unsigned column = 0; column < vfd_columns(vfd); column++)
        for (unsigned count = 0; column + count <= vfd_columns(vfd); count += 1 + count / 2) {
            vfd->settings.position_known = false;
            vfd->driver->write(vfd, column, codes, count);
            expect_cost(meter, VFD_STEP_WRITE, count);
        }
    if (vfd_supports(vfd, VFD_HAS_CURSOR)) {
        vfd_resend_position(vfd);
        expect_cost(meter, VFD_STEP_SEEK, 0);
    }
    for (unsigned count = 1; count <= VFD_GLYPH_ROWS && vfd_supports(vfd, VFD_HAS_GLYPHS);
         count++) {
        vfd->driver->load_glyph(vfd, 7, codes, VFD_GLYPH_ROWS - count, count);
        expect_cost(meter, VFD_STEP_GLYPH, count);
    }
}

static void no_step_costs_more_than_its_driver_says(void **state)
{
    for (unsigned variant = 0; variant < 4; variant++) {
        struct rig *rig =
            started_with((struct rig_options){.pair = *(const struct rig_pair *)*state,
                                              .clock_hz = 4000000,
                                              .wiring.no_busy = variant & 1});
        struct vfd *vfd = &rig->vfd;
        const struct vfd_driver *driver = vfd->driver;
        struct meter meter = {rig, rig->pushes};
        vfd_begin_batch(vfd);
        if (variant & 2)
            vfd->settings.display = 0;

        bool more = true;
        for (unsigned step = 0; more; step++) {
            more = driver->start(vfd, step);
            expect_cost(&meter, VFD_STEP_START, 0);
        }
        more = true;
        for (unsigned step = 0; more; step++) {
            more = driver->restore(vfd, step);
            expect_cost(&meter, VFD_STEP_RESTORE, 0);
        }
        driver->send_brightness(vfd);
        expect_cost(&meter, VFD_STEP_SETTING, 0);
        driver->send_display(vfd);
        expect_cost(&meter, VFD_STEP_SETTING, 0);
        if (driver->clear_bytes) {
            driver->clear(vfd);
            expect_cost(&meter, VFD_STEP_CLEAR, 0);
        }
        measure_writes(&meter);
        assert_ok(vfd_end_batch(vfd));
        rig_destroy(rig);
    }
}

static void every_step_fits_the_smallest_fifo_beside_a_cursor(void **state)
{
    const struct rig_pair *pair = *state;
    struct rig *rig = started(pair->module, pair->iface);
    const struct vfd_cost *costs = rig->vfd.driver->costs;
    unsigned cursor = vfd_supports(&rig->vfd, VFD_HAS_CURSOR) ? costs[VFD_STEP_SEEK].fixed + 1U : 0;
    for (int step = 0; step < VFD_STEPS; step++) {
        assert_in_range(costs[step].each, 0, 2);
        assert_in_range(costs[step].fixed + costs[step].each + cursor, 0, LEAST_ROOM);
    }
    finish(rig);
}

static bool has_one_or_two_plain_rows(const struct rig_pair *pair)
{
    return vfdm_find_module(pair->module)->rows <= 2 && strcmp(pair->module, "hd44780-16x1") != 0;
}

// No model has such glass, so the row describes the left part of one that exists.
static void a_narrower_module_needs_only_a_row(void **state)
{
    struct rig *rig = rig_create(&(struct rig_options){.pair = *(const struct rig_pair *)*state});
    struct vfd_module narrow = *rig->config.module;
    narrow.columns = 5;
    rig->config.module = &narrow;
    assert_ok(rig_start(rig));
    vfd_screen_set_overflow(&rig->screen, VFD_OVERFLOW_CLIP);
    vfd_screen_print(&rig->screen, "narrower\nthan that");
    assert_ok(rig_serve(rig, 900));
    assert_string_equal(rig_row(rig, 0), "narro");
    assert_string_equal(rig_row(rig, 1), narrow.rows > 1 ? "than" : "");

    assert_ok(vfd_clear(&rig->vfd));
    for (unsigned step = 0; step < 7 && !vfd_supports(&rig->vfd, VFD_HAS_SHIFT); step++)
        assert_ok(vfd_move(&rig->vfd, VFD_RIGHT));
    assert_ok(vfd_write_codes(&rig->vfd, (const uint8_t *)"x", 1));
    assert_true(rig_drain(rig));
    assert_string_equal(rig_row(rig, 0), vfd_supports(&rig->vfd, VFD_HAS_SHIFT) ? "x" : "    x");
    finish(rig);
}

struct cycle {
    uint64_t rose_ps, least_ps;
    bool high;
};

static void time_cycles(struct rig *rig)
{
    struct cycle *cycle = rig->context;
    if (rig->out.ports.e && !cycle->high) {
        if (cycle->rose_ps && rig->now_ps - cycle->rose_ps < cycle->least_ps)
            cycle->least_ps = rig->now_ps - cycle->rose_ps;
        cycle->rose_ps = rig->now_ps;
    }
    cycle->high = rig->out.ports.e;
}

static void the_longest_limit_is_kept_at_any_clock(void **state)
{
    (void)state;
    static const uint32_t clocks_hz[] = {4000000, 65537001, 105000000, 199999999, 200000000};
    for (size_t i = 0; i < COUNT(clocks_hz); i++) {
        struct rig *rig = rig_create(
            &(struct rig_options){.pair = {"m0420sd", "m68-8"}, .clock_hz = clocks_hz[i]});
        struct vfd_module slow = *rig->config.module;
        struct vfd_wire wire = *slow.wires[0];
        struct cycle cycle = {.least_ps = VFDM_NEVER};
        wire.ns[VFD_CYCLE] = UINT16_MAX;
        slow.wires[0] = &wire;
        rig->config.module = &slow;
        rig->context = &cycle;
        rig->on_ports = time_cycles;
        assert_ok(rig_start(rig));
        assert_true(rig_drain(rig));
        assert_in_range(cycle.least_ps, UINT16_MAX * VFDM_NS, 66 * VFDM_US);
        finish(rig);
    }
}

int main(void)
{
    TEST(the_longest_limit_is_kept_at_any_clock);
    TEST_PAIRS(no_step_costs_more_than_its_driver_says);
    TEST_PAIRS(every_step_fits_the_smallest_fifo_beside_a_cursor);
    TEST_PAIRS_IF(a_narrower_module_needs_only_a_row, has_one_or_two_plain_rows);
    return suite_run();
}
