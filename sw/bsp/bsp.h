// The reference SoC, for firmware. stdout and stderr go to the UART; exit() and a return from
// main() end the run with their status. A trap or a stray bus access is reported with its address.
#ifndef BSP_H
#define BSP_H

#include "vfd.h"

#ifdef __cplusplus
extern "C" {
#endif

uint32_t bsp_clock_hz(void);
uint32_t bsp_cycles(void);
uint32_t bsp_millis(void); // call it, or sleep for milliseconds, at least every 20 s

// The peripheral, and the module and wiring that the SoC says are fitted.
struct vfd_config bsp_vfd_config(void);

// vfd_init() with the above. On failure it says why on the UART, and exits.
void bsp_start_display(struct vfd *vfd);

enum { BSP_ON_INPUT = 2, BSP_ON_DISPLAY = 4 }; // a received byte; the peripheral's interrupt

// Idles until the time is up or one of `events` is present, and returns those that are. The
// interrupt's handler runs during any sleep.
unsigned bsp_sleep_until(unsigned events, uint32_t timeout_ms);
void bsp_sleep_ms(uint32_t ms);
void bsp_sleep_us(uint32_t us); // at least this long; up to a second

// Received bytes wait in a 1024-byte FIFO, once the UART listens.
void bsp_uart_listen(void);
int bsp_uart_read(void);     // -1 if there is none
bool bsp_uart_overran(void); // since it was last asked
bool bsp_uart_can_write(void);
void bsp_uart_write(uint8_t byte); // waits for the one before

// Runs `handler` on the peripheral's interrupt; NULL masks it.
void bsp_on_display_interrupt(void (*handler)(void));

#ifdef __cplusplus
}
#endif

#endif
