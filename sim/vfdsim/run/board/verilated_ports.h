// Reads `struct ports` from any Verilated top that has the peripheral's port names. C++ only.
#ifndef VERILATED_PORTS_H
#define VERILATED_PORTS_H

#include "ports.h"

template <class Top> struct ports ports_of(const Top &top)
{
    return {top.vfd_d_o,           top.vfd_d_oe_o != 0,    top.vfd_rs_o != 0,
            top.vfd_rw_o != 0,     top.vfd_e_o != 0,       top.vfd_rst_n_o != 0,
            top.vfd_test_n_o != 0, top.shifter_dir_o != 0, top.shifter_oe_n_o != 0};
}

#endif
