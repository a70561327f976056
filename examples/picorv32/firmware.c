// libvfd with no board support: it needs only the peripheral's address and its clock rate.
#include <string.h>
#include <vfd.h>

#ifndef CLOCK_HZ
#define CLOCK_HZ 25000000
#endif

#define VFD_BASE 0x10000000
#define DONE     (*(volatile uint32_t *)0x20000000)

static struct vfd vfd;

static bool show(unsigned row, const char *text)
{
    return vfd_move_to(&vfd, 0, row) == VFD_OK &&
           vfd_write_codes(&vfd, (const uint8_t *)text, strlen(text)) == VFD_OK;
}

int main(void)
{
    const struct vfd_config config = {
        .base = VFD_BASE, .clock_hz = CLOCK_HZ, .module = &vfd_m0420sd};
    uint8_t codes[5];

    if (vfd_init(&vfd, &config) == VFD_OK && show(0, "Hello from PicoRV32") &&
        vfd_read_codes(&vfd, 0, 0, codes, sizeof codes) == VFD_OK)
        show(1, memcmp(codes, "Hello", sizeof codes) == 0 ? "Read back: OK" : "Read back: wrong");
    DONE = vfd_wait_idle(&vfd);
    return 0;
}
