#include "units.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "vfdmodel.h"

// A table ends with a null name.
struct unit {
    const char *name;
    uint64_t size;
};

static const struct unit picoseconds[] = {
    {"s", PS_PER_S},   {"ms", PS_PER_MS},      {"us", PS_PER_US},
    {"µs", PS_PER_US}, {"μs", PS_PER_US},      {"ns", PS_PER_NS},
    {"ps", 1},         {"min", 60 * PS_PER_S}, {NULL, 0},
};

static bool parse_quantity(const char *text, const struct unit *units, uint64_t *result)
{
    const char *digits = "0123456789";
    size_t whole = strspn(text, digits);
    const char *fraction = text + whole + (text[whole] == '.');
    size_t decimals = strspn(fraction, digits);
    const char *name = fraction + decimals + (fraction[decimals] == ' ');
    while (units->name && strcasecmp(name, units->name) != 0)
        units++;
    if (!units->name || whole + decimals == 0)
        return false;

    uint64_t value = 0;
    for (size_t i = 0; i < whole; i++)
        if (__builtin_mul_overflow(value, 10, &value) ||
            __builtin_add_overflow(value, text[i] - '0', &value))
            return false;
    uint64_t part = 0;
    while (decimals-- > 0)
        part = (part + (uint64_t)(fraction[decimals] - '0') * units->size) / 10;
    return !__builtin_mul_overflow(value, units->size, &value) &&
           !__builtin_add_overflow(value, part, result);
}

bool parse_count(const char *text, uint64_t *count)
{
    static const struct unit none[] = {{"", 1}, {NULL, 0}};
    return !strchr(text, '.') && parse_quantity(text, none, count);
}

bool parse_time(const char *text, uint64_t *ps)
{
    return parse_quantity(text, picoseconds, ps) && *ps <= MAX_TIME_PS;
}

bool parse_timescale(const char *text, uint64_t *fs)
{
    static const struct unit femtoseconds[] = {
        {"s", 1000 * PS_PER_S},
        {"ms", 1000 * PS_PER_MS},
        {"us", 1000 * PS_PER_US},
        {"ns", 1000 * PS_PER_NS},
        {"ps", 1000},
        {"fs", 1},
        {NULL, 0},
    };
    return parse_quantity(text, femtoseconds, fs) && *fs > 0;
}

bool parse_frequency(const char *text, uint64_t *hz)
{
    static const struct unit hertz[] = {
        {"Hz", 1}, {"kHz", 1000}, {"MHz", 1000000}, {"GHz", 1000000000}, {NULL, 0},
    };
    return parse_quantity(text, hertz, hz);
}

bool parse_megahertz(const char *text, uint64_t *hz)
{
    static const struct unit megahertz[] = {{"", 1000000}, {"MHz", 1000000}, {NULL, 0}};
    return parse_quantity(text, megahertz, hz);
}

struct time_text format_time(uint64_t ps)
{
    struct time_text out;
    snprintf(out.text, sizeof out.text, "%.31s", vfdm_time_text(ps).text);
    return out;
}

static uint64_t scale_from(uint64_t value, uint64_t times, uint64_t per, uint64_t bias)
{
    unsigned __int128 result = ((unsigned __int128)value * times + bias) / per;
    return result < NEVER ? (uint64_t)result : NEVER;
}

uint64_t scale(uint64_t value, uint64_t times, uint64_t per)
{
    return scale_from(value, times, per, 0);
}

uint64_t scale_up(uint64_t value, uint64_t times, uint64_t per)
{
    return scale_from(value, times, per, per - 1);
}
