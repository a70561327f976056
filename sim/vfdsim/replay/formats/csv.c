#include "csv.h"

#include <stdlib.h>
#include <string.h>

#include "csv_time.h"
#include "message.h"
#include "units.h"

#define FIRST_CODE '%' // past # and $, which start times and keywords

struct row {
    size_t count; // may pass the array's size
    char *fields[1 + CSV_MAX_CHANNELS];
};

struct csv {
    struct input *input;
    uint64_t line;
    bool unterminated; // the file ends within this line
    char *at, *limit;
    char text[2 * CSV_MAX_LINE + 1];

    char separator; // 0 until the heading is found
    int exponent;
    size_t channel_count;
    bool has_rows, in_gap;
    csv_time origin, time;
    char levels[CSV_MAX_CHANNELS];

    char *vcd_at, *vcd_limit;
    char vcd[CSV_MAX_LINE + 64 * CSV_MAX_CHANNELS]; // made of one line
};

static bool is_blank(char c, char separator)
{
    return c == ' ' || c == '\r' || (c == '\t' && separator != '\t');
}

// Splits in place, and takes off quotation marks and outer blanks. Empty fields at the end, which
// spreadsheets add, do not count.
static void split(char *line, char separator, struct row *row)
{
    row->count = 0;
    for (size_t index = 0; line; index++) {
        while (is_blank(*line, separator))
            line++;
        char *field = line, *end = line;
        for (bool quoted = false; *line && (quoted || *line != separator); line++) {
            if (*line == '"')
                quoted = !quoted;
            else
                *end++ = *line;
        }
        line = *line ? line + 1 : NULL;
        while (end > field && is_blank(end[-1], separator))
            end--;
        *end = '\0';
        if (index <= CSV_MAX_CHANNELS)
            row->fields[index] = field;
        if (*field)
            row->count = index + 1;
    }
}

// Returns the separator, or 0 if this line is not the heading.
static char split_heading(char *line, struct row *row, int *exponent)
{
    char separator = line[strcspn(line, ",;\t")];
    if (!separator)
        return '\0';
    split(line, separator, row);
    if (row->count < 2 || !csv_time_heading(row->fields[0], exponent))
        return '\0';
    return separator;
}

bool csv_recognise(const struct input *input)
{
    char head[INPUT_HEAD + 1], *rest;
    head[input_peek_text(input, head)] = '\0';
    if (head[strspn(head, " \t\r\n")] == '$')
        return false;
    struct row row;
    int exponent;
    for (char *line = strtok_r(head, "\r\n", &rest); line; line = strtok_r(NULL, "\r\n", &rest))
        if (split_heading(line, &row, &exponent))
            return true;
    return false;
}

struct csv *csv_create(struct input *input)
{
    struct csv *csv = must_have(calloc(1, sizeof *csv));
    csv->input = input;
    csv->at = csv->limit = csv->text;
    csv->vcd_at = csv->vcd_limit = csv->vcd;
    return csv;
}

void csv_destroy(struct csv *csv)
{
    free(csv);
}

// A bad last line without its end is a cut, and not an error.
static bool reject(struct csv *csv, const char *text, const char *complaint)
{
    if (csv->unterminated) {
        csv->input->cut_off = true;
        return false;
    }
    csv->input->error_line = csv->line;
    return input_fail(csv->input, "'%.40s' %s", text, complaint);
}

static bool refill(struct csv *csv)
{
    size_t kept = (size_t)(csv->limit - csv->at);
    csv->at = memmove(csv->text, csv->at, kept);
    size_t count = input_read_text(csv->input, csv->text + kept, CSV_MAX_LINE);
    csv->limit = csv->text + kept + count;
    *csv->limit = '\0';
    return count > 0;
}

// NULL at the end, or at an error. A line ends with LF, CR LF or CR.
static char *next_line(struct csv *csv)
{
    csv->line++;
    size_t length;
    do
        length = strcspn(csv->at, "\r\n");
    while (length <= CSV_MAX_LINE - 1 && csv->at + length + 1 >= csv->limit && refill(csv));
    char *line = csv->at, *end = line + length;
    if (length >= CSV_MAX_LINE || (end < csv->limit && *end == '\0')) {
        reject(csv, line, length >= CSV_MAX_LINE ? "starts too long a line" : "has a NUL after it");
        return NULL;
    }
    csv->unterminated = end == csv->limit;
    csv->at = csv->unterminated ? end : end + 1 + (end[0] == '\r' && end[1] == '\n');
    *end = '\0';
    return csv->unterminated && length == 0 ? NULL : line;
}

static void put(struct csv *csv, const char *text)
{
    csv->vcd_limit = stpcpy(csv->vcd_limit, text);
}

static bool convert_heading(struct csv *csv, char *line)
{
    struct row row;
    csv->separator = split_heading(line, &row, &csv->exponent);
    if (!csv->separator)
        return true;
    if (row.count > 1 + CSV_MAX_CHANNELS)
        return reject(csv, row.fields[0], "is followed by more channels than can be read");
    csv->channel_count = row.count - 1;
    put(csv, "$timescale 1 ps $end\n");
    for (size_t i = 0; i < csv->channel_count; i++) {
        char *name = row.fields[1 + i];
        for (char *c = name; *c; c++)
            if (*c == '$' || (unsigned char)*c < ' ')
                *c = '?';
        csv->vcd_limit += sprintf(csv->vcd_limit, "$var wire 1 %c %s $end\n", (int)(FIRST_CODE + i),
                                  *name ? name : "?");
    }
    put(csv, "$enddefinitions $end\n");
    return true;
}

// printf would take most of the time of a replay.
static void put_time(struct csv *csv, uint64_t ps)
{
    char text[24], *start = text + sizeof text;
    *--start = '\0';
    *--start = '\n';
    do
        *--start = (char)('0' + ps % 10);
    while (ps /= 10);
    *--start = '#';
    put(csv, start);
}

static bool convert_time(struct csv *csv, const char *text)
{
    csv_time time;
    if (!csv_time_parse(text, csv->exponent, &time))
        return reject(csv, text, "is not a time");
    if (!csv->has_rows && (time < 0 || time > MAX_TIME_PS))
        csv->origin = time;
    if (csv->has_rows && time < csv->time)
        return reject(csv, text, "is earlier than the time before it");
    if (time - csv->origin > MAX_TIME_PS)
        return reject(csv, text, "is later than the limit, " MAX_TIME_TEXT);
    csv->has_rows = true;
    csv->time = time;
    put_time(csv, (uint64_t)(time - csv->origin));
    return true;
}

// Saleae's X on every channel is a stretch that was not recorded.
static bool convert_levels(struct csv *csv, char *const *levels)
{
    bool gap = true;
    for (size_t i = 0; i < csv->channel_count; i++) {
        char level = levels[i][0];
        if ((level != '0' && level != '1' && level != 'X' && level != 'x') || levels[i][1])
            return reject(csv, levels[i], "is not 0, 1 or X; export the digital channels alone");
        gap &= level != '0' && level != '1';
    }
    if (gap != csv->in_gap)
        put(csv, gap ? "$dumpoff $end\n" : "$dumpon $end\n");
    csv->in_gap = gap;
    for (size_t i = 0; i < csv->channel_count && !gap; i++) {
        if (levels[i][0] != csv->levels[i])
            put(csv, (char[]){levels[i][0], (char)(FIRST_CODE + i), '\n', '\0'});
        csv->levels[i] = levels[i][0];
    }
    return true;
}

static bool convert_row(struct csv *csv, char *line)
{
    struct row row;
    split(line, csv->separator, &row);
    if (row.count == 0)
        return true;
    if (row.count != 1 + csv->channel_count)
        return reject(csv, row.fields[0], "is not followed by one level for each channel");
    return convert_time(csv, row.fields[0]) && convert_levels(csv, row.fields + 1);
}

static bool convert_line(struct csv *csv)
{
    csv->vcd_at = csv->vcd_limit = csv->vcd;
    char *line = *csv->input->error ? NULL : next_line(csv);
    if (line && (csv->separator ? convert_row(csv, line) : convert_heading(csv, line)))
        return true;
    csv->vcd_limit = csv->vcd;
    return false;
}

size_t csv_read(struct csv *csv, char *vcd, size_t size)
{
    size_t count = 0;
    while (count < size && (csv->vcd_at < csv->vcd_limit || convert_line(csv))) {
        size_t part = earlier(size - count, (size_t)(csv->vcd_limit - csv->vcd_at));
        memcpy(vcd + count, csv->vcd_at, part);
        csv->vcd_at += part;
        count += part;
    }
    return count;
}
