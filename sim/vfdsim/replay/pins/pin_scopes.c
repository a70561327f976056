// Chooses among the groups of signals that could each be a display's pins.
#include <stdlib.h>
#include <string.h>

#include "message.h"
#include "pin_group.h"
#include "pin_text.h"

// Whether the signal is in a scope of that name, or below one, or has it as a prefix (lcd2_rs).
static bool within(const struct pin_words *words, const char *scope)
{
    const char *path = words->signal->path;
    size_t length = strlen(scope);
    for (size_t end = length; end < strlen(path); end++)
        if ((end <= words->scope_length ? strchr("./", path[end]) != NULL : path[end] == '_') &&
            path_ends_with(path, end, scope, length))
            return true;
    return false;
}

static int compare_numbers(int64_t a, int64_t b)
{
    return (a > b) - (a < b);
}

// Each part of the labels is a scope of its own, so that in D2 - D4 a channel is no data line.
static int compare_scopes(const struct pin_words *a, const struct pin_words *b)
{
    int order = compare_numbers(a->part, b->part);
    order = order ? order : compare_numbers(a->scope_length, b->scope_length);
    return order ? order : memcmp(a->signal->path, b->signal->path, a->scope_length);
}

static int compare_groups(const struct pin_words *a, const struct pin_words *b)
{
    int order = compare_scopes(a, b);
    return order ? order : compare_numbers(a->qualifier, b->qualifier);
}

// Equal for the bits of one bus.
static int compare_names(const struct pin_words *a, const struct pin_words *b)
{
    int order = compare_groups(a, b);
    order = order ? order : strcmp(a->stem, b->stem);
    order = order ? order : compare_numbers(a->role, b->role);
    order = order ? order : compare_numbers(a->display, b->display);
    order = order ? order : compare_numbers(a->pad, b->pad);
    return order ? order : compare_numbers(a->fillers, b->fillers);
}

static int compare_for_sorting(const void *first, const void *second)
{
    const struct pin_words *a = first, *b = second;
    int order = compare_names(a, b);
    return order ? order : compare_numbers(a->signal - b->signal, 0);
}

// The run of equal names at the start of `names`.
static struct names run_of(struct names names,
                           int (*compare)(const struct pin_words *, const struct pin_words *))
{
    struct pin_words *end = names.begin;
    while (end < names.end && compare(names.begin, end) == 0)
        end++;
    return (struct names){names.begin, end};
}

static void join_bus(struct names bus)
{
    int32_t low = INT32_MAX, high = INT32_MIN;
    for (const struct pin_words *part = bus.begin; part < bus.end; part++) {
        low = part->low < low ? part->low : low;
        high = part->high > high ? part->high : high;
    }
    for (struct pin_words *part = bus.begin; part < bus.end; part++) {
        part->bus_low = low;
        part->bus_high = high;
    }
}

// Sorted by scope and then by qualifier. The caller frees `begin`.
static struct names gather_names(const struct search *search)
{
    const struct vcd_header *header = search->header;
    const char *scope = search->options->scope;
    size_t most = PART_COUNT * header->signal_count + 1;
    struct names all = {.begin = must_have(calloc(most, sizeof *all.begin))};
    all.end = all.begin;
    for (size_t i = 0; i < header->signal_count; i++)
        for (enum name_part part = PART_WHOLE; part < PART_COUNT; part++)
            all.end += pin_words_parse(&header->signals[i], part, all.end) &&
                       (!scope || within(all.end, scope));
    qsort(all.begin, (size_t)(all.end - all.begin), sizeof *all.begin, compare_for_sorting);
    for (struct names rest = all, bus; rest.begin < rest.end; rest.begin = bus.end)
        join_bus(bus = run_of(rest, compare_names));
    return all;
}

// Steps through the groups, in order. `scope` starts empty, where `rest` begins.
struct walk {
    struct names rest, scope;
};

static bool next_display(struct walk *walk, const struct starts *starts, struct display *display)
{
    if (walk->rest.begin == walk->rest.end)
        return false;
    if (walk->rest.begin == walk->scope.end)
        walk->scope = run_of(walk->rest, compare_scopes);
    struct names group = run_of(walk->rest, compare_groups);
    walk->rest.begin = group.end;
    read_group(group, walk->scope, starts, display);
    return true;
}

static unsigned depth_of(const struct display *display)
{
    unsigned depth = display->member->scope_length > 0;
    for (size_t i = 0; i < display->member->scope_length; i++)
        depth += strchr("./", display->member->signal->path[i]) != NULL;
    return depth;
}

// The first pin at which two complete maps part, or NULL if they are one display seen twice. Icarus
// gives a vector a new code in each scope, so the bus counts only if the strobe cannot.
static const struct pin_link *first_difference(const struct pin_map *a, const struct pin_map *b)
{
    bool strobe_counts = pin_map_link(a, pin_map_strobe(a))->by_name;
    for (const struct pin_link *link = a->links; link < a->links + a->count; link++) {
        const struct pin_link *other = pin_map_link(b, link->pin.mask);
        if (link->by_name && !link->pin.optional && !(strobe_counts && is_bus_pin(&link->pin)) &&
            other && other->by_name && !same_net(link->wire, other->wire))
            return link;
    }
    return NULL;
}

// Beside lcd_e, init_e is one of the registers that feed it.
static bool is_part_of(const struct display *other, const struct display *best)
{
    return lies_below(other->member->signal, best->member->signal) ||
           (compare_scopes(other->member, best->member) == 0 && best->named && !other->named);
}

static bool check_alone(const struct search *search, const struct starts *starts, struct names all,
                        const struct display *best)
{
    struct display other;
    for (struct walk walk = {all, {all.begin, all.begin}}; next_display(&walk, starts, &other);) {
        if (other.merit != best->merit || is_part_of(&other, best))
            continue;
        const struct pin_link *link = first_difference(&best->map, &other.map);
        if (link)
            return refuse_rivals(search, &best->map, &link->pin, link->wire,
                                 pin_map_link(&other.map, link->pin.mask)->wire, true);
    }
    return true;
}

enum scope_outcome link_in_one_scope(const struct search *search, const struct starts *starts,
                                     struct pin_map *map)
{
    struct names all = gather_names(search);
    struct display best = {.map = *map}, display;
    for (struct walk walk = {all, {all.begin, all.begin}}; next_display(&walk, starts, &display);)
        if (display.merit > best.merit ||
            (display.merit == best.merit && best.member && depth_of(&display) < depth_of(&best)))
            best = display;
    *map = best.map;

    enum scope_outcome outcome = SCOPE_INCOMPLETE;
    if (best.member && !missing_pins(map)) {
        bool clear = best.tied_pin
                         ? refuse_rivals(search, map, &pin_map_link(map, best.tied_pin)->pin,
                                         best.tie.best, best.tie.rival, false)
                         : check_alone(search, starts, all, &best);
        outcome = clear ? SCOPE_FOUND : SCOPE_AMBIGUOUS;
    }
    free(all.begin);
    return outcome;
}
