// Wires a Verilated design to a model of the module. Fails on a broken rule or a wrong screen.
#include <cstdio>
#include <cstring>

#include <vfdmodel.h>

#include "Vhello.h"

constexpr uint64_t CLOCK_PERIOD = 20 * VFDM_NS;
constexpr uint64_t TIME_LIMIT = 1 * VFDM_MS;

static void print_finding(void *, const vfdm_finding *finding)
{
    std::puts(vfdm_finding_text(finding).text);
}

static vfdm_levels connector(const Vhello &design)
{
    vfdm_levels pins = {};
    pins.driven = VFDM_DATA | VFDM_RS | VFDM_E;
    pins.value = design.db | (design.rs ? VFDM_RS : 0) | (design.e ? VFDM_E : 0);
    return pins;
}

int main()
{
    vfdm_options options = {};
    options.module = vfdm_find_module("m0420sd");
    options.iface = VFDM_M68_8;
    options.absent_pins = VFDM_RW; // tied low
    options.on_finding = print_finding;

    const char *error = nullptr;
    vfdm *model = vfdm_create(&options, &error);
    if (!model) {
        std::fprintf(stderr, "error: %s\n", error);
        return 2;
    }

    Vhello design;
    uint64_t now = 0;
    do {
        design.rst = now == 0;
        design.clk = 0;
        design.eval();
        design.clk = 1;
        design.eval();
        vfdm_input(model, now, connector(design));
        now += CLOCK_PERIOD;
    } while (!design.done && now < TIME_LIMIT);
    vfdm_finish(model, now);

    vfdm_glass glass;
    vfdm_read_glass(model, &glass);
    bool greets = glass.lit && !std::strcmp(vfdm_row_text(&glass, 0).text, "Hello               ");
    vfdm_verdict verdict = vfdm_judge(model);
    verdict.screen = greets ? VFDM_EXPECTED_SCREEN : VFDM_WRONG_SCREEN;
    if (!design.done) {
        verdict.ending = "the design never finished";
        verdict.ended_badly = true;
    }
    std::puts(vfdm_screen_text(&glass).text);
    std::puts(vfdm_verdict_text(&verdict).text);
    vfdm_destroy(model);
    design.final();
    return vfdm_passed(&verdict) ? 0 : 1;
}
