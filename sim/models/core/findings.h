// Broken rules, and the words for the command that broke them.
#ifndef VFDM_FINDINGS_H
#define VFDM_FINDINGS_H

#include "vfdmodel.h"

struct rule {
    const char *name, *detail;
    uint64_t limit_ps; // 0 where the rule is not about a time
    bool warning;
    uint64_t advised_ps;         // if not 0, a longer limit, to miss which is a warning
    uint32_t from_pins, to_pins; // whose edges a time is measured between
};

// As `to_pins`: whichever pin begins an access on the interface in use.
#define ACCESS_PINS UINT32_MAX

#define TIMING_RULE(rule_name, words, limit, from, to)                                             \
    {                                                                                              \
        .name = (rule_name), .detail = (words), .limit_ps = (limit), .from_pins = (from),          \
        .to_pins = (to)                                                                            \
    }

enum { FINDINGS_HELD = 64, WORDS_SIZE = 96 };

struct findings {
    uint64_t violations, warnings;
    bool struck;           // by any fault so far
    uint64_t struck_until; // the last instant at which one acted
    uint64_t frame_began;  // a fault since then excuses every timing rule of the frame

    // A margin for each rule that has been judged. Rules may share a name.
    size_t judged_count;
    const struct rule *judged[VFDM_MAX_MARGINS];
    struct vfdm_margin margins[VFDM_MAX_MARGINS];

    // The latest command. Its words are made only when somebody reads them.
    const char *format;
    unsigned arguments[3];
    char words[WORDS_SIZE];

    bool in_transfer; // the command is not known yet, so findings are held
    unsigned held_count;
    struct vfdm_finding held[FINDINGS_HELD];
};

// Notes that a fault acts now, or until `time`, and asks whether one has acted at or after `time`.
void vfdmi_mark_fault(struct vfdm *m);
void vfdmi_mark_fault_until(struct vfdm *m, uint64_t time);
bool vfdmi_fault_since(const struct vfdm *m, uint64_t time);

void vfdmi_report(struct vfdm *m, const struct rule *rule, bool injected);
// Every timing check ends here, whether it passes or not, with a rule that outlasts the call.
// Returns whether the time may have been long enough: it was, or it misses by one sample at most.
bool vfdmi_judge(struct vfdm *m, const struct rule *rule, uint64_t from, uint64_t to,
                 bool injected);
// Judges the time since an edge, if there has been one.
void vfdmi_check(struct vfdm *m, const struct rule *rule, uint64_t since);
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
