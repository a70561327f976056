// What the suites share that hold the console against another program's idea of the screen.
#ifndef PEERS_H
#define PEERS_H

#include "cases.h"

// One of each size.
static const char *const sized_modules[] = {
    "m0420sd",     "m402sd10fj",   "m162sd53aa",   "m20sd03gs",   "8md06inkm",
    "hd44780-8x2", "hd44780-16x1", "hd44780-16x4", "20t202da2ja", "hd44780-24x2"};

static uint32_t seed;

// From 0 to `count` - 1, the same on every machine.
static inline int pick(size_t count)
{
    seed = seed * 1664525U + 1013904223U;
    return (int)((seed >> 16) % count);
}

// ASCII is judged on the glass. The rest is judged in libvfd's screen, because what it looks like
// depends on the ROM and on which glyphs are free.
static inline bool shows(int column, int row, uint32_t code_point)
{
    if (code_point < 0x7F)
        return desk_cell(&desk, (unsigned)column, (unsigned)row).character == code_point;
    return vfd_screen_get(&desk.rig->screen, (unsigned)column, (unsigned)row) == code_point;
}

static inline void print_bytes(const char *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        print_error((uint8_t)bytes[i] < ' ' ? "\\%03o" : "%c", bytes[i]);
    print_error("\n");
}

#endif
