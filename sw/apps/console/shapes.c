#include "shapes.h"

enum { FIRST_ACCENT = 0x300, ACCENTS = 0x70, JOINER = 0x200D };

const struct vfd_shape *shapes_find(struct shapes *shapes, uint32_t previous, uint32_t code_point)
{
    // An accent is kept together with what it follows, under a key that is no code point. Emoji
    // sequences depend on that too, and are not kept.
    bool is_accent = code_point - FIRST_ACCENT < ACCENTS;
    uint32_t key = code_point, place = code_point;
    if (is_accent) {
        key = ~(previous * 128 + code_point - FIRST_ACCENT);
        place += previous;
    }
    bool may_keep = code_point <= UINT16_MAX && previous != JOINER;
    struct kept_shape *kept = &shapes->kept[place % SHAPES_KEPT];
    if (kept->key == key && may_keep)
        return &kept->shape;

    struct vfd_shape shape = vfd_screen_shape(shapes->screen, previous, code_point);
    bool stands_alone = shape.count > 0 && !shape.combines;
    kept->key = may_keep && (is_accent || stands_alone) ? key : 0;
    // Assigning it whole would call memcpy(), which goes byte by byte.
    kept->shape = (struct vfd_shape){{shape.cells[0], shape.cells[1]},
                                     shape.count,
                                     shape.combines,
                                     shape.columns,
                                     shape.context};
    return &kept->shape;
}
