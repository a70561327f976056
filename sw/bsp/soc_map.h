// Internal: the registers of rtl/soc, and what the BSP's files share. traps.c and streams.c are the
// soft core's alone; a native build has sim/native/bsp in their place.
#ifndef SOC_MAP_H
#define SOC_MAP_H

#include <stdbool.h>
#include <stdint.h>

#include "vfd_io.h"

struct soc_system {
    uint32_t clock_hz, console_baud, fitted, halt_value, exit, trap_cause, trap, led;
};

struct soc_uart {
    uint32_t data, status, control;
};

struct soc_timer {
    uint32_t cycles, alarm, wake, sleep;
};

struct soc_flash {
    uint32_t data, control, status;
};

#define SOC_RAM    0x80000000U
#define SOC_SYSTEM ((volatile struct soc_system *)0xF0000000U)
#define SOC_UART   ((volatile struct soc_uart *)0xF0000100U)
#define SOC_TIMER  ((volatile struct soc_timer *)0xF0000200U)
#define SOC_VFD    0xF0000300U
#define SOC_FLASH  ((volatile struct soc_flash *)0xF0000400U) // only where the SoC boots from flash

#define SOC_FITTED_MODULE(fitted) (((fitted)&0xF) == 0xF ? (fitted) >> 11 & 0x1F : (fitted)&0xF)
#define SOC_FITTED_IFACE(fitted)  ((fitted) >> 4 & 0xF)
#define SOC_FITTED_WRITE_ONLY     0x100U
#define SOC_FITTED_NO_BUSY        0x200U
#define SOC_FITTED_ROM_A02        0x400U
#define SOC_FITTED_BAUD(fitted)   ((fitted) >> 16)

#define SOC_UART_SENDING 1U
#define SOC_UART_OVERRUN 2U
#define SOC_UART_LISTEN  0x80000000U

#define SOC_WAKE_ALARM 1U

#define SOC_FLASH_SELECT     1U
#define SOC_FLASH_EXCHANGING 1U
#define SOC_FLASH_CRC_ZERO   2U

// Through libvfd's seam, which a native build turns into cycles on the simulated bus.
static inline uint32_t soc_read(const volatile uint32_t *reg)
{
    return vfd_io_read((uintptr_t)reg, 0);
}

static inline void soc_write(volatile uint32_t *reg, uint32_t value)
{
    vfd_io_write((uintptr_t)reg, 0, value);
}

// Turns interrupts on or off, and returns what they were.
bool bsp_allow_interrupts(bool allow);

// bsp_sleep_until(), for a count of clock cycles.
unsigned bsp_sleep_cycles(unsigned events, uint32_t cycles);

// BSP_ON_DISPLAY while that interrupt has a handler, else 0.
unsigned bsp_handled_events(void);

// Waits until the UART has sent its last byte.
void bsp_uart_drain(void);

// A byte of stdout or stderr.
void bsp_uart_print(char byte);

// Sleeps until a reset.
_Noreturn void bsp_stop(void);

#endif
