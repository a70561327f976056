// The PT6314's serial frame: a start byte and one more, MSB first, acted on when stb rises.
#include "hd44780.h"

enum { START_FIXED_BITS = 0xF9, START_PATTERN = 0xF8, START_RW = 0x04, START_RS = 0x02 };
enum { START_BITS = 8, FRAME_BITS = 16 };

#define tDDs_PS  (150 * VFDM_NS)
#define tDHRs_PS (5 * VFDM_NS)

static const struct rule tSTBS =
    TIMING_RULE("tSTBS", "stb fall to the first sck fall", 100 * VFDM_NS, VFDM_STB, VFDM_SCK);
static const struct rule tSTBH =
    TIMING_RULE("tSTBH", "the last sck rise to stb rise", 500 * VFDM_NS, VFDM_SCK, VFDM_STB);
static const struct rule tWSTB =
    TIMING_RULE("tWSTB", "stb high", 500 * VFDM_NS, VFDM_STB, VFDM_STB);
static const struct rule tSCKH =
    TIMING_RULE("tSCKH", "sck high", 200 * VFDM_NS, VFDM_SCK, VFDM_SCK);
static const struct rule tSCKL = TIMING_RULE("tSCKL", "sck low", 200 * VFDM_NS, VFDM_SCK, VFDM_SCK);
static const struct rule tCYCSCK =
    TIMING_RULE("tCYCSCK", "sck rise to rise", 500 * VFDM_NS, VFDM_SCK, VFDM_SCK);
static const struct rule tDSs =
    TIMING_RULE("tDSs", "sio valid to sck rise", 100 * VFDM_NS, VFDM_SIO, VFDM_SCK);
static const struct rule tDHs =
    TIMING_RULE("tDHs", "sck rise to a change of sio", 100 * VFDM_NS, VFDM_SCK, VFDM_SIO);
static const struct rule tWAIT_read =
    TIMING_RULE("tWAIT", "the 8th sck rise to the next fall", VFDM_US, VFDM_SCK, VFDM_SCK);
static const struct rule tWAIT_write = {.name = "tWAIT",
                                        .detail = "the 8th sck rise to the next fall",
                                        .limit_ps = VFDM_US,
                                        .from_pins = VFDM_SCK,
                                        .to_pins = VFDM_SCK,
                                        .warning = true};

struct serial {
    bool selected, taken;
    bool undecided;   // it began too early, which matters only if a clock follows
    bool joined_late; // the frame began before the first instant
    uint64_t bits;
    uint8_t start_byte, byte;
    uint64_t stb_fell, stb_rose, sck_fell, sck_rose, sio_changed, sio_held_since;
};

static bool start_is_valid(const struct serial *s)
{
    return s->bits >= START_BITS && (s->start_byte & START_FIXED_BITS) == START_PATTERN;
}

static bool reading(const struct serial *s)
{
    return start_is_valid(s) && (s->start_byte & START_RW);
}

static void report_frame(struct vfdm *m, const char *detail)
{
    const struct serial *s = m->bus_state;
    struct rule frame = {.name = "frame", .detail = detail, .warning = s->joined_late};
    vfdmi_report(m, &frame, vfdmi_fault_since(m, m->findings.frame_began));
}

static void begin_frame(struct vfdm *m)
{
    struct serial *s = m->bus_state;
    vfdmi_begin_transfer(m);
    s->stb_fell = m->findings.frame_began = m->now;
    s->selected = true;
    s->joined_late = false;
    s->bits = 0;
    s->sck_fell = s->sck_rose = VFDM_NEVER;
    s->undecided = vfdmi_too_early(m);
    s->taken = !s->undecided && vfdmi_admit(m, m->now);
    if (s->taken)
        vfdmi_check(m, &tWSTB, s->stb_rose);
}

static void clock_falls(struct vfdm *m)
{
    struct serial *s = m->bus_state;
    if (s->bits == 0)
        vfdmi_check(m, &tSTBS, s->stb_fell);
    if (s->bits == START_BITS)
        vfdmi_check(m, reading(s) ? &tWAIT_read : &tWAIT_write, s->sck_rose);
    vfdmi_check(m, &tSCKH, s->sck_rose);
    s->sck_fell = m->now;

    if (reading(s) && s->bits < FRAME_BITS) {
        if (s->bits == START_BITS)
            s->byte = vfdmi_hd44780_peek(m, s->start_byte & START_RS);
        s->sio_held_since = VFDM_NEVER;
        vfdmi_drive_read(m, VFDM_SIO, s->byte >> (FRAME_BITS - 1 - s->bits), tDDs_PS);
    }
}

static void clock_rises(struct vfdm *m, struct vfdm_levels before)
{
    struct serial *s = m->bus_state;
    struct vfdm_levels latched = vfdmi_clocked(m, before);
    if (s->sck_fell == VFDM_NEVER && !s->joined_late)
        report_frame(m, "sck must be high when stb falls");
    vfdmi_check(m, &tSCKL, s->sck_fell);
    vfdmi_check(m, &tCYCSCK, s->sck_rose);
    s->sck_rose = m->now;

    if (reading(s)) {
        if (s->bits < FRAME_BITS)
            s->byte ^= vfdmi_read_difference(m, before) << (FRAME_BITS - 1 - s->bits);
        vfdmi_end_read(m, tDHRs_PS, VFDM_NEVER);
    } else {
        uint8_t *byte = s->bits < START_BITS ? &s->start_byte : &s->byte;
        vfdmi_check(m, &tDSs, s->sio_changed);
        vfdmi_check_known(m, latched, VFDM_SIO);
        *byte = (uint8_t)(*byte << 1 | (latched.value & VFDM_SIO));
        s->sio_held_since = m->now;
    }
    s->bits++;
}

static void run_frame(struct vfdm *m)
{
    const struct serial *s = m->bus_state;
    vfdmi_check(m, &tSTBH, s->sck_rose);
    if (s->bits != FRAME_BITS) {
        report_frame(m, "a frame has exactly 16 bits");
        vfdmi_command(m, "a frame of %u bits, ignored", (unsigned)s->bits, 0, 0);
    } else if (!start_is_valid(s)) {
        report_frame(m, "the start byte is 11111, R/W, RS, 0");
        vfdmi_command(m, "a frame with start byte %02Xh, ignored", s->start_byte, 0, 0);
    } else if (reading(s)) {
        vfdmi_hd44780_read(m, s->start_byte & START_RS, s->byte);
    } else {
        vfdmi_hd44780_write(m, s->start_byte & START_RS, s->byte);
    }
}

static void end_frame(struct vfdm *m)
{
    struct serial *s = m->bus_state;
    bool ignored = !s->taken && !s->undecided && s->stb_fell != VFDM_NEVER;
    vfdmi_read_release(m);
    if (s->taken && s->bits)
        run_frame(m);
    else if (s->stb_fell != VFDM_NEVER)
        vfdmi_command(m, ignored ? "a frame, ignored" : "an empty frame", 0, 0, 0);
    m->writes += ignored || (s->taken && s->bits && !reading(s));
    s->selected = s->taken = s->undecided = false;
    s->stb_rose = m->now;
    m->findings.frame_began = VFDM_NEVER;
}

static void change(struct vfdm *m, uint32_t changed, struct vfdm_levels before)
{
    struct serial *s = m->bus_state;
    bool selected = !vfdmi_high(m, VFDM_STB);

    if (selected && !s->selected)
        begin_frame(m);
    if (s->undecided && (changed & VFDM_SCK)) {
        s->undecided = false;
        s->taken = vfdmi_admit(m, s->stb_fell);
    }
    if (s->taken && (changed & m->seen.value & VFDM_SCK))
        clock_rises(m, before);
    if (changed & VFDM_SIO) {
        vfdmi_check(m, &tDHs, s->sio_held_since);
        s->sio_held_since = VFDM_NEVER;
        s->sio_changed = m->now;
    }
    if (s->taken && (changed & before.value & VFDM_SCK))
        clock_falls(m);
    if (!selected && s->selected)
        end_frame(m);
}

static void start(struct vfdm *m)
{
    struct serial *s = m->bus_state;
    s->stb_fell = s->stb_rose = s->sck_fell = s->sck_rose = VFDM_NEVER;
    s->sio_changed = s->sio_held_since = VFDM_NEVER;
    s->selected = s->joined_late = !vfdmi_high(m, VFDM_STB);
    s->taken = s->selected && vfdmi_admit_at_start(m);
}

static void abort_frame(struct vfdm *m)
{
    struct serial *s = m->bus_state;
    s->taken = s->undecided = false;
}

static bool listening(const struct vfdm *m)
{
    const struct serial *s = m->bus_state;
    return s->selected;
}

static size_t list_pins(const struct spec *spec, enum vfdm_iface iface, struct vfdm_pin *pins)
{
    (void)spec, (void)iface;
    size_t n = 0;
    pins[n++] = vfdmi_pin("stb", VFDM_STB);
    pins[n++] = vfdmi_pin("sck", VFDM_SCK);
    pins[n++] = (struct vfdm_pin){"sio", VFDM_SIO, VFDM_BOTH_WAYS, false};
    return n;
}

const struct bus vfdmi_pt6314_serial_bus = {
    .state_size = sizeof(struct serial),
    .strobes = VFDM_SCK,
    .idle_high = VFDM_SCK | VFDM_STB,
    .pins = list_pins,
    .start = start,
    .change = change,
    .abort = abort_frame,
    .listening = listening,
};
