// The three-wire frame: any number of bytes, LSB first, while cs_n is low.
#include "three_wire.h"

static const struct rule tCYCCP =
    TIMING_RULE("tCYCCP", "cp rise to rise", 2000 * VFDM_NS, VFDM_CP, VFDM_CP);
static const struct rule tCPW_low = TIMING_RULE("tCPW", "cp low", 700 * VFDM_NS, VFDM_CP, VFDM_CP);
static const struct rule tCPW_high =
    TIMING_RULE("tCPW", "cp high", 700 * VFDM_NS, VFDM_CP, VFDM_CP);
static const struct rule tCS_CP =
    TIMING_RULE("tCS-CP", "cs_n fall to the first cp rise", VFDM_US, VFDM_CS_N, VFDM_CP);
static const struct rule tCP_CS =
    TIMING_RULE("tCP-CS", "the last cp rise to cs_n rise", VFDM_US, VFDM_CP, VFDM_CS_N);
static const struct rule tCSW = TIMING_RULE("tCSW", "cs_n high", VFDM_US, VFDM_CS_N, VFDM_CS_N);
static const struct rule tDOFF =
    TIMING_RULE("tDOFF", "a byte's 8th cp rise to the next fall", 2 * VFDM_US, VFDM_CP, VFDM_CP);
static const struct rule tDOFF_pattern =
    TIMING_RULE("tDOFF", "between the bytes of a CGRAM pattern", VFDM_US, VFDM_CP, VFDM_CP);
static const struct rule tDS =
    TIMING_RULE("tDS", "da valid to cp rise", 300 * VFDM_NS, VFDM_DA, VFDM_CP);
static const struct rule tDH =
    TIMING_RULE("tDH", "cp rise to a change of da", 300 * VFDM_NS, VFDM_CP, VFDM_DA);

struct three_wire {
    bool selected, taken;
    bool joined_late; // the frame began before the first instant
    bool undecided;   // it began too early, which matters only if a clock follows
    bool idled_low;   // cp was low when it began
    uint64_t admitted_at, bits;
    uint8_t byte;
    uint64_t cs_fell, cs_rose, cp_fell, cp_rose, da_changed, da_held_since;
};

static const struct three_wire_controller *controller(const struct vfdm *m)
{
    return (const struct three_wire_controller *)m->spec->controller;
}

static void admit(struct vfdm *m, uint64_t began)
{
    struct three_wire *b = m->bus_state;
    vfdmi_begin_transfer(m);
    b->admitted_at = m->now;
    b->bits = 0;
    b->cp_rose = VFDM_NEVER;
    b->undecided = false;
    b->taken = vfdmi_admit(m, began);
}

static void begin_frame(struct vfdm *m, struct vfdm_levels before)
{
    struct three_wire *b = m->bus_state;
    b->cs_fell = b->admitted_at = m->findings.frame_began = m->now;
    b->selected = true;
    b->joined_late = false;
    b->idled_low = !((before.value | m->seen.value) & VFDM_CP);
    b->undecided = vfdmi_too_early(m);
    if (!b->undecided)
        admit(m, m->now);
    if (b->taken)
        vfdmi_check(m, &tCSW, b->cs_rose);
}

// A controller that hears at once after a reset also hears a frame that was held open through it.
static bool resumes_after_reset(const struct vfdm *m)
{
    const struct three_wire *b = m->bus_state;
    return m->spec->controller->hears_in_reset_wait && m->reset_rose != VFDM_NEVER &&
           m->reset_rose > b->admitted_at;
}

static const struct rule *gap_before(const struct vfdm *m, uint64_t position)
{
    const struct three_wire_controller *c = controller(m);
    return c->allows_short_gap && c->allows_short_gap(m, position) ? &tDOFF_pattern : &tDOFF;
}

static void clock_falls(struct vfdm *m)
{
    const struct three_wire *b = m->bus_state;
    vfdmi_begin_transfer(m);
    vfdmi_check(m, &tCPW_high, b->cp_rose);
    if (b->bits && b->bits % 8 == 0)
        vfdmi_check(m, gap_before(m, b->bits / 8), b->cp_rose);
}

static void clock_rises(struct vfdm *m, struct vfdm_levels latched)
{
    struct three_wire *b = m->bus_state;
    if (b->bits == 0 && b->idled_low && controller(m)->warns_of_low_idle_clock)
        vfdmi_warn_of_frame(m, "frame", "cp should be high when cs_n falls");
    if (b->bits == 0)
        vfdmi_check(m, &tCS_CP, b->cs_fell);
    vfdmi_check(m, &tCPW_low, b->cp_fell);
    vfdmi_check(m, &tCYCCP, b->cp_rose);
    vfdmi_check(m, &tDS, b->da_changed);
    vfdmi_check_known(m, latched, VFDM_DA);
    b->cp_rose = b->da_held_since = m->now;

    b->byte = (uint8_t)(b->byte >> 1 | (latched.value & VFDM_DA) << 7);
    if (++b->bits % 8 == 0) {
        m->writes++;
        controller(m)->take_byte(m, b->bits / 8 - 1, b->byte);
    }
}

static void end_frame(struct vfdm *m)
{
    struct three_wire *b = m->bus_state;
    if (b->taken) {
        vfdmi_check(m, &tCP_CS, b->cp_rose);
        if (b->bits % 8) {
            struct rule frame = {
                .name = "frame", .detail = "a frame ends inside a byte", .warning = b->joined_late};
            vfdmi_report(m, &frame, vfdmi_fault_since(m, m->findings.frame_began));
            vfdmi_command(m, "%u stray bits, ignored", b->bits % 8, 0, 0);
        }
        vfdmi_drop_transfer(m);
    } else if (b->cs_fell != VFDM_NEVER && !b->undecided) {
        m->writes++;
        vfdmi_command(m, "a frame, ignored", 0, 0, 0);
    }
    b->selected = b->taken = b->undecided = false;
    b->cs_rose = m->now;
    m->findings.frame_began = VFDM_NEVER;
}

static void change(struct vfdm *m, uint32_t changed, struct vfdm_levels before)
{
    struct three_wire *b = m->bus_state;
    bool selected = !vfdmi_high(m, VFDM_CS_N);

    if (selected && !b->selected)
        begin_frame(m, before);
    if (b->undecided && (changed & VFDM_CP))
        admit(m, b->cs_fell);
    else if (selected && (changed & VFDM_CP) && resumes_after_reset(m))
        admit(m, m->now);
    if (b->taken && (changed & m->seen.value & VFDM_CP))
        clock_rises(m, vfdmi_clocked(m, before));
    if (changed & VFDM_DA) {
        vfdmi_check(m, &tDH, b->da_held_since);
        b->da_held_since = VFDM_NEVER;
        b->da_changed = m->now;
    }
    if (changed & before.value & VFDM_CP) {
        if (b->taken && selected)
            clock_falls(m);
        b->cp_fell = m->now;
    }
    if (!selected && b->selected)
        end_frame(m);
}

static void start(struct vfdm *m)
{
    struct three_wire *b = m->bus_state;
    b->cs_fell = b->cs_rose = b->cp_fell = b->cp_rose = VFDM_NEVER;
    b->da_changed = b->da_held_since = VFDM_NEVER;
    b->selected = b->joined_late = !vfdmi_high(m, VFDM_CS_N);
    b->taken = b->selected && vfdmi_admit_at_start(m);
}

static void abort_frame(struct vfdm *m)
{
    struct three_wire *b = m->bus_state;
    b->taken = b->undecided = false;
}

static bool listening(const struct vfdm *m)
{
    const struct three_wire *b = m->bus_state;
    return b->selected;
}

static size_t list_pins(const struct spec *spec, enum vfdm_iface iface, struct vfdm_pin *pins)
{
    (void)spec, (void)iface;
    size_t n = 0;
    pins[n++] = vfdmi_pin("cs_n", VFDM_CS_N);
    pins[n++] = vfdmi_pin("cp", VFDM_CP);
    pins[n++] = vfdmi_pin("da", VFDM_DA);
    pins[n++] = vfdmi_optional_pin("reset_n", VFDM_RESET_N);
    return n;
}

const struct bus vfdmi_three_wire_bus = {
    .state_size = sizeof(struct three_wire),
    .strobes = VFDM_CP,
    .idle_high = VFDM_CP | VFDM_CS_N,
    .pins = list_pins,
    .start = start,
    .change = change,
    .abort = abort_frame,
    .listening = listening,
};
