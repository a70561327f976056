#include "capture.h"

#include <inttypes.h>
#include <unistd.h>

#include "conversions.h"
#include "message.h"

#define STARTS_WITH(input, bytes) input_starts_with(input, bytes, sizeof(bytes) - 1)

static enum capture_format recognise(const struct input *input)
{
    // FST starts with the type and length of its header block, or of a wrapper that packs it all.
    if (STARTS_WITH(input, "\0\0\0\0\0\0\0\x01\x49") || STARTS_WITH(input, "\xFE\0\0"))
        return CAPTURE_FST;
    if (STARTS_WITH(input, "PK\x03\x04"))
        return CAPTURE_SIGROK;
    return csv_recognise(input) ? CAPTURE_CSV : CAPTURE_VCD;
}

// What to do with a format that is known and not read, or NULL.
static const char *advice_for(const struct input *input)
{
    if (STARTS_WITH(input, "GHDLwave"))
        return "this is a GHW file; run GHDL with --vcd or --fst";
    if (STARTS_WITH(input, "<SALEAE>"))
        return "this is Saleae's binary export; export the capture as CSV";
    if (STARTS_WITH(input, "BZh") || STARTS_WITH(input, "\xFD\x37zXZ") ||
        STARTS_WITH(input, "\x28\xB5\x2F\xFD"))
        return "this is packed with bzip2, xz or zstd; unpack it, or pipe it to vfdsim replay -";
    return NULL;
}

static size_t read_vcd_text(void *context, char *text, size_t size)
{
    struct capture *capture = context;
    switch (capture->format) {
    case CAPTURE_VCD:
        return input_read_text(&capture->input, text, size);
    case CAPTURE_CSV:
        return csv_read(capture->csv, text, size);
    default:
        return converter_read(&capture->converter, text, size);
    }
}

static void convert(struct capture *capture, const struct conversion *conversion,
                    const void *context)
{
    if (capture->whole_file < 0)
        capture->whole_file = input_as_file(&capture->input);
    if (capture->whole_file >= 0)
        converter_start(&capture->converter, conversion, &capture->input, capture->whole_file,
                        context);
}

bool capture_open(struct capture *capture, int descriptor, const char *name, uint64_t tick_fs)
{
    *capture = (struct capture){.name = name, .whole_file = -1};
    input_open(&capture->input, descriptor);
    capture->reader = vcd_reader_create(read_vcd_text, capture);
    capture->format = recognise(&capture->input);
    if (advice_for(&capture->input))
        return complain("%s: %s", name, advice_for(&capture->input));
    if (capture->format == CAPTURE_CSV && tick_fs)
        return complain("%s is CSV, whose times have a unit and no ticks; leave out --timescale",
                        name);

    if (capture->format == CAPTURE_CSV)
        capture->csv = csv_create(&capture->input);
    else if (capture->format != CAPTURE_VCD)
        convert(capture, capture->format == CAPTURE_FST ? &fst_header : &sigrok_session, NULL);
    const struct vcd_header *header = vcd_read_header(capture->reader, tick_fs);
    if (!header)
        return capture_check(capture);
    capture->header = *header;
    capture->header.simulated |= capture->format == CAPTURE_FST;
    return true;
}

void capture_close(struct capture *capture)
{
    converter_stop(&capture->converter);
    if (capture->whole_file >= 0)
        close(capture->whole_file);
    csv_destroy(capture->csv);
    vcd_reader_destroy(capture->reader);
    input_close(&capture->input);
}

void capture_watch(struct capture *capture, const struct vcd_signal *signal, uint32_t bit,
                   unsigned wire)
{
    vcd_watch(capture->reader, signal, bit, wire);
    capture->nets[capture->net_count++] = signal->net;
}

int capture_begin(struct capture *capture)
{
    if (capture->format == CAPTURE_FST && fst_changes.convert)
        convert(capture, &fst_changes, &(struct net_list){capture->net_count, capture->nets});
    return capture->converter.process ? capture->converter.output : capture->input.descriptor;
}

// Trouble below the VCD reader comes first, since it explains any that the reader then had.
bool capture_check(const struct capture *capture)
{
    const struct input *input = &capture->input;
    const struct vcd_ending *ending = vcd_ending(capture->reader);
    const char *error = *input->error ? input->error : ending->error;
    uint64_t line = *input->error                    ? input->error_line
                    : capture->format == CAPTURE_VCD ? ending->line
                                                     : 0;
    if (error && line)
        return complain("%s:%" PRIu64 ": %s", capture->name, line, error);
    return !error || complain("%s: %s", capture->name, error);
}

bool capture_was_cut_off(const struct capture *capture)
{
    return capture->input.cut_off || vcd_ending(capture->reader)->cut_off;
}
