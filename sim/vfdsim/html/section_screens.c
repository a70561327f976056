// The glass, the list of screens that page.js turns into a slider, and the commands.
#include <string.h>

#include "markup.h"
#include "message.h"
#include "render.h"
#include "screen.h"
#include "sections.h"

static void write_text(FILE *file, const struct vfdm_glass *glass)
{
    fputs("<pre>", file);
    for (unsigned row = 0; row < glass->rows; row++) {
        fputs(row ? "\n" : "", file);
        markup_text(file, vfdm_row_text(glass, row).text);
    }
    fputs(glass->lit ? "</pre>" : "\n<i>The display is off.</i></pre>", file);
}

// Draws the last screen on `picture`. Each item of `list` has, as data-cells, CELL:SHAPE for the
// cells that differ from the item before.
static void write_screens(FILE *picture, FILE *list, const struct history *history,
                          const struct result *result)
{
    struct render_svg *svg = must_have(render_svg_open(picture, result->options->model.module));
    unsigned shapes[RENDER_SVG_CELLS] = {0}, before[RENDER_SVG_CELLS] = {0};
    for (size_t i = 0; i < history->screen_count; i++) {
        if (ftell(picture) + ftell(list) > PAGE_MAX_BYTES)
            break; // this draft will be thrown away
        const struct history_screen *screen = &history->screens[i];
        uint64_t drawn_ps = i + 1 < history->screen_count ? screen->time_ps : result->time_ps;
        must_have(render_svg_shapes(svg, &screen->glass, drawn_ps, shapes) ? svg : NULL);
        fputs("<li data-cells=\"", list);
        for (unsigned cell = 0; cell < screen->glass.rows * screen->glass.columns; cell++)
            if (i == 0 || shapes[cell] != before[cell])
                fprintf(list, "%u:%u ", cell, shapes[cell]);
        fprintf(list, "\"><span>%s</span>", markup_timestamp(screen->time_ps).text);
        write_text(list, &screen->glass);
        fputc('\n', list);
        memcpy(before, shapes, sizeof before);
    }
    render_svg_close(svg, shapes);
}

static void write_glass(FILE *file, const struct history *history, const struct result *result)
{
    struct draft list;
    draft_open(&list);
    fprintf(file, "<div><h2>Screen</h2><div id=\"glass\" style=\"--columns:%u\">",
            result->glass.columns);
    write_screens(file, list.file, history, result);
    fputs("</div>\n<div id=\"controls\" hidden>"
          "<button id=\"back\" aria-label=\"Previous screen\">‹</button>"
          "<input id=\"slider\" type=\"range\" aria-label=\"Screen\">"
          "<button id=\"forward\" aria-label=\"Next screen\">›</button></div>\n"
          "<p id=\"position\" class=\"note\">At the end</p><div id=\"text\">",
          file);
    write_text(file, &result->glass);
    fprintf(file, "</div>\n<details><summary>%s as text, with times in ms</summary>",
            markup_count(history->screen_count, "screen").text);
    fputs("<ol id=\"screens\">\n", file);
    draft_send(&list, file);
    fputs("</ol></details>\n", file);
    if (history->screen_count < history->screens_shown)
        fprintf(file, "<p class=\"omitted\">Left out: %s, each shown for less than %s.</p>\n",
                markup_count(history->screens_shown - history->screen_count, "screen").text,
                markup_time((int64_t)history->grain_ps).text);
    fputs("</div>\n", file);
}

static void write_commands(FILE *file, const struct history *history)
{
    fprintf(file,
            "<div><h2>Commands <small>%s, times in ms</small></h2>"
            "<ol id=\"commands\" tabindex=\"0\" aria-label=\"Commands\">\n",
            markup_count(history->commands_sent, "command").text);
    uint64_t next = 0;
    for (size_t i = 0; i < history->command_count; i++) {
        const struct history_command *command = &history->commands[i];
        if (command->number > next)
            fprintf(file, "<li class=\"omitted\">%s left out\n",
                    markup_count(command->number - next, "command").text);
        next = command->number + 1;
        fprintf(file, "<li><span>%s</span> ", markup_timestamp(command->time_ps).text);
        markup_text(file, command->words);
        if (command->rule)
            fprintf(file, " <a class=\"tag %s\" href=\"#%s-%s\">%s</a>", severity(command->warning),
                    severity(command->warning), command->rule, command->rule);
        fputc('\n', file);
    }
    if (history->commands_sent == 0)
        fputs("<li class=\"note\">The module decoded none.\n", file);
    fputs("</ol>\n", file);
    if (history->command_count < history->commands_sent)
        fprintf(file,
                "<p class=\"omitted\">Left out: %s, away from the start, the end, each screen and "
                "each rule's first finding. <code>--trace</code> prints them all.</p>\n",
                markup_count(history->commands_sent - history->command_count, "command").text);
    fputs("</div>\n", file);
}

void section_screens(FILE *file, const struct history *history, const struct result *result)
{
    fputs("<section id=\"display\">\n", file);
    write_glass(file, history, result);
    write_commands(file, history);
    fputs("</section>\n", file);
}
