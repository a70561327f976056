#!/usr/bin/env bats
# The selftest app on every pair, and with every single defect of the data lines.

load selftest
# shellcheck source=tests/vfdsim/pairs.bash
source tests/vfdsim/pairs.bash

# every_defect IFACE FIRST-LINE [OPTION]...
every_defect() {
    local line other module=${module:-m0420sd}
    for ((line = $2; line < 8; line++)); do
        diagnoses "db$line stuck low" "$module" "$1" --defect "stuck-low:db$line" "${@:3}"
        diagnoses "db$line stuck high or open" "$module" "$1" --defect "stuck-high:db$line" "${@:3}"
        for ((other = line + 1; other < 8; other++)); do
            diagnoses "db$line and db$other swapped" "$module" "$1" \
                --defect "swapped:db$line,db$other" "${@:3}"
        done
    done
    diagnoses 'no answer; check power, jumpers, the control lines and the shifter' "$module" "$1" \
        --defect no-module
}

passes_on() {
    selftest "$1" "$2"
    passes_cleanly
}

@test "every pair passes with no violation or warning" {
    for_each all_pairs passes_on
}

@test "so does the least wiring" {
    selftest m0420sd m68-4 --write-only
    passes_cleanly
    selftest m20sd03gs uart --no-busy --module-baud 1200
    passes_cleanly
}

@test "every defect is named on m68-8" {
    every_defect m68-8 0
}

@test "every defect is named on m68-4" {
    every_defect m68-4 4
}

@test "every defect is named on i80-8" {
    every_defect i80-8 0
}

@test "every defect is named on i80-4, with and without the dummy read" {
    every_defect i80-4 4
    every_defect i80-4 4 --dummy-read
}

@test "every defect is named on an LCD and a Noritake, where nibbles need waits" {
    export diagnosis_takes=5s
    for module in hd44780-16x2 cu16029uw; do
        every_defect m68-4 4
    done
}

@test "sio stuck high cannot be told from no module" {
    for defect in stuck-high:sio no-module; do
        diagnoses 'no answer; check power, jumpers, stb, sck, and whether sio is stuck high or open' \
            m162sd53aa serial --defect "$defect"
    done
}
