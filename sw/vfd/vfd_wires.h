// Internal: the interfaces that a module's row can name.
#ifndef VFD_WIRES_H
#define VFD_WIRES_H

#include "vfd_bus.h"

extern const struct vfd_wire vfd_wire_pt6314_m68, vfd_wire_hd44780, vfd_wire_cu_u,
    vfd_wire_futaba_i80, vfd_wire_newhaven_i80, vfd_wire_pt6314_serial, vfd_wire_lsb_first,
    vfd_wire_wr_sel, vfd_wire_uart;

#endif
