# shellcheck shell=bash
# Native firmware beside the same on the soft core, in CPU seconds.
# shellcheck disable=SC2154 # bench/run sets $scratch and $seconds

# compare WHAT PROGRAM MILLISECONDS MODULE IFACE: the least of five runs each, in turns. Sets
# `figure` to the first four arguments of a row.
compare() {
    local options=(--module "$4" --iface "$5" --run-for "$3ms") soft
    for _ in 1 2 3 4 5; do
        sample soft build/vfdsim run --firmware "build/firmware/bench/$2.elf" "${options[@]}"
        sample native "build/native/bench/$2" "${options[@]}"
    done
    best soft
    soft=$seconds
    best native
    figure=("$1, $4 $5: $(ratio "$seconds" "$3 / 1000" 2) s a second" "$(ratio "$soft" "$seconds" 2)" times
        "soft core: $(ratio "$soft" "$3 / 1000" 1) s")
}

# under_lcdd NAME COMMAND...: for eight seconds, LCDd scrolls all four rows in every frame.
under_lcdd() (
    BATS_TEST_TMPDIR=$PWD/$scratch
    # shellcheck source=tests/console/live.bash
    source tests/console/live.bash
    # shellcheck source=tests/console/lcdd.bash
    source tests/console/lcdd.bash
    trap stop_host EXIT
    sample "$@" --module m0420sd --iface m68-4 --pty "$port" --run-for 10s --json "$report" 2>/dev/null &
    eventually test -e "$port"
    start_lcdd 20x4
    for line in 1 2 3 4; do
        widget scroller 1 $line 20 $line m 1 "Row_${line}_scrolls_by_one_cell_in_every_frame"
    done
    sleep 8
    kill -KILL "$host_job" # with no farewell screen
    host_job=
    wait 2>/dev/null
    jq -e '.text | all(contains("_"))' "$report" >/dev/null
)

compare Spinning spin 300 m0420sd m68-4
row "${figure[@]}" '>=' 10
compare 'Full wire' busy 200 hd44780-20x4 m68-4
row "${figure[@]}" '>=' 2.5
# On these no cycle can be skipped, so the figure is that of the RTL, with and without the core.
for iface in serial m68-4; do
    compare 'Full wire' busy 200 m0420sd $iface
    budget "${figure[@]}" 2.5 '>='
done

under_lcdd soft build/vfdsim run
under_lcdd native build/native/apps/console
best soft
soft=$seconds
best native
row "The console under LCDd: $seconds s for ten" "$(ratio "$seconds" "$soft")" times "soft core: $soft s" '<=' 0.2
