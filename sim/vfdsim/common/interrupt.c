#include "interrupt.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

static volatile sig_atomic_t caught, input = -1, empty_input = -1;

static void note_signal(int number)
{
    caught = number;
    if (input >= 0)
        dup2(empty_input, input);
}

void interrupt_ends_input(int descriptor)
{
    empty_input = open("/dev/null", O_RDONLY);
    input = descriptor;
}

void interrupt_catch(void)
{
    struct sigaction action = {.sa_handler = note_signal};
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    if (signal(SIGHUP, SIG_IGN) != SIG_IGN) // else under nohup
        sigaction(SIGHUP, &action, NULL);
    signal(SIGPIPE, SIG_IGN);
}

bool interrupt_requested(void)
{
    return caught != 0;
}

void interrupt_pass_on(void)
{
    fflush(NULL);
    signal(caught, SIG_DFL);
    raise(caught);
}
