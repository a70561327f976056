// Finds pins by plain names, such as e and LCD_EN, wherever in the file each may be.
#include "pin_search.h"

static unsigned pins_beside(const struct pin_map *map, const struct vcd_signal *signal)
{
    unsigned count = 0;
    for (const struct pin_link *link = map->links; link < map->links + map->count; link++)
        count += link->wire.signal && same_scope(link->wire.signal, signal);
    return count;
}

// Only signals whose scope holds at least `company` of the pins found so far are considered.
static struct match match_name(const struct search *search, const struct pin_map *map,
                               const struct vfdm_pin *pin, unsigned company)
{
    struct match match = {.rank = PIN_NAME_UNRELATED};
    for (size_t i = 0; i < search->header->signal_count; i++) {
        const struct vcd_signal *signal = &search->header->signals[i];
        if (signal->local || !in_scope(signal, search->options->scope) ||
            (company > 0 && pins_beside(map, signal) < company))
            continue;
        consider(&match, signal, unless_taken(map, signal, only_bit(signal)),
                 pin_name_rank(pin->name, signal->name, false));
        if (is_bus_pin(pin) && signal->width <= 8)
            consider(&match, signal, unless_taken(map, signal, bit_of_bus(map, signal, pin->mask)),
                     pin_name_rank(pin->name, signal->name, true));
    }
    return match;
}

// Leaves the pin undecided if nothing fits.
static bool link_by_name(const struct search *search, const struct pin_map *map,
                         struct pin_link *link)
{
    // Any design has a reset and a busy of its own, so these count only beside the other pins.
    bool common_name = link->pin.mask & (VFDM_RST_N | VFDM_TEST_N | VFDM_BUSY);
    struct match match = match_name(search, map, &link->pin, common_name ? 1 : 0);
    link->by_name = match.best.signal != NULL;
    return !link->by_name || accept_match(search, map, &match, link);
}

// A better name in a far scope, such as cpu.e, is as likely as a worse one among the other pins.
static bool check_company(const struct search *search, const struct pin_map *map,
                          struct pin_link *link)
{
    unsigned company = pins_beside(map, link->wire.signal);
    struct match match = {.best = link->wire,
                          .rival = match_name(search, map, &link->pin, company + 1).best};
    if (match.rival.signal && match.rival.signal->net == link->wire.signal->net)
        return true;
    return accept_match(search, map, &match, link);
}

// The default of eight bits must not make one bus of lcd_d[3:0] and the top of another vector.
static bool splices_buses(const struct pin_map *map)
{
    const struct pin_link *db0 = pin_map_link(map, 1U << 0), *db7 = pin_map_link(map, 1U << 7);
    return db0 && db7 && db0->by_name && db7->by_name && db0->wire.signal->width == 4 &&
           db7->wire.signal->width == 8;
}

bool link_plain_names(const struct search *search, struct pin_map *map)
{
    for (int optional = 0; optional <= 1; optional++)
        for (struct pin_link *link = map->links; link < map->links + map->count; link++)
            if (link->pin.optional == optional && link->origin == PIN_UNDECIDED &&
                !link_by_name(search, map, link))
                return false;
    for (struct pin_link *link = map->links; link < map->links + map->count; link++)
        if (link->by_name && !check_company(search, map, link))
            return false;
    return check_complete(search, map) && !splices_buses(map);
}
