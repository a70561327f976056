// Reads a VCD file's value changes, and gathers those of one instant into a step.
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "message.h"
#include "units.h"
#include "vcd_internal.h"

#define QUIET_BYTES (1 << 20) // the most that is read without giving a step

enum value { NOT_A_VALUE, LOW, HIGH, FLOATING, UNKNOWN };

// Verilog's four values, and the rest of VHDL's nine.
static const uint8_t values[256] = {
    ['0'] = LOW,      ['l'] = LOW,      ['L'] = LOW,     ['1'] = HIGH,    ['h'] = HIGH,
    ['H'] = HIGH,     ['x'] = UNKNOWN,  ['X'] = UNKNOWN, ['u'] = UNKNOWN, ['U'] = UNKNOWN,
    ['z'] = FLOATING, ['Z'] = FLOATING, ['w'] = UNKNOWN, ['W'] = UNKNOWN, ['-'] = UNKNOWN,
};

struct vcd_reader *vcd_reader_create(vcd_source *source, void *context)
{
    struct vcd_reader *reader = must_have(calloc(1, sizeof *reader));
    vcd_tokens_init(&reader->tokens, source, context);
    return reader;
}

void vcd_reader_destroy(struct vcd_reader *reader)
{
    free(reader);
}

bool vcd_fail(struct vcd_reader *reader, const char *format, ...)
{
    if (reader->ending.error)
        return false;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(reader->error_text, sizeof reader->error_text, format, arguments);
    va_end(arguments);
    reader->ending.error = reader->error_text;
    reader->ending.line = reader->tokens.line;
    return false;
}

bool vcd_fail_at(struct vcd_reader *reader, struct vcd_token token, const char *complaint)
{
    const size_t shown = 40;
    return vcd_fail(reader, "'%.*s%s' %s", (int)(token.length < shown ? token.length : shown),
                    token.text, token.length > shown ? "..." : "", complaint);
}

bool vcd_take(struct vcd_reader *reader, struct vcd_token *token)
{
    if (vcd_tokens_next(&reader->tokens, token))
        return true;
    if (reader->tokens.end == VCD_TOKENS_TOO_LONG)
        vcd_fail(reader, "a word is longer than the limit, %d bytes", VCD_MAX_TOKEN);
    return false;
}

// Nearly every code is short enough to be its own key, which saves a look at the names.
static bool is_own_key(struct vcd_token code)
{
    return code.length <= sizeof(uint32_t);
}

uint32_t vcd_code_key(struct vcd_token code)
{
    uint32_t key = 0;
    for (size_t i = 0; i < code.length; i++)
        key = key * (is_own_key(code) ? 256 : 16777619) + (uint8_t)code.text[i];
    return is_own_key(code) ? key : key << 8; // no code's last byte is 0
}

struct vcd_net_slot *vcd_net_slot(struct vcd_reader *reader, struct vcd_token code)
{
    uint32_t key = vcd_code_key(code);
    for (uint64_t index = key * UINT64_C(0x9E3779B97F4A7C15) >> 40;; index++) {
        struct vcd_net_slot *slot = &reader->net_slots[index % VCD_NET_SLOTS];
        if (!slot->used)
            return slot;
        const struct vcd_token *known = &reader->nets[slot->net].code;
        if (slot->key == key &&
            (is_own_key(code) ||
             (known->length == code.length && memcmp(known->text, code.text, code.length) == 0)))
            return slot;
    }
}

void vcd_watch(struct vcd_reader *reader, const struct vcd_signal *signal, uint32_t bit,
               unsigned wire)
{
    struct vcd_net *net = &reader->nets[signal->net];
    net->wires |= 1U << wire;
    vcd_net_slot(reader, net->code)->watched = true;
    reader->wire_bit[wire] = bit;
    reader->now.unknown |= 1U << wire;
    reader->reported = reader->now;
}

// Where the file stops in the middle of a word, a bad word is a cut and not an error.
static bool reject(struct vcd_reader *reader, struct vcd_token token, const char *complaint)
{
    reader->ending.cut_off = reader->tokens.unterminated;
    return reader->ending.cut_off ? false : vcd_fail_at(reader, token, complaint);
}

static bool take_more(struct vcd_reader *reader, struct vcd_token *token)
{
    if (vcd_take(reader, token))
        return true;
    reader->ending.cut_off = true;
    return false;
}

// Finds the wires that a change to this identifier code concerns.
static bool look_up(struct vcd_reader *reader, struct vcd_token code, uint32_t *wires)
{
    const struct vcd_net_slot *slot = vcd_net_slot(reader, code);
    if (!slot->used)
        return reject(reader, code, "is not the identifier code of any $var");
    *wires = slot->watched && !reader->dump_off ? reader->nets[slot->net].wires : 0;
    return true;
}

// A vector may leave out leading zeros, and repeats of a leading x or z.
static void assign(struct vcd_reader *reader, uint32_t wires, const char *digits, size_t count)
{
    struct vcd_step *now = &reader->now;
    uint8_t leading = values[(uint8_t)digits[0]];
    reader->has_values |= wires != 0;
    for (; wires; wires &= wires - 1) {
        int wire = __builtin_ctz(wires);
        uint32_t mask = 1U << wire;
        uint32_t bit = reader->wire_bit[wire];
        uint8_t value = bit < count       ? values[(uint8_t)digits[count - 1 - bit]]
                        : leading == HIGH ? LOW
                                          : leading;
        now->high = (now->high & ~mask) | (value == HIGH ? mask : 0);
        now->floating = (now->floating & ~mask) | (value == FLOATING ? mask : 0);
        now->unknown = (now->unknown & ~mask) | (value == UNKNOWN ? mask : 0);
    }
}

static bool read_scalar(struct vcd_reader *reader, struct vcd_token token)
{
    char digit = token.text[0];
    struct vcd_token code = {token.text + 1, token.length - 1};
    uint32_t wires = 0;
    if ((code.length == 0 && !take_more(reader, &code)) || !look_up(reader, code, &wires))
        return false;
    assign(reader, wires, &digit, 1);
    return true;
}

static bool read_vector(struct vcd_reader *reader, struct vcd_token token)
{
    size_t count = token.length - 1;
    bool valid = count > 0;
    for (size_t i = 1; i <= count; i++)
        valid &= values[(uint8_t)token.text[i]] != NOT_A_VALUE;
    if (!valid)
        return reject(reader, token, "is not a binary value");
    memcpy(reader->digits, token.text + 1, count); // the next token may overwrite this one
    uint32_t wires = 0;
    if (!take_more(reader, &token) || !look_up(reader, token, &wires))
        return false;
    assign(reader, wires, reader->digits, count);
    return true;
}

static bool read_time(struct vcd_reader *reader, struct vcd_token token)
{
    uint64_t ticks = 0;
    bool too_late = false;
    for (size_t i = 1; i < token.length; i++) {
        unsigned digit = (unsigned)(token.text[i] - '0');
        if (digit > 9)
            return reject(reader, token, "is not a time");
        too_late |= __builtin_mul_overflow(ticks, 10, &ticks);
        too_late |= __builtin_add_overflow(ticks, digit, &ticks);
    }
    if (token.length == 1)
        return reject(reader, token, "is not a time");
    uint64_t time_ps = scale(ticks, reader->header.tick_fs, 1000);
    if (too_late || time_ps > MAX_TIME_PS)
        return reject(reader, token,
                      "is later than the limit, " MAX_TIME_TEXT
                      "; if the length of a tick is wrong, give it with --timescale");
    if (ticks < reader->ticks)
        return reject(reader, token, "is earlier than the time before it");
    reader->in_section = reader->dump_off = false; // some writers leave out its $end
    reader->ticks = ticks;
    reader->ending.time_ps = time_ps;
    return true;
}

static bool read_keyword(struct vcd_reader *reader, struct vcd_token token)
{
    if (vcd_token_is(token, "$end")) {
        reader->in_section = reader->dump_off = false;
    } else if (vcd_token_is(token, "$dumpoff")) {
        reader->in_section = reader->dump_off = reader->was_off = true;
    } else if (vcd_token_is(token, "$dumpvars") || vcd_token_is(token, "$dumpall") ||
               vcd_token_is(token, "$dumpon")) {
        reader->in_section = true;
        reader->ending.has_gap = reader->was_off;
    } else if (vcd_token_is(token, "$comment") || vcd_token_is(token, "$vcdclose")) {
        while (!vcd_token_is(token, "$end"))
            if (!take_more(reader, &token))
                return false;
    } else {
        return reject(reader, token, "does not belong after $enddefinitions");
    }
    return true;
}

static bool read_item(struct vcd_reader *reader, struct vcd_token token)
{
    uint32_t wires;
    switch (token.text[0]) {
    case '#':
        return read_time(reader, token);
    case '$':
        return read_keyword(reader, token);
    case 'b':
    case 'B':
        return read_vector(reader, token);
    case 'r':
    case 'R':
    case 's':
    case 'S':
        return take_more(reader, &token) && look_up(reader, token, &wires);
    default:
        if (values[(uint8_t)token.text[0]] == NOT_A_VALUE)
            return reject(reader, token, "is neither a time nor a value change");
        return read_scalar(reader, token);
    }
}

static bool report_change(struct vcd_reader *reader, struct vcd_step *step)
{
    const struct vcd_step *now = &reader->now;
    if (now->high == reader->reported.high && now->floating == reader->reported.floating &&
        now->unknown == reader->reported.unknown && (reader->has_stepped || !reader->has_values) &&
        reader->tokens.bytes_read - reader->bytes_at_last_step < QUIET_BYTES)
        return false;
    reader->has_stepped = reader->has_values;
    reader->bytes_at_last_step = reader->tokens.bytes_read;
    *step = reader->reported = *now;
    return true;
}

bool vcd_next(struct vcd_reader *reader, struct vcd_step *step)
{
    struct vcd_token token;
    while (!reader->ending.error && vcd_take(reader, &token) && read_item(reader, token)) {
        if (reader->ending.time_ps == reader->now.time_ps)
            continue;
        bool changed = report_change(reader, step);
        reader->now.time_ps = reader->ending.time_ps;
        if (changed)
            return true;
    }
    if (reader->ending.error)
        return false;
    reader->ending.cut_off |= reader->in_section;
    reader->ending.unterminated = reader->tokens.unterminated;
    reader->ending.line = reader->tokens.line;
    return report_change(reader, step);
}

const struct vcd_ending *vcd_ending(const struct vcd_reader *reader)
{
    return &reader->ending;
}
