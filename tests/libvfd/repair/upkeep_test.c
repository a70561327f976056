// Read-back, a stuck BUSY, and the settings that a repair restores.
#include "fixture.h"
#include "vfd_io.h"
#include "vfd_regs.h"

static void verify_counts_the_damage_it_mends(void **state)
{
    const struct rig_pair *pair = *state;
    struct rig *rig = started(pair->module, pair->iface);
    vfd_screen_print(&rig->screen, "Łódź");
    if (!vfd_supports(&rig->vfd, VFD_HAS_READS)) {
        assert_int_equal(vfd_screen_verify(&rig->screen), VFD_UNSUPPORTED);
        finish(rig);
        return;
    }
    assert_ok(vfd_screen_verify(&rig->screen));
    assert_int_equal(vfd_screen_repair_count(&rig->screen), 0);

    assert_ok(vfd_define_glyph(&rig->vfd, cell_at(rig, 0, 0).code, (const uint8_t[8]){1}));
    assert_ok(vfd_screen_verify(&rig->screen));
    assert_true(vfdm_inject_at_time(rig->model, VFDM_MODULE_RESET, rig->now_ps));
    rig_run_us(rig, 301000);
    assert_ok(vfd_screen_verify(&rig->screen));
    assert_int_equal(vfd_screen_repair_count(&rig->screen), 2);
    assert_string_equal(rig_row(rig, 0), "Łódź");
    finish(rig);
}

static void verify_notices_a_missing_module(void **state)
{
    struct rig *rig = started_with((struct rig_options){.pair = *(const struct rig_pair *)*state,
                                                        .wiring.no_busy = true,
                                                        .model.wiring.module_absent = true});
    enum vfd_status expected =
        vfd_supports(&rig->vfd, VFD_HAS_READS) ? VFD_NO_MODULE : VFD_UNSUPPORTED;
    uint8_t address;
    assert_int_equal(vfd_screen_verify(&rig->screen), expected);
    assert_int_equal(vfd_read_address(&rig->vfd, &address), expected);
    assert_int_equal(vfd_screen_repair_count(&rig->screen), 0);
    finish(rig);
}

static void verify_notices_a_stuck_line(void **state)
{
    (void)state;
    struct rig *rig = started_with((struct rig_options){
        .pair = {"m0420sd", "m68-8"}, .model.wiring.stuck_low = 0x40, .quiet = true});
    vfd_screen_print(&rig->screen, "A");
    assert_int_equal(vfd_screen_verify(&rig->screen), VFD_MISMATCH);
    rig_destroy(rig);
}

static void a_stuck_busy_is_an_error_and_then_passes(void **state)
{
    const struct rig_pair *pair = *state;
    struct rig *rig = started(pair->module, pair->iface);
    uint32_t start = rig_millis(rig);
    vfd_screen_set_repair_period(&rig->screen, 0);
    assert_true(vfdm_inject_at_time(rig->model, VFDM_BUSY_STUCK, rig->now_ps));
    vfd_screen_print(&rig->screen, "patience");
    assert_ok(vfd_screen_flush_blocking(&rig->screen));
    rig_run_us(rig, 30000);
    assert_int_equal(vfd_screen_service(&rig->screen, rig_millis(rig)), VFD_BUSY_TIMEOUT);

    assert_ok(vfd_screen_flush_blocking(&rig->screen));
    assert_int_equal(vfd_wait_idle(&rig->vfd), VFD_BUSY_TIMEOUT);
    assert_in_range(rig_millis(rig) - start, 50, 60);
    assert_string_equal(rig_row(rig, 0), "");

    // The error went to a call that the text layer did not make, and still it must recover.
    assert_int_equal(rig_serve(rig, 250), VFD_BUSY_TIMEOUT);
    assert_string_equal(rig_row(rig, 0), "patience");
    finish(rig);
}

static void repair_restores_gray_digits_and_all_on(void **state)
{
    (void)state;
    struct rig *rig = started("m162sd17ba", "serial");
    struct vfdm_glass before, after;
    assert_ok(vfd_set_digit_count(&rig->vfd, 15));
    assert_ok(vfd_set_all_on(&rig->vfd, true));
    for (unsigned row = 0; row < 2; row++) {
        assert_ok(vfd_set_gray_level(&rig->vfd, row, 40 + 40 * row));
        assert_ok(vfd_set_gray(&rig->vfd, 14 * row, row, true));
    }
    assert_true(rig_drain(rig));
    vfdm_read_glass(rig->model, &before);
    assert_true(vfdm_inject_at_time(rig->model, VFDM_MODULE_RESET, rig->now_ps));
    assert_ok(rig_serve(rig, 900));
    vfdm_read_glass(rig->model, &after);
    assert_true(same_glass(&before, &after));
    finish(rig);
}

static void one_restore_gets_past_a_command_cut_short(void **state)
{
    (void)state;
    enum { DIM = 0x04, DC1 = 0x11 };
    struct rig *rig = started("m20sd03gs", "parallel");
    vfd_io_write(rig->config.base, VFD_REG_FIFO, DC1);
    vfd_io_write(rig->config.base, VFD_REG_FIFO, DIM);
    assert_ok(vfd_restore(&rig->vfd));
    assert_ok(vfd_write_codes(&rig->vfd, (const uint8_t *)"abcdefghijklmnopqrst!", 21));
    assert_true(rig_drain(rig));
    assert_string_equal(rig_row(rig, 0), "abcdefghijklmnopqrs!");
    finish(rig);
}

static bool has_nibbles(const struct rig_pair *pair)
{
    return strchr(pair->iface, '-') != NULL;
}

static void strobe(struct rig *rig, uint32_t entry)
{
    vfd_io_write(rig->config.base, VFD_REG_FIFO, VFD_FIFO_HALF | entry);
    rig_run_us(rig, 6000); // whatever command that ends
}

// The module is left on 8 bits, on 4, or on 4 with any nibble pending. Lines that a 4-bit wiring
// leaves open read either way.
static void one_repair_regains_the_bus_from_any_state(void **state)
{
    enum { EIGHT_BITS = 0x30, FOUR_BITS = 0x20, PENDING = 2 };
    const struct rig_pair *pair = *state;
    for (unsigned left_in = 0; left_in < PENDING + 16; left_in++) {
        bool open_low = strstr(pair->iface, "-4") && left_in % 2;
        struct rig *rig = started_with((struct rig_options){
            .pair = *pair, .clock_hz = 4000000, .model.wiring.stuck_low = open_low ? 0x0F : 0});
        for (unsigned times = 0; times < 2; times++)
            strobe(rig, EIGHT_BITS);
        if (left_in > 0)
            strobe(rig, FOUR_BITS);
        if (left_in >= PENDING)
            strobe(rig, (left_in - PENDING) << 4);

        vfd_screen_print(&rig->screen, "regained");
        vfd_screen_repair(&rig->screen);
        show(rig);
        assert_string_equal(rig_row(rig, 0), "regained");
        assert_int_equal(
            cell_at(rig, vfd_columns(&rig->vfd) - 1, vfd_rows(&rig->vfd) - 1).brightness, 255);
        finish(rig);
    }
}

int main(void)
{
    TEST(verify_notices_a_stuck_line);
    TEST(repair_restores_gray_digits_and_all_on);
    TEST(one_restore_gets_past_a_command_cut_short);
    TEST_PAIRS_IF(one_repair_regains_the_bus_from_any_state, has_nibbles);
    TEST_PAIRS(verify_counts_the_damage_it_mends);
    TEST_PAIRS(verify_notices_a_missing_module);
    TEST_PAIRS_IF(a_stuck_busy_is_an_error_and_then_passes, has_busy);
    return suite_run();
}
