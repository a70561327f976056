// What the console's cmocka suites share.
#ifndef CASES_H
#define CASES_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "desk.h"

#define SETTLE_MS    500
#define COUNT(array) (sizeof(array) / sizeof *(array))

static struct desk desk;

static inline int open_20x4(void **state)
{
    (void)state;
    desk_open(&desk, "m0420sd", NULL);
    return 0;
}

static inline int close_desk(void **state)
{
    (void)state;
    desk_close(&desk);
    return 0;
}

static inline void change_module(const char *module)
{
    desk_close(&desk);
    desk_open(&desk, module, NULL);
}

#define CASE(name) cmocka_unit_test_setup_teardown(name, open_20x4, close_desk)

// Sends a string literal, and waits for it to take effect.
#define SEND(input) (DESK_SEND(&desk, input), desk_wait(&desk, SETTLE_MS))

// Rows are parted by |. The second form starts from a reset.
#define THEN_SHOWS(input, rows) (SEND(input), assert_string_equal(desk_text(&desk), rows))
#define SHOWS(input, rows)      THEN_SHOWS("\033c" input, rows)

#endif
