#!/usr/bin/env bats
# Real full-screen programs drive the console's firmware.

terms=(xterm-256color linux vt100 screen tmux-256color)

setup() {
    # shellcheck source=tests/console/live.bash
    source tests/console/live.bash
    stream=$BATS_TEST_TMPDIR/stream
}

teardown() {
    [[ -z ${watch_job:-} ]] || kill "$watch_job" 2>/dev/null || true
    stop_display || true
}

# What watch is given to show. Each follows from the last by a delete, a scroll or a repeat.
pages=(
    $'10% cpu and rising\nalpha 1\nbravo 22\ncharlie 333'
    $'9% cpu and rising\nalpha 1\nbravo 22\ncharlie 333'
    $'zero\n9% cpu and rising\nalpha 1\nbravo 22'
    $'alpha 1\nbravo 22\nFree 100000000 B\n12345678901234567890'
)

# Takes the locale and TERM. Each run of watch's command notes how much has been sent, in
# $stream.ends, and the last one stops it.
record_watch() {
    local i
    for i in "${!pages[@]}"; do
        echo "${pages[i]}" >"$stream.$((i + 1))"
    done
    : >"$stream.ends"
    # shellcheck disable=SC2016 # for the inner shells
    LC_ALL=$1 TERM=$2 LINES=4 COLUMNS=20 stream=$stream timeout 120 sh -c 'watch=$$ exec watch -t -n 0.1 "$0"' \
        'wc -c <"$stream" >>"$stream.ends"; cat "$stream.$(wc -l <"$stream.ends")" || kill $watch' \
        </dev/null >"$stream"
}

# Takes the screen. The input is standard input.
gives() {
    build/vfdsim run --module m0420sd --baud 115200 --clock-mhz 12 --input - --expect <(echo "$1")
}

@test "watch is right on every page, under every TERM" {
    for term in "${terms[@]}"; do
        record_watch C "$term"
        mapfile -t ends <"$stream.ends"
        for page in 1 2 3; do
            echo "$term, page $page"
            head -c "${ends[page + 1]}" "$stream" | gives "${pages[page]}"
        done
    done
}

@test "echo is friendly after watch, given a form feed where there is no alternate screen" {
    for term in "${terms[@]}"; do
        record_watch C.UTF-8 "$term"
        case $term in
        linux | vt100) after='\f1\n2\n3\n4\n' ;;
        *) after='3\n4\n' ;;
        esac
        echo "$term"
        { printf '1\n2\n' && cat "$stream" && printf %b "$after"; } | gives $'1\n2\n3\n4'
    done
}

@test "dialog draws its box under every TERM" {
    for term in "${terms[@]}"; do
        echo "$term"
        LC_ALL=C TERM=$term LINES=4 COLUMNS=20 timeout 120 script -qec \
            'stty rows 4 cols 20; dialog --no-shadow --infobox "Disk 9%\nFan on" 4 20' /dev/null </dev/null |
            build/vfdsim run --module m0420sd --baud 115200 --input - --json "$report"
        # A line and a hyphen have the same dots.
        jq -e '.text | map(gsub("─"; "-")) == ["┌------------------┐", "│ Disk 9%          │",
               "│ Fan on           │", "└------------------┘"]' "$report"
    done
}

@test "the manual's line puts watch on the glass, and echo carries on after it" {
    local line
    line=$(grep -m1 '^TERM=.* watch ' docs/console.md)
    start_display --module m0420sd
    printf '%s\n' one two three >"$port"
    bash -c "exec env ${line//\/dev\/ttyUSB1/$port}" </dev/null 3>&- &
    watch_job=$!
    eventually has_shown "$(date +%Y)"
    kill "$watch_job"
    wait "$watch_job"
    echo four >"$port"
    eventually has_shown four
    stop_display
    jq -e '.text | map(sub(" +$"; "")) == ["one", "two", "three", "four"]' "$report"
}
