// --pin PIN=SIGNAL.
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "choices.h"
#include "message.h"
#include "pin_text.h"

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

// What --pin asks for.
struct wish {
    const char *text;
    uint32_t mask;
    bool whole_bus;
    int64_t low, high; // the numbers of a bus of that name that was written bit by bit
};

static void measure_split_bus(const struct search *search, struct wish *wish)
{
    wish->low = INT32_MAX;
    wish->high = INT32_MIN;
    for (size_t i = 0; i < search->header->signal_count; i++) {
        const struct vcd_signal *signal = &search->header->signals[i];
        if (signal->width == 1 && signal->indexed &&
            path_rank(search, signal, wish->text, strlen(wish->text)) != PIN_NAME_UNRELATED) {
            wish->low = signal->lsb < wish->low ? signal->lsb : wish->low;
            wish->high = signal->lsb > wish->high ? signal->lsb : wish->high;
        }
    }
}

static void consider_signal(const struct search *search, const struct pin_map *map,
                            const struct wish *wish, const struct vcd_signal *signal,
                            struct match *match)
{
    int64_t bit = !wish->whole_bus ? only_bit(signal)
                  : signal->width == 1 && signal->indexed
                      ? bit_numbered(signal, number_in_bus(map, wish->mask, wish->low, wish->high))
                      : bit_of_bus(map, signal, wish->mask);
    consider(match, signal, bit, path_rank(search, signal, wish->text, strlen(wish->text)));

    const char *bracket = wish->whole_bus ? NULL : strrchr(wish->text, '[');
    char *end = NULL;
    long long number = bracket ? strtoll(bracket + 1, &end, 10) : 0;
    if (bracket && end > bracket + 1 && strcmp(end, "]") == 0 && number == (int32_t)number)
        consider(match, signal, bit_numbered(signal, number),
                 path_rank(search, signal, wish->text, (size_t)(bracket - wish->text)));
}

// Leaves out the signals in the scopes below that of `outer`, unless it is NULL.
static struct match match_wish(const struct search *search, const struct pin_map *map,
                               const struct wish *wish, const struct vcd_signal *outer)
{
    struct match match = {.rank = PIN_NAME_UNRELATED};
    for (size_t i = 0; i < search->header->signal_count; i++)
        if (!outer || !lies_below(&search->header->signals[i], outer))
            consider_signal(search, map, wish, &search->header->signals[i], &match);
    return match;
}

// A name that is in bench and design alike means the outer one.
static struct match match_outermost(const struct search *search, const struct pin_map *map,
                                    const struct wish *wish)
{
    struct match match = match_wish(search, map, wish, NULL);
    if (!match.rival.signal)
        return match;
    const struct vcd_signal *outer = match.best.signal;
    for (size_t i = 0; i < search->header->signal_count; i++) {
        const struct vcd_signal *signal = &search->header->signals[i];
        struct match alone = {.rank = PIN_NAME_UNRELATED};
        consider_signal(search, map, wish, signal, &alone);
        outer = alone.rank == match.rank && lies_below(outer, signal) ? signal : outer;
    }
    return match_wish(search, map, wish, outer);
}

static bool link_as_told(const struct search *search, const struct pin_map *map,
                         struct pin_link *link, struct wish wish)
{
    wish.mask = link->pin.mask;
    struct match match = match_outermost(search, map, &wish);
    if (match.best.signal)
        return accept_match(search, map, &match, link);

    link->wire.signal = NULL;
    if (strcasecmp(wish.text, "low") == 0 || strcasecmp(wish.text, "high") == 0) {
        link->origin = strcasecmp(wish.text, "low") == 0 ? PIN_LOW : PIN_HIGH;
        return true;
    }
    if (strcasecmp(wish.text, "none") == 0) {
        link->origin = PIN_ABSENT;
        return link->pin.optional ||
               (!search->quiet && complain("pin %s is not optional", link->pin.name));
    }
    return refuse_unknown_signal(search, link->pin.name, wish.text, wish.whole_bus);
}

bool apply_pin_option(const struct search *search, struct pin_map *map, const char *option)
{
    size_t length = strcspn(option, "=");
    if (option[length] != '=' || option[length + 1] == '\0')
        return !search->quiet && complain("--pin %s is not PIN=SIGNAL, as in --pin e=D1", option);
    struct wish wish = {.text = option + length + 1};
    measure_split_bus(search, &wish);
    bool known = false;
    for (struct pin_link *link = map->links; link < map->links + map->count; link++) {
        const char *name = link->pin.name;
        wish.whole_bus = is_bus_pin(&link->pin) && strlen(name) == length + 1;
        if (strncasecmp(name, option, length) != 0 || !(wish.whole_bus || strlen(name) == length))
            continue;
        known = true;
        if (!link_as_told(search, map, link, wish))
            return false;
    }
    const struct vfdm_options pair = {.module = search->options->model.module, .iface = map->iface};
    struct vfdm_pin none;
    return known || (!search->quiet && choose_pin(option, length, &pair, &none));
}
