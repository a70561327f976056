// A tour of the text layer that fits itself to any module, and ends by itself. The UART says what
// is on show.
#include "bsp.h"
#include "vfd_stdio.h"
#include "vfd_widgets.h"

#define FRAME_MS 80

static struct vfd vfd;
static struct vfd_screen screen;
static struct vfd_stream stream;
static FILE *out;
static unsigned columns, rows;

static void show_for(uint32_t ms)
{
    uint32_t start = bsp_millis();
    do {
        bool more = vfd_screen_service(&screen, bsp_millis()) != VFD_OK;
        bsp_sleep_until(more ? BSP_ON_DISPLAY : 0, FRAME_MS / 4);
    } while (bsp_millis() - start < ms);
}

static void greet(void)
{
    fprintf(out, "\fvfdcore %ux%u\n%s\nC on RISC-V\n%lu MHz", columns, rows, vfd_name(&vfd),
            (unsigned long)(bsp_clock_hz() / 1000000));
}

static void languages(void)
{
    static const char *const lines[] = {
        "Grüße, Łódź!",
        "Привет, мир",
        "Γειά σου",
        "ｺﾝﾆﾁﾊ 21 °C",
    };
    for (unsigned first = 0; first < 4; first++) {
        fprintf(out, "\f%s", lines[first]);
        if (rows > 1) // few enough new letters for the eight glyphs
            fprintf(out, "\n%s", "any language");
        show_for(6 * FRAME_MS);
    }
}

static void bars(void)
{
    vfd_screen_clear(&screen);
    for (unsigned percent = 0; percent <= 100; percent += 4) {
        vfd_screen_move_to(&screen, 0, 0);
        fprintf(out, "%3u%%", percent);
        for (unsigned row = 0; row < rows; row++)
            vfd_draw_hbar(&screen, 5, row, columns - 5, percent, 100 + 30 * row);
        show_for(FRAME_MS);
    }
    for (unsigned frame = 0; frame < 20; frame++) {
        for (unsigned column = 0; column < columns; column++) {
            unsigned phase = (column + frame) % 16;
            vfd_draw_vbar(&screen, column, rows - 1, rows, phase < 8 ? phase + 1 : 17 - phase, 9);
        }
        show_for(FRAME_MS);
    }
}

static void big_clock(void)
{
    static const char *const times[] = {"12:58", "12:59", "13:00", "13:01"};
    unsigned width = rows > 1 ? 15 : 5;
    vfd_screen_clear(&screen);
    for (unsigned i = 0; i < 4; i++) {
        vfd_draw_big(&screen, columns > width ? (columns - width) / 2 : 0, times[i]);
        show_for(5 * FRAME_MS);
    }
}

static void marquee(void)
{
    vfd_screen_clear(&screen);
    vfd_screen_put(&screen, 0, 0, VFD_ICON_PLAY);
    vfd_screen_put(&screen, 0, 1, VFD_ICON_HEART);
    vfd_screen_move_to(&screen, 2, 1);
    fputs("icons, marquee", out);
    for (unsigned step = 0; step < 20; step++) {
        vfd_draw_marquee(&screen, 2, 0, columns - 2, "Dvořák ♪ Symphony no. 9, From the New World",
                         step);
        show_for(3 * FRAME_MS / 2);
    }
}

// Damages the display behind the text layer's back, as noise would.
static void self_repair(void)
{
    static const uint8_t noise[] = {0xD7, '#', 0xB1, '%', 0xE9, '&'};
    fputs("\fNoise strikes...\nand is repaired", out);
    show_for(6 * FRAME_MS);
    vfd_move_to(&vfd, 2, 0);
    vfd_write_codes(&vfd, noise, sizeof noise);
    bsp_sleep_ms(5 * FRAME_MS);
    if (vfd_screen_verify(&screen) == VFD_OK && vfd_screen_repair_count(&screen) > 0)
        puts("  Reading the display back found that damage, and repaired it at once.");
    show_for(8 * FRAME_MS);
}

static void burn_in_guard(void)
{
    fputs("\fIdle: dim, blank\nuntil woken", out);
    vfd_screen_set_cursor(&screen, VFD_UNDERLINE); // where the module has one
    vfd_screen_guard_burn_in(&screen, 1, 2);
    show_for(2400);
    vfd_screen_guard_burn_in(&screen, 0, 0);
    vfd_screen_set_cursor(&screen, 0);
}

static void fade_in(void)
{
    for (unsigned brightness = 15; brightness <= UINT8_MAX; brightness += 24) {
        vfd_screen_set_brightness(&screen, (uint8_t)brightness);
        show_for(FRAME_MS);
    }
}

int main(void)
{
    bsp_start_display(&vfd);
    vfd_set_interrupts(&vfd, VFD_ON_IDLE | VFD_ON_ERROR);
    vfd_screen_init(&screen, &vfd);
    vfd_screen_use_fonts(&screen, vfd_all_scripts);
    vfd_screen_set_overflow(&screen, VFD_OVERFLOW_CLIP);
    out = vfd_stream_open(&stream, &screen);
    columns = vfd_columns(&vfd);
    rows = vfd_rows(&vfd);

    static const struct {
        void (*show)(void);
        const char *caption;
    } scenes[] = {
        {languages, "UTF-8 text, from the module's ROM and from user glyphs"},
        {bars, "Bar graphs"},
        {big_clock, "Big digits"},
        {marquee, "Icons and a marquee"},
        {self_repair, "Self-repair: the demo damages the screen on purpose, as noise would"},
        {burn_in_guard, "The burn-in guard, which dims and then blanks an idle screen"},
    };
    greet();
    show_for(12 * FRAME_MS);
    for (size_t i = 0; i < sizeof scenes / sizeof *scenes; i++) {
        puts(scenes[i].caption);
        scenes[i].show();
    }
    greet();
    fade_in();
    return fflush(out) != 0;
}
