#!/usr/bin/env bats
# Firmware that goes wrong is told where, on the soft core and natively. See firmware/crash.c.

# shellcheck source=tests/native/native.bash
source tests/native/native.bash

source_file=tests/native/firmware/crash.c
elf=$root/build/firmware/${source_file%.c}.elf
riscv=${RISCV:-riscv64-unknown-elf-}

line_of() {
    grep -n "// the $1\$" "$root/$source_file" | cut -d: -f1
}

# is_placed ENDING in|near FUNCTION COMMENT
is_placed() {
    local line
    line=$(line_of "$4")
    says " $2 $3 ($source_file:$line)"
    reports ".ending == \"$1\" and (.place | .function == \"$3\" and .file == \"$source_file\"
             and .line == $line and .near == (\"$2\" == \"near\"))"
    shows 'so far'
}

@test "a stray load, and a store that was inlined" {
    for way in soft native; do
        run -1 told $way crash l
        is_placed stray-access in load load
        reports ".address == $((0x40000010))"
        run -1 told $way crash s
        is_placed stray-access in store store
    done
}

@test "a trap, in a handler too" {
    for way in soft native; do
        for byte in t h; do
            run -1 told $way crash $byte
            is_placed trap in trap trap
        done
    done
}

@test "a call through a null pointer is placed near the call" {
    run -1 told soft crash c
    is_placed stray-access near call call
    [[ $(uname -m) == x86_64 ]] || skip "natively, only on x86-64"
    run -1 told native crash c
    is_placed stray-access near call call
}

@test "an address that the host's CPU does not report is not made up" {
    [[ $(uname -m) == x86_64 ]] || skip "only x86-64 has such addresses"
    run -1 told native crash w
    says 'a wild pointer'
    is_placed trap in load load
}

@test "a wrong base address is a stray access in libvfd" {
    for way in soft native; do
        for byte in b g; do
            run -1 told $way crash $byte
            reports '.ending == "stray-access" and (.place.function | test("^vfd_|reach_bus"))'
        done
    done
}

@test "the place is in the JUnit and HTML reports" {
    for way in soft native; do
        run -1 told $way crash l --junit out.xml --html out.html
        place="in load ($source_file:$(line_of load))"
        [[ $(xmllint --xpath 'string(//failure/@message)' out.xml) == *"$place" ]]
        grep -qF "$place" out.html
    done
}

@test "a stack overflow names the recursion" {
    run -1 told soft crash o
    reports '.warnings[0] | .rule == "stack-overflow" and (.detail | contains("in recurse ("))'
    run -1 told native crash o
    says 'stack overflow'
    reports '.place.function == "recurse"'
    told soft crash -
    reports '.warnings == [] and .place == null'
}

@test "a failed assertion prints itself on the UART, and fails the run" {
    for way in soft native; do
        run -1 told $way crash a
        reports ".uart | contains(\"way != 'a'\") and contains(\"$(line_of assertion)\")"
    done
    is_placed trap in main assertion
}

@test "a native loop that lets no time pass is ended, and its screen shown" {
    run -1 told native crash e
    says 'put bsp_sleep_ms() into the loop'
    is_placed stuck in spin loop
    run -1 told native crash f
    reports '.ending == "stuck" and .place.function == "main"'
    # The watchdog lands in a PLT stub only now and then, so look for the stubs themselves.
    run -0 readelf --relocs "$root/build/native/${source_file%.c}"
    [[ $output == *snprintf* && $output != *JUMP_SL* ]]
}

@test "so is one that waits in the host's C library" {
    run -1 told native crash z
    is_placed stuck in main "host's sleep"
}

@test "a register reached through a pointer is explained natively" {
    run -1 told native crash r
    says 'address 0xf0000300, a register that native firmware reaches only through'
}

@test "a stripped file gives what it still knows" {
    "${riscv}strip" --strip-debug "$elf" -o symbols.elf
    run -1 told soft crash l --firmware symbols.elf
    reports '.place | .function == "load" and .file == null and .line == null'

    "${riscv}strip" "$elf" -o bare.elf
    run -1 told soft crash l --firmware bare.elf
    says 'build with -g and do not strip'
    reports '.place.function == null'
    pc=$(printf %x "$(jq .place.pc out.json)")
    [[ $("${riscv}addr2line" -e "$elf" "$pc") == *"crash.c:$(line_of load)" ]]

    program=$root/build/native/${source_file%.c}
    strip "$program" -o bare
    run -1 ./bare --module m0420sd --input - --json out.json <<<l
    pc=$(printf %x "$(jq .place.pc out.json)")
    [[ $(addr2line -e "$program" "$pc") == *"crash.c:$(line_of load)" ]]
}

@test "damaged debug information and odd names do no harm" {
    head -c 3000 "$vfdsim" >noise
    "${riscv}objcopy" --update-section .debug_info=noise \
        --redefine-sym load=$'<l\e\xf6ad>' "$elf" odd.elf
    run -1 told soft crash l --firmware odd.elf --junit out.xml
    says 'in <l\x1B\xF6ad> (0x'
    reports '.place.function == "<l\u001böad>"'
    xmllint --noout out.xml
}
