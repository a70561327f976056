// `vfdsim replay`: streams a capture's pins through the model.
#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <sys/stat.h>

#include "commands.h"
#include "interrupt.h"
#include "message.h"
#include "monitor.h"
#include "pin_map.h"
#include "units.h"

#define VIEW_PS (5 * PS_PER_MS) // between looks at the glass

// Masks of pins. Each pin's wire in the reader is the number of its bit.
struct replay {
    const struct options *options;
    FILE *file;
    struct vcd_reader *reader;
    struct monitor *monitor;
    uint64_t file_bytes; // 0 for a pipe
    uint32_t watched, tied, tied_high, absent;
    uint32_t strobes, idle_high;
    uint32_t undefined; // strobes that have not yet been 0 or 1
};

static int refuse_capture(const struct replay *replay)
{
    const struct vcd_ending *ending = vcd_ending(replay->reader);
    complain("%s:%" PRIu64 ": %s", replay->options->capture, ending->line, ending->error);
    return EXIT_BAD_USAGE;
}

static void connect_pins(struct replay *replay, const struct pin_map *map)
{
    for (const struct pin_link *link = map->links; link < map->links + map->count; link++) {
        uint32_t mask = link->pin.mask;
        if (link->origin == PIN_FROM_SIGNAL) {
            vcd_watch(replay->reader, link->signal, link->bit, (unsigned)__builtin_ctz(mask));
            replay->watched |= mask;
        }
        replay->tied |= link->origin == PIN_LOW || link->origin == PIN_HIGH ? mask : 0;
        replay->tied_high |= link->origin == PIN_HIGH ? mask : 0;
        replay->absent |= link->origin == PIN_ABSENT ? mask : 0;
    }
    enum vfdm_iface iface = replay->options->model.iface;
    bool m68 = iface == VFDM_M68_8 || iface == VFDM_M68_4;
    bool i80 = iface == VFDM_I80_8 || iface == VFDM_I80_4;
    uint32_t strobes = VFDM_E | VFDM_RW | VFDM_RST_N | VFDM_TEST_N | (m68 || i80 ? 0 : VFDM_RS) |
                       (iface == VFDM_UART ? VFDM_RXD : 0);
    replay->strobes = replay->undefined = strobes & replay->watched;
    replay->idle_high = replay->strobes & ~(uint32_t)(m68 ? VFDM_E | VFDM_RW : 0);
}

// Simulators start signals at x or z. Until a strobe has had a level it counts as idle, so that
// its first 0 or 1 is not taken for the end of a pulse.
static void feed(struct replay *replay, const struct vcd_step *step)
{
    replay->undefined &= step->floating | step->unknown;
    if (replay->undefined == replay->strobes)
        return;
    uint32_t idle = replay->undefined;
    const struct vfdm_levels levels = {
        .value = step->high | replay->tied_high | (idle & replay->idle_high),
        .driven = (replay->watched & ~step->floating) | replay->tied | idle,
        .unknown = step->unknown & ~idle,
    };
    vfdm_input(replay->monitor->model, step->time_ps, levels);
}

static void stream(struct replay *replay)
{
    struct result *result = &replay->monitor->result;
    struct vcd_step step;
    uint64_t view_due_ps = 0;
    while (vcd_next(replay->reader, &step)) {
        if (step.time_ps >= view_due_ps) {
            uint64_t size = replay->file_bytes;
            int percent =
                size ? (int)earlier(scale(vcd_bytes_read(replay->reader), 100, size), 100) : -1;
            vfdm_advance(replay->monitor->model, step.time_ps - (step.time_ps > 0));
            view_update(&replay->monitor->view, result->time_ps, percent);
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
    const struct vcd_ending *ending = vcd_ending(replay->reader);
    if (interrupt_requested()) {
        result_end(result, ENDED_INTERRUPTED, "interrupted");
        return monitor_report(replay->monitor);
    }
    if (ending->error) {
        monitor_abandon(replay->monitor);
        return refuse_capture(replay);
    }
    result->time_ps = ending->time_ps;
    result_end(result, ENDED_CAPTURE, "the capture ended");
    if (ending->cut_off)
        result_warn(result, "cut-off", ending->time_ps,
                    "the file is cut off: it ends in the middle of a line or section");
    if (ending->has_gap)
        result_warn(result, "gap", ending->time_ps, "$dumpoff left part of the time unrecorded");
    if (vfdm_strobes(replay->monitor->model) == 0)
        result_warn(result, "no-traffic", ending->time_ps,
                    "the capture holds no strobe; check --iface and --pin");
    return monitor_report(replay->monitor);
}

static int replay_file(struct replay *replay)
{
    const struct options *options = replay->options;
    const struct vcd_header *header = vcd_read_header(replay->reader);
    if (!header)
        return refuse_capture(replay);
    struct pin_map map;
    if (!pin_map_build(&map, options, header))
        return EXIT_BAD_USAGE;
    connect_pins(replay, &map);

    struct vfdm_options model = options->model;
    model.absent_pins = replay->absent;
    model.resolved_bus = true;
    model.captured_busy = (replay->watched | replay->tied) & VFDM_BUSY;
    model.sample_period_ps =
        options->sample_period_ps != NEVER ? options->sample_period_ps : header->sample_period_ps;
    replay->monitor = monitor_create(options, &model);
    if (!replay->monitor)
        return EXIT_BAD_USAGE;
    struct result *result = &replay->monitor->result;
    result->sample_period_ps = model.sample_period_ps;
    for (const struct pin_link *link = map.links; link < map.links + map.count; link++)
        result->pins[result->pin_count++] =
            (struct pin_source){link->pin.name, pin_link_text(link)};

    interrupt_ends_input(fileno(replay->file));
    interrupt_catch();
    monitor_start(replay->monitor, header->tick_fs % 1000 == 0 ? header->tick_fs / 1000 : 1);
    stream(replay);
    return conclude(replay);
}

int replay_command(const struct options *options)
{
    FILE *file = strcmp(options->capture, "-") == 0 ? stdin : fopen(options->capture, "rb");
    if (!file) {
        complain("cannot read the capture %s: %s", options->capture, strerror(errno));
        return EXIT_BAD_USAGE;
    }
    struct stat info;
    struct replay replay = {
        .options = options,
        .file = file,
        .reader = vcd_reader_create(file),
        .file_bytes = fstat(fileno(file), &info) == 0 ? (uint64_t)info.st_size : 0,
    };
    int status = replay_file(&replay);
    vcd_reader_destroy(replay.reader);
    fclose(file);
    return status;
}
