// Violations and warnings, in fixed memory: all are counted, and the first few of each rule kept.
#ifndef FINDINGS_H
#define FINDINGS_H

#include <stdio.h>

#include "vfdmodel.h"

#define FINDINGS_KEPT_PER_RULE 5
#define FINDINGS_MAX_RULES     128

// One rule's violations, its warnings, or its warnings that an injected fault caused.
struct rule_tally {
    const char *rule;
    bool warning, injected;
    uint64_t count;
    const struct vfdm_finding *first; // among those kept
    char cause[160];                  // the likely one, or ""
};

// Starts zeroed, and must not be moved: each kept finding points into it.
struct findings {
    uint64_t violations, warnings;
    size_t rule_count, kept_count;
    struct rule_tally rules[FINDINGS_MAX_RULES];
    struct vfdm_finding kept[FINDINGS_MAX_RULES * FINDINGS_KEPT_PER_RULE];
    char commands[FINDINGS_MAX_RULES * FINDINGS_KEPT_PER_RULE][128];
};

// Whether they count in one tally.
bool findings_alike(const struct vfdm_finding *a, const struct vfdm_finding *b);

// The rule and detail must outlive `findings`.
void findings_add(struct findings *findings, const struct vfdm_finding *finding);

// The likely cause of a kept finding, or "".
const char *findings_cause(const struct findings *findings, const struct vfdm_finding *finding);

// Prints the warnings or the violations in ASCII, one to a line, how many were left out, and their
// likely causes.
void findings_print(const struct findings *findings, bool warnings, FILE *stream);
// Only how many were left out, and the causes.
void findings_print_tallies(const struct findings *findings, bool warnings, FILE *stream);

#endif
