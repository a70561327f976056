// A stretch of a clip's pins as SVG, one lane to a wire or bus, to scale.
//
// Places across the picture are percentages and places down it are pixels, so that it fills any
// width while its text keeps its size.
#ifndef LANES_H
#define LANES_H

#include <stdio.h>

#include "clips.h"

enum { LANE_PITCH = 30, LANE_HEIGHT = 18 };

struct lanes {
    bool busy_is_modelled; // in a capture that lacks it
    size_t count;
    struct lane {
        char name[16];
        uint32_t pins;
    } lanes[VFDM_MAX_PINS];
};

// `left` and `right` are picoseconds from `origin_ps`, and may lie outside the clip.
struct window {
    uint64_t origin_ps;
    double left, right;
};

static inline double window_offset(const struct window *window, uint64_t time_ps)
{
    return (double)(int64_t)(time_ps - window->origin_ps);
}

static inline double window_percent(const struct window *window, double offset)
{
    return 100 * (offset - window->left) / (window->right - window->left);
}

// Leaves out pins that are not wired, and reset and test pins that play no part.
struct lanes lanes_for(const struct vfdm_options *model, const struct clip *clip);

static inline int lane_middle(size_t index)
{
    return (int)index * LANE_PITCH + LANE_PITCH / 2;
}

// Lanes that hold any of the `marked` pins stand out.
void lanes_draw(FILE *file, const struct lanes *lanes, const struct clip *clip,
                const struct window *window, uint32_t marked);

#endif
