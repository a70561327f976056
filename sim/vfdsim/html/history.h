// The screens that were shown and the commands that made them, in fixed memory. All are kept until
// there is no room; then the briefest screens go, and the commands far from anything of interest.
#ifndef HISTORY_H
#define HISTORY_H

#include "vfdmodel.h"

enum {
    HISTORY_SCREENS = 4096,
    HISTORY_COMMANDS = 16384,
    // The commands that outlast thinning: at each end, up to a screen, and each side of a landmark.
    HISTORY_AT_ENDS = 500,
    HISTORY_PER_SCREEN = 3,
    HISTORY_PER_LANDMARK = 10,
};

struct history_screen {
    uint64_t time_ps;
    struct vfdm_glass glass;
};

struct history_command {
    uint64_t number; // from 0, among all that were sent
    uint64_t time_ps;
    const char *rule; // that it broke, or NULL; a violation outranks a warning
    bool warning, landmark;
    char words[96];
};

// Starts zeroed.
struct history {
    uint64_t screens_shown, commands_sent;
    uint64_t grain_ps; // every screen that lasted this long is kept
    size_t screen_count, command_count;
    struct history_screen screens[HISTORY_SCREENS];
    struct history_command commands[HISTORY_COMMANDS];
};

// Does nothing if the glass looks as it did.
void history_add_screen(struct history *history, uint64_t time_ps, const struct vfdm_glass *glass);
void history_add_command(struct history *history, uint64_t time_ps, const char *words);

// Marks the command that the finding names.
void history_blame(struct history *history, const struct vfdm_finding *finding, bool landmark);

// Leaves out a little more. False if there is nothing more to leave out.
bool history_thin(struct history *history);

#endif
