// Counts findings at once, and holds each until the command that it belongs to is known.
#include <stdio.h>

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

bool vfdmi_judge(struct vfdm *m, const struct rule *rule, int64_t measured_ps, bool injected)
{
    if (measured_ps >= (int64_t)rule->limit_ps)
        return true;
    bool within_a_sample = rule->limit_ps - (uint64_t)measured_ps <= m->options.sample_period_ps;
    record(m, rule,
           (struct vfdm_finding){
               .warning = within_a_sample,
               .injected = injected,
               .timed = true,
               .measured_ps = measured_ps,
               .limit_ps = (int64_t)rule->limit_ps,
           });
    return within_a_sample;
}

void vfdmi_check(struct vfdm *m, const struct rule *rule, uint64_t since)
{
    if (since != VFDM_NEVER)
        vfdmi_judge(m, rule, (int64_t)(m->now - since),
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
