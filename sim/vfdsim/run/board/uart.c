#include "uart.h"

#include "units.h"

enum { FRAME_BITS = 10, STOP_BIT = 1 << (FRAME_BITS - 1) };

static uint64_t half_bit_cycles(struct uart_rate rate, uint64_t half_bits)
{
    return scale(half_bits, rate.clock_hz, 2 * (uint64_t)rate.baud);
}

void uart_sender_init(struct uart_sender *sender, struct uart_rate rate)
{
    *sender = (struct uart_sender){.rate = rate, .line = true, .due = NEVER};
}

static uint64_t burst_end(const struct uart_sender *sender)
{
    return sender->burst_start + half_bit_cycles(sender->rate, 2 * sender->burst_bits);
}

// Puts out the next bit and the equal ones after it.
static void send_level(struct uart_sender *sender)
{
    sender->line = sender->frame & 1;
    while (sender->frame != 0 && (sender->frame & 1) == sender->line) {
        sender->frame >>= 1;
        sender->burst_bits++;
    }
    sender->due = burst_end(sender);
}

bool uart_sender_advance(struct uart_sender *sender, uint64_t cycle)
{
    if (cycle == sender->due) {
        if (sender->frame != 0)
            send_level(sender);
        else
            sender->due = NEVER;
    }
    return sender->due == NEVER;
}

void uart_send(struct uart_sender *sender, uint64_t cycle, uint8_t byte)
{
    if (cycle != burst_end(sender)) {
        sender->burst_start = cycle;
        sender->burst_bits = 0;
    }
    sender->frame = STOP_BIT | (unsigned)byte << 1;
    send_level(sender);
}

void uart_receiver_init(struct uart_receiver *receiver, struct uart_rate rate)
{
    *receiver = (struct uart_receiver){.rate = rate, .line = true, .due = NEVER};
}

static uint64_t middle_of_bit(const struct uart_receiver *receiver, unsigned bit)
{
    return receiver->start + half_bit_cycles(receiver->rate, 2 * bit + 1);
}

int uart_receive(struct uart_receiver *receiver, uint64_t cycle, bool line)
{
    int byte = -1;
    while (receiver->due != NEVER && middle_of_bit(receiver, receiver->bits_sampled) <= cycle) {
        receiver->frame |= (unsigned)receiver->line << receiver->bits_sampled++;
        bool false_start = receiver->frame & 1;
        if (false_start || receiver->bits_sampled == FRAME_BITS)
            receiver->due = NEVER;
        if (receiver->frame & STOP_BIT)
            byte = (int)(receiver->frame >> 1 & 0xFF);
    }
    if (receiver->due == NEVER && receiver->line && !line) {
        receiver->start = cycle;
        receiver->frame = receiver->bits_sampled = 0;
        receiver->due = middle_of_bit(receiver, FRAME_BITS - 1);
    }
    receiver->line = line;
    return byte;
}
