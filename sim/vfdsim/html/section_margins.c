// The table of margins, tightest first.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "markup.h"
#include "sections.h"

static const double TIGHT = 1.1;    // times the limit
static const double FULL_METER = 3; // page.css puts the limit's mark a third of the way along

static double times_the_limit(const struct vfdm_margin *margin)
{
    // A picosecond more on each side gives a limit of 0 a ratio too.
    return ((double)margin->least_ps + 1) / ((double)margin->limit_ps + 1);
}

static int compare_margins(const void *a, const void *b)
{
    const struct vfdm_margin *x = a, *y = b;
    double difference = times_the_limit(x) - times_the_limit(y);
    return difference != 0 ? (difference > 0) - (difference < 0) : strcmp(x->rule, y->rule);
}

static bool was_violated(const struct findings *findings, const char *rule)
{
    for (size_t i = 0; i < findings->rule_count; i++)
        if (!findings->rules[i].warning && strcmp(findings->rules[i].rule, rule) == 0)
            return true;
    return false;
}

static void write_row(FILE *file, const struct vfdm_margin *margin, const struct findings *findings)
{
    int64_t spare_ps = margin->least_ps - margin->limit_ps;
    double ratio = times_the_limit(margin);
    const char *state = spare_ps < 0    ? severity(!was_violated(findings, margin->rule))
                        : ratio < TIGHT ? "tight"
                                        : "met";
    fprintf(file, "<tr class=\"%s\"><th scope=\"row\">%s ", state, margin->rule);
    if (spare_ps < 0)
        fprintf(file, "<a class=\"tag\" href=\"#%s-%s\">%s</a>", state, margin->rule, state);
    else if (ratio < TIGHT)
        fprintf(file, "<span class=\"tag\">%s</span>", state);
    fputs("<small>", file);
    markup_text(file, margin->detail);
    fprintf(file,
            "</small><td title=\"at %s\">%s<td>%s<td>%s%s"
            "<span class=\"meter\"><span style=\"width:%.0f%%\"></span></span>\n",
            markup_time((int64_t)margin->time_ps).text, markup_time(margin->least_ps).text,
            markup_time(margin->limit_ps).text, spare_ps > 0 ? "+" : "", markup_time(spare_ps).text,
            100 * fmin(fmax(ratio / FULL_METER, 0), 1));
}

void section_margins(FILE *file, const struct result *result)
{
    fputs("<section id=\"margins\"><h2>Margins <small>tightest first</small></h2>\n", file);
    if (result->margin_count == 0) {
        fputs("<p>No timing rule was exercised.</p></section>\n", file);
        return;
    }
    struct vfdm_margin margins[VFDM_MAX_MARGINS];
    memcpy(margins, result->margins, sizeof margins);
    qsort(margins, result->margin_count, sizeof *margins, compare_margins);
    fputs("<table><thead><tr><th>Rule<th>Least seen<th>Limit<th>Margin<tbody>\n", file);
    for (size_t i = 0; i < result->margin_count; i++)
        write_row(file, &margins[i], &result->findings);
    fputs(
        "</table>\n<p class=\"note\">Each bar is the least time, and its mark the limit. Tight is "
        "within a tenth of it. A rule that is not listed was not exercised.",
        file);
    if (result->sample_period_ps)
        fprintf(file, " The capture was sampled every %s, so each time may be out by that much.",
                markup_time((int64_t)result->sample_period_ps).text);
    if (result->options->fault_count)
        fputs(" Times that an injected fault may have cut short do not count.", file);
    fputs("</p></section>\n", file);
}
