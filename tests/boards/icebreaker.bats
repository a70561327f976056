#!/usr/bin/env bats
# The iCEBreaker's bitstream, and its netlist with the block RAM and flash contents of vfd.bin.

load boards
dir=build/boards-test/netlist-icebreaker

boot_netlist() {
    bitstream icebreaker "$@"
    boot_image
}

boot_image() {
    iceunpack "$dir/vfd.bin" "$BATS_TEST_TMPDIR/unpacked"
    FLASH=$PWD/$dir/vfd.bin run_netlist "$BATS_TEST_TMPDIR/unpacked"
}

@test "it builds, and meets timing" {
    run bitstream icebreaker
    ((status == 0))
    meets_timing
}

@test "the netlist boots the console from flash, and shows text" {
    type_greeting
    boot_netlist
}

@test "the netlist reads the module through the shifter" {
    IFACE=i80-4 BAUD=115200 UNTIL='data lines: good' boot_netlist APP=selftest
}

@test "the netlist shows text in the wiring page's two easy cases, from its own make prog lines" {
    export SEND=$'\fHello' UNTIL='|Hello   '
    CIRCUIT=wires as_documented 8md06inkm boot_netlist
    CIRCUIT=buffer as_documented hd44780-16x2 boot_netlist
}

@test "the netlist boots the example's firmware from flash" {
    example_bitstream icebreaker
    UNTIL='|Küche 21.5 °C ' boot_image
}

@test "firmware and straps change with no new place-and-route" {
    changes_without_routing icebreaker "$dir/vfd.bin" APP=demo MODULE=m162sd53aa MODULE=cu20025ecpb IFACE=serial \
        WRITE_ONLY=1 NO_BUSY=1 MODULE_BAUD=1200 BAUD=9600
}

@test "make prog writes gateware and firmware to flash as one file" {
    [ "$(loads icebreaker)" = "--board ice40_generic --write-flash --verify $dir/vfd.bin" ]
}

@test "a build from nothing gives the same bytes" {
    is_reproducible icebreaker vfd.bin
}
