#include "lanes.h"

#include <math.h>

// In percent of the width. Levels briefer than BLUR merge into a band, which bounds a lane's size.
static const double SLOPE = 0.25, BLUR = 0.4, ROOM_FOR_VALUE = 7, OFF_THE_EDGE = 1;

// A stretch in which a lane does not change.
struct level {
    double left, right;
    struct vfdm_levels pins;
};

static bool plays_a_part(const struct clip *clip, uint32_t pin)
{
    for (size_t i = 0; i < clip->count; i++)
        if (clip->changes[i].levels.driven & ~clip->changes[i].levels.value & pin)
            return true;
    return (clip->finding.from_pins | clip->finding.to_pins) & pin;
}

struct lanes lanes_for(const struct vfdm_options *model, const struct clip *clip)
{
    struct vfdm_pin pins[VFDM_MAX_PINS];
    size_t count = vfdm_pins(model->module, model->iface, pins);
    struct lanes lanes = {.busy_is_modelled = model->absent_pins & VFDM_BUSY};
    struct lane data = {0};
    const char *lowest = NULL;
    for (const struct vfdm_pin *pin = pins; pin < pins + count; pin++) {
        if (pin->mask & VFDM_DATA) {
            data.pins |= pin->mask;
            lowest = lowest ? lowest : pin->name;
            snprintf(data.name, sizeof data.name, lowest == pin->name ? "%s" : "%s–%d", pin->name,
                     __builtin_ctz(data.pins));
        } else if (!(pin->mask & model->absent_pins & ~(uint32_t)VFDM_BUSY) &&
                   (!(pin->mask & (VFDM_RST_N | VFDM_TEST_N)) || plays_a_part(clip, pin->mask))) {
            struct lane *lane = &lanes.lanes[lanes.count++];
            lane->pins = pin->mask;
            snprintf(lane->name, sizeof lane->name, "%s", pin->name);
        }
    }
    lanes.lanes[lanes.count++] = data;
    return lanes;
}

// Finds the next level that shows in the window, from change `*next` on.
static bool next_level(const struct clip *clip, const struct window *window, uint32_t pins,
                       size_t *next, struct level *level)
{
    while (*next < clip->count) {
        const struct pin_change *first = &clip->changes[*next];
        while (*next < clip->count &&
               !levels_differ(first->levels, clip->changes[*next].levels, pins))
            ++*next;
        uint64_t end_ps = *next < clip->count ? clip->changes[*next].time_ps : clip->end_ps;
        double left = window_percent(window, window_offset(window, first->time_ps));
        double right = window_percent(window, window_offset(window, end_ps));
        *level = (struct level){fmax(left, -OFF_THE_EDGE), fmin(right, 100 + OFF_THE_EDGE),
                                first->levels};
        if (right > 0 && left < 100)
            return true;
    }
    return false;
}

static bool is_bus(uint32_t pins)
{
    return pins & (pins - 1);
}

// From the middle of the lane to its top (-1) or bottom (1) and back, so that an edge crosses the
// middle at its exact time. An end that is no edge has no slope.
static void trace_side(FILE *file, const struct level *level, int side, bool edge_in, bool edge_out)
{
    double slope = fmin(SLOPE, (level->right - level->left) / 2);
    fprintf(file, "M%.2f %dL%.2f %dH%.2fL%.2f %d", level->left, edge_in ? 0 : side,
            level->left + slope, side, level->right - slope, level->right, edge_out ? 0 : side);
}

static void draw_level(FILE *file, const struct level *level, uint32_t pins, bool edge_in,
                       bool edge_out)
{
    bool floating = !(level->pins.driven & pins), unknown = level->pins.unknown & pins;
    bool both_sides = unknown || is_bus(pins);
    fprintf(file, "<path%s d=\"", floating ? " class=\"z\"" : unknown ? " class=\"x\"" : "");
    if (floating)
        fprintf(file, "M%.2f 0H%.2f", level->left, level->right);
    if (!floating && (both_sides || (level->pins.value & pins)))
        trace_side(file, level, -1, edge_in || unknown, edge_out || unknown);
    if (!floating && (both_sides || !(level->pins.value & pins)))
        trace_side(file, level, 1, edge_in || unknown, edge_out || unknown);
    fputs("\"/>", file);
}

static void draw_blur(FILE *file, double left, double right)
{
    if (!isnan(left))
        fprintf(file, "<path class=\"blur\" d=\"M%.2f -1H%.2fV1H%.2fZ\"/>", left, right, left);
}

static void draw_levels(FILE *file, const struct clip *clip, const struct window *window,
                        uint32_t pins)
{
    struct level level;
    double blur_left = NAN, blur_right = NAN;
    double start = window_percent(window, window_offset(window, clip->changes[0].time_ps));
    for (size_t next = 0; next_level(clip, window, pins, &next, &level);) {
        if (level.right - level.left < BLUR) {
            blur_left = fmin(blur_left, level.left);
            blur_right = level.right;
        } else {
            draw_blur(file, blur_left, blur_right);
            blur_left = NAN;
            draw_level(file, &level, pins, level.left > start, next < clip->count);
        }
    }
    draw_blur(file, blur_left, blur_right);
}

static void write_values(FILE *file, const struct clip *clip, const struct window *window,
                         uint32_t pins, int y)
{
    struct level level;
    for (size_t next = 0; next_level(clip, window, pins, &next, &level);) {
        if (level.right - level.left < ROOM_FOR_VALUE || !(level.pins.driven & pins))
            continue;
        fprintf(file, "<text class=\"value\" x=\"%.2f%%\" y=\"%d\">",
                (level.left + level.right) / 2, y);
        for (int shift = 4; shift >= 0; shift -= 4) {
            uint32_t nibble = pins & 0xFU << shift;
            if (nibble)
                fputc(level.pins.unknown & nibble ? 'x'
                      : ~level.pins.driven & nibble
                          ? 'z'
                          : "0123456789ABCDEF"[level.pins.value >> shift & 0xF],
                      file);
        }
        fputs("</text>", file);
    }
}

void lanes_draw(FILE *file, const struct lanes *lanes, const struct clip *clip,
                const struct window *window, uint32_t marked)
{
    for (size_t i = 0; i < lanes->count; i++) {
        const struct lane *lane = &lanes->lanes[i];
        int middle = lane_middle(i);
        fprintf(
            file,
            "<g class=\"lane%s\"><text class=\"pin\" x=\"-8\" y=\"%d\">%s</text>"
            "<svg y=\"%d\" height=\"%d\" viewBox=\"0 -1.5 100 3\" preserveAspectRatio=\"none\">",
            lane->pins & marked ? " marked" : "", middle, lane->name, middle - LANE_HEIGHT * 3 / 4,
            LANE_HEIGHT * 3 / 2);
        fputs("<rect y=\"-1\" width=\"100\" height=\"2\"/>", file);
        draw_levels(file, clip, window, lane->pins);
        fputs("</svg>", file);
        if (is_bus(lane->pins))
            write_values(file, clip, window, lane->pins, middle);
        fputs("</g>\n", file);
    }
}
