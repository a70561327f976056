// What escape sequences do, once the terminal has parsed them. Those without a meaning here do
// nothing.
#ifndef SEQUENCES_H
#define SEQUENCES_H

#include "terminal.h"

// Each takes the sequence's final byte, and finds the rest of it in `terminal`.
void run_escape_sequence(struct terminal *terminal, uint32_t final);
void run_control_sequence(struct terminal *terminal, uint32_t final); // one that starts ESC [

void reset_modes(struct terminal *terminal); // as ESC [ ! p does, keeping the text

#endif
