// What a bench asks of a running face, and its last report.
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "choices.h"
#include "face_state.h"
#include "message.h"
#include "screen.h"
#include "units.h"

static const struct vfdm_glass *look(struct face *face)
{
    face_catch_up(face);
    vfdm_read_glass(face->model, &face->result.glass);
    return &face->result.glass;
}

static bool compare(struct face *face, unsigned first, unsigned count, const char *text)
{
    char *expected = (char *)utf8proc_NFC((const utf8proc_uint8_t *)text);
    if (!expected)
        return complain("the expected text '%s' is not UTF-8", text);
    char *diff = screen_diff_rows(look(face), first, count, expected);
    if (diff) {
        char *words = formatted("wrong screen at %s:\n%.*s", format_time(face->step.time_ps).text,
                                (int)strlen(diff) - 1, diff);
        face_say(face, FACE_FAILURE, words);
        free(words);
    }
    if (face->screen != VFDM_WRONG_SCREEN)
        face->screen = diff ? VFDM_WRONG_SCREEN : VFDM_EXPECTED_SCREEN;
    free(diff);
    free(expected);
    return true;
}

bool vfdmi_face_expect_row(struct face *face, int row, const char *text)
{
    const struct vfdm_module *module = face->options.model.module;
    face_hear_complaints();
    return face_say_complaints(face, (unsigned)row < module->rows
                                         ? compare(face, (unsigned)row, 1, text)
                                         : complain("%s has no row %d; choose from 0 to %u",
                                                    module->name, row, module->rows - 1));
}

bool vfdmi_face_expect_screen(struct face *face, const char *text)
{
    face_hear_complaints();
    return face_say_complaints(face, compare(face, 0, face->options.model.module->rows, text));
}

bool vfdmi_face_save_png(struct face *face, const char *path)
{
    const struct vfdm_glass *glass = look(face);
    FILE *file = fopen(path, "wb");
    const char *error =
        file ? vfdm_write_png(file, face->options.model.module, glass, face->step.time_ps)
             : strerror(errno);
    if (file && fclose(file) != 0 && !error)
        error = strerror(errno);
    face_hear_complaints();
    return face_say_complaints(face, !error || complain("cannot write %s: %s", path, error));
}

static bool inject(struct face *face, const char *kind)
{
    if (strchr(kind, '@'))
        return complain("the fault %s takes no time: it strikes when it is injected", kind);
    struct fault fault;
    char *timed = formatted("%s@0s", kind);
    bool known = choose_fault(timed, &fault);
    free(timed);
    if (!known)
        return false;
    face_catch_up(face);
    uint64_t now_ps = face->step.time_ps - face->power_on_ps;
    if (fault.host_reset)
        vfdm_note_host_reset(face->model, now_ps);
    return fault.host_reset || vfdm_inject_at_time(face->model, fault.kind, now_ps) ||
           complain("the fault %s needs a module with BUSY, and %s has none", kind,
                    face->options.model.module->name);
}

bool vfdmi_face_inject(struct face *face, const char *fault)
{
    face_hear_complaints();
    return face_say_complaints(face, inject(face, fault));
}

struct vfdm_text vfdmi_face_row(struct face *face, unsigned row)
{
    return vfdm_row_text(look(face), row);
}

bool vfdmi_face_lit(struct face *face)
{
    return look(face)->lit;
}

const struct vfdm_finding *vfdmi_face_finding(const struct face *face, size_t index)
{
    const struct findings *findings = &face->result.findings;
    return index < findings->kept_count ? &findings->kept[index] : NULL;
}

uint64_t vfdmi_face_count(const struct face *face, bool warnings)
{
    return warnings ? face->result.findings.warnings : face->result.findings.violations;
}

static struct vfdm_verdict judge(const struct face *face)
{
    struct vfdm_verdict verdict = vfdm_judge(face->model);
    verdict.time_ps = face->step.time_ps;
    verdict.warnings = face->result.findings.warnings;
    verdict.screen = face->screen;
    verdict.ended_badly = face->refused || face->out_of_time;
    if (face->refused)
        verdict.ending = "an error stopped the simulation";
    else if (face->out_of_time)
        verdict.ending = "the simulation went on unchecked past the limit of " MAX_TIME_TEXT;
    return verdict;
}

static void report(struct face *face)
{
    struct result *result = &face->result;
    face_catch_up(face);
    result->time_ps = face->step.time_ps;
    vfdm_finish(face->model, result->time_ps - face->power_on_ps);
    doubts_report(&face->doubts, face->model, result);
    if (vfdm_faults_pending(face->model) > 0)
        result_warn(result, "fault-unused", result->time_ps, "an injected fault never struck");
    face_say_findings(face);
    face_say_tallies(face);
    face_say(face, FACE_NOTE, vfdm_screen_text(look(face)).text);
    const struct vfdm_verdict verdict = judge(face);
    face_say(face, FACE_NOTE, vfdm_verdict_text(&verdict).text);
}

void vfdmi_face_abandon(struct face *face)
{
    face->refused = true;
}

int vfdmi_face_finish(struct face *face)
{
    if (face->model && !face->finished)
        report(face);
    face->finished = true;
    if (face->refused || !face->model)
        return EXIT_BAD_USAGE;
    const struct vfdm_verdict verdict = judge(face);
    return vfdm_passed(&verdict) ? EXIT_PASSED : EXIT_FAILED;
}
