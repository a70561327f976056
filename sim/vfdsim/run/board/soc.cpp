// Clocks the Verilated SoC, and jumps over idle time.
#include "soc.h"

#include <algorithm>
#include <climits>

#include "verilated_ports.h"
#include "verilated_soc.h"

#define CORE(path) SIGNAL(vfd__DOT__core__DOT__##path)
#define UART(path) SIGNAL(uart__DOT__##path)

namespace
{
// Longer than any pipeline in the SoC: after this many uneventful cycles only counters move.
constexpr unsigned SETTLE_CYCLES = 12;

VerilatedContext *randomised(VerilatedContext *context, uint32_t seed)
{
    context->threads(1);
    context->randReset(2);
    context->randSeed(static_cast<int>(seed % INT_MAX) + 1); // 0 would mean "from the time"
    return context;
}

void clock_once(struct soc *soc)
{
    soc->top.clk_i = 0;
    soc->top.eval();
    soc->top.clk_i = 1;
    soc->top.eval();
}

bool wire_idle(const struct soc *soc)
{
    return CORE(at_rest) && CORE(level) == 0;
}

uint32_t pack_outputs(const struct soc *soc)
{
    const auto &top = *soc->top.rootp; // Vsoc's own ports are references to these
    return top.vfd_d_o | top.vfd_d_oe_o << 8 | top.vfd_rs_o << 9 | top.vfd_rw_o << 10 |
           top.vfd_e_o << 11 | top.vfd_rst_n_o << 12 | top.vfd_test_n_o << 13 |
           top.shifter_dir_o << 14 | top.shifter_oe_n_o << 15 | top.uart_tx_o << 16 |
           top.listening_o << 17 | wire_idle(soc) << 18 | top.halt_o << 19;
}

void publish_outputs(struct soc *soc, uint32_t packed)
{
    const auto &top = *soc->top.rootp;
    struct soc_outputs &out = soc->outputs;
    soc->packed_outputs = packed;
    out.ports = ports_of(top);
    out.uart_tx = top.uart_tx_o;
    out.listening = top.listening_o;
    out.wire_idle = wire_idle(soc);
    if (out.halt == top.halt_o)
        return;

    out.halt = static_cast<enum soc_halt>(top.halt_o);
    out.halt_value = top.halt_value_o;
    out.trap_cause = top.trap_cause_o;
    cpu_explain_halt(soc);
}

bool has_settled(struct soc *soc)
{
    uint32_t progress = UART(receiver__DOT__bits_left) | UART(transmitter__DOT__bits_left) << 4;
    bool eventful = progress != soc->progress || (CORE(step) && !CORE(at_rest));
    soc->progress = progress;
    soc->calm_cycles = eventful ? 0 : std::min(soc->calm_cycles + 1, SETTLE_CYCLES);
    return soc->calm_cycles == SETTLE_CYCLES;
}

// Advances every running counter, stopping short of the first to expire. Returns the cycles passed.
uint32_t skip(struct soc *soc, uint64_t max_cycles)
{
    uint32_t phase_left = CORE(timer__DOT__left);
    const struct {
        uint32_t &left;
        bool running;
    } counters[] = {
        {SIGNAL(timer__DOT__alarm_left), SIGNAL(timer__DOT__alarm_left) != 0},
        {UART(receiver__DOT__cycles_left), UART(receiver__DOT__bits_left) != 0},
        {UART(transmitter__DOT__cycles_left), UART(transmitter__DOT__bits_left) != 0},
        {phase_left, !CORE(at_rest)},
    };

    // An alarm that has just reached 0 takes a cycle more to ring.
    if (SIGNAL(timer__DOT__alarm_left) == 0 && !SIGNAL(alarm))
        return 0;
    auto cycles = static_cast<uint32_t>(std::min<uint64_t>(max_cycles, UINT32_MAX));
    for (const auto &counter : counters)
        if (counter.running)
            cycles = std::min(cycles, counter.left > 0 ? counter.left - 1 : 0);
    cycles &= ~1U; // a resting sequencer steps every other cycle

    for (const auto &counter : counters)
        if (counter.running)
            counter.left -= cycles;
    CORE(timer__DOT__left) = static_cast<uint16_t>(phase_left);
    SIGNAL(timer__DOT__cycles) += cycles;
    return cycles;
}

void apply(struct soc *soc, const struct soc_inputs *inputs)
{
    auto &top = *soc->top.rootp;
    if (top.vfd_d_i != inputs->data || top.vfd_busy_i != inputs->busy ||
        top.uart_rx_i != inputs->uart_rx || top.rst_i != inputs->reset)
        soc->calm_cycles = 0;
    top.vfd_d_i = inputs->data;
    top.vfd_busy_i = inputs->busy;
    top.uart_rx_i = inputs->uart_rx;
    top.rst_i = inputs->reset;
}
} // namespace

soc::soc(uint32_t seed) : top(randomised(&context, seed))
{
}

struct soc *soc_create(const struct soc_straps *straps, uint32_t seed, bool skip_idle)
{
    auto *soc = new struct soc(seed);
    soc->skip_idle = skip_idle;
    soc->top.clock_hz_i = straps->clock_hz;
    soc->top.console_baud_i = straps->console_baud;
    soc->top.module_baud_i = static_cast<uint16_t>(straps->module_baud);
    soc->top.module_i = straps->module;
    soc->top.iface_i = straps->iface;
    soc->top.write_only_i = straps->write_only;
    soc->top.no_busy_i = straps->no_busy;

    const struct soc_inputs in_reset = {0xff, false, true, true};
    apply(soc, &in_reset);
    for (unsigned i = 0; i < SETTLE_CYCLES; i++)
        clock_once(soc);
    publish_outputs(soc, pack_outputs(soc));
    return soc;
}

void soc_destroy(struct soc *soc)
{
    if (soc)
        soc->top.final();
    delete soc;
}

void soc_load(struct soc *soc, uint32_t address, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        size_t offset = address - SOC_RAM_BASE + i;
        uint32_t &word = SIGNAL(ram__DOT__words)[offset / 4];
        unsigned shift = offset % 4 * 8;
        word = (word & ~(0xffU << shift)) | static_cast<uint32_t>(bytes[i]) << shift;
    }
}

uint64_t soc_run(struct soc *soc, const struct soc_inputs *inputs, uint64_t max_cycles)
{
    apply(soc, inputs);
    bool accessing = soc->outputs.accessing;
    uint64_t cycles = 0;
    while (cycles < max_cycles) {
        clock_once(soc);
        cycles++;
        enum cpu_state cpu = cpu_after_edge(soc);
        bool can_skip = false;
        if (cpu != CPU_ACTIVE && soc->skip_idle)
            can_skip = has_settled(soc) && cpu == CPU_IDLE;
        else
            soc->calm_cycles = 0;

        uint32_t packed = pack_outputs(soc);
        if (packed != soc->packed_outputs) {
            publish_outputs(soc, packed);
            break;
        }
        if (accessing != soc->outputs.accessing)
            break;
        if (can_skip)
            cycles += skip(soc, max_cycles - cycles);
    }
    return cycles;
}

const struct soc_outputs *soc_outputs(const struct soc *soc)
{
    return &soc->outputs;
}

void soc_watch_stack(struct soc *soc, uint32_t floor)
{
    soc->stack_floor = floor;
}

uint32_t soc_overflow_pc(const struct soc *soc)
{
    return soc->overflow_pc;
}

bool soc_input_pending(const struct soc *soc)
{
    return SIGNAL(has_input) || UART(receiver__DOT__bits_left) != 0;
}
