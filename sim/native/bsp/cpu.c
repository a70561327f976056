// What the soft core does for firmware: it reaches the bus, spends time, and takes the interrupt.
#include "bsp.h"
#include "native.h"
#include "soc_map.h"
#include "streams.h"

// About what the soft core spends on the code around each.
enum { WRITE_CYCLES = 16, READ_CYCLES = 48, MASK_CYCLES = 64, INTERRUPT_CYCLES = 200 };

static void (*display_handler)(void);
static bool interrupts_allowed = true;
static uint32_t cycles_owed;

static void take_interrupts(void)
{
    while (interrupts_allowed && display_handler && vfdsim_interrupt()) {
        interrupts_allowed = false;
        streams_swap();
        display_handler();
        streams_swap();
        cycles_owed += INTERRUPT_CYCLES;
        bsp_cycles(); // time passes even if the handler does nothing
        interrupts_allowed = true;
    }
}

static uint32_t reach_bus(uintptr_t address, bool write, uint32_t value)
{
    uint32_t cycles = cycles_owed + (write ? WRITE_CYCLES : READ_CYCLES);
    cycles_owed = 0;
    value = vfdsim_access((struct vfdsim_access){address, cycles, value, write});
    take_interrupts();
    return value;
}

uint32_t vfd_io_read(uintptr_t base, uint32_t offset)
{
    return reach_bus(base + offset, false, 0);
}

void vfd_io_write(uintptr_t base, uint32_t offset, uint32_t value)
{
    reach_bus(base + offset, true, value);
}

bool bsp_allow_interrupts(bool allow)
{
    bool before = interrupts_allowed;
    interrupts_allowed = allow;
    cycles_owed += MASK_CYCLES;
    take_interrupts();
    return before;
}

unsigned bsp_handled_events(void)
{
    return display_handler ? BSP_ON_DISPLAY : 0;
}

void bsp_on_display_interrupt(void (*handler)(void))
{
    display_handler = handler;
    bsp_cycles(); // as every call of the BSP does, it takes time
}
