// Firmware that sleeps through a background flush, and says when that ended and when it woke.
#include <stdio.h>

#include "bsp.h"
#include "vfd_screen.h"

static struct vfd vfd;
static struct vfd_screen screen;
static volatile uint32_t flushed_ms;

static void on_interrupt(void)
{
    if (vfd_screen_handle_irq(&screen) == VFD_OK)
        flushed_ms = bsp_cycles() / (bsp_clock_hz() / 1000);
    bsp_sleep_us(1); // which must not end the program's own sleep
}

static void sleep_through_a_flush(void (*sleep)(uint32_t), uint32_t length)
{
    vfd_queue_wait(&vfd, 100000);
    vfd_screen_repair(&screen); // it begins once the wire is idle
    vfd_screen_flush_in_background(&screen);
    sleep(length);
    printf("flushed %lu woke %lu\n", (unsigned long)flushed_ms / 50 * 50,
           (unsigned long)bsp_millis() / 50 * 50);
}

int main(void)
{
    bsp_start_display(&vfd);
    vfd_screen_init(&screen, &vfd);
    bsp_on_display_interrupt(on_interrupt);
    sleep_through_a_flush(bsp_sleep_ms, 1500);
    sleep_through_a_flush(bsp_sleep_us, 500000);
    return 0;
}
