// Internal: what the text layer's files share.
//
// A cell has a symbol (what was drawn), a wanted code (how the module is to show it) and a shown
// code (what was last sent). Arrays are in the drivers' cell order.
#ifndef VFD_SCREEN_PRIVATE_H
#define VFD_SCREEN_PRIVATE_H

#include <stdint.h> // before stdatomic.h, which in newlib needs it

#include <stdatomic.h>

#include "vfd_screen.h"
#include "vfd_steps.h"

// What a pass has to do: the bits of vfd_screen.wanted.work and vfd_screen.pass.work.
enum {
    VFD_WORK_REPAIR = 1 << 0, // restore the module, and load every glyph
    VFD_WORK_BRIGHTNESS = 1 << 1,
    VFD_WORK_DISPLAY = 1 << 2,
    VFD_WORK_CODES = 1 << 3,      // some symbols have no code yet, or a glyph has new dots
    VFD_WORK_ERASURE = 1 << 4,    // a cell has become blank, so a clear may save time
    VFD_WORK_EVERY_CELL = 1 << 5, // what is shown cannot be trusted
    VFD_WORK_CELLS = 1 << 6,
    VFD_WORK_CURSOR = 1 << 7,
};

#define VFD_NO_CELL 0xFF

// Unicode and the burn-in guard are reached through pointers, so that a program links them only if
// it turns them on.
struct vfd_unicode_layer {
    void (*feed)(struct vfd_screen *screen, uint8_t byte);
    void (*deal_glyphs)(struct vfd_screen *screen); // gives a code to each symbol that is not plain
    bool (*slot_dots)(const struct vfd_screen *screen, unsigned slot, uint8_t rows[8]);
};

// Every public call that changes the screen begins here, to keep the interrupt handler out.
static inline void vfd_screen_claim(struct vfd_screen *screen)
{
    screen->in_background = false;
    atomic_signal_fence(memory_order_seq_cst);
}

static inline bool vfd_screen_has_work(const struct vfd_screen *screen)
{
    return screen->wanted.work | screen->pass.work || vfd_steps_are_owed(screen->vfd);
}

// The code of a symbol that needs no fonts, or 0.
static inline uint8_t vfd_screen_plain_code(const struct vfd_screen *screen, uint16_t symbol)
{
    if (vfd_is_in_every_rom(symbol))
        return (uint8_t)symbol;
    const struct vfd_rom *rom = screen->vfd->rom;
    return symbol == '\\' ? rom->backslash : symbol == '~' ? rom->tilde : 0;
}

// A code's bit in a mask of slots; 0 unless it is a user glyph's.
static inline unsigned vfd_slot_bit(unsigned code)
{
    return code < VFD_GLYPH_SLOTS ? 1U << code : 0;
}

// Cells that the module lacks have the symbol 0, and keep it.
void vfd_screen_set_symbol(struct vfd_screen *screen, unsigned cell, uint16_t symbol);

// Between passes only.
void vfd_screen_set_code(struct vfd_screen *screen, unsigned cell, uint8_t code);
void vfd_screen_choose_codes(struct vfd_screen *screen);

void vfd_screen_apply_settings(struct vfd_screen *screen);

// Has the next pass send everything that the module holds.
void vfd_screen_resend(struct vfd_screen *screen);

// Inside a burst: sends what fits of the pass under way, and of the next. True if nothing is left.
bool vfd_screen_send(struct vfd_screen *screen);

// Acts on a control character, or places a symbol at the position.
void vfd_screen_take(struct vfd_screen *screen, uint16_t symbol);

void vfd_screen_deal_glyphs(struct vfd_screen *screen);
bool vfd_screen_slot_dots(const struct vfd_screen *screen, unsigned slot, uint8_t rows[8]);

#endif
