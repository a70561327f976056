// Packs the make variables into the word that tells firmware what is fitted.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "image.h"
#include "vfdmodel.h"

enum { IFACE_SHIFT = 4, WRITE_ONLY_SHIFT = 8, NO_BUSY_SHIFT, MODULE_BAUD_SHIFT, BAUD_SHIFT = 12 };
enum { MIN_BAUD = 300, MAX_BAUD = 115200, MAX_NAMES = 16 };

static const char *setting(const char *variable, const char *otherwise)
{
    const char *value = getenv(variable);
    return value && *value ? value : otherwise;
}

// The index in `names`, which ends with NULL.
static uint32_t choose(const char *variable, const char *value, const char *const *names)
{
    char list[256] = "";
    for (uint32_t i = 0; names[i]; i++) {
        if (strcasecmp(value, names[i]) == 0)
            return i;
        snprintf(list + strlen(list), sizeof list - strlen(list), " %s", names[i]);
    }
    image_fail("%s=%s is not valid; choose from:%s", variable, value, list);
}

// The SoC numbers the modules and interfaces in the models' order.
static uint32_t pair(char *words, size_t room)
{
    const char *modules[MAX_NAMES + 1] = {0}, *ifaces[MAX_NAMES + 1] = {0};
    for (size_t i = 0; i < MAX_NAMES && vfdm_module_at(i); i++)
        modules[i] = vfdm_module_at(i)->name;
    const char *name = setting("MODULE", "m0420sd");
    const struct vfdm_module *module = vfdm_find_module(name); // knows part numbers too
    uint32_t index = choose("MODULE", module ? module->name : name, modules);

    module = vfdm_module_at(index);
    for (size_t i = 0; i < module->iface_count; i++)
        ifaces[i] = vfdm_iface_name(module->ifaces[i]);
    name = setting("IFACE", vfdm_iface_name(module->ifaces[0]));
    enum vfdm_iface iface = module->ifaces[choose("IFACE", name, ifaces)];
    snprintf(words, room, "%s on %s", module->name, vfdm_iface_name(iface));
    return index | (uint32_t)iface << IFACE_SHIFT;
}

static uint32_t flag(const char *variable)
{
    static const char *const names[] = {"0", "1", "no", "yes", "false", "true", NULL};
    return choose(variable, setting(variable, "0"), names) % 2;
}

static uint32_t module_baud(void)
{
    static const char *const names[] = {"1200", "2400", "4800", "9600", NULL};
    return choose("MODULE_BAUD", setting("MODULE_BAUD", "9600"), names);
}

static uint32_t console_baud(void)
{
    const char *value = setting("BAUD", "19200");
    unsigned long baud = value[strspn(value, "0123456789")] ? 0 : strtoul(value, NULL, 10);
    if (baud < MIN_BAUD || baud > MAX_BAUD)
        image_fail("BAUD=%s is not valid; choose from: %d to %d", value, MIN_BAUD, MAX_BAUD);
    return (uint32_t)baud;
}

uint32_t image_straps(void)
{
    char words[64];
    uint32_t straps = pair(words, sizeof words);
    straps |= flag("WRITE_ONLY") << WRITE_ONLY_SHIFT;
    straps |= flag("NO_BUSY") << NO_BUSY_SHIFT;
    straps |= module_baud() << MODULE_BAUD_SHIFT;
    straps |= console_baud() << BAUD_SHIFT;
    fprintf(stderr, "For %s, with the UART at %u baud\n", words, (unsigned)(straps >> BAUD_SHIFT));
    return straps;
}
