// The UART.
#include "bsp.h"
#include "soc_map.h"

static uint32_t bit_cycles;
static bool overran;

__attribute__((constructor(101))) static void start_uart(void)
{
    uint32_t baud = soc_read(&SOC_SYSTEM->console_baud);
    bit_cycles = (bsp_clock_hz() + baud / 2) / baud;
    soc_write(&SOC_UART->control, bit_cycles - 1);
}

// Reading the status clears its overrun bit, so that is kept here.
static uint32_t status(void)
{
    uint32_t bits = soc_read(&SOC_UART->status);
    overran |= (bits & SOC_UART_OVERRUN) != 0;
    return bits;
}

void bsp_uart_listen(void)
{
    soc_write(&SOC_UART->control, (bit_cycles - 1) | SOC_UART_LISTEN);
}

int bsp_uart_read(void)
{
    return (int)soc_read(&SOC_UART->data);
}

bool bsp_uart_overran(void)
{
    status();
    bool result = overran;
    overran = false;
    return result;
}

bool bsp_uart_can_write(void)
{
    return !(status() & SOC_UART_SENDING);
}

// The transmitter cannot be held up from outside, so this takes one byte's time at most.
void bsp_uart_drain(void)
{
    while (!bsp_uart_can_write())
        bsp_sleep_cycles(0, bit_cycles);
}

void bsp_uart_write(uint8_t byte)
{
    bsp_uart_drain();
    soc_write(&SOC_UART->data, byte);
}

void bsp_uart_print(char byte)
{
    if (byte == '\n')
        bsp_uart_write('\r');
    bsp_uart_write((uint8_t)byte);
}
