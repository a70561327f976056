#!/usr/bin/env bats
# The console under floods, random bytes and a fuzzer.

setup() {
    # shellcheck source=tests/console/floods.bash
    source tests/console/floods.bash
}

# Takes a seed. Half the bytes are those that start or continue commands.
random_bytes() {
    local common=(fe fe 1b 5b 47 4e 01 02 0a 3b 4a 63 d0 96 ff 31) format='' byte i
    RANDOM=$1
    for ((i = 0; i < 1000; i++)); do
        printf -v byte %02x $((RANDOM % 256))
        ((RANDOM % 2)) || byte=${common[RANDOM % 16]}
        format+="\\x$byte"
    done
    printf %b "$format"
}

@test "no flood loses anything at 12 MHz" {
    for name in "${!floods[@]}"; do
        [[ $name == rival_kana || $name == rival_accents ]] ||
            survives "$name" 2500 --module m0420sd --clock-mhz 12
    done
}

@test "kana and accents that are never remembered need 16 MHz" {
    survives rival_kana 6000 --module m402sd10fj --clock-mhz 16
    survives rival_accents 6000 --module m402sd10fj --clock-mhz 16
}

@test "a slow LCD and a module of eight cells lose nothing at 12 MHz" {
    for name in clears repeats insert_mode cyrillic big_digits; do
        survives "$name" 2500 --module hd44780-40x2 --iface m68-4 --write-only --clock-mhz 12
        survives "$name" 2500 --module 8md06inkm --clock-mhz 12
    done
}

@test "random bytes break no rule, and the console comes back" {
    local pair seed=0
    for pair in m0420sd:m68-4 m402sd10fj:serial m162sd53aa:i80-8 m162sd17ba:serial \
        m20sd03gs:parallel m20sd03gs:uart hd44780-16x1:m68-4 8md06inkm:serial; do
        seed=$((seed + 1))
        # The spaces complete any command that is under way.
        { random_bytes "$seed" && printf '%81s\ecend' ''; } |
            build/vfdsim run --module "${pair%:*}" --iface "${pair#*:}" --clock-mhz 12 \
                --baud 115200 --raw-input --input - --expect <(echo end)
    done
}

@test "the fuzzer finds no crash, hang or broken rule" {
    build/tests/console/fuzz -seed=1 -runs=6000 -max_len=256 -len_control=0 -timeout=60 \
        -dict=tests/console/fuzz.dict -artifact_prefix=build/tests/console/ -verbosity=0
}
