// The --junit report: a test case for the ending, one for the rules, and one for --expect.
#include <stdlib.h>

#include "markup.h"
#include "message.h"
#include "result.h"
#include "screen.h"

static void print_violations(const struct result *result, FILE *stream)
{
    findings_print(&result->findings, false, stream);
}

static void print_everything(const struct result *result, FILE *stream)
{
    size_t kept = result->uart_count < RESULT_UART_BYTES ? result->uart_count : RESULT_UART_BYTES;
    screen_print(&result->glass, stream);
    result_print(result, stream);
    text_write_safely(stream, result->uart, kept);
}

static char *capture(void (*print)(const struct result *, FILE *), const struct result *result)
{
    char *text = NULL;
    size_t length;
    FILE *stream = must_have(open_memstream(&text, &length));
    print(result, stream);
    fclose(stream);
    return must_have(text);
}

struct test_case {
    const char *name;
    bool failed;
    const char *message, *details;
};

static void write_case(const char *suite, const struct test_case *test, FILE *file)
{
    fprintf(file, "    <testcase classname=\"%s\" name=\"%s\"%s>\n", suite, test->name,
            test->failed ? "" : "/");
    if (!test->failed)
        return;
    fputs("      <failure message=\"", file);
    markup_text(file, test->message);
    fputs("\">", file);
    markup_text(file, test->details);
    fputs("</failure>\n    </testcase>\n", file);
}

void result_write_junit(const struct result *result, FILE *file)
{
    const struct options *options = result->options;
    char *suite = formatted("vfdsim.%s.%s", options->model.module->name,
                            vfdm_iface_name(options->model.iface));
    char *violations = capture(print_violations, result);
    char *everything = capture(print_everything, result);
    const struct test_case tests[] = {
        {"ending", !result_ended_well(result), result->ending_text, result->ending_text},
        {"datasheet rules", result->findings.violations > 0, "a rule was broken", violations},
        {"expected screen", result->diff != NULL, "the screen is wrong", result->diff},
    };
    int count = options->expect ? 3 : 2;
    int failures = tests[0].failed + tests[1].failed + tests[2].failed;

    fprintf(file,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
            "  <testsuite name=\"%s\" tests=\"%d\" failures=\"%d\" errors=\"0\">\n",
            suite, count, failures);
    for (int i = 0; i < count; i++)
        write_case(suite, &tests[i], file);
    fputs("    <system-out>", file);
    markup_text(file, everything);
    fputs("</system-out>\n  </testsuite>\n</testsuites>\n", file);
    free(everything);
    free(violations);
    free(suite);
}
