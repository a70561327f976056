// The widgets, checked on the glass.
#include "fixture.h"
#include "glass_font.h"
#include "vfd_widgets.h"

static unsigned lit_dots(const struct rig *rig)
{
    struct vfdm_glass glass;
    unsigned dots = 0;
    vfdm_read_glass(rig->model, &glass);
    for (unsigned row = 0; row < glass.rows; row++)
        for (unsigned column = 0; column < glass.columns; column++)
            for (unsigned y = 0; y < glass.dot_rows; y++)
                dots += (unsigned)__builtin_popcount(glass.cells[row][column].dots[y]);
    return dots;
}

static void bars_are_right_to_the_dot(void **state)
{
    const struct rig_pair *pair = *state;
    struct rig *rig = started(pair->module, pair->iface);
    unsigned height = vfd_dot_rows(&rig->vfd), rows = vfd_rows(&rig->vfd);
    bool fine = vfd_supports(&rig->vfd, VFD_HAS_GLYPHS);

    for (unsigned value = 0; value <= 30; value++) {
        vfd_draw_hbar(&rig->screen, 2, 0, 6, value * 140000000U, 30 * 140000000U);
        show(rig);
        assert_int_equal(lit_dots(rig), (fine ? value : (value + 2) / 5 * 5) * height);
    }
    vfd_screen_clear(&rig->screen);
    for (unsigned value = 0; value <= rows * height + 1; value++) {
        vfd_draw_vbar(&rig->screen, 0, rows - 1, rows, value, rows * height);
        show(rig);
        unsigned filled = value > rows * height ? rows * height : value;
        assert_int_equal(lit_dots(rig), 5 * (fine ? filled : filled > height / 2 ? height : 0));
        assert_int_equal(cell_at(rig, 0, rows - 1).dots[height - 1] != 0, lit_dots(rig) != 0);
    }
    vfd_draw_vbar(&rig->screen, 0, rows - 1, rows, 0, 0);
    show(rig);
    assert_int_equal(lit_dots(rig), 0);
    finish(rig);
}

static void single_cells_are_safe_with_any_argument(void **state)
{
    (void)state;
    assert_int_equal(vfd_hbar_cell(3), U'▋');
    assert_int_equal(vfd_hbar_cell(99), U'█');
    assert_int_equal(vfd_vbar_cell(0, 7), ' ');
    assert_int_equal(vfd_vbar_cell(7, 8), U'▇');
    assert_int_equal(vfd_vbar_cell(7, 7), U'█');

    uint32_t cells[VFD_BIG_DIGIT_COLUMNS];
    vfd_big_digit_row(4, 4, 1, cells);
    assert_memory_equal(cells, U"█▄█", sizeof cells);
    static const unsigned refused[][3] = {{10, 2, 1}, {8, 3, 0}, {8, 2, 2}, {8, 4, 4}};
    for (size_t i = 0; i < COUNT(refused); i++) {
        vfd_big_digit_row(refused[i][0], refused[i][1], refused[i][2], cells);
        assert_memory_equal(cells, U"   ", sizeof cells);
    }
}

static void big_digits_fill_the_height(void **state)
{
    (void)state;
    static const struct {
        const char *module, *rows[4];
        unsigned width;
    } cases[] = {
        {"m0420sd",
         {"▄█  ▀▀█ ▀▀█ █ █", " █  ▄▄█▀ ▄█ █▄█", " █  █  ▀  █   █", "▀▀▀ ▀▀▀ ▀▀▀   ▀"},
         15},
        {"m162sd53aa", {"▔█  ☰☰█▂☰☰█ █▂█", "▂█▂ █▂▂▂▂▂█   █", "", ""}, 15},
        {"m20sd03gs", {"12:34", "", "", ""}, 5},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        struct rig *rig = started(cases[i].module, NULL);
        assert_int_equal(vfd_draw_big(&rig->screen, 0, "12:34"), cases[i].width);
        show(rig);
        for (unsigned row = 0; row < 4; row++)
            assert_string_equal(rig_row(rig, row), cases[i].rows[row]);
        finish(rig);
    }
}

static void a_marquee_comes_round_after_a_gap(void **state)
{
    (void)state;
    static const char *const frames[] = {"[Žluť]", "[luťo]", "[uťou]", "[ťou ]", "[ou  ]",
                                         "[u   ]", "[   Ž]", "[  Žl]", "[ Žlu]", "[Žluť]"};
    struct rig *rig = started("m162sd53aa", "m68-8");
    vfd_screen_print(&rig->screen, "[....]");
    for (unsigned step = 0; step < COUNT(frames); step++) {
        vfd_draw_marquee(&rig->screen, 1, 0, 4, "Z\u030Cluťou", step);
        show(rig);
        assert_string_equal(rig_row(rig, 0), frames[step]);
    }
    vfd_draw_marquee(&rig->screen, 1, 0, 4, "ok", 3);
    show(rig);
    assert_string_equal(rig_row(rig, 0), "[ok  ]");
    finish(rig);
}

static void every_icon_is_drawn_or_stood_in_for(void **state)
{
    static const uint32_t icons[] = {
        VFD_ICON_BLOCK,       VFD_ICON_HEART,       VFD_ICON_HEART_OPEN, VFD_ICON_LEFT,
        VFD_ICON_UP,          VFD_ICON_RIGHT,       VFD_ICON_DOWN,       VFD_ICON_BOX,
        VFD_ICON_BOX_CHECKED, VFD_ICON_BOX_CROSSED, VFD_ICON_ELLIPSIS,   VFD_ICON_PLAY,
        VFD_ICON_PLAY_BACK,   VFD_ICON_PAUSE,       VFD_ICON_STOP,       VFD_ICON_RECORD,
        VFD_ICON_FORWARD,     VFD_ICON_REWIND,      VFD_ICON_NEXT,       VFD_ICON_PREVIOUS,
        VFD_ICON_BELL,
    };
    const struct rig_pair *pair = *state;
    struct rig *rig = started(pair->module, pair->iface);
    for (size_t i = 0; i < COUNT(icons); i++) {
        uint8_t dots[8];
        vfd_screen_put(&rig->screen, 0, 0, icons[i]);
        show(rig);
        assert_int_equal(vfd_screen_get(&rig->screen, 0, 0), icons[i]);
        assert_true(glass_font_dots(icons[i], vfd_dot_rows(&rig->vfd), dots));
        if (vfd_supports(&rig->vfd, VFD_HAS_GLYPHS))
            assert_memory_equal(cell_at(rig, 0, 0).dots, dots, 8);
        else if (cell_at(rig, 0, 0).code == '?')
            fail_msg("U+%X has no stand-in", icons[i]);
    }
    finish(rig);
}

int main(void)
{
    TEST(single_cells_are_safe_with_any_argument);
    TEST(big_digits_fill_the_height);
    TEST(a_marquee_comes_round_after_a_gap);
    TEST_PAIRS(bars_are_right_to_the_dot);
    TEST_PAIRS(every_icon_is_drawn_or_stood_in_for);
    return suite_run();
}
