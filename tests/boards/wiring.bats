#!/usr/bin/env bats
# docs/wiring.md against the constraint files, the shifter's pinout and the models' connectors.

load boards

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

@test "the headers' drawings are those of the constraint files" {
    awk -f boards/draw-headers.awk docs/wiring.md | diff docs/wiring.md -
    grep -q '|    1 3.3 V  |   30 3.3 V  |' docs/wiring.md
    grep -q '|    8 GND    |   23 !5 V!  |' docs/wiring.md
}

# drawn_after SED_EDIT: draws the Colorlight's header from edited constraints.
drawn_after() {
    sed "$1" constraints/colorlight-i5.lpf >"$BATS_TEST_TMPDIR/pins"
    printf '<!-- drawn from %s -->\n\x60\x60\x60text\n' "$BATS_TEST_TMPDIR/pins" |
        awk -f boards/draw-headers.awk 2>&1
}

@test "a moved signal moves in the drawing, and one that is not where its label says is refused" {
    [[ $(drawn_after '/"d\[0\]"/ { s/C17/C4/; s/P3-25/P3-7/ }') == *'25 -  '*' 7 d0 '* ]]
    [[ $(drawn_after '/"d\[0\]"/ s/C17/C4/') == *'d0 is labelled P3-25, but C4 is pin 7 of P3'* ]]
    [[ $(drawn_after '/"d\[0\]"/ s/C17/Z9/') == *'d0 is on Z9, which no header'* ]]
    [[ $(drawn_after 's/$/\r/') == "$(drawn_after '')" ]]
    [[ $(drawn_after '/^# \(header\|pins\)/d') == *'describes no header'* ]]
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
    [[ $1 != 8md06inkm ]] || return 0 # it must not meet the shifter
    documented=$(column "${1%%-*}" "$2" | cut -d'|' -f2 | grep ' U' | sort)
    [[ $1 == m0420sd || $1 == 16t202da1j ]] || documented=$(grep -v '^rst_n' <<<"$documented")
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

@test "the 8-MD-06INKM's wires go to the board's own pins" {
    readonly heading='jumper wires'
    header=$(column 'Board to shifter' icebreaker)
    for pin in $(connector_of 8md06inkm serial); do
        row=$(column "$heading" 'Its signal' | sed -n "s/|$pin\$//p")
        signal=$(signal_for "$pin")
        column "$heading" 'Goes to' | grep -qx "$row|$signal"
        [[ $header == *"$signal|$(column "$heading" 'On the iCEBreaker' | sed -n "s/^$row|//p") ("* ]]
    done
    [ "$row" ]
}

# reaches_through_buffer MODULE IFACE
reaches_through_buffer() {
    [[ $1 != 8md06inkm && $2 =~ -4|serial|uart ]] || return 0
    documented=$(column 74AHCT245 "$2")
    for pin in $(connector_of "$1" "$2"); do
        case $pin in
        rw) from='none: tie to GND' ;;
        rd_n | reset_n) from='none: tie to 5 V' ;;
        rst_n | test_n | busy) continue ;;
        *) from=$(signal_for "$pin") ;;
        esac
        grep -qE "^$from\|(.*, )?$pin(,|\$)" <<<"$documented"
    done
}

@test "each pair that fits the 74AHCT245 has its pins in that table, a channel to each" {
    # Pin 2 drives 18, 3 drives 17, and so on.
    diff <(column 74AHCT245 In | cut -d'|' -f2) <(seq 2 9)
    diff <(column 74AHCT245 Out | cut -d'|' -f2) <(seq 18 -1 11)
    for_each short_pairs reaches_through_buffer
}
