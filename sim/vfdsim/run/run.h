// The state of `vfdsim run`, which run.c moves on and run_ending.c judges.
#ifndef RUN_H
#define RUN_H

#include "board.h"
#include "pace.h"
#include "settle.h"

struct run {
    const struct options *options;
    struct monitor *monitor;
    struct result *result;
    struct board board;
    struct serial_host host;
    struct firmware firmware;
    struct place (*find_place)(void); // of native firmware, which the SoC cannot tell
    struct settle settle;
    struct pace pace;
    uint64_t tick_cycle, reset_cycle, run_for_cycle, limit_cycle;
    uint64_t booted_ps;
    uint64_t hold_ps; // the run must not settle before this
    size_t faults_pending;
    bool busy_at_last_tick;
    char *overflow_text;
};

// Powers the board on. `run` must be zero, but for `firmware` or `find_place`. Complains and
// returns false on failure. Otherwise call run_step() until it returns false, and then
// run_finish().
bool run_start(struct run *run, const struct options *options);

// Moves on, to cycle `until` at most. False if the run has ended.
bool run_step(struct run *run, uint64_t until);

// Writes the reports, and returns the exit status.
int run_finish(struct run *run);

// Sets the result's ending: `what` happened, at that place in the firmware.
void run_end_at(struct run *run, enum ending ending, const char *what, const struct place *place);

// As on a board, what the firmware has queued still goes out after it has stopped.
void run_drain(struct run *run);

// Whether any input has yet to be sent or read.
bool run_input_waits(const struct run *run);

// If so, sets the result's ending. After a halt it first runs the board until the wire is idle.
bool run_has_ended(struct run *run, uint64_t now_ps);

// Warns of faults and input that the run had no time for, and of a stack that overflowed.
void run_add_warnings(struct run *run);

#endif
