// What `run` and `replay` share: a model, everything that watches it, and the reports at the end.
#ifndef MONITOR_H
#define MONITOR_H

#include "outputs.h"
#include "result.h"
#include "text.h"
#include "vcd_writer.h"
#include "view.h"

struct monitor {
    struct vfdm *model;
    struct vfdm_options model_options; // with the callbacks
    struct result result;
    struct view view;
    struct vcd_writer vcd;
    struct page *page; // NULL without --html
    struct outputs outputs;
    struct text expected;
};

// Creates the model, reads the expected screen and opens the outputs, but changes no file.
// Complains and returns NULL on failure.
struct monitor *monitor_create(const struct options *options, const struct vfdm_options *model);

// Begins the view and the files that are written as time passes. Every change of the host's pins
// comes at a multiple of `grain_ps`.
void monitor_start(struct monitor *monitor, uint64_t grain_ps);

// Each frees the monitor and returns the exit status. The first writes the reports of a result that
// has ended; the second writes none, and is for bad input.
int monitor_report(struct monitor *monitor);
int monitor_abandon(struct monitor *monitor);

#endif
