#!/usr/bin/env bats
# The straps, from make's variables to the SoC's FITTED register.

load boards

setup_file() {
    local sources=(tests/boards/straps.v rtl/soc/*.v rtl/vfd/*.v build/cpu/VexRiscv_Min.v)
    iverilog -g2012 -o "$BATS_FILE_TMPDIR/narrow" "${sources[@]}"
    iverilog -g2012 -DWIDE -o "$BATS_FILE_TMPDIR/wide" "${sources[@]}"
}

straps() {
    env "$@" build/vfdimage straps | uniq
}

# soc narrow|wide MODULE_I IFACE_I
soc() {
    vvp -n "$BATS_FILE_TMPDIR/$1" +module="$2" +iface="$3" | grep FITTED
}

@test "straps take names in any case, part numbers and defaults" {
    [ "$(straps MODULE= IFACE= ROM=)" = 04b00c02 ]
    [ "$(straps MODULE=m0420sd-204SDAR1-3 IFACE=I80-4 WRITE_ONLY=Yes)" = 04b00d32 ]
    [ "$(straps MODULE=M20SD03GS IFACE=UART NO_BUSY=1 MODULE_BAUD=2400 BAUD=115200)" = 1c200664 ]
}

@test "a later module's fifth bit and an LCD's ROM go above the baud rate" {
    [ "$(straps MODULE=hd44780-16x2 ROM=A00)" = 04b00c07 ]
    [ "$(straps MODULE=hd44780-40x2 ROM=a02 IFACE=m68-4 BAUD=115200)" = 5c200c1c ]
    [ "$(straps MODULE=cu20045scpb)" = 24b00c03 ]
    run env MODULE=hd44780-8x2 ROM=a01 build/vfdimage straps
    [[ $status == 2 && $output == 'error: ROM=a01 is not valid; choose from: a00 a02' ]]
}

@test "the first five modules read the same whether module_i is four bits wide or six" {
    for width in narrow wide; do
        [ "$(soc $width 0 0)" = 'FITTED 25800100, protocol 0, e 0' ]
        [ "$(soc $width 1 3)" = 'FITTED 25800131, protocol 1, e 1' ]
        [ "$(soc $width 2 4)" = 'FITTED 25800142, protocol 2, e 1' ]
        [ "$(soc $width 3 4)" = 'FITTED 25800143, protocol 3, e 1' ]
        [ "$(soc $width 4 5)" = 'FITTED 25800154, protocol 4, e 1' ]
        [ "$(soc $width 4 6)" = 'FITTED 25800164, protocol 5, e 1' ]
    done
}

@test "a later module reads as 15, with its number and ROM above, and has its protocol from reset" {
    [ "$(soc narrow 5 0)" = 'FITTED 2580290f, protocol 0, e 0' ]
    [ "$(soc wide $((32 + 12)) 1)" = 'FITTED 2580651f, protocol 0, e 0' ]
    [ "$(soc wide 13 4)" = 'FITTED 2580694f, protocol 3, e 1' ]
    [ "$(soc wide 14 4)" = 'FITTED 2580714f, protocol 2, e 1' ]
    [ "$(soc wide 16 2)" = 'FITTED 2580812f, protocol 1, e 1' ]
    [ "$(soc wide 19 1)" = 'FITTED 2580991f, protocol 0, e 0' ]
}
