// Internal: the page's large sections.
#ifndef SECTIONS_H
#define SECTIONS_H

#include "page.h"

void section_screens(FILE *file, const struct history *history, const struct result *result);
void section_margins(FILE *file, const struct result *result);
void section_findings(FILE *file, const struct clips *clips, const struct result *result,
                      const struct vfdm_options *model);

// Violations and warnings share these words as classes, and in the names of their anchors.
static inline const char *severity(bool warning)
{
    return warning ? "warning" : "violation";
}

#endif
