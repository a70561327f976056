// Writes the connector's pins as a VCD file, one wire each, because sigrok drops vectors.
#ifndef VCD_WRITER_H
#define VCD_WRITER_H

#include <stdio.h>

#include "vfdmodel.h"

// The SoC's own signals, in the bits above the connector's.
enum {
    VCD_SOC_RESET = 1 << 16,
    VCD_SOC_UART_RX = 1 << 17,
    VCD_SOC_UART_TX = 1 << 18,
    VCD_SOC_DATA_OE = 1 << 19,
    VCD_SOC_SHIFTER_DIR = 1 << 20,
    VCD_SOC_SHIFTER_OE_N = 1 << 21,
};

struct vcd_writer {
    FILE *file;
    uint64_t tick_ps, ticks;
    uint32_t connector_wires, soc_wires;
    bool has_values, dumped;
    struct vfdm_levels pending, written;
};

// The timescale is the coarsest, up to 1 ns, that divides `grain_ps`.
void vcd_writer_start(struct vcd_writer *writer, FILE *file, const struct vfdm_options *model,
                      uint64_t grain_ps, bool with_soc);

// Of several calls for one instant, the last holds.
void vcd_write_pins(struct vcd_writer *writer, uint64_t time_ps, struct vfdm_levels pins);
void vcd_write_soc(struct vcd_writer *writer, uint64_t time_ps, uint32_t high);

void vcd_writer_finish(struct vcd_writer *writer, uint64_t time_ps);

#endif
