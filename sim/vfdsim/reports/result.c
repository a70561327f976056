#include "result.h"

#include <inttypes.h>
#include <stdarg.h>

#include "text.h"
#include "units.h"

void result_end(struct result *result, enum ending ending, const char *format, ...)
{
    result->ending = ending;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(result->ending_text, sizeof result->ending_text, format, arguments);
    va_end(arguments);
}

void result_warn(struct result *result, const char *rule, uint64_t time_ps, const char *detail)
{
    const struct vfdm_finding finding = {
        .rule = rule, .warning = true, .time_ps = time_ps, .detail = detail, .command = ""};
    findings_add(&result->findings, &finding);
}

const char *result_ending_name(const struct result *result)
{
    static const char *const names[] = {
        [ENDED_SETTLED] = "settled",
        [ENDED_RUN_FOR] = "run-for",
        [ENDED_EXIT] = "exit",
        [ENDED_CAPTURE] = "end-of-capture",
        [ENDED_STOPPED] = "stopped",
        [ENDED_INTERRUPTED] = "interrupted",
        [ENDED_TIME_LIMIT] = "time-limit",
        [ENDED_TRAP] = "trap",
        [ENDED_STRAY_ACCESS] = "stray-access",
        [ENDED_NOT_LISTENING] = "not-listening",
        [ENDED_STUCK] = "stuck",
    };
    return names[result->ending];
}

bool result_ended_well(const struct result *result)
{
    if (result->ending == ENDED_EXIT)
        return result->ending_value == 0;
    return result->ending == ENDED_SETTLED || result->ending == ENDED_RUN_FOR ||
           result->ending == ENDED_CAPTURE || result->ending == ENDED_STOPPED;
}

bool result_passed(const struct result *result)
{
    return result_ended_well(result) && result->findings.violations == 0 && !result->diff;
}

static void print_count(uint64_t count, const char *noun, FILE *stream)
{
    fprintf(stream, "; %" PRIu64 " %s%s", count, noun, count == 1 ? "" : "s");
}

void result_print(const struct result *result, FILE *stream)
{
    const struct options *options = result->options;
    if (result->choice) {
        fputs("pins: ", stream);
        text_put_safely(stream, result->choice);
        fputc('\n', stream);
    }
    findings_print(&result->findings, true, stream);
    findings_print(&result->findings, false, stream);
    if (result->diff)
        fputs(result->diff, stream);
    fprintf(stream, "%s: %s on %s, %s: %s", result_passed(result) ? "PASS" : "FAIL",
            options->model.module->name, vfdm_iface_name(options->model.iface),
            format_time(result->time_ps).text, result->ending_text);
    if (options->expect)
        fputs(result->diff ? "; wrong screen" : "; expected screen", stream);
    if (options->no_model)
        fputs("; no model, so no pin was checked", stream);
    else
        print_count(result->findings.violations, "violation", stream);
    if (result->findings.warnings > 0)
        print_count(result->findings.warnings, "warning", stream);
    fputc('\n', stream);
}
