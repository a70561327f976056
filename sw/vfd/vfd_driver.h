// Internal: what describes a module, and what each controller's driver provides.
#ifndef VFD_DRIVER_H
#define VFD_DRIVER_H

#include "vfd_bus.h"
#include "vfd_font_lookup.h"

// Cells are numbered as the PT6314 stores them: two lines of 40, with a third and fourth row
// following the first and second. A run of cells is then a run of writes on every module.
#define VFD_LINE_CELLS 40
#define VFD_CELLS      (2 * VFD_LINE_CELLS)

// No operation below puts more entries than this, besides one for each code. It fits a FIFO of 16
// at low water, which lets a non-blocking flush work at any depth.
#define VFD_STEP_ENTRIES 12

// Bits of vfd.display, beside the cursor styles.
enum { VFD_DISPLAY_ON = 4, VFD_DISPLAY_ALL_ON = 8 };

// Operations put entries into the caller's batch. Settings come from their shadows in struct vfd.
struct vfd_driver {
    void (*start)(struct vfd *vfd);                  // from any state, to a blank display
    bool (*restore)(struct vfd *vfd, unsigned step); // true while there are more steps
    void (*clear)(struct vfd *vfd);
    void (*write)(struct vfd *vfd, unsigned cell, const uint8_t *codes, size_t count);
    void (*send_brightness)(struct vfd *vfd);
    void (*send_display)(struct vfd *vfd);
    uint8_t controller; // enum vfd_controller
    uint8_t brightness_levels;
    uint8_t default_mode;
    uint8_t first_code; // those below it are commands
    uint8_t seek_bytes; // what it costs to go to a cell
    bool stops_at_row_end;
    bool has_clear; // as one command
};

// What plain text does not need. Nothing in a module's row points here, so it is linked only
// into programs that use it.
struct vfd_driver_extras {
    void (*reset)(struct vfd *vfd); // NULL where `start` resets by command
    void (*home)(struct vfd *vfd);
    void (*move)(struct vfd *vfd, enum vfd_direction direction);
    // Only where `write` serves the default mode alone.
    void (*write_in_any_mode)(struct vfd *vfd, unsigned cell, const uint8_t *codes, size_t count);
    // A controller without a cursor is only ever asked for all eight rows.
    void (*load_glyph)(struct vfd *vfd, unsigned slot, const uint8_t rows[8], unsigned first_row,
                       unsigned count);
};

enum vfd_controller { VFD_PT6314, VFD_M162SD17BA, VFD_M20SD03GS };
extern const struct vfd_driver_extras vfd_pt6314_extras, vfd_m162sd17ba_extras,
    vfd_m20sd03gs_extras;
const struct vfd_driver_extras *vfd_extras(const struct vfd *vfd);

extern const struct vfd_driver vfd_pt6314_driver, vfd_m162sd17ba_driver, vfd_m20sd03gs_driver;

struct vfd_module {
    const char *name;
    const struct vfd_driver *driver;
    const struct vfd_wire *wires[3]; // the default first
    uint16_t power_up_ticks;
    uint16_t features;
    uint8_t columns, rows, dot_rows;
    const struct vfd_rom *rom;
};

unsigned vfd_row_start(unsigned columns, unsigned row);

// False if there is no such place in the module's memory.
bool vfd_find_cell(const struct vfd *vfd, unsigned column, unsigned row, unsigned *cell);

// Runs one operation as a batch.
enum vfd_status vfd_run(struct vfd *vfd, void (*operation)(struct vfd *vfd));

#endif
