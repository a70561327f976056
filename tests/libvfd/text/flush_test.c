// What a flush sends, and when.
#include "fixture.h"

static void only_changes_are_sent_by_the_fewest_bytes(void **state)
{
    (void)state;
    static const char full[] = "\f01234567890123456789abcdefghijabcdefghij"
                               "ABCDEFGHIJABCDEFGHIJ++++++++++++++++++++";
    static const struct {
        const char *module, *before, *after;
        unsigned bytes;
    } cases[] = {
        {"m0420sd", "same", "\fsame", 0},
        {"m0420sd", "ab", "c", 1},                // the counter is already there
        {"m0420sd", "abcdefgh", "\rXbcdefgY", 4}, // two addresses and two codes
        {"m0420sd", "", full, 80},                // rows follow on in the module's own order
        {"m0420sd", full, "\fhi", 3},             // Clear
        {"m0420sd", "keep this", "\fkeep", 5},    // no Clear, which would flicker
        {"m162sd17ba", "ab\ncd", "\faB\ncD", 4},  // a frame for each
        {"m20sd03gs", "abcdef", "\rabcdeF", 2},   // BS
        {"m20sd03gs", "abcdef", "\rAbCdef", 5},   // DP, then HT
        {"m20sd03gs", "abcdefghij", "\fX", 2},    // CR
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        struct rig *rig = started(cases[i].module, NULL);
        vfd_screen_print(&rig->screen, cases[i].before);
        show(rig);
        vfd_screen_print(&rig->screen, cases[i].after);
        assert_int_equal(show(rig), cases[i].bytes);
        finish(rig);
    }
}

struct burst {
    uint64_t first_ps, last_ps;
    unsigned commands;
};

static void note_command(struct rig *rig, const char *words)
{
    struct burst *burst = rig->context;
    (void)words;
    if (burst->commands++ == 0)
        burst->first_ps = rig->now_ps;
    burst->last_ps = rig->now_ps;
}

static void fill_with_glyphs(struct rig *rig)
{
    for (unsigned row = 0; row < 4; row++)
        for (unsigned column = 0; column < 40; column++)
            vfd_screen_put(&rig->screen, column, row, column < 8 ? 0x104 + column : 'a' + row);
}

static void a_flush_is_one_burst_without_gaps(void **state)
{
    (void)state;
    struct burst burst = {0};
    struct rig *rig = started("m0420sd", "m68-8");
    rig->context = &burst;
    rig->on_command = note_command;
    fill_with_glyphs(rig);
    assert_ok(vfd_screen_flush(&rig->screen));
    assert_int_equal(burst.commands, 0);
    assert_true(rig_drain(rig));
    assert_int_equal(burst.commands, 8 * 9 + 1 + 80);
    assert_int_equal(burst.last_ps - burst.first_ps, (burst.commands - 1) * 500 * VFDM_NS);

    burst.commands = 0;
    vfd_screen_move_to(&rig->screen, 8, 0);
    vfd_screen_print(&rig->screen, "0123456789");
    assert_ok(vfd_screen_flush(&rig->screen));
    assert_int_equal(burst.commands, 0);
    assert_true(rig_drain(rig));
    assert_int_equal(burst.commands, 1 + 10);
    finish(rig);
}

// One display is flushed at once and its twin in pieces, by the interrupt, through a small FIFO.
static void a_background_flush_never_waits(void **state)
{
    const struct rig_pair *pair = *state;
    struct rig *rigs[] = {
        started(pair->module, pair->iface),
        started_with((struct rig_options){.pair = *pair, .build = PERIPHERAL_SHALLOW})};
    struct vfdm_glass glass[2];
    for (size_t i = 0; i < 2; i++) {
        fill_with_glyphs(rigs[i]);
        vfd_screen_set_brightness(&rigs[i]->screen, 100);
        vfd_screen_repair(&rigs[i]->screen);
    }
    show(rigs[0]);

    struct rig *rig = rigs[1];
    unsigned interrupts = 0;
    vfd_screen_flush_in_background(&rig->screen);
    for (unsigned us = 0; us < 50000; us += 10) {
        rig_run_us(rig, 10);
        if (!rig->out.irq)
            continue;
        uint64_t start = rig->cycles;
        enum vfd_status status = vfd_screen_handle_irq(&rig->screen);
        assert_true(status == VFD_OK || status == VFD_AGAIN);
        assert_in_range(rig->cycles - start, 0, 2 * (16 + 20)); // the FIFO and the registers, once
        interrupts++;
    }
    assert_in_range(interrupts, 2, 50);
    for (size_t i = 0; i < 2; i++) {
        vfdm_read_glass(rigs[i]->model, &glass[i]);
        finish(rigs[i]);
    }
    assert_true(same_glass(&glass[0], &glass[1]));
}

static void drawing_keeps_the_interrupt_handler_out(void **state)
{
    (void)state;
    struct rig *rig = started("m0420sd", "m68-8");
    unsigned pushes = rig->pushes;
    vfd_screen_flush_in_background(&rig->screen);
    vfd_screen_print(&rig->screen, "half drawn");
    assert_ok(vfd_screen_handle_irq(&rig->screen));
    rig_run_us(rig, 1);
    assert_false(rig->out.irq);
    assert_int_equal(rig->pushes, pushes);
    finish(rig);
}

static void brightness_rises_through_every_step(void **state)
{
    const struct rig_pair *pair = *state;
    struct rig *rig = started(pair->module, pair->iface);
    unsigned last = 0, steps = 0;
    vfd_screen_print(&rig->screen, "x");
    for (unsigned brightness = 0; brightness <= 255; brightness++) {
        vfd_screen_set_brightness(&rig->screen, (uint8_t)brightness);
        show(rig);
        struct vfdm_cell cell = cell_at(rig, 0, 0);
        unsigned glow = cell.code == 'x' ? cell.brightness : 0;
        assert_true(glow >= last && (glow == 0) == (brightness == 0));
        steps += glow > last;
        last = glow;
    }
    assert_int_equal(last, 255);
    assert_int_equal(steps, vfd_brightness_levels(&rig->vfd) > 4 ? 240 : is_lcd(pair) ? 1 : 4);
    finish(rig);
}

static unsigned glow_of_first_cell(const struct rig *rig)
{
    return cell_at(rig, 0, 0).code == ' ' ? 0 : cell_at(rig, 0, 0).brightness;
}

static void the_burn_in_guard_dims_blanks_and_wakes(void **state)
{
    const struct rig_pair *pair = *state;
    struct rig *rig = started(pair->module, pair->iface);
    vfd_screen_print(&rig->screen, "idle");
    vfd_screen_guard_burn_in(&rig->screen, 2, 4);
    assert_ok(rig_serve(rig, 1900));
    assert_int_equal(glow_of_first_cell(rig), 255);
    assert_ok(rig_serve(rig, 300));
    assert_in_range(glow_of_first_cell(rig), 1, is_lcd(pair) ? 255 : 64); // an LCD cannot dim
    assert_ok(rig_serve(rig, 3000));
    assert_int_equal(glow_of_first_cell(rig), 0);
    vfd_screen_print(&rig->screen, "!");
    assert_ok(rig_serve(rig, 10));
    assert_int_equal(glow_of_first_cell(rig), 255);
    assert_string_equal(rig_row(rig, 0), "idle!");
    finish(rig);
}

int main(void)
{
    TEST(only_changes_are_sent_by_the_fewest_bytes);
    TEST(a_flush_is_one_burst_without_gaps);
    TEST(drawing_keeps_the_interrupt_handler_out);
    TEST_PAIRS(a_background_flush_never_waits);
    TEST_PAIRS(brightness_rises_through_every_step);
    TEST_PAIRS(the_burn_in_guard_dims_blanks_and_wakes);
    return suite_run();
}
