// Internal: from code points to cells.
#ifndef VFD_UNICODE_H
#define VFD_UNICODE_H

#include "vfd_screen.h"

// vfd_screen_shape(), less the table that its columns come from. They are 0 if not known; any other
// number spares a search for marks.
struct vfd_shape vfd_screen_cells_of(const struct vfd_screen *screen, uint32_t previous,
                                     uint32_t code_point, uint8_t columns);

#endif
