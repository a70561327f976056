// Clocks and sleep.
#include "bsp.h"
#include "soc_map.h"

#define LONGEST_SLEEP_MS 1000 // keeps cycle counts within 32 bits

static uint32_t cycles_per_ms, cycles_per_us;
static uint32_t millis, millis_at_cycle;

// This CPU divides slowly, so it is done once.
__attribute__((constructor(101))) static void start_clocks(void)
{
    cycles_per_ms = (bsp_clock_hz() + 500) / 1000;
    cycles_per_us = (bsp_clock_hz() + 999999) / 1000000;
}

uint32_t bsp_clock_hz(void)
{
    return soc_read(&SOC_SYSTEM->clock_hz);
}

uint32_t bsp_cycles(void)
{
    return soc_read(&SOC_TIMER->cycles);
}

// A handler may ask the time too, or sleep, and must not find the count half updated.
uint32_t bsp_millis(void)
{
    bool allowed = bsp_allow_interrupts(false);
    uint32_t elapsed = bsp_cycles() - millis_at_cycle;
    if (elapsed >= cycles_per_ms) {
        uint32_t ms = elapsed / cycles_per_ms;
        millis += ms;
        millis_at_cycle += ms * cycles_per_ms;
    }
    bsp_allow_interrupts(allowed);
    return millis;
}

// A sleep is a bus read that does not end, and the CPU takes no interrupt in the middle of one. So
// an interrupt ends the read, and the sleep goes on once its handler has run.
unsigned bsp_sleep_cycles(unsigned events, uint32_t cycles)
{
    uint32_t start = bsp_cycles(), slept = 0;
    unsigned present;
    do {
        soc_write(&SOC_TIMER->alarm, cycles - slept);
        soc_write(&SOC_TIMER->wake, events | SOC_WAKE_ALARM | bsp_handled_events());
        present = soc_read(&SOC_TIMER->sleep) & events & ~SOC_WAKE_ALARM;
        slept = bsp_cycles() - start;
    } while (!present && slept < cycles);
    return present;
}

unsigned bsp_sleep_until(unsigned events, uint32_t timeout_ms)
{
    for (;;) {
        uint32_t ms = timeout_ms < LONGEST_SLEEP_MS ? timeout_ms : LONGEST_SLEEP_MS;
        unsigned present = bsp_sleep_cycles(events, cycles_per_ms * ms);
        timeout_ms -= ms;
        bsp_millis(); // before the cycle counter wraps
        if (present || timeout_ms == 0)
            return present;
    }
}

void bsp_sleep_ms(uint32_t ms)
{
    bsp_sleep_until(0, ms);
}

void bsp_sleep_us(uint32_t us)
{
    bsp_sleep_cycles(0, us * cycles_per_us);
}
