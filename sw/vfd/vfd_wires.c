// The interfaces' timing, as data.
#include "vfd_wires.h"

const struct vfd_wire vfd_wire_pt6314_m68 = {
    .iface = VFD_M68_8,
    .narrow_iface = VFD_M68_4,
    .protocol = VFD_PROTOCOL_M68,
    .strobes = 1,
    .ns[VFD_SELECT_SETUP] = 20, // tAS
    .ns[VFD_ACTIVE] = 230,      // PWEH
    .ns[VFD_DATA_SETUP] = 80,   // tDS
    .ns[VFD_HOLD] = 10,         // tAH, tDH
    .ns[VFD_INACTIVE] = 230,    // PWEL
    .ns[VFD_CYCLE] = 500,       // tCYCE
    .ns[VFD_ANSWER] = 160,      // tDD
    .ns[VFD_RELEASE] = 100,     // assumed
};

// These also cover the KS0066U and ST7066U clones, and the waits an oscillator as slow as 190 kHz.
const struct vfd_wire vfd_wire_hd44780 = {
    .iface = VFD_M68_8,
    .narrow_iface = VFD_M68_4,
    .protocol = VFD_PROTOCOL_M68,
    .strobes = 1,
    .ns[VFD_SELECT_SETUP] = 100,
    .ns[VFD_ACTIVE] = 480,
    .ns[VFD_DATA_SETUP] = 195,
    .ns[VFD_HOLD] = 20,
    .ns[VFD_INACTIVE] = 450,
    .ns[VFD_CYCLE] = 1200,
    .ns[VFD_ANSWER] = 360,
    .ns[VFD_RELEASE] = 100,
    .byte_wait_us = 65,
    .clear_wait_us = 2200,
};

// The slowest of the three parts' figures.
const struct vfd_wire vfd_wire_cu_u = {
    .iface = VFD_M68_8,
    .narrow_iface = VFD_M68_4,
    .protocol = VFD_PROTOCOL_M68,
    .strobes = 1,
    .ns[VFD_SELECT_SETUP] = 20,
    .ns[VFD_ACTIVE] = 450,
    .ns[VFD_DATA_SETUP] = 195,
    .ns[VFD_HOLD] = 20,
    .ns[VFD_INACTIVE] = 5000, // the wait after a byte, which is too short to need an entry
    .ns[VFD_CYCLE] = 1000,
    .ns[VFD_ANSWER] = 170,
    .ns[VFD_RELEASE] = 100,
    .clear_wait_us = 5000,
};

// tDSi and tDHi are the controller's own 55 ns, which is stricter than the modules' notes.
#define I80(cycle_ns, release_ns)                                                                  \
    {                                                                                              \
        .iface = VFD_I80_8, .narrow_iface = VFD_I80_4, .protocol = VFD_PROTOCOL_I80, .strobes = 1, \
        .ns[VFD_SELECT_SETUP] = 10, .ns[VFD_ACTIVE] = 30, .ns[VFD_DATA_SETUP] = 55,                \
        .ns[VFD_HOLD] = 55, .ns[VFD_INACTIVE] = 100, .ns[VFD_CYCLE] = (cycle_ns),                  \
        .ns[VFD_ANSWER] = 70, .ns[VFD_RELEASE] = (release_ns),                                     \
    }
const struct vfd_wire vfd_wire_futaba_i80 = I80(166, 50);
const struct vfd_wire vfd_wire_newhaven_i80 = I80(200, 80);

const struct vfd_wire vfd_wire_pt6314_serial = {
    .iface = VFD_SERIAL,
    .protocol = VFD_PROTOCOL_PT6314,
    .strobes = 16,
    .lacks = VFD_HAS_RESET,      // SIO takes that pin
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

const struct vfd_wire vfd_wire_lsb_first = {
    .iface = VFD_SERIAL,
    .protocol = VFD_PROTOCOL_LSB_FIRST,
    .strobes = 8,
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

// Not published; twice what similar modules take.
#define M20SD03GS_ERASE_US 3000

const struct vfd_wire vfd_wire_wr_sel = {
    .iface = VFD_PARALLEL,
    .protocol = VFD_PROTOCOL_WR_SEL,
    .strobes = 1,
    .has_busy = true,
    .clear_wait_us = M20SD03GS_ERASE_US,
    .ns[VFD_ACTIVE] = 50,      // tpwWR
    .ns[VFD_DATA_SETUP] = 250, // twait2, which covers tsuDATA and tsuSEL
    .ns[VFD_HOLD] = 50,        // thDATA, thSEL
    .ns[VFD_ANSWER] = 50,      // tdelay
};

const struct vfd_wire vfd_wire_uart = {
    .iface = VFD_UART,
    .protocol = VFD_PROTOCOL_UART,
    .strobes = 10,
    .has_busy = true,
    .has_baud = true,
    .clear_wait_us = M20SD03GS_ERASE_US,
};
