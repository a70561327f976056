#include "options.h"

#include <inttypes.h>
#include <string.h>

#include "choices.h"
#include "message.h"
#include "units.h"

#define MIN_CLOCK_MHZ      4
#define MAX_CLOCK_MHZ      200
#define MIN_OSCILLATOR_KHZ 190
#define MAX_OSCILLATOR_KHZ 350

struct text_list {
    size_t count;
    const char *items[OPTIONS_MAX_REPEATS];
};

// Values that are checked once the whole line is known.
struct deferred {
    const char *pair[PAIR_SETTINGS], *oscillator, *start, *baud, *clock, *seed, *timescale;
    struct text_list faults, defects, pins;
};

// Exactly one of the destinations is set.
struct option {
    const char *name;
    unsigned commands;
    bool *flag;
    const char **text;
    uint64_t *time;
    struct text_list *list;
};

static const char *command_name(unsigned command)
{
    return command == COMMAND_RUN ? "run" : "replay";
}

static bool store_value(const struct option *option, const char *value)
{
    if (option->text) {
        *option->text = value;
    } else if (option->list) {
        if (option->list->count == OPTIONS_MAX_REPEATS)
            return complain("%s may be given at most %d times", option->name, OPTIONS_MAX_REPEATS);
        option->list->items[option->list->count++] = value;
    } else if (!parse_time(value, option->time)) {
        return complain("%s %s is not a time of up to " MAX_TIME_TEXT
                        " with a unit (ps, ns, us, ms, s or min), such as 400ms",
                        option->name, value);
    }
    return true;
}

// Takes "--name", "--name value" or "--name=value" from the front of `*words`.
static bool take_option(const struct option *option, enum command command, char ***words)
{
    const char *word = *(*words)++;
    size_t length = strcspn(word, "=");
    while (option->name &&
           (strlen(option->name) != length || memcmp(option->name, word, length) != 0))
        option++;
    if (!option->name)
        return complain("%.*s is not an option; vfdsim --help lists them", (int)length, word);
    if (!(option->commands & command))
        return complain("%s is an option of %s, not of %s", option->name,
                        command_name(option->commands), command_name(command));
    if (option->flag) {
        *option->flag = true;
        return word[length] == '\0' || complain("%s takes no value", option->name);
    }
    const char *value = word[length] == '=' ? word + length + 1 : NULL;
    if (!value && **words && strncmp(**words, "--", 2) != 0)
        value = *(*words)++;
    if (!value || *value == '\0')
        return complain("%s needs a value", option->name);
    return store_value(option, value);
}

static bool take_words(char **words, struct options *options, struct deferred *deferred)
{
    enum { RUN = COMMAND_RUN, REPLAY = COMMAND_REPLAY, BOTH = RUN | REPLAY };
    const struct option table[] = {
        {"--help", BOTH, .flag = &options->help},
        {"-h", BOTH, .flag = &options->help},
        {"--module", BOTH, .text = &deferred->pair[PAIR_MODULE]},
        {"--iface", BOTH, .text = &deferred->pair[PAIR_IFACE]},
        {"--rom", BOTH, .text = &deferred->pair[PAIR_ROM]},
        {"--oscillator-khz", BOTH, .text = &deferred->oscillator},
        {"--module-baud", BOTH, .text = &deferred->pair[PAIR_MODULE_BAUD]},
        {"--busy-time", BOTH, .time = &options->model.busy_byte_ps},
        {"--busy-clear-time", BOTH, .time = &options->model.busy_clear_ps},
        {"--dummy-read", BOTH, .flag = &options->model.i80_dummy_read},
        {"--seed", BOTH, .text = &deferred->seed},
        {"--json", BOTH, .text = &options->outputs[OUTPUT_JSON]},
        {"--vcd", BOTH, .text = &options->outputs[OUTPUT_VCD]},
        {"--png", BOTH, .text = &options->outputs[OUTPUT_PNG]},
        {"--gif", BOTH, .text = &options->outputs[OUTPUT_GIF]},
        {"--junit", BOTH, .text = &options->outputs[OUTPUT_JUNIT]},
        {"--html", BOTH, .text = &options->outputs[OUTPUT_HTML]},
        {"--expect", BOTH, .text = &options->expect},
        {"--trace", BOTH, .flag = &options->trace},
        {"--firmware", RUN, .text = &options->firmware},
        {"--input", RUN, .text = &options->input},
        {"--raw-input", RUN, .flag = &options->raw_input},
        {"--pty", RUN, .text = &options->pty},
        {"--write-only", RUN, .flag = &options->wiring.write_only},
        {"--no-busy", RUN, .flag = &options->wiring.no_busy},
        {"--baud", RUN, .text = &deferred->baud},
        {"--clock-mhz", RUN, .text = &deferred->clock},
        {"--run-for", RUN, .time = &options->run_for_ps},
        {"--time-limit", RUN, .time = &options->time_limit_ps},
        {"--settle", RUN, .time = &options->settle_ps},
        {"--fault", RUN, .list = &deferred->faults},
        {"--defect", RUN, .list = &deferred->defects},
        {"--real-time", RUN, .flag = &options->real_time},
        {"--no-skip", RUN, .flag = &options->no_skip},
        {"--no-model", RUN, .flag = &options->no_model},
        {"--vcd-soc", RUN, .flag = &options->vcd_soc},
        {"--pin", REPLAY, .list = &deferred->pins},
        {"--scope", REPLAY, .text = &options->scope},
        {"--start", REPLAY, .text = &deferred->start},
        {"--timescale", REPLAY, .text = &deferred->timescale},
        {"--sample-period", REPLAY, .time = &options->sample_period_ps},
        {0},
    };
    while (*words && !options->help) {
        if ((*words)[0] == '-' && (*words)[1] != '\0') {
            if (!take_option(table, options->command, &words))
                return false;
        } else if (options->command == COMMAND_RUN) {
            return complain("'%s' is not an option; name files with --firmware and --input",
                            *words);
        } else if (options->capture) {
            return complain("replay takes one capture, not %s and %s", options->capture, *words);
        } else {
            options->capture = *words++;
        }
    }
    return true;
}

static bool read_count(const char *name, const char *text, uint32_t least, uint32_t most,
                       uint32_t *result)
{
    uint64_t count;
    if (!parse_count(text, &count) || count < least || count > most)
        return complain("%s %s is not valid; choose a whole number from %" PRIu32 " to %" PRIu32,
                        name, text, least, most);
    *result = (uint32_t)count;
    return true;
}

static bool read_clock(const char *text, uint32_t *clock_hz)
{
    uint64_t hz;
    if (!parse_megahertz(text, &hz) || hz < MIN_CLOCK_MHZ * 1000000 || hz > MAX_CLOCK_MHZ * 1000000)
        return complain("--clock-mhz %s is not valid; choose from %d to %d, such as 12.5", text,
                        MIN_CLOCK_MHZ, MAX_CLOCK_MHZ);
    *clock_hz = (uint32_t)hz;
    return true;
}

static bool read_oscillator(const char *text, struct vfdm_options *model)
{
    if (!text)
        return true;
    if (!model->module->lcd)
        return refuse_lcd_option("--oscillator-khz", model);
    return read_count("--oscillator-khz", text, MIN_OSCILLATOR_KHZ, MAX_OSCILLATOR_KHZ,
                      &model->oscillator_khz);
}

static bool read_timescale(const char *text, uint64_t *tick_fs)
{
    return !text || parse_timescale(text, tick_fs) ||
           complain("--timescale %s is not a length of time with a unit (fs, ps, ns, us, ms or s), "
                    "such as 1ns",
                    text);
}

static bool read_lists(const struct deferred *deferred, struct options *options)
{
    options->pin_count = deferred->pins.count;
    memcpy(options->pins, deferred->pins.items, sizeof options->pins);
    options->fault_count = deferred->faults.count;
    for (size_t i = 0; i < deferred->faults.count; i++)
        if (!choose_fault(deferred->faults.items[i], &options->faults[i]))
            return false;
    for (size_t i = 0; i < deferred->defects.count; i++)
        if (!choose_defect(deferred->defects.items[i], &options->model))
            return false;
    return true;
}

static bool is_standard_input(const char *path)
{
    return path && strcmp(path, "-") == 0;
}

static bool check_combination(const struct options *options)
{
    if (options->command == COMMAND_REPLAY && !options->capture)
        return complain("replay needs a capture: vfdsim replay CAPTURE --module M");
    if (is_standard_input(options->input) + is_standard_input(options->expect) +
            is_standard_input(options->firmware) + is_standard_input(options->capture) >
        1)
        return complain("only one file can be -, the standard input");
    if (options->vcd_soc && !options->outputs[OUTPUT_VCD])
        return complain("--vcd-soc needs --vcd");
    if (options->no_model &&
        (options->fault_count > 0 || options->expect || options->outputs[OUTPUT_VCD]))
        return complain("--fault, --expect and --vcd need the model that --no-model leaves out");
    return true;
}

bool options_parse(enum command command, char **words, struct options *options)
{
    *options = (struct options){
        .command = command,
        .run_for_ps = NEVER,
        .time_limit_ps = NEVER,
        .settle_ps = 600 * PS_PER_MS,
        .sample_period_ps = NEVER,
    };
    struct deferred deferred = {
        .baud = "19200",
        .clock = "20",
        .seed = "1",
    };
    if (!take_words(words, options, &deferred))
        return false;
    options->iface_given = deferred.pair[PAIR_IFACE] != NULL;
    options->start_given = deferred.start != NULL;
    if (!deferred.start)
        deferred.start = command == COMMAND_RUN ? "power-on" : "powered";
    return options->help ||
           (choose_pair(deferred.pair, &options->model) &&
            choose_start(deferred.start, &options->model.start) &&
            read_oscillator(deferred.oscillator, &options->model) &&
            read_count("--baud", deferred.baud, MIN_CONSOLE_BAUD, MAX_CONSOLE_BAUD,
                       &options->baud) &&
            read_count("--seed", deferred.seed, 0, UINT32_MAX, &options->model.seed) &&
            read_clock(deferred.clock, &options->clock_hz) && read_lists(&deferred, options) &&
            read_timescale(deferred.timescale, &options->tick_fs) && check_combination(options));
}
