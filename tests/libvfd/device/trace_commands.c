// Usage: trace_commands MODULE IFACE
// Prints the commands that the model decodes when the host runs every_command.c.
#include <stdio.h>
#include <stdlib.h>

#include "every_command.h"
#include "rig.h"

static void print(struct rig *rig, const char *words)
{
    (void)rig;
    puts(words);
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return EXIT_FAILURE;
    struct rig *rig = rig_create(&(struct rig_options){.pair = {argv[1], argv[2]}});
    rig->on_command = print;
    expect_true(vfd_init(&rig->vfd, &rig->config) == VFD_OK, 0);
    send_every_command(&rig->vfd);
    expect_true(rig_drain(rig), 0);
    rig_destroy(rig);
    return EXIT_SUCCESS;
}
