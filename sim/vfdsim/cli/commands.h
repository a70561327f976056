// The two commands that drive a model. Each returns the exit status.
#ifndef COMMANDS_H
#define COMMANDS_H

#include "options.h"

int run_command(struct options *options); // fills in the default firmware
int replay_command(const struct options *options);

#endif
