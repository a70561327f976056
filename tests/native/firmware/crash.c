// Goes wrong in the way that its first input byte says. The tests look for the comments.
#include <assert.h>
#include <stdio.h>
#include <unistd.h>

#include "bsp.h"

static struct vfd vfd;
static volatile int *volatile nowhere = (volatile int *)0x40000010;
static void (*volatile no_function)(void);
static volatile unsigned depth_wanted = ~0U;

__attribute__((noinline)) static int load(void)
{
    int value = *nowhere; // the load
    return value + 1;
}

__attribute__((always_inline)) static inline void store(void)
{
    *nowhere = 1; // the store
}

__attribute__((noinline)) static void trap(void)
{
    __builtin_trap(); // the trap
}

__attribute__((noinline)) static int call(void)
{
    no_function(); // the call
    return depth_wanted != 0;
}

__attribute__((noinline)) static void spin(void)
{
    for (;;) // the loop
        ;
}

__attribute__((noinline)) static unsigned recurse(unsigned depth)
{
    volatile unsigned kept[8] = {depth};
    return depth == depth_wanted ? 0 : recurse(depth + 1) + kept[0];
}

int main(void)
{
    bsp_uart_listen();
    bsp_start_display(&vfd);
    bsp_sleep_until(BSP_ON_INPUT, 1000);
    int way = bsp_uart_read();
    vfd_write_codes(&vfd, (const uint8_t *)"so far", 6);
    switch (way) {
    case 'a':
        assert(way != 'a'); // the assertion
        break;
    case 'b':
        vfd.bus.base = 0x40000000;
        return vfd_wait_idle(&vfd);
    case 'c':
        return call();
    case 'e':
        spin();
        break;
    case 'f':
        for (char text[8];;)
            snprintf(text, sizeof text, "%d", way); // the formatting
    case 'g':
        vfd.bus.base += 0x800;
        return vfd_wait_idle(&vfd);
    case 'h':
        bsp_on_display_interrupt(trap);
        vfd_set_interrupts(&vfd, VFD_ON_IDLE);
        bsp_sleep_ms(1000);
        break;
    case 'l':
        return load();
    case 'o':
        return (int)recurse(0);
    case 'r':
        return *(volatile int *)bsp_vfd_config().base == 0;
    case 's':
        store();
        break;
    case 't':
        trap();
        break;
    case 'w':
        nowhere = (volatile int *)(UINTPTR_MAX / 255 * 0x40);
        return load();
#ifndef __riscv // picolibc has no sleep()
    case 'z':
        for (;;)
            sleep(100); // the host's sleep
#endif
    default:
        break;
    }
    return 0;
}
