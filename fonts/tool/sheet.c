#include "sheet.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "raster.h"

enum { FONT_COLUMNS = 30, PIXELS_PER_DOT = 5, SHADE_DIM = 130, SHADE_HEADING = 90 };

static const struct place program = {"vfdfont", 0};

static struct raster new_sheet(unsigned columns, unsigned rows, unsigned height)
{
    if (isatty(STDOUT_FILENO))
        fail(program, "the result is a picture: redirect it to a .png file");
    static struct vfdm_module grid; // the raster keeps a pointer to it
    grid = (struct vfdm_module){.columns = columns,
                                .rows = rows,
                                .dot_rows = height,
                                .dot_width_mm = 0.8,
                                .dot_height_mm = 0.8,
                                .dot_pitch_x_mm = 1,
                                .dot_pitch_y_mm = 1,
                                .character_pitch_mm = CELL_WIDTH + 3,
                                .line_pitch_mm = height + 3};
    struct raster sheet;
    if (!raster_init(&sheet, &grid, PIXELS_PER_DOT, true))
        fail(program, "out of memory");
    return sheet;
}

static void draw(struct raster *sheet, unsigned row, unsigned column, const struct entry *glyph,
                 enum cell cell, uint8_t shade)
{
    if (!glyph)
        return;
    struct glow_cell glow = {.shade = shade};
    memcpy(glow.dots, glyph->rows[cell], sizeof glow.dots);
    raster_draw_cell(sheet, row, column, &glow);
}

static void print_sheet(struct raster *sheet)
{
    const char *error = raster_write_png(sheet, stdout);
    if (error)
        fail(program, "cannot write the picture: %s", error);
    free(sheet->shades);
}

// Returns the number of rows that the glyphs take. Draws them unless `sheet` is NULL.
static unsigned lay_out(struct raster *sheet, unsigned first_row, const struct font *font,
                        enum cell cell)
{
    unsigned count = 0;
    for (const struct entry *entry = font->entries; entry < font->entries + font->count; entry++) {
        bool differs = memcmp(entry->rows[SHORT_CELL], entry->rows[TALL_CELL], 8) != 0;
        if (!entry->has_dots || (cell == TALL_CELL && !differs))
            continue;
        if (sheet)
            draw(sheet, first_row + count / FONT_COLUMNS, count % FONT_COLUMNS, entry, cell,
                 entry->same_as ? SHADE_DIM : SHADE_BRIGHTEST);
        count++;
    }
    return (count + FONT_COLUMNS - 1) / FONT_COLUMNS;
}

void sheet_of_font(const struct font *font)
{
    unsigned short_rows = lay_out(NULL, 0, font, SHORT_CELL);
    if (!short_rows)
        fail((struct place){font->path, 0}, "the font holds no glyph");
    struct raster sheet =
        new_sheet(FONT_COLUMNS, short_rows + lay_out(NULL, 0, font, TALL_CELL), 8);
    lay_out(&sheet, 0, font, SHORT_CELL);
    lay_out(&sheet, short_rows, font, TALL_CELL);
    print_sheet(&sheet);
}

void sheet_of_rom(const struct rom *rom, const struct library *library)
{
    enum cell cell = rom->height == 8 ? TALL_CELL : SHORT_CELL;
    struct raster sheet = new_sheet(1 + 16, 1 + 16, rom->height);
    for (unsigned i = 0; i < 16; i++) {
        const struct entry *digit = library_glyph(library, "0123456789ABCDEF"[i]);
        draw(&sheet, 0, 1 + i, digit, cell, SHADE_HEADING);
        draw(&sheet, 1 + i, 0, digit, cell, SHADE_HEADING);
    }
    for (unsigned code = 0; code < ROM_SIZE; code++)
        draw(&sheet, 1 + code / 16, 1 + code % 16, library_glyph(library, rom->characters[code]),
             cell, rom->is_guess[code] ? SHADE_DIM : SHADE_BRIGHTEST);
    print_sheet(&sheet);
}
