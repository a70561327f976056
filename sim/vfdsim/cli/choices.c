#include "choices.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "message.h"
#include "units.h"

struct choices {
    size_t count;
    const char *names[VFDM_MAX_PINS];
};

static bool refuse(const char *what, const char *name, size_t length, const struct choices *choices)
{
    char list[256] = "";
    for (size_t i = 0; i < choices->count; i++) {
        const char *separator = i == 0 ? "" : i + 1 < choices->count ? ", " : " or ";
        size_t used = strlen(list);
        snprintf(list + used, sizeof list - used, "%s%s", separator, choices->names[i]);
    }
    if (!name)
        return complain("%s is missing; choose %s", what, list);
    return complain("'%.*s' is not %s; choose %s", (int)length, name, what, list);
}

// Returns the name's index, or -1.
static int choose(const char *what, const char *name, size_t length, const struct choices *choices)
{
    for (size_t i = 0; i < choices->count; i++)
        if (strlen(choices->names[i]) == length &&
            strncasecmp(choices->names[i], name, length) == 0)
            return (int)i;
    refuse(what, name, length, choices);
    return -1;
}

bool choose_pair(const char *module, const char *iface, struct vfdm_options *model)
{
    struct choices choices = {0};
    model->module = module ? vfdm_find_module(module) : NULL;
    if (!model->module) {
        for (; vfdm_module_at(choices.count); choices.count++)
            choices.names[choices.count] = vfdm_module_at(choices.count)->name;
        return module ? refuse("a known module", module, strlen(module), &choices)
                      : refuse("--module", NULL, 0, &choices);
    }
    if (vfdm_find_iface(model->module, iface, &model->iface))
        return true;
    for (; choices.count < model->module->iface_count; choices.count++)
        choices.names[choices.count] = vfdm_iface_name(model->module->ifaces[choices.count]);
    char what[64];
    snprintf(what, sizeof what, "an interface of %s", model->module->name);
    return refuse(what, iface, iface ? strlen(iface) : 0, &choices);
}

bool choose_start(const char *name, enum vfdm_start *start)
{
    static const struct choices starts = {3, {"power-on", "powered", "initialised"}};
    static const enum vfdm_start values[] = {VFDM_POWER_ON, VFDM_POWERED, VFDM_INITIALISED};
    name = strcasecmp(name, "initialized") == 0 ? "initialised" : name;
    int index = choose("a state for --start", name, strlen(name), &starts);
    if (index >= 0)
        *start = values[index];
    return index >= 0;
}

bool choose_module_baud(const char *text, unsigned *baud)
{
    static const struct choices rates = {4, {"1200", "2400", "4800", "9600"}};
    int index = choose("a rate for --module-baud", text, strlen(text), &rates);
    if (index >= 0)
        *baud = 1200U << index;
    return index >= 0;
}

bool choose_fault(const char *text, struct fault *fault)
{
    struct choices kinds = {0};
    for (; vfdm_fault_name((enum vfdm_fault)kinds.count); kinds.count++)
        kinds.names[kinds.count] = vfdm_fault_name((enum vfdm_fault)kinds.count);
    int host_reset = (int)kinds.count;
    kinds.names[kinds.count++] = "host-reset";

    size_t length = strcspn(text, "@");
    int index = choose("a kind of fault", text, length, &kinds);
    if (index < 0)
        return false;
    *fault = (struct fault){.kind = (enum vfdm_fault)index, .host_reset = index == host_reset};
    if (text[length] != '@' || !parse_time(text + length + 1, &fault->time_ps))
        return complain("--fault %s needs a time with a unit, as in %s@400ms", text,
                        kinds.names[index]);
    return true;
}

bool choose_pin(const char *name, size_t length, const struct vfdm_options *model,
                struct vfdm_pin *pin)
{
    struct vfdm_pin pins[VFDM_MAX_PINS];
    struct choices names = {.count = vfdm_pins(model->module, model->iface, pins)};
    for (size_t i = 0; i < names.count; i++)
        names.names[i] = pins[i].name;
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
    static const struct choices kinds = {4, {"stuck-high", "stuck-low", "swapped", "no-module"}};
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
