// Futaba's three-wire bus, and the controllers on it.
#ifndef VFDM_THREE_WIRE_H
#define VFDM_THREE_WIRE_H

#include "core/model.h"

enum { DCRAM_SIZE = 24, ADDRESS_BITS = 0x1F, GLYPHS = 8, GLYPH_COLUMNS = 5, FULL_DUTY = 240 };
enum { LIGHTS_HS = 0x01, LIGHTS_LS = 0x02 }; // all on, and all off

struct column_glyphs {
    uint8_t columns[GLYPHS][GLYPH_COLUMNS]; // left first, bit 0 on top
};

struct three_wire_controller {
    struct controller common;
    // `position` counts the frame's bytes from 0.
    void (*take_byte)(struct vfdm *m, uint64_t position, uint8_t byte);
    // Whether the byte at `position` may follow the last after half the usual gap. May be NULL.
    bool (*allows_short_gap)(const struct vfdm *m, uint64_t position);
    bool warns_of_low_idle_clock;
};

extern const struct bus vfdmi_three_wire_bus;
extern const struct three_wire_controller vfdmi_m162sd17ba, vfdmi_8md06inkm;

// digits.c
void vfdmi_warn_of_frame(struct vfdm *m, const char *name, const char *detail);
void vfdmi_set_lights(struct vfdm *m, uint8_t *lights, uint8_t command);
// `index` counts the bytes after `command`, which holds the first glyph's number.
void vfdmi_write_column(struct vfdm *m, struct column_glyphs *cgram, uint8_t command,
                        uint64_t index, uint8_t byte);
// Gives the cell the dots and character of its code.
void vfdmi_draw_digit(const struct vfdm *m, const struct column_glyphs *cgram, bool all_on,
                      struct vfdm_cell *cell);

static inline unsigned vfdmi_duty(uint8_t byte)
{
    return byte < FULL_DUTY ? byte : FULL_DUTY;
}

#endif
