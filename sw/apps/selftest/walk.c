// Holds each pin in turn away from its resting level, for a multimeter. A data line is pulled low,
// because a broken wire rests high. What a strobe latches meanwhile is a harmless command.
#include <stdio.h>

#include "bsp.h"
#include "selftest.h"
#include "vfd_driver.h"

enum { HOLD_MS = 3000, SET_ADDRESS = 0x80, ALL_HIGH = 0xFF };

struct walk {
    struct vfd *vfd;
    const struct vfd_config *config;
};

// Such a module has names of its own for its pins.
static bool is_lsb_first(const struct vfd_config *config)
{
    return config->module->wires[0]->protocol == VFD_PROTOCOL_LSB_FIRST;
}

const char *data_line_name(const struct vfd_config *config, unsigned line)
{
    static char name[sizeof "db0"];
    if (config->iface == VFD_UART)
        return "rxd";
    if (config->iface == VFD_SERIAL)
        return is_lsb_first(config) ? "da" : "sio";
    snprintf(name, sizeof name, "%s%u", config->iface == VFD_PARALLEL ? "d" : "db", line % 8);
    return name;
}

// The pin before may have upset the module. Errors are ignored: a faulty hook-up is walked too.
static void announce(const struct walk *walk, const char *pin, const char *level)
{
    char text[sizeof "sixteen columns."];
    snprintf(text, sizeof text, "%s %s", pin, level);
    restart_display(walk->vfd, walk->config);
    show_text(walk->vfd, text);
    vfd_queue_wait(walk->vfd, 1000); // held pins do not wait for BUSY
    printf("pin %s\n", text);
}

static void hold(const struct walk *walk, const char *pin, const char *level, struct vfd_pins pins)
{
    announce(walk, pin, level);
    if (pins.strobe && data_lines(walk->config->iface) == 0xF0) // the byte's first nibble
        vfd_hold_pins(walk->vfd, &pins);
    vfd_hold_pins(walk->vfd, &pins);
    bsp_sleep_ms(HOLD_MS);
}

// A UART line held low is a broken frame, so this sends a character that is low four bits in five.
static void pull_down_rxd(const struct walk *walk)
{
    static const uint8_t mostly_low = 0x80;
    announce(walk, "rxd", "near 1 V");
    vfd_move_to(walk->vfd, vfd_columns(walk->vfd) - 1, 0);
    for (uint32_t start = bsp_millis(); bsp_millis() - start < HOLD_MS;) {
        vfd_write_codes(walk->vfd, &mostly_low, 1);
        bsp_sleep_us(1050 * (9600 / walk->config->baud));
    }
    vfd_wait_idle(walk->vfd);
}

static void walk_data(const struct walk *walk)
{
    for (unsigned line = 0; line < 8; line++)
        if (data_lines(walk->config->iface) >> line & 1)
            hold(walk, data_line_name(walk->config, line), "low",
                 (struct vfd_pins){.data = (uint8_t) ~(1U << line), .rs = true});
}

static void walk_controls(const struct walk *walk)
{
    const struct vfd_pins select = {.data = ALL_HIGH},
                          idle_strobe = {.data = ALL_HIGH, .rs = true, .strobe = true},
                          write = {.data = SET_ADDRESS, .strobe = true},
                          turn = {.rs = true, .read = true}, read = {.read = true, .strobe = true};
    bool reads = vfd_supports(walk->vfd, VFD_HAS_READS);
    bool lsb_first = is_lsb_first(walk->config);

    switch (walk->config->iface) {
    case VFD_M68_8:
    case VFD_M68_4:
        hold(walk, "rs", "low", select);
        hold(walk, "e", "high", write);
        if (reads)
            hold(walk, "rw", "high", turn);
        break;
    case VFD_I80_8:
    case VFD_I80_4:
        hold(walk, "rs", "low", select);
        hold(walk, "wr_n", "low", write);
        if (reads)
            hold(walk, "rd_n", "low", read);
        break;
    case VFD_SERIAL:
        hold(walk, lsb_first ? "cs_n" : "stb", "low", select);
        hold(walk, lsb_first ? "cp" : "sck", "low", idle_strobe);
        break;
    default:
        hold(walk, "sel_n", "low", select);
        hold(walk, "wr_n", "low", idle_strobe);
    }
}

void walk_pins(struct vfd *vfd, const struct vfd_config *config)
{
    const struct walk walk = {vfd, config};
    if (config->iface == VFD_UART) {
        pull_down_rxd(&walk);
    } else {
        walk_data(&walk);
        walk_controls(&walk);
    }

    if (vfd_supports(vfd, VFD_HAS_SELF_TEST))
        hold(&walk, "test_n", "low",
             (struct vfd_pins){.data = ALL_HIGH, .rs = true, .test_low = true});
    else if (vfd_supports(vfd, VFD_HAS_RESET))
        hold(&walk, is_lsb_first(config) ? "reset_n" : "rst_n", "low",
             (struct vfd_pins){.data = ALL_HIGH, .rs = true, .reset_low = true});
}
