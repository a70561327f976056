// How firmware ends.
#include <unistd.h>

#include "bsp.h"
#include "soc_map.h"
#include "vfd_regs.h"

#define EXIT_DRAIN_MS 5000 // a full FIFO at 1200 baud takes half of this

void bsp_stop(void)
{
    bsp_allow_interrupts(false);
    soc_write(&SOC_TIMER->wake, 0);
    for (;;)
        soc_read(&SOC_TIMER->sleep);
}

// Whatever is queued for the display or the UART goes out first.
void _exit(int status) // NOLINT(bugprone-reserved-identifier): picolibc's hook
{
    bsp_on_display_interrupt(NULL);
    vfd_io_write(SOC_VFD, VFD_REG_IRQ_ENABLE, VFD_IRQ_ENABLE_IDLE | VFD_IRQ_ENABLE_ERROR);
    bsp_sleep_until(BSP_ON_DISPLAY, EXIT_DRAIN_MS);
    bsp_uart_drain();
    soc_write(&SOC_SYSTEM->exit, (uint32_t)status);
    bsp_stop();
}
