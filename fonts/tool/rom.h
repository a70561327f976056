// ROM maps: which character each code of a module shows, and how sure that is.
#ifndef ROM_H
#define ROM_H

#include <stdbool.h>
#include <stdint.h>

enum { ROM_COUNT = 6, ROM_SIZE = 256 };

struct rom {
    const char *name;
    unsigned height;                  // of its cells, in dots
    uint32_t characters[ROM_SIZE];    // 0 where unknown
    uint32_t stands_in_for[ROM_SIZE]; // a second character that the code is sent for, or 0
    bool is_guess[ROM_SIZE];
};

// Maps the part of ASCII that every ROM has.
void rom_add_ascii(struct rom *rom);

// Reads FOLDER/NAME.map for each ROM, in the order of enum glass_rom.
void roms_read(const char *folder, struct rom roms[ROM_COUNT]);

#endif
