// The SoC's bus, with VexRiscv.v in the soft core's place.
#ifndef BUS_MASTER_H
#define BUS_MASTER_H

#include "soc.h"

#ifdef __cplusplus
extern "C" {
#endif

#define SOC_REGISTERS      0xF0000000U
#define SOC_REGISTER_BYTES 0x1000U

static inline bool bus_master_reaches(uintptr_t address)
{
    return address - SOC_REGISTERS < SOC_REGISTER_BYTES;
}

// Begins an access to such an address. The SoC's output `accessing` is set until it has ended.
void bus_master_ask(struct soc *soc, uint32_t address, bool write, uint32_t value);
uint32_t bus_master_answer(const struct soc *soc);
bool bus_master_interrupt(const struct soc *soc);

#ifdef __cplusplus
}
#endif

#endif
