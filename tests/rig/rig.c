#include "rig.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "soc_modules.h"
#include "vfd_io.h"
#include "vfd_regs.h"

// libvfd's sleep hook has no argument, and only ever follows an access.
static struct rig *last_accessed;

static uint64_t time_of(const struct rig *rig, uint64_t cycles)
{
    return (uint64_t)((unsigned __int128)cycles * 1000000000000U / rig->config.clock_hz);
}

static uint64_t cycles_by(const struct rig *rig, uint64_t time_ps)
{
    return (uint64_t)((unsigned __int128)time_ps * rig->config.clock_hz / 1000000000000U);
}

static void notice_glass(struct rig *rig)
{
    if (rig->on_glass && vfdm_glass_changes(rig->model) != rig->glass_changes) {
        rig->glass_changes = vfdm_glass_changes(rig->model);
        rig->on_glass(rig);
    }
}

// Runs to the next pin change, model event or `last_cycle`, whichever is first.
static void advance(struct rig *rig, uint64_t last_cycle)
{
    uint64_t event_ps = vfdm_next_event(rig->model);
    if (event_ps <= time_of(rig, rig->cycles + 1)) {
        vfdm_advance(rig->model, event_ps);
        rig->now_ps = event_ps > rig->now_ps ? event_ps : rig->now_ps;
        notice_glass(rig);
        return;
    }
    if (event_ps != VFDM_NEVER && cycles_by(rig, event_ps - 1) < last_cycle)
        last_cycle = cycles_by(rig, event_ps - 1);
    if (last_cycle <= rig->cycles)
        last_cycle = rig->cycles + 1;

    struct ports before = rig->out.ports;
    rig->in.data = cable_data(&rig->cable);
    rig->in.busy = cable_busy(&rig->cable);
    rig->cycles += peripheral_run(rig->peripheral, &rig->in, last_cycle - rig->cycles, &rig->out);
    rig->now_ps = time_of(rig, rig->cycles);
    if (memcmp(&before, &rig->out.ports, sizeof before) != 0) {
        cable_drive(&rig->cable, rig->now_ps, &rig->out.ports);
        if (rig->on_ports)
            rig->on_ports(rig);
        notice_glass(rig);
    }
}

static void run_cycles(struct rig *rig, uint64_t count)
{
    for (uint64_t last = rig->cycles + count; rig->cycles < last;)
        advance(rig, last);
}

void rig_run_us(struct rig *rig, uint64_t us)
{
    run_cycles(rig, cycles_by(rig, us * VFDM_US));
}

static bool drain_within(struct rig *rig, uint64_t ps)
{
    uint64_t last = rig->cycles + cycles_by(rig, ps);
    run_cycles(rig, 2);
    while (!rig->out.wire_idle && rig->cycles < last)
        advance(rig, last);
    run_cycles(rig, 4); // for STATUS to follow
    return rig->out.wire_idle;
}

bool rig_drain(struct rig *rig)
{
    return drain_within(rig, 10000 * VFDM_MS);
}

uint32_t rig_millis(const struct rig *rig)
{
    return (uint32_t)(rig->now_ps / VFDM_MS);
}

enum vfd_status rig_serve(struct rig *rig, uint32_t ms)
{
    enum { CALL_EVERY_MS = 100 };
    enum vfd_status last_error = VFD_OK;
    for (uint32_t end = rig_millis(rig) + ms; rig_millis(rig) < end;) {
        enum vfd_status status = vfd_screen_service(&rig->screen, rig_millis(rig));
        uint32_t left = end > rig_millis(rig) ? end - rig_millis(rig) : 0;
        uint64_t pause_ms = left < CALL_EVERY_MS ? left : CALL_EVERY_MS;
        if (status == VFD_OK)
            rig_run_us(rig, pause_ms * 1000);
        else
            drain_within(rig, pause_ms * VFDM_MS);
        if (status != VFD_OK && status != VFD_AGAIN)
            last_error = status;
    }
    return last_error;
}

uint32_t rig_access(struct rig *rig, bool write, uint8_t lanes, uint32_t offset, uint32_t value)
{
    last_accessed = rig;
    rig->pushes += write && offset == VFD_REG_FIFO;
    rig->in.request = true;
    rig->in.write = write;
    rig->in.lanes = lanes;
    rig->in.offset = offset;
    rig->in.value = value;
    run_cycles(rig, 1);
    if (!rig->out.ack) {
        fprintf(stderr, "rig: no acknowledge at offset %" PRIu32 "\n", offset);
        abort();
    }
    value = rig->out.value;
    run_cycles(rig, 1);
    rig->in.request = false;
    return value;
}

uint32_t vfd_io_read(uintptr_t base, uint32_t offset)
{
    return rig_access((struct rig *)base, false, 0, offset, 0);
}

void vfd_io_write(uintptr_t base, uint32_t offset, uint32_t value)
{
    rig_access((struct rig *)base, true, 0xF, offset, value);
}

static void sleep_us(uint32_t us)
{
    rig_run_us(last_accessed, us);
}

static void print_finding(void *context, const struct vfdm_finding *finding)
{
    const struct rig *rig = context;
    if (!rig->options.quiet && !finding->warning)
        printf("# %s %s: %s at %" PRIu64 " ps: %" PRId64 " against %" PRId64 " (%s)\n",
               rig->options.pair.module, rig->options.pair.iface, finding->rule, finding->time_ps,
               finding->measured_ps, finding->limit_ps, finding->command);
}

static void pass_command(void *context, uint64_t time_ps, const char *words)
{
    struct rig *rig = context;
    (void)time_ps;
    if (rig->on_command)
        rig->on_command(rig, words);
}

// CONFIG.protocol, for the strobes' resting level. The LSB-first modules call their data line DA.
static uint8_t protocol_of(const struct vfdm_options *model)
{
    static const uint8_t protocols[] = {0, 0, 1, 1, 2, 4, 5};
    struct vfdm_pin pins[VFDM_MAX_PINS];
    for (size_t i = vfdm_pins(model->module, model->iface, pins); i-- > 0;)
        if (strcmp(pins[i].name, "da") == 0)
            return 3;
    return protocols[model->iface];
}

static void configure(struct rig *rig, const struct vfdm_options *model)
{
    size_t index = 0;
    while (vfdm_module_at(index) != model->module)
        index++;

    rig->in.protocol = protocol_of(model);
    rig->config = (struct vfd_config){
        .base = (uintptr_t)rig,
        .clock_hz = rig->options.clock_hz ? rig->options.clock_hz : 20000000,
        .module = soc_module((unsigned)index),
        .iface = (enum vfd_iface)(VFD_M68_8 + model->iface),
        .write_only = rig->options.wiring.write_only,
        .no_busy = rig->options.wiring.no_busy,
        .baud = model->baud,
        .margin_ns = rig->options.margin_ns,
        .sleep_us = sleep_us,
        .rom = model->rom == VFDM_ROM_A02 ? VFD_ROM_A02 : NULL,
    };
}

struct rig *rig_create(const struct rig_options *options)
{
    struct rig *rig = calloc(1, sizeof *rig);
    struct vfdm_options model = options->model;
    const char *error = "no such pair";
    model.module = vfdm_find_module(options->pair.module);
    model.context = rig;
    model.on_finding = print_finding;
    model.on_command = pass_command;
    if (!rig || !model.module ||
        !vfdm_find_iface(model.module, options->pair.iface, &model.iface) ||
        !(rig->model = vfdm_create(&model, &error))) {
        fprintf(stderr, "rig: %s\n", error);
        abort();
    }
    rig->options = *options;
    configure(rig, &model);
    cable_init(&rig->cable, rig->model, &model, options->wiring);

    rig->peripheral = peripheral_create(options->build, model.seed);
    rig->in.reset = true;
    peripheral_run(rig->peripheral, &rig->in, 1, &rig->out);
    rig->in.reset = false;
    cable_drive(&rig->cable, 0, &rig->out.ports);
    return rig;
}

void rig_destroy(struct rig *rig)
{
    peripheral_destroy(rig->peripheral);
    vfdm_destroy(rig->model);
    free(rig);
}

enum vfd_status rig_start(struct rig *rig)
{
    enum vfd_status status = vfd_init(&rig->vfd, &rig->config);
    if (status == VFD_OK) {
        vfd_screen_init(&rig->screen, &rig->vfd);
        vfd_screen_use_fonts(&rig->screen, vfd_all_scripts);
    }
    return status;
}

void rig_reset_host(struct rig *rig)
{
    vfdm_note_host_reset(rig->model, rig->now_ps);
    rig->in.reset = true;
    rig->in.request = false;
    run_cycles(rig, 4);
    rig->in.reset = false;
    rig_run_us(rig, 20); // no firmware starts sooner
}

const char *rig_row(const struct rig *rig, unsigned row)
{
    static char text[4 * VFDM_MAX_COLUMNS + 1];
    struct vfdm_glass glass;
    size_t length = 0;
    vfdm_read_glass(rig->model, &glass);
    for (unsigned column = 0; row < glass.rows && column < glass.columns; column++)
        length += (size_t)utf8proc_encode_char((int32_t)glass.cells[row][column].character,
                                               (uint8_t *)&text[length]);
    while (length > 0 && text[length - 1] == ' ')
        length--;
    text[length] = '\0';
    return text;
}

uint64_t rig_violations(struct rig *rig)
{
    vfdm_finish(rig->model, rig->now_ps);
    return vfdm_violations(rig->model) + rig->cable.violations;
}
