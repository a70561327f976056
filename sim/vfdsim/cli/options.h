// The command line of `run` and `replay`, checked and with its defaults filled in.
#ifndef OPTIONS_H
#define OPTIONS_H

#include "cable.h"
#include "vfdmodel.h"

#define OPTIONS_MAX_REPEATS 256 // of --fault, --pin or --defect

enum command { COMMAND_RUN = 1, COMMAND_REPLAY = 2 };
enum output {
    OUTPUT_JSON,
    OUTPUT_VCD,
    OUTPUT_PNG,
    OUTPUT_GIF,
    OUTPUT_JUNIT,
    OUTPUT_HTML,
    OUTPUT_COUNT
};

struct fault {
    enum vfdm_fault kind; // unless `host_reset`
    bool host_reset;
    uint64_t time_ps;
};

// A path is NULL and a time NEVER unless it was given or has a default.
struct options {
    enum command command;
    bool help;
    struct vfdm_options model; // without its callbacks
    const char *outputs[OUTPUT_COUNT];
    const char *expect;
    bool trace;

    // run
    const char *firmware, *input, *pty;
    struct cable_wiring wiring;
    uint32_t clock_hz, baud;
    uint64_t run_for_ps, time_limit_ps, settle_ps;
    bool raw_input, real_time, no_skip, no_model, vcd_soc;
    size_t fault_count;
    struct fault faults[OPTIONS_MAX_REPEATS];

    // replay
    const char *capture, *scope;
    bool iface_given, start_given;
    uint64_t sample_period_ps;
    uint64_t tick_fs; // 0 unless given
    size_t pin_count;
    const char *pins[OPTIONS_MAX_REPEATS]; // "PIN=SIGNAL"
};

// `words` follow the command's name, and end with NULL. Complains and returns false on bad usage.
bool options_parse(enum command command, char **words, struct options *options);

#endif
