#!/usr/bin/env bats
# The iCEBreaker's top as RTL, write-only through one 74AHCT245.

load boards

setup() {
    export CIRCUIT=buffer BAUD=115200
    flash_app console
}

@test "the wiring page's serial and UART modules boot, after random levels on their pins" {
    as_documented 20t202da2ja shows_hello
    as_documented m20sd03gs shows_hello
}

@test "so do the other controllers and buses that fit" {
    export WRITE_ONLY=1
    MODULE=m402sd10fj IFACE=i80-4 SEED=2 shows_hello
    MODULE=16t202da1j IFACE=m68-4 SEED=3 shows_hello
    MODULE=cu20045scpb IFACE=m68-4 SEED=4 shows_hello
    MODULE=m162sd17ba SEED=5 shows_hello
}

@test "without WRITE_ONLY=1 the self-test fails, as nothing comes back" {
    flash_app selftest
    IFACE=m68-4 UNTIL='pin db4' run run_rtl icebreaker
    [[ $status == 1 && $output == *'data lines: '*stuck* ]]
}
