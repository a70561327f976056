// Checks a model's options, and builds it in its starting state.
#include <stdlib.h>

#include "core/model.h"
#include "modules.h"

enum { DEFAULT_BAUD = 9600 };

struct pin_masks {
    uint32_t all, optional;
};

static struct pin_masks pin_masks(const struct vfdm_options *options)
{
    struct vfdm_pin pins[VFDM_MAX_PINS];
    struct pin_masks masks = {0};
    size_t count = vfdm_pins(options->module, options->iface, pins);
    for (size_t i = 0; i < count; i++) {
        masks.all |= pins[i].mask;
        masks.optional |= pins[i].optional ? pins[i].mask : 0;
    }
    return masks;
}

static bool busy_length_is_sane(uint64_t length)
{
    return !length || (length >= 100 * VFDM_NS && length <= 10000 * VFDM_MS);
}

static bool is_two_lines(uint32_t mask)
{
    uint32_t rest = mask & (mask - 1);
    return rest && !(rest & (rest - 1));
}

static const char *find_mistake(const struct vfdm_options *options)
{
    const struct vfdm_wiring *wiring = &options->wiring;
    if (!vfdmi_spec(options->module))
        return "the module is not one from vfdm_module_at() or vfdm_find_module()";

    struct pin_masks pins = pin_masks(options);
    if (!pins.all)
        return "the module has no such interface";
    if ((unsigned)options->start > VFDM_INITIALISED)
        return "the start is not POWER_ON, POWERED or INITIALISED";
    if (options->baud && options->baud != 1200 && options->baud != 2400 && options->baud != 4800 &&
        options->baud != 9600)
        return "the module's baud rate must be 1200, 2400, 4800 or 9600";
    if (!busy_length_is_sane(options->busy_byte_ps) || !busy_length_is_sane(options->busy_clear_ps))
        return "a BUSY length must lie between 100 ns and 10 s";
    if ((unsigned)options->rom > VFDM_ROM_A02)
        return "the ROM is not A00 or A02";
    if (options->rom && !options->module->lcd)
        return "only an LCD has a choice of ROM";
    if (options->oscillator_khz && !options->module->lcd)
        return "only an LCD's oscillator can be set";
    if (options->oscillator_khz &&
        (options->oscillator_khz < SLOWEST_KHZ || options->oscillator_khz > FASTEST_KHZ))
        return "an LCD's oscillator runs at 190 to 350 kHz";
    if (options->absent_pins & pins.all & ~pins.optional)
        return "a pin that the interface needs is listed as absent";
    if (options->captured_busy && !(pins.all & ~options->absent_pins & VFDM_BUSY))
        return "BUSY is captured, but there is no BUSY pin";
    uint32_t data = pins.all & VFDM_DATA, open = data == HIGH_NIBBLE ? LOW_NIBBLE : 0;
    if ((wiring->stuck_high | (wiring->stuck_low & ~open) | wiring->swapped) & ~data)
        return "a wiring defect names a pin that is not a data line of the interface";
    if (wiring->stuck_high & wiring->stuck_low)
        return "a line is stuck both high and low";
    if (wiring->swapped && !is_two_lines(wiring->swapped))
        return "a swap must name exactly two lines";
    return NULL;
}

static void fill_defaults(struct vfdm_options *options, const struct spec *spec)
{
    if (!options->baud)
        options->baud = DEFAULT_BAUD;
    if (!options->busy_byte_ps)
        options->busy_byte_ps = spec->busy_byte_ps;
    if (!options->busy_clear_ps)
        options->busy_clear_ps = spec->busy_clear_ps;
    if (!options->oscillator_khz)
        options->oscillator_khz = TYPICAL_KHZ;
}

static struct vfdm *allocate(const struct spec *spec, enum vfdm_iface iface)
{
    struct vfdm *m = calloc(1, sizeof *m);
    if (!m)
        return NULL;
    m->spec = spec;
    m->bus = spec->controller->buses[iface];
    m->state = calloc(1, spec->controller->state_size);
    m->bus_state = calloc(1, m->bus->state_size);
    if (m->state && m->bus_state)
        return m;
    vfdm_destroy(m);
    return NULL;
}

static void build(struct vfdm *m, const struct vfdm_options *options)
{
    uint32_t pins = pin_masks(options).all;

    m->options = *options;
    m->options.absent_pins &= pins;
    fill_defaults(&m->options, m->spec);
    m->inputs = pins & ~options->absent_pins & ~(options->captured_busy ? 0 : (uint32_t)VFDM_BUSY);
    m->data_pins = pins & VFDM_DATA;
    m->rom = options->rom == VFDM_ROM_A02 ? GLASS_ROM_EUROPEAN : m->spec->rom;
    m->random = options->seed;

    m->next_event = VFDM_NEVER;
    for (unsigned i = 0; i < TIMER_COUNT; i++)
        m->timers[i] = VFDM_NEVER;
    m->powered_at = options->start == VFDM_POWER_ON ? 0 : VFDM_NEVER;
    m->reset_fell = m->reset_rose = m->findings.frame_began = VFDM_NEVER;
    // A pin that starts as x is at rest.
    m->seen.value = m->cable.host_level = m->bus->idle_high | VFDM_RST_N | VFDM_TEST_N;

    m->spec->controller->reset(m, true);
    if (options->start == VFDM_INITIALISED && m->spec->controller->initialise)
        m->spec->controller->initialise(m);
}

struct vfdm *vfdm_create(const struct vfdm_options *options, const char **error)
{
    const char *mistake = find_mistake(options);
    struct vfdm *m = mistake ? NULL : allocate(vfdmi_spec(options->module), options->iface);
    if (m)
        build(m, options);
    else if (error)
        *error = mistake ? mistake : "out of memory";
    return m;
}

void vfdm_destroy(struct vfdm *model)
{
    if (!model)
        return;
    free(model->cable.armed);
    free(model->state);
    free(model->bus_state);
    free(model);
}
