// Internal: from code points to cells.
#ifndef VFD_UNICODE_H
#define VFD_UNICODE_H

#include "vfd_screen.h"

// vfd_screen_shape(), less `columns` and so less the table that they come from.
struct vfd_shape vfd_screen_cells_of(const struct vfd_screen *screen, uint32_t previous,
                                     uint32_t code_point);

#endif
