# shellcheck shell=bash
# libvfd on the soft core: cycles and bytes.
# shellcheck disable=SC2154 # bench/run sets $scratch

# time_flushes MODULE IFACE
time_flushes() {
    simulate "$1" "$2" build/apps/bench.elf --clock-mhz 20 >"$scratch/cycles.txt"
}
# figure KIND cells|cycles|idle
figure() {
    local -A field=([cells]=2 [cycles]=4 [idle]=8)
    awk -v kind="$1:" -v field="${field[$2]}" '$1 == kind { print $field }' "$scratch/cycles.txt"
}

time_flushes m0420sd m68-4
budget "20x4 refresh, m68-4, 20 MHz: flush call to idle wire" "$(ratio "$(figure full idle)" 20 0)" us "7175 us" 250
budget "Flush of 80 changed cells" "$(figure full cycles)" cycles "copy loop: 1144" 3200
budget "Flush of one" "$(figure one cycles)" cycles "" 700
budget "Flush of none" "$(figure none cycles)" cycles "" 150

for pair in "m0420sd m68-4" "hd44780-20x4 m68-4" "cu20045scpb m68-4" "m162sd17ba serial" \
    "8md06inkm serial" "m20sd03gs parallel"; do
    # shellcheck disable=SC2086 # two words
    time_flushes $pair
    row "$pair: flush of $(figure full cells) cells" "$(figure full cycles)" cycles ""
    row "    of $(figure scattered cells) scattered" "$(figure scattered cycles)" cycles ""
    row "    of one" "$(figure one cycles)" cycles ""
done

# linked MAP SECTIONS FILES: the bytes that the link kept. A long name has a line to itself.
linked() {
    local total=0
    for size in $(sed -n '/^Linker script and memory map/,$p' "$1" | tr -s ' \n' ' ' |
        grep -oE " \.($2)\.[^ ]+ 0x[0-9a-f]+ 0x[0-9a-f]+ [^ ]*$3" | awk '{ print $3 }'); do
        total=$((total + size))
    done
    echo $total
}
for map in "$scratch"/smallest-*.map; do
    module=$(basename "${map#*smallest-}" .map)
    budget "libvfd for the $module, ASCII: code and constants" \
        "$(linked "$map" 'text|s?rodata' 'libvfd\.a')" bytes "" 8192
done
for fonts in latin1 fonts; do
    row "    m0420sd with $([[ $fonts == fonts ]] && echo "every script" || echo Latin-1)" \
        "$(linked "$scratch/$fonts-m0420sd.map" 'text|s?rodata' 'libvfd\.a')" bytes ""
done
budget "RAM for each display" "$(linked "$map" bss '\.o')" bytes "" 640
