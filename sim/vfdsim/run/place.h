// Where in the source an instruction comes from.
#ifndef PLACE_H
#define PLACE_H

#include <stdbool.h>
#include <stdint.h>

struct Elf; // not from libelf.h, which the cocotb package is built without

// What the file does not tell is empty, or 0.
struct place {
    uint64_t pc; // as in the ELF file
    bool near;   // the instruction is only close to the culprit
    char function[128], file[512];
    int line;
};

// Takes the debug information, or else the symbols. `elf` may be NULL.
struct place place_of(struct Elf *elf, uint64_t pc, bool near);

// "in draw (clock.c:12)", or "near" it, made safe for a terminal. The caller frees the text.
char *place_in_words(const struct place *place);

#endif
