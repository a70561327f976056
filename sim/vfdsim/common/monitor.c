#include "monitor.h"

#include <stdlib.h>

#include "interrupt.h"
#include "message.h"
#include "page.h"
#include "screen.h"

static void on_finding(void *context, const struct vfdm_finding *finding)
{
    struct monitor *monitor = context;
    findings_add(&monitor->result.findings, finding);
    if (monitor->page)
        page_add_finding(monitor->page, finding);
}

static void on_command(void *context, uint64_t time_ps, const char *words)
{
    struct monitor *monitor = context;
    if (monitor->result.options->trace)
        view_print_command(&monitor->view, time_ps, words);
    if (monitor->page)
        history_add_command(&monitor->page->history, time_ps, words);
}

static void on_pins(void *context, uint64_t time_ps, struct vfdm_levels pins)
{
    struct monitor *monitor = context;
    if (monitor->vcd.file)
        vcd_write_pins(&monitor->vcd, time_ps, pins);
    if (monitor->page)
        clips_add_pins(&monitor->page->clips, time_ps, pins);
}

static void on_glass(void *context, uint64_t time_ps)
{
    struct monitor *monitor = context;
    struct vfdm_glass glass;
    vfdm_read_glass(monitor->model, &glass);
    history_add_screen(&monitor->page->history, time_ps, &glass);
}

struct monitor *monitor_create(const struct options *options, const struct vfdm_options *model)
{
    struct monitor *monitor = must_have(calloc(1, sizeof *monitor));
    monitor->result.options = options;
    if (options->outputs[OUTPUT_HTML])
        monitor->page = must_have(calloc(1, sizeof *monitor->page));
    monitor->model_options = *model;
    monitor->model_options.context = monitor;
    monitor->model_options.on_finding = on_finding;
    monitor->model_options.on_command = options->trace || monitor->page ? on_command : NULL;
    monitor->model_options.on_pins = options->outputs[OUTPUT_VCD] || monitor->page ? on_pins : NULL;
    monitor->model_options.on_glass = monitor->page ? on_glass : NULL;

    const char *error = NULL;
    monitor->model = vfdm_create(&monitor->model_options, &error);
    if ((monitor->model || complain("%s", error)) &&
        (!options->expect || screen_read_expected(options->expect, &monitor->expected)) &&
        outputs_open(&monitor->outputs, options))
        return monitor;
    monitor_abandon(monitor);
    return NULL;
}

void monitor_start(struct monitor *monitor, uint64_t grain_ps)
{
    const struct options *options = monitor->result.options;
    FILE *vcd = outputs_start(&monitor->outputs, OUTPUT_VCD);
    if (vcd)
        vcd_writer_start(&monitor->vcd, vcd, &options->model, grain_ps, options->vcd_soc);
    if (monitor->page)
        on_glass(monitor, 0);
    view_open(&monitor->view, monitor->outputs.console,
              outputs_start(&monitor->outputs, OUTPUT_GIF), monitor->model, options->model.module);
}

static bool check_picture(const char *option, const char *path, const char *error)
{
    return !error || complain("cannot write %s %s: %s", option, path, error);
}

static bool stop(struct monitor *monitor, bool show_screen)
{
    const struct result *result = &monitor->result;
    if (monitor->vcd.file)
        vcd_writer_finish(&monitor->vcd, result->time_ps);
    return !monitor->view.console ||
           check_picture("--gif", result->options->outputs[OUTPUT_GIF],
                         view_close(&monitor->view, result->time_ps, show_screen));
}

static bool write_reports(struct monitor *monitor)
{
    const struct result *result = &monitor->result;
    const struct options *options = result->options;
    FILE *json = outputs_start(&monitor->outputs, OUTPUT_JSON);
    FILE *junit = outputs_start(&monitor->outputs, OUTPUT_JUNIT);
    FILE *html = outputs_start(&monitor->outputs, OUTPUT_HTML);
    FILE *png = outputs_start(&monitor->outputs, OUTPUT_PNG);
    if (json)
        result_write_json(result, json);
    if (junit)
        result_write_junit(result, junit);
    if (html)
        page_write(monitor->page, result, &monitor->model_options, html);
    return !png || check_picture(
                       "--png", options->outputs[OUTPUT_PNG],
                       vfdm_write_png(png, options->model.module, &result->glass, result->time_ps));
}

static bool destroy(struct monitor *monitor)
{
    bool written = outputs_close(&monitor->outputs);
    if (monitor->model)
        vfdm_destroy(monitor->model);
    for (size_t i = 0; i < monitor->result.pin_count; i++)
        free(monitor->result.pins[i].signal);
    free(monitor->result.choice);
    free(monitor->result.diff);
    free(monitor->expected.bytes);
    free(monitor->page);
    free(monitor);
    return written;
}

int monitor_report(struct monitor *monitor)
{
    struct result *result = &monitor->result;
    vfdm_finish(monitor->model, result->time_ps);
    vfdm_read_glass(monitor->model, &result->glass);
    result->margin_count = vfdm_margins(monitor->model, result->margins);
    if (monitor->expected.bytes)
        result->diff = screen_diff(&result->glass, monitor->expected.bytes);

    bool written = stop(monitor, !result->options->no_model);
    written &= write_reports(monitor);
    result_print(result, monitor->outputs.console);
    fflush(monitor->outputs.console);

    bool interrupted = result->ending == ENDED_INTERRUPTED;
    int status = result_passed(result) ? EXIT_PASSED : EXIT_FAILED;
    written &= destroy(monitor);
    if (interrupted)
        interrupt_pass_on();
    return written ? status : EXIT_BAD_USAGE;
}

int monitor_abandon(struct monitor *monitor)
{
    stop(monitor, false);
    destroy(monitor);
    return EXIT_BAD_USAGE;
}
