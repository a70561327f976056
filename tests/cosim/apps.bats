#!/usr/bin/env bats
# shellcheck source=tests/vfdsim/helpers.bash
source tests/vfdsim/helpers.bash

@test "the demo runs to its end on each driver" {
    for pair in "m162sd53aa i80-4 16x2" "m162sd17ba serial 16x2" "m20sd03gs uart 20x1"; do
        read -r module iface size <<<"$pair"
        simulate "$module" "$iface" --firmware "$root/build/apps/demo.elf" --settle 5s
        shows "vfdcore $size"
        reports '.warnings == []'
    done
}

@test "the benchmark runs on each pair" {
    while read -r module iface; do
        run -0 simulate "$module" "$iface" --firmware "$root/build/apps/bench.elf"
        says "none: 0 cells"
    done < <(short_pairs)
}

@test "fprintf draws, and the interrupt flushes" {
    for pair in "m0420sd serial" "m162sd17ba serial"; do
        # shellcheck disable=SC2086 # two words
        simulate $pair --firmware "$root/build/firmware/tests/cosim/background.elf"
        shows "Złoty 200 €"
    done
}
