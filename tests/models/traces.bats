#!/usr/bin/env bats
# Other people's drivers, and captures of real LCDs, against the models. VFD_TRACES names their
# folder, in which each VCD has a JSON label with its screen.
# shellcheck source=tests/vfdsim/helpers.bash
source tests/vfdsim/helpers.bash

# each_trace FOLDER COMMAND [ARGUMENT]...: runs it with $trace and $label set.
each_trace() {
    [[ ${VFD_TRACES:-} ]] || skip 'VFD_TRACES is not set'
    for trace in "$(cd "$root" && realpath "$VFD_TRACES")/$1"/*.vcd; do
        label=${trace%.vcd}.json
        echo "$trace"
        [[ -f $label ]]
        "${@:2}"
    done
}

replay_on() {
    run replay "$trace" --module "$1" --iface "$(jq -r .iface "$label")" "${@:2}"
}

gives_its_screen() {
    jq -e --slurpfile labels "$label" '$labels[0] as $want
        | (if $want.codes then .codes == $want.codes else .codes[0] == $want.row1 end)
        and .lit == ($want.display_on != false)' out.json
}

# Prints true or false.
labelled_busy_at() {
    jq --arg rate "$1kHz" '[.rules_broken | objects | .[$rate][].rule] | any(startswith("busy"))' "$label"
}

busy_or_its_screen() {
    module=$(jq -r .module "$label")
    replay_on "$module"
    if [[ $(labelled_busy_at 270) == true ]]; then
        [[ $status == 1 ]]
        reports '.violation_counts | keys == ["busy"]'
    else
        gives_its_screen
        [[ $status == 0 || ($status == 1 && $module == 8md06inkm) ]]
    fi
}

@test "outside drivers fail with busy where they are too fast, and otherwise give their screens" {
    each_trace displays busy_or_its_screen
}

busy_when_slow() {
    module=$(jq -r .module "$label")
    [[ $module == hd44780* ]] || return 0
    replay_on "$module" --oscillator-khz 190
    reports ".violation_counts | has(\"busy\") == $(labelled_busy_at 190)"
}

@test "at 190 kHz just those fail that are too fast for it" {
    each_trace displays busy_when_slow
}

screen_from_power_on() {
    [[ $(labelled_busy_at 270) == false ]] || return 0
    replay_on "$(jq -r .module "$label")" --start power-on
    gives_its_screen
}

@test "their screens also come from power-on" {
    each_trace displays screen_from_power_on
}

real_capture() {
    replay_on "hd44780-$(jq -r 'if .codes | length == 4 then "20x4" else "16x2" end' "$label")"
    gives_its_screen
    # One driver moves rs while e is high, as it starts.
    reports ".violation_counts | keys == $([[ $trace == *reset-init-hello* ]] && echo '["tAH", "tAS"]' || echo [])"
}

@test "captures of real LCDs replay on the LCD models" {
    each_trace sigrok real_capture
}
