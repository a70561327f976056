// Prints what the built-in scripts share: their compositions, and the fallbacks that follow from
// Unicode's data.
#include <stdio.h>
#include <stdlib.h>

#include "emit.h"
#include "table.h"
#include "unicode.h"

// A gap in a span costs a byte for each symbol, and a new span costs this many.
enum { SPAN_BYTES = 2 * VFD_SPAN_WORDS };

// For a character without marks: what the first font says, or else what Unicode does; or 0.
static uint32_t plainer_letter(const struct library *library, uint32_t character)
{
    const struct entry *entry = library->fonts[0].by_symbol[vfd_symbol_of(character)];
    return entry ? entry->fallback : unstyled(character);
}

// What is left of the character if it keeps only those marks that make a drawn one. libvfd does
// the same to marks that come apart from their letter, so both forms show alike.
static uint32_t with_drawn_marks(const struct library *library, uint32_t character,
                                 const struct parts *parts)
{
    uint32_t kept = parts->base;
    if (!library_glyph(library, kept) && plainer_letter(library, kept))
        kept = plainer_letter(library, kept);
    for (size_t i = 0; i < parts->mark_count; i++) {
        uint32_t composed = compose(kept, parts->marks[i]);
        if (composed && composed != character && library_glyph(library, composed))
            kept = composed;
    }
    return kept;
}

static bool can_be_drawn(const struct library *library, uint32_t character)
{
    for (; character; character = library_fallback(library, character))
        if (library_glyph(library, character))
            return true;
    return false;
}

// 0 if there is none that leads to a glyph.
static uint32_t common_fallback(const struct library *library, uint32_t character)
{
    struct parts parts;
    uint32_t plainer = take_apart(character, &parts) ? with_drawn_marks(library, character, &parts)
                                                     : plainer_letter(library, character);
    return can_be_drawn(library, plainer) ? plainer : 0;
}

struct span {
    int first, last;
    int lowest, highest; // of the fallbacks beyond ASCII
};

// Takes in fallbacks for as long as they are close together, and a byte can tell them apart.
static struct span span_from(const uint16_t fallbacks[SYMBOL_COUNT], int first)
{
    struct span span = {first, first, UINT16_MAX, 0}, grown = span;
    for (int symbol = first; symbol < SYMBOL_COUNT && symbol <= span.last + SPAN_BYTES; symbol++) {
        int fallback = fallbacks[symbol];
        grown.last = symbol;
        if (fallback >= VFD_BEYOND_ASCII && fallback < grown.lowest)
            grown.lowest = fallback;
        if (fallback >= VFD_BEYOND_ASCII && fallback > grown.highest)
            grown.highest = fallback;
        if (grown.highest - grown.lowest > UINT8_MAX - VFD_BEYOND_ASCII)
            break;
        if (fallback)
            span = grown;
    }
    return span;
}

static void print_fallbacks(const struct library *library)
{
    uint16_t *fallbacks = allocate(SYMBOL_COUNT, sizeof *fallbacks);
    for (int symbol = 0; symbol < SYMBOL_COUNT; symbol++)
        fallbacks[symbol] = vfd_symbol_of(common_fallback(library, vfd_code_point_of(symbol)));

    struct record *spans = allocate(SYMBOL_COUNT, sizeof *spans);
    size_t span_count = 0, byte_count = 0;
    printf("static const uint8_t fallbacks[] = {");
    for (int symbol = 0; symbol < SYMBOL_COUNT;) {
        if (!fallbacks[symbol]) {
            symbol++;
            continue;
        }
        struct span span = span_from(fallbacks, symbol);
        spans[span_count++] = (struct record){{span.first, span.last, byte_count, span.lowest},
                                              vfd_code_point_of(symbol)};
        for (; symbol <= span.last; symbol++, byte_count++) {
            int byte = fallbacks[symbol];
            printf("%s0x%02X,", (symbol - span.first) % 16 ? " " : "\n    ",
                   byte < VFD_BEYOND_ASCII ? byte : VFD_BEYOND_ASCII + byte - span.lowest);
        }
    }
    printf("\n};\n\n");
    print_table("spans", spans, span_count, VFD_SPAN_WORDS);
    free(spans);
    free(fallbacks);
}

static void print_compositions(const struct library *library)
{
    struct record *records = allocate(SYMBOL_COUNT, sizeof *records);
    size_t count = 0;
    for (int symbol = 0; symbol < SYMBOL_COUNT; symbol++) {
        uint32_t character = vfd_code_point_of(symbol), base, mark;
        if (library_glyph(library, character) && decompose(character, &base, &mark))
            records[count++] = composition_of(base, mark);
    }
    print_table("compositions", records, count, VFD_COMPOSITION_WORDS);
    free(records);
}

void emit_common(const struct library *library)
{
    print_opening("What the built-in scripts share");
    print_compositions(library);
    print_fallbacks(library);
    printf("const struct vfd_common vfd_font_common = {\n"
           "    .compositions = VFD_FONT_TABLE(compositions),\n"
           "    .spans = VFD_FONT_TABLE(spans),\n"
           "    .fallbacks = fallbacks,\n"
           "};\n");
}
