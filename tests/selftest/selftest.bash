# Runs the selftest app under vfdsim.

report() {
    echo "$BATS_TEST_TMPDIR/report.json"
}

# selftest MODULE IFACE [OPTION]...: the verdict is in the report.
selftest() {
    rm -f "$(report)"
    build/vfdsim run --firmware build/apps/selftest.elf --module "$1" --iface "$2" \
        --clock-mhz 4 --baud 115200 --settle 3min --time-limit 3min --json "$(report)" "${@:3}" \
        >/dev/null 2>&1 || (($? == 1))
}

uart() {
    jq -j .uart "$(report)" | tr -d '\r'
}

# holds JQ-CONDITION
holds() {
    jq -e "$1" "$(report)" >/dev/null || ! jq -c 'del(.codes, .brightness)' "$(report)"
}

passes_cleanly() {
    holds '.passed and .exit_status == 0 and .warnings == [] and (.text[0] | test("^(selftest )?done"))'
}

# diagnoses EXPECTED MODULE IFACE [OPTION]...
diagnoses() {
    local found
    selftest "${@:2}" --run-for "${diagnosis_takes:-350ms}"
    found=$(uart | sed -n 2p)
    [[ $found == "data lines: $1" ]] || ! echo "${*:2}: expected '$1', got '$found'"
}
