#!/usr/bin/env bats
# The iCEBreaker's top as RTL, write-only through one 74AHCT245.
# shellcheck disable=SC2154 # for_each sets pair_number

load boards

setup() {
    export CIRCUIT=buffer BAUD=115200
    flash_app console
}

boots_after_random_levels() {
    fits_buffer "$1" "$2" || return 0
    [[ $1 != hd44780-* || $1 == hd44780-20x4 ]] || return 0 # their sizes differ in nothing here
    MODULE=$1 IFACE=$2 WRITE_ONLY=1 NO_BUSY=1 SEED=$pair_number shows_hello
}

@test "the console boots on every pair that fits, after random levels on the module's pins" {
    for_each all_pairs boots_after_random_levels
}

@test "nothing comes back through it" {
    flash_app selftest
    IFACE=m68-4 UNTIL='data lines: no answer' run run_rtl icebreaker
    [[ $output == *'data lines: '* && $output != *'data lines: good'* ]]
}
