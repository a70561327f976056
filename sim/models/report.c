// The screen, a finding and the verdict as text, worded once for every bench.
#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

#include "core/model.h"

__attribute__((format(printf, 2, 3))) static void add(struct vfdm_text *out, const char *format,
                                                      ...)
{
    size_t used = strlen(out->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(out->text + used, sizeof out->text - used, format, arguments);
    va_end(arguments);
}

struct vfdm_text vfdm_time_text(uint64_t time_ps)
{
    static const char *const units[] = {"ns", "us", "ms", "s"};
    int step = 0;
    uint64_t size = VFDM_NS;
    for (; step < 3 && time_ps >= size * 1000; step++)
        size *= 1000;
    uint64_t fraction = time_ps % size;
    int decimals = 3 * (step + 1);
    for (; fraction && fraction % 10 == 0; decimals--)
        fraction /= 10;

    struct vfdm_text out = {""};
    add(&out, "%" PRIu64, time_ps / size);
    if (fraction)
        add(&out, ".%0*" PRIu64, decimals, fraction);
    add(&out, " %s", units[step]);
    return out;
}

static char *encode(uint32_t character, char *end)
{
    int following = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    *end++ = (char)(following ? 0xFF80 >> following | character >> 6 * following : character);
    while (following--)
        *end++ = (char)(0x80 | (character >> 6 * following & 0x3F));
    return end;
}

struct vfdm_text vfdm_row_text(const struct vfdm_glass *glass, unsigned row)
{
    struct vfdm_text out = {""};
    char *end = out.text;
    for (unsigned column = 0; row < glass->rows && column < glass->columns; column++)
        end = encode(glass->cells[row][column].character, end);
    return out;
}

struct vfdm_text vfdm_screen_text(const struct vfdm_glass *glass)
{
    char edge[VFDM_MAX_COLUMNS + 1] = "";
    memset(edge, '-', glass->columns);
    struct vfdm_text out = {""};
    add(&out, "+%s+\n", edge);
    for (unsigned row = 0; row < glass->rows; row++)
        add(&out, "|%s|\n", vfdm_row_text(glass, row).text);
    add(&out, "+%s+%s", edge, glass->lit ? "" : "\nThe display is off.");
    return out;
}

struct vfdm_text vfdm_finding_text(const struct vfdm_finding *finding)
{
    struct vfdm_text out = {""};
    add(&out, "%s: %s at %s: %s", finding->warning ? "warning" : "violation", finding->rule,
        vfdm_time_text(finding->time_ps).text, finding->detail);
    if (finding->timed) {
        bool negative = finding->measured_ps < 0;
        uint64_t size = (uint64_t)(negative ? -finding->measured_ps : finding->measured_ps);
        add(&out, "; measured %s%s, required %s", negative ? "-" : "", vfdm_time_text(size).text,
            vfdm_time_text((uint64_t)finding->limit_ps).text);
    }
    if (*finding->command)
        add(&out, "; command: %s", finding->command);
    if (finding->injected)
        add(&out, " (after an injected fault)");
    return out;
}

struct vfdm_verdict vfdm_judge(const struct vfdm *model)
{
    return (struct vfdm_verdict){.module = model->options.module,
                                 .iface = model->options.iface,
                                 .time_ps = model->now,
                                 .violations = vfdm_violations(model),
                                 .warnings = vfdm_warnings(model),
                                 .ending = "the simulation ended"};
}

bool vfdm_passed(const struct vfdm_verdict *verdict)
{
    return !verdict->ended_badly && verdict->violations == 0 &&
           verdict->screen != VFDM_WRONG_SCREEN;
}

static void add_count(struct vfdm_text *out, uint64_t count, const char *noun)
{
    add(out, "; %" PRIu64 " %s%s", count, noun, count == 1 ? "" : "s");
}

struct vfdm_text vfdm_verdict_text(const struct vfdm_verdict *verdict)
{
    struct vfdm_text out = {""};
    add(&out, "%s: %s on %s, %s: %s", vfdm_passed(verdict) ? "PASS" : "FAIL", verdict->module->name,
        vfdm_iface_name(verdict->iface), vfdm_time_text(verdict->time_ps).text, verdict->ending);
    if (verdict->screen != VFDM_NOT_COMPARED)
        add(&out, "; %s screen", verdict->screen == VFDM_WRONG_SCREEN ? "wrong" : "expected");
    if (verdict->unchecked)
        add(&out, "; no model, so no pin was checked");
    else
        add_count(&out, verdict->violations, "violation");
    if (verdict->warnings > 0)
        add_count(&out, verdict->warnings, "warning");
    return out;
}
