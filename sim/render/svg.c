// The glass as SVG, to scale.
#include <search.h>
#include <stdlib.h>
#include <string.h>

#include "raster.h"
#include "render.h"

enum { UNITS_PER_MM = 16 };

struct shape {
    struct glow_cell cell; // first, as the tree's key
    unsigned number;
    struct shape *previous;
};

struct render_svg {
    FILE *file;
    const struct vfdm_module *module;
    struct raster raster; // for its geometry
    void *tree;
    struct shape *latest;
};

static void write_fill(const struct render_svg *svg, uint8_t shade)
{
    struct colour colour = glow_colour(svg->module, shade);
    fprintf(svg->file, "fill=\"#%02x%02x%02x\"", colour.red, colour.green, colour.blue);
}

static void write_dots(const struct render_svg *svg, const struct glow_cell *cell)
{
    fputs("<path ", svg->file);
    write_fill(svg, cell->shade);
    fputs(" d=\"", svg->file);
    for (unsigned y = 0; y < glow_rows(svg->module); y++)
        for (unsigned x = 0; x < CELL_DOTS_WIDE; x++) {
            struct raster_box box = raster_dot_box(&svg->raster, x, y);
            if (glow_dot(cell, x, y))
                fprintf(svg->file, "M%.3g %.4gh%.3gv%.3gh-%.3gz", box.left, box.top, box.width,
                        box.height, box.width);
        }
    fputs("\"/>", svg->file);
}

struct render_svg *render_svg_open(FILE *file, const struct vfdm_module *module)
{
    struct raster raster;
    if (!raster_init(&raster, module, UNITS_PER_MM, false))
        return NULL;
    free(raster.shades);
    raster.shades = NULL;
    struct render_svg *svg = malloc(sizeof *svg);
    if (!svg)
        return NULL;
    *svg = (struct render_svg){.file = file, .module = module, .raster = raster};

    struct glow_cell unlit = {.shade = SHADE_UNLIT};
    memset(unlit.dots, 0xFF, sizeof unlit.dots);
    fprintf(file, "<svg viewBox=\"0 0 %u %u\" aria-hidden=\"true\"><defs><g id=\"unlit\">",
            svg->raster.x.size, svg->raster.y.size);
    write_dots(svg, &unlit);
    fputs("</g>\n", file);
    return svg;
}

static int compare_cells(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(struct glow_cell));
}

static const struct shape *shape_of(struct render_svg *svg, const struct glow_cell *cell)
{
    struct shape **known = tfind(cell, &svg->tree, compare_cells);
    if (known)
        return *known;
    struct shape *shape = malloc(sizeof *shape);
    if (!shape)
        return NULL;
    *shape = (struct shape){*cell, svg->latest ? svg->latest->number + 1 : 0, svg->latest};
    svg->latest = shape;
    fprintf(svg->file, "<g id=\"shape%u\"><use href=\"#unlit\"/>", shape->number);
    write_dots(svg, cell);
    fputs("</g>\n", svg->file);
    return tsearch(shape, &svg->tree, compare_cells) ? shape : NULL;
}

bool render_svg_shapes(struct render_svg *svg, const struct vfdm_glass *glass, uint64_t time_ps,
                       unsigned shapes[RENDER_SVG_CELLS])
{
    struct glow glow;
    glow_at(&glow, svg->module, glass, time_ps);
    for (unsigned row = 0; row < svg->module->rows; row++)
        for (unsigned column = 0; column < svg->module->columns; column++) {
            const struct shape *shape = shape_of(svg, &glow.cells[row][column]);
            if (!shape)
                return false;
            *shapes++ = shape->number;
        }
    return true;
}

void render_svg_close(struct render_svg *svg, const unsigned shapes[RENDER_SVG_CELLS])
{
    fputs("</defs><rect width=\"100%\" height=\"100%\" ", svg->file);
    write_fill(svg, SHADE_GLASS);
    fputs("/>\n", svg->file);
    for (unsigned row = 0; row < svg->module->rows; row++)
        for (unsigned column = 0; column < svg->module->columns; column++)
            fprintf(svg->file, "<use href=\"#shape%u\" x=\"%.1f\" y=\"%.1f\"/>\n", *shapes++,
                    svg->raster.x.margin + column * svg->raster.x.cell_pitch,
                    svg->raster.y.margin + row * svg->raster.y.cell_pitch);
    fputs("</svg>", svg->file);

    while (svg->latest) {
        struct shape *shape = svg->latest;
        svg->latest = shape->previous;
        tdelete(shape, &svg->tree, compare_cells);
        free(shape);
    }
    free(svg);
}
