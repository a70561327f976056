// The order in which the ways of finding pins are tried.
#include "pin_map.h"

#include "pin_search.h"

uint32_t pin_map_strobe(const struct pin_map *map)
{
    switch (map->iface) {
    case VFDM_I80_8:
    case VFDM_I80_4:
    case VFDM_PARALLEL:
        return VFDM_WR_N;
    case VFDM_UART:
        return VFDM_RXD;
    default:
        return VFDM_E;
    }
}

const struct pin_link *pin_map_link(const struct pin_map *map, uint32_t mask)
{
    for (const struct pin_link *link = map->links; link < map->links + map->count; link++)
        if (link->pin.mask == mask)
            return link;
    return NULL;
}

// Returns how many of the --pin options could be obeyed.
static size_t start_map(const struct search *search, enum vfdm_iface iface, struct pin_map *map)
{
    const struct options *options = search->options;
    struct vfdm_pin pins[VFDM_MAX_PINS];
    *map = (struct pin_map){iface, .count = vfdm_pins(options->model.module, iface, pins)};
    for (size_t i = 0; i < map->count; i++)
        map->links[i].pin = pins[i];
    size_t obeyed = 0;
    while (obeyed < options->pin_count && apply_pin_option(search, map, options->pins[obeyed]))
        obeyed++;
    return obeyed;
}

// A map for each interface that --iface and --pin allow. Complains if there is none.
static bool start_maps(const struct search *quiet, struct starts *starts)
{
    const struct options *options = quiet->options;
    const struct vfdm_module *module = options->model.module;
    enum vfdm_iface nearest = options->model.iface;
    size_t most_obeyed = 0;
    starts->count = 0;
    for (unsigned i = 0; i < module->iface_count; i++) {
        if (options->iface_given && module->ifaces[i] != options->model.iface)
            continue;
        size_t obeyed = start_map(quiet, module->ifaces[i], &starts->maps[starts->count]);
        starts->count += obeyed == options->pin_count;
        nearest = obeyed > most_obeyed ? module->ifaces[i] : nearest;
        most_obeyed = obeyed > most_obeyed ? obeyed : most_obeyed;
    }
    if (starts->count == 0)
        start_map(&(struct search){options, quiet->header, false}, nearest, starts->maps);
    return starts->count > 0;
}

// A controller's input rs is a plainer name than its pin lcd_rs, so the user must hear of both.
static void note_passed_over(const struct search *quiet, const struct starts *starts,
                             struct pin_map *map)
{
    struct pin_map by_words = starts->maps[0];
    if (link_in_one_scope(quiet, starts, &by_words) != SCOPE_FOUND)
        return;
    for (struct pin_link *link = map->links; link < map->links + map->count; link++) {
        const struct pin_link *other = pin_map_link(&by_words, link->pin.mask);
        if (link->by_name && other && other->by_name &&
            same_scope(link->wire.signal, other->wire.signal) &&
            link->wire.signal->net != other->wire.signal->net)
            link->passed_over = other->wire.signal;
    }
}

static bool find_pins(struct pin_map *map, const struct options *options,
                      const struct vcd_header *header)
{
    const struct search quiet = {options, header, true}, loud = {options, header, false};
    struct starts starts;
    if (!start_maps(&quiet, &starts))
        return false;

    // Scripts rely on what plain names give for the default interface, so nothing overrules it.
    *map = starts.maps[0];
    if (map->iface == options->model.iface && link_plain_names(&quiet, map)) {
        note_passed_over(&quiet, &starts, map);
        return true;
    }

    struct pin_map nearest = starts.maps[0];
    enum scope_outcome outcome = link_in_one_scope(&loud, &starts, &nearest);
    for (size_t i = 0; outcome == SCOPE_INCOMPLETE && i < starts.count; i++) {
        *map = starts.maps[i];
        if (link_plain_names(&quiet, map) && !lacks_one_low_line(&nearest))
            return true;
    }
    *map = nearest;
    if (outcome != SCOPE_INCOMPLETE)
        return outcome == SCOPE_FOUND;
    // If --pin gave every pin that is needed, an optional one was at fault.
    return check_complete(&loud, map) && link_plain_names(&loud, map);
}

bool pin_map_build(struct pin_map *map, const struct options *options,
                   const struct vcd_header *header)
{
    if (!find_pins(map, options, header))
        return false;
    for (struct pin_link *link = map->links; link < map->links + map->count; link++)
        link->origin = link->origin == PIN_UNDECIDED ? PIN_ABSENT : link->origin;
    return true;
}
