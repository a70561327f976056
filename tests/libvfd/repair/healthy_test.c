// A repair must not show on a healthy screen.
#include "fixture.h"

struct watch {
    struct vfdm_glass right;
    bool wrong;
    uint64_t changed_ps;
    uint64_t wrong_since_ps, longest_ps, total_ps;
    uint64_t mend_ps; // being right for less than this does not count
    unsigned commands, clears, one_line_modes;
};

static void watch_glass(struct rig *rig)
{
    struct watch *watch = rig->context;
    struct vfdm_glass glass;
    vfdm_read_glass(rig->model, &glass);
    bool wrong = !same_glass(&glass, &watch->right);
    if (watch->wrong) {
        watch->total_ps += rig->now_ps - watch->changed_ps;
        if (rig->now_ps - watch->wrong_since_ps > watch->longest_ps)
            watch->longest_ps = rig->now_ps - watch->wrong_since_ps;
    } else if (wrong && rig->now_ps - watch->changed_ps >= watch->mend_ps) {
        watch->wrong_since_ps = rig->now_ps;
    }
    if (wrong || watch->wrong)
        watch->changed_ps = rig->now_ps;
    watch->wrong = wrong;

    for (unsigned row = 0; row < glass.rows; row++)
        for (unsigned column = 0; column < glass.columns; column++)
            glass.cells[row][column].cursor = watch->right.cells[row][column].cursor;
    assert_true(same_glass(&glass, &watch->right)); // only a cursor may ever move
}

static void watch_commands(struct rig *rig, const char *words)
{
    struct watch *watch = rig->context;
    watch->commands++;
    watch->one_line_modes += strstr(words, "1-line") != NULL;
    watch->clears += strstr(words, "clear") || strstr(words, "reset") || strstr(words, "erase");
}

static struct rig *watched(struct rig_options options, unsigned cursor, struct watch *watch)
{
    struct rig *rig = rig_create(&options);
    assert_ok(rig_start(rig));
    vfd_screen_set_cursor(&rig->screen, cursor);
    vfd_screen_set_brightness(&rig->screen, 150);
    vfd_screen_print(&rig->screen, "ąćęłńśźż healthy");
    show(rig);
    *watch = (struct watch){.mend_ps = 50 * VFDM_US};
    vfdm_read_glass(rig->model, &watch->right);
    rig->context = watch;
    rig->on_glass = watch_glass;
    rig->on_command = watch_commands;
    return rig;
}

static void a_repair_changes_no_dot_and_moves_a_cursor_briefly(void **state)
{
    const struct rig_pair *pair = *state;
    for (unsigned variant = 0; variant < 4; variant++) {
        struct watch watch;
        struct rig *rig = watched(
            (struct rig_options){.pair = *pair,
                                 .clock_hz = 4000000, // the slowest wire
                                 .build = variant & 2 ? PERIPHERAL_SHALLOW : PERIPHERAL_DEFAULT},
            variant & 1 ? VFD_UNDERLINE : 0, &watch);
        assert_ok(rig_serve(rig, 1000));
        assert_true(rig_drain(rig));
        assert_true(watch.commands > 2 * vfd_columns(&rig->vfd));
        assert_int_equal(watch.clears, 0);
        assert_int_equal(watch.one_line_modes, 0);
        watch.mend_ps = 0; // a read-back does not linger
        if (vfd_supports(&rig->vfd, VFD_HAS_READS))
            assert_ok(vfd_screen_verify(&rig->screen));
        assert_false(watch.wrong);
        // Liquid crystal takes ten times an LCD's bound to respond.
        assert_in_range(watch.longest_ps, 0, is_lcd(pair) ? 15 * VFDM_MS : 100 * VFDM_US);
        assert_int_equal(vfdm_warnings(rig->model), 0);
        finish(rig);
    }
}

static bool has_open_lines(const struct rig_pair *pair)
{
    return strstr(pair->iface, "-4") != NULL;
}

static void nor_does_it_depend_on_the_open_data_lines(void **state)
{
    struct watch watch;
    struct rig *rig = watched((struct rig_options){.pair = *(const struct rig_pair *)*state,
                                                   .model.wiring.stuck_low = 0x0F},
                              0, &watch);
    assert_ok(rig_serve(rig, 1000));
    assert_true(watch.commands > 0);
    assert_int_equal(watch.one_line_modes, 0);
    finish(rig);
}

// The manual states these sums: for one repair of 80 cells and eight glyphs, at 21 MHz.
static void a_cursor_is_away_little_longer_than_the_bytes_take(void **state)
{
    (void)state;
    static const struct {
        struct rig_pair pair;
        unsigned most_us;
    } cases[] = {
        {{"m0420sd", "m68-4"}, 200},
        {{"m0420sd", "serial"}, 1700},
        {{"cu20025ecpb", "m68-4"}, 1500},
        {{"hd44780-20x4", "m68-4"}, 14000},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        struct watch watch;
        struct rig *rig = watched((struct rig_options){.pair = cases[i].pair, .clock_hz = 21000000},
                                  VFD_UNDERLINE, &watch);
        vfd_screen_repair(&rig->screen);
        show(rig);
        print_message("# %s %s: away %.0f us in all, and %.0f at once\n", cases[i].pair.module,
                      cases[i].pair.iface, (double)watch.total_ps / VFDM_US,
                      (double)watch.longest_ps / VFDM_US);
        assert_in_range(watch.total_ps, 1, cases[i].most_us * VFDM_US);
        finish(rig);
    }
}

int main(void)
{
    TEST(a_cursor_is_away_little_longer_than_the_bytes_take);
    TEST_PAIRS(a_repair_changes_no_dot_and_moves_a_cursor_briefly);
    TEST_PAIRS_IF(nor_does_it_depend_on_the_open_data_lines, has_open_lines);
    return suite_run();
}
