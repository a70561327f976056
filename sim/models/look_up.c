// Finds modules, their interfaces and their pins.
#include <strings.h>

#include "modules.h"

const struct vfdm_module *vfdm_module_at(size_t index)
{
    return index < vfdmi_spec_count ? &vfdmi_specs[index].module : NULL;
}

const struct vfdm_module *vfdm_find_module(const char *name)
{
    for (size_t i = 0; name && i < vfdmi_spec_count; i++)
        if (!strcasecmp(name, vfdmi_specs[i].module.name) ||
            !strcasecmp(name, vfdmi_specs[i].module.part))
            return &vfdmi_specs[i].module;
    return NULL;
}

const struct spec *vfdmi_spec(const struct vfdm_module *module)
{
    for (size_t i = 0; i < vfdmi_spec_count; i++)
        if (module == &vfdmi_specs[i].module)
            return &vfdmi_specs[i];
    return NULL;
}

const char *vfdm_iface_name(enum vfdm_iface iface)
{
    static const char *const names[IFACE_COUNT] = {"m68-8",  "m68-4",    "i80-8", "i80-4",
                                                   "serial", "parallel", "uart"};
    return (size_t)iface < IFACE_COUNT ? names[iface] : NULL;
}

bool vfdm_find_iface(const struct vfdm_module *module, const char *name, enum vfdm_iface *iface)
{
    for (unsigned i = 0; module && i < module->iface_count; i++) {
        if (!name || !strcasecmp(name, vfdm_iface_name(module->ifaces[i]))) {
            *iface = module->ifaces[i];
            return true;
        }
    }
    return false;
}

size_t vfdm_pins(const struct vfdm_module *module, enum vfdm_iface iface,
                 struct vfdm_pin pins[VFDM_MAX_PINS])
{
    const struct spec *spec = vfdmi_spec(module);
    const char *name = vfdm_iface_name(iface);

    if (!spec || !name || !vfdm_find_iface(module, name, &iface))
        return 0;
    return spec->controller->buses[iface]->pins(spec, iface, pins);
}
