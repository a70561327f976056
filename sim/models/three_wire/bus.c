// The M162SD17BA's frame: any number of bytes, LSB first, while cs_n is low.
#include "core/model.h"

static const struct rule tCYCCP = {"tCYCCP", "cp rise to rise", 2000 * VFDM_NS, false};
static const struct rule tCPW_low = {"tCPW", "cp low", 700 * VFDM_NS, false};
static const struct rule tCPW_high = {"tCPW", "cp high", 700 * VFDM_NS, false};
static const struct rule tCS_CP = {"tCS-CP", "cs_n fall to the first cp rise", VFDM_US, false};
static const struct rule tCP_CS = {"tCP-CS", "the last cp rise to cs_n rise", VFDM_US, false};
static const struct rule tCSW = {"tCSW", "cs_n high", VFDM_US, false};
static const struct rule tDOFF = {"tDOFF", "a byte's 8th cp rise to the next fall", 2 * VFDM_US,
                                  false};
static const struct rule tDOFF_pattern = {"tDOFF", "between the bytes of a CGRAM pattern", VFDM_US,
                                          false};
static const struct rule tDS = {"tDS", "da valid to cp rise", 300 * VFDM_NS, false};
static const struct rule tDH = {"tDH", "cp rise to a change of da", 300 * VFDM_NS, false};

static void begin_frame(struct vfdm *m)
{
    struct m162sd17ba_bus *b = &m->m162sd17ba.bus;
    vfdmi_begin_transfer(m);
    b->cs_fell = m->findings.frame_began = m->now;
    b->selected = true;
    b->joined_late = false;
    b->bits = 0;
    b->cp_rose = VFDM_NEVER;
    b->taken = vfdmi_admit(m);
    if (b->taken)
        vfdmi_check(m, &tCSW, b->cs_rose);
}

static void clock_falls(struct vfdm *m)
{
    const struct m162sd17ba_bus *b = &m->m162sd17ba.bus;
    vfdmi_begin_transfer(m);
    vfdmi_check(m, &tCPW_high, b->cp_rose);
    if (b->bits && b->bits % 8 == 0)
        vfdmi_check(m, vfdmi_m162sd17ba_in_pattern(m, b->bits / 8) ? &tDOFF_pattern : &tDOFF,
                    b->cp_rose);
}

static void clock_rises(struct vfdm *m, struct vfdm_levels latched)
{
    struct m162sd17ba_bus *b = &m->m162sd17ba.bus;
    if (b->bits == 0)
        vfdmi_check(m, &tCS_CP, b->cs_fell);
    vfdmi_check(m, &tCPW_low, b->cp_fell);
    vfdmi_check(m, &tCYCCP, b->cp_rose);
    vfdmi_check(m, &tDS, b->da_changed);
    vfdmi_check_known(m, latched, VFDM_DA);
    b->cp_rose = b->da_held_since = m->now;

    b->byte = (uint8_t)(b->byte >> 1 | (latched.value & VFDM_DA) << 7);
    if (++b->bits % 8 == 0)
        vfdmi_m162sd17ba_byte(m, b->bits / 8 - 1, b->byte);
}

static void end_frame(struct vfdm *m)
{
    struct m162sd17ba_bus *b = &m->m162sd17ba.bus;
    if (b->taken) {
        vfdmi_check(m, &tCP_CS, b->cp_rose);
        if (b->bits % 8) {
            struct rule frame = {
                .name = "frame", .detail = "a frame ends inside a byte", .warning = b->joined_late};
            vfdmi_report(m, &frame, vfdmi_fault_since(m, m->findings.frame_began));
            vfdmi_command(m, "%u stray bits, ignored", b->bits % 8, 0, 0);
        }
        vfdmi_drop_transfer(m);
    } else if (b->cs_fell != VFDM_NEVER) {
        vfdmi_command(m, "a frame, ignored", 0, 0, 0);
    }
    b->selected = b->taken = false;
    b->cs_rose = m->now;
    m->findings.frame_began = VFDM_NEVER;
}

static void change(struct vfdm *m, uint32_t changed, struct vfdm_levels before)
{
    struct m162sd17ba_bus *b = &m->m162sd17ba.bus;
    bool selected = !vfdmi_high(m, VFDM_CS_N);

    if (selected && !b->selected)
        begin_frame(m);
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
    struct m162sd17ba_bus *b = &m->m162sd17ba.bus;
    b->cs_fell = b->cs_rose = b->cp_fell = b->cp_rose = VFDM_NEVER;
    b->da_changed = b->da_held_since = VFDM_NEVER;
    b->selected = b->joined_late = !vfdmi_high(m, VFDM_CS_N);
    b->taken = b->selected && vfdmi_admit_at_start(m);
}

static void abort_frame(struct vfdm *m)
{
    m->m162sd17ba.bus.taken = false;
}

static bool listening(const struct vfdm *m)
{
    return m->m162sd17ba.bus.selected;
}

const struct bus vfdmi_m162sd17ba_bus = {
    VFDM_CP, VFDM_CP | VFDM_CS_N, start, change, abort_frame, listening,
};
