// The glass as an animated GIF. A frame holds only the pixels that changed, and is written once
// the next one is known, since its delay comes first in the file.
#include <errno.h>
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "raster.h"
#include "render.h"

enum {
    PIXELS_PER_DOT = 5,
    TRANSPARENT = SHADE_GLASS + 1, // a shade that no whole pixel has
    CENTISECONDS_PER_STEP = RENDER_GIF_STEP_PS / (10 * VFDM_MS),
    LAST_FRAME_STEPS = 1000 * VFDM_MS / RENDER_GIF_STEP_PS,
    LONGEST_FRAME_STEPS = UINT16_MAX / CENTISECONDS_PER_STEP,
};

struct render_gif {
    FILE *file;
    GifFileType *encoder;
    const char *error;
    struct raster raster;
    uint8_t *written_shades; // what a viewer shows after the frames so far
    uint8_t *line;
    bool started;
    struct vfdm_glass glass;
    struct glow written, pending;
    uint64_t pending_step; // when the pending frame begins
    uint64_t next_step;    // the first that has not been sampled
};

static int write_bytes(GifFileType *encoder, const GifByteType *bytes, int count)
{
    struct render_gif *gif = encoder->UserData;
    size_t written = fwrite(bytes, 1, (size_t)count, gif->file);
    if (written != (size_t)count && !gif->error)
        gif->error = strerror(errno);
    return (int)written;
}

static void check(struct render_gif *gif, int result)
{
    if (result == GIF_ERROR && !gif->error)
        gif->error = "giflib could not encode the animation";
}

static void write_header(struct render_gif *gif)
{
    GifColorType colours[SHADE_BRIGHTEST + 1];
    for (int shade = 0; shade <= SHADE_BRIGHTEST; shade++) {
        struct colour colour = glow_colour(gif->raster.module, (uint8_t)shade);
        colours[shade] = (GifColorType){colour.red, colour.green, colour.blue};
    }
    ColorMapObject palette = {
        .ColorCount = SHADE_BRIGHTEST + 1, .BitsPerPixel = 8, .Colors = colours};
    static const uint8_t loop_for_ever[] = {1, 0, 0};
    EGifSetGifVersion(gif->encoder, true);
    check(gif, EGifPutScreenDesc(gif->encoder, (int)gif->raster.x.size, (int)gif->raster.y.size, 8,
                                 SHADE_GLASS, &palette));
    check(gif, EGifPutExtensionLeader(gif->encoder, APPLICATION_EXT_FUNC_CODE));
    check(gif, EGifPutExtensionBlock(gif->encoder, 11, "NETSCAPE2.0"));
    check(gif, EGifPutExtensionBlock(gif->encoder, sizeof loop_for_ever, loop_for_ever));
    check(gif, EGifPutExtensionTrailer(gif->encoder));
}

static void widen(struct raster_span *span, struct raster_span more)
{
    if (span->end == 0 || more.first < span->first)
        span->first = more.first;
    if (more.end > span->end)
        span->end = more.end;
}

// Draws the cells that differ from what was written, and gives the rectangle around them.
static void draw_changes(struct render_gif *gif, struct raster_span *across,
                         struct raster_span *down)
{
    struct raster *raster = &gif->raster;
    *across = (struct raster_span){0, gif->started ? 0 : raster->x.size};
    *down = (struct raster_span){0, gif->started ? 0 : raster->y.size};
    for (unsigned row = 0; row < raster->y.cells; row++)
        for (unsigned column = 0; column < raster->x.cells; column++) {
            const struct glow_cell *cell = &gif->pending.cells[row][column];
            if (gif->started && memcmp(cell, &gif->written.cells[row][column], sizeof *cell) == 0)
                continue;
            raster_draw_cell(raster, row, column, cell);
            widen(across, raster_cell_span(&raster->x, column));
            widen(down, raster_cell_span(&raster->y, row));
        }
    if (across->end == 0) // a frame cannot be empty
        across->end = down->end = 1;
    gif->written = gif->pending;
}

static void write_frame(struct render_gif *gif, unsigned steps)
{
    struct raster_span across, down;
    draw_changes(gif, &across, &down);
    GraphicsControlBlock control = {.DisposalMode = DISPOSE_DO_NOT,
                                    .DelayTime = (int)steps * CENTISECONDS_PER_STEP,
                                    .TransparentColor =
                                        gif->started ? TRANSPARENT : NO_TRANSPARENT_COLOR};
    GifByteType extension[4];
    int width = (int)(across.end - across.first), height = (int)(down.end - down.first);
    check(gif, EGifPutExtension(gif->encoder, GRAPHICS_EXT_FUNC_CODE,
                                (int)EGifGCBToExtension(&control, extension), extension));
    check(gif, EGifPutImageDesc(gif->encoder, (int)across.first, (int)down.first, width, height,
                                false, NULL));
    for (unsigned y = down.first; y < down.end && !gif->error; y++) {
        const uint8_t *now = &gif->raster.shades[y * gif->raster.x.size + across.first];
        uint8_t *before = &gif->written_shades[y * gif->raster.x.size + across.first];
        for (int x = 0; x < width; x++)
            gif->line[x] = gif->started && now[x] == before[x] ? TRANSPARENT : now[x];
        memcpy(before, now, (size_t)width);
        check(gif, EGifPutLine(gif->encoder, gif->line, width));
    }
    gif->started = true;
}

static void write_pending_until(struct render_gif *gif, uint64_t end_step)
{
    while (gif->pending_step < end_step && !gif->error) {
        uint64_t steps = end_step - gif->pending_step;
        if (steps > LONGEST_FRAME_STEPS)
            steps = LONGEST_FRAME_STEPS;
        write_frame(gif, (unsigned)steps);
        gif->pending_step += steps;
    }
}

static void sample(struct render_gif *gif, uint64_t step, uint64_t time_ps)
{
    struct glow glow;
    glow_at(&glow, gif->raster.module, &gif->glass, time_ps);
    if (memcmp(&glow, &gif->pending, sizeof glow) != 0) {
        write_pending_until(gif, step);
        gif->pending = glow;
    }
}

static uint64_t first_step_from(uint64_t time_ps)
{
    return time_ps / RENDER_GIF_STEP_PS + (time_ps % RENDER_GIF_STEP_PS != 0);
}

static uint64_t next_blink(const struct vfdm_glass *glass, uint64_t time_ps)
{
    for (unsigned row = 0; glass->lit && row < glass->rows; row++)
        for (unsigned column = 0; column < glass->columns; column++) {
            const struct vfdm_cell *cell = &glass->cells[row][column];
            if (cell->blink)
                return (time_ps / vfdm_blink_ps(cell) + 1) * vfdm_blink_ps(cell);
        }
    return VFDM_NEVER;
}

// Samples the steps before `time_ps`. The glass stands still, so only blinking can tell them apart.
static void sample_until(struct render_gif *gif, uint64_t time_ps)
{
    uint64_t end_step = first_step_from(time_ps);
    for (uint64_t step = gif->next_step; step < end_step && !gif->error;) {
        sample(gif, step, step * RENDER_GIF_STEP_PS);
        step = first_step_from(next_blink(&gif->glass, step * RENDER_GIF_STEP_PS));
    }
    if (end_step > gif->next_step)
        gif->next_step = end_step;
}

static void free_gif(struct render_gif *gif)
{
    free(gif->raster.shades);
    free(gif->written_shades);
    free(gif->line);
    free(gif);
}

struct render_gif *render_gif_open(FILE *file, const struct vfdm_module *module)
{
    struct render_gif *gif = calloc(1, sizeof *gif);
    if (!gif)
        return NULL;
    gif->file = file;
    if (raster_init(&gif->raster, module, PIXELS_PER_DOT / module->dot_pitch_x_mm, true)) {
        gif->written_shades = calloc(gif->raster.x.size, gif->raster.y.size);
        gif->line = malloc(gif->raster.x.size);
    }
    if (gif->written_shades && gif->line)
        gif->encoder = EGifOpen(gif, write_bytes, NULL);
    if (!gif->encoder) {
        free_gif(gif);
        return NULL;
    }
    write_header(gif);
    return gif;
}

void render_gif_frame(struct render_gif *gif, const struct vfdm_glass *glass, uint64_t time_ps)
{
    sample_until(gif, time_ps);
    gif->glass = *glass;
}

const char *render_gif_close(struct render_gif *gif, uint64_t time_ps)
{
    sample_until(gif, time_ps);
    sample(gif, gif->next_step, time_ps);
    write_pending_until(gif, gif->next_step + LAST_FRAME_STEPS);
    check(gif, EGifCloseFile(gif->encoder, NULL));
    if (fflush(gif->file) != 0 && !gif->error)
        gif->error = strerror(errno);
    const char *error = gif->error;
    free_gif(gif);
    return error;
}
