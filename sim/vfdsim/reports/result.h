// The outcome of a run or a replay, and the three reports that tell it.
#ifndef RESULT_H
#define RESULT_H

#include "findings.h"
#include "options.h"
#include "place.h"

#define RESULT_UART_BYTES 65536

enum ending {
    ENDED_SETTLED,
    ENDED_RUN_FOR,
    ENDED_EXIT,
    ENDED_CAPTURE,
    ENDED_STOPPED, // by a signal, which is how a --pty run is meant to end
    ENDED_INTERRUPTED,
    ENDED_TIME_LIMIT,
    ENDED_TRAP,
    ENDED_STRAY_ACCESS,
    ENDED_NOT_LISTENING,
    ENDED_STUCK, // native firmware let no time pass
};

struct result {
    const struct options *options;
    enum ending ending;
    char ending_text[1024]; // "the firmware exited with status 3"
    uint64_t ending_value;  // that status, or the address of a trap or stray access
    bool has_place;
    struct place place; // where the firmware went wrong
    uint64_t time_ps, cycles;
    struct vfdm_glass glass;
    struct findings findings;
    size_t margin_count;
    struct vfdm_margin margins[VFDM_MAX_MARGINS];
    char *diff; // from the expected screen, or NULL

    uint64_t uart_count; // of bytes from the firmware; the first are kept
    char uart[RESULT_UART_BYTES];

    // replay
    uint64_t sample_period_ps;
    char *choice; // the interface and pins, in a line
    size_t pin_count;
    struct pin_source {
        const char *pin;
        char *signal;
    } pins[VFDM_MAX_PINS];
};

void result_end(struct result *result, enum ending ending, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

// A warning of vfdsim's own. The strings must outlive the result.
void result_warn(struct result *result, const char *rule, uint64_t time_ps, const char *detail);

const char *result_ending_name(const struct result *result);
bool result_ended_well(const struct result *result);
bool result_passed(const struct result *result);

// Findings, the diff and the verdict, for people.
void result_print(const struct result *result, FILE *stream);
void result_write_json(const struct result *result, FILE *file);
void result_write_junit(const struct result *result, FILE *file);

#endif
