// Firmware that names one module, and uses the fonts and most calls. linking.bats reads its map.
#include "vfd_screen.h"

#ifndef MODULE
#define MODULE vfd_m0420sd
#endif

int main(void)
{
    static const struct vfd_config config = {.clock_hz = 20000000, .module = &MODULE};
    static struct vfd vfd;
    static struct vfd_screen screen;
    vfd_init(&vfd, &config);
    vfd_reset(&vfd);
    vfd_home(&vfd);
    vfd_move(&vfd, VFD_RIGHT);
    vfd_screen_init(&screen, &vfd);
    vfd_screen_use_fonts(&screen, vfd_all_scripts);
    vfd_screen_print(&screen, "Grüße");
    vfd_screen_verify(&screen);
    return vfd_screen_service(&screen, 0);
}
