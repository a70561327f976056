// The peripheral's output ports, and the connector pin that each reaches:
//
//   port     m68     i80     PT6314 serial   M162SD17BA   parallel   uart
//   rs       rs      rs      stb             cs_n         sel_n
//   rw       rw      wr_n                                 wr_n
//   e        e       rd_n    sck             cp
//   data[0]  db0     db0     sio             da           d0         rxd
//   data[n]  dbn     dbn                                  dn
//   rst_n    rst_n   rst_n                   reset_n
//   test_n                                                test_n     test_n
//
// The data lines pass a level shifter: they reach the module while it is enabled and points out.
#ifndef PORTS_H
#define PORTS_H

#include <stdbool.h>
#include <stdint.h>

struct ports {
    uint8_t data;
    bool data_oe;
    bool rs, rw, e;
    bool rst_n, test_n;
    bool shifter_dir; // high: towards the module
    bool shifter_oe_n;
};

#endif
