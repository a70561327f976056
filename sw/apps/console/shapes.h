// vfd_screen_shape(), with a memory. Shaping an accent or a kana takes longer than its bytes last
// at 115200 baud, but any one text keeps using the same few.
#ifndef SHAPES_H
#define SHAPES_H

#include "vfd_screen.h"

#define SHAPES_KEPT 64

// Starts zeroed, but for the screen.
struct shapes {
    const struct vfd_screen *screen;
    struct kept_shape {
        uint32_t key; // 0 if the shape must not be used again
        struct vfd_shape shape;
    } kept[SHAPES_KEPT];
};

// `code_point` is not 0. The result is valid until the next call.
const struct vfd_shape *shapes_find(struct shapes *shapes, uint32_t previous, uint32_t code_point);

#endif
