// Status and RAM reads: what the module answers, and whether a capture agrees.
#include "hd44780.h"

static const struct rule stale_read = {
    .name = "stale-read",
    .detail = "a RAM read that no address set or read came just before gives garbage",
    .warning = true};
static const struct rule read_differs = {
    .name = "read-differs",
    .detail = "the captured data is not what the module would answer",
    .warning = true};

static bool is_dummy_read(const struct vfdm *m)
{
    const struct hd44780 *c = m->state;
    bool i80 = m->options.iface == VFDM_I80_8 || m->options.iface == VFDM_I80_4;
    return m->options.i80_dummy_read && i80 && !c->dummy_read_done;
}

static bool is_stale_read(const struct vfdm *m)
{
    const struct hd44780 *c = m->state;
    return vfdmi_hd44780_traits(m)->prefetches_reads && !c->prefetched;
}

static void offer_ram(struct vfdm *m)
{
    struct hd44780 *c = m->state;
    c->offered = *vfdmi_at_counter(c);
    c->sure_bits = UINT8_MAX;
    if (c->in_cgram) {
        c->offered |= vfdmi_random(m) & ~(uint32_t)GLYPH_DOTS;
        c->sure_bits = c->cgram_written >> c->address & 1 ? GLYPH_DOTS : 0;
    }
    if (is_dummy_read(m) || is_stale_read(m)) {
        c->offered ^= 1 + vfdmi_random(m) % GLYPH_DOTS;
        c->sure_bits = 0;
    }
}

uint8_t vfdmi_hd44780_peek(struct vfdm *m, bool rs)
{
    struct hd44780 *c = m->state;
    if (rs) {
        offer_ram(m);
    } else {
        c->offered = vfdmi_read_status(m);
        c->sure_bits = vfdmi_surely_done(m) ? UINT8_MAX : 0;
    }
    return c->offered;
}

static void read_data(struct vfdm *m, uint8_t byte)
{
    struct hd44780 *c = m->state;
    vfdmi_command(m, c->in_cgram ? "read %02Xh from CGRAM %02Xh" : "read %02Xh from DDRAM %02Xh",
                  byte, c->address, 0);
    if (is_stale_read(m))
        vfdmi_report(m, &stale_read, vfdmi_in_doubt(m));
    vfdmi_start_busy(m, RAM_ACCESS, c->address);
    vfdmi_move_counter(m, c->in_cgram, c->increment);
    c->prefetched = true;
    c->awaits_brightness = false;
}

void vfdmi_hd44780_read(struct vfdm *m, bool rs, uint8_t byte)
{
    struct hd44780 *c = m->state;
    if (!rs) {
        vfdmi_command(m,
                      byte & BUSY_FLAG ? "read address counter: %02Xh, busy"
                                       : "read address counter: %02Xh",
                      byte % BUSY_FLAG, 0, 0);
    } else if (is_dummy_read(m)) {
        vfdmi_command(m, "dummy read", 0, 0, 0);
        c->dummy_read_done = true;
    } else {
        read_data(m, byte);
    }
    if ((byte ^ c->offered) & c->sure_bits)
        vfdmi_report(m, &read_differs, false);
    vfdmi_check_function_set_came_first(m);
}
