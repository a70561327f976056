// Interrupts, traps and exit.
#include <stdio.h>
#include <unistd.h>

#include "bsp.h"
#include "soc_map.h"
#include "vfd_io.h"
#include "vfd_regs.h"

#define MSTATUS_MIE    0x8U
#define MIE_SOFTWARE   0x8U // the SoC raises it on a stray access
#define MIE_EXTERNAL   0x800U
#define CAUSE_STRAY    0x80000003U
#define CAUSE_EXTERNAL 0x8000000BU
#define DISPLAY_LINE   1U
#define EXIT_DRAIN_MS  5000 // a full FIFO at 1200 baud takes half of this

static void (*volatile display_handler)(void);

unsigned bsp_handled_events(void)
{
    return display_handler ? BSP_ON_DISPLAY : 0;
}

static _Noreturn void stop(void)
{
    __asm__ volatile("csrc mstatus, %0" : : "r"(MSTATUS_MIE));
    SOC_TIMER->wake = 0;
    for (;;)
        (void)SOC_TIMER->sleep;
}

// For a board, where nobody watches the SoC's halt outputs.
static _Noreturn void report(const char *what, uint32_t address)
{
    fputs(what, stderr);
    for (int shift = 28; shift >= 0; shift -= 4)
        fputc("0123456789abcdef"[address >> shift & 0xF], stderr);
    fputc('\n', stderr);
    stop();
}

__attribute__((interrupt("machine"), aligned(4))) static void on_trap(void)
{
    uint32_t cause, address;
    __asm__ volatile("csrr %0, mcause" : "=r"(cause));
    if (cause == CAUSE_EXTERNAL) {
        display_handler();
        return;
    }
    if (cause == CAUSE_STRAY)
        report("stray bus access at 0x", SOC_SYSTEM->halt_value);

    __asm__ volatile("csrr %0, mepc" : "=r"(address));
    SOC_SYSTEM->trap_cause = cause;
    SOC_SYSTEM->trap = address;
    report("trap at 0x", address);
}

void bsp_on_display_interrupt(void (*handler)(void))
{
    // VexRiscv masks each external line in a CSR of its own.
    __asm__ volatile("csrw 0xBC0, zero" : : : "memory");
    display_handler = handler;
    __asm__ volatile("csrw 0xBC0, %0" : : "r"(handler ? DISPLAY_LINE : 0) : "memory");
}

__attribute__((constructor(101))) static void catch_traps(void)
{
    __asm__ volatile("csrw mtvec, %0" : : "r"(on_trap));
    __asm__ volatile("csrw mie, %0" : : "r"(MIE_SOFTWARE | MIE_EXTERNAL));
    __asm__ volatile("csrs mstatus, %0" : : "r"(MSTATUS_MIE));
}

// Whatever is queued for the display or the UART goes out first.
void _exit(int status) // NOLINT(bugprone-reserved-identifier): picolibc's hook
{
    bsp_on_display_interrupt(NULL);
    vfd_io_write(SOC_VFD, VFD_REG_IRQ_ENABLE, VFD_IRQ_ENABLE_IDLE | VFD_IRQ_ENABLE_ERROR);
    bsp_sleep_until(BSP_ON_DISPLAY, EXIT_DRAIN_MS);
    bsp_uart_drain();
    SOC_SYSTEM->exit = (uint32_t)status;
    stop();
}
