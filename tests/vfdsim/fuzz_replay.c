// A libFuzzer target: any bytes as a capture, through its reader, the pin search and a model.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for memfd_create
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "capture.h"
#include "connector.h"
#include "conversions.h"

// Other people's code reads these formats, in a process of its own.
static bool decline(const char *path, const void *context)
{
    (void)path;
    (void)context;
    return false;
}

const struct conversion fst_header = {decline, "", 0}, fst_changes = {decline, "", 0},
                        sigrok_session = {decline, "", 0};

static void replay(struct capture *capture, size_t choice)
{
    const struct vfdm_module *module = vfdm_module_at(choice % 5);
    struct options options = {
        .capture = "input",
        .model = {.module = module,
                  .iface = module->ifaces[0],
                  .start = VFDM_POWERED,
                  .resolved_bus = true,
                  .sample_period_ps = capture->header.sample_period_ps},
        .scope = choice / 5 % 4 == 0 ? "lcd" : NULL,
        .pin_count = choice / 5 % 4 == 1,
        .pins = {"db=bus"},
    };
    struct pin_map map;
    struct connector connector = {0};
    if (pin_map_build(&map, &options, &capture->header)) {
        options.model.iface = map.iface;
        connector_open(&connector, &map);
        for (unsigned i = 0; i < VCD_WIRES; i++)
            if (connector.wires[i].signal)
                capture_watch(capture, connector.wires[i].signal, connector.wires[i].bit, i);
        free(pin_map_text(&map));
    }

    struct vfdm *model = vfdm_create(&options.model, NULL);
    uint64_t time_ps = 0;
    for (struct vcd_step step; vcd_next(capture->reader, &step); time_ps = step.time_ps) {
        if (step.time_ps < time_ps || (step.high & (step.floating | step.unknown)))
            abort();
        struct instant instants[2];
        for (size_t i = 0, count = connector_step(&connector, step, instants); i < count; i++)
            vfdm_input(model, instants[i].time_ps, instants[i].levels);
    }
    vfdm_finish(model, time_ps);
    vfdm_destroy(model);

    // What is made of CSV must always be sound VCD.
    if (capture->format == CAPTURE_CSV && vcd_ending(capture->reader)->error)
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    int file = memfd_create("capture", 0);
    if (pwrite(file, data, size, 0) != (ssize_t)size)
        abort();
    struct capture capture;
    if (capture_open(&capture, file, "input", 0))
        replay(&capture, size);
    capture_close(&capture);
    return 0;
}
