// The --json report. docs/vfdsim.md lists its fields, which scripts rely on.
#include <jansson.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "message.h"
#include "result.h"
#include "screen.h"
#include "units.h"

static void put(json_t *object, const char *key, json_t *value)
{
    json_object_set_new(object, key, must_have(value));
}

static json_t *count(uint64_t value)
{
    return json_integer((json_int_t)value);
}

static json_t *nanoseconds(int64_t ps)
{
    return ps % 1000 == 0 ? json_integer(ps / 1000) : json_real((double)ps / 1000);
}

// Bytes that are not UTF-8 are read as Latin-1.
static json_t *string_of_bytes(const char *bytes, size_t length)
{
    utf8proc_uint8_t *utf8 = must_have(malloc(2 * length + 1));
    size_t used = 0;
    for (size_t at = 0; at < length;) {
        utf8proc_int32_t character;
        utf8proc_ssize_t step = utf8proc_iterate((const utf8proc_uint8_t *)bytes + at,
                                                 (utf8proc_ssize_t)(length - at), &character);
        used +=
            (size_t)utf8proc_encode_char(step > 0 ? character : (uint8_t)bytes[at], utf8 + used);
        at += step > 0 ? (size_t)step : 1;
    }
    json_t *string = json_stringn((const char *)utf8, used);
    free(utf8);
    return string;
}

static json_t *string_or_null(const char *text)
{
    return *text ? string_of_bytes(text, strlen(text)) : json_null();
}

static json_t *findings_of(const struct findings *findings, bool warnings)
{
    json_t *list = json_array();
    for (size_t i = 0; i < findings->kept_count; i++) {
        const struct vfdm_finding *finding = &findings->kept[i];
        if (finding->warning != warnings)
            continue;
        json_t *item = json_object();
        put(item, "rule", json_string(finding->rule));
        put(item, "time_ns", nanoseconds((int64_t)finding->time_ps));
        put(item, "measured_ns", finding->timed ? nanoseconds(finding->measured_ps) : json_null());
        put(item, "limit_ns", finding->timed ? nanoseconds(finding->limit_ps) : json_null());
        put(item, "detail", json_string(finding->detail));
        put(item, "command", json_string(finding->command));
        put(item, "cause", string_or_null(findings_cause(findings, finding)));
        put(item, "injected", json_boolean(finding->injected));
        json_array_append_new(list, item);
    }
    return list;
}

static json_t *counts_by_rule(const struct findings *findings, bool warnings)
{
    json_t *counts = json_object();
    for (size_t i = 0; i < findings->rule_count; i++) {
        const struct rule_tally *tally = &findings->rules[i];
        json_int_t so_far = json_integer_value(json_object_get(counts, tally->rule));
        if (tally->warning == warnings)
            put(counts, tally->rule, count((uint64_t)so_far + tally->count));
    }
    return counts;
}

static json_t *margins_of(const struct result *result)
{
    json_t *list = json_array();
    for (size_t i = 0; i < result->margin_count; i++) {
        json_t *item = json_object();
        put(item, "rule", json_string(result->margins[i].rule));
        put(item, "least_ns", nanoseconds(result->margins[i].least_ps));
        put(item, "limit_ns", nanoseconds(result->margins[i].limit_ps));
        json_array_append_new(list, item);
    }
    return list;
}

static json_t *code_of(const struct vfdm_cell *cell, unsigned dot_rows)
{
    (void)dot_rows;
    return json_integer(cell->code);
}

static json_t *brightness_of(const struct vfdm_cell *cell, unsigned dot_rows)
{
    (void)dot_rows;
    return json_integer(cell->brightness);
}

static json_t *dots_of(const struct vfdm_cell *cell, unsigned dot_rows)
{
    json_t *dots = json_array();
    for (unsigned row = 0; row < dot_rows; row++)
        json_array_append_new(dots, json_integer(cell->dots[row]));
    return dots;
}

static json_t *grid_of(const struct vfdm_glass *glass, unsigned dot_rows,
                       json_t *(*describe)(const struct vfdm_cell *cell, unsigned dot_rows))
{
    json_t *grid = json_array();
    for (unsigned row = 0; row < glass->rows; row++) {
        json_t *cells = json_array();
        for (unsigned column = 0; column < glass->columns; column++)
            json_array_append_new(cells, describe(&glass->cells[row][column], dot_rows));
        json_array_append_new(grid, cells);
    }
    return grid;
}

static json_t *cursor_of(const struct vfdm_glass *glass)
{
    for (unsigned row = 0; row < glass->rows; row++) {
        for (unsigned column = 0; column < glass->columns; column++) {
            const struct vfdm_cell *cell = &glass->cells[row][column];
            if (cell->cursor || cell->blink)
                return json_pack("{si si sb sb}", "row", (int)row, "column", (int)column,
                                 "underline", cell->cursor, "blink", cell->blink);
        }
    }
    return json_null();
}

static void put_glass(json_t *report, const struct vfdm_module *module,
                      const struct vfdm_glass *glass)
{
    unsigned dot_rows = glass->dot_rows + (module->bar_height_mm > 0);
    json_t *text = json_array();
    for (unsigned row = 0; row < glass->rows; row++)
        json_array_append_new(text, json_string(vfdm_row_text(glass, row).text));
    put(report, "lit", json_boolean(glass->lit));
    put(report, "text", text);
    put(report, "codes", grid_of(glass, dot_rows, code_of));
    put(report, "cursor", cursor_of(glass));
    put(report, "brightness", grid_of(glass, dot_rows, brightness_of));
    put(report, "dots", grid_of(glass, dot_rows, dots_of));
}

static json_t *describe_place(const struct place *place)
{
    json_t *object = json_object();
    put(object, "function", string_or_null(place->function));
    put(object, "file", string_or_null(place->file));
    put(object, "line", *place->file ? json_integer(place->line) : json_null());
    put(object, "pc", count(place->pc));
    put(object, "near", json_boolean(place->near));
    return object;
}

static void put_run(json_t *report, const struct result *result)
{
    bool has_address = result->ending == ENDED_TRAP || result->ending == ENDED_STRAY_ACCESS;
    put(report, "cycles", count(result->cycles));
    put(report, "clock_hz", count(result->options->clock_hz));
    put(report, "seed", count(result->options->model.seed));
    put(report, "exit_status",
        result->ending == ENDED_EXIT ? json_integer((int32_t)result->ending_value) : json_null());
    put(report, "address", has_address ? count(result->ending_value) : json_null());
    put(report, "place", result->has_place ? describe_place(&result->place) : json_null());
    put(report, "uart",
        string_of_bytes(result->uart, earlier(result->uart_count, RESULT_UART_BYTES)));
    put(report, "uart_bytes", count(result->uart_count));
}

static void put_replay(json_t *report, const struct result *result)
{
    json_t *pins = json_object();
    for (size_t i = 0; i < result->pin_count; i++)
        put(pins, result->pins[i].pin,
            string_of_bytes(result->pins[i].signal, strlen(result->pins[i].signal)));
    put(report, "pins", pins);
    put(report, "sample_period_ns", nanoseconds((int64_t)result->sample_period_ps));
}

// One field to a line: jansson's own indentation would give each dot row one.
static void dump(json_t *report, FILE *file)
{
    const char *separator = "{\n";
    for (void *at = json_object_iter(report); at; at = json_object_iter_next(report, at)) {
        fprintf(file, "%s  \"%s\": ", separator, json_object_iter_key(at));
        json_dumpf(json_object_iter_value(at), file, JSON_ENCODE_ANY | JSON_REAL_PRECISION(15));
        separator = ",\n";
    }
    fputs("\n}\n", file);
}

void result_write_json(const struct result *result, FILE *file)
{
    const struct options *options = result->options;
    json_t *report = must_have(json_object());
    put(report, "module", json_string(options->model.module->name));
    put(report, "iface", json_string(vfdm_iface_name(options->model.iface)));
    put(report, "passed", json_boolean(result_passed(result)));
    put(report, "ending", json_string(result_ending_name(result)));
    put(report, "message", string_or_null(result->ending_text));
    put(report, "time_ns", nanoseconds((int64_t)result->time_ps));
    put(report, "as_expected", options->expect ? json_boolean(!result->diff) : json_null());
    put(report, "violations", findings_of(&result->findings, false));
    put(report, "violation_counts", counts_by_rule(&result->findings, false));
    put(report, "warnings", findings_of(&result->findings, true));
    put(report, "warning_counts", counts_by_rule(&result->findings, true));
    put(report, "margins", margins_of(result));
    if (options->command == COMMAND_RUN)
        put_run(report, result);
    else
        put_replay(report, result);
    put_glass(report, result->options->model.module, &result->glass);
    dump(report, file);
    json_decref(report);
}
