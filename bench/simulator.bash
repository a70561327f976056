# shellcheck shell=bash
# vfdsim's own speed and memory. Times are CPU seconds, the least of several runs.
# shellcheck disable=SC2154 # bench/run sets $scratch, $seconds and $peak_kb

cost() {
    for _ in 1 2 3; do
        sample cost build/vfdsim "$@"
    done
    best cost
}

busy=(run --module m0420sd --firmware build/firmware/bench/busy.elf)
for iface in m68-4 serial; do
    # In turns, so that a change in the machine's load meets both.
    for _ in 1 2 3 4 5 6 7; do
        sample alone build/vfdsim "${busy[@]}" --iface $iface --run-for 100ms --no-model
        sample attached build/vfdsim "${busy[@]}" --iface $iface --run-for 100ms
    done
    best alone
    alone=$seconds
    best attached
    row "Busy firmware, $iface, with the model: $(ratio 2 "$seconds" 1) Mcycles/s" \
        "$(ratio "$seconds" "$alone" 2)" times "no model: $alone s" '<=' 1.25
done

# The least of several short runs would dodge noise that a long one cannot, so this takes the mean
# of ten, on both sides of the long one.
for length in 200ms 200ms 200ms 200ms 200ms 2s 200ms 200ms 200ms 200ms 200ms; do
    sample $length build/vfdsim "${busy[@]}" --iface serial --run-for $length
done
read -r short_s short_kb < <(awk '{ s += $1; kb += $2 } END { print s / NR, kb / NR }' "$scratch/200ms.samples")
best 2s
row "A run ten times longer: time" "$(ratio "$seconds" "$short_s" 1)" times "$short_s s" '<=' 11
row "    memory" "$(ratio "$peak_kb" "$short_kb" 2)" times "$short_kb kB" '<=' 1.1

printf '\fIdle, and repairing itself' >"$scratch/input.txt"
for iface in m68-4 serial; do
    idle=(run --module m0420sd --iface "$iface" --input "$scratch/input.txt")
    cost "${idle[@]}" --run-for 60s
    row "Idle console, $iface, 20 MHz: speed" "$(ratio 60 "$seconds" 0)" times "real time" '>=' 1
    build/vfdsim "${idle[@]}" --run-for 900ms --vcd "$scratch/skipped.vcd" >/dev/null
    build/vfdsim "${idle[@]}" --run-for 900ms --vcd "$scratch/every.vcd" --no-skip >/dev/null
    row "    trace lines that skipping changes" \
        "$(diff "$scratch/skipped.vcd" "$scratch/every.vcd" | grep -c '^[<>]' || true)" lines "" '<=' 0
done

build/vfdsim "${busy[@]}" --iface serial --run-for 3s --vcd "$scratch/long.vcd" >/dev/null
megabytes=$(ratio "$(stat -c %s "$scratch/long.vcd")" 1e6 0)
cost replay "$scratch/long.vcd" --module m0420sd --iface serial
row "Replay of a $megabytes MB capture" "$(ratio "$megabytes" "$seconds" 0)" MB/s "" '>=' 30
row "    memory" "$(ratio "$peak_kb" 1000 1)" MB "" '<=' 50
cost replay "$scratch/long.vcd" --module m0420sd --iface serial --html "$scratch/long.html"
row "    memory with --html" "$(ratio "$peak_kb" 1000 0)" MB "at $(ratio "$megabytes" "$seconds" 0) MB/s" '<=' 50
row "    the page" "$(ratio "$(stat -c %s "$scratch/long.html")" 1e6 2)" MB "" '<=' 2
rm "$scratch/long.vcd"

# The other formats, from one simulation. Speeds count the bytes of its VCD, or of the CSV.
iverilog -o "$scratch/dump" bench/dump.v
(cd "$scratch" && vvp dump -fst && mv dump.vcd dump.fst && vvp dump) >/dev/null
gzip -1 <"$scratch/dump.vcd" >"$scratch/dump.gz"
build/vfdsim replay "$scratch/dump.vcd" --module m0420sd --vcd "$scratch/wires.vcd" >/dev/null
sigrok-cli -I vcd:downsample=125 -i "$scratch/wires.vcd" -o "$scratch/dump.sr"
awk -f bench/vcd_to_csv.awk "$scratch/wires.vcd" >"$scratch/dump.csv"
for format in vcd gz fst sr csv; do
    counted=$scratch/dump.$([[ $format == csv ]] && echo csv || echo vcd)
    megabytes=$(ratio "$(stat -c %s "$counted")" 1e6 1)
    cost replay "$scratch/dump.$format" --module m0420sd
    # Other people's readers set the pace of these two.
    [[ $format == fst || $format == sr ]] && target=() || target=('>=' 30)
    row "Replay of dump.$format, as $megabytes MB of text" "$(ratio "$megabytes" "$seconds" 0)" MB/s "" "${target[@]}"
    row "    memory" "$(ratio "$peak_kb" 1000 1)" MB "" '<=' 50
done
rm "$scratch"/dump.* "$scratch/wires.vcd"
