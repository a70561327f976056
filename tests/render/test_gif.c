// Decodes the GIF with giflib, and plays it.
#include <errno.h>
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "scene.h"

struct film {
    FILE *file;
    struct render_gif *gif;
    GifFileType *decoded;
};

static const struct vfdm_module *module;

static struct film start(void)
{
    FILE *file = tmpfile();
    return (struct film){.file = file, .gif = render_gif_open(file, module)};
}

static int read_bytes(GifFileType *decoder, GifByteType *bytes, int count)
{
    return (int)fread(bytes, 1, (size_t)count, decoder->UserData);
}

static void finish(struct film *film, uint64_t time_ps)
{
    assert_null(render_gif_close(film->gif, time_ps));
    rewind(film->file);
    film->decoded = DGifOpen(film->file, read_bytes, NULL);
    assert_non_null(film->decoded);
    assert_int_equal(DGifSlurp(film->decoded), GIF_OK);
    fclose(film->file);
}

static GraphicsControlBlock control_of(const struct film *film, int frame)
{
    GraphicsControlBlock control;
    assert_int_equal(DGifSavedExtensionToGCB(film->decoded, frame, &control), GIF_OK);
    assert_int_equal(control.DisposalMode, DISPOSE_DO_NOT);
    return control;
}

static void assert_delays(const struct film *film, const int centiseconds[], int count)
{
    assert_int_equal(film->decoded->ImageCount, count);
    for (int frame = 0; frame < count; frame++)
        assert_int_equal(control_of(film, frame).DelayTime, centiseconds[frame]);
}

static int opaque_pixels(const struct film *film, int frame)
{
    const SavedImage *image = &film->decoded->SavedImages[frame];
    int count = 0, transparent = control_of(film, frame).TransparentColor;
    for (int i = 0; i < image->ImageDesc.Width * image->ImageDesc.Height; i++)
        count += image->RasterBits[i] != transparent;
    return count;
}

// The green of each pixel, as a viewer has it after `last_frame`.
static uint8_t *play(const struct film *film, int last_frame)
{
    const GifFileType *gif = film->decoded;
    uint8_t *screen = calloc(gif->SWidth, gif->SHeight);
    for (int frame = 0; frame <= last_frame; frame++) {
        const GifImageDesc *area = &gif->SavedImages[frame].ImageDesc;
        const GifByteType *pixel = gif->SavedImages[frame].RasterBits;
        int transparent = control_of(film, frame).TransparentColor;
        for (int y = area->Top; y < area->Top + area->Height; y++)
            for (int x = area->Left; x < area->Left + area->Width; x++, pixel++)
                if (*pixel != transparent)
                    screen[y * gif->SWidth + x] = gif->SColorMap->Colors[*pixel].Green;
    }
    return screen;
}

// Finds the dots as the patches that differ from the corner, which come in reading order. A bar is
// one patch for each cell, below the dots.
static void assert_frame_shows(const struct film *film, int frame, const struct vfdm_glass *glass)
{
    uint8_t *screen = play(film, frame);
    int width = film->decoded->SWidth;
    unsigned found = 0, across = 5 * glass->columns;
    unsigned per_row = across * glass->dot_rows + (module->bar_height_mm > 0 ? glass->columns : 0);
    for (int i = width; i < width * film->decoded->SHeight; i++) {
        if (screen[i] == *screen || screen[i - 1] != *screen || screen[i - width] != *screen)
            continue;
        unsigned x = found % per_row % across, y = found % per_row / across;
        const struct vfdm_cell *cell = &glass->cells[found / per_row][x / 5];
        assert_int_equal(abs(screen[i] - *screen) > 128, glass->lit && scene_dot(cell, x % 5, y));
        found++;
    }
    assert_int_equal(found, per_row * glass->rows);
    free(screen);
}

static void frames_show_the_glass_for_as_long_as_it_lasted(void **state)
{
    (void)state;
    for (size_t i = 0; (module = vfdm_module_at(i)); i++) {
        struct vfdm_glass dark = scene(module, 1), first = dark, second = dark;
        struct vfdm_glass fleeting = scene(module, 2);
        dark.lit = false;
        second.cells[module->rows - 1][3].dots[2] ^= 0x11;
        struct film film = start();
        render_gif_frame(film.gif, &first, 100 * VFDM_MS);
        render_gif_frame(film.gif, &first, 200 * VFDM_MS);
        render_gif_frame(film.gif, &fleeting, 341 * VFDM_MS);
        render_gif_frame(film.gif, &second, 342 * VFDM_MS);
        render_gif_frame(film.gif, &fleeting, 500 * VFDM_MS);
        finish(&film, 500 * VFDM_MS);
        assert_delays(&film, (int[]){10, 26, 14, 100}, 4);
        assert_frame_shows(&film, 0, &dark);
        assert_frame_shows(&film, 1, &first);
        assert_frame_shows(&film, 2, &second);
        assert_frame_shows(&film, 3, &fleeting);
        assert_in_range(film.decoded->SavedImages[2].ImageDesc.Width, 1, 25); // one cell
        assert_in_range(opaque_pixels(&film, 2), 1, 2 * 4 * 8);               // two dots
        DGifCloseFile(film.decoded, NULL);
    }
}

static void the_cursor_blinks_unprompted(void **state)
{
    (void)state;
    module = vfdm_find_module("m162sd53aa");
    struct vfdm_glass glass = scene(module, 1);
    glass.cells[1][2].blink = true;
    struct film film = start();
    render_gif_frame(film.gif, &glass, 0);
    finish(&film, 1700 * VFDM_MS);
    assert_delays(&film, (int[]){50, 50, 50, 120}, 4);
    DGifCloseFile(film.decoded, NULL);

    glass.cells[1][2].blink_ms = 370;
    film = start();
    render_gif_frame(film.gif, &glass, 0);
    finish(&film, 1200 * VFDM_MS);
    assert_delays(&film, (int[]){38, 36, 38, 108}, 4);
    DGifCloseFile(film.decoded, NULL);
}

static void a_pause_longer_than_one_delay_keeps_its_length(void **state)
{
    (void)state;
    module = vfdm_find_module("m162sd53aa");
    struct vfdm_glass glass = scene(module, 1);
    struct film film = start();
    render_gif_frame(film.gif, &glass, 0);
    finish(&film, 999000 * VFDM_MS);
    assert_delays(&film, (int[]){65534, 100000 - 65534}, 2);
    assert_frame_shows(&film, 1, &glass);
    DGifCloseFile(film.decoded, NULL);
}

static void frames_reach_the_file_as_they_come(void **state)
{
    (void)state;
    module = vfdm_find_module("m162sd17ba");
    struct film film = start();
    for (unsigned frame = 0; frame < 5; frame++) {
        long before = ftell(film.file);
        struct vfdm_glass glass = scene(module, frame);
        render_gif_frame(film.gif, &glass, frame * RENDER_GIF_STEP_PS);
        assert_true(frame < 2 || ftell(film.file) > before);
    }
    finish(&film, 0);
    assert_delays(&film, (int[]){2, 2, 2, 2, 100}, 5);
    DGifCloseFile(film.decoded, NULL);
}

static void a_full_disk_is_reported(void **state)
{
    (void)state;
    FILE *file = fopen("/dev/full", "w");
    assert_string_equal(render_gif_close(render_gif_open(file, vfdm_module_at(0)), 0),
                        strerror(ENOSPC));
    fclose(file);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(frames_show_the_glass_for_as_long_as_it_lasted),
        cmocka_unit_test(the_cursor_blinks_unprompted),
        cmocka_unit_test(a_pause_longer_than_one_delay_keeps_its_length),
        cmocka_unit_test(frames_reach_the_file_as_they_come),
        cmocka_unit_test(a_full_disk_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
