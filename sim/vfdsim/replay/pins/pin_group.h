// Reads a group of signals, which share a scope and a qualifier, as the pins of a display.
#ifndef PIN_GROUP_H
#define PIN_GROUP_H

#include "pin_search.h"
#include "pin_words.h"

struct names {
    struct pin_words *begin, *end;
};

struct display {
    const struct pin_words *member; // any of the group
    struct pin_map map;             // it may lack pins
    unsigned merit;                 // higher is likelier; 0 if the group gave no pin that is needed
    unsigned strobe_rank;
    bool named;        // a pin's name has a word such as "lcd"
    uint32_t tied_pin; // a pin that two of the signals fit equally well, or 0
    struct match tie;
};

// Takes the interface that fits best. `scope` holds the group and its neighbours.
void read_group(struct names group, struct names scope, const struct starts *starts,
                struct display *display);

#endif
