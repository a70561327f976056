// The Verilated SoC, seen from C. Time here is clock cycles; the caller turns them into seconds.
#ifndef SOC_H
#define SOC_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "ports.h"

#ifdef __cplusplus
extern "C" {
#endif

#define SOC_RAM_BASE  0x80000000U // also the reset vector
#define SOC_RAM_BYTES 0x10000U

// What the SoC tells its firmware.
struct soc_straps {
    uint32_t clock_hz;
    uint32_t console_baud;
    uint32_t module_baud; // 1200, 2400, 4800 or 9600
    uint8_t module;       // from pair_module_strap()
    uint8_t iface;        // m68-8, m68-4, i80-8, i80-4, serial, parallel, uart: 0 to 6
    bool write_only;
    bool no_busy;
};

struct soc_inputs {
    uint8_t data; // the peripheral's vfd_d_i
    bool busy;
    bool uart_rx;
    bool reset;
};

enum soc_halt { SOC_RUNNING, SOC_EXITED, SOC_TRAPPED, SOC_STRAY_ACCESS };

struct soc_outputs {
    struct ports ports;
    bool uart_tx;
    bool listening; // firmware has turned the UART's receiver on
    bool wire_idle; // the peripheral has nothing queued and nothing on the wire
    enum soc_halt halt;
    uint32_t halt_value;  // the exit status, or the address that trapped or strayed
    uint32_t trap_cause;  // mcause
    uint32_t halt_pc;     // the instruction that trapped or strayed,
    bool halt_pc_is_near; // or after a stray fetch the last one known to have run
    bool accessing;       // native firmware's access has yet to end
};

struct soc;

// Registers and RAM start at random values from `seed`. The SoC is returned in reset, with its
// outputs at rest. With `skip_idle`, cycles in which only counters move are jumped over.
struct soc *soc_create(const struct soc_straps *straps, uint32_t seed, bool skip_idle);
void soc_destroy(struct soc *soc);

// The range must lie inside RAM.
void soc_load(struct soc *soc, uint32_t address, const uint8_t *bytes, size_t count);

// Runs up to `max_cycles` rising edges with fixed inputs, stopping after the first that changes an
// output. Returns the number run.
uint64_t soc_run(struct soc *soc, const struct soc_inputs *inputs, uint64_t max_cycles);
const struct soc_outputs *soc_outputs(const struct soc *soc);

// Watches for the soft core's stack to grow below `floor`. The second gives the first instruction
// that took it there, or 0.
void soc_watch_stack(struct soc *soc, uint32_t floor);
uint32_t soc_overflow_pc(const struct soc *soc);

// Received bytes that firmware has yet to read.
bool soc_input_pending(const struct soc *soc);

#ifdef __cplusplus
}
#endif

#endif
