#include "pin_text.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "message.h"
#include "pin_words.h"
#include "text.h"

#define MAX_LISTED 200

static char *wire_text(struct wire wire)
{
    const struct vcd_signal *signal = wire.signal;
    if (!signal->indexed && signal->width == 1)
        return formatted("%s", signal->path);
    int32_t bit = (int32_t)wire.bit;
    return formatted("%s[%" PRId32 "]", signal->path,
                     signal->lsb + (signal->msb < signal->lsb ? -bit : bit));
}

char *pin_link_text(const struct pin_link *link)
{
    if (link->origin == PIN_FROM_SIGNAL)
        return wire_text(link->wire);
    return formatted("%s", link->origin == PIN_LOW    ? "low"
                           : link->origin == PIN_HIGH ? "high"
                                                      : "none");
}

// A signal of the scope that holds every pin, or NULL.
static const struct vcd_signal *common_scope(const struct pin_map *map)
{
    const struct vcd_signal *first = NULL;
    for (const struct pin_link *link = map->links; link < map->links + map->count; link++) {
        const struct vcd_signal *signal = link->wire.signal;
        first = first ? first : signal;
        if (signal && (pin_scope_length(signal) != pin_scope_length(first) ||
                       memcmp(signal->path, first->path, pin_scope_length(first)) != 0))
            return NULL;
    }
    return first && pin_scope_length(first) > 0 ? first : NULL;
}

static void put_link(const struct pin_link *link, size_t scope_bytes, FILE *stream)
{
    char *text = pin_link_text(link);
    fputs(text + (link->origin == PIN_FROM_SIGNAL ? scope_bytes : 0), stream);
    free(text);
}

// The last of the data lines that follow on from this one.
static const struct pin_link *end_of_bus(const struct pin_map *map, const struct pin_link *link)
{
    while (link + 1 < map->links + map->count && is_bus_pin(&link->pin) &&
           is_bus_pin(&link[1].pin) &&
           ((link->by_name && link[1].by_name) ||
            (link->wire.signal == link[1].wire.signal && link->wire.bit + 1 == link[1].wire.bit)))
        link++;
    return link;
}

static void put_passed_over(const struct pin_map *map, FILE *stream)
{
    const char *last = NULL;
    for (const struct pin_link *link = map->links; link < map->links + map->count; link++) {
        if (!link->passed_over || (last && strcmp(last, link->passed_over->name) == 0))
            continue;
        fprintf(stream, last ? ", %s" : "; --pin can choose the likelier %s",
                link->passed_over->name);
        last = link->passed_over->name;
    }
}

char *pin_map_text(const struct pin_map *map)
{
    char *text;
    size_t length;
    FILE *stream = must_have(open_memstream(&text, &length));
    const struct vcd_signal *scope = common_scope(map);
    size_t scope_bytes = scope ? pin_scope_length(scope) + 1 : 0;
    fputs(vfdm_iface_name(map->iface), stream);
    if (scope)
        fprintf(stream, " in %.*s", (int)scope_bytes - 1, scope->path);
    fputc(':', stream);
    for (const struct pin_link *link = map->links; link < map->links + map->count; link++) {
        const struct pin_link *last = end_of_bus(map, link);
        fprintf(stream, last > link ? " %s..%s=" : " %s=", link->pin.name, last->pin.name);
        put_link(link, scope_bytes, stream);
        if (last > link) {
            fputs("..", stream);
            put_link(last, scope_bytes, stream);
        }
        link = last;
    }
    if (map->drive.signal)
        fprintf(stream, "; the host drives data while %s is %s", map->drive.signal->name,
                map->drives_when_low ? "low" : "high");
    put_passed_over(map, stream);
    fclose(stream);
    return text;
}

static bool list_signals(const struct vcd_header *header)
{
    fprintf(complaints(), "The file's signals:%s\n", header->signal_count == 0 ? " none" : "");
    for (size_t i = 0; i < header->signal_count && i < MAX_LISTED; i++) {
        const struct vcd_signal *signal = &header->signals[i];
        fputs("  ", complaints());
        text_put_safely(complaints(), signal->path);
        if (signal->width > 1)
            fprintf(complaints(), "[%" PRId32 ":%" PRId32 "]", signal->msb, signal->lsb);
        else if (signal->indexed)
            fprintf(complaints(), "[%" PRId32 "]", signal->lsb);
        fputc('\n', complaints());
    }
    if (header->signal_count > MAX_LISTED)
        fprintf(complaints(), "  and %zu more\n", header->signal_count - MAX_LISTED);
    return false;
}

bool refuse_rivals(const struct search *search, const struct pin_map *map,
                   const struct vfdm_pin *pin, struct wire a, struct wire b, bool two_displays)
{
    if (search->quiet)
        return false;
    bool are_buses = is_bus_pin(pin) && bit_of_bus(map, a.signal, pin->mask) == a.bit &&
                     bit_of_bus(map, b.signal, pin->mask) == b.bit;
    char *first = wire_text(a), *second = wire_text(b);
    complain(
        "%s: %spin %s is ambiguous: it could be %s or %s; choose with --pin %.*s=%s or --scope",
        search->options->capture, two_displays ? "there seem to be two displays, so " : "",
        pin->name, first, second, (int)strlen(pin->name) - are_buses, pin->name,
        are_buses ? "VECTOR" : "SIGNAL");
    free(first);
    free(second);
    return list_signals(search->header);
}

bool refuse_missing(const struct search *search, const struct pin_map *map)
{
    if (search->quiet)
        return false;
    uint32_t missing = missing_pins(map);
    char names[128] = "";
    for (const struct pin_link *link = map->links; link < map->links + map->count; link++) {
        size_t used = strlen(names);
        if (link->pin.mask & missing)
            snprintf(names + used, sizeof names - used, "%s%s", used ? ", " : "", link->pin.name);
    }
    bool lacks_bus = missing == 0xF0 || missing == VFDM_DATA;
    const char *hint = lacks_bus ? "a whole bus with --pin db=VECTOR"
                       : missing != 0x0F && !lacks_one_low_line(map) ? "check --iface"
                       : map->iface == VFDM_M68_8                    ? "use --iface m68-4"
                       : map->iface == VFDM_I80_8                    ? "use --iface i80-4"
                                                                     : "check --iface";
    const struct vcd_signal *beside = common_scope(map);
    const char *scope = beside ? beside->path : search->options->scope;
    int length = (int)(beside ? pin_scope_length(beside) : scope ? strlen(scope) : 0);
    complain("%s has no signal for %s of %s%s%.*s; name each with --pin PIN=SIGNAL, or %s",
             search->options->capture, names, vfdm_iface_name(map->iface),
             scope ? " in scope " : "", length, scope ? scope : "", hint);
    return list_signals(search->header);
}

bool refuse_unknown_signal(const struct search *search, const char *pin, const char *signal,
                           bool whole_bus)
{
    if (search->quiet)
        return false;
    complain("%s has no %s named %s for pin %s; give a signal, a bit such as PORTB[0], low, high "
             "or none",
             search->options->capture, whole_bus ? "wide enough bus" : "one-bit signal", signal,
             pin);
    return list_signals(search->header);
}
