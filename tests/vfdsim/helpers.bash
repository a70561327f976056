# Shared by vfdsim's command-line tests. Each test runs in a scratch folder of its own.
bats_require_minimum_version 1.5.0
# shellcheck source=tests/vfdsim/pairs.bash
source tests/vfdsim/pairs.bash

root=$PWD
vfdsim=${VFDSIM:-$root/build/vfdsim}

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

# capture TEXT [NAME=VALUE]: see capture.awk. TEXT may hold printf's escapes.
capture() {
    printf %b "$1" | od -An -v -tx1 -w1 |
        awk -v setup=80 -v "${2:-warm=0}" -f "$root/tests/vfdsim/capture.awk"
}

# replay CAPTURE [OPTION]...
replay() {
    "$vfdsim" replay --module m162sd53aa --iface m68-4 --json out.json "$@"
}

# simulate MODULE IFACE [OPTION]...
simulate() {
    "$vfdsim" run --module "$1" --iface "$2" --json out.json "${@:3}"
}

# obey INPUT [OPTION]...: see firmware/obey.c.
obey() {
    printf %b "$1" | simulate m0420sd m68-8 --input - --baud 115200 \
        --firmware "$root/build/firmware/tests/vfdsim/firmware/obey.elf" "${@:2}"
}

# reports FILTER [FILE]: the jq filter is true of the JSON report.
reports() {
    jq -e "$1" "${2:-out.json}" >/dev/null || { grep -vE '"(dots|brightness)"' "${2:-out.json}" && false; }
}

# shows ROW...: the screen's first rows are these, and no rule was broken.
shows() {
    diff <(printf '%s\n' "$@") <(jq -r ".text[:$#][] | sub(\" +$\"; \"\")" out.json) &&
        reports '.lit and .violations == []'
}

# says TEXT: the output of the last `run` holds it.
says() {
    # shellcheck disable=SC2154 # bats sets it
    [[ $output == *"$1"* ]]
}

# refuses TEXT ARGUMENT...: vfdsim exits with status 2, and says so.
refuses() {
    run -2 "$vfdsim" "${@:2}"
    says "$1"
}

# eventually COMMAND...: it succeeds within half a minute.
eventually() {
    for _ in {1..600}; do
        "$@" && return
        sleep 0.05
    done
    false
}

# on_terminal COMMAND: runs it with a pseudo-terminal as its output, and prints what that got.
on_terminal() {
    TERM=xterm-256color LC_ALL=C.UTF-8 script -qec "stty cols 200 rows 60; $1" /dev/null </dev/null
}

# as_csv: turns the VCD of `capture` into what Saleae's Logic 2 exports.
as_csv() {
    echo 'Time [s],rs,e,db4,db5,db6,db7'
    awk -v OFS=, '/^#/ {
        for (i = 2; i <= NF; i++) at[substr($i, 2)] = substr($i, 1, 1)
        print sprintf("%.9f", substr($1, 2) / 1e9), at["r"], at["e"], at[4], at[5], at[6], at[7] }'
}
