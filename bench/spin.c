// Firmware as most is written: it spins on the clock, and redraws ten times a second.
#include "bsp.h"
#include "vfd_stdio.h"

int main(void)
{
    static struct vfd vfd;
    static struct vfd_screen screen;
    static struct vfd_stream stream;
    bsp_start_display(&vfd);
    vfd_screen_init(&screen, &vfd);
    FILE *out = vfd_stream_open(&stream, &screen);

    for (uint32_t due = 0;;) {
        uint32_t now = bsp_millis();
        if (now >= due) {
            fprintf(out, "\rUp for %u ms", (unsigned)due);
            due += 100;
        }
        vfd_screen_service(&screen, now);
    }
}
