// vfdsim: runs firmware or replays a pin capture against a model of a display. See docs/vfdsim.md.
#include <stdio.h>
#include <string.h>

#include "commands.h"
#include "help.h"
#include "message.h"

static int simulate(enum command command, char **words)
{
    struct options options;
    if (!options_parse(command, words, &options))
        return EXIT_BAD_USAGE;
    if (options.help) {
        print_help(stdout);
        return EXIT_PASSED;
    }
    return command == COMMAND_RUN ? run_command(&options) : replay_command(&options);
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        print_help(stderr);
        return EXIT_BAD_USAGE;
    }
    const char *name = argv[1];
    if (strcmp(name, "run") == 0)
        return simulate(COMMAND_RUN, argv + 2);
    if (strcmp(name, "replay") == 0)
        return simulate(COMMAND_REPLAY, argv + 2);

    if (strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0 || strcmp(name, "help") == 0) {
        print_help(stdout);
    } else if (strcmp(name, "--version") == 0) {
        puts("vfdsim " VFDCORE_VERSION);
    } else if (strcmp(name, "list") == 0 && argc == 2) {
        print_modules(stdout);
    } else {
        if (strcmp(name, "list") == 0)
            complain("list takes no arguments");
        else
            complain("'%s' is not a command; choose list, run, replay, --help or --version", name);
        return EXIT_BAD_USAGE;
    }
    return EXIT_PASSED;
}
