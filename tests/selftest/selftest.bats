#!/usr/bin/env bats
# The selftest app. sweep.bats has every pair and every defect.

load selftest

# The pins that stay in one state for a second or more, other than as they end up, as "pin level".
held_pins() {
    awk '/\$timescale/ { second = /ps/ ? 1e12 : 1e9 }
         /\$var/ { name[$4] = $5 }
         /^#/ { time = substr($0, 2) + 0 }
         /^[01xz]/ { id = substr($0, 2)
                     if (id in level && time - since[id] > 2.9 * second && time - since[id] < 3.2 * second)
                         print name[id], (level[id] == 0 ? "low" : "high")
                     level[id] = substr($0, 1, 1); since[id] = time }' "$1"
}

@test "a healthy display passes, and each pin is held as announced" {
    selftest m0420sd i80-4 --vcd "$BATS_TEST_TMPDIR/pins.vcd"
    passes_cleanly
    announced=$(uart | sed -n 's/^pin //p')
    [ "$(xargs <<<"$announced")" = "db4 low db5 low db6 low db7 low rs low wr_n low rd_n low rst_n low" ]
    held_pins "$BATS_TEST_TMPDIR/pins.vcd" >"$BATS_TEST_TMPDIR/held"
    while read -r pin; do grep -qx "$pin" "$BATS_TEST_TMPDIR/held"; done <<<"$announced"
}

@test "every dot lights, from a glyph or from the ROM" {
    for pair in 'm0420sd serial' 'm162sd17ba serial' 'm20sd03gs parallel'; do
        # shellcheck disable=SC2086 # two words
        selftest $pair --run-for 1s
        holds '.lit and (.text | all(test("^█+$")))'
    done
}

@test "the ROM's pages carry their codes" {
    selftest m0420sd m68-8 --run-for 5s
    holds '.text[0] == "40 @ABCDEFGHIJKLMNO " and .codes[3][3:19] == [range(112; 128)]'
    selftest m20sd03gs uart --run-for 3500ms
    holds '.text[0] == "20  !\"#$%&\u0027()*+,-./ "'
}

@test "a stuck line is named" {
    diagnoses 'db7 stuck low' m0420sd m68-8 --defect stuck-low:db7
    diagnoses 'db4 stuck low' m0420sd i80-8 --defect stuck-low:db4
    diagnoses 'db5 stuck high or open' m0420sd m68-4 --defect stuck-high:db5
    diagnoses 'sio stuck low' m0420sd serial --defect stuck-low:sio
    diagnoses 'db0, db2 stuck low; db6 stuck high or open' m0420sd m68-8 \
        --defect stuck-low:db0,db2 --defect stuck-high:db6
}

@test "a swapped pair is named" {
    diagnoses 'db0 and db7 swapped' m0420sd m68-8 --defect swapped:db0,db7
    diagnoses 'db4 and db5 swapped' m0420sd i80-4 --defect swapped:db4,db5 --dummy-read
}

@test "with no module it says so, still walks the pins, and fails" {
    selftest m0420sd serial --defect no-module
    holds '.exit_status == 1'
    [[ $(uart) == *'data lines: no answer'*'pin sck low'*'selftest failed' ]]
}

@test "write-only wiring is not called good" {
    diagnoses 'not checked, as they cannot be read' m0420sd m68-8 --write-only
}

@test "a stuck BUSY is reported" {
    selftest m20sd03gs uart --fault busy-stuck@50ms
    holds '.exit_status == 1 and (.uart | test("display: .*BUSY"))'
}

@test "the arrow points at the ROM that is fitted, on the smallest LCDs too" {
    selftest hd44780-8x2 m68-4 --run-for 4s
    holds '.text == ["→ROM=a00", " ROM=a02"] and (.uart | test("which ROM"))'
    selftest hd44780-16x1 m68-8 --run-for 4s --rom a02
    holds '.text == ["~ROM=a00→ROM=a02"]'
}

@test "a faulty line is named on the modules that are busy, too" {
    export diagnosis_takes=4s
    diagnoses 'db5 and db6 swapped' hd44780-16x2 m68-4 --defect swapped:db5,db6 --oscillator-khz 190
    diagnoses 'db1 stuck low' cu20025ecpb m68-8 --defect stuck-low:db1
}

@test "the 8-MD-06INKM passes, with its own names for its pins" {
    selftest 8md06inkm serial
    passes_cleanly
    [ "$(uart | sed -n 's/^pin //p' | xargs)" = "da low cs_n low cp low reset_n low" ]
}
