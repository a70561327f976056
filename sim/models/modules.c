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

#define BAR(gap, height) .bar_gap_mm = (gap), .bar_height_mm = (height)
#define TRAITS(...)                                                                                \
    .traits = &(const struct hd44780_traits)                                                       \
    {                                                                                              \
        __VA_ARGS__                                                                                \
    }

static const enum vfdm_iface m68[] = {VFDM_M68_8, VFDM_M68_4};
static const enum vfdm_iface m68_i80[] = {VFDM_M68_8, VFDM_M68_4, VFDM_I80_8, VFDM_I80_4};
static const enum vfdm_iface m68_i80_serial[] = {VFDM_M68_8, VFDM_M68_4, VFDM_I80_8, VFDM_I80_4,
                                                 VFDM_SERIAL};
static const enum vfdm_iface serial[] = {VFDM_SERIAL};
static const enum vfdm_iface parallel_uart[] = {VFDM_PARALLEL, VFDM_UART};

// tAS, PWEH, tCYCE, tDS, the advised tDH; read data valid and held; whether PWEL only warns.
static const struct m68_limits pt6314_m68 = {20, 230, 500, 80, 0, 160, 5, false};
static const struct m68_limits hd44780u_m68 = {40, 230, 500, 80, 0, 160, 5, true};
static const struct m68_limits cu20025_m68 = {20, 450, 1000, 195, 0, 160, 20, false};
static const struct m68_limits cu16029_m68 = {20, 230, 500, 80, 0, 160, 5, false};
static const struct m68_limits cu20045_m68 = {20, 300, 666, 100, 17, 167, 20, false};

// tRSH, tRDH, either cycle, and the release of read data.
static const struct i80_limits m402sd10fj_i80 = {10, 70, 166, 50};
static const struct i80_limits m162sd53aa_i80 = {20, 70, 166, 50};
static const struct i80_limits m0420sd_i80 = {10, 100, 200, 80};

#define LCD(size, is_split, ...)                                                                   \
    {                                                                                              \
        .module = {"hd44780-" size, "HD44780-" size,         __VA_ARGS__,                          \
                   IFACES(m68),     .controller = "hd44780", .lcd = true},                         \
        .controller = &vfdmi_hd44780u.common, .rom = GLASS_ROM_A00,                                \
        .power_up = POWER_UP(.limit_ps = 10 * VFDM_MS, .advised_ps = 15 * VFDM_MS),                \
        TRAITS(.m68 = &hd44780u_m68, .prefetches_reads = true, .split = (is_split)),               \
    }

#define CU_U(limits, ...)                                                                          \
    {                                                                                              \
        .module = {__VA_ARGS__, IFACES(m68), .controller = "cu-u"},                                \
        .controller = &vfdmi_cu_u.common, .rom = GLASS_ROM_JAPANESE,                               \
        .power_up = POWER_UP(.limit_ps = 100 * VFDM_MS, .advised_ps = 260 * VFDM_MS),              \
        .busy_clear_ps = 1800 * VFDM_US,                                                           \
        TRAITS(.m68 = &(limits), .function_set_first = true, .prefetches_reads = true),            \
    }

// Each module gives: columns, rows, dot rows; then in mm dot size, dot pitch and character pitch.
const struct spec vfdmi_specs[] = {
    {
        .module = {"m402sd10fj", "M402SD10FJ", 40, 2, 8, 0.35, 0.58, 0.45, 0.68, 3.40, 6.16,
                   IFACES(m68_i80_serial), .controller = "pt6314"},
        .controller = &vfdmi_pt6314.common,
        .rom = GLASS_ROM_EUROPEAN,
        .power_up = POWER_UP(.limit_ps = 100 * VFDM_MS),
        TRAITS(.m68 = &pt6314_m68, .i80 = &m402sd10fj_i80),
    },
    {
        .module = {"m162sd53aa", "M162SD53AA", 16, 2, 8, 0.30, 0.58, 0.40, 0.68, 3.10, 6.16,
                   IFACES(m68_i80_serial), .controller = "pt6314"},
        .controller = &vfdmi_pt6314.common,
        .rom = GLASS_ROM_EUROPEAN,
        .power_up = POWER_UP(.limit_ps = 100 * VFDM_MS),
        TRAITS(.m68 = &pt6314_m68, .i80 = &m162sd53aa_i80, .forbids_one_line = true),
    },
    {
        // The datasheet misprints the vertical dot pitch; this one gives its character height.
        .module = {"m0420sd", "M0420SD-204SDAR1-3", 20, 4, 8, 0.39, 0.52, 0.49, 0.617, 3.75, 8.71,
                   IFACES(m68_i80_serial), .controller = "pt6314"},
        .controller = &vfdmi_pt6314.common,
        .rom = GLASS_ROM_JAPANESE,
        .power_up = POWER_UP(.limit_ps = 100 * VFDM_US),
        .has_reset_pin = true,
        TRAITS(.m68 = &pt6314_m68, .i80 = &m0420sd_i80, .function_set_first = true),
    },
    {
        .module = {"m162sd17ba", "M162SD17BA", 16, 2, 7, 0.57, 0.65, 0.72, 0.80, 5.55, 6.55,
                   IFACES(serial), .controller = "m162sd17ba"},
        .controller = &vfdmi_m162sd17ba.common,
        .rom = GLASS_ROM_M162SD17BA,
        .power_up = POWER_UP(.limit_ps = 30 * VFDM_MS, .warning = true),
        .has_reset_pin = true,
    },
    {
        // The datasheet gives a digit of 3.5 by 5.0 mm but no dot size; these dots fill it.
        .module = {"m20sd03gs", "M20SD03GS", 20, 1, 7, 0.50, 0.50, 0.75, 0.75, 4.70, 6.20,
                   IFACES(parallel_uart), .controller = "m20sd03gs"},
        .controller = &vfdmi_m20sd03gs,
        .rom = GLASS_ROM_M20SD03GS,
        .busy_byte_ps = 45 * VFDM_US,
        .busy_clear_ps = 1400 * VFDM_US,
        .power_up = POWER_UP(.limit_ps = 30 * VFDM_MS, .warning = true),
    },
    // LCD glass varies by maker; these sizes are examples.
    LCD("8x2", false, 8, 2, 8, 0.56, 0.66, 0.60, 0.70, 3.55, 5.94),
    LCD("16x1", true, 16, 1, 8, 0.55, 0.75, 0.63, 0.83, 3.77, 7.26),
    LCD("16x2", false, 16, 2, 8, 0.55, 0.50, 0.60, 0.55, 3.65, 5.05),
    LCD("16x4", false, 16, 4, 8, 0.55, 0.55, 0.60, 0.60, 3.55, 5.35),
    LCD("20x2", false, 20, 2, 8, 0.60, 0.65, 0.65, 0.70, 3.70, 5.95),
    LCD("20x4", false, 20, 4, 8, 0.55, 0.55, 0.60, 0.60, 3.55, 5.35),
    LCD("24x2", false, 24, 2, 8, 0.60, 0.65, 0.65, 0.70, 3.70, 5.95),
    LCD("40x2", false, 40, 2, 8, 0.60, 0.65, 0.65, 0.70, 3.70, 5.95),
    {
        .module = {"8md06inkm", "8-MD-06INKM", 8, 1, 7, 0.62, 0.926, 0.87, 1.179, 6.80, 10.70,
                   IFACES(serial), .controller = "8md06inkm"},
        .controller = &vfdmi_8md06inkm.common,
        .rom = GLASS_ROM_8MD06INKM,
        .power_up = POWER_UP(.limit_ps = 2 * VFDM_MS),
        .has_reset_pin = true,
    },
    {
        .module = {"20t202da2ja", "20T202DA2JA", 20, 2, 7, 0.40, 0.50, 0.50, 0.70, 3.60, 6.10,
                   IFACES(serial), .controller = "pt6314", BAR(0.30, 0.40)},
        .controller = &vfdmi_pt6314.common,
        .rom = GLASS_ROM_JAPANESE,
        .power_up = POWER_UP(.limit_ps = 100 * VFDM_US),
        TRAITS(.function_set_first = true, .prefetches_reads = true),
    },
    {
        .module = {"16t202da1j", "16T202DA1J", 16, 2, 7, 0.372, 0.534, 0.472, 0.634, 3.30, 6.15,
                   IFACES(m68_i80), .controller = "pt6314", BAR(0.286, 0.311)},
        .controller = &vfdmi_pt6314.common,
        .rom = GLASS_ROM_JAPANESE,
        .power_up = POWER_UP(.limit_ps = 100 * VFDM_US),
        .has_reset_pin = true,
        TRAITS(.m68 = &pt6314_m68, .i80 = &m0420sd_i80, .function_set_first = true,
               .prefetches_reads = true),
    },
    {
        .module = {"m202md15aj", "M202MD15AJ", 20, 2, 8, 0.70, 1.02, 0.80, 1.12, 5.15, 9.64,
                   IFACES(m68_i80_serial), .controller = "pt6314"},
        .controller = &vfdmi_pt6314.common,
        .rom = GLASS_ROM_EUROPEAN,
        .power_up = POWER_UP(.limit_ps = 100 * VFDM_MS),
        TRAITS(.m68 = &pt6314_m68, .i80 = &m402sd10fj_i80),
    },
    CU_U(cu20025_m68, "cu20025ecpb", "CU20025ECPB-W1J", 20, 2, 7, 0.40, 0.50, 0.50, 0.70, 3.60,
         6.10, BAR(0.30, 0.40)),
    CU_U(cu16029_m68, "cu16029uw", "CU16029-UW1J", 16, 2, 7, 0.53, 0.89, 0.83, 1.19, 5.26, 9.81,
         BAR(0.30, 0.89)),
    CU_U(cu20045_m68, "cu20045scpb", "CU20045SCPB-U2J", 20, 4, 7, 0.40, 0.50, 0.50, 0.70, 3.60,
         5.40),
};

const size_t vfdmi_spec_count = COUNT(vfdmi_specs);
