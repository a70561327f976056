// The models' view of the fonts: what each ROM code shows, and which character some dots are.
// Rows run from the top, bit 4 is the left dot, and a row beyond the cell's height is 0.
#ifndef GLASS_FONT_H
#define GLASS_FONT_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum glass_rom {
    GLASS_ROM_EUROPEAN,
    GLASS_ROM_JAPANESE,
    GLASS_ROM_M162SD17BA,
    GLASS_ROM_M20SD03GS,
    GLASS_ROM_A00,
    GLASS_ROM_8MD06INKM,
    GLASS_ROM_COUNT
};

// The code point that `code` shows: a space if it is blank, U+FFFD if the ROM map does not know.
uint32_t glass_font_rom_character(enum glass_rom rom, uint8_t code);

// The dots of that character, in a cell `height` dots tall, 7 or 8.
void glass_font_rom_dots(enum glass_rom rom, uint8_t code, unsigned height, uint8_t rows[8]);

// The dots of any character. False, with the dots of U+FFFD, if no font has it.
bool glass_font_dots(uint32_t code_point, unsigned height, uint8_t rows[8]);

// The character that has these dots, or 0 if none has. No dots read as a space and all dots as
// U+2588. Dots outside the 5 by `height` cell are ignored. Lookalikes give the commonest letter.
uint32_t glass_font_recognise(const uint8_t rows[8], unsigned height);

// The code point that glass_font_recognise gives for this one's dots; itself if no font has it.
uint32_t glass_font_preferred(uint32_t code_point, unsigned height);

// The cells that the fonts always show this character as, and how many: 2 for a voiced kana.
unsigned glass_font_spell(uint32_t code_point, uint32_t cells[2]);

#ifdef __cplusplus
}
#endif

#endif
