// The computer on the SoC's UART. It sends --input back to back once the firmware listens, then
// whatever arrives at --pty, and collects what the firmware prints.
#ifndef SERIAL_HOST_H
#define SERIAL_HOST_H

#include "monitor.h"
#include "pseudo_terminal.h"
#include "uart.h"

struct serial_host {
    struct text input;
    size_t sent;
    struct pseudo_terminal *pty;
    struct uart_sender sender;
    struct uart_receiver receiver;
};

// Complains and returns false on failure. Call serial_host_close() either way.
bool serial_host_open(struct serial_host *host, const struct options *options);
void serial_host_close(struct serial_host *host);

// Call at `sender.due`, when the firmware begins to listen, and every few milliseconds.
void serial_host_send(struct serial_host *host, uint64_t cycle, bool listening);

// Call at `receiver.due`, and when the line changes.
void serial_host_receive(struct serial_host *host, uint64_t cycle, bool line,
                         struct monitor *monitor);

// Drops the bytes on the line, and starts --input again.
void serial_host_restart(struct serial_host *host);

bool serial_host_has_more(const struct serial_host *host);

// Whether the firmware has begun a byte within the last 10 ms, or two bytes' time if that is
// longer.
bool serial_host_hears(const struct serial_host *host, uint64_t cycle);

#endif
