# shellcheck shell=bash
# What vfd_model adds to an Icarus bench that holds vfd_wb. CPU seconds, the least of seven in turns.
# shellcheck disable=SC2154 # bench/run sets $scratch and $seconds

ifaces=(m68-4 serial)
for serial in 0 1; do
    build=("${IVERILOG:-iverilog}" -s live_model "-Plive_model.SERIAL=$serial" bench/live_model.v rtl/vfd/*.v)
    "${build[@]}" -o "$scratch/alone.vvp"
    "${build[@]}" -DMODEL sim/faces/verilog/vfd_model.v -o "$scratch/attached.vvp"
    attached=("${VVP:-vvp}" -M build -m vfdmodel "$scratch/attached.vvp")
    "${attached[@]}" >"$scratch/verdict.txt"
    grep -q '^PASS: .*; 0 violations$' "$scratch/verdict.txt"
    for _ in 1 2 3 4 5 6 7; do
        sample alone "${VVP:-vvp}" "$scratch/alone.vvp"
        sample attached "${attached[@]}"
    done
    best alone
    alone=$seconds
    best attached
    row "vfd_wb on Icarus, ${ifaces[serial]}, with vfd_model" "$(ratio "$seconds" "$alone" 2)" times \
        "no model: $alone s" '<=' 1.25
done
