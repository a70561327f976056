// A streaming reader of Value Change Dump files. It knows nothing of displays: the caller picks up
// to 32 wires from the header, and gets their values at each time at which one of them changes.
// Memory depends on the header alone, and is bounded by the limits below.
#ifndef VCD_READER_H
#define VCD_READER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "vcd_tokens.h"

#define VCD_MAX_SIGNALS    250000
#define VCD_MAX_PATH       4096       // bytes in one signal's name, scopes included
#define VCD_MAX_NAME_BYTES (22 << 20) // in all names and identifier codes together
#define VCD_WIRES          32

struct vcd_signal {
    const char *path; // "tb.lcd.db"
    const char *name; // "db": the end of `path`
    uint32_t net;     // equal for signals that share an identifier code
    uint32_t width;   // 0 for a real number or a string
    int32_t msb, lsb; // as declared, else width - 1 and 0
    bool indexed;     // the declaration gave a range or a bit number
    bool local;       // to a Verilog task or function
};

struct vcd_header {
    const struct vcd_signal *signals;
    size_t signal_count;
    uint64_t tick_fs;
    uint64_t sample_period_ps; // from sigrok's header; else 0
    bool simulated;            // it bears the marks of a simulator
};

// One bit per wire. A wire is `unknown` until its first value.
struct vcd_step {
    uint64_t time_ps;
    uint32_t high, floating, unknown;
};

// What is known once vcd_next() has returned false.
struct vcd_ending {
    uint64_t time_ps; // the last time in the file
    uint64_t line;
    bool cut_off;      // it stops in the middle of something
    bool unterminated; // its last word has no line end, and may have had more after it
    bool has_gap;      // $dumpoff left out a stretch of time
    const char *error; // malformed at `line`; else NULL
};

struct vcd_reader;

struct vcd_reader *vcd_reader_create(vcd_source *source, void *context);
void vcd_reader_destroy(struct vcd_reader *reader);

// NULL if the header is malformed: see vcd_ending(). `tick_fs`, unless 0, replaces $timescale.
const struct vcd_header *vcd_read_header(struct vcd_reader *reader, uint64_t tick_fs);

// Reports a signal's bit as `wire`, which must be unused so far. Bit 0 is the rightmost.
void vcd_watch(struct vcd_reader *reader, const struct vcd_signal *signal, uint32_t bit,
               unsigned wire);

// The first step is the first instant that gives a wire a value, even x. So that the caller stays
// responsive, a step may also repeat the values of the last.
bool vcd_next(struct vcd_reader *reader, struct vcd_step *step);
const struct vcd_ending *vcd_ending(const struct vcd_reader *reader);

#endif
