// The modules, as data. A new one with a known controller needs only a row here.
#include "vfd_driver.h"
#include "vfd_font_lookup.h"

static const struct vfd_wire m68 = {
    .iface = VFD_M68_8,
    .narrow_iface = VFD_M68_4,
    .protocol = VFD_PROTOCOL_M68,
    .ns[VFD_SELECT_SETUP] = 20, // tAS
    .ns[VFD_ACTIVE] = 230,      // PWEH
    .ns[VFD_DATA_SETUP] = 80,   // tDS
    .ns[VFD_HOLD] = 10,         // tAH, tDH
    .ns[VFD_INACTIVE] = 230,    // PWEL
    .ns[VFD_CYCLE] = 500,       // tCYCE
    .ns[VFD_ANSWER] = 160,      // tDD
    .ns[VFD_RELEASE] = 100,     // assumed
};

// tDSi and tDHi are the controller's own 55 ns, which is stricter than the modules' notes.
#define I80(cycle_ns, release_ns)                                                                  \
    {                                                                                              \
        .iface = VFD_I80_8, .narrow_iface = VFD_I80_4, .protocol = VFD_PROTOCOL_I80,               \
        .ns[VFD_SELECT_SETUP] = 10, .ns[VFD_ACTIVE] = 30, .ns[VFD_DATA_SETUP] = 55,                \
        .ns[VFD_HOLD] = 55, .ns[VFD_INACTIVE] = 100, .ns[VFD_CYCLE] = (cycle_ns),                  \
        .ns[VFD_ANSWER] = 70, .ns[VFD_RELEASE] = (release_ns),                                     \
    }
static const struct vfd_wire futaba_i80 = I80(166, 50);
static const struct vfd_wire newhaven_i80 = I80(200, 80);

static const struct vfd_wire pt6314_serial = {
    .iface = VFD_SERIAL,
    .protocol = VFD_PROTOCOL_PT6314,
    .ns[VFD_SELECT_SETUP] = 100, // tSTBS
    .ns[VFD_ACTIVE] = 200,       // tSCKL
    .ns[VFD_DATA_SETUP] = 100,   // tDSs
    .ns[VFD_HOLD] = 100,         // tDHs
    .ns[VFD_INACTIVE] = 200,     // tSCKH
    .ns[VFD_CYCLE] = 500,        // tCYCSCK
    .ns[VFD_BYTE_GAP] = 1000,    // tWAIT
    .ns[VFD_SELECT_HOLD] = 500,  // tSTBH
    .ns[VFD_DESELECTED] = 500,   // tWSTB
    .ns[VFD_ANSWER] = 150,       // tDDs
};

static const struct vfd_wire lsb_first = {
    .iface = VFD_SERIAL,
    .protocol = VFD_PROTOCOL_LSB_FIRST,
    .ns[VFD_SELECT_SETUP] = 300, // with the strobe's width, tCS-CP
    .ns[VFD_ACTIVE] = 700,       // tCPW
    .ns[VFD_DATA_SETUP] = 300,   // tDS
    .ns[VFD_HOLD] = 300,         // tDH
    .ns[VFD_INACTIVE] = 700,     // tCPW
    .ns[VFD_CYCLE] = 2000,       // tCYCCP
    .ns[VFD_BYTE_GAP] = 2000,    // tDOFF
    .ns[VFD_SELECT_HOLD] = 1000, // tCP-CS
    .ns[VFD_DESELECTED] = 1000,  // tCSW
};

static const struct vfd_wire wr_sel = {
    .iface = VFD_PARALLEL,
    .protocol = VFD_PROTOCOL_WR_SEL,
    .ns[VFD_ACTIVE] = 50,      // tpwWR
    .ns[VFD_DATA_SETUP] = 250, // twait2, which covers tsuDATA and tsuSEL
    .ns[VFD_HOLD] = 50,        // thDATA, thSEL
    .ns[VFD_ANSWER] = 50,      // tdelay
};

static const struct vfd_wire uart = {.iface = VFD_UART, .protocol = VFD_PROTOCOL_UART};

#define PT6314_FEATURES                                                                            \
    (VFD_HAS_GLYPHS | VFD_HAS_CURSOR | VFD_HAS_DISPLAY_OFF | VFD_HAS_SHIFT | VFD_HAS_READS)

const struct vfd_module vfd_m402sd10fj = {
    .name = "M402SD10FJ",
    .driver = &vfd_pt6314_driver,
    .wires = {&m68, &futaba_i80, &pt6314_serial},
    .power_up_ticks = VFD_TICKS(100000),
    .features = PT6314_FEATURES | VFD_HAS_ONE_LINE_MODE,
    .columns = 40,
    .rows = 2,
    .dot_rows = 8,
    .rom = &vfd_rom_european,
};

const struct vfd_module vfd_m162sd53aa = {
    .name = "M162SD53AA",
    .driver = &vfd_pt6314_driver,
    .wires = {&m68, &futaba_i80, &pt6314_serial},
    .power_up_ticks = VFD_TICKS(100000),
    .features = PT6314_FEATURES,
    .columns = 16,
    .rows = 2,
    .dot_rows = 8,
    .rom = &vfd_rom_european,
};

const struct vfd_module vfd_m0420sd = {
    .name = "M0420SD",
    .driver = &vfd_pt6314_driver,
    .wires = {&m68, &newhaven_i80, &pt6314_serial},
    .power_up_ticks = VFD_TICKS(100),
    .features = PT6314_FEATURES | VFD_HAS_ONE_LINE_MODE | VFD_HAS_RESET,
    .columns = 20,
    .rows = 4,
    .dot_rows = 8,
    .rom = &vfd_rom_japanese,
};

// The last two notes give no power-up wait, only a supply rise of 30 ms.
const struct vfd_module vfd_m162sd17ba = {
    .name = "M162SD17BA",
    .driver = &vfd_m162sd17ba_driver,
    .wires = {&lsb_first},
    .power_up_ticks = VFD_TICKS(100000),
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
    .wires = {&wr_sel, &uart},
    .power_up_ticks = VFD_TICKS(100000),
    .features = VFD_HAS_RESET | VFD_HAS_WRITE_MODES | VFD_HAS_SELF_TEST | VFD_HAS_ERASE,
    .columns = 20,
    .rows = 1,
    .dot_rows = 7,
    .rom = &vfd_rom_m20sd03gs,
};
