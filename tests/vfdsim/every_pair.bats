#!/usr/bin/env bats
# The tests that `make test` runs on a short set of pairs, here on all of them.

# widen SUITE: runs its tests that have "each pair" in their names.
widen() {
    run env EVERY_PAIR=1 bats --tap --filter 'each pair' "$1"
    echo "$output"
    [[ $status == 0 && $output == *$'\nok 1 '* ]]
}

@test "every pair shows Hello, and its VCD replays alike" {
    widen tests/vfdsim/wires.bats
}

@test "replay finds every pair's interface" {
    widen tests/vfdsim/pins.bats
}

@test "the console loses nothing on any pair" {
    widen tests/console/firmware.bats
}

@test "the soft core sends every command on every pair" {
    widen tests/cosim/commands.bats
}

@test "every pair's wiring is documented" {
    widen tests/boards/wiring.bats
}
