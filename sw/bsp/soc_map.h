// Internal: the registers of rtl/soc.
#ifndef SOC_MAP_H
#define SOC_MAP_H

#include <stdint.h>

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

// bsp_sleep_until(), for a count of clock cycles.
unsigned bsp_sleep_cycles(unsigned events, uint32_t cycles);

// BSP_ON_DISPLAY while that interrupt has a handler, else 0.
unsigned bsp_handled_events(void);

// Waits until the UART has sent its last byte.
void bsp_uart_drain(void);

#endif
