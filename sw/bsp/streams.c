// picolibc's standard streams, on the UART.
#include <stdio.h>

#include "soc_map.h"

static int put(char byte, FILE *file)
{
    (void)file;
    bsp_uart_print(byte);
    return (unsigned char)byte;
}

static FILE uart = FDEV_SETUP_STREAM(put, NULL, NULL, _FDEV_SETUP_WRITE);
FILE *const stdout = &uart;
FILE *const stderr = &uart;
