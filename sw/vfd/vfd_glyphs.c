// Picks each symbol's code, and shares out the eight user glyphs.
#include <string.h>

#include "vfd_font_lookup.h"
#include "vfd_screen_private.h"

#define CUSTOM_GLYPHS 8
#define ANSWERS       16
#define FULL_BLOCK    0x2588

static bool is_custom(unsigned symbol)
{
    return symbol - VFD_CUSTOM_GLYPH(0) < CUSTOM_GLYPHS;
}

static bool dots_of(const struct vfd_screen *screen, uint16_t symbol, uint8_t rows[8])
{
    if (!is_custom(symbol))
        return vfd_font_dots(screen->fonts.scripts, symbol, screen->vfd->module->dot_rows, rows);
    memcpy(rows, screen->drawn.custom[symbol - VFD_CUSTOM_GLYPH(0)], VFD_GLYPH_ROWS);
    return true;
}

bool vfd_screen_slot_dots(const struct vfd_screen *screen, unsigned slot, uint8_t rows[8])
{
    return screen->wanted.slot_symbols[slot] != 0 &&
           dots_of(screen, screen->wanted.slot_symbols[slot], rows);
}

static int rom_code(const struct vfd_screen *screen, uint16_t symbol)
{
    unsigned code = symbol - VFD_ROM_CODE(0);
    if (code > UINT8_MAX)
        return vfd_rom_code(screen->vfd->rom, symbol);
    return code >= screen->vfd->driver->first_rom_code ? (int)code : -1;
}

// A custom glyph has no name to go by, only its weight.
static uint16_t substitute(const struct vfd_screen *screen, uint16_t symbol)
{
    if (!is_custom(symbol))
        return vfd_font_substitute(screen->fonts.scripts, symbol);
    unsigned dots = 0;
    for (unsigned row = 0; row < VFD_GLYPH_ROWS; row++)
        for (unsigned bits = screen->drawn.custom[symbol - VFD_CUSTOM_GLYPH(0)][row]; bits;
             bits >>= 1)
            dots += bits & 1;
    return dots == 0 ? ' ' : dots > 20 ? FULL_BLOCK : 0;
}

static int slot_of(const struct vfd_screen *screen, uint16_t symbol)
{
    for (int slot = 0; slot < VFD_GLYPH_SLOTS; slot++)
        if (screen->wanted.slot_symbols[slot] == symbol)
            return slot;
    return -1;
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
    screen->wanted.slot_symbols[slot] = symbol;
    screen->wanted.stale_slots |= (uint8_t)(1U << slot);
    return slot;
}

// Returns -1 only if the symbol deserves a new slot and `may_take` is false.
static int choose_code(struct vfd_screen *screen, struct slots *slots, uint16_t symbol,
                       bool may_take)
{
    uint8_t rows[VFD_GLYPH_ROWS];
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
            slots->taken |= vfd_slot_bit((unsigned)code);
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
void vfd_screen_deal_glyphs(struct vfd_screen *screen)
{
    struct slots slots = {.taken = vfd_supports(screen->vfd, VFD_HAS_GLYPHS) ? 0 : 0xFF};
    uint8_t waiting[VFD_CELLS];
    unsigned waiting_count = 0;

    for (unsigned row = 0; row < screen->rows; row++) {
        unsigned cell = vfd_row_start(screen->columns, row);
        for (unsigned end = cell + screen->columns; cell < end; cell++) {
            slots.on_glass |= vfd_slot_bit(screen->shown[cell]);
            if (vfd_screen_plain_code(screen, screen->drawn.symbols[cell]))
                continue;
            int code = recall_code(screen, &slots, screen->drawn.symbols[cell], false);
            if (code < 0)
                waiting[waiting_count++] = (uint8_t)cell;
            else
                vfd_screen_set_code(screen, cell, (uint8_t)code);
        }
    }
    for (unsigned i = 0; i < waiting_count; i++) {
        int code = recall_code(screen, &slots, screen->drawn.symbols[waiting[i]], true);
        vfd_screen_set_code(screen, waiting[i], (uint8_t)code);
    }
}

enum vfd_status vfd_screen_define_glyph(struct vfd_screen *screen, unsigned index,
                                        const uint8_t rows[8])
{
    if (index >= CUSTOM_GLYPHS)
        return VFD_BAD_ARGUMENT;
    vfd_screen_claim(screen);
    if (!screen->fonts.layer)
        vfd_screen_use_fonts(screen, NULL);

    bool changed = false;
    for (unsigned row = 0; row < VFD_GLYPH_ROWS; row++) {
        changed |= screen->drawn.custom[index][row] != (rows[row] & 0x1F);
        screen->drawn.custom[index][row] = rows[row] & 0x1F;
    }
    if (changed) {
        int slot = slot_of(screen, (uint16_t)VFD_CUSTOM_GLYPH(index));
        screen->wanted.stale_slots |= (uint8_t)vfd_slot_bit((unsigned)slot);
        screen->wanted.work |= VFD_WORK_CODES;
    }
    return VFD_OK;
}
