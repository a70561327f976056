// Takes a signal's name apart. In tb.u_top/o_frontLcd_dat_reg3 the scope is tb.u_top, the stem
// "dat" and the number 3; it is an output, "lcd" marks a display, "reg" is filler, and what is
// left, "front", tells it from another display's.
#ifndef PIN_WORDS_H
#define PIN_WORDS_H

#include "vcd_reader.h"

// The last two switch a data line between its output and input halves.
enum pin_role { ROLE_PLAIN, ROLE_INOUT, ROLE_OUTPUT, ROLE_INPUT, ROLE_DRIVE, ROLE_RELEASE };

// In an analyser's labels, the pin's name may be either part: RS (pin 4), D0 - RS.
enum name_part { PART_WHOLE, PART_FIRST, PART_SECOND, PART_COUNT };

struct pin_words {
    const struct vcd_signal *signal;
    char stem[16];
    uint32_t qualifier; // a hash; 0 for none
    uint16_t scope_length;
    uint8_t part, role, fillers;
    bool display, bus;
    bool pad;                  // a word such as "pin" says that it leaves the chip
    int32_t low, high;         // the numbers of a bus's bits in this signal
    int32_t bus_low, bus_high; // and in all that share its name; the caller widens these
};

// False if the name has no such part, or that suggests no pin.
bool pin_words_parse(const struct vcd_signal *signal, enum name_part part, struct pin_words *words);

// The length of the path's scope, with any that a netlist has put into the name.
size_t pin_scope_length(const struct vcd_signal *signal);

#endif
