// Holds simulated time back to the wall clock.
#ifndef PACE_H
#define PACE_H

#include <stdint.h>

struct pace {
    uint64_t origin_ns; // the wall clock at simulated time 0
};

void pace_start(struct pace *pace);

// Sleeps until `time_ps` is due. A simulation that has fallen behind makes up at most a quarter of
// a second, so that it does not race afterwards.
void pace_wait(struct pace *pace, uint64_t time_ps);

#endif
