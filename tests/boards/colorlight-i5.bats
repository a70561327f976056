#!/usr/bin/env bats
# The Colorlight i5's bitstream, and its netlist with the block RAM contents of vfd.bit.

load boards
dir=build/boards-test/netlist-colorlight-i5

boot_netlist() {
    bitstream colorlight-i5 "$@"
    boot_image
}

boot_image() {
    "$(command -v ecpunpack || echo "${VENV:-.venv}/bin/yowasp-ecpunpack")" "$dir/vfd.bit" "$dir/unpacked.txt"
    run_netlist "$dir/unpacked.txt"
}

@test "it builds, and meets timing" {
    run bitstream colorlight-i5
    ((status == 0))
    meets_timing
}

@test "the netlist runs the console, and shows text" {
    type_greeting
    boot_netlist
}

@test "the netlist reads the module through the shifter" {
    IFACE=serial BAUD=115200 UNTIL='data lines: good' boot_netlist APP=selftest
}

@test "the netlist runs the example's firmware" {
    example_bitstream colorlight-i5
    UNTIL='|Küche 21.5 °C ' boot_image
}

@test "firmware changes with no new place-and-route" {
    changes_without_routing colorlight-i5 "$dir/vfd.bit" APP=demo
}

@test "make prog loads it, with any further options" {
    [ "$(loads colorlight-i5 PROG_FLAGS=--write-flash)" = "--board colorlight-i5 --write-flash --verify $dir/vfd.bit" ]
}

@test "a build from nothing gives the same bytes" {
    is_reproducible colorlight-i5 vfd.bit
}
