#include "board.h"

#include <string.h>

#include "pair.h"
#include "units.h"

#define RESET_CYCLES 8

static uint64_t time_of(const struct board *board, uint64_t cycle)
{
    return scale(cycle, PS_PER_S, board->options->clock_hz);
}

uint64_t board_time_ps(const struct board *board)
{
    return time_of(board, board->cycle);
}

uint64_t board_cycle_at(const struct board *board, uint64_t time_ps)
{
    return time_ps == NEVER ? NEVER : scale_up(time_ps, board->options->clock_hz, PS_PER_S);
}

static void load_firmware(struct board *board)
{
    const struct firmware *firmware = board->firmware;
    for (size_t i = 0; i < firmware->segment_count; i++) {
        const struct firmware_segment *segment = &firmware->segments[i];
        soc_load(board->soc, SOC_RAM_BASE + segment->offset, firmware->ram + segment->offset,
                 segment->length);
    }
}

// Takes up what the model drives now, and when it will next act.
static void sense_model(struct board *board)
{
    board->inputs.data = cable_data(&board->cable);
    board->inputs.busy = cable_busy(&board->cable);
    uint64_t event_ps = vfdm_next_event(board->monitor->model);
    if (event_ps != board->model_event_ps) {
        board->model_event_ps = event_ps;
        board->model_event_cycle = board_cycle_at(board, event_ps);
    }
}

static void drive_model(struct board *board)
{
    if (board->options->no_model)
        return;
    cable_drive(&board->cable, board_time_ps(board), &board->outputs->ports);
    sense_model(board);
}

static struct soc_straps straps_for(const struct options *options)
{
    return (struct soc_straps){
        .clock_hz = options->clock_hz,
        .console_baud = options->baud,
        .module_baud = options->model.baud,
        .module = pair_module_strap(&options->model),
        .iface = (uint8_t)options->model.iface,
        .write_only = options->wiring.write_only,
        .no_busy = options->wiring.no_busy,
    };
}

void board_power_on(struct board *board, const struct firmware *firmware, struct serial_host *host,
                    struct monitor *monitor)
{
    const struct options *options = monitor->result.options;
    const struct soc_straps straps = straps_for(options);
    *board = (struct board){
        .options = options,
        .firmware = firmware,
        .monitor = monitor,
        .host = host,
        .soc = soc_create(&straps, options->model.seed, !options->no_skip),
        .inputs = {.data = VFDM_DATA, .reset = true},
        .reset_ends = RESET_CYCLES,
        .model_event_ps = NEVER,
        .model_event_cycle = NEVER,
    };
    board->outputs = soc_outputs(board->soc);
    soc_watch_stack(board->soc, firmware->variables_end);
    cable_init(&board->cable, monitor->model, &monitor->model_options, options->wiring);
    drive_model(board);
}

void board_power_off(struct board *board)
{
    soc_destroy(board->soc);
}

void board_reset(struct board *board)
{
    vfdm_note_host_reset(board->monitor->model, board_time_ps(board));
    serial_host_restart(board->host);
    board->inputs.reset = true;
    board->reset_ends = board->cycle + RESET_CYCLES;
}

static void record_soc(struct board *board)
{
    const struct ports *ports = &board->outputs->ports;
    vcd_write_soc(&board->monitor->vcd, board_time_ps(board),
                  (board->inputs.reset ? VCD_SOC_RESET : 0) |
                      (board->inputs.uart_rx ? VCD_SOC_UART_RX : 0) |
                      (board->outputs->uart_tx ? VCD_SOC_UART_TX : 0) |
                      (ports->data_oe ? VCD_SOC_DATA_OE : 0) |
                      (ports->shifter_dir ? VCD_SOC_SHIFTER_DIR : 0) |
                      (ports->shifter_oe_n ? VCD_SOC_SHIFTER_OE_N : 0));
}

// Sets the inputs that the next edge sees. Returns the last edge that may see the same.
static uint64_t prepare_inputs(struct board *board)
{
    struct serial_host *host = board->host;
    if (board->inputs.reset && board->cycle == board->reset_ends) {
        load_firmware(board); // as configuring an FPGA does, and when the core can no longer write
        board->inputs.reset = false;
    }
    if (board->cycle == host->sender.due)
        serial_host_send(host, board->cycle, board->outputs->listening);
    board->inputs.uart_rx = host->sender.line;
    if (board->options->vcd_soc)
        record_soc(board);
    if (board->model_event_cycle <= board->cycle + 1) {
        vfdm_advance(board->monitor->model, time_of(board, board->cycle + 1));
        sense_model(board);
    }
    uint64_t last =
        earlier(board->model_event_cycle - 1, board->inputs.reset ? board->reset_ends : NEVER);
    return earlier(last, earlier(host->sender.due, host->receiver.due));
}

bool board_run(struct board *board, uint64_t until)
{
    struct serial_host *host = board->host;
    while (board->cycle < until) {
        const struct soc_outputs before = *board->outputs;
        uint64_t last = earlier(until, prepare_inputs(board));
        board->cycle += soc_run(board->soc, &board->inputs, last - board->cycle);
        const struct soc_outputs *after = board->outputs = soc_outputs(board->soc);

        if (memcmp(&after->ports, &before.ports, sizeof before.ports) != 0)
            drive_model(board);
        if (after->uart_tx != host->receiver.line || board->cycle == host->receiver.due)
            serial_host_receive(host, board->cycle, after->uart_tx, board->monitor);
        if (after->listening && !before.listening)
            serial_host_send(host, board->cycle, true);
        if (after->halt != before.halt || after->wire_idle != before.wire_idle)
            return true;
        if (before.accessing && !after->accessing)
            break;
    }
    return false;
}
