// The first column of a CSV capture: a number in the heading's unit, or an ISO 8601 date and time.
#ifndef CSV_TIME_H
#define CSV_TIME_H

#include <stdbool.h>
#include <stdint.h>

// Wide enough for a date in picoseconds.
typedef __int128 csv_time;

// Takes "Time [s]", "Time (ms)" or "Time", which is in seconds. The unit is 10^exponent ps.
bool csv_time_heading(const char *heading, int *exponent);

// Takes "-0.000125", "1,5E-06" or "2024-03-01T12:00:00.000125+01:00". Rounds to a picosecond.
bool csv_time_parse(const char *text, int exponent, csv_time *ps);

#endif
