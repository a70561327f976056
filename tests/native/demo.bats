#!/usr/bin/env bats
# The whole demo takes the soft core some seconds for each pair.

# shellcheck source=tests/native/native.bash
source tests/native/native.bash

@test "on every controller, the demo ends on the same screen both ways" {
    for_each short_pairs ends_alike demo --settle 5s --time-limit 10min
}
