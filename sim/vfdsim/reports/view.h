// What a person watches: the glass, drawn live on a terminal and recorded for --gif, and the text
// that scrolls by above it.
#ifndef VIEW_H
#define VIEW_H

#include "render.h"

struct view {
    FILE *console;
    bool on_terminal, mid_line;
    const struct vfdm *model;
    uint64_t glass_changes;
    struct vfdm_glass glass;
    struct render_terminal *terminal;
    struct render_gif *gif;
    size_t line_length;
    char line[256]; // from the firmware, not yet printed
};

// `gif` may be NULL.
void view_open(struct view *view, FILE *console, FILE *gif, const struct vfdm *model,
               const struct vfdm_module *module);

// The glass has been as it is now since `time_ps`. `percent` is the progress, or negative.
void view_update(struct view *view, uint64_t time_ps, int percent);

// A byte from the firmware's UART: passed as it is to a file or pipe, and safely to a terminal.
void view_print_byte(struct view *view, uint8_t byte);
void view_print_command(struct view *view, uint64_t time_ps, const char *words);

// Passes on what has been printed, for a reader that follows a file or a pipe.
void view_flush(struct view *view);

// Leaves the final screen on the console. Returns the reason if the GIF failed, else NULL.
const char *view_close(struct view *view, uint64_t time_ps, bool show_screen);

#endif
