// Start-up and exit, in place of the C library's. It would run them only once, and would end the
// process with the firmware's status before the reports were written.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "native.h"
#include "streams.h"

#define MAX_EXIT_HANDLERS 32

typedef void procedure(void);

// NOLINTBEGIN(bugprone-reserved-identifier): the linker's names
extern char __executable_start[], __etext[], __data_start[], _end[];
extern procedure *__init_array_start[], *__init_array_end[];
extern procedure *__fini_array_start[], *__fini_array_end[];
// NOLINTEND(bugprone-reserved-identifier)

int main(int argc, char **argv);

static procedure *exit_handlers[MAX_EXIT_HANDLERS];
static size_t exit_handler_count;

static void boot(void)
{
    static char *no_arguments[] = {NULL};
    streams_open();
    for (procedure **at = __init_array_start + 1; at < __init_array_end; at++)
        (*at)();
    exit(main(0, no_arguments));
}

// Priorities up to 100 are the compiler's. This marks the end of their destructors.
static void stop_tools(void);
__attribute__((used, section(".fini_array.00100"))) static procedure *tools_end = stop_tools;

static void stop_tools(void)
{
    procedure **at = __fini_array_start;
    while (*at != stop_tools)
        at++;
    while (at > __fini_array_start)
        (*--at)();
}

static void start(int argc, char **argv)
{
    (void)argc;
    const struct vfdsim_firmware firmware = {
        boot, stop_tools, __executable_start, __etext, __data_start, _end,
    };
    vfdsim_main(argv, &firmware);
}

// The first constructor, which glibc gives the command line. The link asks for it by this name.
__attribute__((section(".init_array.00000"))) void (*bsp_native_start)(int, char **) = start;

int atexit(procedure *func)
{
    if (exit_handler_count == MAX_EXIT_HANDLERS)
        return -1;
    exit_handlers[exit_handler_count++] = func;
    return 0;
}

void exit(int status)
{
    while (exit_handler_count > 0)
        exit_handlers[--exit_handler_count]();
    for (procedure **at = __fini_array_end; *--at != stop_tools;)
        (*at)();
    fflush(stdout); // in case the firmware has given it a buffer
    _exit(status);
}

void _Exit(int status) // NOLINT(bugprone-reserved-identifier): the standard's
{
    _exit(status);
}
