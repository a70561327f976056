// `vfdsim replay`: streams a capture's pins through the model.
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "capture.h"
#include "commands.h"
#include "connector.h"
#include "doubts.h"
#include "interrupt.h"
#include "message.h"
#include "monitor.h"
#include "units.h"

#define VIEW_PS (5 * PS_PER_MS) // between looks at the glass

struct replay {
    struct options options; // with the interface that was found
    struct capture capture;
    struct pin_map map;
    struct connector connector;
    struct doubts doubts;
    struct monitor *monitor;
};

static void feed(struct replay *replay, const struct vcd_step *step)
{
    struct vfdm *model = replay->monitor->model;
    struct instant instants[2];
    size_t count = connector_step(&replay->connector, *step, instants);
    for (size_t i = 0; i < count; i++) {
        vfdm_input(model, instants[i].time_ps, instants[i].levels);
        doubts_watch(&replay->doubts, model, instants[i].time_ps, instants[i].levels);
    }
}

static void stream(struct replay *replay)
{
    struct result *result = &replay->monitor->result;
    struct vcd_step step;
    uint64_t view_due_ps = 0;
    while (vcd_next(replay->capture.reader, &step)) {
        if (step.time_ps >= view_due_ps && replay->doubts.started) {
            vfdm_advance(replay->monitor->model, step.time_ps - (step.time_ps > 0));
            view_update(&replay->monitor->view, result->time_ps, replay->capture.input.percent);
            view_due_ps = step.time_ps + VIEW_PS;
        }
        feed(replay, &step);
        result->time_ps = step.time_ps;
    }
    view_update(&replay->monitor->view, result->time_ps, -1);
}

static int conclude(struct replay *replay)
{
    struct result *result = &replay->monitor->result;
    const struct vcd_ending *ending = vcd_ending(replay->capture.reader);
    if (interrupt_requested()) {
        result_end(result, ENDED_INTERRUPTED, "interrupted");
        return monitor_report(replay->monitor);
    }
    if (!capture_check(&replay->capture))
        return monitor_abandon(replay->monitor);
    result->time_ps = ending->time_ps;
    result_end(result, ENDED_CAPTURE, "the capture ended");
    vfdm_finish(replay->monitor->model, result->time_ps);
    // Whole files may lack their last line end too, so that alone proves nothing.
    if (capture_was_cut_off(&replay->capture) ||
        (ending->unterminated && doubts_mid_pulse(&replay->doubts, ending->time_ps)))
        result_warn(result, "cut-off", ending->time_ps,
                    "the file is cut off: it ends in the middle of a line or section");
    if (ending->has_gap)
        result_warn(result, "gap", ending->time_ps,
                    replay->capture.format == CAPTURE_CSV
                        ? "rows of X left part of the time unrecorded"
                        : "$dumpoff left part of the time unrecorded");
    doubts_report(&replay->doubts, replay->monitor->model, result);
    return monitor_report(replay->monitor);
}

static bool create_monitor(struct replay *replay)
{
    const struct options *options = &replay->options;
    const struct connector *connector = &replay->connector;
    struct vfdm_options model = options->model;
    model.absent_pins = connector->absent;
    model.resolved_bus = true;
    model.captured_busy = (connector->watched | connector->tied) & VFDM_BUSY;
    model.sample_period_ps = options->sample_period_ps != NEVER
                                 ? options->sample_period_ps
                                 : replay->capture.header.sample_period_ps;
    replay->monitor = monitor_create(options, &model);
    if (!replay->monitor)
        return false;
    struct result *result = &replay->monitor->result;
    const struct pin_map *map = &replay->map;
    result->sample_period_ps = model.sample_period_ps;
    result->choice = pin_map_text(map);
    for (const struct pin_link *link = map->links; link < map->links + map->count; link++)
        result->pins[result->pin_count++] =
            (struct pin_source){link->pin.name, pin_link_text(link)};
    return true;
}

static int replay_capture(struct replay *replay)
{
    const struct vcd_header *header = &replay->capture.header;
    if (!pin_map_build(&replay->map, &replay->options, header))
        return EXIT_BAD_USAGE;
    replay->options.model.iface = replay->map.iface;
    replay->doubts =
        (struct doubts){.header = header, .map = &replay->map, .connector = &replay->connector};
    connector_open(&replay->connector, &replay->map);
    for (unsigned i = 0; i < VCD_WIRES; i++)
        if (replay->connector.wires[i].signal)
            capture_watch(&replay->capture, replay->connector.wires[i].signal,
                          replay->connector.wires[i].bit, i);
    int source = capture_begin(&replay->capture);
    if (!create_monitor(replay))
        return EXIT_BAD_USAGE;

    interrupt_ends_input(source);
    interrupt_catch();
    monitor_start(replay->monitor, header->tick_fs % 1000 == 0 ? header->tick_fs / 1000 : 1);
    stream(replay);
    return conclude(replay);
}

int replay_command(const struct options *options)
{
    int descriptor =
        strcmp(options->capture, "-") == 0 ? STDIN_FILENO : open(options->capture, O_RDONLY);
    if (descriptor < 0) {
        complain("cannot read the capture %s: %s", options->capture, strerror(errno));
        return EXIT_BAD_USAGE;
    }
    struct replay replay = {.options = *options};
    int status = capture_open(&replay.capture, descriptor, options->capture, options->tick_fs)
                     ? replay_capture(&replay)
                     : EXIT_BAD_USAGE;
    capture_close(&replay.capture);
    return status;
}
