#include "raster.h"

#include <errno.h>
#include <math.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

enum { MARGIN_DOTS = 4 };

static double dots_size(const struct raster_axis *axis)
{
    return (axis->dots - 1) * axis->dot_pitch + axis->dot_size;
}

static double cell_size(const struct raster_axis *axis)
{
    return dots_size(axis) + axis->bar_gap + axis->bar_size;
}

// Takes an axis in millimetres to pixels.
static struct raster_axis scale(struct raster_axis axis, double pixels_per_mm, bool whole_pixels)
{
    double gap = (axis.cell_pitch - cell_size(&axis)) * pixels_per_mm;
    axis.margin = round(axis.margin * pixels_per_mm);
    axis.dot_pitch *= pixels_per_mm;
    axis.dot_size *= pixels_per_mm;
    axis.bar_gap *= pixels_per_mm;
    axis.bar_size *= pixels_per_mm;
    if (whole_pixels) {
        axis.bar_gap = round(axis.bar_gap);
        axis.bar_size = round(axis.bar_size);
        axis.dot_pitch = round(axis.dot_pitch);
        axis.dot_size = fmin(round(axis.dot_size), axis.dot_pitch - 1);
        gap = round(gap);
    }
    axis.cell_pitch = cell_size(&axis) + gap;
    axis.size =
        (unsigned)ceil(2 * axis.margin + (axis.cells - 1) * axis.cell_pitch + cell_size(&axis));
    return axis;
}

bool raster_init(struct raster *raster, const struct vfdm_module *module, double pixels_per_mm,
                 bool whole_pixels)
{
    struct raster_axis x = {.margin = MARGIN_DOTS * module->dot_pitch_x_mm,
                            .cell_pitch = module->character_pitch_mm,
                            .dot_pitch = module->dot_pitch_x_mm,
                            .dot_size = module->dot_width_mm,
                            .cells = module->columns,
                            .dots = CELL_DOTS_WIDE};
    struct raster_axis y = {.margin = x.margin,
                            .cell_pitch = module->line_pitch_mm,
                            .dot_pitch = module->dot_pitch_y_mm,
                            .dot_size = module->dot_height_mm,
                            .bar_gap = module->bar_gap_mm,
                            .bar_size = module->bar_height_mm,
                            .cells = module->rows,
                            .dots = module->dot_rows};
    raster->module = module;
    raster->x = scale(x, pixels_per_mm, whole_pixels);
    raster->y = scale(y, pixels_per_mm, whole_pixels);
    raster->shades = calloc(raster->x.size, raster->y.size);
    return raster->shades != NULL;
}

struct raster_span raster_cell_span(const struct raster_axis *axis, unsigned cell)
{
    double start = axis->margin + cell * axis->cell_pitch;
    return (struct raster_span){(unsigned)start, (unsigned)ceil(start + cell_size(axis))};
}

struct raster_box raster_dot_box(const struct raster *raster, unsigned x, unsigned y)
{
    const struct raster_axis *across = &raster->x, *down = &raster->y;
    struct raster_box box = {x * across->dot_pitch, y * down->dot_pitch, across->dot_size,
                             down->dot_size};
    if (y == down->dots) {
        box.top = dots_size(down) + down->bar_gap;
        box.height = down->bar_size;
        box.width = x + 1 < across->dots ? across->dot_pitch : across->dot_size;
    }
    return box;
}

static double overlap(unsigned pixel, double start, double size)
{
    return fmin(pixel + 1, start + size) - fmax(pixel, start);
}

// An LCD's gaps are narrower than a pixel, so dots add to what their neighbours have left.
static void add_box(struct raster *raster, struct raster_box box, unsigned shade)
{
    for (unsigned y = (unsigned)box.top; y < box.top + box.height; y++)
        for (unsigned x = (unsigned)box.left; x < box.left + box.width; x++) {
            uint8_t *pixel = &raster->shades[y * raster->x.size + x];
            double area = overlap(x, box.left, box.width) * overlap(y, box.top, box.height);
            *pixel = (uint8_t)fmin(*pixel + round(area * shade), SHADE_BRIGHTEST);
        }
}

void raster_draw_cell(struct raster *raster, unsigned row, unsigned column,
                      const struct glow_cell *cell)
{
    struct raster_span across = raster_cell_span(&raster->x, column);
    struct raster_span down = raster_cell_span(&raster->y, row);
    for (unsigned y = down.first; y < down.end; y++)
        memset(&raster->shades[y * raster->x.size + across.first], SHADE_GLASS,
               across.end - across.first);
    for (unsigned y = 0; y < glow_rows(raster->module); y++)
        for (unsigned x = 0; x < CELL_DOTS_WIDE; x++) {
            struct raster_box box = raster_dot_box(raster, x, y);
            box.left += raster->x.margin + column * raster->x.cell_pitch;
            box.top += raster->y.margin + row * raster->y.cell_pitch;
            add_box(raster, box, glow_dot(cell, x, y) ? cell->shade : SHADE_UNLIT);
        }
}

const char *raster_write_png(const struct raster *raster, FILE *file)
{
    struct colour palette[SHADE_BRIGHTEST + 1];
    for (int shade = 0; shade <= SHADE_BRIGHTEST; shade++)
        palette[shade] = glow_colour(raster->module, (uint8_t)shade);
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = raster->x.size,
                       .height = raster->y.size,
                       .format = PNG_FORMAT_RGB_COLORMAP,
                       .colormap_entries = SHADE_BRIGHTEST + 1};
    errno = 0;
    if (png_image_write_to_stdio(&image, file, 0, raster->shades, 0, palette) && fflush(file) == 0)
        return NULL;
    return errno ? strerror(errno) : "libpng could not encode the picture";
}
