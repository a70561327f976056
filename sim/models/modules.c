// The module table, and the pins of each interface.
#include <strings.h>

#include "core/model.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define IFACES(list) .iface_count = COUNT(list), .ifaces = (list)

static const enum vfdm_iface pt6314_ifaces[] = {VFDM_M68_8, VFDM_M68_4, VFDM_I80_8, VFDM_I80_4,
                                                VFDM_SERIAL};
static const enum vfdm_iface m162sd17ba_ifaces[] = {VFDM_SERIAL};
static const enum vfdm_iface m20sd03gs_ifaces[] = {VFDM_PARALLEL, VFDM_UART};

// Each module gives: columns, rows, dot rows; then in mm dot size, dot pitch and character pitch.
static const struct spec specs[] = {
    {
        .module = {"m402sd10fj", "M402SD10FJ", 40, 2, 8, 0.35, 0.58, 0.45, 0.68, 3.40, 6.16,
                   IFACES(pt6314_ifaces)},
        .controller = &vfdmi_pt6314,
        .serial_bus = &vfdmi_pt6314_serial_bus,
        .rom = GLASS_ROM_EUROPEAN,
        .power_up_ps = 100 * VFDM_MS,
        .i80 = {.rs_hold_ns = 10, .read_high_ns = 70, .cycle_ns = 166, .release_ns = 50},
    },
    {
        .module = {"m162sd53aa", "M162SD53AA", 16, 2, 8, 0.30, 0.58, 0.40, 0.68, 3.10, 6.16,
                   IFACES(pt6314_ifaces)},
        .controller = &vfdmi_pt6314,
        .serial_bus = &vfdmi_pt6314_serial_bus,
        .rom = GLASS_ROM_EUROPEAN,
        .power_up_ps = 100 * VFDM_MS,
        .forbids_one_line = true,
        .i80 = {.rs_hold_ns = 20, .read_high_ns = 70, .cycle_ns = 166, .release_ns = 50},
    },
    {
        // The datasheet misprints the vertical dot pitch; this one gives its character height.
        .module = {"m0420sd", "M0420SD-204SDAR1-3", 20, 4, 8, 0.39, 0.52, 0.49, 0.617, 3.75, 8.71,
                   IFACES(pt6314_ifaces)},
        .controller = &vfdmi_pt6314,
        .serial_bus = &vfdmi_pt6314_serial_bus,
        .rom = GLASS_ROM_JAPANESE,
        .power_up_ps = 100 * VFDM_US,
        .has_reset_pin = true,
        .function_set_first = true,
        .i80 = {.rs_hold_ns = 10, .read_high_ns = 100, .cycle_ns = 200, .release_ns = 80},
    },
    {
        .module = {"m162sd17ba", "M162SD17BA", 16, 2, 7, 0.57, 0.65, 0.72, 0.80, 5.55, 6.55,
                   IFACES(m162sd17ba_ifaces)},
        .controller = &vfdmi_m162sd17ba,
        .serial_bus = &vfdmi_m162sd17ba_bus,
        .rom = GLASS_ROM_M162SD17BA,
        .power_up_ps = 30 * VFDM_MS,
        .power_up_assumed = true,
        .has_reset_pin = true,
    },
    {
        // The datasheet gives a digit of 3.5 by 5.0 mm but no dot size; these dots fill it.
        .module = {"m20sd03gs", "M20SD03GS", 20, 1, 7, 0.50, 0.50, 0.75, 0.75, 4.70, 6.20,
                   IFACES(m20sd03gs_ifaces)},
        .controller = &vfdmi_m20sd03gs,
        .rom = GLASS_ROM_M20SD03GS,
        .power_up_ps = 30 * VFDM_MS,
        .power_up_assumed = true,
    },
};

const struct vfdm_module *vfdm_module_at(size_t index)
{
    return index < COUNT(specs) ? &specs[index].module : NULL;
}

const struct vfdm_module *vfdm_find_module(const char *name)
{
    for (size_t i = 0; name && i < COUNT(specs); i++)
        if (!strcasecmp(name, specs[i].module.name) || !strcasecmp(name, specs[i].module.part))
            return &specs[i].module;
    return NULL;
}

const struct spec *vfdmi_spec(const struct vfdm_module *module)
{
    for (size_t i = 0; i < COUNT(specs); i++)
        if (module == &specs[i].module)
            return &specs[i];
    return NULL;
}

const char *vfdm_iface_name(enum vfdm_iface iface)
{
    static const char *const names[] = {"m68-8",  "m68-4",    "i80-8", "i80-4",
                                        "serial", "parallel", "uart"};
    return (size_t)iface < COUNT(names) ? names[iface] : NULL;
}

bool vfdm_find_iface(const struct vfdm_module *module, const char *name, enum vfdm_iface *iface)
{
    for (unsigned i = 0; module && i < module->iface_count; i++) {
        if (!name || !strcasecmp(name, vfdm_iface_name(module->ifaces[i]))) {
            *iface = module->ifaces[i];
            return true;
        }
    }
    return false;
}

const struct bus *vfdmi_bus(const struct spec *spec, enum vfdm_iface iface)
{
    switch (iface) {
    case VFDM_M68_8:
    case VFDM_M68_4:
        return &vfdmi_m68_bus;
    case VFDM_I80_8:
    case VFDM_I80_4:
        return &vfdmi_i80_bus;
    case VFDM_PARALLEL:
        return &vfdmi_m20sd03gs_parallel_bus;
    case VFDM_UART:
        return &vfdmi_m20sd03gs_uart_bus;
    default:
        return spec->serial_bus;
    }
}

static struct vfdm_pin required(const char *name, uint32_t mask)
{
    return (struct vfdm_pin){name, mask, VFDM_TO_MODULE, false};
}

static struct vfdm_pin optional(const char *name, uint32_t mask)
{
    return (struct vfdm_pin){name, mask, mask == VFDM_BUSY ? VFDM_FROM_MODULE : VFDM_TO_MODULE,
                             true};
}

static size_t pt6314_pins(const struct spec *spec, enum vfdm_iface iface, struct vfdm_pin *pins)
{
    static const char *const db[] = {"db0", "db1", "db2", "db3", "db4", "db5", "db6", "db7"};
    bool m68 = iface == VFDM_M68_8 || iface == VFDM_M68_4;
    size_t n = 0;

    if (iface == VFDM_SERIAL) {
        pins[n++] = required("stb", VFDM_STB);
        pins[n++] = required("sck", VFDM_SCK);
        pins[n++] = (struct vfdm_pin){"sio", VFDM_SIO, VFDM_BOTH_WAYS, false};
        return n;
    }
    pins[n++] = required("rs", VFDM_RS);
    pins[n++] = m68 ? optional("rw", VFDM_RW) : required("wr_n", VFDM_WR_N);
    pins[n++] = m68 ? required("e", VFDM_E) : optional("rd_n", VFDM_RD_N);
    for (unsigned i = iface == VFDM_M68_4 || iface == VFDM_I80_4 ? 4 : 0; i < 8; i++)
        pins[n++] = (struct vfdm_pin){db[i], 1U << i, VFDM_BOTH_WAYS, false};
    if (spec->has_reset_pin)
        pins[n++] = optional("rst_n", VFDM_RST_N);
    return n;
}

static size_t m162sd17ba_pins(struct vfdm_pin *pins)
{
    size_t n = 0;
    pins[n++] = required("cs_n", VFDM_CS_N);
    pins[n++] = required("cp", VFDM_CP);
    pins[n++] = required("da", VFDM_DA);
    pins[n++] = optional("reset_n", VFDM_RESET_N);
    return n;
}

static size_t m20sd03gs_pins(enum vfdm_iface iface, struct vfdm_pin *pins)
{
    static const char *const d[] = {"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"};
    size_t n = 0;

    if (iface == VFDM_UART) {
        pins[n++] = required("rxd", VFDM_RXD);
    } else {
        for (unsigned i = 0; i < 8; i++)
            pins[n++] = required(d[i], 1U << i);
        pins[n++] = required("wr_n", VFDM_WR_N);
        pins[n++] = required("sel_n", VFDM_SEL_N);
    }
    pins[n++] = optional("busy", VFDM_BUSY);
    pins[n++] = optional("test_n", VFDM_TEST_N);
    return n;
}

size_t vfdm_pins(const struct vfdm_module *module, enum vfdm_iface iface,
                 struct vfdm_pin pins[VFDM_MAX_PINS])
{
    const struct spec *spec = vfdmi_spec(module);
    const char *name = vfdm_iface_name(iface);

    if (!spec || !name || !vfdm_find_iface(module, name, &iface))
        return 0;
    if (spec->controller == &vfdmi_pt6314)
        return pt6314_pins(spec, iface, pins);
    if (spec->controller == &vfdmi_m162sd17ba)
        return m162sd17ba_pins(pins);
    return m20sd03gs_pins(iface, pins);
}
