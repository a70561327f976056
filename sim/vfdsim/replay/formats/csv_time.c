#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier): for timegm and tm_gmtoff
#include "csv_time.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <time.h>

#include "units.h"

#define SECONDS    12 // as an exponent
#define MAX_DIGITS 24 // of picoseconds; csv_time holds 38

bool csv_time_heading(const char *heading, int *exponent)
{
    static const struct {
        const char *unit;
        int exponent;
    } units[] = {{"", SECONDS}, {"s", SECONDS}, {"ms", 9}, {"us", 6}, {"µs", 6}, {"ns", 3}};
    if (strncasecmp(heading, "time", 4) != 0)
        return false;
    const char *unit = heading + 4 + strspn(heading + 4, " [(");
    size_t length = strcspn(unit, " ])");
    for (size_t i = 0; i < sizeof units / sizeof *units; i++) {
        *exponent = units[i].exponent;
        if (strlen(units[i].unit) == length && strncasecmp(unit, units[i].unit, length) == 0)
            return true;
    }
    return false;
}

static const char *past_digits(const char *text)
{
    while (*text >= '0' && *text <= '9')
        text++;
    return text;
}

// Exact, as a double would not be. Returns the end of the number, or NULL.
static const char *parse_decimal(const char *text, int exponent, csv_time *ps)
{
    const char *point = past_digits(text);
    const char *digits_end = *point == '.' || *point == ',' ? past_digits(point + 1) : point;
    char *end = (char *)digits_end;
    long shift = *end == 'e' || *end == 'E' ? strtol(end + 1, &end, 10) : 0;
    if ((point == text && digits_end <= point + 1) || end == digits_end + 1 ||
        shift < -4 * MAX_DIGITS || shift > MAX_DIGITS)
        return NULL;
    long whole_digits = point - text + exponent + shift;
    if (whole_digits > MAX_DIGITS)
        return NULL;
    csv_time value = 0;
    for (long i = 0; i <= whole_digits; i++) {
        text += text == point && point < digits_end;
        int digit = text < digits_end ? *text++ - '0' : 0;
        value = i < whole_digits ? value * 10 + digit : value + (digit >= 5);
    }
    *ps = value;
    return end;
}

static bool parse_date(const char *text, csv_time *ps)
{
    struct tm minute = {0}, zone = {0};
    text = strptime(text, "%Y-%m-%dT%H:%M:", &minute);
    text = text ? parse_decimal(text, SECONDS, ps) : NULL;
    text = text && *text ? strptime(text, "%z", &zone) : text;
    if (!text || *text)
        return false;
    *ps += (csv_time)(timegm(&minute) - zone.tm_gmtoff) * PS_PER_S;
    return true;
}

bool csv_time_parse(const char *text, int exponent, csv_time *ps)
{
    const char *end = parse_decimal(text + (*text == '-' || *text == '+'), exponent, ps);
    if (!end || *end)
        return parse_date(text, ps);
    *ps = *text == '-' ? -*ps : *ps;
    return true;
}
