// The simulator's half of a native program: host.c runs it, and crashes.c ends it if the firmware
// goes wrong.
#ifndef HOST_H
#define HOST_H

#include <signal.h>

#include "native.h"
#include "result.h"

struct host {
    struct vfdsim_firmware firmware;
    volatile sig_atomic_t simulating;               // the simulator is running, not the firmware
    volatile sig_atomic_t idle_ticks, idle_seconds; // the watchdogs', since the last access
};

extern struct host host;

// Ends the run because `what` happened at that place, and returns the exit status.
int host_fail(enum ending ending, uint64_t address, const char *what, const struct place *place);

// Catches the firmware's crashes, a sanitiser's errors, and loops in which no time passes.
void crashes_catch(void);

// Whether a sanitiser's own variables are among the firmware's.
bool crashes_sanitiser_is_linked_in(void);

// For an address that the firmware has asked the bus for. Returns the exit status.
int crashes_end_by_stray_access(uintptr_t address);

// The innermost call that the firmware is in.
struct place crashes_find_caller(void);

#endif
