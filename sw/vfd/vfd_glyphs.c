// Picks each symbol's code, and shares out the eight user glyphs.
#include <string.h>

#include "vfd_font_lookup.h"
#include "vfd_screen_private.h"

#define CUSTOM_GLYPHS 8
#define ALL_SLOTS     0xFF
#define ANSWERS       16
#define FULL_BLOCK    0x2588
#define LONGEST_CHAIN 16 // fonts that were built apart can fall back in a circle

static bool is_custom(unsigned symbol)
{
    return symbol - VFD_CUSTOM_GLYPH(0) < CUSTOM_GLYPHS;
}

static bool dots_of(const struct vfd_screen *screen, uint16_t symbol, uint8_t rows[8])
{
    // ASCII needs no script, not even where the ROM lacks these two.
    static const uint8_t backslash[VFD_GLYPH_ROWS] = {0x10, 0x10, 0x08, 0x04, 0x02, 0x01, 0x01};
    static const uint8_t tilde[VFD_GLYPH_ROWS] = {0x00, 0x00, 0x08, 0x15, 0x02};
    const uint8_t *dots = symbol == '\\' ? backslash : symbol == '~' ? tilde : NULL;
    if (is_custom(symbol))
        dots = screen->drawn.custom[symbol - VFD_CUSTOM_GLYPH(0)];
    else if (vfd_font_dots(screen->fonts.scripts, symbol, screen->vfd->module->dot_rows, rows))
        return true;
    if (dots)
        memcpy(rows, dots, VFD_GLYPH_ROWS);
    return dots != NULL;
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
static uint16_t substitute_custom(const struct vfd_screen *screen, uint16_t symbol)
{
    unsigned dots = 0;
    for (unsigned row = 0; row < VFD_GLYPH_ROWS; row++)
        for (unsigned bits = screen->drawn.custom[symbol - VFD_CUSTOM_GLYPH(0)][row]; bits;
             bits >>= 1)
            dots += bits & 1;
    return dots == 0 ? ' ' : dots > 20 ? FULL_BLOCK : 0;
}

// Text is spelled before it comes here, but a character that was put in a cell is not.
static uint16_t substitute(const struct vfd_screen *screen, uint16_t symbol)
{
    if (is_custom(symbol))
        return substitute_custom(screen, symbol);
    uint16_t next = vfd_font_substitute(screen->fonts.scripts, symbol), second;
    if (next || symbol < screen->fonts.first_spelled)
        return next;
    next = vfd_font_expand(screen->fonts.scripts, symbol, &second);
    return next == symbol || second ? 0 : next;
}

static int slot_of(const struct vfd_screen *screen, uint16_t symbol)
{
    for (int slot = 0; slot < VFD_GLYPH_SLOTS; slot++)
        if (screen->wanted.slot_symbols[slot] == symbol)
            return slot;
    return -1;
}

// What the reader loses if a character gets no glyph.
enum loss {
    LOSS_UNKNOWN,
    LOSS_DETAIL, // an accent, or a letter's case
    LOSS_SHAPE,  // it is transliterated, or a sign stands in for it
    LOSS_SENSE,  // as above, and its font calls that rough
    LOSS_ALL,    // it is a question mark
};

enum alphabet { NO_ALPHABET, LATIN, GREEK, CYRILLIC };

// Dashes and quotation marks count as Latin, since their fallbacks read as well as they do.
static enum alphabet alphabet_of(uint16_t symbol)
{
    if (symbol < 0x80 || (symbol >= 0xC0 && symbol < 0x370) || symbol >> 8 == 0x1E ||
        symbol >> 4 == 0x201)
        return LATIN;
    if (symbol >> 8 == 0x03 || symbol >> 8 == 0x1F)
        return GREEK;
    return symbol >> 8 == 0x04 ? CYRILLIC : NO_ALPHABET;
}

// Slots as bit masks, while codes are being chosen.
struct slots {
    unsigned taken;    // wanted by a cell
    unsigned on_glass; // taking one of these costs extra writes
    struct answer {
        uint16_t symbol;
        int16_t code;
        uint8_t loss;
    } answers[ANSWERS]; // the latest of choose_code() and loss_of()
};

static int take_slot(struct vfd_screen *screen, struct slots *slots, uint16_t symbol)
{
    unsigned choice = ~slots->taken & ~slots->on_glass & ALL_SLOTS;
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
    for (int step = 0; symbol && step < LONGEST_CHAIN;
         step++, symbol = substitute(screen, symbol)) {
        int code = slot_of(screen, symbol);
        if (code < 0)
            code = rom_code(screen, symbol);
        if (code < 0 && slots->taken != ALL_SLOTS && dots_of(screen, symbol, rows)) {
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

static enum loss loss_of(const struct vfd_screen *screen, const struct slots *slots,
                         uint16_t symbol)
{
    enum alphabet alphabet = alphabet_of(symbol);
    bool is_rough = false;
    for (int step = 0; step < LONGEST_CHAIN; step++) {
        is_rough = is_rough || vfd_font_is_rough(screen->fonts.scripts, symbol);
        symbol = substitute(screen, symbol);
        if (symbol == 0 || symbol == '?')
            break;
        if (rom_code(screen, symbol) < 0 &&
            !(slots->taken & vfd_slot_bit((unsigned)slot_of(screen, symbol))))
            continue;
        if (is_rough)
            return LOSS_SENSE;
        return alphabet != NO_ALPHABET && alphabet == alphabet_of(symbol) ? LOSS_DETAIL
                                                                          : LOSS_SHAPE;
    }
    return LOSS_ALL;
}

// Font searches are slow, and bars and text repeat their symbols.
static int recall_code(struct vfd_screen *screen, struct slots *slots, uint16_t symbol,
                       bool may_take)
{
    struct answer *answer = &slots->answers[symbol % ANSWERS];
    if (answer->symbol != symbol || (may_take && answer->code < 0)) {
        answer->symbol = symbol;
        answer->code = (int16_t)choose_code(screen, slots, symbol, may_take);
        answer->loss = LOSS_UNKNOWN;
    }
    return answer->code;
}

// Only for a symbol that is waiting for a slot.
static uint8_t recall_loss(const struct vfd_screen *screen, struct slots *slots, uint16_t symbol)
{
    struct answer *answer = &slots->answers[symbol % ANSWERS];
    if (answer->symbol != symbol || answer->loss == LOSS_UNKNOWN) {
        answer->symbol = symbol;
        answer->code = -1;
        answer->loss = (uint8_t)loss_of(screen, slots, symbol);
    }
    return answer->loss;
}

// The free slots go to the cells that have most to lose, and among those in reading order.
static void deal_free_slots(struct vfd_screen *screen, struct slots *slots, const uint8_t *cells,
                            unsigned count)
{
    const uint16_t *symbols = screen->drawn.symbols;
    uint8_t losses[VFD_CELLS];
    for (unsigned i = 0; i < count; i++)
        losses[i] =
            slots->taken == ALL_SLOTS ? LOSS_ALL : recall_loss(screen, slots, symbols[cells[i]]);
    for (unsigned loss = LOSS_ALL; loss != LOSS_UNKNOWN; loss--)
        for (unsigned i = 0; i < count; i++)
            if (losses[i] == loss)
                vfd_screen_set_code(screen, cells[i],
                                    (uint8_t)recall_code(screen, slots, symbols[cells[i]], true));
}

// Every glyph that is still wanted keeps its slot before any is dealt.
void vfd_screen_deal_glyphs(struct vfd_screen *screen)
{
    struct slots slots = {.taken = vfd_supports(screen->vfd, VFD_HAS_GLYPHS) ? 0 : ALL_SLOTS};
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
    deal_free_slots(screen, &slots, waiting, waiting_count);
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
