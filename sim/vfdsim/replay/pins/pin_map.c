#include "pin_map.h"

#include <string.h>

#include "message.h"
#include "pin_search.h"

// A pin's name must not claim a wire that --pin, or an earlier pin, has taken.
static int64_t unless_taken(const struct pin_map *map, const struct vcd_signal *signal, int64_t bit)
{
    for (const struct pin_link *link = map->links; link < map->links + map->count; link++)
        if (link->signal && link->signal->net == signal->net && link->bit == bit &&
            strcmp(link->signal->name, signal->name) == 0)
            return -1;
    return bit;
}

static unsigned pins_beside(const struct pin_map *map, const struct vcd_signal *signal)
{
    unsigned count = 0;
    for (const struct pin_link *link = map->links; link < map->links + map->count; link++)
        count += link->signal && same_scope(link->signal, signal);
    return count;
}

// Only signals whose scope holds at least `company` of the pins found so far are considered.
static struct match match_name(const struct search *search, const struct vfdm_pin *pin,
                               unsigned company)
{
    struct match match = {.rank = PIN_NAME_UNRELATED};
    for (size_t i = 0; i < search->header->signal_count; i++) {
        const struct vcd_signal *signal = &search->header->signals[i];
        if (signal->local || !in_scope(signal, search->options->scope) ||
            (company > 0 && pins_beside(search->map, signal) < company))
            continue;
        consider(&match, signal, unless_taken(search->map, signal, only_bit(signal)),
                 pin_name_rank(pin->name, signal->name, false));
        if (is_bus_pin(pin) && signal->width <= 8)
            consider(&match, signal,
                     unless_taken(search->map, signal, bit_of_bus(search, signal, pin->mask)),
                     pin_name_rank(pin->name, signal->name, true));
    }
    return match;
}

// Leaves the pin undecided if nothing fits.
static bool link_by_name(const struct search *search, struct pin_link *link)
{
    // Any design has a reset and a busy of its own, so these count only beside the other pins.
    bool common_name = link->pin.mask & (VFDM_RST_N | VFDM_TEST_N | VFDM_BUSY);
    struct match match = match_name(search, &link->pin, common_name ? 1 : 0);
    link->by_name = match.best.signal != NULL;
    return !link->by_name || accept_match(search, &match, link);
}

// A better name in a far scope, such as cpu.e, is as likely as a worse one among the other pins.
static bool check_company(const struct search *search, struct pin_link *link)
{
    unsigned company = pins_beside(search->map, link->signal);
    struct match match = {.best = *link, .rival = match_name(search, &link->pin, company + 1).best};
    if (match.rival.signal && match.rival.signal->net == link->signal->net)
        return true;
    return accept_match(search, &match, link);
}

static bool check_complete(const struct search *search)
{
    char missing[128] = "";
    uint32_t missing_pins = 0;
    for (size_t i = 0; i < search->map->count; i++) {
        struct pin_link *link = &search->map->links[i];
        size_t used = strlen(missing);
        if (link->origin == PIN_UNDECIDED && link->pin.optional) {
            link->origin = PIN_ABSENT;
        } else if (link->origin == PIN_UNDECIDED) {
            snprintf(missing + used, sizeof missing - used, "%s%s", used ? ", " : "",
                     link->pin.name);
            missing_pins |= link->pin.mask;
        }
    }
    if (!missing_pins)
        return true;
    const struct options *options = search->options;
    enum vfdm_iface iface = options->model.iface;
    const char *hint = missing_pins != 0x0F  ? "check --iface"
                       : iface == VFDM_M68_8 ? "use --iface m68-4"
                       : iface == VFDM_I80_8 ? "use --iface i80-4"
                                             : "check --iface";
    complain("%s has no signal for %s of %s%s%s; name each with --pin PIN=SIGNAL, or %s",
             options->capture, missing, vfdm_iface_name(iface), options->scope ? " in scope " : "",
             options->scope ? options->scope : "", hint);
    return list_signals(search->header);
}

bool pin_map_build(struct pin_map *map, const struct options *options,
                   const struct vcd_header *header)
{
    const struct search search = {options, header, map};
    struct vfdm_pin pins[VFDM_MAX_PINS];
    *map = (struct pin_map){.count = vfdm_pins(options->model.module, options->model.iface, pins)};
    for (size_t i = 0; i < map->count; i++)
        map->links[i].pin = pins[i];
    for (size_t i = 0; i < options->pin_count; i++)
        if (!apply_pin_option(&search, options->pins[i]))
            return false;
    for (int optional = 0; optional <= 1; optional++)
        for (struct pin_link *link = map->links; link < map->links + map->count; link++)
            if (link->pin.optional == optional && link->origin == PIN_UNDECIDED &&
                !link_by_name(&search, link))
                return false;
    for (struct pin_link *link = map->links; link < map->links + map->count; link++)
        if (link->by_name && !check_company(&search, link))
            return false;
    return check_complete(&search);
}
