// The simulated board: the SoC, its cable to the model, and its serial host, stepped together.
// Clock edge N comes at N / clock_hz, rounded down to a picosecond, so no error adds up.
#ifndef BOARD_H
#define BOARD_H

#include "cable.h"
#include "firmware.h"
#include "serial_host.h"

struct board {
    const struct options *options;
    const struct firmware *firmware;
    struct monitor *monitor;
    struct serial_host *host;
    struct soc *soc;
    const struct soc_outputs *outputs;
    struct soc_inputs inputs;
    struct cable cable;
    uint64_t cycle; // edges so far
    uint64_t reset_ends;
    uint64_t model_event_ps, model_event_cycle;
};

// The arguments must outlive the board.
void board_power_on(struct board *board, const struct firmware *firmware, struct serial_host *host,
                    struct monitor *monitor);
void board_power_off(struct board *board);

// Restarts the SoC and the input, and leaves the module as it is.
void board_reset(struct board *board);

// Runs to cycle `until`, or to the end of native firmware's access. Stops sooner, and returns true,
// if the firmware halts or the wire goes idle or busy.
bool board_run(struct board *board, uint64_t until);

uint64_t board_time_ps(const struct board *board);

// The first edge at or after that time, or NEVER for NEVER.
uint64_t board_cycle_at(const struct board *board, uint64_t time_ps);

#endif
