#include "pin_group.h"

#include <string.h>

// A complete map outweighs any number of pins found.
enum merit {
    MERIT_GUESSED = 1000, // by names that any design may have, such as cs, clk and data
    MERIT_BORROWED,       // with a pin from outside the group, as in LCD_E and SF_D
    MERIT_SURE,
    MERIT_TOLD = 10,   // added if --pin named one of the group
    MERIT_WHOLE = 100, // added unless the names are parts of labels: LCD1 - RS is more than RS
};

enum { BARE_ALIAS = 10, NO_STEM = 20, FILLER = 4, ROLE_RANKS = 5, AGAINST_THE_FLOW = 1000 };

struct reading {
    struct names group, scope;
    struct display *display;
    bool may_borrow; // the strobe is known, and a name of the group has a word such as "lcd"
    bool borrowed;   // a pin came from elsewhere in the scope
    bool takes_orders;
    bool marks_its_pins; // with a word such as "lcd", to judge by rs
    unsigned found, own_names, display_names;
};

static const struct pin_words *find_stem(struct names names, const char *pin)
{
    for (const struct pin_words *words = names.begin; words < names.end; words++)
        if (!words->bus && pin_stem_rank(pin, words->stem) == 0)
            return words;
    return NULL;
}

// No interface has both test_n and e, so these are the ports that all of them share.
static bool has_shared_ports(struct names group)
{
    return find_stem(group, "test_n") && find_stem(group, "e") && find_stem(group, "rs");
}

static const char *shared_port_of(const struct vfdm_pin *pin)
{
    switch (pin->mask) {
    case VFDM_RS:
        return "rs";
    case VFDM_RW:
        return "rw";
    case VFDM_E:
        return "e";
    default:
        return pin->mask & VFDM_DATA ? "db0" : pin->name;
    }
}

// A controller with both rs (or rs_in) and rs_out takes its orders on the first.
static bool has_two_rs(struct names group)
{
    bool has_role[ROLE_RELEASE + 1] = {false};
    for (const struct pin_words *words = group.begin; words < group.end; words++)
        has_role[words->role] |=
            !words->display && !words->fillers && !words->pad && strcmp(words->stem, "rs") == 0;
    return (has_role[ROLE_PLAIN] || has_role[ROLE_INPUT]) && has_role[ROLE_OUTPUT];
}

static bool has_marked_rs(struct names group)
{
    for (const struct pin_words *words = group.begin; words < group.end; words++)
        if (words->display && words->role != ROLE_INPUT && strcmp(words->stem, "rs") == 0)
            return true;
    return false;
}

// A pad is best, then an inout. An output is a little worse than the wire that it drives.
static unsigned role_rank(const struct reading *reading, const struct pin_words *words)
{
    if (words->pad)
        return words->role > ROLE_INOUT;
    if (words->role == ROLE_PLAIN)
        return reading->takes_orders && !words->display ? 4 : 2;
    return words->role == ROLE_INOUT ? 1 : 3;
}

// Best is lcd_e, then e, lcd_en and en. Beside lcd_rs, lcd_en comes before e.
static unsigned rank_of(const struct reading *reading, const struct pin_words *words,
                        const struct vfdm_pin *pin)
{
    if (words->role >= ROLE_DRIVE || words->bus != is_bus_pin(pin))
        return PIN_NAME_UNRELATED;
    unsigned alias = *words->stem ? pin_stem_rank(pin->name, words->stem) : NO_STEM;
    if (alias == PIN_NAME_UNRELATED)
        return PIN_NAME_UNRELATED;
    bool is_doubtful = !words->display && (alias > 0 || reading->marks_its_pins);
    unsigned rank = (alias == 0 ? !words->display : 1 + alias) + (is_doubtful ? BARE_ALIAS : 0);
    bool against = words->role == (pin->direction == VFDM_FROM_MODULE ? ROLE_OUTPUT : ROLE_INPUT);
    return ROLE_RANKS * (rank + FILLER * words->fillers) + role_rank(reading, words) +
           (against ? AGAINST_THE_FLOW : 0);
}

static int64_t bit_for(const struct pin_map *map, const struct pin_words *words, uint32_t mask)
{
    if (!words->bus)
        return 0;
    const struct vcd_signal *signal = words->signal;
    int64_t number = number_in_bus(map, mask, words->bus_low, words->bus_high);
    if (!signal->indexed && signal->width == 1)
        return number == words->low ? 0 : -1;
    bool is_byte = words->bus_high - words->bus_low == 7; // as in [15:8]
    return bit_numbered(signal, number + (is_byte ? words->bus_low : 0));
}

static unsigned best_rank(const struct reading *reading, struct names names,
                          const struct vfdm_pin *pin)
{
    unsigned best = PIN_NAME_UNRELATED;
    for (const struct pin_words *words = names.begin; words < names.end; words++) {
        unsigned rank = rank_of(reading, words, pin);
        best = rank < best ? rank : best;
    }
    return best;
}

// Returns the name of the best wire, or NULL. Lines that the best bus lacks are missing, and not
// to be had from a worse one.
static const struct pin_words *match_pin(const struct reading *reading, struct names names,
                                         const struct vfdm_pin *pin, struct match *match)
{
    const struct pin_map *map = &reading->display->map;
    const struct pin_words *best = NULL;
    unsigned worst = is_bus_pin(pin) ? best_rank(reading, names, pin) : PIN_NAME_UNRELATED;
    *match = (struct match){.rank = PIN_NAME_UNRELATED};
    for (const struct pin_words *words = names.begin; words < names.end; words++) {
        unsigned rank = rank_of(reading, words, pin);
        if (rank != PIN_NAME_UNRELATED && rank <= worst)
            consider(match, words->signal,
                     unless_taken(map, words->signal, bit_for(map, words, pin->mask)), rank);
        best = match->best.signal == words->signal ? words : best;
    }
    return best;
}

static bool has_own_clock(const struct reading *reading)
{
    for (const struct pin_words *words = reading->scope.begin; words < reading->scope.end; words++)
        if (pin_word_in("clk clock", words->stem) &&
            unless_taken(&reading->display->map, words->signal, 0) == 0)
            return true;
    return false;
}

// Any design has a reset and a busy of its own.
static bool is_the_designs(const struct reading *reading, const struct pin_words *words,
                           uint32_t mask)
{
    if (!(mask & (VFDM_RST_N | VFDM_TEST_N | VFDM_BUSY)) || words->display || words->qualifier)
        return false;
    return reading->display_names > 0 || (mask == VFDM_RST_N && has_own_clock(reading));
}

// Finds the input half and the switch that go with an output such as data_o.
static void link_halves(const struct reading *reading, const struct pin_words *output,
                        struct pin_link *link)
{
    struct pin_map *map = &reading->display->map;
    for (const struct pin_words *words = reading->group.begin; words < reading->group.end;
         words++) {
        if (words->display != output->display ||
            (*words->stem && strcmp(words->stem, output->stem) != 0))
            continue;
        int64_t bit = bit_for(map, words, link->pin.mask);
        if (words->role == ROLE_INPUT && *words->stem && words->bus == output->bus && bit >= 0)
            link->input = (struct wire){words->signal, (uint32_t)bit};
        if (words->role >= ROLE_DRIVE) {
            map->drive = (struct wire){words->signal, words->signal->width - 1};
            map->drives_when_low = words->role == ROLE_RELEASE;
        }
    }
}

static void link_pin(struct reading *reading, struct pin_link *link)
{
    struct display *display = reading->display;
    struct pin_map *map = &display->map;
    struct vfdm_pin pin = link->pin;
    pin.name = map->shared_ports ? shared_port_of(&pin) : pin.name;
    bool is_strobe = pin.mask == pin_map_strobe(map);

    struct match match;
    const struct pin_words *words = match_pin(reading, reading->group, &pin, &match);
    if (!words && reading->may_borrow && !pin.optional) {
        words = match_pin(reading, reading->scope, &pin, &match);
        words = match.rival.signal ? NULL : words;
        reading->borrowed |= words != NULL;
    }
    if (!words || is_the_designs(reading, words, pin.mask))
        return;

    *link = (struct pin_link){link->pin, PIN_FROM_SIGNAL, match.best, .by_name = true};
    if (match.rival.signal && !display->tied_pin) {
        display->tied_pin = link->pin.mask;
        display->tie = match;
    }
    if ((pin.mask & VFDM_DATA) && words->role == ROLE_OUTPUT)
        link_halves(reading, words, link);
    if (is_strobe)
        display->strobe_rank = match.rank;
    if (!pin.optional) {
        reading->found++;
        reading->own_names += *words->stem && pin_stem_rank(pin.name, words->stem) == 0;
        reading->display_names += words->display;
    }
}

// With an input half and no switch, the host lets go of the data lines while it reads. If it cannot
// read, or takes orders there, data_in is no half of the bus, and a live model must not drive it.
static void settle_halves(const struct reading *reading)
{
    struct pin_map *map = &reading->display->map;
    const struct pin_link *db7 = pin_map_link(map, 1U << 7);
    if (map->drive.signal || !db7 || !db7->input.signal)
        return;
    bool m68 = pin_map_strobe(map) == VFDM_E;
    const struct pin_link *read = pin_map_link(map, m68 ? VFDM_RW : VFDM_RD_N);
    if (read && read->wire.signal && !reading->takes_orders) {
        map->drive = read->wire;
        map->drives_when_low = m68;
        return;
    }
    for (struct pin_link *link = map->links; link < map->links + map->count; link++)
        link->input = (struct wire){0};
}

static bool was_told(const struct pin_map *start, struct names group)
{
    for (const struct pin_words *words = group.begin; words < group.end; words++)
        for (const struct pin_link *link = start->links; link < start->links + start->count; link++)
            if (link->wire.signal == words->signal)
                return true;
    return false;
}

static unsigned merit_of(const struct reading *reading, const struct pin_map *start)
{
    const struct pin_map *map = &reading->display->map;
    unsigned missing = (unsigned)__builtin_popcount(missing_pins(map));
    if (reading->found == 0)
        return missing == 0 && was_told(start, reading->group) ? MERIT_SURE + MERIT_WHOLE : 0;
    if (missing > 0)
        return 2 * VFDM_MAX_PINS * reading->found - missing;
    bool has_bus = pin_map_link(map, 1U << 7);
    bool sure = reading->display_names > 0 || reading->own_names >= (has_bus ? 1 : reading->found);
    unsigned merit = reading->borrowed ? MERIT_BORROWED : sure ? MERIT_SURE : MERIT_GUESSED;
    merit += reading->group.begin->part == PART_WHOLE ? MERIT_WHOLE : 0;
    return merit + (was_told(start, reading->group) ? MERIT_TOLD : 0);
}

static void read_as(struct reading reading, const struct pin_map *start)
{
    struct pin_map *map = &reading.display->map;
    *reading.display = (struct display){.member = reading.group.begin, .map = *start};
    map->shared_ports = has_shared_ports(reading.group);
    // The strobe comes first, since it is never borrowed.
    struct pin_link *strobe = &map->links[pin_map_link(map, pin_map_strobe(map)) - map->links];
    if (strobe->origin == PIN_UNDECIDED)
        link_pin(&reading, strobe);
    for (const struct pin_words *words = reading.group.begin; words < reading.group.end; words++)
        reading.may_borrow |= words->display && strobe->origin != PIN_UNDECIDED;
    for (int optional = 0; optional <= 1; optional++)
        for (struct pin_link *link = map->links; link < map->links + map->count; link++)
            if (link->pin.optional == optional && link->origin == PIN_UNDECIDED)
                link_pin(&reading, link);
    settle_halves(&reading);
    reading.display->merit = merit_of(&reading, start);
    reading.display->named = reading.display_names > 0;
}

void read_group(struct names group, struct names scope, const struct starts *starts,
                struct display *display)
{
    struct display trial;
    struct reading reading = {group, scope, .display = &trial, .takes_orders = has_two_rs(group),
                              .marks_its_pins = has_marked_rs(group)};
    for (size_t i = 0; i < starts->count; i++) {
        read_as(reading, &starts->maps[i]);
        if (i == 0 || trial.merit > display->merit ||
            (trial.merit == display->merit && trial.strobe_rank < display->strobe_rank))
            *display = trial;
        if (lacks_one_low_line(&trial.map))
            return;
    }
}
