// `vfdsim run`: boots the board, injects the faults, and keeps the view and the pace.
#include <stdlib.h>

#include "commands.h"
#include "message.h"
#include "run.h"
#include "units.h"

#define TICK_PS        (5 * PS_PER_MS) // between looks at signals, the terminal and the wall clock
#define AFTER_FAULT_PS PS_PER_S
#define BASE_LIMIT_PS  (30 * PS_PER_S)

static bool arm_faults(struct run *run)
{
    const struct options *options = run->options;
    for (const struct fault *fault = options->faults;
         fault < options->faults + options->fault_count; fault++) {
        run->hold_ps = later(run->hold_ps, fault->time_ps + AFTER_FAULT_PS);
        if (!fault->host_reset &&
            !vfdm_inject_at_time(run->monitor->model, fault->kind, fault->time_ps))
            return complain(
                "--fault %s needs a module with a BUSY pin, which %s lacks; choose m20sd03gs",
                vfdm_fault_name(fault->kind), options->model.module->name);
    }
    run->faults_pending = vfdm_faults_pending(run->monitor->model);
    return true;
}

static uint64_t first_reset_from(const struct run *run, uint64_t cycle)
{
    uint64_t first = NEVER;
    for (size_t i = 0; i < run->options->fault_count; i++) {
        uint64_t due = board_cycle_at(&run->board, run->options->faults[i].time_ps);
        if (run->options->faults[i].host_reset && due >= cycle)
            first = earlier(first, due);
    }
    return first;
}

static uint64_t time_limit_ps(const struct run *run)
{
    const struct options *options = run->options;
    if (options->time_limit_ps != NEVER || options->run_for_ps != NEVER || options->pty)
        return options->time_limit_ps;
    uint64_t input_ps = scale(run->host.input.length, 10 * PS_PER_S, options->baud);
    return BASE_LIMIT_PS + 2 * input_ps + earlier(run->hold_ps + options->settle_ps, MAX_TIME_PS);
}

static int percent_done(const struct run *run)
{
    if (run->run_for_cycle != NEVER)
        return (int)scale(run->board.cycle, 100, run->run_for_cycle + 1);
    size_t length = run->host.input.length;
    return run->host.sent < length ? (int)(run->host.sent * 100 / length) : -1;
}

static void tick(struct run *run, uint64_t now_ps)
{
    const struct soc_outputs *soc = run->board.outputs;
    run->tick_cycle = board_cycle_at(&run->board, (now_ps / TICK_PS + 1) * TICK_PS);
    view_flush(&run->monitor->view);
    if (run->options->real_time || run->options->pty)
        pace_wait(&run->pace, now_ps);
    if (!run->board.inputs.reset)
        serial_host_send(&run->host, run->board.cycle, soc->listening);
    if (soc->listening && run_input_waits(run))
        settle_restart(&run->settle, now_ps);

    // A fault that needs a strobe may strike long after its time.
    size_t pending = vfdm_faults_pending(run->monitor->model);
    if (pending != run->faults_pending)
        run->hold_ps = later(run->hold_ps, now_ps + AFTER_FAULT_PS);
    run->faults_pending = pending;

    // The eye misses what a short burst does in passing, so the view does too.
    if (soc->wire_idle || run->busy_at_last_tick)
        view_update(&run->monitor->view, now_ps, percent_done(run));
    run->busy_at_last_tick = !soc->wire_idle;
}

static void announce_pty(const char *link)
{
    char *text =
        formatted("The serial port is %s; try: echo Hello >%s\nCtrl-C ends the run.\n", link, link);
    text_put_safely(stderr, text);
    free(text);
}

static void power_on(struct run *run)
{
    struct board *board = &run->board;
    uint32_t clock_hz = run->options->clock_hz;
    monitor_start(run->monitor, PS_PER_S % clock_hz == 0 ? PS_PER_S / clock_hz : 1);
    if (run->options->pty)
        announce_pty(run->options->pty);
    board_power_on(board, &run->firmware, &run->host, run->monitor);
    settle_init(&run->settle, run->monitor->model, run->options->settle_ps);
    pace_start(&run->pace);
    run->reset_cycle = first_reset_from(run, 0);
    run->run_for_cycle = board_cycle_at(board, run->options->run_for_ps);
    run->limit_cycle = board_cycle_at(board, time_limit_ps(run));
}

bool run_start(struct run *run, const struct options *options)
{
    run->options = options;
    run->monitor = monitor_create(options, &options->model);
    if (!run->monitor)
        return false;
    run->result = &run->monitor->result;
    if (arm_faults(run) && serial_host_open(&run->host, options)) {
        power_on(run);
        return true;
    }
    serial_host_close(&run->host);
    monitor_abandon(run->monitor);
    return false;
}

static uint64_t next_duty(const struct run *run)
{
    return earlier(earlier(run->tick_cycle, run->reset_cycle),
                   earlier(run->run_for_cycle, run->limit_cycle));
}

bool run_step(struct run *run, uint64_t until)
{
    struct board *board = &run->board;
    uint64_t duty = next_duty(run);
    if (!board_run(board, earlier(duty, until)) && board->cycle < duty)
        return true;

    uint64_t now_ps = board_time_ps(board);
    if (board->cycle == run->reset_cycle) {
        board_reset(board);
        run->booted_ps = now_ps;
        run->reset_cycle = first_reset_from(run, board->cycle + 1);
    }
    if (board->cycle == run->tick_cycle)
        tick(run, now_ps);
    settle_observe(&run->settle, now_ps, board->outputs->wire_idle);
    return !run_has_ended(run, now_ps);
}

int run_finish(struct run *run)
{
    run->result->cycles = run->board.cycle;
    run->result->time_ps = board_time_ps(&run->board);
    run_add_warnings(run);
    board_power_off(&run->board);
    serial_host_close(&run->host);
    int status = monitor_report(run->monitor);
    free(run->overflow_text);
    return status;
}

int run_command(struct options *options)
{
    char *default_firmware = options->firmware ? NULL : firmware_default_path();
    options->firmware = options->firmware ? options->firmware : default_firmware;
    struct run *run = must_have(calloc(1, sizeof *run));
    int status = EXIT_BAD_USAGE;
    if (options->firmware && firmware_read(options->firmware, &run->firmware) &&
        run_start(run, options)) {
        while (run_step(run, NEVER))
            continue;
        status = run_finish(run);
    }
    firmware_free(&run->firmware);
    free(run);
    free(default_firmware);
    return status;
}
