#!/usr/bin/env bats
# The console's own traffic, played to vfd_model on every module and interface.

load helpers

@test "each pair shows what it shows in vfdsim" {
    local module iface pairs=0
    while read -r module iface; do
        echo "$module $iface"
        printf '\fHi' | vfdsim run --module "$module" --iface "$iface" --write-only --clock-mhz 4 \
            --input - --settle 100ms --vcd pins.vcd >vfdsim.txt
        grep -q '^|Hi ' vfdsim.txt
        awk -f "$HERE/trace.awk" pins.vcd >trace
        compile -DMODULE="\"$module\"" -DIFACE="\"$iface\"" "$HERE/player.v"
        simulate +trace=trace >verilog.txt
        diff <(sed 's/: the screen settled/: the simulation ended/' vfdsim.txt) <(sed 1d verilog.txt)
        pairs=$((pairs + 1))
    done < <(vfdsim list | awk '{ for (i = 2; i <= NF; i++) if ($i ~ /^(m68-|i80-|serial|parallel|uart)/) print $1, $i }')
    ((pairs >= 51))
}
