// A user's firmware, in C. libvfd needs only an address and a clock rate.
#include "hello.h"

#include "vfd_screen.h"

static const vfd_script *const scripts[] = {&vfd_script_latin1, NULL};
static struct vfd vfd;
static struct vfd_screen screen;

enum vfd_status say_hello(uintptr_t base, uint32_t clock_hz)
{
    struct vfd_config config = {
        .base = base, .clock_hz = clock_hz, .module = &vfd_m0420sd, .iface = VFD_M68_8};
    enum vfd_status status = vfd_init(&vfd, &config);
    if (status != VFD_OK)
        return status;
    vfd_screen_init(&screen, &vfd);
    vfd_screen_use_fonts(&screen, scripts);
    vfd_screen_print(&screen, "Grüße");
    return vfd_screen_flush_blocking(&screen);
}
