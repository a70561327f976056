#!/usr/bin/env bats
# shellcheck source=tests/vfdsim/helpers.bash
source tests/vfdsim/helpers.bash

# The slow suites run this on every controller, and compare it with the native build.
@test "the demo runs to its end, and says what it shows" {
    simulate m162sd53aa i80-4 --firmware "$root/build/apps/demo.elf" --settle 5s --clock-mhz 8
    shows "vfdcore 16x2"
    reports '.warnings == [] and (.uart | test("on purpose.*\r\n.*found that damage"))'
    simulate 8md06inkm serial --firmware "$root/build/apps/demo.elf" --settle 5s --clock-mhz 8
    shows vfdcore
    reports '.warnings == []'
}

benchmark_runs_on() {
    run -0 simulate "$1" "$2" --firmware "$root/build/apps/bench.elf"
    says "none: 0 cells"
}

@test "the benchmark runs on each pair" {
    for_each short_pairs benchmark_runs_on
}

@test "fprintf draws, and the interrupt flushes only between frames" {
    for pair in "m0420sd serial" "m162sd17ba serial"; do
        # shellcheck disable=SC2086 # two words
        simulate $pair --firmware "$root/build/firmware/tests/cosim/background.elf"
        shows "Złoty 200 €" "asleep"
    done
}

@test "the interrupt is taken during a sleep, which goes on" {
    simulate m162sd17ba serial --firmware "$root/build/firmware/tests/cosim/sleeper.elf" --settle 5s
    reports '.uart == "flushed 200 woke 1500\r\nflushed 1600 woke 2000\r\n"'
}
