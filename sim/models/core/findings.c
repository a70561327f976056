// Counts findings at once, and holds each until the command that it belongs to is known. Keeps the
// margins of the timing rules.
#include <assert.h>
#include <stdio.h>
#include <string.h>

#include "model.h"

static const struct rule unknown = {.name = "unknown-level", .detail = "a latched pin is x"};

void vfdmi_mark_fault_until(struct vfdm *m, uint64_t time)
{
    m->findings.struck = true;
    if (m->findings.struck_until < time)
        m->findings.struck_until = time;
}

void vfdmi_mark_fault(struct vfdm *m)
{
    vfdmi_mark_fault_until(m, m->now);
}

bool vfdmi_fault_since(const struct vfdm *m, uint64_t time)
{
    return m->findings.struck && time <= m->findings.struck_until;
}

static const char *command_words(struct findings *f)
{
    if (f->format) {
        snprintf(f->words, sizeof f->words, f->format, f->arguments[0], f->arguments[1],
                 f->arguments[2]);
        f->format = NULL;
    }
    return f->words;
}

static void deliver(struct vfdm *m, const char *command)
{
    struct findings *f = &m->findings;
    for (unsigned i = 0; i < f->held_count; i++) {
        f->held[i].command = command;
        m->options.on_finding(m->options.context, &f->held[i]);
    }
    f->held_count = 0;
}

static void record(struct vfdm *m, const struct rule *rule, struct vfdm_finding finding)
{
    struct findings *f = &m->findings;
    finding.rule = rule->name;
    finding.detail = rule->detail;
    finding.time_ps = m->now;
    finding.warning |= rule->warning || finding.injected;
    if (finding.warning)
        f->warnings++;
    else
        f->violations++;

    if (!m->options.on_finding)
        return;
    f->held[f->held_count++] = finding;
    if (!f->in_transfer)
        deliver(m, command_words(f));
    else if (f->held_count == FINDINGS_HELD)
        deliver(m, "an unfinished transfer");
}

void vfdmi_report(struct vfdm *m, const struct rule *rule, bool injected)
{
    record(m, rule, (struct vfdm_finding){.injected = injected});
}

static bool tighter(const struct vfdm_margin *a, const struct vfdm_margin *b)
{
    return a->least_ps - a->limit_ps < b->least_ps - b->limit_ps;
}

static void note_margin(struct findings *f, const struct rule *rule, int64_t measured_ps,
                        uint64_t time)
{
    const struct vfdm_margin margin = {rule->name, rule->detail, measured_ps,
                                       (int64_t)rule->limit_ps, time};
    size_t i = 0;
    while (i < f->judged_count && f->judged[i] != rule)
        i++;
    if (i == f->judged_count) {
        assert(i < VFDM_MAX_MARGINS);
        f->judged[f->judged_count++] = rule;
        f->margins[i] = margin;
    } else if (tighter(&margin, &f->margins[i])) {
        f->margins[i] = margin;
    }
}

size_t vfdm_margins(const struct vfdm *model, struct vfdm_margin margins[VFDM_MAX_MARGINS])
{
    const struct findings *f = &model->findings;
    size_t count = 0;
    for (const struct vfdm_margin *next = f->margins; next < f->margins + f->judged_count; next++) {
        size_t i = 0;
        while (i < count && strcmp(margins[i].rule, next->rule) != 0)
            i++;
        if (i == count || tighter(next, &margins[i]))
            margins[i] = *next;
        count += i == count;
    }
    return count;
}

static uint32_t pins_of(const struct vfdm *m, uint32_t pins)
{
    if (pins != ACCESS_PINS)
        return pins & (m->inputs | VFDM_BUSY);
    return m->options.iface == VFDM_SERIAL ? VFDM_CS_N : m->bus->strobes;
}

bool vfdmi_judge(struct vfdm *m, const struct rule *rule, uint64_t from, uint64_t to, bool injected)
{
    int64_t measured_ps = (int64_t)(to - from);
    if (!injected)
        note_margin(&m->findings, rule, measured_ps, m->now);
    bool kept = measured_ps >= (int64_t)rule->limit_ps;
    if (kept && measured_ps >= (int64_t)rule->advised_ps)
        return true;
    bool may_be_kept =
        kept || rule->limit_ps - (uint64_t)measured_ps <= m->options.sample_period_ps;
    record(m, rule,
           (struct vfdm_finding){
               .warning = may_be_kept,
               .injected = injected,
               .timed = true,
               .measured_ps = measured_ps,
               .limit_ps = (int64_t)(kept ? rule->advised_ps : rule->limit_ps),
               .from_ps = from,
               .from_pins = pins_of(m, rule->from_pins),
               .to_pins = pins_of(m, rule->to_pins),
           });
    return may_be_kept;
}

void vfdmi_check(struct vfdm *m, const struct rule *rule, uint64_t since)
{
    if (since != VFDM_NEVER)
        vfdmi_judge(m, rule, since, m->now,
                    vfdmi_fault_since(m, since) || vfdmi_fault_since(m, m->findings.frame_began));
}

void vfdmi_check_known(struct vfdm *m, struct vfdm_levels latched, uint32_t pins)
{
    if (latched.unknown & pins)
        vfdmi_report(m, &unknown,
                     vfdmi_fault_since(m, m->now) || vfdmi_fault_since(m, m->findings.frame_began));
}

void vfdmi_begin_transfer(struct vfdm *m)
{
    m->findings.in_transfer = true;
}

void vfdmi_drop_transfer(struct vfdm *m)
{
    m->findings.in_transfer = false;
    deliver(m, "an unfinished transfer");
}

void vfdmi_command(struct vfdm *m, const char *format, unsigned a, unsigned b, unsigned c)
{
    struct findings *f = &m->findings;
    f->format = format;
    f->arguments[0] = a;
    f->arguments[1] = b;
    f->arguments[2] = c;
    f->in_transfer = false;
    if (m->options.on_command)
        m->options.on_command(m->options.context, m->now, command_words(f));
    if (f->held_count)
        deliver(m, command_words(f));
}

uint64_t vfdm_violations(const struct vfdm *model)
{
    return model->findings.violations;
}

uint64_t vfdm_warnings(const struct vfdm *model)
{
    return model->findings.warnings;
}
