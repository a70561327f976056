// A raw pseudo-terminal behind a symbolic link, standing in for the board's serial port. Hosts may
// open and close it at any time. No call blocks; as on a real port, a host that writes faster than
// the baud rate is made to wait, and replies that nobody reads are lost.
#ifndef PSEUDO_TERMINAL_H
#define PSEUDO_TERMINAL_H

#include <stdbool.h>
#include <stdint.h>

struct pseudo_terminal;

// Replaces only a link left over from an earlier run. Complains and returns NULL on failure.
struct pseudo_terminal *pseudo_terminal_open(const char *link);

// Removes the link. Takes NULL too.
void pseudo_terminal_close(struct pseudo_terminal *terminal);

bool pseudo_terminal_read(struct pseudo_terminal *terminal, uint8_t *byte);
void pseudo_terminal_write(struct pseudo_terminal *terminal, uint8_t byte);

#endif
