// every_command.c's checks where the glass cannot be seen: statuses and read data only.
#include <stdio.h>
#include <stdlib.h>

#include "every_command.h"

void expect_true(bool condition, int line)
{
    if (!condition) {
        printf("every_command.c:%d failed\n", line);
        exit(EXIT_FAILURE);
    }
}

void expect_row(unsigned row, const char *text, int line)
{
    (void)row, (void)text, (void)line;
}

void expect_cell(unsigned column, unsigned row, enum cell_property property, unsigned value,
                 int line)
{
    (void)column, (void)row, (void)property, (void)value, (void)line;
}
