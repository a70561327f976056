#include "bus_master.h"

#include "verilated_soc.h"

#define CPU(path) SIGNAL(cpu__DOT__##path)

void bus_master_ask(struct soc *soc, uint32_t address, bool write, uint32_t value)
{
    CPU(asked) = !CPU(answered);
    CPU(address) = (address - SOC_REGISTERS) / 4;
    CPU(write) = write;
    CPU(value) = value;
    soc->outputs.accessing = true;
}

uint32_t bus_master_answer(const struct soc *soc)
{
    return CPU(answer);
}

bool bus_master_interrupt(const struct soc *soc)
{
    return CPU(irq);
}

enum cpu_state cpu_after_edge(struct soc *soc)
{
    if (!soc->outputs.accessing || SIGNAL(asleep))
        return CPU_IDLE;
    soc->outputs.accessing = CPU(asked) != CPU(answered);
    return CPU(write) ? CPU_ACTIVE : CPU_READING;
}

void cpu_explain_halt(struct soc * /* soc */)
{
}
