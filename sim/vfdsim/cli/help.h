// What `vfdsim --help` and `vfdsim list` print.
#ifndef HELP_H
#define HELP_H

#include <stdio.h>

void print_help(FILE *stream);
void print_modules(FILE *stream);

#endif
