// Broken rules, and the words for the command that broke them.
#ifndef VFDM_FINDINGS_H
#define VFDM_FINDINGS_H

#include "vfdmodel.h"

struct rule {
    const char *name, *detail;
    uint64_t limit_ps; // 0 where the rule is not about a time
    bool warning;
};

enum { FINDINGS_HELD = 64, WORDS_SIZE = 96 };

struct findings {
    uint64_t violations, warnings;
    uint64_t frame_began; // a fault since then excuses every timing rule of the frame

    // The latest command. Its words are made only when somebody reads them.
    const char *format;
    unsigned arguments[3];
    char words[WORDS_SIZE];

    bool in_transfer; // the command is not known yet, so findings are held
    unsigned held_count;
    struct vfdm_finding held[FINDINGS_HELD];
};

void vfdmi_report(struct vfdm *m, const struct rule *rule, bool injected);
void vfdmi_report_timed(struct vfdm *m, const struct rule *rule, int64_t measured_ps,
                        bool injected);
void vfdmi_too_short(struct vfdm *m, const struct rule *rule, uint64_t since);
// Reports an x on pins that the module is latching.
void vfdmi_check_known(struct vfdm *m, struct vfdm_levels latched, uint32_t pins);

void vfdmi_begin_transfer(struct vfdm *m);
// Ends a transfer that carried nothing.
void vfdmi_drop_transfer(struct vfdm *m);
// Ends the transfer. `format` is a literal that takes up to three unsigned values.
void vfdmi_command(struct vfdm *m, const char *format, unsigned a, unsigned b, unsigned c);

static inline bool vfdmi_printable(unsigned code)
{
    return code >= ' ' && code <= '~';
}

#endif
