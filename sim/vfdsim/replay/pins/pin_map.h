// Finds each connector pin among a capture's signals: where --pin says, else by its name. It never
// chooses between two equally good signals.
#ifndef PIN_MAP_H
#define PIN_MAP_H

#include "options.h"
#include "vcd_reader.h"

enum pin_origin { PIN_UNDECIDED, PIN_FROM_SIGNAL, PIN_LOW, PIN_HIGH, PIN_ABSENT };

struct pin_link {
    struct vfdm_pin pin;
    enum pin_origin origin;
    const struct vcd_signal *signal;
    uint32_t bit; // 0 is the signal's rightmost
    bool by_name; // and not by --pin
};

struct pin_map {
    size_t count;
    struct pin_link links[VFDM_MAX_PINS];
};

// Complains, listing the file's signals, and returns false if a pin is missing or ambiguous.
bool pin_map_build(struct pin_map *map, const struct options *options,
                   const struct vcd_header *header);

// "tb.db[4]", "low", "high" or "none". The caller frees it.
char *pin_link_text(const struct pin_link *link);

#endif
