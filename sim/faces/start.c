// A face's options and pins, and the model that is made from them.
#include <stdlib.h>
#include <string.h>

#include "face_state.h"
#include "message.h"

enum { FEMTOSECONDS = -15 };

static void add_word(struct face *face, char *word)
{
    face->words = must_have(realloc(face->words, (face->word_count + 2) * sizeof *face->words));
    face->words[face->word_count++] = word;
    face->words[face->word_count] = NULL;
}

struct face *vfdmi_face_create(const char *name, int precision, enum face_language language,
                               face_voice *voice)
{
    struct face *face = must_have(calloc(1, sizeof *face));
    face->name = formatted("%s", name);
    face->language = language;
    face->voice = voice;
    face->header = (struct vcd_header){.tick_fs = 1, .simulated = true};
    for (int power = FEMTOSECONDS; power < precision; power++)
        face->header.tick_fs *= 10;
    add_word(face, formatted("the design")); // in the place of a capture's name
    vfdmi_face_set(face, "start", "power-on");
    return face;
}

void vfdmi_face_destroy(struct face *face)
{
    vfdm_destroy(face->model);
    for (size_t i = 0; i < face->word_count; i++)
        free(face->words[i]);
    for (size_t i = 0; i < face->header.signal_count; i++)
        free((char *)face->signals[i].path);
    free(face->words);
    free(face->signals);
    free(face->name);
    free(face);
}

void vfdmi_face_set(struct face *face, const char *option, const char *value)
{
    if (*value)
        add_word(face, formatted("--%s=%s", option, value));
}

void vfdmi_face_set_flag(struct face *face, const char *option)
{
    add_word(face, formatted("--%s", option));
}

void vfdmi_face_offer(struct face *face, const char *path, size_t name_length, int msb, int lsb,
                      bool indexed)
{
    size_t index = face->header.signal_count++;
    face->signals = must_have(realloc(face->signals, (index + 1) * sizeof *face->signals));
    face->header.signals = face->signals;
    const char *copy = formatted("%s", path);
    face->signals[index] = (struct vcd_signal){.path = copy,
                                               .name = copy + strlen(copy) - name_length,
                                               .net = (uint32_t)index,
                                               .width = (uint32_t)abs(msb - lsb) + 1,
                                               .msb = msb,
                                               .lsb = lsb,
                                               .indexed = indexed};
}

static bool take_ports(struct face *face)
{
    static const struct vcd_signal ports = {.path = "ports", .name = "ports"};
    const struct vfdm_options *model = &face->options.model;
    struct vfdm_pin pins[VFDM_MAX_PINS];
    face->map.iface = model->iface;
    face->map.count = vfdm_pins(model->module, model->iface, pins);
    for (size_t i = 0; i < face->map.count; i++)
        face->map.links[i] = (struct pin_link){pins[i], PIN_FROM_SIGNAL, .wire = {&ports, 0}};
    return true;
}

static bool find_pins(struct face *face)
{
    if (!pin_map_build(&face->map, &face->options, &face->header))
        return false;
    char *choice = pin_map_text(&face->map), *line = formatted("pins: %s", choice);
    face_say(face, FACE_NOTE, line);
    free(choice);
    free(line);
    return true;
}

static void on_finding(void *context, const struct vfdm_finding *finding)
{
    struct face *face = context;
    struct vfdm_finding dated = *finding;
    dated.time_ps += face->power_on_ps;
    findings_add(&face->result.findings, &dated);
    face_say_findings(face);
}

static void on_command(void *context, uint64_t time_ps, const char *words)
{
    struct face *face = context;
    char *line = formatted("%s: %s", vfdm_time_text(face->power_on_ps + time_ps).text, words);
    face_say(face, FACE_NOTE, line);
    free(line);
}

static bool create_model(struct face *face)
{
    connector_open(&face->connector, &face->map);
    face->connector.watched &= ~(uint32_t)VFDM_BUSY; // the model drives it
    face->doubts =
        (struct doubts){.header = &face->header, .map = &face->map, .connector = &face->connector};
    face->result.options = &face->options;
    if (face->options.tick_fs)
        face->header.tick_fs = face->options.tick_fs;

    struct vfdm_options *model = &face->options.model;
    model->iface = face->map.iface;
    model->absent_pins = face->connector.absent;
    model->resolved_bus = true;
    model->context = face;
    model->on_finding = on_finding;
    model->on_command = face->options.trace ? on_command : NULL;
    const char *error = NULL;
    face->model = vfdm_create(model, &error);
    return face->model || complain("%s", error);
}

bool vfdmi_face_start(struct face *face, uint64_t tick)
{
    face_hear_complaints();
    bool started = options_parse(COMMAND_REPLAY, face->words, &face->options) &&
                   (face->language == FACE_VERILOG ? take_ports(face) : find_pins(face)) &&
                   create_model(face);
    face->tick = tick;
    face->step.time_ps = face->power_on_ps = face_time_ps(face, tick);
    face->pending = true;
    return face_say_complaints(face, started);
}
