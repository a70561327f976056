// The M20SD03GS's parallel and UART inputs, and the BUSY line that paces both.
#include "m20sd03gs.h"

#define tDELAY_PS (50 * VFDM_NS) // wr_n rise to BUSY

// A fault can turn an argument into a slow command. So doubt covers the byte that it hit, that
// argument, and the first byte taken after it. Commands with arguments prolong the doubt.
#define DOUBTFUL_BYTES 3

static const struct rule tsuDATA =
    TIMING_RULE("tsuDATA", "d valid to wr_n rise", 50 * VFDM_NS, VFDM_DATA, VFDM_WR_N);
static const struct rule thDATA =
    TIMING_RULE("thDATA", "wr_n rise to a change of d", 50 * VFDM_NS, VFDM_WR_N, VFDM_DATA);
static const struct rule tsuSEL =
    TIMING_RULE("tsuSEL", "sel_n valid to wr_n rise", 50 * VFDM_NS, VFDM_SEL_N, VFDM_WR_N);
static const struct rule thSEL =
    TIMING_RULE("thSEL", "wr_n rise to a change of sel_n", 50 * VFDM_NS, VFDM_WR_N, VFDM_SEL_N);
static const struct rule tpwWR =
    TIMING_RULE("tpwWR", "wr_n low", 50 * VFDM_NS, VFDM_WR_N, VFDM_WR_N);
static const struct rule twait1 =
    TIMING_RULE("twait1", "busy fall to wr_n fall", 0, VFDM_BUSY, VFDM_WR_N);
static const struct rule twait2 =
    TIMING_RULE("twait2", "busy fall to wr_n rise", 250 * VFDM_NS, VFDM_BUSY, VFDM_WR_N);
static const struct rule twait =
    TIMING_RULE("twait", "busy fall to the start bit", 0, VFDM_BUSY, VFDM_RXD);
static const struct rule sent_while_busy = {.name = "busy",
                                            .detail = "a byte sent while busy is lost"};
static const struct rule sent_in_test = {.name = "self-test",
                                         .detail = "a byte sent while test_n is low is lost"};
static const struct rule no_stop_bit = {.name = "frame", .detail = "the stop bit is low"};
static const struct rule false_start = {
    .name = "frame", .detail = "a start bit shorter than half a bit is ignored", .warning = true};

struct m20sd03gs_port {
    uint64_t busy_from, busy_until, stuck_until; // the model's own BUSY; all 0 at first
    uint64_t busy_fell;
    uint64_t byte_began, previous_byte_ended;
    bool taken;    // the byte under way began when the module could take it
    bool was_busy; // when it began
    bool slow;     // the last byte taken was an erase or a reset
    uint64_t last_taken_began;
    unsigned doubt; // bytes for which a fault may have the host and module at odds

    uint64_t data_changed, sel_changed, data_held_since, sel_held_since;

    bool receiving;
    unsigned bit; // 0 is the start bit
    uint8_t byte;
};

static struct m20sd03gs_port *port(const struct vfdm *m)
{
    return m->bus_state;
}

static uint64_t own_busy_end(const struct m20sd03gs_port *p)
{
    return p->busy_until > p->stuck_until ? p->busy_until : p->stuck_until;
}

static void update_busy(struct vfdm *m)
{
    struct m20sd03gs_port *p = port(m);
    if (m->options.captured_busy || m->options.wiring.module_absent)
        return;
    uint64_t end = own_busy_end(p);
    bool high = m->now < p->stuck_until || (m->now >= p->busy_from && m->now < p->busy_until);
    if (m->output.value && !high)
        p->busy_fell = m->now;
    m->output = (struct vfdm_levels){.value = high ? VFDM_BUSY : 0, .driven = VFDM_BUSY};
    vfdmi_set_timer(m, TIMER_BUSY, high ? end : m->now < end ? p->busy_from : VFDM_NEVER);
}

static void stick_busy(struct vfdm *m, uint64_t until)
{
    port(m)->stuck_until = until;
    update_busy(m);
}

// A captured BUSY that moves at the very instant of a strobe is given the benefit of the doubt.
static bool is_busy(const struct vfdm *m, uint32_t levels_before)
{
    return m->now < own_busy_end(port(m)) || (levels_before & m->seen.value & VFDM_BUSY);
}

static bool in_doubt(struct vfdm *m)
{
    struct m20sd03gs_port *p = port(m);
    if (vfdmi_fault_since(m, p->previous_byte_ended))
        p->doubt = DOUBTFUL_BYTES;
    return p->doubt > 0;
}

// A host in doubt may not know of a slow command, but it knows that every byte takes some time.
static bool may_miss_busy(struct vfdm *m)
{
    const struct m20sd03gs_port *p = port(m);
    return in_doubt(m) && (p->slow || vfdmi_fault_since(m, p->last_taken_began));
}

// Judges a byte's start against the fall of BUSY, and says whether it may have been in time.
static bool check_start(struct vfdm *m, const struct rule *rule)
{
    const struct m20sd03gs_port *p = port(m);
    bool fell_since = p->busy_fell != VFDM_NEVER && p->busy_fell > p->byte_began;
    uint64_t fall = p->busy_fell;
    if (!p->was_busy && (fall == VFDM_NEVER || fell_since))
        return true;
    if (p->was_busy && !fell_since) {
        fall = own_busy_end(p);
        if (m->options.captured_busy || fall <= p->byte_began) {
            vfdmi_report(m, rule, may_miss_busy(m));
            return false;
        }
    }
    return vfdmi_judge(m, rule, fall, p->byte_began, may_miss_busy(m));
}

static void receive(struct vfdm *m, uint8_t byte, bool busy, uint64_t busy_delay)
{
    struct m20sd03gs *c = m->state;
    struct m20sd03gs_port *p = port(m);
    bool doubt = in_doubt(m);

    if (p->taken && c->testing)
        vfdmi_report(m, &sent_in_test, vfdmi_fault_since(m, p->byte_began));
    else if (p->taken && busy)
        vfdmi_report(m, &sent_while_busy, may_miss_busy(m));
    m->writes++;
    p->previous_byte_ended = m->now;
    if (!p->taken || busy || c->testing) {
        vfdmi_command(m, "byte %02Xh, lost", byte, 0, 0);
        p->doubt = doubt ? DOUBTFUL_BYTES : 0;
        return;
    }

    bool is_argument = c->awaiting;
    uint64_t length = vfdmi_m20sd03gs_byte(m, byte);
    p->doubt -= doubt && !is_argument && !c->awaiting;
    p->slow = length != m->options.busy_byte_ps;
    p->last_taken_began = p->byte_began == VFDM_NEVER ? 0 : p->byte_began;
    p->busy_from = m->now + busy_delay;
    p->busy_until = m->options.captured_busy ? p->busy_from : m->now + length;
    update_busy(m);
}

static void note_shared_pins(struct vfdm *m, uint32_t changed, struct vfdm_levels before)
{
    if (changed & before.value & ~m->seen.value & VFDM_BUSY)
        port(m)->busy_fell = m->now;
    if (changed & VFDM_TEST_N)
        vfdmi_test_pin_changed(m);
}

static void start(struct vfdm *m)
{
    struct m20sd03gs_port *p = port(m);
    p->busy_fell = p->byte_began = p->data_changed = p->sel_changed = VFDM_NEVER;
    p->data_held_since = p->sel_held_since = VFDM_NEVER;
    vfdmi_test_pin_changed(m);
}

static void abort_byte(struct vfdm *m)
{
    port(m)->taken = false;
}

static bool listening(const struct vfdm *m)
{
    return !port(m)->receiving && !is_busy(m, VFDM_BUSY);
}

// ---- Parallel ----

static void write_ends(struct vfdm *m, struct vfdm_levels before)
{
    struct m20sd03gs_port *p = port(m);
    bool busy = is_busy(m, before.value);

    if (p->byte_began == VFDM_NEVER && !((before.driven & VFDM_DATA) && vfdmi_admit_at_start(m)))
        return;
    if (!(before.value & VFDM_SEL_N))
        vfdmi_begin_transfer(m);
    vfdmi_check(m, &tsuSEL, p->sel_changed);
    vfdmi_check_known(m, before, VFDM_SEL_N);
    p->sel_held_since = m->now;
    if (before.value & VFDM_SEL_N)
        return; // meant for another device on the bus

    p->taken = vfdmi_admit(m, m->now);
    if (p->taken) {
        vfdmi_check(m, &tpwWR, p->byte_began);
        vfdmi_check(m, &tsuDATA, p->data_changed);
        vfdmi_check_known(m, before, VFDM_DATA);
        p->data_held_since = m->now;
        check_start(m, &twait1);
        if (!busy && p->busy_fell != VFDM_NEVER)
            vfdmi_judge(m, &twait2, p->busy_fell, m->now, may_miss_busy(m));
    }
    receive(m, (uint8_t)before.value, busy, tDELAY_PS);
}

static void parallel_change(struct vfdm *m, uint32_t changed, struct vfdm_levels before)
{
    struct m20sd03gs_port *p = port(m);
    note_shared_pins(m, changed, before);
    if (changed & m->seen.value & VFDM_WR_N)
        write_ends(m, before);
    if (changed & VFDM_DATA) {
        vfdmi_check(m, &thDATA, p->data_held_since);
        p->data_held_since = VFDM_NEVER;
        p->data_changed = m->now;
    }
    if (changed & VFDM_SEL_N) {
        vfdmi_check(m, &thSEL, p->sel_held_since);
        p->sel_held_since = VFDM_NEVER;
        p->sel_changed = m->now;
    }
    if (changed & before.value & VFDM_WR_N) {
        p->byte_began = m->now;
        p->was_busy = is_busy(m, before.value);
    }
}

// ---- UART ----

static void uart_change(struct vfdm *m, uint32_t changed, struct vfdm_levels before)
{
    struct m20sd03gs_port *p = port(m);
    note_shared_pins(m, changed, before);
    if (p->receiving || !(changed & before.value & VFDM_RXD))
        return;

    // After a fault the receiver may go on taking data bits for start bits.
    if (m->findings.struck && m->cable.strobe_began != m->now)
        vfdmi_mark_fault(m);
    vfdmi_begin_transfer(m);
    p->receiving = true;
    p->bit = 0;
    p->byte_began = m->now;
    p->was_busy = is_busy(m, before.value);
    p->taken = vfdmi_admit(m, m->now);
    vfdmi_set_timer(m, TIMER_UART, m->now + vfdmi_half_bits(m, 1));
}

static void stop_bit(struct vfdm *m)
{
    struct m20sd03gs_port *p = port(m);
    bool busy = is_busy(m, 0); // a captured BUSY rises about now, for this very byte
    if (p->taken && !check_start(m, &twait))
        busy = true;
    if (p->taken && !vfdmi_high(m, VFDM_RXD)) {
        vfdmi_report(m, &no_stop_bit, vfdmi_fault_since(m, p->byte_began));
        p->taken = false;
    }
    p->receiving = false;
    receive(m, p->byte, busy, 0);
}

static void uart_sample(struct vfdm *m)
{
    struct m20sd03gs_port *p = port(m);
    bool high = vfdmi_high(m, VFDM_RXD);

    vfdmi_check_known(m, m->seen, VFDM_RXD);
    if (p->bit == 0 && high) {
        p->receiving = false;
        vfdmi_report(m, &false_start, vfdmi_fault_since(m, p->byte_began));
        vfdmi_drop_transfer(m);
    } else if (2 * p->bit + 1 == UART_STOP_HALF_BITS) {
        stop_bit(m);
    } else {
        p->byte = (uint8_t)(p->byte >> 1 | high << 7);
        p->bit++;
        vfdmi_set_timer(m, TIMER_UART, p->byte_began + vfdmi_half_bits(m, 2 * p->bit + 1));
    }
}

// ---- The tables ----

static size_t list_pins(const struct spec *spec, enum vfdm_iface iface, struct vfdm_pin *pins)
{
    static const char *const d[] = {"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"};
    size_t n = 0;

    (void)spec;
    if (iface == VFDM_UART) {
        pins[n++] = vfdmi_pin("rxd", VFDM_RXD);
    } else {
        for (unsigned i = 0; i < 8; i++)
            pins[n++] = vfdmi_pin(d[i], 1U << i);
        pins[n++] = vfdmi_pin("wr_n", VFDM_WR_N);
        pins[n++] = vfdmi_pin("sel_n", VFDM_SEL_N);
    }
    pins[n++] = (struct vfdm_pin){"busy", VFDM_BUSY, VFDM_FROM_MODULE, true};
    pins[n++] = vfdmi_optional_pin("test_n", VFDM_TEST_N);
    return n;
}

static const struct bus parallel_bus = {
    .state_size = sizeof(struct m20sd03gs_port),
    .strobes = VFDM_WR_N,
    .idle_high = VFDM_WR_N | VFDM_SEL_N,
    .select = VFDM_SEL_N,
    .pins = list_pins,
    .start = start,
    .change = parallel_change,
    .abort = abort_byte,
    .listening = listening,
};

static const struct bus uart_bus = {
    .state_size = sizeof(struct m20sd03gs_port),
    .strobes = VFDM_RXD,
    .idle_high = VFDM_RXD,
    .self_clocked = true,
    .pins = list_pins,
    .start = start,
    .change = uart_change,
    .abort = abort_byte,
    .listening = listening,
};

static void reset(struct vfdm *m, bool power_lost)
{
    (void)power_lost; // there is no other way
    vfdmi_m20sd03gs_restart(m);
    port(m)->busy_until = 0;
    update_busy(m);
}

const struct controller vfdmi_m20sd03gs = {
    .state_size = sizeof(struct m20sd03gs),
    .buses = {[VFDM_PARALLEL] = &parallel_bus, [VFDM_UART] = &uart_bus},
    .reset = reset,
    .draw = vfdmi_m20sd03gs_draw,
    .stick_busy = stick_busy,
    .timers = {update_busy, uart_sample, vfdmi_next_test_page},
};
