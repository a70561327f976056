#include "pin_search.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "message.h"
#include "text.h"

#define MAX_LISTED 200

char *pin_link_text(const struct pin_link *link)
{
    const struct vcd_signal *signal = link->signal;
    if (link->origin != PIN_FROM_SIGNAL)
        return formatted("%s", link->origin == PIN_LOW    ? "low"
                               : link->origin == PIN_HIGH ? "high"
                                                          : "none");
    if (!signal->indexed && signal->width == 1)
        return formatted("%s", signal->path);
    int32_t bit = (int32_t)link->bit;
    return formatted("%s[%" PRId32 "]", signal->path,
                     signal->lsb + (signal->msb < signal->lsb ? -bit : bit));
}

bool list_signals(const struct vcd_header *header)
{
    fprintf(stderr, "The file's signals:%s\n", header->signal_count == 0 ? " none" : "");
    for (size_t i = 0; i < header->signal_count && i < MAX_LISTED; i++) {
        const struct vcd_signal *signal = &header->signals[i];
        fputs("  ", stderr);
        text_put_safely(stderr, signal->path);
        if (signal->width > 1)
            fprintf(stderr, "[%" PRId32 ":%" PRId32 "]", signal->msb, signal->lsb);
        else if (signal->indexed)
            fprintf(stderr, "[%" PRId32 "]", signal->lsb);
        fputc('\n', stderr);
    }
    if (header->signal_count > MAX_LISTED)
        fprintf(stderr, "  and %zu more\n", header->signal_count - MAX_LISTED);
    return false;
}

bool path_ends_with(const char *path, size_t length, const char *tail, size_t tail_length)
{
    if (length < tail_length)
        return false;
    const char *start = path + length - tail_length;
    return (start == path || start[-1] == '.') && strncasecmp(start, tail, tail_length) == 0;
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

int64_t bit_numbered(const struct vcd_signal *signal, int64_t number)
{
    int64_t bit = signal->msb < signal->lsb ? signal->lsb - number : number - signal->lsb;
    return bit >= 0 && bit < signal->width ? bit : -1;
}

int64_t only_bit(const struct vcd_signal *signal)
{
    return signal->width == 1 ? 0 : -1;
}

int64_t bit_of_bus(const struct search *search, const struct vcd_signal *signal, uint32_t mask)
{
    enum vfdm_iface iface = search->options->model.iface;
    int number = __builtin_ctz(mask);
    if (signal->width == 4 && (iface == VFDM_M68_4 || iface == VFDM_I80_4)) {
        int32_t lowest = signal->msb < signal->lsb ? signal->msb : signal->lsb;
        return bit_numbered(signal, lowest + number - 4);
    }
    return signal->indexed || signal->width > 1 ? bit_numbered(signal, number) : -1;
}

bool is_bus_pin(const struct vfdm_pin *pin)
{
    return strpbrk(pin->name, "01234567") != NULL;
}

void consider(struct match *match, const struct vcd_signal *signal, int64_t bit, unsigned rank)
{
    if (bit < 0 || rank > match->rank || rank == PIN_NAME_UNRELATED)
        return;
    const struct pin_link link = {
        .origin = PIN_FROM_SIGNAL, .signal = signal, .bit = (uint32_t)bit};
    if (rank < match->rank)
        *match = (struct match){.rank = rank, .best = link};
    else if (match->best.signal &&
             (signal->net != match->best.signal->net || bit != match->best.bit))
        match->rival = link;
}

bool accept_match(const struct search *search, const struct match *match, struct pin_link *link)
{
    link->origin = PIN_FROM_SIGNAL;
    link->signal = match->best.signal;
    link->bit = match->best.bit;
    if (!match->rival.signal)
        return true;
    char *first = pin_link_text(&match->best), *second = pin_link_text(&match->rival);
    complain(
        "%s: pin %s is ambiguous: it could be %s or %s; choose with --pin %s=SIGNAL or --scope",
        search->options->capture, link->pin.name, first, second, link->pin.name);
    free(first);
    free(second);
    return list_signals(search->header);
}
