// What the libvfd suites share.
#ifndef FIXTURE_H
#define FIXTURE_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>

#include "suite.h"

#define COUNT(array)    (sizeof(array) / sizeof *(array))
#define assert_ok(call) assert_string_equal(vfd_status_text(call), "ok")

static inline bool has_controller(const struct rig_pair *pair, const char *controller)
{
    return strcmp(vfdm_find_module(pair->module)->controller, controller) == 0;
}

static inline bool has_busy(const struct rig_pair *pair)
{
    return has_controller(pair, "m20sd03gs");
}

static inline bool is_lcd(const struct rig_pair *pair)
{
    return vfdm_find_module(pair->module)->lcd;
}

static inline struct rig *started_with(struct rig_options options)
{
    struct rig *rig = rig_create(&options);
    assert_ok(rig_start(rig));
    assert_ok(vfd_screen_flush_blocking(&rig->screen));
    assert_true(rig_drain(rig));
    return rig;
}

static inline struct rig *started(const char *module, const char *iface)
{
    return started_with((struct rig_options){.pair = {module, iface}});
}

// Flushes, and returns the number of FIFO entries that it took.
static inline unsigned show(struct rig *rig)
{
    unsigned before = rig->pushes;
    assert_ok(vfd_screen_flush_blocking(&rig->screen));
    assert_true(rig_drain(rig));
    return rig->pushes - before;
}

static inline struct vfdm_cell cell_at(const struct rig *rig, unsigned column, unsigned row)
{
    struct vfdm_glass glass;
    vfdm_read_glass(rig->model, &glass);
    struct vfdm_cell cell = glass.cells[row][column];
    if (!glass.lit)
        cell.brightness = 0;
    return cell;
}

static inline bool same_glass(const struct vfdm_glass *a, const struct vfdm_glass *b)
{
    bool same = a->lit == b->lit;
    for (unsigned row = 0; row < a->rows; row++)
        for (unsigned column = 0; column < a->columns; column++) {
            const struct vfdm_cell *x = &a->cells[row][column], *y = &b->cells[row][column];
            same = same && !memcmp(x->dots, y->dots, sizeof x->dots) &&
                   x->brightness == y->brightness && x->cursor == y->cursor && x->blink == y->blink;
        }
    return same;
}

static inline void finish(struct rig *rig)
{
    assert_int_equal(rig_violations(rig), 0);
    rig_destroy(rig);
}

static inline uint32_t next_random(uint32_t *state, uint32_t below)
{
    *state = *state * 1664525U + 1013904223U;
    return (uint32_t)((uint64_t)*state * below >> 32);
}

#endif
