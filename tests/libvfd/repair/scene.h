// The screen that faults are aimed at: ROM text, user glyphs, the last cell and a brightness.
#ifndef SCENE_H
#define SCENE_H

#include "fixture.h"

#define SCENE_MS    790 // covers start-up, the first flush and one refresh
#define RECOVERY_MS 990

static inline void start_scene(struct rig *rig)
{
    assert_ok(rig_start(rig));
    vfd_screen_set_brightness(&rig->screen, 150);
    vfd_screen_print(&rig->screen, "Łódź, 21 °C\nself-repair");
    vfd_screen_put(&rig->screen, vfd_columns(&rig->vfd) - 1, vfd_rows(&rig->vfd) - 1, '#');
}

// A spinner in the second cell, with new dots on each frame.
static inline void animate_scene(struct rig *rig, unsigned frame)
{
    vfd_screen_put(&rig->screen, 1, 0, VFD_CUSTOM_GLYPH(0));
    vfd_screen_define_glyph(&rig->screen, 0, (const uint8_t[8]){1U << frame % 5, 1, 2, 3, 4, 5, 6});
}

// The glass, but for the dots that spin.
static inline void read_scene(const struct vfdm *model, struct vfdm_glass *glass)
{
    vfdm_read_glass(model, glass);
    glass->cells[0][1].dots[0] = 0;
}

#endif
