// Runs a board from configuration on, with its flash, the shifter, a module and a terminal.
// Settings come from the environment: make's MODULE, IFACE, ROM, WRITE_ONLY, NO_BUSY, MODULE_BAUD
// and BAUD, and
//
//   CIRCUIT        full (the default), buffer or wires
//   FLASH          a file with the flash's contents
//   SEND           text for the UART, sent once the firmware has started the display
//   UNTIL          the run passes once every glass or the UART has this text
//   LIMIT_MS       simulated time after configuration; with no UNTIL, the run passes then
//   SEED           for the random start, and the random levels during configuration
//   PRESS_IN_READ  press the reset button during the first read
//
// It prints the UART's output, the glass, and how often the LED has lit.
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "flash.h"
#include "pair.h"
#include "shifter.h"
#include "uart.h"
#include "units.h"

enum { SEND_DELAY_MS = 12, SLOWEST_FRAME_MS = 9, PADS_ON_MS = 1 };
enum { PRESS_CYCLES = 100, LOOK_EVERY_CYCLES = 4096 };

struct bench {
    struct shifter shifter;
    struct flash flash;
    struct uart_sender sender;
    struct uart_receiver receiver;
    struct fpga_inputs inputs;
    uint32_t clock_hz;
    uint64_t configured_ps, babble_over_ps, cycle, send_at, release_at;
    const char *to_send;
    char received[4096];
    size_t received_count;
    unsigned violations, times_lit;
    bool lit, press_in_read;
};

static _Noreturn void fail(const char *reason)
{
    printf("failed: %s\n", reason);
    exit(EXIT_FAILURE);
}

static unsigned number(const char *variable, unsigned otherwise)
{
    const char *value = getenv(variable);
    return value ? (unsigned)strtoul(value, NULL, 10) : otherwise;
}

static void on_finding(void *context, const struct vfdm_finding *finding)
{
    struct bench *bench = context;
    if (finding->warning || finding->time_ps <= bench->babble_over_ps)
        return;
    if (bench->violations++ < 5)
        printf("violation: %s (%s) at %s\n", finding->rule, finding->detail,
               format_time(finding->time_ps - bench->configured_ps).text);
}

static void load_flash(struct flash *flash, const char *path)
{
    static uint8_t bytes[1 << 20];
    FILE *file = fopen(path, "rb");
    if (!file)
        fail("cannot read FLASH");
    *flash = (struct flash){.bytes = bytes, .size = fread(bytes, 1, sizeof bytes, file)};
    fclose(file);
}

static enum circuit chosen_circuit(void)
{
    static const struct names circuits = {3, {"full", "buffer", "wires"}};
    const char *name = getenv("CIRCUIT");
    int index = name ? names_find(&circuits, name, strlen(name)) : CIRCUIT_FULL;
    if (index < 0)
        fail("no such CIRCUIT");
    return (enum circuit)index;
}

static void set_up(struct bench *bench)
{
    struct vfdm_options options = {
        .seed = number("SEED", 1),
        .context = bench,
        .on_finding = on_finding,
    };
    const char *const words[PAIR_SETTINGS] = {getenv("MODULE"), getenv("IFACE"), getenv("ROM"),
                                              getenv("MODULE_BAUD")};
    struct pair_refusal refusal;
    if (!pair_choose(words, &options, &refusal))
        fail("no such MODULE, IFACE, ROM or MODULE_BAUD");
    if (getenv("FLASH"))
        load_flash(&bench->flash, getenv("FLASH"));

    enum circuit circuit = chosen_circuit();
    const char *error = shifter_init(&bench->shifter, circuit, &options, number("WRITE_ONLY", 0),
                                     number("NO_BUSY", 0));
    if (error)
        fail(error);
    bench->babble_over_ps = NEVER;
    bench->configured_ps = shifter_babble(&bench->shifter);
    // A UART frame that the babble began is judged only at its stop bit. With no resistors, the
    // babble goes on until the first reset has turned the pads on.
    unsigned grace_ms = (options.iface == VFDM_UART ? SLOWEST_FRAME_MS : 0) +
                        (circuit == CIRCUIT_WIRES ? PADS_ON_MS : 0);
    bench->babble_over_ps = bench->configured_ps + grace_ms * VFDM_MS;
    const struct fpga_outputs outputs = fpga_configure(options.seed);
    shifter_drive(&bench->shifter, bench->configured_ps, &outputs);
    bench->clock_hz = fpga_clock_hz();
    if (bench->clock_hz == 0 || PS_PER_S / bench->clock_hz < SHIFTER_SHORTEST_PERIOD_PS)
        fail("the shifter's model does not hold at this clock");

    struct uart_rate rate = {bench->clock_hz, number("BAUD", 19200)};
    uart_sender_init(&bench->sender, rate);
    uart_receiver_init(&bench->receiver, rate);
    bench->to_send = getenv("SEND") ? getenv("SEND") : "";
    bench->send_at = NEVER;
    bench->press_in_read = number("PRESS_IN_READ", 0);
}

static uint64_t now_ps(const struct bench *bench)
{
    return bench->configured_ps + scale(bench->cycle, PS_PER_S, bench->clock_hz);
}

static void run_terminal(struct bench *bench, const struct fpga_outputs *outputs)
{
    int byte = uart_receive(&bench->receiver, bench->cycle, outputs->uart_tx);
    if (byte >= 0 && byte != '\r' && bench->received_count + 1 < sizeof bench->received)
        bench->received[bench->received_count++] = (char)(byte ? byte : '?');

    // Starting the display is what first enables the shifter.
    if (bench->send_at == NEVER && (outputs->header_driven & ~outputs->header & HEADER_OE_N))
        bench->send_at = bench->cycle + SEND_DELAY_MS * (bench->clock_hz / 1000);
    if (uart_sender_advance(&bench->sender, bench->cycle) && bench->cycle >= bench->send_at &&
        *bench->to_send)
        uart_send(&bench->sender, bench->cycle, (uint8_t)*bench->to_send++);
    bench->inputs.uart_rx = bench->sender.line;
}

static void run_button(struct bench *bench, uint64_t time_ps)
{
    if (bench->press_in_read && bench->inputs.data_driven) {
        bench->press_in_read = false;
        bench->release_at = bench->cycle + PRESS_CYCLES;
        for (unsigned i = 0; i < SHIFTER_MODULES; i++)
            vfdm_note_host_reset(bench->shifter.models[i], time_ps);
    }
    bench->inputs.pressed = bench->cycle < bench->release_at;
}

static void run_cycle(struct bench *bench)
{
    bench->cycle++;
    uint64_t time_ps = now_ps(bench);
    shifter_sense(&bench->shifter, time_ps, &bench->inputs);
    run_button(bench, time_ps);
    struct fpga_outputs outputs = fpga_clock(&bench->inputs);
    shifter_drive(&bench->shifter, time_ps, &outputs);
    bench->inputs.flash_miso = flash_pins(&bench->flash, time_ps, outputs.flash_cs_n,
                                          outputs.flash_sck, outputs.flash_mosi);
    run_terminal(bench, &outputs);
    bench->times_lit += outputs.lit && !bench->lit;
    bench->lit = outputs.lit;
}

// What a person sees, a row to a line, between bars.
static const char *glass_text(const struct vfdm *model)
{
    static char text[VFDM_MAX_ROWS * (4 * VFDM_MAX_COLUMNS + 3) + 1];
    struct vfdm_glass glass;
    char *at = text;
    vfdm_read_glass(model, &glass);
    for (unsigned row = 0; row < glass.rows; row++) {
        *at++ = '|';
        for (const struct vfdm_cell *cell = glass.cells[row];
             cell < glass.cells[row] + glass.columns; cell++)
            at += wctomb(at, glass.lit && cell->brightness ? (wchar_t)cell->character : L' ');
        at = stpcpy(at, "|\n");
    }
    return text;
}

// The first module without the text, or NULL.
static const struct vfdm *first_lacking(const struct shifter *shifter, const char *text)
{
    for (unsigned i = 0; i < SHIFTER_MODULES; i++)
        if (!strstr(glass_text(shifter->models[i]), text))
            return shifter->models[i];
    return NULL;
}

int main(void)
{
    static struct bench bench = {.inputs.uart_rx = true};
    if (!setlocale(LC_CTYPE, "C.UTF-8"))
        fail("there is no C.UTF-8 locale");
    set_up(&bench);

    const char *until = getenv("UNTIL");
    uint64_t limit = (uint64_t)number("LIMIT_MS", 400) * (bench.clock_hz / 1000);
    bool seen = false;
    while (!seen && bench.cycle < limit) {
        for (unsigned i = 0; i < LOOK_EVERY_CYCLES; i++)
            run_cycle(&bench);
        seen = until && (strstr(bench.received, until) || !first_lacking(&bench.shifter, until));
    }
    for (unsigned i = 0; i < SHIFTER_MODULES; i++)
        vfdm_finish(bench.shifter.models[i], now_ps(&bench));

    const struct vfdm *shown =
        until && !seen ? first_lacking(&bench.shifter, until) : bench.shifter.models[0];
    printf("%s\n%s", bench.received, glass_text(shown));
    printf("LED %s, lit %u times; %u ms\n", bench.lit ? "on" : "off", bench.times_lit,
           (unsigned)scale(bench.cycle, 1000, bench.clock_hz));
    if (bench.shifter.fault)
        fail(bench.shifter.fault);
    if (bench.violations)
        fail("the module's rules were broken");
    if (until && !seen)
        fail("the text did not appear");
    return EXIT_SUCCESS;
}
