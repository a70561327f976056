// The least that a self-repairing ASCII display needs, for measuring libvfd's size.
#include "vfd_screen.h"

#ifndef MODULE
#define MODULE vfd_m0420sd
#endif

struct vfd vfd;
struct vfd_screen screen;
volatile uint32_t now_ms;

const vfd_script *const latin1[] = {&vfd_script_latin1, NULL};

int main(void)
{
    static const struct vfd_config config = {
        .base = 0xF0000300, .clock_hz = 20000000, .module = &MODULE};
    vfd_init(&vfd, &config);
    vfd_screen_init(&screen, &vfd);
#ifdef SCRIPTS
    vfd_screen_use_fonts(&screen, SCRIPTS);
#endif
    vfd_screen_set_brightness(&screen, 128);
    vfd_screen_clear(&screen);
    vfd_screen_move_to(&screen, 1, 0);
    vfd_screen_print(&screen, "Hello");
    vfd_screen_flush_blocking(&screen);
    for (;;)
        vfd_screen_service(&screen, now_ms);
}
