// Collects a suite's tests, and runs them. TEST_FILTER in the environment picks some by a pattern.
//
// Each suite is linked twice: with short_pairs.c for `make test`, and with all_pairs.c, and no
// sanitisers, for `make test-slow`.
#ifndef SUITE_H
#define SUITE_H

#include "rig.h"

#define SUITE_MOST_PAIRS 128

// Fills in the pairs to test, and returns their number.
size_t suite_pairs(struct rig_pair pairs[SUITE_MOST_PAIRS]);
extern const bool suite_is_thorough;

// The test's state is the pair. `wanted` says which pairs it is for; NULL is all.
void suite_add_pairs(const char *name, void (*test)(void **state),
                     bool (*wanted)(const struct rig_pair *pair));
void suite_add(const char *name, void (*test)(void **state));

#define TEST(test)               suite_add(#test, test)
#define TEST_PAIRS(test)         suite_add_pairs(#test, test, NULL)
#define TEST_PAIRS_IF(test, ask) suite_add_pairs(#test, test, ask)

int suite_run(void);

#endif
