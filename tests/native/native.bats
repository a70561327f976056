#!/usr/bin/env bats
# Native firmware does what it does on the soft core. See firmware/habits.c.

# shellcheck source=tests/native/native.bash
source tests/native/native.bash

start='constructor at 20 MHz\r\n1 2 3 0 233\r\n'
end='atexit\r\ndestructor\r\n'

@test "on each pair, the console ends on the same screen both ways" {
    printf '\f21 °C Жук\n\e[1CŁódź' >input.txt
    for_each short_pairs ends_alike console --input input.txt --settle 200ms
}

@test "constructors, exit handlers and the status are the soft core's" {
    for way in soft native; do
        run -1 told $way habits x
        reports ".exit_status == 3 and .uart == \"$start$end\""
        run -1 told $way habits -
        reports ".exit_status == -1 and .uart == \"$start$end\""
        run -1 told $way habits q
        reports ".exit_status == 4 and .uart == \"$start\""
    done
}

@test "firmware that never exits runs no exit handler" {
    told native habits w
    reports ".ending == \"settled\" and .uart == \"$start\""
}

@test "a screen's stream has no buffer, and fflush shows it" {
    for way in soft native; do
        told $way habits d
        shows '1  two' 3
        reports '.uart | contains("fflush gives 0")'
    done
}

@test "a handler may print and sleep in the middle of printing" {
    for way in soft native; do
        told $way habits i --baud 19200
        reports '.uart | test("\n0[0-9]*\\(\\)[0-9]*9\r") and (sub("\\(\\)"; "") | contains("\n0123456789\r"))'
    done
}

@test "a handler may use the clock in the middle of bsp_millis" {
    for way in soft native; do
        told $way habits c
        reports '.uart | contains("in step")'
    done
}

@test "the interrupt flushes in the background, and is taken during a sleep" {
    "$root/build/native/tests/cosim/sleeper" --module m162sd17ba --settle 5s --json out.json
    reports '.uart == "flushed 200 woke 1500\r\nflushed 1600 woke 2000\r\n"'
}

@test "time passes about as on the soft core" {
    for way in soft native; do
        told $way habits s
        jq '.uart | capture("(?<n>[0-9]+) spins").n | tonumber' out.json >$way
    done
    ((2 * $(<soft) > $(<native) && 2 * $(<native) > $(<soft)))
}

@test "a host reset restarts the firmware with fresh variables" {
    told native habits w --fault host-reset@100ms --fault host-reset@200ms
    reports ".uart == \"$start$start$start\""
    run -1 told native habits x --baud 1200 --fault host-reset@400ms
    reports ".exit_status == 3 and (.uart | contains(\"atexit\r\nd\") and endswith(\"$start$end\"))"
}

@test "a fault is repaired, and skipping changes no edge" {
    printf '\fHello' >input.txt
    native console --iface m68-4 --input input.txt --fault extra-strobe@30ms
    shows Hello
    for pair in 'm0420sd serial' 'm20sd03gs uart'; do
        options=(--module "${pair% *}" --iface "${pair#* }" --input input.txt --run-for 150ms --clock-mhz 4)
        native console "${options[@]}" --vcd-soc --vcd skipped.vcd
        native console "${options[@]}" --vcd-soc --vcd every.vcd --no-skip
        shows Hello
        cmp skipped.vcd every.vcd
    done
}

@test "the reports are vfdsim's, and one on standard output stays clean" {
    told soft habits d
    echo wrong >screen.txt
    run -1 --separate-stderr told native habits d --json - --expect screen.txt --png out.png --gif out.gif
    [[ $(jq -c keys <<<"$output") == "$(jq -c keys out.json)" ]]
    # shellcheck disable=SC2154 # bats sets it
    [[ $stderr == *constructor*'wrong screen'* && -s out.png && -s out.gif ]]
}

@test "a signal ends the run with its reports" {
    "$root/build/native/apps/console" --module m0420sd --pty port --json out.json --trace >log 2>&1 3>&- &
    eventually test -e port
    echo Z >port
    eventually grep -q "'Z'" log
    kill $!
    wait $!
    shows Z
}

@test "bad usage is refused before the firmware starts" {
    run -2 native habits --firmware other.elf
    says 'is itself the firmware'
    run -2 native habits --iface uart
    [[ $output != *constructor* ]]
    run -0 native habits --help
    says --run-for
}
