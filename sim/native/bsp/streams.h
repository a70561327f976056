// stdout and stderr, on the UART.
#ifndef STREAMS_H
#define STREAMS_H

void streams_open(void);

// Call before and after an interrupt's handler. glibc would repeat bytes if a stream were written
// to in the middle of a write, so the handler has one of its own.
void streams_swap(void);

#endif
