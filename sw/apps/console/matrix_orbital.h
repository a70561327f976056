// The parser of Matrix Orbital's commands: those of a VFD2041, and those that its hosts send.
#ifndef MATRIX_ORBITAL_H
#define MATRIX_ORBITAL_H

#include "grid.h"
#include "replies.h"

#define MATRIX_ORBITAL_PREFIX 0xFE
#define MATRIX_ORBITAL_GLYPHS 8

enum matrix_orbital_state {
    MATRIX_ORBITAL_TEXT,
    MATRIX_ORBITAL_CODE,      // after the prefix
    MATRIX_ORBITAL_ARGUMENTS, // after a code that takes some
    MATRIX_ORBITAL_OUTPUT,    // after a code that some hosts follow with an output's number
    MATRIX_ORBITAL_ESCAPE,    // after ESC
};

struct matrix_orbital {
    // What the host has set, besides the grid.
    bool on;
    bool narrow_bars;
    uint8_t brightness;
    uint8_t glyphs[MATRIX_ORBITAL_GLYPHS][8];

    struct grid *grid;
    struct replies *replies;
    unsigned dot_rows;
    enum matrix_orbital_state state;
    uint8_t code, arguments[9];
    unsigned argument_count, arguments_wanted;
    bool off_screen;    // the host has gone to a cell that this module lacks
    bool timer_is_new;  // on_since_ms is still to be noted
    uint8_t on_minutes; // 0 is for ever
    uint32_t on_since_ms;
};

void matrix_orbital_init(struct matrix_orbital *parser, struct grid *grid, struct replies *replies,
                         unsigned dot_rows);

// Undoes the settings that would spoil a terminal's text. The screen and its glyphs stay.
void matrix_orbital_leave(struct matrix_orbital *parser);

bool matrix_orbital_knows(uint8_t code);

// Returns false if the byte follows ESC, and the two are for the terminal.
bool matrix_orbital_feed(struct matrix_orbital *parser, uint8_t byte);

// Drops half a command.
void matrix_orbital_give_up(struct matrix_orbital *parser);

// Runs the display's timer, and returns true when that turns it off.
bool matrix_orbital_tick(struct matrix_orbital *parser, uint32_t now_ms);

#endif
