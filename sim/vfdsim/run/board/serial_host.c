#include "serial_host.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "interrupt.h"
#include "units.h"

static bool read_input(const struct options *options, struct text *input)
{
    if (strcmp(options->input, "-") == 0 && isatty(STDIN_FILENO))
        fputs("Type the input, then Ctrl-D.\n", stderr);
    return text_read_file("--input", options->input, input) &&
           (options->raw_input || text_to_utf8("--input", options->input, input));
}

bool serial_host_open(struct serial_host *host, const struct options *options)
{
    *host = (struct serial_host){.sender.rate = {options->clock_hz, options->baud}};
    serial_host_restart(host);
    if (options->input && !read_input(options, &host->input))
        return false;
    interrupt_catch(); // not while waiting for input, but before there is a link to remove
    host->pty = options->pty ? pseudo_terminal_open(options->pty) : NULL;
    return host->pty || !options->pty;
}

void serial_host_close(struct serial_host *host)
{
    pseudo_terminal_close(host->pty);
    free(host->input.bytes);
}

void serial_host_send(struct serial_host *host, uint64_t cycle, bool listening)
{
    uint8_t byte;
    if (!uart_sender_advance(&host->sender, cycle) || !listening)
        return;
    if (host->sent < host->input.length)
        uart_send(&host->sender, cycle, (uint8_t)host->input.bytes[host->sent++]);
    else if (host->pty && pseudo_terminal_read(host->pty, &byte))
        uart_send(&host->sender, cycle, byte);
}

void serial_host_receive(struct serial_host *host, uint64_t cycle, bool line,
                         struct monitor *monitor)
{
    int byte = uart_receive(&host->receiver, cycle, line);
    if (byte < 0)
        return;
    struct result *result = &monitor->result;
    if (result->uart_count < RESULT_UART_BYTES)
        result->uart[result->uart_count] = (char)byte;
    result->uart_count++;
    if (host->pty)
        pseudo_terminal_write(host->pty, (uint8_t)byte);
    else
        view_print_byte(&monitor->view, (uint8_t)byte);
}

void serial_host_restart(struct serial_host *host)
{
    host->sent = 0;
    uart_sender_init(&host->sender, host->sender.rate);
    uart_receiver_init(&host->receiver, host->sender.rate);
}

bool serial_host_has_more(const struct serial_host *host)
{
    return host->sent < host->input.length || host->sender.due != NEVER;
}

bool serial_host_hears(const struct serial_host *host, uint64_t cycle)
{
    const struct uart_rate rate = host->receiver.rate;
    uint64_t pause = later(rate.clock_hz / 100, 20 * (uint64_t)rate.clock_hz / rate.baud);
    return host->receiver.start > 0 && cycle - host->receiver.start < pause;
}
