#!/usr/bin/env bats
# The ULX3S's bitstream, and its top as RTL.

load boards
dir=build/boards-test/ulx3s

@test "it builds for the 85F, and meets timing" {
    run bitstream ulx3s
    ((status == 0))
    meets_timing
    grep -aq LFE5U-85F "$dir/vfd.bit"
}

@test "make prog loads it" {
    [ "$(loads ulx3s)" = "--board ulx3s --verify $dir/vfd.bit" ]
}

@test "it builds for the 45F too" {
    run bitstream ulx3s DIE=45F
    ((status == 0))
    meets_timing
    grep -aq LFE5U-45F "$dir/vfd.bit"
}

@test "the top runs the console, and starts again after its button" {
    make JOBS=1 build/boards-test/rtl-ulx3s/Vbench
    build/vfdimage program 16384 "$(binary console)" >"$BATS_TEST_TMPDIR/program.hex"
    (type_greeting && run_rtl ulx3s)
    build/vfdimage program 16384 "$(binary selftest)" >"$BATS_TEST_TMPDIR/program.hex"
    PRESS_IN_READ=1 UNTIL='data lines: good' run run_rtl ulx3s
    ((status == 0))
    [[ $output == *'LED on, lit 2 times'* ]]
}
