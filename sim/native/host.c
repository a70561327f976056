// Runs the simulation from inside the firmware's bus accesses.
#include "host.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

#include "bus_master.h"
#include "help.h"
#include "message.h"
#include "run.h"
#include "units.h"

#define ACCESS_CYCLES 3

struct host host;

static struct options options;
static struct run run;
static jmp_buf reset;

// The firmware's standard streams are its UART, so each side has its own while it runs.
static struct streams {
    FILE *out, *err;
} other_streams;

static void set_simulating(bool simulating)
{
    if (host.simulating == simulating)
        return;
    const struct streams streams = {stdout, stderr};
    stdout = other_streams.out;
    stderr = other_streams.err;
    other_streams = streams;
    host.idle_ticks = host.idle_seconds = 0;
    host.simulating = simulating;
}

static int finish(void)
{
    host.firmware.stop_tools();
    int status = run_finish(&run);
    fflush(stdout);
    return status;
}

int host_fail(enum ending ending, uint64_t address, const char *what, const struct place *place)
{
    bool between_steps = !host.simulating;
    set_simulating(true);
    run.result->ending_value = address;
    run_end_at(&run, ending, what, place);
    if (between_steps)
        run_drain(&run);
    return finish();
}

static void step(uint64_t until)
{
    if (!run_step(&run, until))
        _Exit(finish()); // with none of the firmware's exit handlers
}

static void advance(uint64_t until)
{
    step(until);
    if (run.board.inputs.reset)
        longjmp(reset, 1);
}

uint32_t vfdsim_access(struct vfdsim_access access)
{
    if (!bus_master_reaches(access.address))
        _Exit(crashes_end_by_stray_access(access.address));
    set_simulating(true);
    uint64_t start = run.board.cycle + access.cycles - ACCESS_CYCLES;
    while (run.board.cycle < start)
        advance(start);
    bus_master_ask(run.board.soc, (uint32_t)access.address, access.write, access.value);
    while (run.board.outputs->accessing)
        advance(NEVER);
    set_simulating(false);
    return bus_master_answer(run.board.soc);
}

bool vfdsim_interrupt(void)
{
    return bus_master_interrupt(run.board.soc);
}

static bool check_options(const char *program)
{
    if (options.firmware)
        return complain("%s is itself the firmware, so it takes no --firmware", program);
    options.firmware = program;
    for (size_t i = 0; i < options.fault_count; i++)
        if (options.faults[i].host_reset && crashes_sanitiser_is_linked_in())
            return complain("--fault host-reset would reset the sanitiser too; link it as a shared "
                            "library, as gcc does by default");
    return true;
}

static void start(char **argv)
{
    char **words = argv + 1 + (argv[1] && strcmp(argv[1], "run") == 0);
    if (!options_parse(COMMAND_RUN, words, &options))
        _Exit(EXIT_BAD_USAGE);
    if (options.help) {
        printf("Usage: %s --module M [OPTION]...\n\n"
               "This is firmware, built to run natively in vfdsim. It takes the options of\n"
               "vfdsim run, but for --firmware. vfdsim's help follows.\n\n",
               argv[0]);
        print_help(stdout);
        fflush(stdout);
        _Exit(EXIT_PASSED);
    }
    run.find_place = crashes_find_caller;
    if (!check_options(argv[0]) || !run_start(&run, &options))
        _Exit(EXIT_BAD_USAGE);
}

void vfdsim_main(char **argv, const struct vfdsim_firmware *firmware)
{
    host = (struct host){.firmware = *firmware, .simulating = true};
    other_streams = (struct streams){stdout, stderr};
    start(argv);
    crashes_catch();

    size_t size = (size_t)(firmware->variables_end - firmware->variables);
    const char *as_loaded = memcpy(must_have(malloc(size)), firmware->variables, size);
    if (setjmp(reset) != 0) {
        firmware->stop_tools();
        memcpy(firmware->variables, as_loaded, size);
    }
    while (run.board.inputs.reset)
        step(later(run.board.reset_ends, run.board.cycle) + 1);
    set_simulating(false);
    firmware->boot();
    abort();
}
