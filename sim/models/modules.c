// The module table: one row each, in the order of the SoC's straps.
#include "modules.h"

#include "hd44780/hd44780.h"
#include "m20sd03gs/m20sd03gs.h"
#include "three_wire/three_wire.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define IFACES(list) .iface_count = COUNT(list), .ifaces = (list)
#define POWER_UP(...)                                                                              \
    {                                                                                              \
        .name = "power-up", .detail = "power-on to the first access", .to_pins = ACCESS_PINS,      \
        __VA_ARGS__                                                                                \
    }

static const enum vfdm_iface pt6314_ifaces[] = {VFDM_M68_8, VFDM_M68_4, VFDM_I80_8, VFDM_I80_4,
                                                VFDM_SERIAL};
static const enum vfdm_iface m162sd17ba_ifaces[] = {VFDM_SERIAL};
static const enum vfdm_iface m20sd03gs_ifaces[] = {VFDM_PARALLEL, VFDM_UART};

// Each module gives: columns, rows, dot rows; then in mm dot size, dot pitch and character pitch.
const struct spec vfdmi_specs[] = {
    {
        .module = {"m402sd10fj", "M402SD10FJ", 40, 2, 8, 0.35, 0.58, 0.45, 0.68, 3.40, 6.16,
                   IFACES(pt6314_ifaces), .controller = "pt6314"},
        .controller = &vfdmi_pt6314,
        .rom = GLASS_ROM_EUROPEAN,
        .power_up = POWER_UP(.limit_ps = 100 * VFDM_MS),
        .traits =
            &(const struct hd44780_traits){
                .i80 = {.rs_hold_ns = 10, .read_high_ns = 70, .cycle_ns = 166, .release_ns = 50}},
    },
    {
        .module = {"m162sd53aa", "M162SD53AA", 16, 2, 8, 0.30, 0.58, 0.40, 0.68, 3.10, 6.16,
                   IFACES(pt6314_ifaces), .controller = "pt6314"},
        .controller = &vfdmi_pt6314,
        .rom = GLASS_ROM_EUROPEAN,
        .power_up = POWER_UP(.limit_ps = 100 * VFDM_MS),
        .traits =
            &(const struct hd44780_traits){
                .forbids_one_line = true,
                .i80 = {.rs_hold_ns = 20, .read_high_ns = 70, .cycle_ns = 166, .release_ns = 50}},
    },
    {
        // The datasheet misprints the vertical dot pitch; this one gives its character height.
        .module = {"m0420sd", "M0420SD-204SDAR1-3", 20, 4, 8, 0.39, 0.52, 0.49, 0.617, 3.75, 8.71,
                   IFACES(pt6314_ifaces), .controller = "pt6314"},
        .controller = &vfdmi_pt6314,
        .rom = GLASS_ROM_JAPANESE,
        .power_up = POWER_UP(.limit_ps = 100 * VFDM_US),
        .has_reset_pin = true,
        .traits =
            &(const struct hd44780_traits){
                .function_set_first = true,
                .i80 = {.rs_hold_ns = 10, .read_high_ns = 100, .cycle_ns = 200, .release_ns = 80}},
    },
    {
        .module = {"m162sd17ba", "M162SD17BA", 16, 2, 7, 0.57, 0.65, 0.72, 0.80, 5.55, 6.55,
                   IFACES(m162sd17ba_ifaces), .controller = "m162sd17ba"},
        .controller = &vfdmi_m162sd17ba.common,
        .rom = GLASS_ROM_M162SD17BA,
        .power_up = POWER_UP(.limit_ps = 30 * VFDM_MS, .warning = true),
        .has_reset_pin = true,
    },
    {
        // The datasheet gives a digit of 3.5 by 5.0 mm but no dot size; these dots fill it.
        .module = {"m20sd03gs", "M20SD03GS", 20, 1, 7, 0.50, 0.50, 0.75, 0.75, 4.70, 6.20,
                   IFACES(m20sd03gs_ifaces), .controller = "m20sd03gs"},
        .controller = &vfdmi_m20sd03gs,
        .rom = GLASS_ROM_M20SD03GS,
        .busy_byte_ps = 45 * VFDM_US,
        .busy_clear_ps = 1400 * VFDM_US,
        .power_up = POWER_UP(.limit_ps = 30 * VFDM_MS, .warning = true),
    },
};

const size_t vfdmi_spec_count = COUNT(vfdmi_specs);
