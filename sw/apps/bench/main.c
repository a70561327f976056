// Flushes screens of changing ASCII, and prints the CPU cycles that each kind of flush took.
#include <stdio.h>
#include <stdlib.h>

#include "bsp.h"
#include "vfd_io.h"
#include "vfd_regs.h"
#include "vfd_screen.h"

#ifndef BENCH_MARGIN_NS
#define BENCH_MARGIN_NS 0 // the default
#endif
#define SCREENS    6
#define SCATTER    4 // columns from one change to the next
#define MOST_POLLS 20000

static uintptr_t display_base;
static struct vfd vfd;
static struct vfd_screen screen;

struct timing {
    uint32_t flush_cycles; // the call
    uint32_t total_cycles; // from the call until the wire is idle
};

static void check(enum vfd_status status)
{
    if (status != VFD_OK) {
        fprintf(stderr, "bench: %s\n", vfd_status_text(status));
        exit(EXIT_FAILURE);
    }
}

static bool wire_idle(void)
{
    return vfd_io_read(display_base, VFD_REG_STATUS) & VFD_STATUS_IDLE;
}

// Keeps the worst seen. What reading the counter costs is taken off.
static void time_flush(struct timing *worst)
{
    uint32_t before = bsp_cycles();
    uint32_t start = bsp_cycles();
    enum vfd_status status = vfd_screen_flush_blocking(&screen);
    uint32_t flushed = bsp_cycles();
    for (unsigned polls = 0; polls < MOST_POLLS && !wire_idle();)
        polls++;
    uint32_t idle = bsp_cycles();
    check(status);
    // A wire too slow to watch is timed more coarsely, asleep.
    if (!wire_idle()) {
        check(vfd_wait_idle(&vfd));
        idle = bsp_cycles();
    }

    uint32_t flush_cycles = flushed - start - (start - before);
    uint32_t total_cycles = idle - start - (start - before);
    if (flush_cycles > worst->flush_cycles)
        worst->flush_cycles = flush_cycles;
    if (total_cycles > worst->total_cycles)
        worst->total_cycles = total_cycles;
}

static void print(const char *name, unsigned cells, const struct timing *timing)
{
    printf("%s: %u cells, %lu cycles to flush, %lu until idle\n", name, cells,
           (unsigned long)timing->flush_cycles, (unsigned long)timing->total_cycles);
}

int main(void)
{
    struct vfd_config config = bsp_vfd_config();
    display_base = config.base;
    config.margin_ns = BENCH_MARGIN_NS;
    check(vfd_init(&vfd, &config));
    check(vfd_wait_idle(&vfd));
    vfd_screen_init(&screen, &vfd);

    unsigned columns = vfd_columns(&vfd), rows = vfd_rows(&vfd);
    struct timing full = {0}, scattered = {0}, one = {0}, none = {0};
    for (unsigned frame = 0; frame < SCREENS; frame++) {
        for (unsigned row = 0; row < rows; row++)
            for (unsigned column = 0; column < columns; column++)
                vfd_screen_put(&screen, column, row, 'A' + (frame + row + column) % 26);
        time_flush(&full);
    }
    for (unsigned frame = 0; frame < SCREENS; frame++) {
        vfd_screen_put(&screen, 3 * frame % columns, frame % rows, '0' + frame);
        time_flush(&one);
        time_flush(&none);
    }
    for (unsigned frame = 0; frame < SCREENS; frame++) {
        for (unsigned row = 0; row < rows; row++)
            for (unsigned column = 0; column < columns; column += SCATTER)
                vfd_screen_put(&screen, column, row, 'a' + frame);
        time_flush(&scattered);
    }
    print("full", columns * rows, &full);
    print("scattered", columns / SCATTER * rows, &scattered);
    print("one", 1, &one);
    print("none", 0, &none);
    return 0;
}
