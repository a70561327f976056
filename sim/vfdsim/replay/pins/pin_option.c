// --pin PIN=SIGNAL.
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "choices.h"
#include "message.h"
#include "pin_search.h"

// A whole path beats the end of one, and the same letter case beats another.
static unsigned path_rank(const struct search *search, const struct vcd_signal *signal,
                          const char *wanted, size_t length)
{
    size_t path_length = strlen(signal->path);
    if (!path_ends_with(signal->path, path_length, wanted, length))
        return PIN_NAME_UNRELATED;
    bool other_case = memcmp(signal->path + path_length - length, wanted, length) != 0;
    unsigned place = path_length == length ? 0 : in_scope(signal, search->options->scope) ? 2 : 4;
    return place + other_case;
}

static bool link_as_told(const struct search *search, struct pin_link *link, const char *wanted,
                         bool whole_bus)
{
    const char *bracket = strrchr(wanted, '[');
    char *end = NULL;
    long long number = bracket ? strtoll(bracket + 1, &end, 10) : 0;
    bool numbered =
        bracket && end > bracket + 1 && strcmp(end, "]") == 0 && number == (int32_t)number;

    struct match match = {.rank = PIN_NAME_UNRELATED};
    for (size_t i = 0; i < search->header->signal_count; i++) {
        const struct vcd_signal *signal = &search->header->signals[i];
        consider(&match, signal,
                 whole_bus ? bit_of_bus(search, signal, link->pin.mask) : only_bit(signal),
                 path_rank(search, signal, wanted, strlen(wanted)));
        if (numbered && !whole_bus)
            consider(&match, signal, bit_numbered(signal, number),
                     path_rank(search, signal, wanted, (size_t)(bracket - wanted)));
    }
    if (match.best.signal)
        return accept_match(search, &match, link);

    link->signal = NULL;
    if (strcasecmp(wanted, "low") == 0 || strcasecmp(wanted, "high") == 0) {
        link->origin = strcasecmp(wanted, "low") == 0 ? PIN_LOW : PIN_HIGH;
        return true;
    }
    if (strcasecmp(wanted, "none") == 0) {
        link->origin = PIN_ABSENT;
        return link->pin.optional || complain("pin %s is not optional", link->pin.name);
    }
    complain("%s has no %s named %s for pin %s; give a signal, a bit such as PORTB[0], low, high "
             "or none",
             search->options->capture, whole_bus ? "wide enough bus" : "one-bit signal", wanted,
             link->pin.name);
    return list_signals(search->header);
}

bool apply_pin_option(const struct search *search, const char *option)
{
    size_t length = strcspn(option, "=");
    if (option[length] != '=' || option[length + 1] == '\0')
        return complain("--pin %s is not PIN=SIGNAL, as in --pin e=D1", option);
    bool whole_bus = false;
    for (size_t i = 0; i < search->map->count; i++) {
        const struct vfdm_pin *pin = &search->map->links[i].pin;
        whole_bus |= is_bus_pin(pin) && strlen(pin->name) == length + 1 &&
                     strncasecmp(pin->name, option, length) == 0;
    }
    struct vfdm_pin named = {.mask = VFDM_DATA};
    if (!whole_bus && !choose_pin(option, length, &search->options->model, &named))
        return false;
    for (size_t i = 0; i < search->map->count; i++) {
        struct pin_link *link = &search->map->links[i];
        if ((link->pin.mask & named.mask) &&
            !link_as_told(search, link, option + length + 1, whole_bus))
            return false;
    }
    return true;
}
