// Between the simulator's wires and ticks, and the model's pins and picoseconds.
#include <string.h>

#include "face_state.h"
#include "pin_search.h"
#include "units.h"

enum { FS_PER_PS = 1000 };

uint64_t face_time_ps(const struct face *face, uint64_t tick)
{
    return scale(tick, face->header.tick_fs, FS_PER_PS);
}

int vfdmi_face_signal_of(const struct face *face, unsigned wire, unsigned *bit)
{
    const struct wire *source = &face->connector.wires[wire];
    *bit = source->bit;
    return source->signal ? (int)(source->signal - face->signals) : -1;
}

// A bus in two halves may be switched by its read pin, which says nothing of the host's drivers.
static bool has_output_enable(const struct pin_map *map)
{
    for (const struct pin_link *link = map->links; link < map->links + map->count; link++)
        if (map->drive.signal && link->wire.signal && same_net(link->wire, map->drive))
            return false;
    return map->drive.signal;
}

// The module's own drive hides the host's, which then shows only where it spoils the level. Once
// seen, it is taken to last until the module lets go.
static uint32_t find_host_drives(const struct face *face, struct vfdm_levels wires)
{
    const struct connector *connector = &face->connector;
    const struct vcd_step *step = &face->step;
    const struct vfdm_levels *own = &face->output;
    uint32_t spoilt = ((wires.value ^ own->value) | wires.unknown) & ~own->unknown & wires.driven;
    uint32_t seen = (face->strong & ~own->driven) | (own->driven & (face->host_drives | spoilt));

    bool enabled = has_output_enable(&face->map) &&
                   !((step->floating | step->unknown) >> DRIVE_WIRE & 1) &&
                   (step->high >> DRIVE_WIRE & 1) != connector->drives_when_low;
    return (seen & ~connector->switched & ~connector->inputs) | (enabled ? connector->switched : 0);
}

static struct vfdm_levels overlay(struct vfdm_levels under, struct vfdm_levels over)
{
    return (struct vfdm_levels){(under.value & ~over.driven) | over.value,
                                under.driven | over.driven,
                                (under.unknown & ~over.driven) | over.unknown};
}

static void tell_model(struct face *face)
{
    struct instant instants[2];
    size_t count = connector_step(&face->connector, face->step, instants);
    for (const struct instant *at = instants; at < instants + count; at++) {
        face->host_drives = find_host_drives(face, at->levels);
        struct vfdm_levels levels = overlay(at->levels, face->output);
        vfdm_input_resolved(face->model, at->time_ps - face->power_on_ps, levels,
                            face->host_drives);
        doubts_watch(&face->doubts, face->model, at->time_ps, levels);
    }
    face->pending = false;
}

static void advance(struct face *face)
{
    vfdm_advance(face->model, face->step.time_ps - face->power_on_ps);
    const struct vfdm_levels output = vfdm_output(face->model);
    face->pending |= memcmp(&output, &face->output, sizeof output) != 0;
    face->output = output;
}

void vfdmi_face_sample(struct face *face, uint64_t tick, uint32_t high, uint32_t floating,
                       uint32_t unknown, uint32_t strong)
{
    if (face->pending && tick > face->tick)
        tell_model(face);
    face->out_of_time = face_time_ps(face, tick) > MAX_TIME_PS;
    if (face->out_of_time)
        return;
    struct vcd_step *step = &face->step;
    face->pending |= high != step->high || floating != step->floating || unknown != step->unknown ||
                     strong != face->strong;
    *step = (struct vcd_step){face_time_ps(face, tick), high, floating, unknown};
    face->strong = strong;
    face->tick = tick;
    advance(face);
}

void face_catch_up(struct face *face)
{
    if (face->pending)
        tell_model(face);
    advance(face);
}

struct vfdm_levels vfdmi_face_output(const struct face *face)
{
    return face->output;
}

uint64_t vfdmi_face_alarm(const struct face *face)
{
    uint64_t event_ps = vfdm_next_event(face->model);
    if (face->out_of_time || (!face->pending && event_ps == VFDM_NEVER))
        return VFDM_NEVER;
    if (face->pending)
        return face->tick + 1;
    uint64_t tick = scale_up(face->power_on_ps + event_ps, FS_PER_PS, face->header.tick_fs);
    return later(tick, face->tick + 1);
}
