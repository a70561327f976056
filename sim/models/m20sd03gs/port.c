// The M20SD03GS's parallel and UART inputs, and the BUSY line that paces both.
#include "core/model.h"

#define tDELAY_PS (50 * VFDM_NS) // wr_n rise to BUSY

// A fault can turn an argument into a slow command. So doubt covers the byte that it hit, that
// argument, and the first byte taken after it. Commands with arguments prolong the doubt.
#define DOUBTFUL_BYTES 3

static const struct rule tsuDATA = {"tsuDATA", "d valid to wr_n rise", 50 * VFDM_NS, false};
static const struct rule thDATA = {"thDATA", "wr_n rise to a change of d", 50 * VFDM_NS, false};
static const struct rule tsuSEL = {"tsuSEL", "sel_n valid to wr_n rise", 50 * VFDM_NS, false};
static const struct rule thSEL = {"thSEL", "wr_n rise to a change of sel_n", 50 * VFDM_NS, false};
static const struct rule tpwWR = {"tpwWR", "wr_n low", 50 * VFDM_NS, false};
static const struct rule twait1 = {"twait1", "busy fall to wr_n fall", 0, false};
static const struct rule twait2 = {"twait2", "busy fall to wr_n rise", 250 * VFDM_NS, false};
static const struct rule twait = {"twait", "busy fall to the start bit", 0, false};
static const struct rule sent_while_busy = {.name = "busy",
                                            .detail = "a byte sent while busy is lost"};
static const struct rule sent_in_test = {.name = "self-test",
                                         .detail = "a byte sent while test_n is low is lost"};
static const struct rule no_stop_bit = {.name = "frame", .detail = "the stop bit is low"};
static const struct rule false_start = {
    .name = "frame", .detail = "a start bit shorter than half a bit is ignored", .warning = true};

static uint64_t own_busy_end(const struct m20sd03gs_port *p)
{
    return p->busy_until > p->stuck_until ? p->busy_until : p->stuck_until;
}

void vfdmi_update_busy(struct vfdm *m)
{
    struct m20sd03gs_port *p = &m->m20sd03gs.port;
    if (m->options.captured_busy || m->options.wiring.module_absent)
        return;
    uint64_t end = own_busy_end(p);
    bool high = m->now < p->stuck_until || (m->now >= p->busy_from && m->now < p->busy_until);
    if (m->output.value && !high)
        p->busy_fell = m->now;
    m->output = (struct vfdm_levels){.value = high ? VFDM_BUSY : 0, .driven = VFDM_BUSY};
    vfdmi_set_timer(m, TIMER_BUSY, high ? end : m->now < end ? p->busy_from : VFDM_NEVER);
}

void vfdmi_stick_busy(struct vfdm *m, uint64_t until)
{
    m->m20sd03gs.port.stuck_until = until;
    vfdmi_update_busy(m);
}

// A captured BUSY that moves at the very instant of a strobe is given the benefit of the doubt.
static bool is_busy(const struct vfdm *m, uint32_t levels_before)
{
    return m->now < own_busy_end(&m->m20sd03gs.port) || (levels_before & m->seen.value & VFDM_BUSY);
}

static bool in_doubt(struct vfdm *m)
{
    struct m20sd03gs_port *p = &m->m20sd03gs.port;
    if (vfdmi_fault_since(m, p->previous_byte_ended))
        p->doubt = DOUBTFUL_BYTES;
    return p->doubt > 0;
}

// A host in doubt may not know of a slow command, but it knows that every byte takes some time.
static bool may_miss_busy(struct vfdm *m)
{
    const struct m20sd03gs_port *p = &m->m20sd03gs.port;
    return in_doubt(m) && (p->slow || vfdmi_fault_since(m, p->last_taken_began));
}

// Reports a byte that began before BUSY fell, and says whether sampling can explain that.
static bool report_early_start(struct vfdm *m, const struct rule *rule)
{
    const struct m20sd03gs_port *p = &m->m20sd03gs.port;
    uint64_t fall = own_busy_end(p);
    if (p->busy_fell != VFDM_NEVER && p->busy_fell > p->byte_began)
        fall = p->busy_fell;
    else if (m->options.captured_busy || fall <= p->byte_began)
        fall = VFDM_NEVER;

    if (fall == VFDM_NEVER) {
        vfdmi_report(m, rule, may_miss_busy(m));
        return false;
    }
    vfdmi_report_timed(m, rule, -(int64_t)(fall - p->byte_began), may_miss_busy(m));
    return fall - p->byte_began <= m->options.sample_period_ps;
}

static void receive(struct vfdm *m, uint8_t byte, bool busy, uint64_t busy_delay)
{
    struct m20sd03gs *c = &m->m20sd03gs;
    struct m20sd03gs_port *p = &c->port;
    bool doubt = in_doubt(m);

    if (p->taken && c->testing)
        vfdmi_report(m, &sent_in_test, vfdmi_fault_since(m, p->byte_began));
    else if (p->taken && busy)
        vfdmi_report(m, &sent_while_busy, may_miss_busy(m));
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
    vfdmi_update_busy(m);
}

static void note_shared_pins(struct vfdm *m, uint32_t changed, struct vfdm_levels before)
{
    if (changed & before.value & ~m->seen.value & VFDM_BUSY)
        m->m20sd03gs.port.busy_fell = m->now;
    if (changed & VFDM_TEST_N)
        vfdmi_test_pin_changed(m);
}

static void start(struct vfdm *m)
{
    struct m20sd03gs_port *p = &m->m20sd03gs.port;
    p->busy_fell = p->byte_began = p->data_changed = p->sel_changed = VFDM_NEVER;
    p->data_held_since = p->sel_held_since = VFDM_NEVER;
    vfdmi_test_pin_changed(m);
}

static void abort_byte(struct vfdm *m)
{
    m->m20sd03gs.port.taken = false;
}

static bool listening(const struct vfdm *m)
{
    return !m->m20sd03gs.port.receiving && !is_busy(m, VFDM_BUSY);
}

// ---- Parallel ----

static void write_ends(struct vfdm *m, struct vfdm_levels before)
{
    struct m20sd03gs_port *p = &m->m20sd03gs.port;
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

    p->taken = vfdmi_admit(m);
    if (p->taken) {
        vfdmi_check(m, &tpwWR, p->byte_began);
        vfdmi_check(m, &tsuDATA, p->data_changed);
        vfdmi_check_known(m, before, VFDM_DATA);
        p->data_held_since = m->now;
        if (p->was_busy)
            report_early_start(m, &twait1);
        if (!busy && p->busy_fell != VFDM_NEVER && m->now - p->busy_fell < twait2.limit_ps)
            vfdmi_report_timed(m, &twait2, (int64_t)(m->now - p->busy_fell), may_miss_busy(m));
    }
    receive(m, (uint8_t)before.value, busy, tDELAY_PS);
}

static void parallel_change(struct vfdm *m, uint32_t changed, struct vfdm_levels before)
{
    struct m20sd03gs_port *p = &m->m20sd03gs.port;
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

const struct bus vfdmi_m20sd03gs_parallel_bus = {
    VFDM_WR_N, VFDM_WR_N | VFDM_SEL_N, start, parallel_change, abort_byte, listening,
};

// ---- UART ----

uint64_t vfdmi_uart_half_bits(const struct vfdm *m, unsigned count)
{
    return count * (500 * VFDM_MS) / m->options.baud;
}

static void uart_change(struct vfdm *m, uint32_t changed, struct vfdm_levels before)
{
    struct m20sd03gs_port *p = &m->m20sd03gs.port;
    note_shared_pins(m, changed, before);
    if (p->receiving || !(changed & before.value & VFDM_RXD))
        return;

    // After a fault the receiver may go on taking data bits for start bits.
    if (m->cable.struck && m->cable.strobe_began != m->now)
        vfdmi_mark_fault(m);
    vfdmi_begin_transfer(m);
    p->receiving = true;
    p->bit = 0;
    p->byte_began = m->now;
    p->was_busy = is_busy(m, before.value);
    p->taken = vfdmi_admit(m);
    vfdmi_set_timer(m, TIMER_UART, m->now + vfdmi_uart_half_bits(m, 1));
}

static void stop_bit(struct vfdm *m)
{
    struct m20sd03gs_port *p = &m->m20sd03gs.port;
    bool busy = is_busy(m, 0); // a captured BUSY rises about now, for this very byte
    if (p->taken && p->was_busy && !report_early_start(m, &twait))
        busy = true;
    if (p->taken && !vfdmi_high(m, VFDM_RXD)) {
        vfdmi_report(m, &no_stop_bit, vfdmi_fault_since(m, p->byte_began));
        p->taken = false;
    }
    p->receiving = false;
    receive(m, p->byte, busy, 0);
}

void vfdmi_uart_sample(struct vfdm *m)
{
    struct m20sd03gs_port *p = &m->m20sd03gs.port;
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
        vfdmi_set_timer(m, TIMER_UART, p->byte_began + vfdmi_uart_half_bits(m, 2 * p->bit + 1));
    }
}

const struct bus vfdmi_m20sd03gs_uart_bus = {
    VFDM_RXD, VFDM_RXD, start, uart_change, abort_byte, listening,
};
