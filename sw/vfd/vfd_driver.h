// Internal: what describes a module, and what each controller's driver provides.
#ifndef VFD_DRIVER_H
#define VFD_DRIVER_H

#include "vfd_bus.h"
#include "vfd_font_lookup.h"

// Cells are numbered as an HD44780 stores them: two lines of 40, with a third and fourth row
// following the first and second. A run of cells is then a run of writes on every module.
#define VFD_LINE_CELLS 40
#define VFD_CELLS      (2 * VFD_LINE_CELLS)

#define VFD_GLYPH_ROWS 8

// Bits of vfd_settings.display, beside the cursor styles.
enum { VFD_DISPLAY_ON = 4, VFD_DISPLAY_ALL_ON = 8 };

// The operations that a flush which never waits is made of.
enum vfd_step {
    VFD_STEP_START,
    VFD_STEP_RESTORE,
    VFD_STEP_SETTING, // send_brightness or send_display
    VFD_STEP_CLEAR,
    VFD_STEP_SEEK, // a write of no codes
    VFD_STEP_WRITE,
    VFD_STEP_GLYPH,
    VFD_STEPS
};

// The most FIFO entries that a step puts. With a seek and a wait after it, it must fit a FIFO of 16
// at low water, or a flush could never send it.
struct vfd_cost {
    uint8_t fixed;
    uint8_t each; // code or glyph row: 1 or 2, or 0 if a glyph goes only whole
};

// Operations put entries into the caller's batch, and keep vfd.settings up to date.
struct vfd_driver {
    // These two go in numbered steps, and return true while there are more. A start leads from any
    // state to a blank display. Between the steps of a restore there may be other commands.
    bool (*start)(struct vfd *vfd, unsigned step);
    bool (*restore)(struct vfd *vfd, unsigned step);
    void (*reset)(struct vfd *vfd); // NULL where `start` does that too, or nothing can

    void (*clear)(struct vfd *vfd);
    void (*home)(struct vfd *vfd);
    void (*move)(struct vfd *vfd, enum vfd_direction direction);
    void (*write)(struct vfd *vfd, unsigned cell, const uint8_t *codes, size_t count);
    void (*load_glyph)(struct vfd *vfd, unsigned slot, const uint8_t rows[8], unsigned first_row,
                       unsigned count);
    void (*send_brightness)(struct vfd *vfd);
    void (*send_display)(struct vfd *vfd);

    struct vfd_cost costs[VFD_STEPS]; // in the mode that a start selects
    uint8_t brightness_levels;
    uint8_t default_mode;
    uint8_t first_code;     // those below it are commands
    uint8_t first_rom_code; // those below it are commands or user glyphs
    uint8_t seek_bytes;     // the time that it takes to go to a cell, in bytes written
    uint8_t clear_bytes;    // and to clear, waits aside; 0 if writing spaces is never slower
    bool stops_at_row_end;
};

extern const struct vfd_driver vfd_pt6314_driver, vfd_hd44780_driver, vfd_cu_u_driver,
    vfd_m162sd17ba_driver, vfd_8md06inkm_driver, vfd_m20sd03gs_driver;

#define VFD_MOST_WIRES 3

struct vfd_module {
    char name[16]; // not a pointer: a linker keeps all of a file's strings or none
    const struct vfd_driver *driver;
    const struct vfd_wire *wires[VFD_MOST_WIRES]; // the default first
    const struct vfd_rom *rom;
    uint32_t power_up_us;
    uint16_t features;
    uint8_t columns, rows, dot_rows;
    uint8_t fold; // if not 0, the one row goes on in the controller's second line from this column
};

static inline unsigned vfd_row_start(unsigned columns, unsigned row)
{
    return (row & 1 ? VFD_LINE_CELLS : 0) + (row & 2 ? columns : 0);
}

// False if there is no such place in the module's memory.
bool vfd_find_cell(const struct vfd *vfd, unsigned column, unsigned row, unsigned *cell);

// Puts the module's own counter at the position, wherever it was.
static inline void vfd_resend_position(struct vfd *vfd)
{
    vfd->settings.position_known = false;
    vfd->driver->write(vfd, vfd->settings.position, NULL, 0);
}

// The values of vfd.contents.
enum vfd_contents {
    VFD_CONTENTS_KEPT,
    VFD_CONTENTS_BLANK, // vfd_init() has just cleared them
    VFD_CONTENTS_LOST,  // by a reset, a self-test or a dropped queue
};

#define VFD_STARTED 0xFF // as vfd.start_step

// Sets the settings to those of a start-up, whose steps are then to be sent.
void vfd_begin_start(struct vfd *vfd);
void vfd_send_start_step(struct vfd *vfd);

#endif
