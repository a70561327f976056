// Draws at random, and compares the model's dots with a plain copy of what was drawn.
#include "fixture.h"
#include "glass_font.h"
#include "vfd_font_lookup.h"

#define VARIANTS 4 // a deep or shallow FIFO, with or without an animated glyph

struct world {
    struct rig *rig;
    uint32_t seed;
    unsigned columns, rows, height;
    uint32_t drawn[4][40];
    uint8_t custom[8][8];
    bool animated;  // a custom glyph is redefined before every flush
    bool redefined; // one is changing in place
    struct vfdm_glass before;
    struct vfdm_glass *seen; // every state that the glass passed through in this flush
    size_t seen_count;
};

#define MAX_SEEN 600

static uint32_t random_character(struct world *world)
{
    static const uint32_t ranges[][2] = {
        {' ', 1},    {' ', 95},   {' ', 95},   {0xC0, 64},  {0x104, 12},
        {0x410, 64}, {0x3B1, 17}, {0xFF71, 8}, {0x2581, 8}, {VFD_CUSTOM_GLYPH(0), 8},
    };
    const uint32_t *range = ranges[next_random(&world->seed, COUNT(ranges))];
    return range[0] + next_random(&world->seed, range[1]);
}

static void true_dots(const struct world *world, uint32_t character, uint8_t dots[8])
{
    memset(dots, 0, 8);
    if (character - VFD_CUSTOM_GLYPH(0) < 8)
        memcpy(dots, world->custom[character - VFD_CUSTOM_GLYPH(0)], world->height);
    else
        assert_true(glass_font_dots(character, world->height, dots));
}

static bool is_fallback(const struct world *world, uint32_t character, const struct vfdm_cell *cell)
{
    if (character - VFD_CUSTOM_GLYPH(0) < 8)
        return cell->character == '?' || cell->character == 0x2588 || cell->character == '#' ||
               cell->character == ' ';
    for (uint16_t next = (uint16_t)character;
         (next = vfd_font_substitute(vfd_all_scripts, next));) {
        uint8_t dots[8];
        true_dots(world, next, dots);
        if (memcmp(dots, cell->dots, 8) == 0)
            return true;
    }
    return cell->character == '?' || (character == U'ß' && cell->character == U'β');
}

static void remember_glass(struct rig *rig)
{
    struct world *world = rig->context;
    assert_true(world->seen_count < MAX_SEEN);
    vfdm_read_glass(rig->model, &world->seen[world->seen_count++]);
}

// On the way, a cell shows the old character, the new one or a blank. The exception is a slot
// being rewritten under a cell that is changing from its old glyph to its new one.
static void check_passage(const struct world *world, const struct vfdm_glass *after)
{
    static const uint8_t blank[8];
    for (size_t i = 0; i < world->seen_count && !world->redefined; i++)
        for (unsigned row = 0; row < world->rows; row++)
            for (unsigned column = 0; column < world->columns; column++) {
                const struct vfdm_cell *old = &world->before.cells[row][column],
                                       *now = &world->seen[i].cells[row][column],
                                       *new = &after->cells[row][column];
                bool stays = memcmp(old->dots, new->dots, 8) == 0 && old->code == new->code;
                assert_true(!memcmp(now->dots, old->dots, 8) || !memcmp(now->dots, new->dots, 8) ||
                            (!stays && (!memcmp(now->dots, blank, 8) || old->code == new->code)));
            }
}

static void redefine(struct world *world, unsigned index)
{
    for (unsigned y = 0; y < 8; y++)
        world->custom[index][y] = (uint8_t)next_random(&world->seed, 32);
    assert_ok(vfd_screen_define_glyph(&world->rig->screen, index, world->custom[index]));
    world->redefined = true;
}

// What the text layer believes that it sent is what the module reads back.
static void read_back(struct world *world)
{
    struct rig *rig = world->rig;
    rig->on_glass = NULL; // a visible cursor travels with the reads
    if (vfd_supports(&rig->vfd, VFD_HAS_READS))
        assert_ok(vfd_screen_verify(&rig->screen));
    assert_int_equal(vfd_screen_repair_count(&rig->screen), 0);
    rig->on_glass = remember_glass;
}

static void flush_and_check(struct world *world)
{
    struct vfdm_glass glass;
    unsigned slots_shown = 0, fallbacks = 0;
    show(world->rig);
    vfdm_read_glass(world->rig->model, &glass);

    for (unsigned row = 0; row < world->rows; row++)
        for (unsigned column = 0; column < world->columns; column++) {
            const struct vfdm_cell *cell = &glass.cells[row][column];
            uint32_t character = world->drawn[row][column];
            uint8_t dots[8];
            true_dots(world, character, dots);
            slots_shown |= cell->code < 8 ? 1U << cell->code : 0;
            if (memcmp(dots, cell->dots, 8) == 0)
                continue;
            if ((character < 0x80 && character != '\\' && character != '~') ||
                !is_fallback(world, character, cell))
                fail_msg("U+%04X shows as U+%04X", character, cell->character);
            fallbacks++;
        }
    // Nothing falls back while a slot is free.
    assert_true(fallbacks == 0 || slots_shown == 0xFF ||
                !vfd_supports(&world->rig->vfd, VFD_HAS_GLYPHS));

    check_passage(world, &glass);
    world->before = glass;
    world->seen_count = 0;
    world->redefined = false;
    if (next_random(&world->seed, 40) == 0)
        read_back(world);
}

static void draw_run(struct world *world, unsigned length, bool ascii)
{
    unsigned column = next_random(&world->seed, world->columns + 1);
    unsigned row = next_random(&world->seed, world->rows);
    for (; length > 0; length--, column++) {
        uint32_t character = ascii ? ' ' + next_random(&world->seed, 95) : random_character(world);
        vfd_screen_put(&world->rig->screen, column, row, character);
        if (column < world->columns)
            world->drawn[row][column] = character;
    }
}

static void shift(struct world *world, int right, int down)
{
    uint32_t old[4][40];
    memcpy(old, world->drawn, sizeof old);
    vfd_screen_shift(&world->rig->screen, right, down);
    for (unsigned row = 0; row < world->rows; row++)
        for (unsigned column = 0; column < world->columns; column++) {
            unsigned x = column - (unsigned)right, y = row - (unsigned)down;
            world->drawn[row][column] = x < world->columns && y < world->rows ? old[y][x] : ' ';
        }
}

static void operate(struct world *world)
{
    struct vfd_screen *screen = &world->rig->screen;
    uint32_t *seed = &world->seed, choice = next_random(seed, 100);
    if (world->animated && choice >= 75)
        redefine(world, 0);
    if (choice < 50) {
        draw_run(world, 1 + next_random(seed, 5), false);
    } else if (choice < 62) {
        draw_run(world, 1 + next_random(seed, 40), true);
    } else if (choice < 66) {
        shift(world, (int)next_random(seed, 7) - 3, (int)next_random(seed, 3) - 1);
    } else if (choice < 70) {
        shift(world, 0, 4);
    } else if (choice < 72) {
        redefine(world, next_random(seed, 8));
    } else if (choice < 73) {
        vfd_screen_repair(screen);
    } else if (choice < 75) {
        vfd_screen_set_cursor(screen, next_random(seed, 2) * VFD_UNDERLINE);
    } else if (choice < 79) {
        // A flush that may be left half done; what the glass passes through is then a mix.
        vfd_screen_flush(screen);
        world->redefined = true;
    } else {
        flush_and_check(world);
    }
}

static void the_glass_shows_what_was_drawn(void **state)
{
    static struct vfdm_glass seen[MAX_SEEN];
    const struct rig_pair *pair = *state;
    unsigned operations =
        suite_is_thorough ? 10000 / vfdm_find_module(pair->module)->iface_count : 2000;
    for (uint32_t variant = 0; variant < VARIANTS; variant++) {
        struct rig *rig = started_with(
            (struct rig_options){.pair = *pair,
                                 .clock_hz = 4000000,
                                 .build = variant & 1 ? PERIPHERAL_SHALLOW : PERIPHERAL_DEFAULT});
        struct world world = {.rig = rig,
                              .seed = 1 + variant,
                              .animated = variant & 2,
                              .columns = vfd_columns(&rig->vfd),
                              .rows = vfd_rows(&rig->vfd),
                              .height = vfd_dot_rows(&rig->vfd),
                              .seen = seen};
        shift(&world, 0, 4);
        vfdm_read_glass(rig->model, &world.before);
        rig->context = &world;
        rig->on_glass = remember_glass;
        for (unsigned i = 0; i < operations / VARIANTS; i++)
            operate(&world);
        flush_and_check(&world);
        finish(rig);
    }
}

int main(void)
{
    TEST_PAIRS(the_glass_shows_what_was_drawn);
    return suite_run();
}
