# Shared by the boards' suites. make's variables are exported, so the bench sees the same.
# shellcheck disable=SC2154 # bats sets output
# shellcheck source=tests/vfdsim/pairs.bash
source tests/vfdsim/pairs.bash

unset CIRCUIT BOARD MODULE IFACE ROM APP FIRMWARE WRITE_ONLY NO_BUSY MODULE_BAUD BAUD DIE REVISION
export MODULE=m0420sd
readonly benches=$PWD/build/boards-test

# bitstream BOARD [VARIABLE=VALUE]...: builds in the suite's own folder, $dir.
bitstream() {
    make JOBS=1 bitstream BOARD="$1" BOARD_DIR="${dir:?}" "${@:2}"
}

# example_bitstream BOARD: the same, from a copy of examples/firmware and an install.
example_bitstream() {
    local own=$BATS_TEST_TMPDIR
    make JOBS=1 install PREFIX="$own/prefix"
    cp -r examples/firmware "$own/my firmware"
    PKG_CONFIG_PATH=$own/prefix/lib/pkgconfig \
        make -C "$own/my firmware" JOBS=1 bitstream BOARD="$1" BOARD_DIR="${dir:?}" VFDCORE="$PWD"
}

# meets_timing: the last bitstream printed its size, and an Fmax with 10% to spare.
meets_timing() {
    grep -Eq '(ICESTORM_LC|TRELLIS_COMB) +[0-9]+ of +[0-9]+' <<<"$output"
    awk '/Fmax .* for a clock/ { ok = $2 >= 1.1 * $8 } END { exit !ok }' <<<"$output"
}

# run_netlist UNPACKED: runs the netlist in $dir with the block RAM of an unpacked bitstream.
run_netlist() {
    make JOBS=1 "$dir/Vbench"
    awk -v dir="$BATS_TEST_TMPDIR" -f tests/boards/block-ram.awk "$dir/routed.txt" "$1"
    env -C "$BATS_TEST_TMPDIR" "$PWD/$dir/Vbench"
}

# run_rtl BOARD: runs a top with the straps of the environment, and the test's program.hex.
run_rtl() {
    build/vfdimage straps >"$BATS_TEST_TMPDIR/straps.hex"
    env -C "$BATS_TEST_TMPDIR" "$benches/rtl-$1/Vbench"
}

# as_documented MODULE COMMAND...: with the variables of the wiring page's make prog line for it.
as_documented() (
    variables=$(sed -n "s/^make prog BOARD=icebreaker \(MODULE=$1\)/\1/p" docs/wiring.md)
    # shellcheck disable=SC2086 # one word for each variable
    export ${variables:?}
    "${@:2}"
)

# binary APP: prints the name of its raw binary.
binary() {
    "${RISCV:-riscv64-unknown-elf-}objcopy" -O binary "build/apps/$1.elf" "$BATS_TEST_TMPDIR/$1.bin"
    echo "$BATS_TEST_TMPDIR/$1.bin"
}

# flash FIRMWARE: this stands in for the bitstream too.
flash() {
    export FLASH=$BATS_TEST_TMPDIR/flash.bin
    build/vfdimage flash "$1" "$1" >"$FLASH"
}

# flash_app APP: readies the iCEBreaker's RTL to boot it.
flash_app() {
    cp build/boot/boot.hex "$BATS_TEST_TMPDIR/program.hex"
    flash "$(binary "$1")"
}

shows_hello() {
    SEND=$'\fHello' UNTIL='|Hello   ' LIMIT_MS=600 run_rtl icebreaker
}

# The text has glyphs that the ROM lacks, so the fonts must have been loaded too.
type_greeting() {
    export SEND=$'\fHello Жő' UNTIL='|Hello Жő ' BAUD=115200
}

# changes_without_routing BOARD FILE: each variable changes the bitstream, and only that.
changes_without_routing() {
    local first=$BATS_TEST_TMPDIR/first change
    bitstream "$1"
    cp "$2" "$first"
    for change in "${@:3}"; do
        output=$(bitstream "$1" "$change")
        [[ $output != *Synthesising* && $output != *Placing* ]]
        if cmp -s "$2" "$first"; then return 1; fi
    done
    bitstream "$1"
    cmp "$2" "$first"
}

# is_reproducible BOARD FILE
is_reproducible() {
    bitstream "$1"
    rm -rf "$dir-again"
    bitstream "$1" BOARD_DIR="$dir-again"
    cmp "$dir/$2" "$dir-again/$2"
}

# loads BOARD: prints what `make prog` gives a stand-in for the loader.
loads() {
    local recorder=$BATS_TEST_TMPDIR/loader
    printf '#!/bin/sh\necho "$*" >"%s"\n' "$recorder.arguments" >"$recorder"
    chmod +x "$recorder"
    make JOBS=1 prog BOARD="$1" BOARD_DIR="$dir" OPENFPGALOADER="$recorder" "${@:2}" >&2
    cat "$recorder.arguments"
}
