// The soft core's interrupts and traps.
#include <stdio.h>
#include <unistd.h>

#include "bsp.h"
#include "soc_map.h"

#define MSTATUS_MIE    0x8U
#define MIE_SOFTWARE   0x8U // the SoC raises it on a stray access
#define MIE_EXTERNAL   0x800U
#define CAUSE_STRAY    0x80000003U
#define CAUSE_EXTERNAL 0x8000000BU
#define DISPLAY_LINE   1U

static void (*volatile display_handler)(void);

unsigned bsp_handled_events(void)
{
    return display_handler ? BSP_ON_DISPLAY : 0;
}

bool bsp_allow_interrupts(bool allow)
{
    uint32_t before;
    __asm__ volatile("csrrc %0, mstatus, %1" : "=r"(before) : "i"(MSTATUS_MIE) : "memory");
    __asm__ volatile("csrs mstatus, %0" : : "r"(allow ? MSTATUS_MIE : 0) : "memory");
    return before & MSTATUS_MIE;
}

// For a board, where nobody watches the SoC's halt outputs.
static _Noreturn void report(const char *what, uint32_t address)
{
    fputs(what, stderr);
    for (int shift = 28; shift >= 0; shift -= 4)
        fputc("0123456789abcdef"[address >> shift & 0xF], stderr);
    fputc('\n', stderr);
    bsp_stop();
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
        report("stray bus access at 0x", soc_read(&SOC_SYSTEM->halt_value));

    __asm__ volatile("csrr %0, mepc" : "=r"(address));
    soc_write(&SOC_SYSTEM->trap_cause, cause);
    soc_write(&SOC_SYSTEM->trap, address);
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
    bsp_allow_interrupts(true);
}

// What picolibc's abort(), and so assert(), ends in. The status is the one that a shell would give.
__attribute__((weak)) pid_t getpid(void)
{
    return 1;
}

__attribute__((weak)) int kill(pid_t process, int signal)
{
    (void)process;
    _exit(128 + signal);
}
