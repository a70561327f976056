// Picks each symbol's code, and shares out the eight user glyphs.
#include <string.h>

#include "vfd_font_lookup.h"
#include "vfd_screen_private.h"

#define CUSTOM_GLYPHS 8
#define GLYPH_ROWS    8
#define NO_RELOAD     (VFD_GLYPH_SLOTS * GLYPH_ROWS)
#define ANSWERS       16
#define FULL_BLOCK    0x2588

static bool is_custom(unsigned symbol)
{
    return symbol - VFD_CUSTOM_GLYPH(0) < CUSTOM_GLYPHS;
}

static bool dots_of(const struct vfd_screen *screen, uint16_t symbol, uint8_t rows[8])
{
    if (!is_custom(symbol))
        return vfd_font_dots(screen->scripts, symbol, screen->vfd->module->dot_rows, rows);
    memcpy(rows, screen->custom[symbol - VFD_CUSTOM_GLYPH(0)], GLYPH_ROWS);
    return true;
}

bool vfd_screen_slot_dots(const struct vfd_screen *screen, unsigned slot, uint8_t rows[8])
{
    return screen->slot_symbols[slot] != 0 && dots_of(screen, screen->slot_symbols[slot], rows);
}

static int rom_code(const struct vfd_screen *screen, uint16_t symbol)
{
    const struct vfd_module *module = screen->vfd->module;
    unsigned code = symbol - VFD_ROM_CODE(0);
    if (code > UINT8_MAX)
        return vfd_rom_code(module->rom, symbol);
    // The PT6314 repeats its user glyphs at 08h.
    unsigned first = module->features & VFD_HAS_CURSOR ? 2 * VFD_GLYPH_SLOTS : VFD_GLYPH_SLOTS;
    return code >= first && code >= module->driver->first_code ? (int)code : -1;
}

// A custom glyph has no name to go by, only its weight.
static uint16_t substitute(const struct vfd_screen *screen, uint16_t symbol)
{
    if (!is_custom(symbol))
        return vfd_font_substitute(screen->scripts, symbol);
    unsigned dots = 0;
    for (unsigned row = 0; row < GLYPH_ROWS; row++)
        for (unsigned bits = screen->custom[symbol - VFD_CUSTOM_GLYPH(0)][row]; bits; bits >>= 1)
            dots += bits & 1;
    return dots == 0 ? ' ' : dots > 20 ? FULL_BLOCK : 0;
}

static int slot_of(const struct vfd_screen *screen, uint16_t symbol)
{
    for (int slot = 0; slot < VFD_GLYPH_SLOTS; slot++)
        if (screen->slot_symbols[slot] == symbol)
            return slot;
    return -1;
}

static unsigned slot_bit(unsigned code)
{
    return code < VFD_GLYPH_SLOTS ? 1U << code : 0;
}

// Slots as bit masks, while codes are being chosen.
struct slots {
    unsigned taken;    // wanted by a cell
    unsigned on_glass; // taking one of these costs extra writes
    struct answer {
        uint16_t symbol;
        int16_t code;
    } answers[ANSWERS]; // the latest of choose_code()
};

static int take_slot(struct vfd_screen *screen, struct slots *slots, uint16_t symbol)
{
    unsigned choice = ~slots->taken & ~slots->on_glass & 0xFF;
    if (!choice)
        choice = ~slots->taken;
    int slot = 0;
    while (!(choice >> slot & 1))
        slot++;
    screen->slot_symbols[slot] = symbol;
    screen->stale_slots |= (uint8_t)(1U << slot);
    return slot;
}

// Returns -1 only if the symbol deserves a new slot and `may_take` is false.
static int choose_code(struct vfd_screen *screen, struct slots *slots, uint16_t symbol,
                       bool may_take)
{
    uint8_t rows[GLYPH_ROWS];
    for (; symbol != 0; symbol = substitute(screen, symbol)) {
        int code = slot_of(screen, symbol);
        if (code < 0)
            code = rom_code(screen, symbol);
        if (code < 0 && slots->taken != 0xFF && dots_of(screen, symbol, rows)) {
            if (!may_take)
                return -1;
            code = take_slot(screen, slots, symbol);
        }
        if (code >= 0) {
            slots->taken |= slot_bit((unsigned)code);
            return code;
        }
    }
    return '?';
}

// Font searches are slow, and bars and text repeat their symbols.
static int recall_code(struct vfd_screen *screen, struct slots *slots, uint16_t symbol,
                       bool may_take)
{
    struct answer *answer = &slots->answers[symbol % ANSWERS];
    if (answer->symbol != symbol || (may_take && answer->code < 0)) {
        answer->symbol = symbol;
        answer->code = (int16_t)choose_code(screen, slots, symbol, may_take);
    }
    return answer->code;
}

// The first pass lets every glyph that is still wanted keep its slot; the second deals the rest,
// in reading order.
static void resolve(struct vfd_screen *screen)
{
    struct slots slots = {.taken = vfd_supports(screen->vfd, VFD_HAS_GLYPHS) ? 0 : 0xFF};
    uint8_t waiting[VFD_CELLS];
    unsigned waiting_count = 0;

    for (unsigned row = 0; row < screen->rows; row++) {
        unsigned cell = vfd_row_start(screen->columns, row);
        for (unsigned end = cell + screen->columns; cell < end; cell++) {
            slots.on_glass |= slot_bit(screen->codes[cell] ^ screen->changes.cell[cell]);
            if (vfd_is_ascii(screen->symbols[cell]))
                continue;
            int code = recall_code(screen, &slots, screen->symbols[cell], false);
            if (code < 0)
                waiting[waiting_count++] = (uint8_t)cell;
            else
                vfd_screen_set_code(screen, cell, (uint8_t)code);
        }
    }
    for (unsigned i = 0; i < waiting_count; i++) {
        int code = recall_code(screen, &slots, screen->symbols[waiting[i]], true);
        vfd_screen_set_code(screen, waiting[i], (uint8_t)code);
    }
    screen->pending &= (uint8_t)~VFD_PENDING_RESOLVE;
}

// A cell that is leaving a slot must leave before the slot is reloaded, or it would show the
// newcomer. If its own new glyph is not loaded either, it shows a space meanwhile.
static bool vacate_stale_slots(struct vfd_screen *screen)
{
    for (unsigned cell = 0; cell < VFD_CELLS && screen->stale_slots; cell++) {
        uint8_t code = screen->codes[cell], change = screen->changes.cell[cell];
        if (!change || !(slot_bit(code ^ change) & screen->stale_slots))
            continue;
        if (!vfd_screen_has_room(screen))
            return false;
        uint8_t interim = slot_bit(code) & screen->stale_slots ? ' ' : code;
        screen->vfd->driver->write(screen->vfd, cell, &interim, 1);
        screen->changes.cell[cell] = code ^ interim;
    }
    return true;
}

static void load(struct vfd_screen *screen, unsigned slot, unsigned first_row, unsigned count)
{
    uint8_t rows[GLYPH_ROWS];
    if (vfd_screen_slot_dots(screen, slot, rows))
        vfd_extras(screen->vfd)->load_glyph(screen->vfd, slot, rows, first_row, count);
}

bool vfd_screen_send_glyphs(struct vfd_screen *screen)
{
    if (screen->pending & VFD_PENDING_RESOLVE)
        resolve(screen);
    if (!vacate_stale_slots(screen))
        return false;

    for (unsigned slot = 0; screen->stale_slots; slot++)
        if (screen->stale_slots >> slot & 1) {
            if (!vfd_screen_has_room(screen))
                return false;
            load(screen, slot, 0, GLYPH_ROWS);
            screen->stale_slots &= (uint8_t) ~(1U << slot);
            screen->active = true;
        }

    // A repair reloads the rest.
    while (screen->repainting && screen->reload_row < NO_RELOAD) {
        unsigned slot = screen->reload_row / GLYPH_ROWS, row = screen->reload_row % GLYPH_ROWS;
        unsigned count = screen->cursor ? VFD_GENTLE_BYTES : GLYPH_ROWS - row;
        if (!vfd_screen_has_room(screen))
            return false;
        if (screen->slot_symbols[slot]) {
            load(screen, slot, row, count);
            vfd_screen_place_cursor(screen, true);
        }
        screen->reload_row = (uint8_t)(screen->reload_row + count);
    }
    return true;
}

enum vfd_status vfd_screen_define_glyph(struct vfd_screen *screen, unsigned index,
                                        const uint8_t rows[8])
{
    if (index >= CUSTOM_GLYPHS)
        return VFD_BAD_ARGUMENT;
    vfd_screen_claim(screen);
    if (!screen->unicode)
        vfd_screen_use_fonts(screen, NULL);

    bool changed = false;
    for (unsigned row = 0; row < GLYPH_ROWS; row++) {
        changed |= screen->custom[index][row] != (rows[row] & 0x1F);
        screen->custom[index][row] = rows[row] & 0x1F;
    }
    if (changed) {
        int slot = slot_of(screen, (uint16_t)VFD_CUSTOM_GLYPH(index));
        screen->stale_slots |= (uint8_t)slot_bit((unsigned)slot);
        screen->pending |= VFD_PENDING_RESOLVE;
    }
    return VFD_OK;
}
