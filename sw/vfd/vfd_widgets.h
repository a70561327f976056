// Bars, big digits, marquees and icons. They draw Unicode characters, so they share the user glyphs
// with text and fall back as it does. They need vfd_script_blocks, and icons vfd_script_symbols,
// among the screen's fonts.
#ifndef VFD_WIDGETS_H
#define VFD_WIDGETS_H

#include "vfd_screen.h"

#ifdef __cplusplus
extern "C" {
#endif

// Fills `value` / `full` of the bar, to the nearest dot, or cell on a module without user glyphs.
// A horizontal bar grows right from (column, row), and a vertical one up.
void vfd_draw_hbar(struct vfd_screen *screen, unsigned column, unsigned row, unsigned cells,
                   unsigned value, unsigned full);
void vfd_draw_vbar(struct vfd_screen *screen, unsigned column, unsigned row, unsigned cells,
                   unsigned value, unsigned full);

// Draws digits and " -.:" over the screen's whole height, and returns the next free column. On one
// row they are ordinary characters.
unsigned vfd_draw_big(struct vfd_screen *screen, unsigned column, const char *text);

// Shows `cells` cells of UTF-8 text, moved left by `step` and coming round again after a gap.
// Text that fits stays still.
void vfd_draw_marquee(struct vfd_screen *screen, unsigned column, unsigned row, unsigned cells,
                      const char *text, unsigned step);

// For programs that lay out cells themselves: the code points that the calls above draw with.
// A bar's cell with `dots` columns or rows lit, where `dot_rows` is from vfd_dot_rows():
uint32_t vfd_hbar_cell(unsigned dots);
uint32_t vfd_vbar_cell(unsigned dots, unsigned dot_rows);

// One row of a digit from 0 to 9 that is 2 or 4 `rows` high. Anything else gives spaces.
#define VFD_BIG_DIGIT_COLUMNS 3
void vfd_big_digit_row(unsigned digit, unsigned rows, unsigned row,
                       uint32_t cells[VFD_BIG_DIGIT_COLUMNS]);

// Code points, for vfd_screen_put().
#define VFD_ICON_BLOCK       0x2588U
#define VFD_ICON_HEART       0x2665U
#define VFD_ICON_HEART_OPEN  0x2661U
#define VFD_ICON_LEFT        0x2190U
#define VFD_ICON_UP          0x2191U
#define VFD_ICON_RIGHT       0x2192U
#define VFD_ICON_DOWN        0x2193U
#define VFD_ICON_BOX         0x2610U
#define VFD_ICON_BOX_CHECKED 0x2611U
#define VFD_ICON_BOX_CROSSED 0x2612U
#define VFD_ICON_ELLIPSIS    0x2026U
#define VFD_ICON_PLAY        0x25B6U
#define VFD_ICON_PLAY_BACK   0x25C0U
#define VFD_ICON_PAUSE       0x23F8U
#define VFD_ICON_STOP        0x23F9U
#define VFD_ICON_RECORD      0x23FAU
#define VFD_ICON_FORWARD     0x23E9U
#define VFD_ICON_REWIND      0x23EAU
#define VFD_ICON_NEXT        0x23EDU
#define VFD_ICON_PREVIOUS    0x23EEU
#define VFD_ICON_BELL        0x1F514U

#ifdef __cplusplus
}
#endif

#endif
