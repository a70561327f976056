#include "findings.h"

#include <inttypes.h>
#include <string.h>

bool findings_alike(const struct vfdm_finding *a, const struct vfdm_finding *b)
{
    return a->warning == b->warning && a->injected == b->injected && strcmp(a->rule, b->rule) == 0;
}

static struct rule_tally *tally_for(struct findings *findings, const struct vfdm_finding *finding)
{
    struct rule_tally *tally = findings->rules;
    for (; tally < findings->rules + findings->rule_count; tally++)
        if (findings_alike(tally->first, finding))
            return tally;
    if (findings->rule_count == FINDINGS_MAX_RULES)
        return NULL;
    findings->rule_count++;
    *tally = (struct rule_tally){finding->rule,
                                 finding->warning,
                                 finding->injected,
                                 0,
                                 &findings->kept[findings->kept_count],
                                 ""};
    return tally;
}

void findings_add(struct findings *findings, const struct vfdm_finding *finding)
{
    findings->warnings += finding->warning;
    findings->violations += !finding->warning;
    struct rule_tally *tally = tally_for(findings, finding);
    if (!tally || ++tally->count > FINDINGS_KEPT_PER_RULE)
        return;
    char *command = findings->commands[findings->kept_count];
    snprintf(command, sizeof findings->commands[0], "%s", finding->command);
    findings->kept[findings->kept_count] = *finding;
    findings->kept[findings->kept_count++].command = command;
}

const char *findings_cause(const struct findings *findings, const struct vfdm_finding *finding)
{
    for (size_t i = 0; i < findings->rule_count; i++)
        if (findings_alike(findings->rules[i].first, finding))
            return findings->rules[i].cause;
    return "";
}

void findings_print(const struct findings *findings, bool warnings, FILE *stream)
{
    for (size_t i = 0; i < findings->kept_count; i++)
        if (findings->kept[i].warning == warnings)
            fprintf(stream, "%s\n", vfdm_finding_text(&findings->kept[i]).text);
    findings_print_tallies(findings, warnings, stream);
}

void findings_print_tallies(const struct findings *findings, bool warnings, FILE *stream)
{
    const char *kind = warnings ? "warning" : "violation";
    for (size_t i = 0; i < findings->rule_count; i++) {
        const struct rule_tally *tally = &findings->rules[i];
        if (tally->warning == warnings && tally->count > FINDINGS_KEPT_PER_RULE)
            fprintf(stream, "%s: %s: %" PRIu64 " more, %" PRIu64 " in all\n", kind, tally->rule,
                    tally->count - FINDINGS_KEPT_PER_RULE, tally->count);
        if (tally->warning == warnings && *tally->cause)
            fprintf(stream, "likely cause of %s: %s\n", tally->rule, tally->cause);
    }
}
