// Firmware that draws through fprintf(), and leaves the sending to the real interrupt.
#include "bsp.h"
#include "vfd_io.h"
#include "vfd_regs.h"
#include "vfd_stdio.h"

static struct vfd vfd;
static struct vfd_screen screen;
static uintptr_t base;
static volatile bool drawing, torn;
static volatile unsigned interrupts_in_drawing;

static uint32_t entries(void)
{
    return vfd_io_read(base, VFD_REG_STATUS) & VFD_STATUS_ENTRIES;
}

static void on_interrupt(void)
{
    uint32_t before = entries();
    vfd_screen_handle_irq(&screen);
    if (drawing) {
        interrupts_in_drawing++;
        torn |= entries() > before;
    }
}

// Keeps the FIFO above low water, so that the interrupt is put off into the next frame's drawing.
static void keep_wire_busy(unsigned ticks)
{
    vfd_screen_flush(&screen);
    vfd_begin_batch(&vfd);
    for (unsigned entry = 0; entry < 64 + ticks; entry++)
        vfd_queue_wait(&vfd, 1);
    vfd_end_batch(&vfd);
}

int main(void)
{
    struct vfd_stream stream;
    base = bsp_vfd_config().base;
    bsp_start_display(&vfd);
    vfd_wait_idle(&vfd);
    vfd_screen_init(&screen, &vfd);
    vfd_screen_use_fonts(&screen, vfd_all_scripts);
    FILE *out = vfd_stream_open(&stream, &screen);
    bsp_on_display_interrupt(on_interrupt);

    for (unsigned count = 0; count <= 20; count++) {
        keep_wire_busy(count / 2);
        vfd_screen_flush_in_background(&screen);
        vfd_screen_put(&screen, 0, 0, '-');
        drawing = true;
        bsp_sleep_us(100 * count);
        fprintf(out, "\r%s %3u %s", count % 2 ? "Рубль" : "Złoty", 10 * count, "€");
        drawing = false;
        bsp_sleep_ms(20);
    }

    // The last frame is the handler's alone, while the program sleeps.
    keep_wire_busy(10);
    fputs("\nasleep", out);
    vfd_screen_flush_in_background(&screen);
    bsp_sleep_ms(50);
    bsp_on_display_interrupt(NULL);

    if (torn)
        puts("the handler sent half a frame");
    if (interrupts_in_drawing == 0)
        puts("no interrupt came during the drawing");
    return torn || interrupts_in_drawing == 0;
}
