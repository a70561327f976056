#!/usr/bin/env bats
# One trace gives the same findings, screen and verdict through replay, Verilog and cocotb.

bats_require_minimum_version 1.5.0
load helpers

# strobe RS BYTE SETUP HIGH HOLD REST, in ps
strobe() {
    local bits='' bit
    for bit in 7 6 5 4 3 2 1 0; do bits+=$(($2 >> bit & 1)); done
    printf '%s\n' "$rest 1100$1$bits" "$3 1110$1$bits" "$4 1100$1$bits" "$5 1100000000000"
    rest=$6
}

# A host that breaks a little of everything.
careless_host() {
    local rest=2000000 i
    echo 0 1100000000000
    strobe 0 0x38 100000 500000 100000 16000000000 # before power-up is over
    strobe 0 0x38 100000 500000 100000 60000000
    strobe 0 0x0C 100000 500000 100000 45000000 # too soon for a slow oscillator
    strobe 1 0x48 39999 500000 100000 60000000
    strobe 1 0x69 40000 230000 9000 60000000
    strobe 1 0x21 0 70000 0 1000000
    strobe 1 0x3F 100000 500000 100000 60000000 # while busy
    for i in 1 2 3 4 5 6 7; do strobe 1 $((0x30 + i)) 100000 229999 100000 60000000; done
    strobe 0 0xFF 100000 500000 100000 60000000 # no such address
    echo "$rest" 1100000000000
}

# Replay gives warnings before violations, and the faces give each as it comes.
essence() {
    sed -E 's/^ +//; s/^.* cocotb\.[^ ]+ +//; s/the (capture|simulation) ended/ended/' |
        grep -E '^(violation:|warning:|likely cause|[|+]|PASS:|FAIL:)' | sort
}

@test "a careless host" {
    careless_host >trace
    "${IVERILOG:-iverilog}" -o dumper "$HERE/player.v"
    "${VVP:-vvp}" dumper +trace=trace
    run -1 vfdsim replay dump.vcd --module hd44780-16x2 --start power-on
    essence <<<"$output" >replay.txt
    for rule in power-up slow-corner tAS tAH tDS tDH PWEH busy address; do
        grep -q "^[a-z]*: $rule at " replay.txt
    done
    grep -q 'PWEH: 3 more' replay.txt

    run -0 under_cocotb icarus "$HERE/player.v" player follow_player +trace=trace
    essence <<<"$output" | diff replay.txt -

    for SIM in icarus verilator; do
        export SIM
        compile -DMODULE='"hd44780-16x2"' -DIFACE='"m68-8"' "$HERE/player.v"
        run -1 simulate +trace=trace
        essence <<<"$output" | diff replay.txt -
    done
}
