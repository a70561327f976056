// Times, frequencies and counts, to and from text, in exact integer arithmetic.
#ifndef UNITS_H
#define UNITS_H

#include <stdbool.h>
#include <stdint.h>

#define PS_PER_NS     UINT64_C(1000)
#define PS_PER_US     UINT64_C(1000000)
#define PS_PER_MS     UINT64_C(1000000000)
#define PS_PER_S      UINT64_C(1000000000000)
#define MAX_TIME_PS   (100 * 86400 * PS_PER_S)
#define MAX_TIME_TEXT "100 days"
#define NEVER         UINT64_MAX

// Each takes the whole text or fails. Digits finer than the result's unit are dropped.
bool parse_count(const char *text, uint64_t *count);  // "19200"
bool parse_time(const char *text, uint64_t *ps);      // "400ms", "1.5 s"; to MAX_TIME_PS
bool parse_timescale(const char *text, uint64_t *fs); // "100 ps"; never 0
bool parse_frequency(const char *text, uint64_t *hz); // "500 kHz"
bool parse_megahertz(const char *text, uint64_t *hz); // "12.5"

struct time_text {
    char text[32];
};

// In the largest unit that leaves a whole part, and without rounding: "100.00042 ms".
struct time_text format_time(uint64_t ps);

// value * times / per, rounded down or up; NEVER if that does not fit.
uint64_t scale(uint64_t value, uint64_t times, uint64_t per);
uint64_t scale_up(uint64_t value, uint64_t times, uint64_t per);

static inline uint64_t earlier(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static inline uint64_t later(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

#endif
