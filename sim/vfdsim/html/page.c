#include "page.h"

#include <string.h>

#include "markup.h"
#include "sections.h"
#include "units.h"

enum { NAME_BYTES = 256, BLOCK_BYTES = 16384 }; // the most that is shown of a user's text

static const unsigned char style[] = {
#include "page.css.inc"
};

static const unsigned char script[] = {
#include "page.js.inc"
};

void page_add_finding(struct page *page, const struct vfdm_finding *finding)
{
    history_blame(&page->history, finding, clips_trigger(&page->clips, finding));
}

// Without its folders, which a public page has no need to give away.
static void write_source(FILE *file, const struct options *options)
{
    const char *path = options->command == COMMAND_RUN ? options->firmware : options->capture;
    const char *slash = strrchr(path, '/');
    markup_text(file, strcmp(path, "-") == 0 ? "standard input" : slash ? slash + 1 : path);
}

static void write_head(FILE *file, const struct result *result)
{
    fprintf(file,
            "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
            "img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
            "<link rel=\"icon\" href=\"data:,\">\n<title>%s: ",
            result_passed(result) ? "PASS" : "FAIL");
    write_source(file, result->options);
    fprintf(file, " on %s</title>\n<style>\n%.*s</style></head><body>\n",
            result->options->model.module->name, (int)sizeof style, style);
}

static void write_rule_links(FILE *file, const struct findings *findings, bool warnings)
{
    const char *kind = severity(warnings);
    for (const struct rule_tally *tally = findings->rules;
         tally < findings->rules + findings->rule_count; tally++)
        if (tally->warning == warnings)
            fprintf(file, "<a class=\"tag %s\" href=\"#%s-%s\">%s: %s</a>\n", kind, kind,
                    tally->rule, tally->rule, markup_count(tally->count, kind).text);
}

static void write_verdict(FILE *file, const struct result *result)
{
    const struct options *options = result->options;
    bool passed = result_passed(result);
    fprintf(file, "<header class=\"%s\"><h1><strong>%s</strong> ", passed ? "met" : "violation",
            passed ? "PASS" : "FAIL");
    write_source(file, options);
    fprintf(file, "</h1>\n<p>%s on %s, %s: ", options->model.module->part,
            vfdm_iface_name(options->model.iface), markup_time((int64_t)result->time_ps).text);
    markup_text(file, result->ending_text);
    if (options->no_model)
        fputs(". There was no model, so no pin was checked.", file);
    else
        fprintf(file, ". %s, %s.", markup_count(result->findings.violations, "violation").text,
                markup_count(result->findings.warnings, "warning").text);
    if (options->expect && !result->diff)
        fputs(" The screen is as expected.", file);
    fputs("</p>\n<nav>", file);
    if (result->diff)
        fputs("<a class=\"tag violation\" href=\"#diff\">wrong screen</a>\n", file);
    write_rule_links(file, &result->findings, false);
    write_rule_links(file, &result->findings, true);
    fputs("</nav></header>\n<main>\n", file);
}

static void write_block(FILE *file, const char *id, const char *title, const char *bytes,
                        uint64_t length)
{
    fprintf(file, "<section id=\"%s\"><h2>%s</h2><pre>\n", id, title);
    markup_excerpt(file, bytes, length, BLOCK_BYTES);
    fputs("</pre></section>\n", file);
}

static void write_uart(FILE *file, const struct result *result)
{
    char text[RESULT_UART_BYTES];
    size_t length = 0, taken = 0, kept = earlier(result->uart_count, RESULT_UART_BYTES);
    for (; taken < kept; taken++)
        if (result->uart[taken] != '\r' || taken + 1 == kept || result->uart[taken + 1] != '\n')
            text[length++] = result->uart[taken];
    write_block(file, "uart", "What the firmware printed", text,
                length + result->uart_count - kept);
}

static void write_pins(FILE *file, const struct result *result)
{
    fputs(
        "<section id=\"pins\"><h2>Pins <small>and their signals in the capture</small></h2><dl>\n",
        file);
    for (const struct pin_source *pin = result->pins; pin < result->pins + result->pin_count;
         pin++) {
        fprintf(file, "<div><dt>%s<dd>", pin->pin);
        markup_excerpt(file, pin->signal, strlen(pin->signal), NAME_BYTES);
        fputs("</div>\n", file);
    }
    fputs("</dl></section>\n", file);
}

static void write_details(FILE *file, const struct clips *clips, const struct result *result,
                          const struct vfdm_options *model)
{
    if (result->diff)
        write_block(file, "diff", "Wrong screen", result->diff, strlen(result->diff));
    section_findings(file, clips, result, model);
    section_margins(file, result);
    if (result->pin_count > 0)
        write_pins(file, result);
    if (result->uart_count > 0)
        write_uart(file, result);
    fprintf(file,
            "</main>\n<footer>vfdsim " VFDCORE_VERSION ", against a model of the datasheet."
            "</footer>\n<script>\n%.*s</script></body></html>\n",
            (int)sizeof script, script);
}

// The screens and commands get the room that the rest leaves.
static void write_screens(FILE *file, struct history *history, const struct result *result,
                          long room)
{
    struct draft screens;
    for (;;) {
        draft_open(&screens);
        section_screens(screens.file, history, result);
        if (ftell(screens.file) < room || !history_thin(history))
            break;
        draft_discard(&screens);
    }
    draft_send(&screens, file);
}

void page_write(struct page *page, const struct result *result, const struct vfdm_options *model,
                FILE *file)
{
    struct draft top, bottom;
    clips_finish(&page->clips, result->time_ps);
    draft_open(&top);
    write_head(top.file, result);
    write_verdict(top.file, result);
    draft_open(&bottom);
    write_details(bottom.file, &page->clips, result, model);

    long room = PAGE_MAX_BYTES - ftell(top.file) - ftell(bottom.file);
    draft_send(&top, file);
    if (!result->options->no_model)
        write_screens(file, &page->history, result, room);
    draft_send(&bottom, file);
}
