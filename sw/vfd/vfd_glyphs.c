// Picks each symbol's code, and shares out the eight user glyphs.
#include <string.h>

#include "vfd_font_lookup.h"
#include "vfd_screen_private.h"

#define CUSTOM_GLYPHS 8
#define ALL_SLOTS     0xFF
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
    if (screen->fonts.spelled_blocks & vfd_block_bit(symbol)) {
        uint16_t second, first = vfd_font_expand(screen->fonts.scripts, symbol, &second);
        if (first != symbol && !second)
            return first;
    }
    return vfd_font_substitute(screen->fonts.scripts, symbol);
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
    LOSS_NONE,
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

static bool share_alphabet(uint16_t a, uint16_t b)
{
    return alphabet_of(a) != NO_ALPHABET && alphabet_of(a) == alphabet_of(b);
}

// Slots as bit masks, while codes are being chosen.
struct slots {
    unsigned taken;    // wanted by a cell
    unsigned on_glass; // taking one of these costs extra writes
};

// How one symbol on the screen is to show. Font searches are slow, so its cells share this.
struct choice {
    uint16_t symbol;
    uint16_t nearest; // its first fallback, once that has been needed
    uint16_t shown;   // the symbol that `code` shows
    uint8_t code;
    uint8_t loss; // enum loss
};

// The first that a font draws on the way from the symbol to what it shows, or 0.
static uint16_t better_glyph(const struct vfd_screen *screen, const struct choice *choice)
{
    uint8_t rows[VFD_GLYPH_ROWS];
    uint16_t symbol = choice->symbol;
    for (int step = 0; symbol && symbol != choice->shown && step < LONGEST_CHAIN; step++) {
        if (dots_of(screen, symbol, rows))
            return symbol;
        symbol = step == 0 ? choice->nearest : substitute(screen, symbol);
    }
    return 0;
}

// Follows the fallbacks to the first that the ROM or a slot has. A slot that no cell has claimed is
// kept for it, unless it has a better glyph to ask for.
static void fall_back(const struct vfd_screen *screen, struct slots *slots, struct choice *choice)
{
    bool is_rough = false;
    choice->shown = choice->symbol;
    for (int step = 0; choice->shown && step < LONGEST_CHAIN; step++) {
        uint16_t shown = choice->shown;
        int code = vfd_is_in_every_rom(shown) ? shown : slot_of(screen, shown);
        unsigned unclaimed = vfd_slot_bit((unsigned)code) & ~slots->taken;
        if (code < 0)
            code = rom_code(screen, shown);
        if (code >= 0 && !(unclaimed && better_glyph(screen, choice))) {
            slots->taken |= unclaimed;
            choice->code = (uint8_t)code;
            choice->loss = step == 0                               ? LOSS_NONE
                           : is_rough                              ? LOSS_SENSE
                           : share_alphabet(choice->symbol, shown) ? LOSS_DETAIL
                                                                   : LOSS_SHAPE;
            return;
        }
        choice->shown = substitute(screen, shown);
        is_rough = is_rough || (choice->shown && vfd_font_is_rough(screen->fonts.scripts, shown));
        if (step == 0)
            choice->nearest = choice->shown;
    }
    choice->shown = choice->code = '?';
    choice->loss = LOSS_ALL;
}

static void take_slot(struct vfd_screen *screen, struct slots *slots, uint16_t symbol)
{
    unsigned candidates = ~slots->taken & ~slots->on_glass & ALL_SLOTS;
    if (!candidates)
        candidates = ~slots->taken;
    unsigned slot = 0;
    while (!(candidates >> slot & 1))
        slot++;
    slots->taken |= 1U << slot;
    screen->wanted.slot_symbols[slot] = symbol;
    screen->wanted.stale_slots |= (uint8_t)(1U << slot);
}

// Shows `symbol` from its slot. False if it has none that a cell has claimed.
static bool use_slot(const struct vfd_screen *screen, const struct slots *slots,
                     struct choice *choice, uint16_t symbol)
{
    unsigned slot = (unsigned)slot_of(screen, symbol);
    if (!(slots->taken & vfd_slot_bit(slot)))
        return false;
    choice->code = (uint8_t)slot;
    choice->loss = LOSS_NONE;
    return true;
}

// The free slots go to the symbols that have most to lose, and among those in reading order.
static void deal_free_slots(struct vfd_screen *screen, struct slots *slots, struct choice *first,
                            const struct choice *end)
{
    for (unsigned loss = LOSS_ALL; loss != LOSS_NONE; loss--)
        for (struct choice *choice = first; choice < end && slots->taken != ALL_SLOTS; choice++) {
            uint16_t better = choice->loss == loss ? better_glyph(screen, choice) : 0;
            if (better && !use_slot(screen, slots, choice, better)) {
                take_slot(screen, slots, better);
                use_slot(screen, slots, choice, better);
            }
        }
    // One that got none may share another's, as д may Д's.
    for (struct choice *choice = first; choice < end; choice++)
        if (choice->loss != LOSS_NONE && !use_slot(screen, slots, choice, choice->symbol) &&
            choice->nearest)
            use_slot(screen, slots, choice, choice->nearest);
}

// Every glyph that is still wanted keeps its slot before any is dealt.
void vfd_screen_deal_glyphs(struct vfd_screen *screen)
{
    struct slots slots = {.taken = vfd_supports(screen->vfd, VFD_HAS_GLYPHS) ? 0 : ALL_SLOTS};
    struct choice choices[VFD_CELLS], *end = choices;
    struct {
        uint8_t cell, choice;
    } uses[VFD_CELLS];
    unsigned use_count = 0;

    for (unsigned row = 0; row < screen->rows; row++) {
        unsigned cell = vfd_row_start(screen->columns, row);
        for (unsigned row_end = cell + screen->columns; cell < row_end; cell++) {
            uint16_t symbol = screen->drawn.symbols[cell];
            slots.on_glass |= vfd_slot_bit(screen->shown[cell]);
            if (vfd_screen_plain_code(screen, symbol))
                continue;
            struct choice *choice = choices;
            while (choice < end && choice->symbol != symbol)
                choice++;
            if (choice == end) {
                choice->symbol = symbol;
                fall_back(screen, &slots, end++);
            }
            uses[use_count].cell = (uint8_t)cell;
            uses[use_count++].choice = (uint8_t)(choice - choices);
        }
    }
    deal_free_slots(screen, &slots, choices, end);
    for (unsigned i = 0; i < use_count; i++)
        vfd_screen_set_code(screen, uses[i].cell, choices[uses[i].choice].code);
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
