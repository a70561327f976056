// What the self-test puts on the glass, as raw ROM codes.
#include <stdio.h>
#include <string.h>

#include "bsp.h"
#include "selftest.h"

enum {
    PAGE_MS = 2000,
    ROM_CHOICE_PAGES = 3,
    MAX_COLUMNS = 40,
    LABEL_COLUMNS = 3,
    M20SD03GS_BLOCK = 0x7F
};

// Sleeps while the queue drains, which is cheaper to simulate than polling it.
static enum vfd_status drain(struct vfd *vfd)
{
    vfd_set_interrupts(vfd, VFD_ON_IDLE | VFD_ON_ERROR);
    bsp_sleep_until(BSP_ON_DISPLAY, PAGE_MS);
    return vfd_wait_idle(vfd);
}

enum vfd_status restart_display(struct vfd *vfd, const struct vfd_config *config)
{
    enum vfd_status status = vfd_init(vfd, config);
    return status ? status : drain(vfd);
}

static enum vfd_status write_row(struct vfd *vfd, unsigned row, const void *codes, size_t count)
{
    enum vfd_status status = vfd_move_to(vfd, 0, row);
    return status ? status : vfd_write_codes(vfd, codes, count);
}

static enum vfd_status hold_page(struct vfd *vfd)
{
    enum vfd_status status = drain(vfd);
    if (!status)
        bsp_sleep_ms(PAGE_MS);
    return status;
}

enum vfd_status show_text(struct vfd *vfd, const char *ascii)
{
    enum vfd_status status = vfd_clear(vfd);
    size_t length = strlen(ascii);
    if (!status)
        status = write_row(vfd, 0, ascii, length < vfd_columns(vfd) ? length : vfd_columns(vfd));
    return status ? status : drain(vfd);
}

enum vfd_status show_all_dots(struct vfd *vfd)
{
    static const uint8_t block[8] = {0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F};
    bool has_glyphs = vfd_supports(vfd, VFD_HAS_GLYPHS);
    uint8_t codes[MAX_COLUMNS];

    puts("all dots");
    memset(codes, has_glyphs ? 0 : M20SD03GS_BLOCK, sizeof codes);
    enum vfd_status status = has_glyphs ? vfd_define_glyph(vfd, 0, block) : VFD_OK;
    for (unsigned row = 0; row < vfd_rows(vfd) && !status; row++)
        status = write_row(vfd, row, codes, vfd_columns(vfd));
    return status ? status : hold_page(vfd);
}

// 7Eh is an arrow only in ROM A00, and 1Ah only in A02.
enum vfd_status show_rom_choice(struct vfd *vfd)
{
    static const char a00[] = "\x7EROM=a00", a02[] = "\x1AROM=a02";
    enum { LENGTH = sizeof a00 - 1 };

    puts("which ROM: build with the ROM= that has an arrow before it");
    enum vfd_status status = show_text(vfd, a00);
    if (!status)
        status = vfd_rows(vfd) > 1 ? write_row(vfd, 1, a02, LENGTH)
                                   : vfd_write_codes(vfd, (const uint8_t *)a02, LENGTH);
    for (unsigned pages = 0; pages < ROM_CHOICE_PAGES && !status; pages++)
        status = hold_page(vfd);
    return status;
}

// Each row has its first code in hex, a space, and a power of two of characters.
enum vfd_status show_rom(struct vfd *vfd)
{
    unsigned per_row = 32;
    while (LABEL_COLUMNS + per_row > vfd_columns(vfd))
        per_row /= 2;

    enum vfd_status status = VFD_OK;
    unsigned code = vfd_supports(vfd, VFD_HAS_GLYPHS) ? 0 : ' '; // lower codes are its commands
    while (code <= UINT8_MAX && !status) {
        printf("ROM from %02X\n", code);
        status = vfd_clear(vfd);
        for (unsigned row = 0; row < vfd_rows(vfd) && code <= UINT8_MAX && !status; row++) {
            char codes[MAX_COLUMNS];
            snprintf(codes, sizeof codes, "%02X ", code);
            for (unsigned i = 0; i < per_row; i++)
                codes[LABEL_COLUMNS + i] = (char)code++;
            status = write_row(vfd, row, codes, LABEL_COLUMNS + per_row);
        }
        if (!status)
            status = hold_page(vfd);
    }
    return status;
}
