# shellcheck shell=bash
# Time on the wire, at 100 MHz.
# shellcheck disable=SC2154 # bench/run sets $scratch
# shellcheck source=tests/vfdsim/pairs.bash
source tests/vfdsim/pairs.bash

# The longest time between two of the first eight letters flushed, in ns.
character_ns() {
    simulate "$1" "$2" "$3" --clock-mhz 100 --trace |
        awk '$2 == "ms" && / .[A-Z]. / && ++count <= 8 {
                 if (count > 1 && $1 - last > longest) longest = $1 - last
                 last = $1 }
             END { if (count >= 8) printf "%.0f", longest * 1e6 }'
}

fastest_legal_ns() {
    case $1/$2 in
    */m68-8) echo 500 ;;
    */m68-4) echo 1000 ;;
    m0420sd/i80-8 | 16t202da1j/i80-8) echo 200 ;;
    m0420sd/i80-4 | 16t202da1j/i80-4) echo 400 ;;
    */i80-8) echo 166 ;;
    */i80-4) echo 332 ;;
    m162sd17ba/serial | 8md06inkm/serial) echo 16700 ;;
    */serial) echo 9500 ;;
    esac
}

while read -r module iface; do
    legal=$(fastest_legal_ns "$module" "$iface")
    ns=$(character_ns "$module" "$iface" build/apps/bench.elf)
    row "$module $iface: $ns ns a character" "$(ratio "$ns" "$legal")" times "$legal ns" '<=' 1.10
    ns=$(character_ns "$module" "$iface" build/firmware/bench/no-margin.elf)
    row "    with no margin: $ns ns" "$(ratio "$ns" "$legal")" times "$legal ns" '<=' 1.03
done < <(all_pairs | grep -vE '^(m20sd03gs|hd44780|cu[0-9])')

# An LCD's pace is its waits': 65 us after each of a screen's 80 characters. The time runs from the
# flush call, so it holds the CPU's part and the address too.
for iface in m68-8 m68-4; do
    cycles=$(simulate hd44780-20x4 $iface build/apps/bench.elf --clock-mhz 20 | awk '$1 == "full:" { print $8 }')
    row "hd44780-20x4 $iface, 20 MHz: a whole screen, $((cycles / 20)) us" "$(ratio "$cycles / 20" "80 * 65")" times "5200 us" '<=' 1.10
    row "cu20045scpb $iface: a character" "$(character_ns cu20045scpb $iface build/apps/bench.elf)" ns ""
done

for iface in parallel uart; do
    simulate m20sd03gs $iface build/apps/bench.elf --clock-mhz 100 --vcd "$scratch/busy.vcd" >/dev/null
    row "m20sd03gs $iface: ready to the next byte" "$(awk -f bench/ready_to_byte.awk "$scratch/busy.vcd")" \
        ns "$([[ $iface == uart ]] && echo 0 || echo 250) ns" '<=' 1000
done
