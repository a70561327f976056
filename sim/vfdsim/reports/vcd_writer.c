#include "vcd_writer.h"

#include <inttypes.h>

#include "units.h"

static const struct vfdm_pin soc_signals[] = {
    {.name = "soc_reset", .mask = VCD_SOC_RESET},
    {.name = "uart_rx", .mask = VCD_SOC_UART_RX},
    {.name = "uart_tx", .mask = VCD_SOC_UART_TX},
    {.name = "data_oe", .mask = VCD_SOC_DATA_OE},
    {.name = "shifter_dir", .mask = VCD_SOC_SHIFTER_DIR},
    {.name = "shifter_oe_n", .mask = VCD_SOC_SHIFTER_OE_N},
};

static char code_of(uint32_t wires)
{
    return (char)('%' + __builtin_ctz(wires)); // past # and $, which start times and keywords
}

static uint32_t declare(FILE *file, const char *scope, const struct vfdm_pin *pins, size_t count)
{
    uint32_t wires = 0;
    fprintf(file, "$scope module %s $end\n", scope);
    for (size_t i = 0; i < count; i++) {
        fprintf(file, "$var wire 1 %c %s $end\n", code_of(pins[i].mask), pins[i].name);
        wires |= pins[i].mask;
    }
    fputs("$upscope $end\n", file);
    return wires;
}

void vcd_writer_start(struct vcd_writer *writer, FILE *file, const struct vfdm_options *model,
                      uint64_t grain_ps, bool with_soc)
{
    *writer = (struct vcd_writer){.file = file, .tick_ps = PS_PER_NS};
    while (grain_ps % writer->tick_ps != 0)
        writer->tick_ps /= 10;
    fprintf(file, "$version vfdsim " VFDCORE_VERSION " $end\n$comment %s on %s $end\n",
            model->module->name, vfdm_iface_name(model->iface));
    if (writer->tick_ps == PS_PER_NS)
        fputs("$timescale 1 ns $end\n", file);
    else
        fprintf(file, "$timescale %" PRIu64 " ps $end\n", writer->tick_ps);
    struct vfdm_pin pins[VFDM_MAX_PINS];
    writer->connector_wires =
        declare(file, "vfd", pins, vfdm_pins(model->module, model->iface, pins));
    if (with_soc)
        writer->soc_wires =
            declare(file, "soc", soc_signals, sizeof soc_signals / sizeof *soc_signals);
    fputs("$enddefinitions $end\n", file);
}

// Returns false if nothing has changed.
static bool flush(struct vcd_writer *writer)
{
    const struct vfdm_levels *now = &writer->pending, *before = &writer->written;
    uint32_t changed = writer->connector_wires | writer->soc_wires;
    if (writer->dumped)
        changed &= (now->value ^ before->value) | (now->driven ^ before->driven) |
                   (now->unknown ^ before->unknown);
    if (!changed || !writer->has_values)
        return false;
    fprintf(writer->file, "#%" PRIu64 "\n", writer->ticks);
    for (; changed; changed &= changed - 1) {
        uint32_t wire = changed & -changed;
        int value = !(now->driven & wire) ? 'z'
                    : now->unknown & wire ? 'x'
                    : now->value & wire   ? '1'
                                          : '0';
        putc(value, writer->file);
        putc(code_of(wire), writer->file);
        putc('\n', writer->file);
    }
    writer->written = *now;
    writer->dumped = true;
    return true;
}

static void update(struct vcd_writer *writer, uint64_t time_ps, uint32_t wires,
                   struct vfdm_levels levels)
{
    uint64_t ticks = time_ps / writer->tick_ps;
    if (ticks > writer->ticks) {
        flush(writer);
        writer->ticks = ticks;
    }
    struct vfdm_levels *pending = &writer->pending;
    uint32_t driven = wires & levels.driven;
    pending->value = (pending->value & ~wires) | (levels.value & driven & ~levels.unknown);
    pending->unknown = (pending->unknown & ~wires) | (levels.unknown & driven);
    pending->driven = (pending->driven & ~wires) | driven;
    writer->has_values = true;
}

void vcd_write_pins(struct vcd_writer *writer, uint64_t time_ps, struct vfdm_levels pins)
{
    update(writer, time_ps, writer->connector_wires, pins);
}

void vcd_write_soc(struct vcd_writer *writer, uint64_t time_ps, uint32_t high)
{
    update(writer, time_ps, writer->soc_wires, (struct vfdm_levels){high, UINT32_MAX, 0});
}

void vcd_writer_finish(struct vcd_writer *writer, uint64_t time_ps)
{
    // sigrok drops the values at a file's last time, so the file must end after them.
    uint64_t earliest = writer->ticks + flush(writer);
    fprintf(writer->file, "#%" PRIu64 "\n", later(earliest, time_ps / writer->tick_ps));
}
