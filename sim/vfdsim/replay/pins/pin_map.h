// Finds each connector pin among a capture's signals: where --pin says, else by its name. Without
// --iface it finds the interface too. It never chooses between two equally good signals.
#ifndef PIN_MAP_H
#define PIN_MAP_H

#include "options.h"
#include "vcd_reader.h"

enum pin_origin { PIN_UNDECIDED, PIN_FROM_SIGNAL, PIN_LOW, PIN_HIGH, PIN_ABSENT };

struct wire {
    const struct vcd_signal *signal; // NULL for none
    uint32_t bit;                    // 0 is the signal's rightmost
};

struct pin_link {
    struct vfdm_pin pin;
    enum pin_origin origin;
    struct wire wire;
    bool by_name;                         // and not by --pin
    struct wire input;                    // a data line while the host does not drive it
    const struct vcd_signal *passed_over; // a likelier one beside a plain name, or NULL
};

struct pin_map {
    enum vfdm_iface iface;
    size_t count;
    struct pin_link links[VFDM_MAX_PINS];

    // Inside a design, the data lines may be an output, an input and this wire to choose.
    struct wire drive;
    bool drives_when_low;

    bool shared_ports; // named for M68 whatever the interface, as the peripheral's are
};

// Complains, listing the file's signals, and returns false if a pin is missing or ambiguous.
bool pin_map_build(struct pin_map *map, const struct options *options,
                   const struct vcd_header *header);

// The pin whose pulse writes, or the UART's line.
uint32_t pin_map_strobe(const struct pin_map *map);
const struct pin_link *pin_map_link(const struct pin_map *map, uint32_t mask); // or NULL

// The caller frees each. The first is "tb.db[4]", "low", "high" or "none"; the second says all that
// was chosen, in one line.
char *pin_link_text(const struct pin_link *link);
char *pin_map_text(const struct pin_map *map);

#endif
