// Pictures of the glass: an animated GIF, an SVG, and a live drawing on a terminal. The PNG is
// declared in vfdmodel.h.
//
// Times are simulated picoseconds, and give blinking its phase. Callers open and close the files.
// A function that returns a string gives NULL, or the cause of its failure, which may have arisen
// in an earlier call and is valid until the next.
#ifndef RENDER_H
#define RENDER_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#include "vfdmodel.h"

#ifdef __cplusplus
extern "C" {
#endif

// ---- An animation, written as it goes, in memory that does not grow ----

struct render_gif;

// NULL if out of memory. The glass is dark until the first frame.
struct render_gif *render_gif_open(FILE *file, const struct vfdm_module *module);

// The glass looks like this from `time_ps` on. Call it as often as the glass changes: the animation
// samples it every RENDER_GIF_STEP_PS, and adds the blinking itself.
#define RENDER_GIF_STEP_PS (20 * VFDM_MS)
void render_gif_frame(struct render_gif *gif, const struct vfdm_glass *glass, uint64_t time_ps);

// Ends at `time_ps`, holds the last picture for a second before the loop restarts, and frees `gif`.
const char *render_gif_close(struct render_gif *gif, uint64_t time_ps);

// ---- An <svg> for a web page, which a script can change ----
//
// Each look that a cell has is a shape, with the id "shapeN". The picture's <use> children are the
// cells, row by row.

#define RENDER_SVG_CELLS (VFDM_MAX_ROWS * VFDM_MAX_COLUMNS)

struct render_svg;

// NULL if out of memory.
struct render_svg *render_svg_open(FILE *file, const struct vfdm_module *module);

// Gives each cell's N, and defines the shapes that are new. False if out of memory.
bool render_svg_shapes(struct render_svg *svg, const struct vfdm_glass *glass, uint64_t time_ps,
                       unsigned shapes[RENDER_SVG_CELLS]);

// Shows these shapes, and frees `svg`.
void render_svg_close(struct render_svg *svg, const unsigned shapes[RENDER_SVG_CELLS]);

// ---- A live drawing ----

struct render_terminal;

// NULL unless `stream` is a terminal that can redraw, and NO_COLOR is unset or empty; the caller
// then prints plain text. The functions below do nothing with NULL. No terminal mode is left
// changed between calls, so even a killed process leaves the terminal usable.
struct render_terminal *render_terminal_open(FILE *stream, const struct vfdm_module *module);

// True if the last drawing is old enough, by the wall clock, to be worth replacing.
bool render_terminal_due(const struct render_terminal *terminal);

// Draws over the last drawing, with one line of `progress` below it unless that is NULL.
void render_terminal_draw(struct render_terminal *terminal, const struct vfdm_glass *glass,
                          uint64_t time_ps, const char *progress);

// Removes the drawing. Call it before printing anything else to that terminal.
void render_terminal_erase(struct render_terminal *terminal);

// Leaves the last drawing in place without its progress line, and frees `terminal`.
void render_terminal_close(struct render_terminal *terminal);

#ifdef __cplusplus
}
#endif

#endif
