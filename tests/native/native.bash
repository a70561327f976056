# shellcheck shell=bash
# Runs the same firmware both ways. A name is that of a C file, or a folder of sw/apps.
# shellcheck source=tests/vfdsim/helpers.bash
source tests/vfdsim/helpers.bash

# soft|native NAME [OPTION]...
soft() {
    local elf=$root/build/apps/$1.elf
    [[ -f $elf ]] || elf=$root/build/firmware/tests/native/firmware/$1.elf
    "$vfdsim" run --firmware "$elf" --module m0420sd --json out.json "${@:2}"
}

native() {
    local program=$root/build/native/apps/$1
    [[ -f $program ]] || program=$root/build/native/tests/native/firmware/$1
    "$program" --module m0420sd --json out.json "${@:2}"
}

# told soft|native NAME BYTE [OPTION]...
told() {
    printf %s "$3" | "$1" "$2" --input - --baud 115200 "${@:4}"
}

# ends_alike MODULE IFACE NAME [OPTION]...
ends_alike() {
    local way
    for way in soft native; do
        "$way" "$3" --module "$1" --iface "$2" "${@:4}" >/dev/null
        jq '{lit, text, dots, cursor, brightness, ending, uart, violations}' out.json >"$way.json"
    done
    diff soft.json native.json
    reports '.text | add | test("[a-zA-Z]")'
}
