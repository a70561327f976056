// Remembering shapes must never change one.
#include "peers.h"

static uint32_t random_character(void)
{
    // Runs of letters, accents, other marks, joiners, pictographs, kana, selectors and emoji.
    static const uint32_t runs[][2] = {
        {'a', 26},     {0xE0, 16},  {0x300, 16},  {0x300, 0x70}, {0x3B1, 25},
        {0x430, 32},   {0x483, 4},  {0x200D, 1},  {0x200D, 1},   {0x2764, 2},
        {0x3041, 200}, {0xFE0F, 1}, {0x1F1E6, 2}, {0x1F3FB, 2},  {0x1F468, 2},
    };
    const uint32_t *run = runs[pick(COUNT(runs))];
    return run[0] + (uint32_t)pick(run[1]);
}

static void a_kept_shape_is_the_fresh_one(void **state)
{
    (void)state;
    struct shapes shapes = {.screen = &desk.rig->screen};
    uint32_t previous = 0;
    for (unsigned i = 0; i < 200000; i++) {
        uint32_t code_point = random_character();
        struct vfd_shape fresh = vfd_screen_shape(shapes.screen, previous, code_point);
        const struct vfd_shape *kept = shapes_find(&shapes, previous, code_point);
        assert_memory_equal(kept->cells, fresh.cells, sizeof fresh.cells);
        assert_int_equal(kept->count, fresh.count);
        assert_int_equal(kept->combines, fresh.combines);
        assert_int_equal(kept->columns, fresh.columns);
        assert_int_equal(kept->context, fresh.context);
        previous = pick(8) ? fresh.context : 0;
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {CASE(a_kept_shape_is_the_fresh_one)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
