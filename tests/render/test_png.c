// Decodes the PNG with libpng, and measures it in millimetres.
#include <errno.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "scene.h"

enum { PIXELS_PER_MM = 16, MARGIN_DOTS = 4, BRIGHT = 255, DARK = 40 };

struct picture {
    const struct vfdm_module *module;
    png_image image;
    uint8_t *rgb;
};

static struct picture draw(const struct vfdm_module *module, const struct vfdm_glass *glass,
                           uint64_t time_ps)
{
    FILE *file = tmpfile();
    assert_null(vfdm_write_png(file, module, glass, time_ps));
    rewind(file);
    struct picture picture = {.module = module, .image.version = PNG_IMAGE_VERSION};
    assert_true(png_image_begin_read_from_stdio(&picture.image, file));
    picture.image.format = PNG_FORMAT_RGB;
    picture.rgb = calloc(picture.image.width * picture.image.height, 3);
    assert_true(png_image_finish_read(&picture.image, NULL, picture.rgb, 0, NULL));
    fclose(file);
    return picture;
}

static const uint8_t *middle_of_dot(const struct picture *picture, unsigned row, unsigned column,
                                    unsigned x, unsigned y)
{
    const struct vfdm_module *module = picture->module;
    double margin = MARGIN_DOTS * module->dot_pitch_x_mm;
    double across = margin + column * module->character_pitch_mm + x * module->dot_pitch_x_mm +
                    module->dot_width_mm / 2;
    double down = margin + row * module->line_pitch_mm + y * module->dot_pitch_y_mm +
                  module->dot_height_mm / 2;
    return &picture->rgb[3 * ((size_t)(down * PIXELS_PER_MM) * picture->image.width +
                              (size_t)(across * PIXELS_PER_MM))];
}

static unsigned green_of_first_cell(const struct vfdm_glass *glass, unsigned y, uint64_t time_ps)
{
    struct picture picture = draw(vfdm_find_module("m162sd53aa"), glass, time_ps);
    unsigned green = middle_of_dot(&picture, 0, 0, 0, y)[1];
    free(picture.rgb);
    return green;
}

static void every_dot_is_where_the_datasheet_puts_it(void **state)
{
    (void)state;
    const struct vfdm_module *module;
    for (size_t i = 0; (module = vfdm_module_at(i)); i++) {
        struct vfdm_glass glass = scene(module, i);
        struct picture picture = draw(module, &glass, 0);
        for (unsigned cell = 0; cell < glass.rows * glass.columns; cell++)
            for (unsigned dot = 0; dot < 5 * glass.dot_rows; dot++) {
                unsigned row = cell / glass.columns, column = cell % glass.columns;
                const uint8_t *rgb = middle_of_dot(&picture, row, column, dot % 5, dot / 5);
                bool on = scene_dot(&glass.cells[row][column], dot % 5, dot / 5);
                if (module->lcd) // dark on yellow-green
                    assert_true(on ? rgb[1] <= DARK : rgb[1] > 4 * DARK && rgb[0] > 2 * rgb[2]);
                else if (on)
                    assert_true(rgb[1] == BRIGHT && rgb[1] > rgb[2] && rgb[2] > 2 * rgb[0]);
                else
                    assert_in_range(rgb[1], 0, DARK);
            }
        free(picture.rgb);
    }
}

static void a_dot_has_the_datasheet_area(void **state)
{
    (void)state;
    const struct vfdm_module *module;
    for (size_t i = 0; (module = vfdm_module_at(i)); i++) {
        struct vfdm_glass glass = scene(module, 0);
        glass.cells[0][1].dots[2] = 0;
        struct picture without = draw(module, &glass, 0);
        glass.cells[0][1].dots[2] = 4;
        struct picture with = draw(module, &glass, 0);
        double added = 0;
        for (size_t pixel = 0; pixel < with.image.width * with.image.height; pixel++)
            added += with.rgb[3 * pixel + 1] - without.rgb[3 * pixel + 1];
        double pixels =
            added / (middle_of_dot(&with, 0, 1, 2, 2)[1] - middle_of_dot(&without, 0, 1, 2, 2)[1]);
        double area_mm2 = pixels / (PIXELS_PER_MM * PIXELS_PER_MM);
        assert_float_equal(area_mm2 / (module->dot_width_mm * module->dot_height_mm), 1, 0.01);
        free(with.rgb);
        free(without.rgb);
    }
}

static void brightness_cursor_blink_and_darkness_show(void **state)
{
    (void)state;
    struct vfdm_glass glass = scene(vfdm_find_module("m162sd53aa"), 0);
    struct vfdm_cell *cell = &glass.cells[0][0];
    *cell = (struct vfdm_cell){.dots = {0x10}};
    unsigned dimmer = 0;
    for (unsigned brightness = 0; brightness < 256; brightness = 4 * brightness + 3) {
        cell->brightness = brightness;
        unsigned green = green_of_first_cell(&glass, 0, 0);
        assert_true(green > dimmer);
        dimmer = green;
    }
    assert_in_range(green_of_first_cell(&glass, 7, 0), 0, DARK);
    cell->cursor = true;
    assert_int_equal(green_of_first_cell(&glass, 7, 0), BRIGHT);
    cell->blink = true;
    assert_int_not_equal(green_of_first_cell(&glass, 3, 0),
                         green_of_first_cell(&glass, 3, VFDM_BLINK_PS));
    glass.lit = false;
    assert_in_range(green_of_first_cell(&glass, 0, 0), 0, DARK);
}

static void the_bar_is_one_segment_below_the_dots(void **state)
{
    (void)state;
    const struct vfdm_module *module = vfdm_find_module("cu16029uw");
    struct vfdm_glass glass = scene(module, 0);
    struct picture without = draw(module, &glass, 0);
    glass.cells[1][0].cursor = true;
    struct picture with = draw(module, &glass, 0);
    unsigned first = 0, last = 0, width = with.image.width;
    for (unsigned pixel = 0; pixel < width * with.image.height; pixel++) {
        if (with.rgb[3 * pixel + 1] - without.rgb[3 * pixel + 1] < BRIGHT / 2)
            continue;
        assert_true(pixel == last + 1 || !first || pixel % width == first % width); // no gaps
        first = first ? first : pixel;
        last = pixel;
    }
    double margin = MARGIN_DOTS * 0.83, pixel_mm = 1.0 / PIXELS_PER_MM;
    unsigned top = first / width, tall = last / width - top + 1, wide = (last - first) % width + 1;
    assert_float_equal(top * pixel_mm, margin + 9.81 + 8.03 + 0.3, pixel_mm);
    assert_float_equal(tall * pixel_mm, 0.89, pixel_mm);
    assert_float_equal(wide * pixel_mm, 3.85, pixel_mm);
    free(with.rgb);
    free(without.rgb);
}

static void a_full_disk_is_reported(void **state)
{
    (void)state;
    struct vfdm_glass glass = scene(vfdm_module_at(0), 0);
    FILE *file = fopen("/dev/full", "w");
    assert_string_equal(vfdm_write_png(file, vfdm_module_at(0), &glass, 0), strerror(ENOSPC));
    fclose(file);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_dot_is_where_the_datasheet_puts_it),
        cmocka_unit_test(a_dot_has_the_datasheet_area),
        cmocka_unit_test(brightness_cursor_blink_and_darkness_show),
        cmocka_unit_test(the_bar_is_one_segment_below_the_dots),
        cmocka_unit_test(a_full_disk_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
