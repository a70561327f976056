// Reads a VCD file's declarations: the timescale, scopes, signals, and sigrok's sample rate.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "units.h"
#include "vcd_internal.h"

static bool take(struct vcd_reader *reader, struct vcd_token *token)
{
    return vcd_take(reader, token) ||
           vcd_fail(reader, reader->tokens.bytes_read == 0
                                ? "the file is empty"
                                : "the file ends before $enddefinitions");
}

// Joins the words up to $end with spaces. `*whole` is cleared if some did not fit.
static bool take_words(struct vcd_reader *reader, char *text, size_t size, bool *whole)
{
    size_t length = 0;
    struct vcd_token token;
    *whole = true;
    *text = '\0';
    while (take(reader, &token)) {
        if (vcd_token_is(token, "$end"))
            return true;
        *whole = *whole && length + token.length + 2 <= size;
        if (*whole)
            length += (size_t)snprintf(text + length, size - length, "%s%.*s", length ? " " : "",
                                       (int)token.length, token.text);
    }
    return false;
}

// Appends a name to the current scope's, which the caller restores.
static bool extend_scope(struct vcd_reader *reader)
{
    size_t length = strlen(reader->scope);
    bool whole = length + 2 < sizeof reader->scope;
    if (whole && length > 0)
        reader->scope[length++] = '.';
    if (whole && !take_words(reader, reader->scope + length, sizeof reader->scope - length, &whole))
        return false;
    return whole || vcd_fail(reader, "a name is longer than the limit, %d bytes", VCD_MAX_PATH);
}

static bool read_scope(struct vcd_reader *reader)
{
    struct vcd_token kind;
    if (reader->scope_depth == VCD_MAX_PATH)
        return vcd_fail(reader, "scopes nest deeper than the limit, %d", VCD_MAX_PATH);
    reader->scope_lengths[reader->scope_depth++] = (uint16_t)strlen(reader->scope);
    if (!take(reader, &kind))
        return false;
    if (reader->task_depth == 0 && (vcd_token_is(kind, "task") || vcd_token_is(kind, "function")))
        reader->task_depth = reader->scope_depth;
    return vcd_token_is(kind, "$end") || extend_scope(reader);
}

static void leave_scope(struct vcd_reader *reader)
{
    if (reader->scope_depth == reader->task_depth)
        reader->task_depth = 0;
    if (reader->scope_depth > 0)
        reader->scope[reader->scope_lengths[--reader->scope_depth]] = '\0';
}

static const char *keep(struct vcd_reader *reader, const char *text, size_t length)
{
    if (length >= VCD_MAX_NAME_BYTES - reader->name_bytes) {
        vcd_fail(reader, "the signals' names pass the limit, %d MiB", VCD_MAX_NAME_BYTES >> 20);
        return NULL;
    }
    char *copy = memcpy(reader->names + reader->name_bytes, text, length);
    reader->name_bytes += length + 1;
    return copy;
}

static bool find_or_add_net(struct vcd_reader *reader, struct vcd_token code, uint32_t *net)
{
    struct vcd_net_slot *slot = vcd_net_slot(reader, code);
    if (!slot->used) {
        code.text = keep(reader, code.text, code.length);
        if (!code.text)
            return false;
        *slot = (struct vcd_net_slot){vcd_code_key(code), reader->net_count, .used = true};
        reader->nets[reader->net_count++].code = code;
    }
    *net = slot->net;
    return true;
}

// Moves a final "[7:4]" or "[3]" from the name to the signal, if it agrees with the width.
static void split_range(char *name, struct vcd_signal *signal)
{
    char *open = strrchr(name, '[');
    if (!open || open == name)
        return;
    char *end;
    long long msb = strtoll(open + 1, &end, 10);
    long long lsb = *end == ':' ? strtoll(end + 1, &end, 10) : msb;
    const long long bound = 1 << 30;
    if (end == open + 1 || strcmp(end, "]") != 0 || msb < -bound || msb > bound || lsb < -bound ||
        lsb > bound || llabs(msb - lsb) + 1 != signal->width)
        return;
    signal->msb = (int32_t)msb;
    signal->lsb = (int32_t)lsb;
    signal->indexed = true;
    open[open[-1] == ' ' ? -1 : 0] = '\0';
}

static bool read_width(struct vcd_reader *reader, uint32_t *width)
{
    struct vcd_token token;
    if (!take(reader, &token))
        return false;
    *width = 0;
    for (size_t i = 0; i < token.length; i++) {
        if (token.text[i] < '0' || token.text[i] > '9' || i >= 9)
            return vcd_fail_at(reader, token, "is not a signal's width");
        *width = *width * 10 + (uint32_t)(token.text[i] - '0');
    }
    return true;
}

static bool read_var(struct vcd_reader *reader)
{
    if (reader->header.signal_count == VCD_MAX_SIGNALS)
        return vcd_fail(reader, "there are more signals than the limit, %d", VCD_MAX_SIGNALS);
    struct vcd_signal signal = {.local = reader->task_depth > 0};
    struct vcd_token token;
    if (!take(reader, &token))
        return false;
    bool has_bits = !vcd_token_is(token, "real") && !vcd_token_is(token, "string");
    reader->header.simulated |= !vcd_token_is(token, "wire") && has_bits;
    if (!read_width(reader, &signal.width) || !take(reader, &token))
        return false;
    if (vcd_token_is(token, "$end"))
        return vcd_fail(reader, "this $var has no identifier code");

    size_t scope_length = strlen(reader->scope);
    size_t name_at = scope_length + (scope_length > 0);
    if (!find_or_add_net(reader, token, &signal.net) || !extend_scope(reader))
        return false;
    char *name = reader->scope + name_at;
    if (*name == '\0')
        return vcd_fail(reader, "this $var has no name");
    if (strstr(name, " $var "))
        return vcd_fail(reader, "the $var before this one has no $end");
    signal.msb = (int32_t)signal.width - 1;
    split_range(name, &signal);
    signal.width = has_bits ? signal.width : 0;
    signal.path = keep(reader, reader->scope, strlen(reader->scope));
    if (!signal.path)
        return false;
    signal.name = signal.path + name_at;
    reader->signals[reader->header.signal_count++] = signal;
    reader->scope[scope_length] = '\0';
    return true;
}

static void note_sample_rate(struct vcd_reader *reader, const char *rate)
{
    uint64_t hz;
    if (parse_frequency(rate, &hz) && hz > 0)
        reader->header.sample_period_ps = (PS_PER_S + hz - 1) / hz;
}

static bool names_a_simulator(const char *text)
{
    static const char *const names[] = {"Icarus", "Verilat", "GHDL",  "ModelSim", "Questa",
                                        "VCS",    "xmsim",   "ncsim", "Aldec",    "Amaranth",
                                        "Yosys",  "nvc",     "vfdsim"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        if (strstr(text, names[i]))
            return true;
    return false;
}

// Any section that is only words up to $end.
static bool read_section(struct vcd_reader *reader, struct vcd_token keyword)
{
    bool is_timescale = vcd_token_is(keyword, "$timescale") && !reader->given_tick_fs;
    if (vcd_token_is(keyword, "$upscope"))
        leave_scope(reader);
    char text[128];
    bool whole;
    if (!take_words(reader, text, sizeof text, &whole))
        return false;
    if (is_timescale && !(whole && parse_timescale(text, &reader->header.tick_fs)))
        return vcd_fail_at(reader, (struct vcd_token){text, strlen(text)},
                           "is not a timescale, such as 1 ns; give one with --timescale");
    reader->header.simulated |= names_a_simulator(text);
    const char *rate = strstr(text, " channels at ");
    if (rate && !reader->given_tick_fs && strstr(text, "Acquisition with "))
        note_sample_rate(reader, rate + strlen(" channels at "));
    return true;
}

// sigrok-cli puts "META samplerate: N" before a file that it converts. The header repeats the rate.
static bool skip_sigrok_meta(struct vcd_reader *reader)
{
    struct vcd_token key, value;
    return take(reader, &key) && take(reader, &value);
}

static bool read_declaration(struct vcd_reader *reader, struct vcd_token token, bool first)
{
    if (vcd_token_is(token, "$var"))
        return read_var(reader);
    if (vcd_token_is(token, "$scope"))
        return read_scope(reader);
    if (vcd_token_is(token, "META"))
        return skip_sigrok_meta(reader);
    if (token.text[0] == '$' && !vcd_token_is(token, "$end"))
        return read_section(reader, token);
    return vcd_fail_at(reader, token,
                       first ? "does not start a capture: VCD, FST, a sigrok session, or CSV whose "
                               "first column is Time [s]"
                             : "is not a declaration, and $enddefinitions has not come yet");
}

const struct vcd_header *vcd_read_header(struct vcd_reader *reader, uint64_t tick_fs)
{
    reader->header.tick_fs = reader->given_tick_fs = tick_fs;
    struct vcd_token token;
    for (bool first = true, last = false; !last; first = false) {
        if (!take(reader, &token))
            return NULL;
        last = vcd_token_is(token, "$enddefinitions");
        if (!read_declaration(reader, token, first))
            return NULL;
    }
    if (reader->header.tick_fs == 0) {
        vcd_fail(reader, "there is no $timescale, so the times have no unit; give the length of a "
                         "tick, as in --timescale 1ns");
        return NULL;
    }
    reader->header.signals = reader->signals;
    return &reader->header;
}
