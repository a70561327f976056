// A card for each broken rule: what it is about, its waveform, and its first few findings.
#include <string.h>

#include "markup.h"
#include "sections.h"
#include "waveform.h"

// Waveforms stop here, which leaves room for the rest of the page.
enum { MAX_BYTES = PAGE_MAX_BYTES / 3 };

static void write_instance(FILE *file, const struct vfdm_finding *finding,
                           const struct vfdm_finding *first)
{
    fprintf(file, "<li>At <a href=\"#display\" data-ms=\"%s\">%s</a>",
            markup_timestamp(finding->time_ps).text, markup_time((int64_t)finding->time_ps).text);
    if (strcmp(finding->detail, first->detail) != 0) {
        fputs(": ", file);
        markup_text(file, finding->detail);
    }
    if (finding->timed)
        fprintf(file, ": measured <b>%s</b>, required %s", markup_time(finding->measured_ps).text,
                markup_time(finding->limit_ps).text);
    if (*finding->command) {
        fputs(" <code>", file);
        markup_text(file, finding->command);
        fputs("</code>", file);
    }
    fputc('\n', file);
}

static void write_instances(FILE *file, const struct findings *findings,
                            const struct vfdm_finding *first, uint64_t count)
{
    fputs("<ul>\n", file);
    for (const struct vfdm_finding *finding = first;
         finding < findings->kept + findings->kept_count; finding++)
        if (findings_alike(finding, first))
            write_instance(file, finding, first);
    if (count > FINDINGS_KEPT_PER_RULE)
        fprintf(file, "<li class=\"omitted\">Left out: %s.\n",
                markup_count(count - FINDINGS_KEPT_PER_RULE, "later one").text);
    fputs("</ul>\n", file);
}

static void write_heading(FILE *file, const struct findings *findings,
                          const struct vfdm_finding *first, uint64_t count)
{
    // A rule may have two cards of warnings, of which a fault caused one. Links go to the first.
    const struct vfdm_finding *linked = findings->kept;
    while (linked->warning != first->warning || strcmp(linked->rule, first->rule) != 0)
        linked++;
    const char *kind = severity(first->warning);
    fprintf(file, "<article class=\"%s\"", kind);
    if (linked == first)
        fprintf(file, " id=\"%s-%s\"", kind, first->rule);
    fprintf(file, "><h3>%s <span class=\"tag %s\">%s%s</span></h3>\n<p>", first->rule, kind,
            markup_count(count, kind).text, first->injected ? " after an injected fault" : "");
    markup_text(file, first->detail);
    fputs("</p>\n", file);
}

static void write_cards(FILE *file, const struct clips *clips, const struct findings *findings,
                        const struct vfdm_options *model, bool warnings)
{
    for (size_t i = 0; i < findings->rule_count; i++) {
        const struct rule_tally *tally = &findings->rules[i];
        if (tally->warning != warnings)
            continue;
        const struct clip *clip = clips_find(clips, tally->first);
        write_heading(file, findings, tally->first, tally->count);
        if (*tally->cause) {
            fputs("<p><b>Likely cause:</b> ", file);
            markup_text(file, tally->cause);
            fputs("</p>\n", file);
        }
        if (clip && ftell(file) < MAX_BYTES)
            waveform_write(file, model, clip);
        else if (clip || clips->count == CLIPS_MAX)
            fputs("<p class=\"omitted\">The waveform is left out: the page is full.</p>\n", file);
        write_instances(file, findings, tally->first, tally->count);
        fputs("</article>\n", file);
    }
}

void section_findings(FILE *file, const struct clips *clips, const struct result *result,
                      const struct vfdm_options *model)
{
    if (result->findings.rule_count == 0)
        return;
    fputs("<section id=\"findings\"><h2>Findings <small>the first of each is drawn</small></h2>\n",
          file);
    write_cards(file, clips, &result->findings, model, false);
    write_cards(file, clips, &result->findings, model, true);
    fputs("</section>\n", file);
}
