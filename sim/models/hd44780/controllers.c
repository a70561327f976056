// The controllers that have the HD44780's instruction set.
#include "hd44780.h"

const struct controller vfdmi_pt6314 = {
    .state_size = sizeof(struct pt6314),
    .buses = {[VFDM_M68_8] = &vfdmi_m68_bus,
              [VFDM_M68_4] = &vfdmi_m68_bus,
              [VFDM_I80_8] = &vfdmi_i80_bus,
              [VFDM_I80_4] = &vfdmi_i80_bus,
              [VFDM_SERIAL] = &vfdmi_pt6314_serial_bus},
    .reset = vfdmi_hd44780_reset,
    .initialise = vfdmi_hd44780_initialise,
    .draw = vfdmi_hd44780_draw,
    .reset_low = TIMING_RULE("tRSTL", "rst_n low", 500 * VFDM_NS, VFDM_RST_N, VFDM_RST_N),
    .reset_wait =
        TIMING_RULE("tERSTD", "rst_n rise to an access", 100 * VFDM_US, VFDM_RST_N, ACCESS_PINS),
};
