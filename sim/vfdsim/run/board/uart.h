// The host's end of the SoC's UART: 8N1, timed in clock cycles. Neither half needs a call on every
// cycle: each says when it is next due.
#ifndef UART_H
#define UART_H

#include <stdbool.h>
#include <stdint.h>

struct uart_rate {
    uint32_t clock_hz, baud;
};

// Bits count from the start of a burst, so that back-to-back bytes do not drift.
struct uart_sender {
    struct uart_rate rate;
    bool line;
    uint64_t due; // NEVER while idle
    uint64_t burst_start, burst_bits;
    unsigned frame; // bits still to send, lowest first; 0 in the stop bit and after
};

void uart_sender_init(struct uart_sender *sender, struct uart_rate rate);

// Moves on to `cycle`, which must not be past `due`. True if a byte may be started now.
bool uart_sender_advance(struct uart_sender *sender, uint64_t cycle);
void uart_send(struct uart_sender *sender, uint64_t cycle, uint8_t byte);

struct uart_receiver {
    struct uart_rate rate;
    bool line;
    uint64_t due; // the middle of the stop bit; NEVER while idle
    uint64_t start;
    unsigned frame, bits_sampled;
};

void uart_receiver_init(struct uart_receiver *receiver, struct uart_rate rate);

// Call when the line changes, and at `due`. Returns a byte that has ended, else -1. A frame
// without its stop bit is dropped.
int uart_receive(struct uart_receiver *receiver, uint64_t cycle, bool line);

#endif
