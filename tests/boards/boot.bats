#!/usr/bin/env bats
# The iCEBreaker's top as RTL: the boot loader, and the start of every pair after random levels.
# shellcheck disable=SC2154 # for_each sets pair_number

load boards
readonly image=$((0x20000))

# poke OFFSET BYTES
poke() {
    printf '%b' "$2" | dd of="$FLASH" bs=1 seek="$1" conv=notrunc status=none
}

flip_bit() {
    poke "$1" "\\x$(printf %x $(($(od -An -tu1 -j "$1" -N1 "$FLASH") ^ 1)))"
}

is_refused() {
    BAUD=115200 UNTIL='boot: the firmware in flash is damaged' run_rtl icebreaker
}

setup() {
    flash_app console
}

boots_after_random_levels() {
    local circuit=full
    [[ $1 != 8md06inkm ]] || circuit=wires
    CIRCUIT=$circuit MODULE=$1 IFACE=$2 SEED=$pair_number BAUD=115200 shows_hello
}

@test "the console boots on every pair, after random levels on the module's pins" {
    for_each all_pairs boots_after_random_levels
}

@test "the wiring and baud rate straps reach the firmware" {
    IFACE=m68-4 WRITE_ONLY=1 BAUD=9600 shows_hello
    MODULE=m20sd03gs IFACE=uart NO_BUSY=1 MODULE_BAUD=4800 shows_hello
}

@test "so does an LCD's ROM: each has these letters at other codes, or not at all" {
    for rom in a00 a02; do
        MODULE=hd44780-16x2 ROM=$rom SEND=$'\f\\äß°Ж' UNTIL='|\äß°Ж ' BAUD=115200 run_rtl icebreaker
    done
}

@test "the largest image boots" {
    truncate -s 56K "$BATS_TEST_TMPDIR/console.bin"
    flash "$BATS_TEST_TMPDIR/console.bin"
    type_greeting
    run_rtl icebreaker
}

@test "a missing image is reported on the UART, and by two blinks" {
    truncate -s "$image" "$FLASH"
    LIMIT_MS=950 run run_rtl icebreaker
    ((status == 0))
    [[ $output == *'boot: no firmware in flash'*'LED off, lit 3 times'* ]] # once as reset ends
}

@test "one wrong bit is reported on the UART, and by three blinks" {
    flip_bit $((image + 20000))
    LIMIT_MS=1300 run run_rtl icebreaker
    ((status == 0))
    [[ $output == *'boot: the firmware in flash is damaged'*'LED off, lit 4 times'* ]]
}

@test "so are a wrong CRC, a cut image and impossible lengths" {
    flip_bit $(($(stat -c %s "$FLASH") - 1))
    is_refused
    truncate -s $((image + 1000)) "$FLASH"
    is_refused
    for length in '\0\0\0\0' '\x04\xe0\0\0' '\xff\xff\xff\xff'; do
        poke $((image + 4)) "$length"
        LIMIT_MS=10 is_refused
    done
}

@test "the reset button, pressed during a read, starts no fight and boots again" {
    flash_app selftest
    for iface in m68-8 serial; do
        IFACE=$iface PRESS_IN_READ=1 UNTIL='data lines: good' run run_rtl icebreaker
        ((status == 0))
        [[ $output == *'LED on, lit 2 times'* ]]
    done
}
