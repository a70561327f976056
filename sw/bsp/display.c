// The fitted display, from the SoC's straps.
#include <stdio.h>
#include <stdlib.h>

#include "bsp.h"
#include "soc_map.h"
#include "soc_modules.h"

struct vfd_config bsp_vfd_config(void)
{
    uint32_t fitted = soc_read(&SOC_SYSTEM->fitted);
    return (struct vfd_config){
        .base = SOC_VFD,
        .clock_hz = bsp_clock_hz(),
        .module = soc_module(SOC_FITTED_MODULE(fitted)),
        .iface = (enum vfd_iface)(VFD_M68_8 + SOC_FITTED_IFACE(fitted)),
        .write_only = fitted & SOC_FITTED_WRITE_ONLY,
        .no_busy = fitted & SOC_FITTED_NO_BUSY,
        .baud = SOC_FITTED_BAUD(fitted),
        .sleep_us = bsp_sleep_us,
        .rom = fitted & SOC_FITTED_ROM_A02 ? VFD_ROM_A02 : VFD_ROM_A00,
    };
}

void bsp_start_display(struct vfd *vfd)
{
    struct vfd_config config = bsp_vfd_config();
    enum vfd_status status = vfd_init(vfd, &config);
    if (status != VFD_OK) {
        fputs("cannot start the display: ", stderr);
        puts(vfd_status_text(status));
        exit(EXIT_FAILURE);
    }
}
