// Ordinary C, which must print the same on the soft core and natively. The first input byte says
// what to try.
#include <stdlib.h>

#include "bsp.h"
#include "vfd_stdio.h"

// Names that the C library and the simulator use too.
int write = 1, fopen64 = 2, scale = 3, complain;

static struct vfd vfd;
static struct vfd_screen screen;
static volatile unsigned interrupts;

__attribute__((constructor)) static void construct(void)
{
    printf("constructor at %u MHz\n", (unsigned)(bsp_clock_hz() / 1000000));
}

__attribute__((destructor)) static void destruct(void)
{
    puts("destructor");
}

static void say_goodbye(void)
{
    fputs("atexit\n", stderr);
}

static void print_and_sleep(void)
{
    vfd_set_interrupts(&vfd, 0);
    uint32_t start = bsp_millis();
    putchar('(');
    bsp_sleep_ms(20);
    putchar(bsp_millis() - start >= 20 ? ')' : '!');
    interrupts++;
}

static void interrupt_printing(void)
{
    bsp_on_display_interrupt(print_and_sleep);
    vfd_queue_wait(&vfd, 2000);
    vfd_set_interrupts(&vfd, VFD_ON_IDLE);
    for (const char *at = "0123456789\n"; *at; at++)
        putchar(*at);
}

static void tell_time(void)
{
    vfd_set_interrupts(&vfd, 0);
    bsp_sleep_us(1000);
    bsp_millis();
    interrupts++;
}

// The handler comes in the middle of bsp_millis(), and moves the same count on.
static void share_the_clock(void)
{
    bsp_on_display_interrupt(tell_time);
    uint32_t start = bsp_millis(), cycles = bsp_cycles();
    for (unsigned round = 0; round < 30; round++) {
        vfd_queue_wait(&vfd, 100 + 7 * round);
        vfd_set_interrupts(&vfd, VFD_ON_IDLE);
        while (interrupts == round)
            bsp_millis();
    }
    uint32_t by_cycles = (bsp_cycles() - cycles) / (bsp_clock_hz() / 1000);
    puts(bsp_millis() - start - by_cycles <= 1 ? "in step" : "out of step");
}

// Nothing shows until the flush, and text and direct calls stay in order.
static void draw(void)
{
    struct vfd_stream stream;
    FILE *out = vfd_stream_open(&stream, &screen);
    fprintf(out, "%d", 1);
    vfd_screen_move_to(&screen, 3, 0);
    fputs("two", out);
    vfd_screen_move_to(&screen, 0, 1);
    fputc('3', out);
    printf("fflush gives %d\n", fflush(out));
    fputs(" unflushed", out);
}

static void count_spins(void)
{
    unsigned spins = 0;
    for (uint32_t start = bsp_millis(); bsp_millis() - start < 20;)
        spins++;
    printf("%u spins\n", spins);
}

int main(void)
{
    volatile char byte = (char)0xE9;
    bsp_uart_listen();
    bsp_start_display(&vfd);
    vfd_screen_init(&screen, &vfd);
    atexit(say_goodbye);
    printf("%d %d %d %d %d\n", write++, fopen64, scale, complain++, byte);
    vfd_wait_idle(&vfd);

    switch (bsp_uart_read()) {
    case 'c':
        share_the_clock();
        return 0;
    case 'd':
        draw();
        return 0;
    case 'i':
        interrupt_printing();
        return 0;
    case 'q':
        _Exit(4);
    case 's':
        count_spins();
        return 0;
    case 'w':
        for (;;)
            bsp_sleep_ms(1000);
    case 'x':
        exit(3);
    default:
        return -1;
    }
}
