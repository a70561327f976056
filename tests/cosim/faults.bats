#!/usr/bin/env bats
# A seeded sample of faults against the console: the screen is right a second later.
# shellcheck source=tests/vfdsim/helpers.bash
source tests/vfdsim/helpers.bash

glass() {
    jq -c '[.lit, .dots, .brightness]' out.json
}

# strike MODULE IFACE [OPTION]...: leaves in wrong.txt how many faults left the glass wrong.
strike() {
    local kinds=(extra-strobe lost-strobe bit-flip module-reset host-reset) wrong=0 right at_us
    [[ $1 == m20sd03gs ]] && kinds+=(busy-stuck)
    printf '\fŁódź 21 °C' >input.txt
    set -- "$@" --input input.txt --clock-mhz 12 --write-only
    simulate "$@" --run-for 790ms --trace >trace.txt || return
    right=$(glass)

    # Each strikes just before a command of the healthy run: start-up, the text or a refresh.
    mapfile -t times_us < <(awk '$2 == "ms" { print int($1 * 1000) }' trace.txt)
    for kind in "${kinds[@]}"; do
        at_us=$((times_us[RANDOM % ${#times_us[@]}] - 1))
        echo "$* --fault $kind@${at_us}us" >&2
        simulate "$@" --fault "$kind@${at_us}us" --run-for $((at_us + 990000))us >&2 || return
        [[ $(glass) == "$right" ]] || wrong=$((wrong + 1))
    done
    echo $wrong >wrong.txt
}

@test "each pair recovers from every kind of fault" {
    RANDOM=1
    while read -r module iface; do
        strike "$module" "$iface"
        [[ $(<wrong.txt) == 0 ]]
    done < <(short_pairs)
}

@test "so does the M20SD03GS at 1200 baud" {
    RANDOM=2
    strike m20sd03gs uart --module-baud 1200
    [[ $(<wrong.txt) == 0 ]]
}

@test "with repair off, the same test fails" {
    RANDOM=3
    for pair in "m0420sd m68-4" "m402sd10fj serial" "m162sd17ba serial" "m20sd03gs parallel"; do
        # shellcheck disable=SC2086 # two words
        strike $pair --firmware "$root/build/firmware/tests/cosim/console-no-repair.elf"
        (($(<wrong.txt) > 0))
    done
}
