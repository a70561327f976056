#include "doubts.h"

#include <inttypes.h>
#include <string.h>

#include "units.h"

// No logic that drives a display is this quick, and no bench that means it this coarse.
#define HASTY_CHANGE_PS 100
#define HASTY_PULSE_PS  PS_PER_NS
#define COARSE_TICK_FS  (1000 * PS_PER_MS)

#define DB4_TO_DB7 0xF0U

static uint64_t common_divisor(uint64_t a, uint64_t b)
{
    while (a != 0) {
        uint64_t rest = b % a;
        b = a;
        a = rest;
    }
    return b;
}

static bool strobe_is_high(const struct doubts *doubts)
{
    return (doubts->levels.value | ~doubts->levels.driven) & pin_map_strobe(doubts->map);
}

static bool pulses_high(const struct pin_map *map)
{
    return map->iface == VFDM_M68_8 || map->iface == VFDM_M68_4;
}

bool doubts_mid_pulse(const struct doubts *doubts, uint64_t time_ps)
{
    return strobe_is_high(doubts) == pulses_high(doubts->map) && doubts->edges > 0 &&
           doubts->edge_ps < time_ps && doubts->changed_ps == time_ps;
}

static void end_stretch(struct doubts *doubts, uint64_t time_ps)
{
    uint64_t *longest = &doubts->longest_ps[strobe_is_high(doubts)];
    *longest = later(*longest, time_ps - doubts->edge_ps);
    doubts->edge_ps = time_ps;
}

static void note_edge(struct doubts *doubts, uint64_t time_ps)
{
    uint64_t stretch = time_ps - doubts->edge_ps;
    if (doubts->edges > 0)
        doubts->shortest_ps = doubts->edges == 1 ? stretch : earlier(doubts->shortest_ps, stretch);
    doubts->edges++;
    doubts->hasty_edges +=
        time_ps - doubts->changed_ps < HASTY_CHANGE_PS || stretch < HASTY_PULSE_PS;
    doubts->driven_at_strobe |= doubts->levels.driven;
    doubts->unknown_at_strobe |= doubts->levels.unknown;
    end_stretch(doubts, time_ps);
}

static bool is_reading(const struct pin_map *map, struct vfdm_levels levels)
{
    if (pulses_high(map))
        return (levels.value & VFDM_E) && (levels.value & VFDM_RW);
    return (map->iface == VFDM_I80_8 || map->iface == VFDM_I80_4) &&
           (levels.driven & ~levels.value & VFDM_RD_N);
}

static void note_read(struct doubts *doubts)
{
    const struct vfdm_levels *levels = &doubts->levels;
    doubts->has_read = true;
    doubts->answered |= (levels->driven & ~levels->unknown & ~levels->value & DB4_TO_DB7) != 0;
}

void doubts_watch(struct doubts *doubts, const struct vfdm *model, uint64_t time_ps,
                  struct vfdm_levels levels)
{
    if (!doubts->started) {
        doubts->started = true;
        doubts->edge_ps = time_ps;
    } else if (memcmp(&levels, &doubts->levels, sizeof levels) == 0) {
        return;
    } else {
        doubts->grid_ps = common_divisor(doubts->grid_ps, time_ps - doubts->changed_ps);
        if ((levels.value ^ doubts->levels.value) & pin_map_strobe(doubts->map))
            note_edge(doubts, time_ps);
        if (is_reading(doubts->map, doubts->levels) && !is_reading(doubts->map, levels))
            note_read(doubts);
    }
    doubts->levels = levels;
    doubts->changed_ps = time_ps;
    if (!doubts->strobed) {
        doubts->strobed = vfdm_strobes(model) > 0;
        doubts->first_strobe_ps = time_ps;
    }
}

static const char *explain_silence(struct doubts *doubts)
{
    uint32_t strobe = pin_map_strobe(doubts->map);
    if (!(doubts->connector->undefined & strobe))
        return doubts->header->simulated ? "the capture holds no strobe; check --iface and --pin, "
                                           "and that the bench outlasts the design's power-up wait"
                                         : "the capture holds no strobe; check --iface and --pin";
    snprintf(doubts->traffic_text, sizeof doubts->traffic_text,
             "the capture holds no strobe: %s is x, U or z throughout, as when a register has no "
             "reset or first value",
             pin_map_link(doubts->map, strobe)->pin.name);
    return doubts->traffic_text;
}

static void doubt_traffic(struct doubts *doubts, const struct vfdm *model, struct result *result)
{
    if (vfdm_strobes(model) == 0)
        result_warn(result, "no-traffic", result->time_ps, explain_silence(doubts));
    else if (vfdm_writes(model) == 0)
        result_warn(result, "no-writes", result->time_ps,
                    "nothing was ever written: the host only read, or finished no transfer");
    else if (pin_map_link(doubts->map, 1U << 7) && !(doubts->driven_at_strobe & DB4_TO_DB7))
        result_warn(result, "no-writes", result->time_ps,
                    "no data was ever written: data lines 4 to 7 are open at every strobe; a 4-bit "
                    "bus belongs on those, not on 0 to 3");
}

// An analyser's time 0 is its trigger, but a simulator's is power-on.
static void doubt_power_up(struct doubts *doubts, const struct vfdm *model, struct result *result)
{
    uint64_t wait_ps = vfdm_power_up_ps(model);
    if (!doubts->header->simulated || result->options->start_given || !doubts->strobed ||
        doubts->first_strobe_ps >= wait_ps)
        return;
    snprintf(
        doubts->power_up_text, sizeof doubts->power_up_text,
        "the first strobe comes before the %s power-up wait is over, and that was not checked; "
        "check it with --start power-on, or say --start powered if the bench skips the wait",
        format_time(wait_ps).text);
    result_warn(result, "power-up", doubts->first_strobe_ps, doubts->power_up_text);
}

static void doubt_timescale(struct doubts *doubts, struct result *result)
{
    uint64_t tick_fs = doubts->header->tick_fs;
    if (tick_fs >= COARSE_TICK_FS && doubts->header->sample_period_ps == 0)
        snprintf(doubts->timescale_text, sizeof doubts->timescale_text,
                 "a tick of %s is too long for any timing rule to fail, as when a bench has no "
                 "`timescale; give its real length, as in --timescale 1ns",
                 format_time(tick_fs / 1000).text);
    else if (result->findings.violations > 0 && doubts->edges > 0 &&
             4 * doubts->hasty_edges >= doubts->edges)
        snprintf(doubts->timescale_text, sizeof doubts->timescale_text,
                 "pins change picoseconds apart, as when a bench counts clock edges for time; give "
                 "the real length of a tick, as in --timescale 10ns");
    if (*doubts->timescale_text)
        result_warn(result, "timescale", result->time_ps, doubts->timescale_text);
}

// Each of these writes a cause and returns true, or returns false.
#define BLAME(tally, ...) (snprintf((tally)->cause, sizeof(tally)->cause, __VA_ARGS__) > 0)

static bool blame_uart(const struct doubts *doubts, struct rule_tally *tally, unsigned baud)
{
    if (doubts->map->iface != VFDM_UART || strcmp(tally->rule, "frame") != 0)
        return false;
    if (doubts->longest_ps[0] > doubts->longest_ps[1])
        return BLAME(tally, "the line idles low, so it is inverted, as at RS-232 levels; rxd must "
                            "idle high");
    uint64_t seen = doubts->shortest_ps ? PS_PER_S / doubts->shortest_ps : 0;
    for (uint64_t rate = 300; rate <= 115200; rate = rate == 38400 ? 57600 : 2 * rate)
        if (rate != baud && 10 * seen > 9 * rate && 10 * seen < 11 * rate)
            return BLAME(
                tally, "the line runs at %" PRIu64 " baud, and the module at %u; see --module-baud",
                rate, baud);
    return false;
}

static bool blame_unknown(const struct doubts *doubts, struct rule_tally *tally)
{
    const struct pin_map *map = doubts->map;
    uint32_t pins = doubts->unknown_at_strobe;
    if (strcmp(tally->rule, "unknown-level") != 0 || pins == 0)
        return false;
    if (pins == 0x0F && (map->iface == VFDM_M68_8 || map->iface == VFDM_I80_8))
        return BLAME(tally, "only db0 to db3 are x, so the bus may have four bits; use --iface %s",
                     map->iface == VFDM_M68_8 ? "m68-4" : "i80-4");
    return BLAME(tally, "%s is x at a strobe: a register without a reset, or two drivers at once",
                 pin_map_link(map, pins & -pins)->pin.name);
}

static bool blame_sampling(const struct doubts *doubts, struct rule_tally *tally,
                           const struct result *result)
{
    const struct vfdm_finding *first = tally->first;
    if (!first->timed || doubts->header->simulated || result->sample_period_ps != 0 ||
        result->options->sample_period_ps != NEVER)
        return false;
    if ((uint64_t)(first->limit_ps - first->measured_ps) <= doubts->grid_ps &&
        doubts->grid_ps > PS_PER_NS)
        return BLAME(
            tally,
            "every edge falls on a grid of %s; if that is an analyser's sample period, give "
            "it with --sample-period",
            format_time(doubts->grid_ps).text);
    return first->measured_ps == 0 &&
           BLAME(tally,
                 "both edges have the same time; if an analyser took them in one sample, give "
                 "its period with --sample-period");
}

// A control that changes during the pulse, when the pulses are the long part.
static bool blame_inversion(const struct doubts *doubts, struct rule_tally *tally)
{
    const struct pin_map *map = doubts->map;
    bool active_high = pulses_high(map);
    return tally->first->measured_ps < 0 &&
           doubts->longest_ps[active_high] > doubts->longest_ps[!active_high] &&
           BLAME(tally, "%s rests %s, so it may be inverted",
                 pin_map_link(map, pin_map_strobe(map))->pin.name, active_high ? "high" : "low");
}

static bool blame_no_answer(const struct doubts *doubts, struct rule_tally *tally)
{
    return strcmp(tally->rule, "read-differs") == 0 && doubts->has_read && !doubts->answered &&
           BLAME(tally, "no display answered any read; %s",
                 doubts->header->simulated
                     ? "a bench that reads needs a live one: vfd_model or cocotbext-vfd"
                     : "check its power and wiring");
}

static bool blame(const struct doubts *doubts, struct rule_tally *tally,
                  const struct result *result)
{
    const struct options *options = result->options;
    if (tally->first->timed && *doubts->timescale_text)
        return BLAME(tally, "the timescale is wrong; see --timescale");
    if (strcmp(tally->rule, "power-up") == 0)
        return !doubts->header->simulated &&
               BLAME(tally, "if the capture began after power-on, leave out --start power-on");
    if (doubts->map->shared_ports && !options->iface_given &&
        options->model.module->iface_count > 1)
        return BLAME(tally, "these ports serve every interface; if it is not %s, give --iface",
                     vfdm_iface_name(doubts->map->iface));
    return blame_uart(doubts, tally, options->model.baud) || blame_unknown(doubts, tally) ||
           blame_inversion(doubts, tally) || blame_sampling(doubts, tally, result);
}

void doubts_report(struct doubts *doubts, const struct vfdm *model, struct result *result)
{
    end_stretch(doubts, result->time_ps);
    doubt_traffic(doubts, model, result);
    doubt_power_up(doubts, model, result);
    doubt_timescale(doubts, result);
    for (size_t i = 0; i < result->findings.rule_count; i++)
        if (!result->findings.rules[i].warning)
            blame(doubts, &result->findings.rules[i], result);
        else
            blame_no_answer(doubts, &result->findings.rules[i]);
}
