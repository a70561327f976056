// Starting a display, and what it can do.
#include <string.h>

#include "vfd_steps.h"

#define MIN_CLOCK_HZ  4000000
#define MAX_CLOCK_HZ  200000000
#define MAX_MARGIN_NS 1000

static const struct vfd_wire *find_wire(const struct vfd_module *module, enum vfd_iface iface)
{
    for (size_t i = 0; i < VFD_MOST_WIRES && module->wires[i]; i++) {
        const struct vfd_wire *wire = module->wires[i];
        if (iface == VFD_DEFAULT_IFACE || iface == wire->iface || iface == wire->narrow_iface)
            return wire;
    }
    return NULL;
}

static bool is_jumper_setting(uint32_t baud)
{
    return baud == 0 || baud == 1200 || baud == 2400 || baud == 4800 || baud == 9600;
}

void vfd_begin_start(struct vfd *vfd)
{
    vfd->settings = (struct vfd_settings){
        .brightness = (uint8_t)(vfd->driver->brightness_levels - 1),
        .display = VFD_DISPLAY_ON,
        .mode = vfd->driver->default_mode,
        .digits = vfd->module->columns,
    };
    vfd->start_step = 0;
}

void vfd_send_start_step(struct vfd *vfd)
{
    if (!vfd->driver->start(vfd, vfd->start_step++))
        vfd->start_step = VFD_STARTED;
}

enum vfd_status vfd_init(struct vfd *vfd, const struct vfd_config *config)
{
    const struct vfd_module *module = config->module;
    if (!module)
        return VFD_BAD_ARGUMENT;
    const struct vfd_wire *found = find_wire(module, config->iface);
    const struct vfd_wire *wire = found ? found : module->wires[0];
    if (!is_jumper_setting(config->baud) || config->margin_ns < VFD_NO_MARGIN ||
        config->margin_ns > MAX_MARGIN_NS || !vfd_bus_can_wait(config, wire))
        return VFD_BAD_ARGUMENT;
    if (config->clock_hz < MIN_CLOCK_HZ || config->clock_hz > MAX_CLOCK_HZ)
        return VFD_BAD_CLOCK;

    // From here on a failure leaves a whole display, whose calls return errors.
    memset(vfd, 0, sizeof *vfd);
    vfd->bus.base = config->base;
    vfd->bus.sleep_us = config->sleep_us;
    vfd->bus.clock_hz = config->clock_hz;
    vfd->module = module;
    vfd->driver = module->driver;
    vfd->rom = config->rom && module->features & VFD_HAS_ROM_CHOICE ? config->rom : module->rom;
    vfd->wire = wire;
    vfd->features =
        (uint16_t)(module->features & ~wire->lacks & ~(config->write_only ? VFD_HAS_READS : 0));
    vfd->four_bit = config->iface != VFD_DEFAULT_IFACE && config->iface == wire->narrow_iface;
    vfd->no_busy = config->no_busy;

    vfd_bus_plan(&vfd->bus, config, wire, vfd->four_bit);
    if (!found)
        return VFD_UNSUPPORTED;
    enum vfd_status status = vfd_bus_open(&vfd->bus, vfd_supports(vfd, VFD_HAS_READS));
    if (status != VFD_OK)
        return status;

    vfd->contents = VFD_CONTENTS_BLANK;
    vfd_begin_start(vfd);
    vfd_steps_begin(vfd);
    vfd_bus_put_wait(&vfd->bus, module->power_up_us);
    vfd_steps_start(vfd);
    return vfd_steps_end(vfd);
}

bool vfd_supports(const struct vfd *vfd, unsigned features)
{
    return (vfd->features & features) == features;
}

const char *vfd_name(const struct vfd *vfd)
{
    return vfd->module->name;
}

unsigned vfd_columns(const struct vfd *vfd)
{
    return vfd->module->columns;
}

unsigned vfd_rows(const struct vfd *vfd)
{
    return vfd->module->rows;
}

unsigned vfd_dot_rows(const struct vfd *vfd)
{
    return vfd->module->dot_rows;
}

unsigned vfd_brightness_levels(const struct vfd *vfd)
{
    return vfd->driver->brightness_levels;
}

bool vfd_find_cell(const struct vfd *vfd, unsigned column, unsigned row, unsigned *cell)
{
    const struct vfd_module *module = vfd->module;
    bool hidden_columns = vfd_supports(vfd, VFD_HAS_SHIFT) && module->rows == 2;
    *cell = vfd_row_start(module->columns, row) + column;
    return row < module->rows && column < (hidden_columns ? VFD_LINE_CELLS : module->columns);
}
