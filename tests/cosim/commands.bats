#!/usr/bin/env bats
# Each pair through its whole command set, on the soft core, from random initial state.
# The commands must be those of the host's run, which is checked against the glass step by step.
# shellcheck source=tests/vfdsim/helpers.bash
source tests/vfdsim/helpers.bash

# CGRAM's upper bits are random. The firmware checks the rest itself.
known() {
    sed 's/^read ..h from CGRAM/read from CGRAM/'
}

# sends_every_command MODULE IFACE [OPTION]...
sends_every_command() {
    echo "$*"
    simulate "$@" --firmware "$root/build/firmware/tests/cosim/commands.elf" --trace >trace.txt
    shows "All sent"
    reports '.warnings | all(.rule == "one-line")'
    diff <("$root/build/tests/libvfd/device/trace_commands" "$1" "$2" | known) \
        <(sed -n 's/^ *[0-9.]* ms  //p' trace.txt | known)
}

# at_clock MODULE IFACE MHZ
at_clock() {
    sends_every_command "$1" "$2" --clock-mhz "$3" --seed $(($3 + 1000 * pair_number))
}

@test "the short set at 12 MHz" {
    for_each short_pairs at_clock 12
}

@test "each pair at 27 MHz" {
    for_each short_pairs at_clock 27
}

@test "the short set at 48 MHz" {
    for_each short_pairs at_clock 48
}

@test "the short set at 100 MHz" {
    for_each short_pairs at_clock 100
}

@test "the M20SD03GS at each baud rate, with and without BUSY" {
    for baud in 1200 2400 4800 9600; do
        sends_every_command m20sd03gs uart --module-baud $baud
        sends_every_command m20sd03gs uart --module-baud $baud --no-busy
    done
    sends_every_command m20sd03gs parallel --no-busy
}
