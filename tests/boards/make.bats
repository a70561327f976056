#!/usr/bin/env bats
# What `make bitstream` accepts and refuses, and its tools. Nothing here is synthesised in full.

load boards

setup() {
    dir=$BATS_TEST_TMPDIR/board
}

# refuses MESSAGE BOARD [VARIABLE=VALUE]...
refuses() {
    run bitstream "${@:2}" YOSYS=false
    ((status != 0))
    [[ $output == *"$1"* && $output != *Synthesising* ]]
}

# routing BOARD [VARIABLE=VALUE]...: the command that would place and route.
routing() {
    bitstream "$@" YOSYS=false "$dir/routed.command" --keep-going >/dev/null 2>&1 || true
    cat "$dir/routed.command"
}

# A nextpnr that reports, for seed N, the Nth of these frequencies.
fake_route() {
    cat >"$BATS_TEST_TMPDIR/nextpnr" <<EOF
#!/bin/bash
fmax=(0 $*)
echo "Info: Max frequency for clock 'clk': 99.00 MHz (PASS at \$4 MHz)"
echo 'Info: Routing complete.'
echo "Info: Max frequency for clock 'clk': \${fmax[\$2]} MHz"
EOF
    boards/place-and-route "$BATS_TEST_TMPDIR" 20000000 '1 2' bash "$BATS_TEST_TMPDIR/nextpnr"
}

@test "a bad value is refused before anything slow, with the valid ones" {
    refuses 'choose from: icebreaker ulx3s colorlight-i5' ''
    refuses 'BOARD=ice% is not valid' 'ice%'
    refuses 'console demo' icebreaker APP=consol
    refuses 'choose from: 12f 25f 45f 85f' ulx3s DIE=UM5G-85F
    refuses 'choose from: 3.0 3.1' ulx3s REVISION=4
    refuses "MODULE=it's is not valid; choose from: m402sd10fj m162sd53aa m0420sd m162sd17ba m20sd03gs" \
        icebreaker MODULE="it's"
    refuses 'choose from: parallel uart' colorlight-i5 MODULE=m20sd03gs IFACE=serial
    refuses 'ROM=a02 is for the hd44780 LCDs, not for m0420sd' icebreaker ROM=a02
}

@test "so are bad flags and rates" {
    for bad in WRITE_ONLY=maybe NO_BUSY=2 MODULE_BAUD=19200 BAUD=299 BAUD=115201 BAUD=9600x BAUD=-1; do
        run env "$bad" build/vfdimage straps
        ((status == 2))
        [[ $output == "error: $bad is not valid; choose from: "* ]]
    done
}

@test "so is firmware that cannot run, in vfdsim's words" {
    local riscv=${RISCV:-riscv64-unknown-elf-} file
    head -c 3000 build/apps/demo.elf >"$dir.cut"
    "${riscv}objcopy" --change-addresses 0x1000 build/apps/demo.elf "$dir.moved"
    for file in "$dir.cut" "$dir.moved" "$dir's missing" build/vfdsim README.md; do
        refuses "$(build/vfdsim run --module m0420sd --firmware "$file" 2>&1 | cut -d: -f3-)" \
            icebreaker FIRMWARE="$file"
    done
    refuses 'APP=demo and FIRMWARE=a.elf both name the firmware' ulx3s APP=demo FIRMWARE=a.elf

    echo '.globl _start; _start: .fill 57348' |
        "${riscv}gcc" -march=rv32i -mabi=ilp32 -nostdlib -Wl,-n,-Ttext=0x80000000 -x assembler - -o "$dir.large"
    refuses 'loads 57348 bytes, and this board takes at most 57344' icebreaker FIRMWARE="$dir.large"
    build/vfdimage binary 65536 "$dir.large" | cmp - <(head -c 57348 /dev/zero)
}

@test "firmware of one's own replaces the app, however old its file is" {
    cp build/apps/demo.elf "$BATS_TEST_TMPDIR/my app.elf"
    touch -d 2001-01-01 "$BATS_TEST_TMPDIR/my app.elf"
    routing icebreaker
    cmp "$dir/firmware.bin" "$(binary console)"
    # shellcheck disable=SC2088 # make is to expand it
    HOME=$BATS_TEST_TMPDIR routing icebreaker FIRMWARE='~/my app.elf'
    cmp "$dir/firmware.bin" "$(binary demo)"
}

@test "a variable that has no effect is pointed out" {
    MAKELEVEL=0 run bitstream icebreaker --dry-run FIRMWRAE=a.elf DIE=85F MODULE=m0420sd NO_APT=1
    [[ $output == *'FIRMWRAE is not a variable'* && $output == *'DIE is ignored for icebreaker'* ]]
    [[ $(grep -c 'is ignored' <<<"$output") == 2 ]]
}

@test "the die and the revision reach place-and-route, however they are spelled" {
    [[ $(routing ULX3S) == *ulx3s-v3.0.lpf*--85k* ]]
    [[ $(routing ulx3s DIE=LFE5U-25F REVISION=v3.1.7 APP=Demo) == *ulx3s-v3.1.lpf*--25k* ]]
    [[ $(routing ulx3s DIE=25 REVISION=2.1.2) == *ulx3s-v3.0.lpf*--25k* ]]
    [[ $(routing ulx3s DIE=LFE5U-45F) == *--45k* && $(routing ulx3s DIE=12k) == *--12k* ]]
}

@test "timing needs 10% to spare after routing, with one of the seeds" {
    fake_route 21.99 22.00
    grep -q 'Fmax 22.00 MHz for a clock of 20 MHz (seed 2)' "$BATS_TEST_TMPDIR/report.txt"
    run fake_route 21.99 20.50
    ((status == 1))
    [[ $output == *'no seed (1 2) met timing'* ]]
    run fake_route
    ((status == 1))
}

@test "a pin without a constraint fails the build" {
    echo 'module t(input uart_rx, output stray); assign stray = uart_rx; endmodule' >"$dir.v"
    yosys -q -p "synth_ice40 -json $dir.json" "$dir.v"
    run boards/place-and-route "$BATS_TEST_TMPDIR" 1 1 nextpnr-ice40 --up5k --package sg48 \
        --pcf constraints/icebreaker.pcf --json "$dir.json"
    ((status == 1))
    [[ $output == *"'stray' is unconstrained"* ]]
}

@test "a newer Yosys's scope cells do not reach nextpnr" {
    bitstream icebreaker "$dir/netlist.command" YOSYS=false --keep-going || true
    after_synthesis=$(sed "s/.*-top icebreaker;//; s/'\$//" "$dir/netlist.command")
    # shellcheck disable=SC2016 # the cell's type
    echo '{"modules": {"t": {"cells": {"cpu": {"type": "$scopeinfo", "connections": {}},
        "kept": {"type": "SB_LUT4", "connections": {}}}}}}' >"$dir.json"
    yosys -q -p "read_json $dir.json; $after_synthesis"
    [ "$(jq -c '[.modules.t.cells[].type]' "$dir/netlist.json")" = '["SB_LUT4"]' ]
}

# A tree in $dir whose boards may be changed.
copy_boards() {
    mkdir "$dir"
    cp -r Makefile boards rtl "$dir"
    ln -s "$PWD"/{bench,constraints,fonts,requirements,scripts,sim,sw,tests} "$dir"
}

# clocked DECLARATION: what make would run for a top that gives its clock so.
clocked() {
    sed "s|parameter CLOCK_HZ[^,]*|$1|" rtl/boards/ulx3s.v >"$dir/rtl/boards/ulx3s.v"
    make -C "$dir" bitstream BOARD=ulx3s --dry-run --old-file=build/vfdimage --old-file=build/apps/console.elf
}

@test "timing is checked against the top's clock, and one that make cannot read is refused" {
    copy_boards
    [[ $(clocked "parameter [31:0] CLOCK_HZ = 32'd12_000_000") == *'place-and-route build/ulx3s 12000000 '* ]]
    for rate in 12e6 '12_000_000 * 2' "32'hb71b00"; do
        run clocked "parameter CLOCK_HZ = $rate"
        ((status != 0))
        [[ $output == *'ulx3s.v must give its parameter CLOCK_HZ as a decimal number'* ]]
    done
}

@test "a board added as the manual says, on the iCE40's own oscillator, passes lint" {
    copy_boards
    sed -e 's/module icebreaker/module stranger/; s/oscillator, //; /localparam DIVF/d' \
        -e '/SB_PLL40_PAD/,/^    );/c SB_HFOSC #(.CLKHF_DIV("0b01")) osc (.CLKHFPU(1'"'b1), .CLKHFEN(1'b1"'), .CLKHF(clk));' \
        -e "s/wire clk, locked, led;/wire clk, led, locked = 1'b1;/" \
        rtl/boards/icebreaker.v >"$dir/rtl/boards/stranger.v"
    grep -q SB_HFOSC "$dir/rtl/boards/stranger.v"
    sed -i 's/^BOARDS := .*/& stranger\nstranger_FAMILY := ice40/' "$dir/boards/boards.mk"
    cpu=$PWD/build/cpu/VexRiscv_Min.v
    make -C "$dir" lint-stranger NO_APT=1 CPU_RTL="$cpu" --old-file="$cpu"
}

# load_saying OUTPUT STATUS [OPTION]...: loads with a stand-in for openFPGALoader.
load_saying() {
    printf '#!/bin/sh\nprintf "%s" >&2\nexit %s\n' "$1" "$2" >"$dir.loader"
    boards/load "$dir.log" sh "$dir.loader" "${@:3}" vfd.bin
}

@test "a load fails if openFPGALoader says so, even with exit status 0" {
    for said in 'Fail\nVerification failed at 4096\nWait for CDONE DONE' 'Failed to read flash' \
        'Wait for CDONE FAIL' 'Error: block protection is set'; do
        run load_saying "$said" 0 --write-flash
        ((status == 1))
        [[ $output == *'error: the board does not hold vfd.bin'* ]]
    done
    run load_saying '' 3
    ((status == 3))
    load_saying 'Verifying write (May take time)\nDone\nWait for CDONE DONE\n' 0 --write-flash
}

@test "a flash write is verified, even one that only the board's name implies" {
    [[ $(load_saying '' 0 -f) == *'loader -f --verify vfd.bin' ]]
    [[ $(load_saying '' 0 --verify --write-flash) == *'loader --verify --write-flash vfd.bin' ]]
    [[ $(load_saying '' 0 --board ice40_generic) == *'loader --board ice40_generic --verify vfd.bin' ]]
}

@test "a placeholder that was not replaced fails the build" {
    printf '.bram_init 3\n1a2 003\n.bram_init 4\n000 000\n' >"$dir.routed"
    printf '.bram_init 3\n013 000\n.bram_init 4\n000 000\n' >"$dir.filled"
    awk -f boards/check-filled.awk "$dir.routed" "$dir.filled"
    cp "$dir.routed" "$dir.filled"
    run awk -f boards/check-filled.awk "$dir.routed" "$dir.filled"
    ((status == 1))
}

@test "firmware that is too large, empty or missing is refused" {
    truncate -s $((56 * 1024 + 1)) "$dir.large"
    touch "$dir.empty"
    for case in 'large does not fit' 'empty is empty' 'missing: No such file'; do
        run build/vfdimage flash "$dir.large" "$dir.${case%%[ :]*}"
        ((status == 2))
        [[ $output == *"$case"* ]]
    done
}

@test "openFPGALoader's help knows each board and option that is given to it" {
    help=$(openFPGALoader --help)
    boards=$(openFPGALoader --list-boards)
    words=$(echo --verify; sed -n 's/.*_LOADER := //p' boards/boards.mk; grep -o "PROG_FLAGS='[^']*" docs/boards.md | cut -d"'" -f2)
    [[ $words == *ulx3s*--unprotect-flash* ]]
    for word in $words; do
        if [[ $word == --* ]]; then grep -q -e "$word " <<<"$help"; else grep -q "^$word " <<<"$boards"; fi
    done
}
