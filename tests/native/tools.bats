#!/usr/bin/env bats
# The commands of docs/firmware.md, against an install, on a copy of examples/firmware.
bats_require_minimum_version 1.5.0

setup_file() {
    make JOBS=1 install PREFIX="$BATS_FILE_TMPDIR/first"
    mv "$BATS_FILE_TMPDIR/first" "$BATS_FILE_TMPDIR/moved"
}

setup() {
    manual=$PWD/docs/firmware.md
    export PATH=$BATS_FILE_TMPDIR/moved/bin:$PATH PKG_CONFIG_PATH=$BATS_FILE_TMPDIR/moved/lib/pkgconfig
    cp -r examples/firmware "$BATS_TEST_TMPDIR"
    cd "$BATS_TEST_TMPDIR/firmware" || return
}

# follow HEADING: runs the commands under it.
follow() {
    bash -ec "$(awk -v heading="$1" '/^#+ / { here = substr($0, index($0, " ") + 1) == heading }
        /^```/ { code = !code; next } here && code' "$manual")"
}

@test "the example passes both ways, by the manual and by its Makefile" {
    [[ $(follow 'On the soft core') == *'|Küche 21.5 °C '*PASS* ]]
    [[ $(follow Natively) == *'|Küche 21.5 °C '*PASS*'expected screen'* ]]
    rm thermostat
    [[ $(make test-native MODULE=m162sd17ba) == *'PASS: m162sd17ba'* ]]
}

@test "gdb stops in the firmware, and a long pause is no stuck loop" {
    run -0 follow gdb <<<$'shell sleep 2\ncontinue'
    [[ $output == *'in main () at thermostat.c'*'= 215'*PASS*'exited normally'* ]]
}

@test "ASan passes good firmware, and places an overflow" {
    [[ $(follow AddressSanitizer) == *'|Küche 21.5 °C '*PASS* ]]
    grep -q '</testsuite' report.xml
    echo wrong >screen.txt
    run -1 ./thermostat --module m162sd53aa --expect screen.txt
    sed -i 's/^    int tenths = 215;/    char digits[3];\n    int tenths = sprintf(digits, "%d", 215);/' thermostat.c
    run -1 follow AddressSanitizer
    [[ $output == *'AddressSanitizer: stack-buffer-overflow'* ]]
    grep -q 'a sanitiser found an error in main (thermostat.c:12)' report.xml
}

@test "coverage counts what ran, in firmware that never exits and over a reset" {
    sed -i 's/^    return vfd_wait_idle.*/    for (;;)\n        bsp_sleep_ms(1000);/' thermostat.c
    follow Coverage
    grep -Eq '^ +1:.*fprintf' thermostat.c.gcov
    grep -Eq '^ +#####:.*return 1;' thermostat.c.gcov
    ./thermostat --module m162sd53aa --fault host-reset@300ms
    gcov thermostat.c
    grep -Eq '^ +3:.*fprintf' thermostat.c.gcov
}

@test "the simulator shares three names with the firmware" {
    nm -D --defined-only --just-symbols "$(pkg-config --variable=libdir vfd-native)/libvfdsim.so" >names
    [ "$(xargs <names)" = 'vfdsim_access vfdsim_interrupt vfdsim_main' ]
}
