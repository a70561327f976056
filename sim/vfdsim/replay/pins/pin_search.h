// The three ways of finding pins, and what they share. pin_map.c tries them in turn.
#ifndef PIN_SEARCH_H
#define PIN_SEARCH_H

#include "pin_map.h"
#include "pin_names.h"

struct search {
    const struct options *options;
    const struct vcd_header *header;
    bool quiet; // a trial, whose failure makes no complaint
};

// The interfaces that are possible, each with the pins that --pin gave.
struct starts {
    size_t count;
    struct pin_map maps[VFDM_UART + 1];
};

// Takes "PIN=SIGNAL". False if it cannot be obeyed.
bool apply_pin_option(const struct search *search, struct pin_map *map, const char *option);

// Looks for each pin by a plain name, anywhere in the file. False unless all are found.
bool link_plain_names(const struct search *search, struct pin_map *map);

// Looks for the outermost scope that holds every pin, by the words in their names. If none does,
// `map` becomes the nearest to it, or stays as it is.
enum scope_outcome { SCOPE_FOUND, SCOPE_INCOMPLETE, SCOPE_AMBIGUOUS };
enum scope_outcome link_in_one_scope(const struct search *search, const struct starts *starts,
                                     struct pin_map *map);

// The best wire so far, and another as good if there is one. `rank` starts as PIN_NAME_UNRELATED.
struct match {
    unsigned rank;
    struct wire best, rival;
};

// Ignores a negative bit.
void consider(struct match *match, const struct vcd_signal *signal, int64_t bit, unsigned rank);
bool same_net(struct wire a, struct wire b);

// Links the pin to the best wire. False if that has a rival.
bool accept_match(const struct search *search, const struct pin_map *map, const struct match *match,
                  struct pin_link *link);

// A pin's name must not claim a wire that --pin, or an earlier pin, has taken. Returns the bit or
// -1.
int64_t unless_taken(const struct pin_map *map, const struct vcd_signal *signal, int64_t bit);

uint32_t missing_pins(const struct pin_map *map); // of those that are not optional
bool check_complete(const struct search *search, const struct pin_map *map);

// Seven data lines are an 8-bit bus with a mistake, and not a 4-bit one.
bool lacks_one_low_line(const struct pin_map *map);

// Whether the first `length` bytes of `path` are `tail`, or end with a divider and `tail`.
bool path_ends_with(const char *path, size_t length, const char *tail, size_t tail_length);
bool in_scope(const struct vcd_signal *signal, const char *scope); // NULL is any scope
bool same_scope(const struct vcd_signal *a, const struct vcd_signal *b);
bool lies_below(const struct vcd_signal *inner, const struct vcd_signal *outer); // by their scopes

// Each returns a bit of the signal, or -1.
int64_t only_bit(const struct vcd_signal *signal);
int64_t bit_numbered(const struct vcd_signal *signal, int64_t number);
int64_t bit_of_bus(const struct pin_map *map, const struct vcd_signal *signal, uint32_t mask);

// The number of a data pin's bit in a bus numbered `low` to `high`. A bus of four bits, whatever
// their numbers, is db7 to db4 of a 4-bit interface.
int64_t number_in_bus(const struct pin_map *map, uint32_t mask, int64_t low, int64_t high);

bool is_bus_pin(const struct vfdm_pin *pin);

#endif
