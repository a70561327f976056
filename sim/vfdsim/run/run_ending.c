// Decides when a run ends, and says why.
#include <inttypes.h>
#include <stdlib.h>

#include "interrupt.h"
#include "message.h"
#include "run.h"
#include "units.h"

#define LISTEN_PS   (2 * PS_PER_S)  // for firmware to begin listening, after a reset
#define PRINTING_PS (10 * PS_PER_S) // for it to stop printing, after the screen has settled
#define DRAIN_PS    (30 * PS_PER_S) // for the queue to empty, after it has halted

bool run_input_waits(const struct run *run)
{
    return serial_host_has_more(&run->host) ||
           (run->host.sent > 0 && soc_input_pending(run->board.soc));
}

static bool input_ignored(const struct run *run)
{
    return run->host.input.length > 0 && run->host.sent == 0;
}

static const char *trap_name(uint32_t cause)
{
    static const char *const names[] = {
        "misaligned instruction",  "instruction access fault",
        "illegal instruction",     "breakpoint",
        "misaligned load",         "load access fault",
        "misaligned store",        "store access fault",
        [11] = "environment call",
    };
    if (cause < sizeof names / sizeof *names && names[cause])
        return names[cause];
    return cause >> 31 ? "unhandled interrupt" : "unknown cause";
}

void run_drain(struct run *run)
{
    struct board *board = &run->board;
    uint64_t last = earlier(board_cycle_at(board, board_time_ps(board) + DRAIN_PS),
                            earlier(run->run_for_cycle, run->limit_cycle));
    uint64_t bit_cycles = run->options->clock_hz / run->options->baud;
    while ((!board->outputs->wire_idle || run->host.receiver.due != NEVER) && board->cycle < last &&
           !interrupt_requested())
        board_run(board, earlier(board->cycle + bit_cycles, last));
}

void run_end_at(struct run *run, enum ending ending, const char *what, const struct place *place)
{
    char *where = place_in_words(place);
    run->result->place = *place;
    run->result->has_place = true;
    result_end(run->result, ending, "%s %s", what, where);
    free(where);
}

static void end_by_crash(struct run *run, const struct soc_outputs *soc)
{
    bool trapped = soc->halt == SOC_TRAPPED;
    char *what = trapped ? formatted("trap at address 0x%08" PRIx32 ": %s (mcause 0x%" PRIx32 ")",
                                     soc->halt_value, trap_name(soc->trap_cause), soc->trap_cause)
                         : formatted("stray bus access to address 0x%08" PRIx32, soc->halt_value);
    const struct place place =
        run->find_place ? run->find_place()
                        : place_of(run->firmware.elf, soc->halt_pc, soc->halt_pc_is_near);
    run_end_at(run, trapped ? ENDED_TRAP : ENDED_STRAY_ACCESS, what, &place);
    free(what);
}

static void end_by_halt(struct run *run)
{
    const struct soc_outputs soc = *run->board.outputs;
    run->result->ending_value = soc.halt_value;
    if (soc.halt != SOC_EXITED)
        end_by_crash(run, &soc);
    else if (soc.halt_value == 0 && input_ignored(run))
        result_end(run->result, ENDED_NOT_LISTENING,
                   "the firmware exited without listening on its UART, so --input was not sent");
    else
        result_end(run->result, ENDED_EXIT, "the firmware exited with status %" PRId32,
                   (int32_t)soc.halt_value);
    run_drain(run);
}

static void end_by_time_limit(struct run *run)
{
    const char *reason = input_ignored(run)     ? "the firmware had not listened on its UART"
                         : run_input_waits(run) ? "the firmware had not read all its input"
                         : !run->board.outputs->wire_idle ? "the wire was still busy"
                                                          : "the run had not ended";
    result_end(run->result, ENDED_TIME_LIMIT,
               "the time limit was reached, and %s; see --time-limit", reason);
}

static bool has_settled(const struct run *run, uint64_t now_ps)
{
    const struct options *options = run->options;
    if (options->run_for_ps != NEVER || options->pty || now_ps < run->hold_ps ||
        !settle_reached(&run->settle, now_ps))
        return false;
    if (serial_host_hears(&run->host, run->board.cycle) &&
        now_ps < run->settle.since_ps + options->settle_ps + PRINTING_PS)
        return false;
    if (!run->board.outputs->listening && serial_host_has_more(&run->host))
        return now_ps >= run->booted_ps + LISTEN_PS;
    return !run_input_waits(run);
}

bool run_has_ended(struct run *run, uint64_t now_ps)
{
    struct result *result = run->result;
    bool settled = has_settled(run, now_ps);
    if (run->board.outputs->halt != SOC_RUNNING && !run->board.inputs.reset)
        end_by_halt(run);
    else if (run->board.cycle >= run->run_for_cycle)
        result_end(result, ENDED_RUN_FOR, "ran for the time asked");
    else if (settled && serial_host_has_more(&run->host))
        result_end(result, ENDED_NOT_LISTENING,
                   "the firmware is not listening on its UART, so --input cannot be sent");
    else if (settled)
        result_end(result, ENDED_SETTLED, "the screen settled");
    else if (run->board.cycle >= run->limit_cycle)
        end_by_time_limit(run);
    else if (interrupt_requested() && run->options->pty)
        result_end(result, ENDED_STOPPED, "stopped by a signal");
    else if (interrupt_requested())
        result_end(result, ENDED_INTERRUPTED, "interrupted");
    else
        return false;
    return true;
}

static void warn_of_overflow(struct run *run, uint32_t pc)
{
    const struct place place = place_of(run->firmware.elf, pc, false);
    char *where = place_in_words(&place);
    run->overflow_text = formatted("the stack grew into the firmware's variables %s", where);
    result_warn(run->result, "stack-overflow", run->result->time_ps, run->overflow_text);
    free(where);
}

void run_add_warnings(struct run *run)
{
    struct result *result = run->result;
    if (soc_overflow_pc(run->board.soc))
        warn_of_overflow(run, soc_overflow_pc(run->board.soc));
    if (vfdm_faults_pending(run->monitor->model) > 0 || run->reset_cycle != NEVER)
        result_warn(result, "fault-unused", result->time_ps,
                    "the run ended before a --fault struck");
    if (result_ended_well(result) && run->host.sent < run->host.input.length)
        result_warn(result, "input-unused", result->time_ps,
                    "the run ended before all of --input was sent");
}
