#!/usr/bin/env bats

@test "verilog.bats on Verilator" {
    SIM=verilator bats --print-output-on-failure tests/faces/verilog.bats
}
