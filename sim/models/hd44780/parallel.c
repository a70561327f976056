// The M68 and I80 buses. They differ in their strobes and limits; a pulse is handled alike.
#include "hd44780.h"

enum { E_STROBE = 0, WR_STROBE = 0, RD_STROBE = 1 };

// One of e, wr_n and rd_n.
struct parallel_strobe {
    struct rule active, idle, cycle;
    uint64_t began, ended;
    bool taken; // the module acts on the pulse under way
    bool reads;
};

struct parallel {
    struct rule control_setup, control_hold, data_setup, data_hold;
    uint64_t read_delay, read_hold, read_release;
    struct parallel_strobe strobes[2];
    uint32_t control_pins;
    uint64_t control_changed, high_nibble_changed, low_nibble_changed;
    uint64_t control_held_since, data_held_since;
    uint32_t latched_pins;

    // The first half of a byte in 4-bit mode.
    bool half_done, half_rs, half_read;
    uint8_t byte;
};

static const struct rule mixed_nibbles = {
    .name = "nibble", .detail = "the halves of a byte differ in rs or direction", .warning = true};
static const struct rule both_strobes = {.name = "overlap",
                                         .detail = "wr_n and rd_n are low at once"};

static struct rule rule_ns(const char *name, const char *detail, unsigned limit_ns,
                           uint32_t from_pins, uint32_t to_pins)
{
    return (struct rule)TIMING_RULE(name, detail, limit_ns * VFDM_NS, from_pins, to_pins);
}

static uint64_t later(uint64_t a, uint64_t b)
{
    return a == VFDM_NEVER || (b != VFDM_NEVER && b > a) ? b : a;
}

static void note_changes(struct vfdm *m, uint32_t changed)
{
    struct parallel *p = m->bus_state;
    if (changed & p->control_pins) {
        vfdmi_check(m, &p->control_hold, p->control_held_since);
        p->control_held_since = VFDM_NEVER;
        p->control_changed = m->now;
    }
    if (m->options.resolved_bus)
        changed &= ~m->output.driven;
    if (changed & p->latched_pins) {
        vfdmi_check(m, &p->data_hold, p->data_held_since);
        p->latched_pins = 0;
    }
    if (changed & HIGH_NIBBLE)
        p->high_nibble_changed = m->now;
    if (changed & LOW_NIBBLE)
        p->low_nibble_changed = m->now;
}

static bool eight_bit(const struct vfdm *m)
{
    const struct hd44780 *c = m->state;
    return c->eight_bit;
}

static uint32_t bus_pins(const struct vfdm *m)
{
    return eight_bit(m) ? VFDM_DATA : HIGH_NIBBLE;
}

static void begin_read(struct vfdm *m)
{
    struct parallel *p = m->bus_state;
    bool rs = vfdmi_high(m, VFDM_RS);
    if (!p->half_done || !p->half_read || p->half_rs != rs)
        p->byte = vfdmi_hd44780_peek(m, rs);
    p->latched_pins &= m->options.resolved_bus ? 0 : VFDM_DATA;
    vfdmi_drive_read(m, bus_pins(m), (uint8_t)(p->byte << (p->half_done ? 4 : 0)), p->read_delay);
}

static void begin_pulse(struct vfdm *m, struct parallel_strobe *strobe, bool reads)
{
    struct parallel *p = m->bus_state;
    vfdmi_begin_transfer(m);
    strobe->taken = vfdmi_admit_strobe(m, reads, !p->half_done);
    strobe->reads = reads;
    if (strobe->taken) {
        vfdmi_check(m, &p->control_setup, p->control_changed);
        vfdmi_check(m, &strobe->idle, strobe->ended);
        vfdmi_check(m, &strobe->cycle, strobe->began);
        vfdmi_check_known(m, m->seen, p->control_pins);
        if (reads)
            begin_read(m);
    }
    strobe->began = m->now;
}

// A change during the pulse is both too late for its start and too early for its end.
static void check_control_was_steady(struct vfdm *m, uint64_t began)
{
    const struct parallel *p = m->bus_state;
    if (began == VFDM_NEVER || p->control_changed == VFDM_NEVER || p->control_changed <= began)
        return;
    bool injected = vfdmi_fault_since(m, began);
    vfdmi_judge(m, &p->control_setup, p->control_changed, began, injected);
    vfdmi_judge(m, &p->control_hold, m->now, p->control_changed, injected);
}

static void latch(struct vfdm *m, struct vfdm_levels latched)
{
    struct parallel *p = m->bus_state;
    uint64_t low_changed = eight_bit(m) ? p->low_nibble_changed : VFDM_NEVER;
    uint8_t data = (uint8_t)latched.value;

    vfdmi_check(m, &p->data_setup, later(p->high_nibble_changed, low_changed));
    vfdmi_check_known(m, latched, bus_pins(m));
    p->latched_pins = bus_pins(m);
    p->data_held_since = m->now;
    p->byte = p->half_done ? (p->byte & HIGH_NIBBLE) | data >> 4 : data;
}

static void complete(struct vfdm *m, bool rs, bool reads)
{
    struct parallel *p = m->bus_state;
    if (!eight_bit(m) && !p->half_done) {
        p->half_done = true;
        p->half_rs = rs;
        p->half_read = reads;
        return;
    }
    if (p->half_done && (p->half_rs != rs || p->half_read != reads))
        vfdmi_report(m, &mixed_nibbles, false);
    p->half_done = false;
    m->writes += !reads;
    if (reads)
        vfdmi_hd44780_read(m, rs, p->byte);
    else
        vfdmi_hd44780_write(m, rs, p->byte);
}

static void describe_ignored(struct vfdm *m, bool reads, uint8_t data)
{
    if (reads)
        vfdmi_command(m, "a read, ignored", 0, 0, 0);
    else if (eight_bit(m))
        vfdmi_command(m, "a write of %02Xh, ignored", data, 0, 0);
    else
        vfdmi_command(m, "a write of the nibble %Xh, ignored", data >> 4, 0, 0);
}

static void end_pulse(struct vfdm *m, struct parallel_strobe *strobe, struct vfdm_levels before)
{
    struct parallel *p = m->bus_state;
    strobe->ended = m->now;
    if (!strobe->taken) {
        m->writes += strobe->began != VFDM_NEVER && !strobe->reads;
        if (strobe->began != VFDM_NEVER)
            describe_ignored(m, strobe->reads, (uint8_t)before.value);
        return;
    }
    strobe->taken = false;
    vfdmi_check(m, &strobe->active, strobe->began);
    check_control_was_steady(m, strobe->began);
    p->control_held_since = m->now;
    if (strobe->reads) {
        p->byte ^= vfdmi_read_difference(m, before) >> (p->half_done ? 4 : 0);
        vfdmi_end_read(m, p->read_hold, p->read_release);
    } else {
        latch(m, before);
    }
    complete(m, before.value & VFDM_RS, strobe->reads);
}

// Within one instant a pulse ends first and begins last, so that hold and set-up measure 0.
static void m68_change(struct vfdm *m, uint32_t changed, struct vfdm_levels before)
{
    struct parallel *p = m->bus_state;
    struct parallel_strobe *e = &p->strobes[E_STROBE];
    if (changed & before.value & VFDM_E) {
        if (e->began == VFDM_NEVER && (before.value & VFDM_RW))
            e->taken = false;
        end_pulse(m, e, before);
    }
    note_changes(m, changed);
    if (changed & m->seen.value & VFDM_E)
        begin_pulse(m, e, vfdmi_high(m, VFDM_RW));
}

static void i80_change(struct vfdm *m, uint32_t changed, struct vfdm_levels before)
{
    struct parallel *p = m->bus_state;
    struct parallel_strobe *strobes = p->strobes;
    uint32_t rose = changed & m->seen.value, fell = changed & ~m->seen.value;
    if (rose & VFDM_WR_N)
        end_pulse(m, &strobes[WR_STROBE], before);
    if (rose & VFDM_RD_N)
        end_pulse(m, &strobes[RD_STROBE], before);
    note_changes(m, changed);
    if (fell & VFDM_WR_N)
        begin_pulse(m, &strobes[WR_STROBE], false);
    if (fell & VFDM_RD_N)
        begin_pulse(m, &strobes[RD_STROBE], true);
    if ((fell & m->bus->strobes) && !vfdmi_high(m, m->bus->strobes))
        vfdmi_report(m, &both_strobes, vfdmi_fault_since(m, m->now));
}

static void start_common(struct vfdm *m, bool writing)
{
    struct parallel *p = m->bus_state;
    for (unsigned i = 0; i < 2; i++)
        p->strobes[i].began = p->strobes[i].ended = VFDM_NEVER;
    p->control_changed = p->high_nibble_changed = p->low_nibble_changed = VFDM_NEVER;
    p->control_held_since = VFDM_NEVER;
    // A capture that was triggered by a write begins inside it.
    p->strobes[0].taken = writing && (m->seen.driven & VFDM_DATA) && vfdmi_admit_at_start(m);
}

static void m68_start(struct vfdm *m)
{
    struct parallel *p = m->bus_state;
    const struct m68_limits *limits = vfdmi_hd44780_traits(m)->m68;
    p->control_pins = VFDM_RS | VFDM_RW;
    p->control_setup =
        rule_ns("tAS", "rs and rw valid to e rise", limits->tAS, p->control_pins, VFDM_E);
    p->control_hold = rule_ns("tAH", "e fall to a change of rs or rw", 10, VFDM_E, p->control_pins);
    p->data_setup = rule_ns("tDS", "data valid to e fall", limits->tDS, VFDM_DATA, VFDM_E);
    p->data_hold = rule_ns("tDH", "e fall to a change of data", 10, VFDM_E, VFDM_DATA);
    p->data_hold.advised_ps = limits->tDH_advised * VFDM_NS;
    p->strobes[E_STROBE].active = rule_ns("PWEH", "e high", limits->PWEH, VFDM_E, VFDM_E);
    p->strobes[E_STROBE].idle = rule_ns("PWEL", "e low", limits->PWEH, VFDM_E, VFDM_E);
    p->strobes[E_STROBE].idle.warning = limits->PWEL_is_a_warning;
    p->strobes[E_STROBE].cycle = rule_ns("tCYCE", "e rise to rise", limits->tCYCE, VFDM_E, VFDM_E);
    p->read_delay = limits->read_valid * VFDM_NS;
    p->read_hold = limits->read_held * VFDM_NS;
    p->read_release = 0; // not given: as soon as the hold time ends
    start_common(m, m->seen.value & m->seen.driven & VFDM_E);
}

static void i80_start(struct vfdm *m)
{
    struct parallel *p = m->bus_state;
    const struct i80_limits *limits = vfdmi_hd44780_traits(m)->i80;
    p->control_pins = VFDM_RS;
    p->control_setup = rule_ns("tRSS", "rs valid to strobe fall", 10, VFDM_RS, m->bus->strobes);
    p->control_hold =
        rule_ns("tRSH", "strobe rise to a change of rs", limits->tRSH, m->bus->strobes, VFDM_RS);
    p->data_setup = rule_ns("tDSi", "data valid to wr_n rise", 30, VFDM_DATA, VFDM_WR_N);
    p->data_hold = rule_ns("tDHi", "wr_n rise to a change of data", 10, VFDM_WR_N, VFDM_DATA);
    p->strobes[WR_STROBE].active = rule_ns("tWRL", "wr_n low", 30, VFDM_WR_N, VFDM_WR_N);
    p->strobes[WR_STROBE].idle = rule_ns("tWRH", "wr_n high", 100, VFDM_WR_N, VFDM_WR_N);
    p->strobes[WR_STROBE].cycle =
        rule_ns("tCYCWR", "wr_n fall to fall", limits->cycle, VFDM_WR_N, VFDM_WR_N);
    p->strobes[RD_STROBE].active = rule_ns("tRDL", "rd_n low", 70, VFDM_RD_N, VFDM_RD_N);
    p->strobes[RD_STROBE].idle = rule_ns("tRDH", "rd_n high", limits->tRDH, VFDM_RD_N, VFDM_RD_N);
    p->strobes[RD_STROBE].cycle =
        rule_ns("tCYCRD", "rd_n fall to fall", limits->cycle, VFDM_RD_N, VFDM_RD_N);
    p->read_delay = 70 * VFDM_NS;
    p->read_hold = 5 * VFDM_NS;
    p->read_release = limits->read_released * VFDM_NS;
    start_common(m, !vfdmi_high(m, VFDM_WR_N));
}

static void abort_transfer(struct vfdm *m)
{
    struct parallel *p = m->bus_state;
    p->strobes[0].taken = p->strobes[1].taken = p->half_done = false;
}

static size_t list_pins(const struct spec *spec, enum vfdm_iface iface, struct vfdm_pin *pins)
{
    static const char *const db[] = {"db0", "db1", "db2", "db3", "db4", "db5", "db6", "db7"};
    bool m68 = iface == VFDM_M68_8 || iface == VFDM_M68_4;
    size_t n = 0;

    pins[n++] = vfdmi_pin("rs", VFDM_RS);
    pins[n++] = m68 ? vfdmi_optional_pin("rw", VFDM_RW) : vfdmi_pin("wr_n", VFDM_WR_N);
    pins[n++] = m68 ? vfdmi_pin("e", VFDM_E) : vfdmi_optional_pin("rd_n", VFDM_RD_N);
    for (unsigned i = iface == VFDM_M68_4 || iface == VFDM_I80_4 ? 4 : 0; i < 8; i++)
        pins[n++] = (struct vfdm_pin){db[i], 1U << i, VFDM_BOTH_WAYS, false};
    if (spec->has_reset_pin)
        pins[n++] = vfdmi_optional_pin("rst_n", VFDM_RST_N);
    return n;
}

const struct bus vfdmi_m68_bus = {
    .state_size = sizeof(struct parallel),
    .strobes = VFDM_E,
    .pins = list_pins,
    .start = m68_start,
    .change = m68_change,
    .abort = abort_transfer,
    .listening = vfdmi_not_busy,
};

const struct bus vfdmi_i80_bus = {
    .state_size = sizeof(struct parallel),
    .strobes = VFDM_WR_N | VFDM_RD_N,
    .idle_high = VFDM_WR_N | VFDM_RD_N,
    .pins = list_pins,
    .start = i80_start,
    .change = i80_change,
    .abort = abort_transfer,
};
