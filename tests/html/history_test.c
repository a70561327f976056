// What the page's history keeps when there is too much of it.
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

#include "history.h"

enum { SCREENS = 3 * HISTORY_SCREENS, COMMANDS_PER_SCREEN = 6, FAULTY = SCREENS / 2 };

static struct history history;
static uint64_t shown_at[SCREENS + 1];

// Screen N shows the character N, after commands numbered from N * COMMANDS_PER_SCREEN.
static int record(void **state)
{
    (void)state;
    unsigned seed = 1;
    uint64_t now = 0;
    for (unsigned n = 0; n < SCREENS; n++) {
        for (unsigned i = 0; i < COMMANDS_PER_SCREEN; i++) {
            history_add_command(&history, now += VFDM_NS << rand_r(&seed) % 24, "write");
            if (n == FAULTY && i == 0)
                history_blame(&history, &(struct vfdm_finding){.rule = "tDS", .command = "write"},
                              true);
        }
        struct vfdm_glass glass = {.rows = 1, .columns = 1, .cells[0][0].character = n};
        history_add_screen(&history, shown_at[n] = now, &glass);
        history_add_screen(&history, now + 1, &glass);
    }
    shown_at[SCREENS] = VFDM_NEVER;
    return 0;
}

static const struct history_command *command_numbered(uint64_t number)
{
    for (size_t i = 0; i < history.command_count; i++)
        if (history.commands[i].number == number)
            return &history.commands[i];
    return NULL;
}

static void assert_commands_kept(uint64_t first, uint64_t count)
{
    const struct history_command *command = command_numbered(first);
    assert_non_null(command);
    assert_int_equal(command[count - 1].number, first + count - 1);
}

static void assert_promises_hold(void)
{
    size_t kept = 0;
    for (uint64_t n = 0; n < SCREENS; n++) {
        if (history.screens[kept].glass.cells[0][0].character != n) {
            assert_true(shown_at[n + 1] - shown_at[n] < history.grain_ps);
            continue;
        }
        assert_int_equal(history.screens[kept++].time_ps, shown_at[n]);
        assert_commands_kept((n + 1) * COMMANDS_PER_SCREEN - HISTORY_PER_SCREEN,
                             HISTORY_PER_SCREEN);
    }
    assert_int_equal(kept, history.screen_count);
    assert_int_equal(history.screens_shown, SCREENS);
    assert_int_equal(history.commands_sent, SCREENS * COMMANDS_PER_SCREEN);
    assert_commands_kept(0, HISTORY_AT_ENDS);
    assert_commands_kept(history.commands_sent - HISTORY_AT_ENDS, HISTORY_AT_ENDS);
    assert_commands_kept(FAULTY * COMMANDS_PER_SCREEN - HISTORY_PER_LANDMARK,
                         2 * HISTORY_PER_LANDMARK + 1);
    assert_string_equal(command_numbered(FAULTY * COMMANDS_PER_SCREEN)->rule, "tDS");
}

static void lasting_screens_and_telling_commands_outlive_any_thinning(void **state)
{
    (void)state;
    assert_in_range(history.screen_count, HISTORY_SCREENS / 4, HISTORY_SCREENS);
    do
        assert_promises_hold();
    while (history_thin(&history));
    assert_in_range(history.screen_count, 1, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lasting_screens_and_telling_commands_outlive_any_thinning),
    };
    return cmocka_run_group_tests(tests, record, NULL);
}
