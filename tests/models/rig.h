// A host for the model tests. It drives one model at a time, and records what that reports.
#ifndef RIG_H
#define RIG_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

#include "vfdmodel.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define TEST(name)   static void name(void **state __attribute__((unused)))

extern struct rig {
    struct vfdm *model;
    struct vfdm_options options;
    uint64_t now;
    struct vfdm_levels host;
    struct vfdm_levels connector;
    unsigned connector_edges[VFDM_MAX_PINS]; // by bit number
    struct rig_change {
        uint64_t time;
        uint32_t pins;
    } changes[256]; // the connector's latest, in a ring
    unsigned change_count;
    uint64_t glass_told_at;
    bool nibbles;    // the host sends bytes in halves
    int64_t star_ns; // what `*` waits in a script

    char findings[4096]; // "tDS ~address !frame": ~ marks a warning, ! one that a fault caused
    struct vfdm_finding finding; // the latest
    char finding_command[128], command[128];
    struct vfdm_glass glass;
} rig;

// Replaces the model, and puts the pins at rest. The callbacks are the rig's.
void rig_open(const char *module, const char *iface, struct vfdm_options options);
// The same, with the first instant's levels changed by a script that does not wait.
void rig_open_with(const char *module, const char *iface, struct vfdm_options options,
                   const char *first_levels);
// Replaces the model with one of the same pair.
void rig_reopen(struct vfdm_options options);
// Opens the model as already initialised.
void rig_ready(const char *module, const char *iface);
int rig_close(void **state);

// Moves through the pairs; false past the last.
bool rig_pair(size_t index, const char **module, const char **iface);

// Whether the open module is one of these, or has one of these controllers. Spaces part them.
bool rig_is(const char *modules);
bool rig_has(const char *controllers);

// Opens each pair of these controllers as initialised. The body must leave no findings untaken.
#define EACH_PAIR_OF(controllers) for (size_t pair = 0; rig_next(controllers, &pair);)
bool rig_next(const char *controllers, size_t *pair);

// Plays a waveform. Changes with no wait between them happen at one instant.
//
//   e=1 sio=z rs=x    set a pin              500       wait, in ns
//   data=4F data=z    set all data lines     * *-200   wait star_ns, or that much less
//   >0110             clock out bits slowly, leaving the clock high for 3 us
void play(const char *script);
void wait_ps(uint64_t time);

// Legal transfers, on whichever interface is open.
void put(bool rs, uint8_t byte);
void instruct(uint8_t byte);
uint8_t get(bool rs);
uint8_t transfer(bool rs, bool reads, uint8_t byte); // the same, without waiting until it is done
void put_frame(const char *bytes, size_t count);
void put_byte(uint8_t byte); // without waiting for BUSY
void put_bytes(const char *bytes, size_t count);
void put_text(const char *text); // from the current position; on three wires, from the first

#define FRAME(literal) put_frame(literal, sizeof(literal) - 1)
#define BYTES(literal) put_bytes(literal, sizeof(literal) - 1)

const struct vfdm_glass *glass(void);
const struct vfdm_cell *cell(unsigned row, unsigned column);
// A row's codes, without trailing spaces.
const char *row_text(unsigned row);
// The findings since the last call.
const char *take_findings(void);

#define assert_row(row, text)   assert_string_equal(row_text(row), text)
#define assert_findings(wanted) assert_string_equal(take_findings(), wanted)
#define assert_command(wanted)  assert_string_equal(rig.command, wanted)

#endif
