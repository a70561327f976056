#include <stdio.h>
#include <stdlib.h>

#include "rig.h"

struct rig rig;

static uint64_t observed_at;

static void on_finding(void *context, const struct vfdm_finding *finding)
{
    size_t used = strlen(rig.findings);
    const char *mark = finding->warning ? "~" : "";
    assert_ptr_equal(context, &rig);
    assert_true(finding->warning || !finding->injected);
    snprintf(rig.findings + used, sizeof rig.findings - used, "%s%s%s", used ? " " : "",
             finding->injected ? "!" : mark, finding->rule);
    snprintf(rig.finding_command, sizeof rig.finding_command, "%s", finding->command);
    rig.finding = *finding;
}

static void on_command(void *context, uint64_t time, const char *words)
{
    (void)context;
    assert_true(time <= rig.now);
    snprintf(rig.command, sizeof rig.command, "%s", words);
}

static void on_pins(void *context, uint64_t time, struct vfdm_levels pins)
{
    (void)context;
    assert_in_range(time, observed_at, rig.now);
    observed_at = time;
    for (unsigned bit = 0; time && bit < VFDM_MAX_PINS; bit++)
        rig.connector_edges[bit] += (pins.value ^ rig.connector.value) >> bit & 1;
    rig.changes[rig.change_count++ % COUNT(rig.changes)] = (struct rig_change){
        time, (pins.value ^ rig.connector.value) | (pins.driven ^ rig.connector.driven)};
    rig.connector = pins;
}

static void on_glass(void *context, uint64_t time)
{
    (void)context;
    rig.glass_told_at = time;
}

int rig_close(void **state)
{
    (void)state;
    vfdm_destroy(rig.model);
    rig = (struct rig){0};
    observed_at = 0;
    return 0;
}

static bool is_m68(void)
{
    return rig.options.iface == VFDM_M68_8 || rig.options.iface == VFDM_M68_4;
}

void rig_open_with(const char *module, const char *iface, struct vfdm_options options,
                   const char *first_levels)
{
    rig_close(NULL);
    options.module = vfdm_find_module(module);
    assert_true(vfdm_find_iface(options.module, iface, &options.iface));
    options.context = &rig;
    options.on_finding = on_finding;
    options.on_command = on_command;
    options.on_pins = on_pins;
    options.on_glass = on_glass;
    rig.options = options;
    rig.model = vfdm_create(&options, NULL);
    assert_non_null(rig.model);
    rig.nibbles = options.start == VFDM_INITIALISED && strstr(iface, "-4");

    rig.host.driven = VFDM_DATA | VFDM_RS | VFDM_RW | VFDM_E | VFDM_BUSY;
    rig.host.value = is_m68() ? 0 : VFDM_WR_N | VFDM_RD_N;
    if (options.iface == VFDM_SERIAL || options.iface == VFDM_PARALLEL)
        rig.host.value |= VFDM_CS_N;
    if (options.iface == VFDM_UART)
        rig.host.value |= VFDM_RXD;
    play(first_levels);
    play("10000");
}

void rig_open(const char *module, const char *iface, struct vfdm_options options)
{
    rig_open_with(module, iface, options, "");
}

void rig_reopen(struct vfdm_options options)
{
    rig_open(rig.options.module->name, vfdm_iface_name(rig.options.iface), options);
}

void rig_ready(const char *module, const char *iface)
{
    rig_open(module, iface, (struct vfdm_options){.start = VFDM_INITIALISED});
}

bool rig_pair(size_t index, const char **module, const char **iface)
{
    const struct vfdm_module *found;
    for (size_t i = 0; (found = vfdm_module_at(i)); index -= found->iface_count, i++) {
        if (index < found->iface_count) {
            *module = found->name;
            *iface = vfdm_iface_name(found->ifaces[index]);
            return true;
        }
    }
    return false;
}

bool rig_has(const char *controllers)
{
    return strstr(controllers, rig.options.module->controller) != NULL;
}

bool rig_next(const char *controllers, size_t *pair)
{
    const char *module, *iface;
    bool first = *pair == 0;
    if (!first)
        assert_findings("");
    while (rig_pair((*pair)++, &module, &iface)) {
        if (strstr(controllers, vfdm_find_module(module)->controller)) {
            rig_ready(module, iface);
            return true;
        }
    }
    assert_false(first);
    return false;
}

bool rig_is(const char *modules)
{
    return strstr(modules, rig.options.module->name) != NULL;
}

static void drive(uint32_t pins, uint32_t value)
{
    rig.host.value = (rig.host.value & ~pins) | (value & pins);
    rig.host.driven |= pins;
    rig.host.unknown &= ~pins;
}

void wait_ps(uint64_t time)
{
    vfdm_input(rig.model, rig.now, rig.host);
    rig.now += time;
    vfdm_advance(rig.model, rig.now);
}

static uint32_t pin_named(const char *name)
{
    struct vfdm_pin pins[VFDM_MAX_PINS];
    size_t count = vfdm_pins(rig.options.module, rig.options.iface, pins);
    for (size_t i = 0; i < count; i++)
        if (!strcmp(pins[i].name, name))
            return pins[i].mask;
    assert_string_equal(name, "data");
    return VFDM_DATA;
}

static void assign(const char *name, const char *level)
{
    uint32_t pins = pin_named(name), number = (uint32_t)strtoul(level, NULL, 16);
    drive(pins, pins == VFDM_DATA ? number : 0 - number);
    if (*level == 'z')
        rig.host.driven &= ~pins;
    if (*level == 'x')
        rig.host.unknown |= pins;
}

static void clock_out(bool bit)
{
    drive(VFDM_SCK | VFDM_SIO, bit);
    wait_ps(3 * VFDM_US);
    drive(VFDM_SCK, VFDM_SCK);
    wait_ps(3 * VFDM_US);
}

void play(const char *script)
{
    char token[64];
    for (int used; sscanf(script, "%63s%n", token, &used) == 1; script += used) {
        char *equals = strchr(token, '=');
        if (equals) {
            *equals = '\0';
            assign(token, equals + 1);
        } else if (*token == '>') {
            for (const char *bit = token + 1; *bit; bit++)
                clock_out(*bit == '1');
        } else {
            int64_t ns =
                *token == '*' ? rig.star_ns + strtol(token + 1, NULL, 10) : strtol(token, NULL, 10);
            assert_true(ns >= 0);
            wait_ps((uint64_t)ns * VFDM_NS);
        }
    }
    wait_ps(0);
}

static uint8_t pulse(bool rs, bool reads, uint8_t data)
{
    uint32_t strobe = is_m68() || reads ? VFDM_E : VFDM_WR_N;
    drive(VFDM_RS | VFDM_DATA, (rs ? VFDM_RS : 0) | data);
    if (is_m68())
        drive(VFDM_RW, reads ? VFDM_RW : 0);
    if (reads)
        rig.host.driven &= ~(uint32_t)VFDM_DATA;
    wait_ps(100 * VFDM_NS);
    rig.host.value ^= strobe;
    wait_ps((rig_has("cu-u") ? 500 : 300) * VFDM_NS);
    uint8_t sensed = (uint8_t)vfdm_sense(rig.model);
    rig.host.value ^= strobe;
    wait_ps((rig_has("cu-u") ? 400 : 200) * VFDM_NS);
    return sensed;
}

static uint8_t serial_transfer(bool rs, bool reads, uint8_t byte)
{
    unsigned frame = (0xF8U | reads << 2 | rs << 1) << 8 | byte;
    uint8_t sensed = 0;
    play("stb=0 1000");
    for (int bit = 15; bit >= 0; bit--) {
        if (reads && bit < 8) {
            play("sio=z sck=0 300");
            sensed = (uint8_t)(sensed << 1 | (vfdm_sense(rig.model) & VFDM_SIO));
            play("sck=1 600");
        } else {
            clock_out(frame >> bit & 1);
        }
    }
    play("stb=1 1000");
    return sensed;
}

uint8_t transfer(bool rs, bool reads, uint8_t byte)
{
    if (rig.options.iface == VFDM_SERIAL)
        return serial_transfer(rs, reads, byte);
    uint8_t first = pulse(rs, reads, byte);
    return rig.nibbles ? (first & 0xF0) | pulse(rs, reads, (uint8_t)(byte << 4)) >> 4 : first;
}

void put(bool rs, uint8_t byte)
{
    transfer(rs, false, byte);
    if (rig_has("hd44780 cu-u"))
        wait_ps((!rs && byte < 4 ? 2200 : 65) * VFDM_US);
}

void instruct(uint8_t byte)
{
    put(false, byte);
}

uint8_t get(bool rs)
{
    uint8_t byte = transfer(rs, true, 0);
    if (rs && rig_has("hd44780"))
        wait_ps(65 * VFDM_US);
    return byte;
}

void put_frame(const char *bytes, size_t count)
{
    play("cs_n=0 1000");
    for (size_t bit = 0; bit < 8 * count; bit++)
        clock_out((uint8_t)bytes[bit / 8] >> bit % 8 & 1);
    play("cs_n=1 1000");
}

void put_byte(uint8_t byte)
{
    if (rig.options.iface == VFDM_PARALLEL) {
        drive(VFDM_DATA, byte);
        play("sel_n=0 300 wr_n=0 100 wr_n=1 100 sel_n=1");
        return;
    }
    for (unsigned frame = 0x200U | byte << 1; frame; frame >>= 1) {
        drive(VFDM_RXD, frame);
        wait_ps(1000 * VFDM_MS / (rig.options.baud ? rig.options.baud : 9600));
    }
}

// Timed waits, each as long as the byte should need, are what faults can upset most.
void put_bytes(const char *bytes, size_t count)
{
    bool is_argument = false;
    for (size_t i = 0; i < count; i++) {
        bool erases = !is_argument && bytes[i] && strchr("\n\r\x11\x1F", bytes[i]);
        put_byte((uint8_t)bytes[i]);
        wait_ps((erases ? 1400 : 45) * VFDM_US);
        is_argument = !is_argument && (bytes[i] == 0x04 || bytes[i] == 0x10);
    }
}

void put_text(const char *text)
{
    if (rig_has("m20sd03gs")) {
        put_bytes(text, strlen(text));
    } else if (rig_has("m162sd17ba 8md06inkm")) {
        char frame[64] = {rig_has("8md06inkm") ? 0x20 : 0};
        snprintf(frame + 1, sizeof frame - 1, "%s", text);
        put_frame(frame, 1 + strlen(text));
    } else {
        for (; *text; text++)
            put(true, (uint8_t)*text);
    }
}

const struct vfdm_glass *glass(void)
{
    vfdm_read_glass(rig.model, &rig.glass);
    return &rig.glass;
}

const struct vfdm_cell *cell(unsigned row, unsigned column)
{
    return &glass()->cells[row][column];
}

const char *row_text(unsigned row)
{
    static char text[VFDM_MAX_COLUMNS + 1];
    unsigned length = glass()->columns;
    for (unsigned column = 0; column < length; column++)
        text[column] = (char)rig.glass.cells[row][column].code;
    while (length && text[length - 1] == ' ')
        length--;
    text[length] = '\0';
    return text;
}

const char *take_findings(void)
{
    static char taken[sizeof rig.findings];
    vfdm_finish(rig.model, rig.now);
    memcpy(taken, rig.findings, sizeof taken);
    rig.findings[0] = '\0';
    return taken;
}
