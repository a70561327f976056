#include "pair.h"

#include <string.h>
#include <strings.h>

enum { STRAP_ROM_A02 = 32 };

int names_find(const struct names *names, const char *name, size_t length)
{
    for (size_t i = 0; i < names->count; i++)
        if (strlen(names->at[i]) == length && strncasecmp(names->at[i], name, length) == 0)
            return (int)i;
    return -1;
}

static bool choose_module(const char *word, struct vfdm_options *model, struct names *valid)
{
    for (; valid->count < MAX_NAMES && vfdm_module_at(valid->count); valid->count++)
        valid->at[valid->count] = vfdm_module_at(valid->count)->name;
    model->module = vfdm_find_module(word); // knows part numbers too
    return model->module;
}

static bool choose_iface(const char *word, struct vfdm_options *model, struct names *valid)
{
    for (; valid->count < model->module->iface_count; valid->count++)
        valid->at[valid->count] = vfdm_iface_name(model->module->ifaces[valid->count]);
    return vfdm_find_iface(model->module, word, &model->iface);
}

static bool choose_rom(const char *word, struct vfdm_options *model, struct names *valid)
{
    model->rom = VFDM_ROM_DEFAULT;
    if (!word)
        return true;
    if (model->module->lcd)
        *valid = (struct names){2, {"a00", "a02"}};
    int index = names_find(valid, word, strlen(word));
    model->rom = index == 1 ? VFDM_ROM_A02 : VFDM_ROM_A00;
    return index >= 0;
}

static bool choose_module_baud(const char *word, struct vfdm_options *model, struct names *valid)
{
    *valid = (struct names){4, {"1200", "2400", "4800", "9600"}};
    word = word ? word : "9600";
    int index = names_find(valid, word, strlen(word));
    if (index >= 0)
        model->baud = 1200U << index;
    return index >= 0;
}

bool pair_choose(const char *const words[PAIR_SETTINGS], struct vfdm_options *model,
                 struct pair_refusal *refusal)
{
    static bool (*const choosers[])(const char *, struct vfdm_options *, struct names *) = {
        [PAIR_MODULE] = choose_module,
        [PAIR_IFACE] = choose_iface,
        [PAIR_ROM] = choose_rom,
        [PAIR_MODULE_BAUD] = choose_module_baud,
    };
    for (enum pair_setting setting = PAIR_MODULE; setting < PAIR_SETTINGS; setting++) {
        *refusal = (struct pair_refusal){.setting = setting};
        if (!choosers[setting](words[setting], model, &refusal->valid))
            return false;
    }
    return true;
}

// The SoC numbers the modules in the models' order.
uint8_t pair_module_strap(const struct vfdm_options *model)
{
    uint8_t number = 0;
    while (vfdm_module_at(number) != model->module)
        number++;
    return model->rom == VFDM_ROM_A02 ? number | STRAP_ROM_A02 : number;
}
