#include "choices.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "message.h"
#include "units.h"

static bool refuse(const char *what, const char *name, size_t length, const struct names *choices)
{
    char list[MAX_NAMES * 16] = "";
    for (size_t i = 0; i < choices->count; i++) {
        const char *separator = i == 0 ? "" : i + 1 < choices->count ? ", " : " or ";
        size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "%s%s", separator, choices->at[i]);
    }
    if (!name)
        return complain("%s is missing; choose %s", what, list);
    return complain("'%.*s' is not %s; choose %s", (int)length, name, what, list);
}

// Returns the name's index, or -1.
static int choose(const char *what, const char *name, size_t length, const struct names *choices)
{
    int index = names_find(choices, name, length);
    if (index < 0)
        refuse(what, name, length, choices);
    return index;
}

bool choose_pair(const char *const words[PAIR_SETTINGS], struct vfdm_options *model)
{
    struct pair_refusal refusal;
    if (pair_choose(words, model, &refusal))
        return true;
    const char *word = words[refusal.setting];
    if (!word)
        return refuse("--module", NULL, 0, &refusal.valid);
    if (refusal.valid.count == 0)
        return refuse_lcd_option("--rom", model);

    static const char *const kinds[PAIR_SETTINGS] = {
        [PAIR_MODULE] = "a known module",
        [PAIR_IFACE] = "an interface of ",
        [PAIR_ROM] = "a ROM for --rom",
        [PAIR_MODULE_BAUD] = "a rate for --module-baud",
    };
    char what[64];
    snprintf(what, sizeof what, "%s%s", kinds[refusal.setting],
             refusal.setting == PAIR_IFACE ? model->module->name : "");
    return refuse(what, word, strlen(word), &refusal.valid);
}

bool refuse_lcd_option(const char *option, const struct vfdm_options *model)
{
    return complain("%s is for the hd44780 LCDs, not for %s", option, model->module->name);
}

bool choose_start(const char *name, enum vfdm_start *start)
{
    static const struct names starts = {3, {"power-on", "powered", "initialised"}};
    static const enum vfdm_start values[] = {VFDM_POWER_ON, VFDM_POWERED, VFDM_INITIALISED};
    name = strcasecmp(name, "initialized") == 0 ? "initialised" : name;
    int index = choose("a state for --start", name, strlen(name), &starts);
    if (index >= 0)
        *start = values[index];
    return index >= 0;
}

bool choose_fault(const char *text, struct fault *fault)
{
    struct names kinds = {0};
    for (; vfdm_fault_name((enum vfdm_fault)kinds.count); kinds.count++)
        kinds.at[kinds.count] = vfdm_fault_name((enum vfdm_fault)kinds.count);
    int host_reset = (int)kinds.count;
    kinds.at[kinds.count++] = "host-reset";

    size_t length = strcspn(text, "@");
    int index = choose("a kind of fault", text, length, &kinds);
    if (index < 0)
        return false;
    *fault = (struct fault){.kind = (enum vfdm_fault)index, .host_reset = index == host_reset};
    if (text[length] != '@' || !parse_time(text + length + 1, &fault->time_ps))
        return complain("--fault %s needs a time with a unit, as in %s@400ms", text,
                        kinds.at[index]);
    return true;
}

bool choose_pin(const char *name, size_t length, const struct vfdm_options *model,
                struct vfdm_pin *pin)
{
    struct vfdm_pin pins[VFDM_MAX_PINS];
    struct names names = {.count = vfdm_pins(model->module, model->iface, pins)};
    for (size_t i = 0; i < names.count; i++)
        names.at[i] = pins[i].name;
    char what[64];
    snprintf(what, sizeof what, "a pin of %s on %s", model->module->name,
             vfdm_iface_name(model->iface));
    int index = choose(what, name, length, &names);
    if (index >= 0)
        *pin = pins[index];
    return index >= 0;
}

bool choose_defect(const char *text, struct vfdm_options *model)
{
    static const struct names kinds = {4, {"stuck-high", "stuck-low", "swapped", "no-module"}};
    uint32_t *masks[] = {&model->wiring.stuck_high, &model->wiring.stuck_low,
                         &model->wiring.swapped};
    size_t length = strcspn(text, ":");
    int index = choose("a kind of defect", text, length, &kinds);
    if (index < 0)
        return false;
    if (index == sizeof masks / sizeof *masks) {
        model->wiring.module_absent = true;
        return text[length] == '\0' || complain("--defect no-module takes no pins");
    }
    if (text[length] == '\0')
        return complain("--defect %s needs its data pins, as in stuck-low:db4 or swapped:db4,db5",
                        text);
    for (const char *name = text + length; *name != '\0'; name += length) {
        struct vfdm_pin pin;
        length = strcspn(++name, ",");
        if (!choose_pin(name, length, model, &pin))
            return false;
        if (!(pin.mask & VFDM_DATA))
            return complain("--defect takes data pins, and %s is not one", pin.name);
        *masks[index] |= pin.mask;
    }
    return true;
}
