#include "result.h"

#include <stdarg.h>

#include "text.h"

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

static struct vfdm_verdict result_verdict(const struct result *result)
{
    const struct options *options = result->options;
    return (struct vfdm_verdict){
        .module = options->model.module,
        .iface = options->model.iface,
        .time_ps = result->time_ps,
        .violations = result->findings.violations,
        .warnings = result->findings.warnings,
        .ending = result->ending_text,
        .ended_badly = !result_ended_well(result),
        .screen = result->diff      ? VFDM_WRONG_SCREEN
                  : options->expect ? VFDM_EXPECTED_SCREEN
                                    : VFDM_NOT_COMPARED,
        .unchecked = options->no_model,
    };
}

bool result_passed(const struct result *result)
{
    const struct vfdm_verdict verdict = result_verdict(result);
    return vfdm_passed(&verdict);
}

void result_print(const struct result *result, FILE *stream)
{
    if (result->choice) {
        fputs("pins: ", stream);
        text_put_safely(stream, result->choice);
        fputc('\n', stream);
    }
    findings_print(&result->findings, true, stream);
    findings_print(&result->findings, false, stream);
    if (result->diff)
        fputs(result->diff, stream);
    const struct vfdm_verdict verdict = result_verdict(result);
    fprintf(stream, "%s\n", vfdm_verdict_text(&verdict).text);
}
