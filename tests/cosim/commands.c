// Firmware that sends every command of the fitted module.
#include "../libvfd/device/every_command.h"
#include "bsp.h"

int main(void)
{
    static struct vfd vfd;
    bsp_start_display(&vfd);
    send_every_command(&vfd);
    return 0;
}
