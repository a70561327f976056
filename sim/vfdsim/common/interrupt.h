// Turns SIGINT, SIGTERM and SIGHUP into a request to stop, so that reports still get written.
#ifndef INTERRUPT_H
#define INTERRUPT_H

#include <stdbool.h>

// A blocked read or sleep returns early. A closed pipe becomes a write error.
void interrupt_catch(void);
bool interrupt_requested(void);

// Makes the signal end this input too, so that no read waits on a pipe that stays open.
void interrupt_ends_input(int descriptor);

// Ends the program by the signal that was caught, so that a calling script stops too.
void interrupt_pass_on(void);

#endif
