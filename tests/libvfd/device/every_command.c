#include "every_command.h"

#include <string.h>

#define OK(call)                           expect_true((call) == VFD_OK, __LINE__)
#define TRUE(condition)                    expect_true(condition, __LINE__)
#define ROW(row, text)                     expect_row(row, text, __LINE__)
#define CELL(column, row, property, value) expect_cell(column, row, property, value, __LINE__)
#define WRITE(text)                        OK(vfd_write_codes(vfd, (const uint8_t *)(text), sizeof(text) - 1))

// Runs `call`, which must work if and only if the capability query says so.
#define IF_SUPPORTED(feature, call)                                                                \
    (TRUE((call) == (vfd_supports(vfd, feature) ? VFD_OK : VFD_UNSUPPORTED)),                      \
     vfd_supports(vfd, feature))

static void text_and_position(struct vfd *vfd)
{
    unsigned last_row = vfd_rows(vfd) - 1;
    WRITE("abcd");
    OK(vfd_move(vfd, VFD_LEFT));
    WRITE("D");
    OK(vfd_move(vfd, VFD_RIGHT));
    WRITE("f");
    OK(vfd_home(vfd));
    WRITE("A");
    ROW(0, "AbcD f");
    for (unsigned row = 0; row <= last_row; row++) {
        uint8_t code = (uint8_t)('0' + row);
        OK(vfd_move_to(vfd, vfd_columns(vfd) - 1, row));
        OK(vfd_write_codes(vfd, &code, 1));
        CELL(vfd_columns(vfd) - 1, row, CELL_CODE, code);
    }
    TRUE(vfd_move_to(vfd, 0, last_row + 1) == VFD_BAD_ARGUMENT);
    TRUE(vfd_move_to(vfd, 40, 0) == VFD_BAD_ARGUMENT);
    OK(vfd_clear(vfd));
    ROW(last_row, "");
    WRITE("ok");
    OK(vfd_restore(vfd));
    WRITE("!");
    ROW(0, "ok!");
}

static void brightness(struct vfd *vfd)
{
    static const uint8_t pt6314[] = {64, 128, 191, 255}, m20sd03gs[] = {51, 102, 153, 255};
    unsigned levels = vfd_brightness_levels(vfd);
    TRUE(vfd_set_brightness(vfd, levels) == VFD_BAD_ARGUMENT);
    for (unsigned level = 0; level < levels; level++) {
        OK(vfd_set_brightness(vfd, level));
        CELL(0, 0, CELL_BRIGHTNESS,
             levels > 4                               ? level * 255 / 240
             : levels == 1                            ? 255
             : vfd_supports(vfd, VFD_HAS_WRITE_MODES) ? m20sd03gs[level]
                                                      : pt6314[level]);
    }
    if (IF_SUPPORTED(VFD_HAS_DISPLAY_OFF, vfd_set_display_on(vfd, false))) {
        CELL(0, 0, CELL_BRIGHTNESS, 0);
        OK(vfd_set_display_on(vfd, true));
    }
    CELL(0, 0, CELL_BRIGHTNESS, 255);
}

static void glyphs(struct vfd *vfd)
{
    OK(vfd_clear(vfd));
    for (uint8_t slot = 0; slot < VFD_GLYPH_SLOTS; slot++) {
        const uint8_t rows[8] = {(uint8_t)(0x10 | slot), 1, 2, 4, 8, 16, 31, 21};
        uint8_t read[8];
        if (!IF_SUPPORTED(VFD_HAS_GLYPHS, vfd_define_glyph(vfd, slot, rows)))
            return;
        OK(vfd_write_codes(vfd, &slot, 1));
        CELL(slot, 0, CELL_TOP_DOTS, rows[0]);
        if (IF_SUPPORTED(VFD_HAS_READS, vfd_read_glyph(vfd, slot, read)))
            TRUE(memcmp(read, rows, vfd_dot_rows(vfd)) == 0);
    }
    TRUE(vfd_define_glyph(vfd, VFD_GLYPH_SLOTS, (const uint8_t[8]){0}) == VFD_BAD_ARGUMENT);
}

static void cursor(struct vfd *vfd)
{
    OK(vfd_move_to(vfd, 3, 0));
    for (unsigned style = 4; style-- > 0;)
        if (IF_SUPPORTED(VFD_HAS_CURSOR, vfd_set_cursor(vfd, style)))
            CELL(3, 0, CELL_CURSOR, style);
}

static void shifts(struct vfd *vfd)
{
    OK(vfd_clear(vfd));
    if (!IF_SUPPORTED(VFD_HAS_SHIFT, vfd_shift_display(vfd, VFD_RIGHT))) {
        TRUE(vfd_set_entry_mode(vfd, VFD_LEFT, false) == VFD_UNSUPPORTED);
        return;
    }
    WRITE("abc");
    ROW(0, " abc");
    OK(vfd_shift_display(vfd, VFD_LEFT));
    OK(vfd_shift_display(vfd, VFD_LEFT));
    WRITE("d");
    ROW(0, "bcd");
    OK(vfd_set_entry_mode(vfd, VFD_RIGHT, true));
    WRITE("e");
    ROW(0, "cde");
    OK(vfd_set_entry_mode(vfd, VFD_LEFT, true));
    WRITE("f");
    ROW(0, "bcdef");
    OK(vfd_set_entry_mode(vfd, VFD_LEFT, false));
    OK(vfd_clear(vfd));
    OK(vfd_move_to(vfd, 3, 0));
    WRITE("xy");
    OK(vfd_define_glyph(vfd, 1, (const uint8_t[8]){9, 1, 1, 1, 1, 1, 1, 2}));
    WRITE("\1z");
    CELL(1, 0, CELL_TOP_DOTS, 9);
    CELL(0, 0, CELL_CODE, 'z');
    OK(vfd_set_entry_mode(vfd, VFD_RIGHT, false));
}

static void reads(struct vfd *vfd)
{
    uint8_t codes[4], address;
    unsigned row = vfd_rows(vfd) > 1;
    OK(vfd_clear(vfd));
    OK(vfd_move_to(vfd, 2, row));
    WRITE("\xA5Z\xF0/");
    if (IF_SUPPORTED(VFD_HAS_READS, vfd_read_codes(vfd, 2, row, codes, sizeof codes)))
        TRUE(memcmp(codes, "\xA5Z\xF0/", sizeof codes) == 0);
    if (IF_SUPPORTED(VFD_HAS_READS, vfd_read_address(vfd, &address)))
        TRUE(address == (row ? 0x46 : 0x06));
    WRITE("!");
    CELL(6, row, CELL_CODE, '!');
}

static void one_line(struct vfd *vfd)
{
    OK(vfd_clear(vfd));
    if (IF_SUPPORTED(VFD_HAS_ONE_LINE_MODE, vfd_set_one_line_mode(vfd, true))) {
        WRITE("one");
        ROW(0, "one");
        CELL(vfd_columns(vfd) - 1, vfd_rows(vfd) - 1, CELL_BRIGHTNESS, 0);
        OK(vfd_set_one_line_mode(vfd, false));
        CELL(vfd_columns(vfd) - 1, vfd_rows(vfd) - 1, CELL_BRIGHTNESS, 255);
    }
}

static void digits_and_gray(struct vfd *vfd)
{
    OK(vfd_clear(vfd));
    for (unsigned digits = 1; digits <= 16; digits++)
        if (IF_SUPPORTED(VFD_HAS_DIGIT_COUNT, vfd_set_digit_count(vfd, digits))) {
            CELL(digits - 1, 0, CELL_BRIGHTNESS, 255);
            CELL(15, 0, CELL_BRIGHTNESS, digits == 16 ? 255 : 0);
        }
    if (IF_SUPPORTED(VFD_HAS_GRAY, vfd_set_gray_level(vfd, 0, 48))) {
        OK(vfd_set_gray_level(vfd, 1, 144));
        TRUE(vfd_set_gray_level(vfd, 1, 0) == VFD_BAD_ARGUMENT);
        TRUE(vfd_set_digit_count(vfd, 17) == VFD_BAD_ARGUMENT);
        TRUE(vfd_write_codes(vfd, (const uint8_t *)"seventeen letters", 17) == VFD_BAD_ARGUMENT);
    }
    if (IF_SUPPORTED(VFD_HAS_GRAY, vfd_set_gray(vfd, 15, 0, true))) {
        OK(vfd_set_gray(vfd, 15, 1, true));
        CELL(15, 0, CELL_BRIGHTNESS, 51);
        OK(vfd_set_gray(vfd, 15, 0, false));
        CELL(15, 0, CELL_BRIGHTNESS, 255);
        CELL(15, 1, CELL_BRIGHTNESS, 153);
    }
    if (IF_SUPPORTED(VFD_HAS_ALL_ON, vfd_set_all_on(vfd, true))) {
        CELL(0, 0, CELL_TOP_DOTS, 0x1F);
        OK(vfd_set_all_on(vfd, false));
        CELL(0, 0, CELL_TOP_DOTS, 0);
    }
}

static void write_modes(struct vfd *vfd)
{
    OK(vfd_clear(vfd));
    if (IF_SUPPORTED(VFD_HAS_WRITE_MODES, vfd_set_write_mode(vfd, VFD_AUTO_RETURN))) {
        WRITE("abcdefghijklmnopqrstUV");
        OK(vfd_move(vfd, VFD_RIGHT));
        WRITE("X");
        ROW(0, "UV X");
        OK(vfd_set_write_mode(vfd, VFD_SCROLL));
        WRITE("efghijklmnopqrst12");
        ROW(0, " Xefghijklmnopqrst12");
        OK(vfd_set_write_mode(vfd, VFD_OVERWRITE));
        WRITE("34");
        ROW(0, " Xefghijklmnopqrst14");
        TRUE(vfd_write_codes(vfd, (const uint8_t *)"a\rb", 3) == VFD_BAD_ARGUMENT);
    }
    OK(vfd_move_to(vfd, 2, 0));
    if (IF_SUPPORTED(VFD_HAS_ERASE, vfd_erase(vfd))) {
        WRITE("here");
        ROW(0, "  here");
    }
}

static void self_test_and_reset(struct vfd *vfd)
{
    if (IF_SUPPORTED(VFD_HAS_SELF_TEST, vfd_set_self_test(vfd, true))) {
        CELL(1, 0, CELL_CODE, '!');
        TRUE(vfd_clear(vfd) == VFD_SELF_TESTING);
        OK(vfd_set_self_test(vfd, false));
        ROW(0, "");
    }
    WRITE("gone");
    OK(vfd_set_brightness(vfd, 0));
    if (IF_SUPPORTED(VFD_HAS_RESET, vfd_reset(vfd))) {
        ROW(0, "");
        CELL(0, 0, CELL_BRIGHTNESS, 255);
    }
}

void send_every_command(struct vfd *vfd)
{
    text_and_position(vfd);
    brightness(vfd);
    glyphs(vfd);
    cursor(vfd);
    shifts(vfd);
    reads(vfd);
    one_line(vfd);
    digits_and_gray(vfd);
    write_modes(vfd);
    self_test_and_reset(vfd);
    OK(vfd_clear(vfd));
    WRITE("All sent");
    ROW(0, "All sent");
}
