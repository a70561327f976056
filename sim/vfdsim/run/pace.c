#include "pace.h"

#include <time.h>

#include "units.h"

#define NS_PER_S   1000000000
#define MAX_LAG_NS (NS_PER_S / 4)

static uint64_t wall_clock_ns(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * NS_PER_S + (uint64_t)now.tv_nsec;
}

void pace_start(struct pace *pace)
{
    pace->origin_ns = wall_clock_ns();
}

void pace_wait(struct pace *pace, uint64_t time_ps)
{
    uint64_t due_ns = pace->origin_ns + time_ps / PS_PER_NS;
    uint64_t now_ns = wall_clock_ns();
    if (now_ns > due_ns + MAX_LAG_NS) {
        pace->origin_ns += now_ns - due_ns - MAX_LAG_NS;
    } else if (now_ns < due_ns) {
        const struct timespec due = {(time_t)(due_ns / NS_PER_S), (long)(due_ns % NS_PER_S)};
        clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &due, NULL);
    }
}
