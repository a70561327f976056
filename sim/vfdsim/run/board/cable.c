#include "cable.h"

void cable_init(struct cable *cable, struct vfdm *model, const struct vfdm_options *options,
                struct cable_wiring wiring)
{
    bool m68 = options->iface == VFDM_M68_8 || options->iface == VFDM_M68_4;
    bool i80 = options->iface == VFDM_I80_8 || options->iface == VFDM_I80_4;
    *cable = (struct cable){
        .model = model,
        .wiring = wiring,
        .context = options->context,
        .on_finding = options->on_finding,
        .tied_low = wiring.write_only && m68 ? VFDM_RW : 0,
        .tied_high = wiring.write_only && i80 ? VFDM_RD_N : 0,
        .ports.shifter_oe_n = true,
    };
    struct vfdm_pin pins[VFDM_MAX_PINS];
    size_t count = vfdm_pins(options->module, options->iface, pins);
    for (size_t i = 0; i < count; i++) {
        if (pins[i].mask == VFDM_BUSY)
            cable->has_busy = !wiring.no_busy;
        else
            cable->host_pins |= pins[i].mask;
    }
}

static bool shifter_drives_fpga(const struct cable *cable)
{
    return !cable->ports.shifter_oe_n && !cable->ports.shifter_dir && !cable->wiring.write_only;
}

static void check_contention(struct cable *cable, uint64_t time_ps)
{
    bool contending = cable->ports.data_oe && shifter_drives_fpga(cable);
    if (contending && !cable->contending) {
        const struct vfdm_finding finding = {
            .rule = "shifter-contention",
            .time_ps = time_ps,
            .detail = "the FPGA and the level shifter both drive the FPGA's data pins",
            .command = "",
        };
        cable->violations++;
        if (cable->on_finding)
            cable->on_finding(cable->context, &finding);
    }
    cable->contending = contending;
}

static struct vfdm_levels connector_levels(const struct cable *cable, const struct ports *ports)
{
    bool outward = !ports->shifter_oe_n && ports->shifter_dir;
    uint32_t driven = cable->host_pins & ~(uint32_t)(outward ? 0 : VFDM_DATA);
    uint32_t unknown = ports->data_oe ? 0 : driven & VFDM_DATA; // the shifter's inputs float
    uint32_t value = ports->data | (ports->rs ? VFDM_RS : 0) | (ports->rw ? VFDM_RW : 0) |
                     (ports->e ? VFDM_E : 0) | (ports->rst_n ? VFDM_RST_N : 0) |
                     (ports->test_n ? VFDM_TEST_N : 0);
    value = (value | cable->tied_high) & ~cable->tied_low;
    return (struct vfdm_levels){value & driven & ~unknown, driven, unknown};
}

void cable_drive(struct cable *cable, uint64_t time_ps, const struct ports *ports)
{
    cable->ports = *ports;
    check_contention(cable, time_ps);
    struct vfdm_levels levels = connector_levels(cable, ports);
    if (levels.value == cable->levels.value && levels.driven == cable->levels.driven &&
        levels.unknown == cable->levels.unknown)
        return;
    cable->levels = levels;
    vfdm_input(cable->model, time_ps, levels);
}

uint8_t cable_data(const struct cable *cable)
{
    if (cable->ports.data_oe)
        return cable->ports.data;
    if (!shifter_drives_fpga(cable))
        return VFDM_DATA;
    return (uint8_t)(vfdm_sense(cable->model) | ~cable->host_pins);
}

bool cable_busy(const struct cable *cable)
{
    return cable->has_busy && (vfdm_sense(cable->model) & VFDM_BUSY);
}
