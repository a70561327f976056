// The soft core's part in the simulation: when it sleeps, and where it was when it halted.
#include "verilated_soc.h"

#define CPU(path) SIGNAL(cpu__DOT__##path)

namespace
{
constexpr unsigned SP = 2;
constexpr uint32_t JAL_T0 = 0x2EF, JR_T0 = 0x28067;

// Only a step from the stack pointer itself counts, so that threads may keep stacks in variables.
bool overflows_stack(const struct soc *soc)
{
    unsigned source = CPU(lastStageInstruction) >> 15 & 31;
    return CPU(lastStageRegFileWrite_valid) && CPU(lastStageRegFileWrite_payload_address) == SP &&
           source == SP && CPU(RegFilePlugin_regFile)[SP] >= soc->stack_floor &&
           CPU(lastStageRegFileWrite_payload_data) < soc->stack_floor;
}

// With -msave-restore a function's prologue is a call through t0. It counts as the caller's.
void note_instruction(struct soc *soc)
{
    if (!soc->in_prologue)
        soc->last_pc = CPU(lastStagePc);
    if (overflows_stack(soc) && !soc->overflow_pc)
        soc->overflow_pc = soc->last_pc;
    uint32_t instruction = CPU(lastStageInstruction);
    soc->in_prologue = soc->in_prologue ? instruction != JR_T0 : (instruction & 0xFFF) == JAL_T0;
}
} // namespace

enum cpu_state cpu_after_edge(struct soc *soc)
{
    if (CPU(lastStageIsValid))
        note_instruction(soc);
    return SIGNAL(asleep) ? CPU_IDLE : CPU_ACTIVE;
}

void cpu_explain_halt(struct soc *soc)
{
    struct soc_outputs &out = soc->outputs;
    // Firmware with no handler traps into whatever mtvec held. The trap is the news, not the jump.
    if (out.halt == SOC_STRAY_ACCESS && out.halt_value == CPU(CsrPlugin_mtvec_base) * 4) {
        out.halt = SOC_TRAPPED;
        out.halt_value = CPU(CsrPlugin_mepc);
        out.trap_cause = CPU(CsrPlugin_mcause_exceptionCode);
    }

    // A load or store has just reached the last stage. Fetching runs ahead of it by some cycles.
    out.halt_pc_is_near =
        out.halt == SOC_STRAY_ACCESS && out.halt_value != SIGNAL(data_address) * 4;
    out.halt_pc = out.halt == SOC_TRAPPED ? out.halt_value
                  : out.halt_pc_is_near   ? soc->last_pc
                                          : CPU(lastStagePc);
}
