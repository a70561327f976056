// What single controllers ask for: an LCD's waits and ROMs, a Noritake's brightness, and the like.
#include "fixture.h"
#include "vfd_io.h"
#include "vfd_regs.h"

static void fill(struct rig *rig, uint32_t character)
{
    for (unsigned row = 0; row < vfd_rows(&rig->vfd); row++)
        for (unsigned column = 0; column < vfd_columns(&rig->vfd); column++)
            vfd_screen_put(&rig->screen, column, row, character);
}

// Start-up, text, Clear and a repair. Returns how many findings the model had.
static uint64_t findings_with(struct rig_options options, uint32_t byte_us, uint32_t clear_us)
{
    options.quiet = true;
    struct rig *rig = rig_create(&options);
    rig->config.byte_wait_us = byte_us;
    rig->config.clear_wait_us = clear_us;
    assert_ok(rig_start(rig));
    assert_ok(vfd_clear(&rig->vfd));
    fill(rig, 0x141);
    assert_ok(rig_serve(rig, 500));
    uint64_t findings = rig_violations(rig) + vfdm_warnings(rig->model);
    rig_destroy(rig);
    return findings;
}

static void an_lcds_waits_cover_its_slowest_oscillator(void **state)
{
    struct rig_options options = {.pair = *(const struct rig_pair *)*state,
                                  .clock_hz = 200000000,
                                  .model.oscillator_khz = 190};
    assert_int_equal(findings_with(options, 0, 0), 0);
    assert_true(findings_with(options, 45, 0) > 0);
    assert_true(findings_with(options, 0, 1600) > 0);
    assert_int_equal(findings_with(options, 300, 10000), 0);
    assert_int_equal(findings_with(options, 300, UINT16_MAX + 100), 0);
}

// The counter moves 5.6 us after the 37 us are over.
static void reads_work_at_the_shortest_wait_that_writes_do(void **state)
{
    (void)state;
    uint8_t address;
    struct rig *rig = rig_create(&(struct rig_options){.pair = {"hd44780-16x2", "m68-4"}});
    rig->config.byte_wait_us = 37;
    assert_ok(rig_start(rig));
    vfd_screen_print(&rig->screen, "abc");
    assert_ok(vfd_screen_flush_blocking(&rig->screen));
    assert_ok(vfd_read_address(&rig->vfd, &address));
    assert_int_equal(address, 3);
    assert_ok(vfd_screen_verify(&rig->screen));
    finish(rig);
}

static void an_lcd_is_cleared_only_where_its_waits_make_that_quicker(void **state)
{
    (void)state;
    static const struct {
        uint32_t byte_us, clear_us;
        unsigned cells;
        bool cleared;
    } cases[] = {
        {0, 0, 33, false},  {0, 0, 34, true},  {300, 0, 7, false},    {300, 0, 8, true},
        {30, 0, 73, false}, {30, 0, 74, true}, {0, 10000, 80, false}, {30, 7680, 80, false},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        struct rig *rig = rig_create(
            &(struct rig_options){.pair = {"hd44780-40x2", "m68-8"}, .model.oscillator_khz = 350});
        rig->config.byte_wait_us = cases[i].byte_us;
        rig->config.clear_wait_us = cases[i].clear_us;
        assert_ok(rig_start(rig));
        for (unsigned cell = 0; cell < cases[i].cells; cell++)
            vfd_screen_print(&rig->screen, "#");
        show(rig);
        vfd_screen_clear(&rig->screen);
        assert_int_equal(show(rig) == 2, cases[i].cleared); // Clear, and its wait
        assert_string_equal(rig_row(rig, 0), "");
        finish(rig);
    }
}

static void a_slow_clear_can_be_waited_for(void **state)
{
    (void)state;
    struct rig_options options[] = {
        {.pair = {"cu20025ecpb", "m68-8"}, .model.busy_clear_ps = 8 * VFDM_MS},
        {.pair = {"m20sd03gs", "parallel"},
         .wiring.no_busy = true,
         .model.busy_clear_ps = 8 * VFDM_MS},
    };
    for (size_t i = 0; i < COUNT(options); i++) {
        assert_true(findings_with(options[i], 0, 0) > 0);
        assert_int_equal(findings_with(options[i], 0, 8100), 0);
    }
}

static void a_wait_that_cannot_be_made_is_refused(void **state)
{
    (void)state;
    static const uint32_t waits_us[][2] = {{29, 0}, {301, 0}, {30, 7681}, {0, UINT32_MAX}};
    struct rig *rig = rig_create(&(struct rig_options){.pair = {"hd44780-16x2", "m68-4"}});
    for (size_t i = 0; i < COUNT(waits_us); i++) {
        rig->config.byte_wait_us = waits_us[i][0];
        rig->config.clear_wait_us = waits_us[i][1];
        assert_int_equal(vfd_init(&rig->vfd, &rig->config), VFD_BAD_ARGUMENT);
    }
    assert_int_equal(rig->pushes, 0);
    finish(rig);
}

static void a_whole_lcd_is_queued_without_waiting(void **state)
{
    (void)state;
    struct rig *rig = started("hd44780-20x4", "m68-4");
    fill(rig, '#');
    uint64_t start_ps = rig->now_ps;
    assert_ok(vfd_screen_flush_blocking(&rig->screen));
    assert_in_range(rig->now_ps - start_ps, 0, 37 * VFDM_US); // not even one byte's time
    assert_true(rig_drain(rig));
    assert_string_equal(rig_row(rig, 3), "####################");
    finish(rig);
}

static void an_lcd_shows_the_same_with_either_rom(void **state)
{
    (void)state;
    for (enum vfdm_rom rom = VFDM_ROM_A00; rom <= VFDM_ROM_A02; rom++) {
        struct rig *rig =
            started_with((struct rig_options){.pair = {"hd44780-16x2", "m68-4"}, .model.rom = rom});
        vfd_screen_print(&rig->screen, "gjpqy äöü é ¥ →");
        show(rig);
        assert_string_equal(rig_row(rig, 0), "gjpqy äöü é ¥ →");
        finish(rig);
    }
}

static void a_folded_row_is_one_row_to_every_call(void **state)
{
    (void)state;
    uint8_t codes[4];
    struct rig *rig = started("hd44780-16x1", "m68-4");
    assert_ok(vfd_write_codes(&rig->vfd, (const uint8_t *)"0123456789abcdef", 16));
    assert_ok(vfd_move_to(&rig->vfd, 8, 0));
    assert_ok(vfd_move(&rig->vfd, VFD_LEFT));
    assert_ok(vfd_write_codes(&rig->vfd, (const uint8_t *)"LR", 2));
    assert_ok(vfd_read_codes(&rig->vfd, 6, 0, codes, sizeof codes));
    assert_memory_equal(codes, "6LR9", sizeof codes);
    assert_int_equal(vfd_read_codes(&rig->vfd, 13, 0, codes, sizeof codes), VFD_BAD_ARGUMENT);
    assert_string_equal(rig_row(rig, 0), "0123456LR9abcdef");
    finish(rig);
}

static bool is_noritake(const struct rig_pair *pair)
{
    return has_controller(pair, "cu-u");
}

// The letter that follows is then taken for the dimmest level.
static void a_forged_function_set_leaves_no_noritake_dim(void **state)
{
    const struct rig_pair *pair = *state;
    struct rig *rig = started(pair->module, pair->iface);
    vfd_io_write(rig->config.base, VFD_REG_FIFO, strstr(pair->iface, "-4") ? 0x28 : 0x38);
    vfd_screen_print(&rig->screen, "cat");
    show(rig);
    assert_int_equal(cell_at(rig, 0, 0).brightness, 64);
    assert_ok(rig_serve(rig, 500));
    assert_int_equal(cell_at(rig, 0, 0).brightness, 255);
    assert_string_equal(rig_row(rig, 0), "cat");
    finish(rig);
}

static void a_glyphs_eighth_row_never_lights_the_bar(void **state)
{
    (void)state;
    struct rig *rig = started("20t202da2ja", "serial");
    assert_ok(vfd_screen_define_glyph(&rig->screen, 0, (const uint8_t[8]){31, [7] = 31}));
    vfd_screen_put(&rig->screen, 0, 0, VFD_CUSTOM_GLYPH(0));
    assert_ok(vfd_screen_verify(&rig->screen));
    assert_int_equal(vfd_screen_repair_count(&rig->screen), 0);
    assert_int_equal(cell_at(rig, 0, 0).dots[0], 31);
    assert_int_equal(cell_at(rig, 0, 0).dots[7], 0);
    finish(rig);
}

int main(void)
{
    TEST(reads_work_at_the_shortest_wait_that_writes_do);
    TEST(an_lcd_is_cleared_only_where_its_waits_make_that_quicker);
    TEST(a_slow_clear_can_be_waited_for);
    TEST(a_wait_that_cannot_be_made_is_refused);
    TEST(a_whole_lcd_is_queued_without_waiting);
    TEST(an_lcd_shows_the_same_with_either_rom);
    TEST(a_folded_row_is_one_row_to_every_call);
    TEST(a_glyphs_eighth_row_never_lights_the_bar);
    TEST_PAIRS_IF(an_lcds_waits_cover_its_slowest_oscillator, is_lcd);
    TEST_PAIRS_IF(a_forged_function_set_leaves_no_noritake_dim, is_noritake);
    return suite_run();
}
