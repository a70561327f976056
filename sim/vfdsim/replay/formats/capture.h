// A capture in any format that replay reads, told by its content. Each is streamed as VCD text
// through the one VCD reader.
#ifndef CAPTURE_H
#define CAPTURE_H

#include "converter.h"
#include "csv.h"
#include "vcd_reader.h"

enum capture_format { CAPTURE_VCD, CAPTURE_CSV, CAPTURE_FST, CAPTURE_SIGROK };

// Must not be moved while it is open.
struct capture {
    const char *name;
    enum capture_format format;
    struct vcd_header header;
    struct vcd_reader *reader; // for vcd_next() and vcd_ending()

    struct input input;
    struct csv *csv;
    struct converter converter;
    int whole_file; // for the converter, else -1
    size_t net_count;
    uint32_t nets[VCD_WIRES];
};

// Takes over the descriptor, and reads the header. `tick_fs` replaces the file's timescale, unless
// it is 0. Complains and returns false on failure; close the capture either way.
bool capture_open(struct capture *capture, int descriptor, const char *name, uint64_t tick_fs);
void capture_close(struct capture *capture);

// Watch every wire, as vcd_watch() does, and then begin. That returns the descriptor on which
// reading may block.
void capture_watch(struct capture *capture, const struct vcd_signal *signal, uint32_t bit,
                   unsigned wire);
int capture_begin(struct capture *capture);

// Once the steps have ended. The first complains and returns false if an error ended them.
bool capture_check(const struct capture *capture);
bool capture_was_cut_off(const struct capture *capture);

#endif
