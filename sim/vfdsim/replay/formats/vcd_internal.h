// What the VCD reader's two halves share: vcd_header.c reads declarations, vcd_reader.c changes.
#ifndef VCD_INTERNAL_H
#define VCD_INTERNAL_H

#include "vcd_reader.h"

#define VCD_NET_SLOTS (1U << 19) // a power of two, over twice VCD_MAX_SIGNALS

struct vcd_net {
    struct vcd_token code;
    uint32_t wires; // those that watch it
};

// Enough to pass over a change to an unwatched net with one memory access.
struct vcd_net_slot {
    uint32_t key;
    uint32_t net : 30, used : 1, watched : 1;
};

// The large arrays cost only the pages that a file's header touches.
struct vcd_reader {
    struct vcd_header header;
    struct vcd_ending ending;
    char error_text[256];

    char scope[VCD_MAX_PATH + 1];
    uint16_t scope_lengths[VCD_MAX_PATH]; // before each open scope was entered
    size_t scope_depth;
    size_t task_depth; // of the outermost open task or function, else 0

    uint64_t ticks, bytes_at_last_step;
    struct vcd_step now, reported;
    uint32_t wire_bit[VCD_WIRES];
    bool in_section, dump_off, was_off;
    bool has_values, has_stepped;
    uint64_t given_tick_fs;
    char digits[VCD_MAX_TOKEN];

    size_t net_count, name_bytes;
    struct vcd_tokens tokens;
    struct vcd_signal signals[VCD_MAX_SIGNALS];
    struct vcd_net nets[VCD_MAX_SIGNALS];
    struct vcd_net_slot net_slots[VCD_NET_SLOTS]; // a hash table
    char names[VCD_MAX_NAME_BYTES];
};

// Records the first error, at the current line. Returns false.
bool vcd_fail(struct vcd_reader *reader, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
bool vcd_fail_at(struct vcd_reader *reader, struct vcd_token token, const char *complaint);

// False at the end of the file, or with an error recorded.
bool vcd_take(struct vcd_reader *reader, struct vcd_token *token);

// The slot that holds this identifier code's net, or the empty one where it belongs.
struct vcd_net_slot *vcd_net_slot(struct vcd_reader *reader, struct vcd_token code);
uint32_t vcd_code_key(struct vcd_token code);

#endif
