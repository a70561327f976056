#include "view.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

#include "message.h"
#include "screen.h"
#include "units.h"

void view_open(struct view *view, FILE *console, FILE *gif, const struct vfdm *model,
               const struct vfdm_module *module)
{
    *view = (struct view){
        .console = console,
        .on_terminal = isatty(fileno(console)),
        .model = model,
        .glass_changes = UINT64_MAX,
        .terminal = render_terminal_open(console, module),
        .gif = gif ? must_have(render_gif_open(gif, module)) : NULL,
    };
}

static void sample_glass(struct view *view, uint64_t time_ps)
{
    if (view->glass_changes == vfdm_glass_changes(view->model))
        return;
    view->glass_changes = vfdm_glass_changes(view->model);
    vfdm_read_glass(view->model, &view->glass);
    if (view->gif)
        render_gif_frame(view->gif, &view->glass, time_ps);
}

void view_update(struct view *view, uint64_t time_ps, int percent)
{
    if (view->gif || view->terminal)
        sample_glass(view, time_ps);
    if (!view->terminal || !render_terminal_due(view->terminal))
        return;
    char progress[64];
    int length =
        snprintf(progress, sizeof progress, "%.2f s simulated", (double)time_ps / PS_PER_S);
    if (percent >= 0)
        snprintf(progress + length, sizeof progress - (size_t)length, ", %d%%", percent);
    render_terminal_draw(view->terminal, &view->glass, time_ps, progress);
}

// A terminal gets whole lines only, because the live drawing starts at the left edge.
static void print_line(struct view *view, size_t length)
{
    render_terminal_erase(view->terminal);
    text_write_safely(view->console, view->line, length);
    fputc('\n', view->console);
    view->line_length -= length;
    memmove(view->line, view->line + length, view->line_length);
}

void view_print_byte(struct view *view, uint8_t byte)
{
    if (!view->on_terminal) {
        fputc(byte, view->console);
        view->mid_line = byte != '\n';
    } else if (byte == '\n') {
        print_line(view, view->line_length);
    } else if (byte != '\r') {
        view->line[view->line_length++] = (char)byte;
        if (view->line_length == sizeof view->line)
            print_line(view, text_whole_length(view->line, view->line_length));
    }
}

static void end_line(struct view *view)
{
    if (view->mid_line)
        fputc('\n', view->console);
    view->mid_line = false;
}

void view_print_command(struct view *view, uint64_t time_ps, const char *words)
{
    end_line(view);
    render_terminal_erase(view->terminal);
    fprintf(view->console, "%6" PRIu64 ".%06" PRIu64 " ms  %s\n", time_ps / PS_PER_MS,
            time_ps % PS_PER_MS / PS_PER_NS, words);
}

void view_flush(struct view *view)
{
    fflush(view->console);
}

const char *view_close(struct view *view, uint64_t time_ps, bool show_screen)
{
    end_line(view);
    if (view->line_length > 0)
        print_line(view, view->line_length);
    sample_glass(view, time_ps);
    if (!show_screen)
        render_terminal_erase(view->terminal);
    else if (view->terminal)
        render_terminal_draw(view->terminal, &view->glass, time_ps, NULL);
    else
        screen_print(&view->glass, view->console);
    render_terminal_close(view->terminal);
    return view->gif ? render_gif_close(view->gif, time_ps) : NULL;
}
