#!/usr/bin/env bats
# The console's firmware, co-simulated.
# shellcheck source=tests/vfdsim/pairs.bash
source tests/vfdsim/pairs.bash

setup() {
    # shellcheck source=tests/console/floods.bash
    source tests/console/floods.bash
    report=$BATS_TEST_TMPDIR/report.json
}

# Takes vfdsim's options. The input is standard input.
simulate() {
    build/vfdsim run --input - --json "$report" "$@"
}

# Takes the screen's columns and rows, then vfdsim's options. The text has no line breaks, so a
# lost byte would shift all that follows.
counts_through_power_up() {
    local text
    text=$(seq -s ' ' 400)
    echo "$*"
    printf %s "$text" | simulate --baud 115200 --clock-mhz 12 "${@:3}" \
        --expect <(fold -w "$1" <<<"$text" | tail -n "$2")
}

@test "it leaves 4 KiB of the 56 for a user's additions" {
    "${RISCV:-riscv64-unknown-elf-}size" build/apps/console.elf |
        awk 'NR == 2 { print; fits = $1 + $2 <= 52 * 1024 } END { exit !fits }'
}

@test "it starts blank and says nothing" {
    simulate --module m162sd53aa </dev/null
    jq -e '.lit and .uart_bytes == 0 and (.text | add | test("^ +$"))' "$report"
}

@test "echo works, in UTF-8, Latin-1 and UTF-16" {
    for encoding in UTF-8 LATIN1 UTF-16; do
        echo '21 °C' | iconv -f UTF-8 -t "$encoding" |
            simulate --module m162sd17ba --expect <(echo '21 °C')
    done
}

@test "a last Latin-1 byte is shown, and a slow sequence is not cut off" {
    printf '\e[2;2Hcaf\xe9' | simulate --module m0420sd --baud 300 --expect <(printf '\n café')
}

@test "queries are answered on the UART" {
    printf '\xfe7\xfe6\xfe5\xfe\xc1\x01' | simulate --module m162sd53aa --baud 115200
    jq -e '.uart | explode == [50, 16, 0, 1, 0, 0, 0, 0, 0, 0, 0]' "$report"
}

loses_nothing() {
    local size
    size=$(size_of "$1")
    counts_through_power_up "${size%x*}" "${size#*x}" --module "$1" --iface "$2"
}

@test "115200 baud from power-on loses nothing, on each pair" {
    for_each short_pairs loses_nothing
}

@test "a module at 1200 baud skips frames and ends right" {
    counts_through_power_up 20 1 --module m20sd03gs --iface uart --module-baud 1200
    counts_through_power_up 20 1 --module m20sd03gs --iface uart --module-baud 1200 --no-busy
}

@test "the hardest floods lose nothing at 12 MHz" {
    for name in odd_accents kana cyrillic insert_mode hangul vietnamese; do
        survives "$name" 6000 --module m402sd10fj --clock-mhz 12
    done
}

@test "the hardest flood loses nothing at 20 MHz" {
    survives kana 3000 --module m402sd10fj --iface serial
}

@test "a clock too slow for its input says so" {
    flood kana 3000 | simulate --module m0420sd --baud 115200 --clock-mhz 4
    jq -e '.text[0] | endswith("OVERRUN")' "$report"
}

@test "endless input is still shown, and a power dip in it is repaired" {
    { echo top && yes $'\rsame' | tr -d '\n' | head -c 3000; } |
        simulate --module m0420sd --clock-mhz 4 --fault module-reset@200ms --run-for 1200ms \
            --expect <(printf 'top\nsame')
    jq -e '.warning_counts["input-unused"] == 1' "$report"
}

@test "recorded hosts give their screens" {
    [[ ${VFD_TRACES:-} ]] || skip "VFD_TRACES is not set"
    local -A modules=([40x2]=m402sd10fj [20x4]=m0420sd [16x2]='m162sd53aa m162sd17ba' [20x1]=m20sd03gs)
    local trace module
    for trace in "$VFD_TRACES"/host/*.json; do
        for module in ${modules[$(jq -r '"\(.cols)x\(.rows)"' "$trace")]}; do
            echo "$trace on $module"
            simulate --module "$module" --raw-input <"${trace%.json}.bin" >/dev/null
            jq -e --slurpfile trace "$trace" -f tests/console/shows_trace.jq "$report"
        done
    done
}
