// libvfdmodel: timed, pin-level models of character VFDs and LCDs, for any test bench.
//
// Tell a model what the host drives whenever that changes. It checks the datasheet's rules, runs
// the commands, drives read data and BUSY, and keeps the picture on the glass. Times are
// picoseconds and never go back: one that does counts as the latest time seen. Models share no
// state, and a callback may query its model but must not feed or destroy it.
//
//     on a pin change:                       vfdm_input(model, now, levels);
//     when now >= vfdm_next_event(model):    vfdm_advance(model, now);
//     after either:                          host_inputs = vfdm_sense(model);
//     at the end:                            vfdm_finish(model, now);
#ifndef VFDMODEL_H
#define VFDMODEL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

#define VFDM_NS    UINT64_C(1000)
#define VFDM_US    (1000 * VFDM_NS)
#define VFDM_MS    (1000 * VFDM_US)
#define VFDM_NEVER UINT64_MAX

// ---- Modules and their pins ----

enum vfdm_iface {
    VFDM_M68_8,
    VFDM_M68_4,
    VFDM_I80_8,
    VFDM_I80_4,
    VFDM_SERIAL,
    VFDM_PARALLEL,
    VFDM_UART,
};

struct vfdm_module {
    const char *name; // "m0420sd"
    const char *part; // "M0420SD-204SDAR1-3"
    unsigned columns, rows;
    unsigned dot_rows; // 7 or 8; every character is five dots wide
    double dot_width_mm, dot_height_mm;
    double dot_pitch_x_mm, dot_pitch_y_mm;
    double character_pitch_mm, line_pitch_mm;
    unsigned iface_count;
    const enum vfdm_iface *ifaces; // the first is the default
    const char *controller;        // "pt6314"; modules that take the same commands share it
    bool lcd;                      // dark dots, with a choice of ROM and of oscillator
    // One underline segment below a 5x7 cell. A height of 0 means none.
    double bar_gap_mm, bar_height_mm;
};

// Pins are bits of a mask. Pins of different interfaces that do the same job share a bit.
enum {
    VFDM_DATA = 0xFF, // db0 to db7, d0 to d7; the 4-bit interfaces have bits 4 to 7
    VFDM_SIO = 1 << 0,
    VFDM_DA = VFDM_SIO,
    VFDM_RXD = VFDM_SIO,
    VFDM_RS = 1 << 8,
    VFDM_STB = VFDM_RS,
    VFDM_CS_N = VFDM_RS,
    VFDM_SEL_N = VFDM_RS,
    VFDM_RW = 1 << 9,
    VFDM_WR_N = VFDM_RW,
    VFDM_E = 1 << 10,
    VFDM_RD_N = VFDM_E,
    VFDM_SCK = VFDM_E,
    VFDM_CP = VFDM_E,
    VFDM_RST_N = 1 << 11,
    VFDM_RESET_N = VFDM_RST_N,
    VFDM_TEST_N = 1 << 12,
    VFDM_BUSY = 1 << 13,
};

enum vfdm_direction { VFDM_TO_MODULE, VFDM_FROM_MODULE, VFDM_BOTH_WAYS };

struct vfdm_pin {
    const char *name; // lower case, one wire each: "db4", "wr_n"
    uint32_t mask;
    enum vfdm_direction direction;
    bool optional; // may be listed in vfdm_options.absent_pins
};

#define VFDM_MAX_PINS 16

// NULL past the last module, or for an unknown name. Names and part numbers match in any case.
const struct vfdm_module *vfdm_module_at(size_t index);
const struct vfdm_module *vfdm_find_module(const char *name);

// False if the module has no interface of that name, in any case. NULL names the default.
bool vfdm_find_iface(const struct vfdm_module *module, const char *name, enum vfdm_iface *iface);
const char *vfdm_iface_name(enum vfdm_iface iface);

// Fills `pins` and returns their number, which is 0 if the module lacks the interface.
size_t vfdm_pins(const struct vfdm_module *module, enum vfdm_iface iface,
                 struct vfdm_pin pins[VFDM_MAX_PINS]);

// A pin is z if not `driven`, else x if `unknown`, else its bit of `value`.
struct vfdm_levels {
    uint32_t value, driven, unknown;
};

// ---- A model ----

struct vfdm_finding {
    const char *rule; // "tDS", "power-up", "contention"; valid for the life of the program
    bool warning;     // else a violation
    bool injected;    // a warning because an injected fault caused it
    bool timed;       // measured_ps and limit_ps apply; both are 0 otherwise
    uint64_t time_ps;
    int64_t measured_ps; // negative when the edges came in the wrong order
    int64_t limit_ps;    // a minimum
    const char *detail;  // what the rule is about; valid for the life of the program
    const char *command; // being sent, in ASCII words, or ""; valid during the callback

    // If timed: from an edge on one of from_pins at from_ps, to one on to_pins measured_ps later.
    // from_pins is 0 for a time that counts from power-on.
    uint64_t from_ps;
    uint32_t from_pins, to_pins;
};

enum vfdm_start {
    VFDM_POWER_ON,    // time 0 is power-on
    VFDM_POWERED,     // the reset state, reached long ago: no power-up wait, any command first
    VFDM_INITIALISED, // as POWERED, with the display on and the bus as wide as the interface
};

// The mask ROMs that an LCD comes with.
enum vfdm_rom { VFDM_ROM_DEFAULT, VFDM_ROM_A00, VFDM_ROM_A02 };

// Faults in the cable, for the whole run. The masks name data lines. On a 4-bit interface,
// `stuck_low` may also name db0 to db3, which are open and otherwise read high.
struct vfdm_wiring {
    uint32_t stuck_high, stuck_low;
    uint32_t swapped; // exactly two lines, or none
    bool module_absent;
};

// Zero is the default of every field but `module` and `iface`.
//
// To replay a capture, set `start` (POWERED, unless the user knows better), `absent_pins`,
// `sample_period_ps` if it has one, `resolved_bus`, and `captured_busy` if it holds BUSY. Pass the
// levels of its first instant in the first vfdm_input().
struct vfdm_options {
    const struct vfdm_module *module;
    enum vfdm_iface iface;
    enum vfdm_start start;
    uint32_t seed; // for undefined CGRAM, invalid read data and the choice of a flipped bit

    unsigned baud;          // M20SD03GS jumpers: 1200, 2400, 4800 or 9600 (the default)
    uint64_t busy_byte_ps;  // M20SD03GS: BUSY after most bytes; 45 us by default
    uint64_t busy_clear_ps; // and after an erase, 1.4 ms; a Noritake's Clear, 1.8 ms
    // The first RAM read after an instruction or a write gives garbage and leaves the counter.
    bool i80_dummy_read;

    uint32_t absent_pins;      // optional pins that are not wired: rw is tied low, the rest high
    uint64_t sample_period_ps; // a timing miss that sampling can explain is a warning
    bool resolved_bus;         // input data lines hold the module's drive as well as the host's
    bool captured_busy;        // BUSY is an input, and the model makes none of its own
    struct vfdm_wiring wiring;

    void *context; // passed to the callbacks, each of which may be NULL
    // Comes once the command is known, which may be after time_ps. Findings keep their order.
    void (*on_finding)(void *context, const struct vfdm_finding *finding);
    void (*on_command)(void *context, uint64_t time_ps, const char *words);
    // The connector as the module sees it, with faults and its own drive, at each change. Times
    // never fall, and of several calls for one instant the last holds.
    void (*on_pins)(void *context, uint64_t time_ps, struct vfdm_levels pins);

    enum vfdm_rom rom;       // LCDs only; A00 by default
    unsigned oscillator_khz; // LCDs only: 190 to 350, and 270 by default

    // Comes when vfdm_glass_changes() has risen, with the new picture ready to be read.
    void (*on_glass)(void *context, uint64_t time_ps);
};

struct vfdm;

// Returns NULL on bad options or no memory, with the reason in *error unless `error` is NULL.
struct vfdm *vfdm_create(const struct vfdm_options *options, const char **error);
void vfdm_destroy(struct vfdm *model);

// Everything that the host drives from `time_ps` on; pins that change together belong in one call.
// The first call's levels are not edges. A z reads high, as the pull-ups make it, but low on the e
// of an LCD or a Noritake. An x keeps its last level, and is a violation if the module latches it.
// Other interfaces' pins are ignored.
void vfdm_input(struct vfdm *model, uint64_t time_ps, struct vfdm_levels host);

// For a `resolved_bus`, which hides who drives it: as vfdm_input(), with the data lines that the
// host is known to drive, so that contention is found.
void vfdm_input_resolved(struct vfdm *model, uint64_t time_ps, struct vfdm_levels wires,
                         uint32_t host_drives);

// When the model next acts unprompted, or VFDM_NEVER. vfdm_advance() and vfdm_input() run all that
// is due, each at its own time, so a caller that does not read the pins can ignore this.
uint64_t vfdm_next_event(const struct vfdm *model);
void vfdm_advance(struct vfdm *model, uint64_t time_ps);

// Advances, then delivers the findings that still wait for their command to end.
void vfdm_finish(struct vfdm *model, uint64_t time_ps);

// What the module drives. Outside its promised window, read data is x with a garbage `value`.
struct vfdm_levels vfdm_output(const struct vfdm *model);

// What the host's inputs read on the data lines and BUSY: the module's drive, else the host's own,
// else high, through any wiring defect.
uint32_t vfdm_sense(const struct vfdm *model);

uint64_t vfdm_violations(const struct vfdm *model);
uint64_t vfdm_warnings(const struct vfdm *model);

// Bytes that the host has written. A strobe or frame that the module ignored counts as one.
uint64_t vfdm_writes(const struct vfdm *model);
// From power-on until the module takes an access.
uint64_t vfdm_power_up_ps(const struct vfdm *model);

// The time that came nearest to a rule's limit, or fell furthest short of it.
struct vfdm_margin {
    const char *rule, *detail; // as in a finding
    int64_t least_ps, limit_ps;
    uint64_t time_ps; // when that was first seen
};

#define VFDM_MAX_MARGINS 32

// Fills in one for each timing rule that has been exercised, and returns their number. Times that
// an injected fault may have cut short do not count.
size_t vfdm_margins(const struct vfdm *model, struct vfdm_margin margins[VFDM_MAX_MARGINS]);

// ---- The glass ----

#define VFDM_MAX_ROWS     4
#define VFDM_MAX_COLUMNS  40
#define VFDM_NO_CHARACTER 0xFFFDU         // dots that are no known character
#define VFDM_BLINK_PS     (500 * VFDM_MS) // each half of a blink

struct vfdm_cell {
    uint32_t character; // Unicode; a user glyph reads as the character whose dots it has
    uint8_t code;
    uint8_t dots[8];    // top row first, bit 4 leftmost; all set under "all lights on"
    uint8_t brightness; // 255 is the module's brightest; 0 for a digit that is dark or not scanned
    bool cursor, blink;
    uint16_t blink_ms; // each half of a blink; 0 means VFDM_BLINK_PS
};

// Codes, characters and dots are given even while the display is off. On a module with a bar,
// dots[7] is the bar, all set or all clear.
struct vfdm_glass {
    unsigned columns, rows, dot_rows;
    bool lit;
    struct vfdm_cell cells[VFDM_MAX_ROWS][VFDM_MAX_COLUMNS];
};

void vfdm_read_glass(const struct vfdm *model, struct vfdm_glass *glass);

// Rises whenever the glass may have changed. Writing what is already there leaves it alone, and so
// does blinking.
uint64_t vfdm_glass_changes(const struct vfdm *model);

uint64_t vfdm_blink_ps(const struct vfdm_cell *cell); // each half

// The dots of one row that glow at `time_ps`, with the cursor, blink and darkness applied.
uint8_t vfdm_glowing_dots(const struct vfdm_cell *cell, unsigned dot_row, uint64_t time_ps);

// ---- Faults ----

// A strobe is a pulse of e, wr_n, rd_n, sck or cp, or a start bit.
enum vfdm_fault {
    VFDM_EXTRA_STROBE, // a glitch, as soon as the module would take it
    VFDM_LOST_STROBE,  // the next strobe does not arrive
    VFDM_BIT_FLIP,     // one data line is inverted for the next strobe that writes
    VFDM_MODULE_RESET, // a power dip: the reset state, then deaf for the power-up wait
    VFDM_BUSY_STUCK,   // BUSY stays high for 200 ms, and bytes are lost
};

// "extra-strobe" and so on; NULL past the last kind.
const char *vfdm_fault_name(enum vfdm_fault fault);

// Arm a fault, at a time or at the host's Nth strobe, counted from 1. Any number may be armed.
// False for busy-stuck on a module without BUSY, or when out of memory.
bool vfdm_inject_at_time(struct vfdm *model, enum vfdm_fault fault, uint64_t time_ps);
bool vfdm_inject_at_strobe(struct vfdm *model, enum vfdm_fault fault, uint64_t strobe);

// Strobes that the host has begun, and armed faults that have not yet struck.
uint64_t vfdm_strobes(const struct vfdm *model);
size_t vfdm_faults_pending(const struct vfdm *model);

// Call before the pins change. What the host cuts short in the next 10 us is a warning.
void vfdm_note_host_reset(struct vfdm *model, uint64_t time_ps);

// ---- Reports, in the words of vfdsim ----

// UTF-8, with no line end after the last line. What does not fit is cut off.
struct vfdm_text {
    char text[2048];
};

// In the largest unit that leaves a whole part, and without rounding: "100.00042 ms".
struct vfdm_text vfdm_time_text(uint64_t time_ps);

// Every cell of a row, whether or not it is lit. Empty for a row that the glass lacks.
struct vfdm_text vfdm_row_text(const struct vfdm_glass *glass, unsigned row);
// The rows in a box, and a line more if the display is off.
struct vfdm_text vfdm_screen_text(const struct vfdm_glass *glass);

// "violation: PWEH at 101 us: e high; measured 220 ns, required 230 ns; command: ..."
struct vfdm_text vfdm_finding_text(const struct vfdm_finding *finding);

enum vfdm_screen_check { VFDM_NOT_COMPARED, VFDM_EXPECTED_SCREEN, VFDM_WRONG_SCREEN };

struct vfdm_verdict {
    const struct vfdm_module *module;
    enum vfdm_iface iface;
    uint64_t time_ps;
    uint64_t violations, warnings;

    // What only the bench knows.
    const char *ending; // "the simulation ended"
    bool ended_badly;
    enum vfdm_screen_check screen;
    bool unchecked; // the model was given no pins
};

// The model's part, as it stands. Call vfdm_finish() first.
struct vfdm_verdict vfdm_judge(const struct vfdm *model);
bool vfdm_passed(const struct vfdm_verdict *verdict);
// "PASS: m0420sd on m68-8, 1.2 ms: the simulation ended; 0 violations"
struct vfdm_text vfdm_verdict_text(const struct vfdm_verdict *verdict);

// The glass to scale; the time gives blinking its phase. Returns NULL, or the cause of a failure.
// Only a program that calls this needs -lpng -lm, which pkg-config gives.
const char *vfdm_write_png(FILE *file, const struct vfdm_module *module,
                           const struct vfdm_glass *glass, uint64_t time_ps);

#ifdef __cplusplus
}
#endif

#endif
