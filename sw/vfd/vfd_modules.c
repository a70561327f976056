// The modules, as data. A new one with a known controller needs only a row here.
#include "vfd_driver.h"
#include "vfd_wires.h"

#define HITACHI_FEATURES                                                                           \
    (VFD_HAS_GLYPHS | VFD_HAS_CURSOR | VFD_HAS_DISPLAY_OFF | VFD_HAS_SHIFT | VFD_HAS_READS)

const struct vfd_module vfd_m402sd10fj = {
    .name = "M402SD10FJ",
    .driver = &vfd_pt6314_driver,
    .wires = {&vfd_wire_pt6314_m68, &vfd_wire_futaba_i80, &vfd_wire_pt6314_serial},
    .power_up_us = 100000,
    .features = HITACHI_FEATURES | VFD_HAS_ONE_LINE_MODE,
    .columns = 40,
    .rows = 2,
    .dot_rows = 8,
    .rom = &vfd_rom_european,
};

const struct vfd_module vfd_m162sd53aa = {
    .name = "M162SD53AA",
    .driver = &vfd_pt6314_driver,
    .wires = {&vfd_wire_pt6314_m68, &vfd_wire_futaba_i80, &vfd_wire_pt6314_serial},
    .power_up_us = 100000,
    .features = HITACHI_FEATURES,
    .columns = 16,
    .rows = 2,
    .dot_rows = 8,
    .rom = &vfd_rom_european,
};

const struct vfd_module vfd_m0420sd = {
    .name = "M0420SD",
    .driver = &vfd_pt6314_driver,
    .wires = {&vfd_wire_pt6314_m68, &vfd_wire_newhaven_i80, &vfd_wire_pt6314_serial},
    .power_up_us = 100,
    .features = HITACHI_FEATURES | VFD_HAS_ONE_LINE_MODE | VFD_HAS_RESET,
    .columns = 20,
    .rows = 4,
    .dot_rows = 8,
    .rom = &vfd_rom_japanese,
};

const struct vfd_module vfd_m202md15aj = {
    .name = "M202MD15AJ",
    .driver = &vfd_pt6314_driver,
    .wires = {&vfd_wire_pt6314_m68, &vfd_wire_futaba_i80, &vfd_wire_pt6314_serial},
    .power_up_us = 100000,
    .features = HITACHI_FEATURES | VFD_HAS_ONE_LINE_MODE,
    .columns = 20,
    .rows = 2,
    .dot_rows = 8,
    .rom = &vfd_rom_european,
};

// Samsung's own 100 us presumes a supply that rises within 1 ms.
const struct vfd_module vfd_20t202da2ja = {
    .name = "20T202DA2JA",
    .driver = &vfd_pt6314_driver,
    .wires = {&vfd_wire_pt6314_serial},
    .power_up_us = 100000,
    .features = HITACHI_FEATURES | VFD_HAS_ONE_LINE_MODE,
    .columns = 20,
    .rows = 2,
    .dot_rows = 7,
    .rom = &vfd_rom_japanese,
};

const struct vfd_module vfd_16t202da1j = {
    .name = "16T202DA1J",
    .driver = &vfd_pt6314_driver,
    .wires = {&vfd_wire_pt6314_m68, &vfd_wire_newhaven_i80},
    .power_up_us = 100000,
    .features = HITACHI_FEATURES | VFD_HAS_ONE_LINE_MODE | VFD_HAS_RESET,
    .columns = 16,
    .rows = 2,
    .dot_rows = 7,
    .rom = &vfd_rom_japanese,
};

// Clones want up to 40 ms after power-up.
#define HD44780(columns_, rows_, fold_)                                                            \
    {                                                                                              \
        .name = "HD44780 " #columns_ "x" #rows_, .driver = &vfd_hd44780_driver,                    \
        .wires = {&vfd_wire_hd44780}, .power_up_us = 100000,                                       \
        .features = HITACHI_FEATURES | VFD_HAS_ONE_LINE_MODE | VFD_HAS_ROM_CHOICE,                 \
        .columns = (columns_), .rows = (rows_), .dot_rows = 8, .fold = (fold_),                    \
        .rom = &vfd_rom_a00,                                                                       \
    }
const struct vfd_module vfd_hd44780_8x2 = HD44780(8, 2, 0);
const struct vfd_module vfd_hd44780_16x1 = HD44780(16, 1, 8);
const struct vfd_module vfd_hd44780_16x2 = HD44780(16, 2, 0);
const struct vfd_module vfd_hd44780_16x4 = HD44780(16, 4, 0);
const struct vfd_module vfd_hd44780_20x2 = HD44780(20, 2, 0);
const struct vfd_module vfd_hd44780_20x4 = HD44780(20, 4, 0);
const struct vfd_module vfd_hd44780_24x2 = HD44780(24, 2, 0);
const struct vfd_module vfd_hd44780_40x2 = HD44780(40, 2, 0);

// 260 ms, after a supply that may take 50 ms to rise.
#define CU_U(name_, columns_, rows_)                                                               \
    {                                                                                              \
        .name = {name_}, .driver = &vfd_cu_u_driver, .wires = {&vfd_wire_cu_u},                    \
        .power_up_us = 310000, .features = HITACHI_FEATURES, .columns = (columns_),                \
        .rows = (rows_), .dot_rows = 7, .rom = &vfd_rom_japanese,                                  \
    }
const struct vfd_module vfd_cu20025ecpb = CU_U("CU20025ECPB", 20, 2);
const struct vfd_module vfd_cu16029uw = CU_U("CU16029-UW", 16, 2);
const struct vfd_module vfd_cu20045scpb = CU_U("CU20045SCPB", 20, 4);

// The sheets of the last three give no power-up wait; two give a supply rise of 30 ms.
const struct vfd_module vfd_8md06inkm = {
    .name = "8-MD-06INKM",
    .driver = &vfd_8md06inkm_driver,
    .wires = {&vfd_wire_lsb_first},
    .power_up_us = 100000,
    .features = VFD_HAS_GLYPHS | VFD_HAS_DISPLAY_OFF | VFD_HAS_RESET,
    .columns = 8,
    .rows = 1,
    .dot_rows = 7,
    .rom = &vfd_rom_8md06inkm,
};

const struct vfd_module vfd_m162sd17ba = {
    .name = "M162SD17BA",
    .driver = &vfd_m162sd17ba_driver,
    .wires = {&vfd_wire_lsb_first},
    .power_up_us = 100000,
    .features = VFD_HAS_GLYPHS | VFD_HAS_DISPLAY_OFF | VFD_HAS_RESET | VFD_HAS_DIGIT_COUNT |
                VFD_HAS_GRAY | VFD_HAS_ALL_ON,
    .columns = 16,
    .rows = 2,
    .dot_rows = 7,
    .rom = &vfd_rom_m162sd17ba,
};

const struct vfd_module vfd_m20sd03gs = {
    .name = "M20SD03GS",
    .driver = &vfd_m20sd03gs_driver,
    .wires = {&vfd_wire_wr_sel, &vfd_wire_uart},
    .power_up_us = 100000,
    .features = VFD_HAS_RESET | VFD_HAS_WRITE_MODES | VFD_HAS_SELF_TEST | VFD_HAS_ERASE,
    .columns = 20,
    .rows = 1,
    .dot_rows = 7,
    .rom = &vfd_rom_m20sd03gs,
};
