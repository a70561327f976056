// A pass makes the module show what is wanted.
//
// It takes the work that is waiting, and goes through the stages below in order. Where the FIFO has
// no room it stops, and goes on from the same stage and index next time. What is drawn meanwhile
// waits for the next pass, so however busy the program is, no stage can starve another.
#include <string.h>

#include "vfd_screen_private.h"

static bool fits(const struct vfd_screen *screen, enum vfd_step step)
{
    return vfd_steps_fit(screen->vfd, step, 1) != 0;
}

// ---- The cursor, which is wherever the module's address counter is ----

static void place_cursor(struct vfd_screen *screen)
{
    unsigned column, row;
    vfd_screen_position(screen, &column, &row);
    screen->vfd->driver->write(screen->vfd, vfd_row_start(screen->columns, row) + column, NULL, 0);
}

// A repair must not be seen, so it goes in pieces, and a visible cursor comes back after each.
// Where no piece is short enough it goes whole, which keeps the cursor away for the least time.
static uint8_t longest_piece(const struct vfd_screen *screen)
{
    return screen->drawn.cursor && screen->pass.work & VFD_WORK_REPAIR
               ? vfd_steps_unseen(screen->vfd)
               : 0;
}

static unsigned piece_size(const struct vfd_screen *screen, enum vfd_step step, unsigned count)
{
    if (screen->pass.piece && count > screen->pass.piece)
        count = screen->pass.piece;
    return vfd_steps_fit(screen->vfd, step, count);
}

static void end_piece(struct vfd_screen *screen)
{
    if (screen->pass.piece && screen->drawn.cursor) {
        place_cursor(screen);
        vfd_steps_linger(screen->vfd);
    }
}

// ---- The stages. Each returns false if the FIFO filled first ----

static bool restore_module(struct vfd_screen *screen)
{
    struct vfd *vfd = screen->vfd;
    while (fits(screen, VFD_STEP_RESTORE)) {
        bool more = vfd->driver->restore(vfd, screen->pass.index++);
        end_piece(screen);
        if (!more)
            return true;
    }
    return false;
}

static bool send_setting(struct vfd_screen *screen, void (*send)(struct vfd *vfd))
{
    if (!fits(screen, VFD_STEP_SETTING))
        return false;
    send(screen->vfd);
    return true;
}

static bool send_brightness(struct vfd_screen *screen)
{
    return send_setting(screen, screen->vfd->driver->send_brightness);
}

static bool send_display(struct vfd_screen *screen)
{
    return send_setting(screen, screen->vfd->driver->send_display);
}

// A cell that is leaving a slot must leave before the slot is reloaded, or it would show the
// newcomer. If its own new glyph is not loaded either, it shows a space meanwhile.
static bool vacate_slots(struct vfd_screen *screen)
{
    unsigned stale = screen->wanted.stale_slots;
    for (uint8_t *cell = &screen->pass.index; stale && *cell < VFD_CELLS; ++*cell) {
        uint8_t wanted = screen->wanted.codes[*cell], *shown = &screen->shown[*cell];
        if (*shown == wanted || !(vfd_slot_bit(*shown) & stale))
            continue;
        if (!fits(screen, VFD_STEP_WRITE))
            return false;
        *shown = vfd_slot_bit(wanted) & stale ? ' ' : wanted;
        screen->vfd->driver->write(screen->vfd, *cell, shown, 1);
    }
    return true;
}

// The index counts rows, through all the slots.
static bool load_glyphs(struct vfd_screen *screen)
{
    uint8_t *index = &screen->pass.index, rows[VFD_GLYPH_ROWS];
    while (screen->fonts.layer && *index < VFD_GLYPH_SLOTS * VFD_GLYPH_ROWS) {
        unsigned slot = *index / VFD_GLYPH_ROWS, row = *index % VFD_GLYPH_ROWS;
        unsigned count = VFD_GLYPH_ROWS - row;
        bool due = row > 0 || screen->wanted.stale_slots & vfd_slot_bit(slot) ||
                   screen->pass.work & VFD_WORK_REPAIR;
        if (due && screen->fonts.layer->slot_dots(screen, slot, rows)) {
            count = piece_size(screen, VFD_STEP_GLYPH, count);
            if (count == 0)
                return false;
            screen->vfd->driver->load_glyph(screen->vfd, slot, rows, row, count);
            end_piece(screen);
        }
        if (row == 0) // a glyph that is redefined from here on is stale again
            screen->wanted.stale_slots &= (uint8_t)~vfd_slot_bit(slot);
        *index = (uint8_t)(*index + count);
    }
    return true;
}

// Only when that blanks no character that is staying, which would flicker.
static bool clearing_is_shorter(const struct vfd_screen *screen)
{
    const struct vfd_driver *driver = screen->vfd->driver;
    // A gap is crossed by a seek or cell by cell, whichever is less. A clear goes home for free.
    unsigned direct = 0, cleared = vfd_steps_clear_bytes(screen->vfd), cleared_gap = 0;
    unsigned direct_gap = driver->seek_bytes;

    for (unsigned cell = 0; cell < VFD_CELLS; cell++) {
        uint8_t wanted = screen->wanted.codes[cell];
        bool changed = wanted != screen->shown[cell], blank = wanted == ' ';
        if (!changed && !blank)
            return false;
        if (direct == 0 && cell == screen->vfd->settings.position)
            direct_gap = 0;
        direct += changed ? direct_gap + 1 : 0;
        direct_gap = changed ? 0 : direct_gap + (direct_gap < driver->seek_bytes);
        cleared += blank ? 0 : cleared_gap + 1;
        cleared_gap = blank ? cleared_gap + (cleared_gap < driver->seek_bytes) : 0;
    }
    return cleared < direct;
}

static bool clear_if_shorter(struct vfd_screen *screen)
{
    struct vfd *vfd = screen->vfd;
    if (!vfd->driver->clear_bytes || screen->pass.work & VFD_WORK_EVERY_CELL ||
        !clearing_is_shorter(screen))
        return true;
    if (!fits(screen, VFD_STEP_CLEAR))
        return false;
    vfd->driver->clear(vfd);
    memset(screen->shown, ' ', sizeof screen->shown);
    return true;
}

// Takes each cell to show anything but what is wanted.
static bool distrust_cells(struct vfd_screen *screen)
{
    for (unsigned cell = 0; cell < VFD_CELLS; cell++)
        if (screen->drawn.symbols[cell])
            screen->shown[cell] = (uint8_t)~screen->wanted.codes[cell];
    screen->wanted.first_cell = 0;
    screen->wanted.end_cell = VFD_CELLS;
    return true;
}

// A module that cannot be switched off is kept dark by sending it no text.
static bool takes_text(const struct vfd *vfd)
{
    return vfd->settings.display & VFD_DISPLAY_ON || vfd_supports(vfd, VFD_HAS_DISPLAY_OFF);
}

// Takes the cells that differ from here on, up to `most`, as shown. Returns how many.
static unsigned take_run(const uint8_t *wanted, uint8_t *shown, unsigned most)
{
    const uint8_t *next = wanted, *end = wanted + most;
    uint8_t code = *next;
    do
        *shown++ = code;
    while (++next != end && (code = *next) != *shown);
    return (unsigned)(next - wanted);
}

static bool send_cells(struct vfd_screen *screen)
{
    struct vfd *vfd = screen->vfd;
    const uint8_t *wanted = screen->wanted.codes;
    unsigned cell = screen->pass.index, end = screen->wanted.end_cell;
    if (cell < screen->wanted.first_cell)
        cell = screen->wanted.first_cell;

    while (cell < end) {
        if (wanted[cell] == screen->shown[cell]) {
            cell++;
            continue;
        }
        unsigned count = piece_size(screen, VFD_STEP_WRITE, end - cell);
        if (count == 0) {
            screen->pass.index = (uint8_t)cell;
            return false;
        }
        count = take_run(&wanted[cell], &screen->shown[cell], count);
        if (takes_text(vfd))
            vfd->driver->write(vfd, cell, &wanted[cell], count);
        end_piece(screen);
        cell += count;
    }
    screen->wanted.first_cell = VFD_CELLS;
    screen->wanted.end_cell = 0;
    return true;
}

enum vfd_stage { RESTORE, BRIGHTNESS, DISPLAY, VACATE, GLYPHS, CLEAR, DISTRUST, CELLS, STAGES };

static const struct stage {
    bool (*run)(struct vfd_screen *screen);
    uint8_t work; // it runs for any of this
} stages[STAGES] = {
    [RESTORE] = {restore_module, VFD_WORK_REPAIR},
    [BRIGHTNESS] = {send_brightness, VFD_WORK_BRIGHTNESS},
    [DISPLAY] = {send_display, VFD_WORK_DISPLAY},
    [VACATE] = {vacate_slots, VFD_WORK_CODES},
    [GLYPHS] = {load_glyphs, VFD_WORK_CODES | VFD_WORK_REPAIR},
    [CLEAR] = {clear_if_shorter, VFD_WORK_ERASURE},
    [DISTRUST] = {distrust_cells, VFD_WORK_EVERY_CELL},
    [CELLS] = {send_cells, VFD_WORK_CELLS | VFD_WORK_EVERY_CELL},
};

// ---- A pass ----

static void begin_pass(struct vfd_screen *screen)
{
    if (screen->wanted.work & VFD_WORK_CODES)
        vfd_screen_choose_codes(screen);
    if (screen->burn_in.guard &&
        (screen->wanted.stale_slots || memcmp(screen->wanted.codes, screen->shown, VFD_CELLS) != 0))
        screen->burn_in.active = true;
    screen->pass.work = screen->wanted.work;
    screen->pass.piece = longest_piece(screen);
    screen->pass.stage = screen->wanted.work = 0;
}

static bool finish_pass(struct vfd_screen *screen)
{
    unsigned work = screen->pass.work;
    for (const struct stage *stage = &stages[screen->pass.stage]; stage < stages + STAGES; stage++)
        if (work & stage->work) {
            if (!stage->run(screen)) {
                screen->pass.stage = (uint8_t)(stage - stages);
                return false;
            }
            screen->pass.index = 0;
        }
    screen->pass.work = 0;
    return true;
}

bool vfd_screen_send(struct vfd_screen *screen)
{
    bool finished = !screen->pass.work || finish_pass(screen);
    if (finished && screen->wanted.work) {
        begin_pass(screen);
        finished = finish_pass(screen);
    }
    if (screen->drawn.cursor) // every step has left room for this
        place_cursor(screen);
    return finished;
}
