// What the two ways of finding a pin share: pin_option.c obeys --pin, and pin_map.c goes by names.
#ifndef PIN_SEARCH_H
#define PIN_SEARCH_H

#include "pin_map.h"
#include "pin_names.h"

struct search {
    const struct options *options;
    const struct vcd_header *header;
    struct pin_map *map;
};

// The best signal so far, and another as good if there is one. `rank` starts as PIN_NAME_UNRELATED.
struct match {
    unsigned rank;
    struct pin_link best, rival;
};

// Ignores a negative bit.
void consider(struct match *match, const struct vcd_signal *signal, int64_t bit, unsigned rank);

// Links the pin to the best signal. Complains and returns false if that has a rival.
bool accept_match(const struct search *search, const struct match *match, struct pin_link *link);

// Ends a complaint. Returns false.
bool list_signals(const struct vcd_header *header);

// Whether the first `length` bytes of `path` are `tail`, or end with a dot and `tail`.
bool path_ends_with(const char *path, size_t length, const char *tail, size_t tail_length);
bool in_scope(const struct vcd_signal *signal, const char *scope); // NULL is any scope
bool same_scope(const struct vcd_signal *a, const struct vcd_signal *b);

// Each returns a bit of the signal, or -1. A bus of four bits, whatever their numbers, is db7 to
// db4 of a 4-bit interface.
int64_t only_bit(const struct vcd_signal *signal);
int64_t bit_numbered(const struct vcd_signal *signal, int64_t number);
int64_t bit_of_bus(const struct search *search, const struct vcd_signal *signal, uint32_t mask);

bool is_bus_pin(const struct vfdm_pin *pin);

// Takes "PIN=SIGNAL". Complains and returns false if it cannot be obeyed.
bool apply_pin_option(const struct search *search, const char *option);

#endif
