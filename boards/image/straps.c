// Packs the make variables into the word that tells firmware what is fitted.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"
#include "pair.h"

// As board_system.v reads them. The module's strap is in two parts.
enum {
    MODULE_LOW_BITS = 4,
    IFACE_SHIFT = 4,
    WRITE_ONLY_SHIFT = 8,
    NO_BUSY_SHIFT = 9,
    MODULE_BAUD_SHIFT = 10,
    BAUD_SHIFT = 12,
    MODULE_HIGH_SHIFT = 29,
};

static const char *setting(const char *variable, const char *otherwise)
{
    const char *value = getenv(variable);
    return value && *value ? value : otherwise;
}

static _Noreturn void refuse(const char *variable, const char *value, const struct names *valid)
{
    char list[MAX_NAMES * 16] = "";
    for (size_t i = 0; i < valid->count; i++)
        snprintf(list + strlen(list), sizeof list - strlen(list), " %s", valid->at[i]);
    image_fail("%s=%s is not valid; choose from:%s", variable, value, list);
}

static struct vfdm_options pair(void)
{
    static const char *const variables[PAIR_SETTINGS] = {"MODULE", "IFACE", "ROM", "MODULE_BAUD"};
    const char *words[PAIR_SETTINGS];
    for (size_t i = 0; i < PAIR_SETTINGS; i++)
        words[i] = setting(variables[i], i == PAIR_MODULE ? "m0420sd" : NULL);

    struct vfdm_options model = {0};
    struct pair_refusal refusal;
    if (pair_choose(words, &model, &refusal))
        return model;
    const char *variable = variables[refusal.setting], *value = words[refusal.setting];
    if (refusal.valid.count == 0)
        image_fail("%s=%s is for the hd44780 LCDs, not for %s", variable, value,
                   model.module->name);
    refuse(variable, value, &refusal.valid);
}

static uint32_t flag(const char *variable)
{
    static const struct names valid = {6, {"0", "1", "no", "yes", "false", "true"}};
    const char *value = setting(variable, "0");
    int index = names_find(&valid, value, strlen(value));
    if (index < 0)
        refuse(variable, value, &valid);
    return (uint32_t)index % 2;
}

static uint32_t console_baud(void)
{
    const char *value = setting("BAUD", "19200");
    unsigned long baud = value[strspn(value, "0123456789")] ? 0 : strtoul(value, NULL, 10);
    if (baud < MIN_CONSOLE_BAUD || baud > MAX_CONSOLE_BAUD)
        image_fail("BAUD=%s is not valid; choose from: %d to %d", value, MIN_CONSOLE_BAUD,
                   MAX_CONSOLE_BAUD);
    return (uint32_t)baud;
}

uint32_t image_straps(void)
{
    const struct vfdm_options model = pair();
    uint32_t module = pair_module_strap(&model), baud = console_baud();
    uint32_t straps = module % (1 << MODULE_LOW_BITS);
    straps |= module >> MODULE_LOW_BITS << MODULE_HIGH_SHIFT;
    straps |= (uint32_t)model.iface << IFACE_SHIFT;
    straps |= flag("WRITE_ONLY") << WRITE_ONLY_SHIFT;
    straps |= flag("NO_BUSY") << NO_BUSY_SHIFT;
    straps |= (uint32_t)__builtin_ctz(model.baud / 1200) << MODULE_BAUD_SHIFT;
    straps |= baud << BAUD_SHIFT;

    const char *rom = model.rom == VFDM_ROM_A02 ? " (ROM A02)" : " (ROM A00)";
    fprintf(stderr, "For %s%s on %s, with the UART at %u baud\n", model.module->name,
            model.module->lcd ? rom : "", vfdm_iface_name(model.iface), (unsigned)baud);
    return straps;
}
