#!/usr/bin/env bats
# cocotbext-vfd on Icarus. examples.bats installs it, and runs it on GHDL.
# shellcheck disable=SC2016 # the backticks are Verilog's

load helpers

@test "on an inout bus" {
    under_cocotb icarus "$HERE/pads.v" pads test_display
}

@test "on an inout bus with pull-ups" {
    sed '1i`define PULL_UPS' "$HERE/pads.v" >pads.v
    under_cocotb icarus pads.v pads test_display
}

@test "on the peripheral's own ports" {
    cat <(echo '`timescale 1ns/1ps') "$CHECKOUT"/rtl/vfd/*.v >all.v
    under_cocotb icarus all.v vfd_wb test_peripheral_pins
}
