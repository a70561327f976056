#!/usr/bin/env bats
# The whole demo takes the soft core some seconds for each pair.

# shellcheck source=tests/native/native.bash
source tests/native/native.bash

one_pair_each_controller() {
    short_pairs | grep -E '^(m0420sd|hd44780-20x4|cu20025ecpb|m162sd17ba|8md06inkm|m20sd03gs uart)'
}

@test "on every controller, the demo ends on the same screen both ways" {
    for_each one_pair_each_controller ends_alike demo --settle 5s --time-limit 10min
}
