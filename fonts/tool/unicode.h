// What the font tool needs to know of Unicode. The data is utf8proc's.
#ifndef UNICODE_H
#define UNICODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { TEXT_STYLE = 0xFE0E, EMOJI_STYLE = 0xFE0F, REPLACEMENT_CHARACTER = 0xFFFD };

enum { MOST_MARKS = 3 };

struct label {
    char text[12];
};

// True if it is no control code, and the firmware has a symbol for it.
bool can_be_shown(uint32_t character);

bool is_letter(uint32_t character);

// The precomposed form, or 0.
uint32_t compose(uint32_t base, uint32_t mark);

// The reverse of compose. False if `character` is not such a form.
bool decompose(uint32_t character, uint32_t *base, uint32_t *mark);

struct parts {
    uint32_t base, marks[MOST_MARKS];
    size_t mark_count;
};

// The canonical decomposition. False if there is none, or if the base alone would mislead, as with
// a struck-out sign.
bool take_apart(uint32_t character, struct parts *parts);

// The character that this is a wide, circled, lowered or otherwise styled form of, or 0.
uint32_t unstyled(uint32_t character);

// The character as a font file names it: itself if that is legible, else U+XXXX.
struct label label_of(uint32_t character);

// Turns control codes and bytes that are not UTF-8 into question marks.
void make_printable(char *text);

#endif
