# shellcheck shell=bash
# What vfd_model adds to an Icarus bench that holds vfd_wb. It is counted in instructions, because
# CPU time differs between runs by more than that.
# shellcheck disable=SC2154 # bench/run sets $scratch

# icarus_instructions IVERILOG_ARGUMENTS VVP_ARGUMENT...
icarus_instructions() {
    # shellcheck disable=SC2086 # several arguments
    "${IVERILOG:-iverilog}" -s live_model -o "$scratch/live.vvp" bench/live_model.v rtl/vfd/*.v $1
    valgrind --tool=cachegrind --cache-sim=no --cachegrind-out-file="$scratch/live.counts" \
        "${VVP:-vvp}" "${@:2}" "$scratch/live.vvp" >"$scratch/live.txt" 2>&1
    sed -n 's/^summary: //p' "$scratch/live.counts"
}

ifaces=(m68-4 serial)
for serial in 0 1; do
    choice=-Plive_model.SERIAL=$serial
    alone=$(icarus_instructions $choice)
    attached=$(icarus_instructions "$choice -DMODEL sim/faces/verilog/vfd_model.v" -M build -m vfdmodel)
    grep -q '^PASS: .*; 0 violations$' "$scratch/live.txt"
    row "vfd_wb on Icarus, ${ifaces[serial]}, with vfd_model: instructions" \
        "$(ratio "$attached" "$alone" 2)" times "no model: $(ratio "$alone" 1e6 0) M" '<=' 1.25
done
