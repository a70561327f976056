#include "pin_search.h"

#include <string.h>
#include <strings.h>

#include "pin_text.h"
#include "pin_words.h"

bool path_ends_with(const char *path, size_t length, const char *tail, size_t tail_length)
{
    if (length < tail_length)
        return false;
    const char *start = path + length - tail_length;
    return (start == path || start[-1] == '.' || start[-1] == '/') &&
           strncasecmp(start, tail, tail_length) == 0;
}

static size_t scope_length(const struct vcd_signal *signal)
{
    return signal->name == signal->path ? 0 : (size_t)(signal->name - signal->path) - 1;
}

bool same_scope(const struct vcd_signal *a, const struct vcd_signal *b)
{
    return scope_length(a) == scope_length(b) && memcmp(a->path, b->path, scope_length(a)) == 0;
}

bool in_scope(const struct vcd_signal *signal, const char *scope)
{
    return !scope || path_ends_with(signal->path, scope_length(signal), scope, strlen(scope));
}

bool lies_below(const struct vcd_signal *inner, const struct vcd_signal *outer)
{
    size_t length = pin_scope_length(outer);
    return pin_scope_length(inner) > length && memcmp(inner->path, outer->path, length) == 0 &&
           (length == 0 || inner->path[length] == '.' || inner->path[length] == '/');
}

int64_t bit_numbered(const struct vcd_signal *signal, int64_t number)
{
    int64_t bit = signal->msb < signal->lsb ? signal->lsb - number : number - signal->lsb;
    return bit >= 0 && bit < signal->width ? bit : -1;
}

int64_t only_bit(const struct vcd_signal *signal)
{
    return signal->width == 1 ? 0 : -1;
}

int64_t number_in_bus(const struct pin_map *map, uint32_t mask, int64_t low, int64_t high)
{
    bool nibble = high - low == 3 && (map->iface == VFDM_M68_4 || map->iface == VFDM_I80_4);
    return __builtin_ctz(mask) + (nibble ? low - 4 : 0);
}

int64_t bit_of_bus(const struct pin_map *map, const struct vcd_signal *signal, uint32_t mask)
{
    int64_t low = signal->msb < signal->lsb ? signal->msb : signal->lsb;
    return signal->indexed || signal->width > 1
               ? bit_numbered(signal, number_in_bus(map, mask, low, low + signal->width - 1))
               : -1;
}

bool is_bus_pin(const struct vfdm_pin *pin)
{
    return strpbrk(pin->name, "01234567") != NULL;
}

bool same_net(struct wire a, struct wire b)
{
    return a.signal->net == b.signal->net && a.bit == b.bit;
}

void consider(struct match *match, const struct vcd_signal *signal, int64_t bit, unsigned rank)
{
    if (bit < 0 || rank > match->rank || rank == PIN_NAME_UNRELATED)
        return;
    const struct wire wire = {signal, (uint32_t)bit};
    if (rank < match->rank)
        *match = (struct match){.rank = rank, .best = wire};
    else if (match->best.signal && !same_net(wire, match->best))
        match->rival = wire;
}

bool accept_match(const struct search *search, const struct pin_map *map, const struct match *match,
                  struct pin_link *link)
{
    link->origin = PIN_FROM_SIGNAL;
    link->wire = match->best;
    return !match->rival.signal ||
           refuse_rivals(search, map, &link->pin, match->best, match->rival, false);
}

int64_t unless_taken(const struct pin_map *map, const struct vcd_signal *signal, int64_t bit)
{
    for (const struct pin_link *link = map->links; link < map->links + map->count; link++)
        if (link->wire.signal && link->wire.signal->net == signal->net && link->wire.bit == bit &&
            strcmp(link->wire.signal->name, signal->name) == 0)
            return -1;
    return bit;
}

uint32_t missing_pins(const struct pin_map *map)
{
    uint32_t missing = 0;
    for (const struct pin_link *link = map->links; link < map->links + map->count; link++)
        missing |= link->origin == PIN_UNDECIDED && !link->pin.optional ? link->pin.mask : 0;
    return missing;
}

bool check_complete(const struct search *search, const struct pin_map *map)
{
    return !missing_pins(map) || refuse_missing(search, map);
}

bool lacks_one_low_line(const struct pin_map *map)
{
    uint32_t missing = missing_pins(map);
    return pin_map_link(map, 1U << 7) && missing <= 0x0F && __builtin_popcount(missing) == 1;
}
