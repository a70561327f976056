#!/usr/bin/env bats
# docs/wiring.md against the constraint files, the shifter's pinout and the models' connectors.
# shellcheck source=tests/vfdsim/pairs.bash
source tests/vfdsim/pairs.bash

# column HEADING TITLE: the first table under the heading, as "first cell|that column's cell".
column() {
    tr -d '`' <docs/wiring.md | awk -F' *[|] *' -v heading="$1" -v title="$2" '
        /^#/ { inside = index($0, heading); at = 0 }
        inside && at && !/^[|]/ { exit }
        inside && at && !/^[|]-/ && $at != "" { print $2 "|" $at }
        inside && !at { for (i = 2; i < NF; i++) if ($i == title) at = i }'
}

constrained() {
    sed -nE 's/^set_io (\S+) +(\S+) +# (\S+)$/\1|\3 (\2)/p
             s/^LOCATE COMP "(\S+)" +SITE "(\S+)";.*# (\S+)$/\1|\3 (\2)/p' "$1" | tr -d '[]'
}

# The board's signal for a pin of the module, as sim/vfdsim/run/board/ports.h lists them.
signal_for() {
    case $1 in
    sio | da | rxd) echo d0 ;;
    stb | cs_n | sel_n) echo rs ;;
    wr_n) echo rw ;;
    rd_n | sck | cp) echo e ;;
    reset_n) echo rst_n ;;
    *) echo "${1/db/d}" ;;
    esac
}

connector_of() {
    build/vfdsim run --module "$1" --iface "$2" --run-for 1us --vcd "$BATS_TEST_TMPDIR/pins.vcd" >/dev/null
    awk '$1 == "$var" { print $5 }' "$BATS_TEST_TMPDIR/pins.vcd"
}

@test "every board's header pins are those of its constraint file" {
    read -ra boards < <(sed -n 's/^BOARDS := //p' boards/boards.mk)
    ((${#boards[@]} >= 3))
    for board in "${boards[@]}"; do
        documented=$(column 'Board to shifter' "$board")
        [ "$(wc -l <<<"$documented")" -eq 16 ]
        diff <(constrained constraints/"$board".*) - <<<"$documented"
    done
}

@test "each signal enters and leaves the shifter by one channel of its own" {
    low=$(column 'Board to shifter' 'Shifter, 3.3 V side')
    [ -z "$(cut -d'|' -f2 <<<"$low" | sort | uniq -d)" ]
    [[ $low == *'busy|U3-4'*'dir|U1-2'*'oe_n|U1-22' ]]
    # A 74LVC8T245 joins pin 3 to 21, 4 to 20, and so on.
    diff <(head -n 13 <<<"$low" | awk -F- '{ print $1 "-" 24 - $2 }' && echo 'busy|U3-2') \
        <(column 'Board to shifter' 'Shifter, 5 V side')
}

# joins_its_pins MODULE IFACE: to the pins in `channel`.
joins_its_pins() {
    documented=$(column "$1" "$2" | cut -d'|' -f2 | grep ' U' | sort)
    [[ $1 == m0420sd ]] || documented=$(grep -v '^rst_n' <<<"$documented")
    for pin in $(connector_of "$1" "$2"); do
        echo "$pin ${channel[$(signal_for "$pin")]}"
    done | sort | diff - <(echo "$documented")
}

@test "each pair's table joins each pin of its model to the right channel" {
    declare -A channel
    while IFS='|' read -r signal pin; do
        channel[$signal]=$pin
    done < <(column 'Board to shifter' 'Shifter, 5 V side')

    for_each short_pairs joins_its_pins
}
