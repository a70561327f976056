// What soc.cpp shares with the code for the CPU that is in the SoC: soft_core.cpp, or in a native
// build bus_master.cpp. C++ only.
#ifndef VERILATED_SOC_H
#define VERILATED_SOC_H

#include "Vsoc.h"
#include "Vsoc___024root.h"
#include "soc.h"

#define SIGNAL(path) (soc->top.rootp->soc__DOT__##path)

struct soc {
    explicit soc(uint32_t seed);

    VerilatedContext context;
    Vsoc top;
    struct soc_outputs outputs = {};
    uint32_t packed_outputs = 0;
    uint32_t progress = 0;
    unsigned calm_cycles = 0;
    bool skip_idle = false;

    // The soft core
    uint32_t last_pc = 0, stack_floor = 0, overflow_pc = 0;
    bool in_prologue = false;
};

enum cpu_state {
    CPU_ACTIVE,  // it may be changing the rest of the SoC
    CPU_READING, // it is only looking at it
    CPU_IDLE,    // it is doing neither, so cycles may be skipped
};

enum cpu_state cpu_after_edge(struct soc *soc);

// Adds what the CPU knows to the outputs of a halt that has just begun.
void cpu_explain_halt(struct soc *soc);

#endif
