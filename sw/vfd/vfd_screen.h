// libvfd's text layer: the same on every module.
//
// Drawing changes a buffer and cannot fail; what falls outside the screen is clipped. A flush sends
// the difference. vfd_screen_service() also repairs whatever noise or a power dip has done.
//
// Locking: one thread at a time per display. The one exception is vfd_screen_handle_irq(), which
// may interrupt any other vfd_screen_ call on the same core, but no call of vfd.h.
#ifndef VFD_SCREEN_H
#define VFD_SCREEN_H

#include "vfd.h"
#include "vfd_font.h"
#include "vfd_utf8.h"

#ifdef __cplusplus
extern "C" {
#endif

// The caller owns it; the fields are private. Arrays of 80 have an element for each cell.
struct vfd_screen {
    struct vfd *vfd;
    volatile bool in_background; // the interrupt handler may flush
    uint8_t columns, rows;

    // The flush that is under way.
    struct {
        uint8_t work;  // what it took on; 0 between passes
        uint8_t stage; // enum vfd_stage
        uint8_t index; // the next step, glyph row or cell of that stage
        uint8_t piece; // the most that it sends before a cursor comes back; 0 for no limit
    } pass;

    // What the module should hold. Codes stand still during a pass.
    struct {
        uint8_t work;                 // for the next pass
        uint8_t first_cell, end_cell; // no code outside these differs from the one shown
        uint8_t stale_slots;          // a bit for each whose dots are still to be loaded
        uint16_t slot_symbols[VFD_GLYPH_SLOTS];
        uint8_t codes[80];
    } wanted;
    uint8_t shown[80]; // the codes that have been sent

    // What the program has asked for.
    struct {
        uint8_t brightness, cursor;
        bool on;
        uint16_t symbols[80]; // 0 where the module has no cell
        uint8_t custom[8][8];
    } drawn;

    // Where text goes next, and how.
    struct {
        uint8_t column, row;
        uint8_t overflow; // enum vfd_overflow
        bool right_to_left;
        uint8_t last_cell; // which an accent would change
        uint16_t context;  // the symbol that the next one follows
        struct vfd_utf8 decoder;
    } pen;

    // All zero without fonts.
    struct {
        const struct vfd_unicode_layer *layer;
        const vfd_script *const *scripts;
        uint16_t spelled_blocks; // a symbol in any other needs no search
    } fonts;

    struct {
        uint32_t asked_at_ms; // when the last one came due
        uint16_t period_ms;
        uint16_t damage_found; // by reading back
    } repair;

    struct {
        void (*guard)(struct vfd_screen *screen, uint32_t now_ms); // NULL if it is off
        uint32_t active_at_ms;
        uint16_t dim_after_s, blank_after_s;
        uint8_t ceiling; // on the brightness
        bool active;     // the glass has changed since the guard last looked
    } burn_in;
};

// Takes over a display as vfd_init() left it. Shows ASCII, and `?` for the rest of UTF-8.
void vfd_screen_init(struct vfd_screen *screen, struct vfd *vfd);

// Adds Unicode and custom glyphs. `scripts` ends with NULL and must outlive the screen; try
// vfd_all_scripts. A character comes from the ROM, else a user glyph while one of the eight is
// free, else a transliteration, else it is `?`.
void vfd_screen_use_fonts(struct vfd_screen *screen, const vfd_script *const *scripts);

// ---- Drawing ----

void vfd_screen_clear(struct vfd_screen *screen); // and go home
// Beyond an edge, text goes on as after the end of that row, or of the last: see enum vfd_overflow.
void vfd_screen_move_to(struct vfd_screen *screen, unsigned column, unsigned row);
void vfd_screen_position(const struct vfd_screen *screen, unsigned *column, unsigned *row);

// Text is UTF-8; with fonts, bytes that are not are read as Windows-1252. LF starts the next
// row, CR this one, and FF clears. Other control characters are ignored. A character may be split
// between two writes.
void vfd_screen_write(struct vfd_screen *screen, const char *text, size_t length);
void vfd_screen_print(struct vfd_screen *screen, const char *text);

// What text does at the end of a row. Nothing happens until there is a character to place.
enum vfd_overflow {
    VFD_OVERFLOW_SCROLL, // on to the next row; the last pushes the others up. The default
    VFD_OVERFLOW_WRAP,   // on to the next row; the last leads to the first
    VFD_OVERFLOW_CLIP,
};
void vfd_screen_set_overflow(struct vfd_screen *screen, enum vfd_overflow overflow);
void vfd_screen_set_direction(struct vfd_screen *screen, enum vfd_direction direction);

// One cell, leaving the position alone. Outside the screen, getting gives 0.
void vfd_screen_put(struct vfd_screen *screen, unsigned column, unsigned row, uint32_t code_point);
uint32_t vfd_screen_get(const struct vfd_screen *screen, unsigned column, unsigned row);

// Moves the contents right and down, or left and up if negative. Spaces fill in.
void vfd_screen_shift(struct vfd_screen *screen, int columns, int rows);

// Code points for the program's own eight glyphs, and for a ROM code whatever it shows. They are
// for vfd_screen_put(), with fonts on. In text, which may be anyone's, they show as `?`.
#define VFD_CUSTOM_GLYPH(index) (0xF800U + (index))
#define VFD_ROM_CODE(code)      (0xF700U + (code))

// Rows go top first, with bit 4 on the left. Cells that show the glyph change with it.
enum vfd_status vfd_screen_define_glyph(struct vfd_screen *screen, unsigned index,
                                        const uint8_t rows[8]);

// For programs that lay out text themselves: the cells that `code_point` takes after `previous`,
// which is the last shape's `context`, or 0 where text starts. The last cell will also do, except
// that emoji joined by U+200D then keep a cell each.
struct vfd_shape {
    uint32_t cells[2];
    uint8_t count;   // 0 for a character of no width
    bool combines;   // the first cell replaces the last one drawn, as with an accent
    uint8_t columns; // 0, 1 or 2: what wcwidth(), and so curses, counts for `code_point`
    uint32_t context;
};
struct vfd_shape vfd_screen_shape(const struct vfd_screen *screen, uint32_t previous,
                                  uint32_t code_point);

// ---- Settings, which a flush sends ----

void vfd_screen_set_brightness(struct vfd_screen *screen, uint8_t brightness); // 0 is dark
void vfd_screen_set_on(struct vfd_screen *screen, bool on);

// Shows the position: 0, VFD_UNDERLINE, VFD_BLINK or both. Needs VFD_HAS_CURSOR.
enum vfd_status vfd_screen_set_cursor(struct vfd_screen *screen, unsigned style);

// ---- Sending ----

// A main loop wants vfd_screen_service(), below, and none of these.

// Queues the changes as one burst, waiting for room if it must. Any flush returns an error that an
// earlier one met on the wire, even with nothing new to send; the next then sends everything.
enum vfd_status vfd_screen_flush_blocking(struct vfd_screen *screen);

// Never waits: VFD_AGAIN means call again, at the FIFO's low water or later.
enum vfd_status vfd_screen_flush(struct vfd_screen *screen);

// Leaves the flush to the peripheral's interrupt, whose handler calls vfd_screen_handle_irq().
// Any other call that changes the screen pauses it, so start it again after drawing. Before a call
// of vfd.h, end it with a flush of your own. Once all is queued, only an error interrupts; the
// handler returns it, and that ends the background flush.
void vfd_screen_flush_in_background(struct vfd_screen *screen);
enum vfd_status vfd_screen_handle_irq(struct vfd_screen *screen);

// ---- Upkeep ----

// Call at least every 100 ms. Never waits. It starts a repair when one is due, runs the burn-in
// guard, and flushes if the FIFO is empty, so that a slow wire skips frames. VFD_AGAIN means there
// is more to send when the peripheral is next idle. `now_ms` may wrap. If it jumps by over 50 ms,
// a slow queue can be taken for a stalled one, and is then sent again.
enum vfd_status vfd_screen_service(struct vfd_screen *screen, uint32_t now_ms);

// 400 ms by default; 0 turns repair off.
void vfd_screen_set_repair_period(struct vfd_screen *screen, uint16_t period_ms);

// Makes the next flush restore the peripheral, the bus, settings, glyphs and text, without
// clearing. That begins once the wire is idle.
void vfd_screen_repair(struct vfd_screen *screen);

// Flushes, reads text and glyphs back, and repairs at once if they differ. Waits. Needs
// VFD_HAS_READS. Returns VFD_NO_MODULE or VFD_MISMATCH if the repair does not help.
enum vfd_status vfd_screen_verify(struct vfd_screen *screen);
unsigned vfd_screen_repair_count(const struct vfd_screen *screen); // of damage that it found

// Dims, then blanks, after this long without a change to what cells show or vfd_screen_wake(); 0 is
// never. Drawing the same screen again is no change.
void vfd_screen_guard_burn_in(struct vfd_screen *screen, uint16_t dim_after_s,
                              uint16_t blank_after_s);
void vfd_screen_wake(struct vfd_screen *screen);

#ifdef __cplusplus
}
#endif

#endif
