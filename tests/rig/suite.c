#include <stdlib.h>

#include "fixture.h"

#define MOST_TESTS 1024

static struct CMUnitTest tests[MOST_TESTS];
static char names[MOST_TESTS][128];
static size_t test_count;

static void add(void (*test)(void **state), void *state)
{
    tests[test_count] = (struct CMUnitTest){names[test_count], test, NULL, NULL, state};
    if (++test_count == MOST_TESTS)
        abort();
}

void suite_add(const char *name, void (*test)(void **state))
{
    snprintf(names[test_count], sizeof *names, "%s", name);
    if (!suite_is_thorough) // it would be the same test again
        add(test, NULL);
}

void suite_add_pairs(const char *name, void (*test)(void **state),
                     bool (*wanted)(const struct rig_pair *pair))
{
    static struct rig_pair pairs[SUITE_MOST_PAIRS];
    size_t count = suite_pairs(pairs);
    for (struct rig_pair *pair = pairs; pair < pairs + count; pair++)
        if (!wanted || wanted(pair)) {
            snprintf(names[test_count], sizeof *names, "%s: %s %s", name, pair->module,
                     pair->iface);
            add(test, pair);
        }
}

int suite_run(void)
{
    cmocka_set_test_filter(getenv("TEST_FILTER"));
    return _cmocka_run_group_tests("tests", tests, test_count, NULL, NULL) != 0;
}
