#!/usr/bin/env bats
# vfdsim run: firmware files, input, time, faults, and each way in which a run ends.
# shellcheck disable=SC2154 # helpers.bash sets vfdsim and root

load helpers

deaf=$root/build/firmware/tests/vfdsim/firmware/deaf.elf
riscv=${RISCV:-riscv64-unknown-elf-}

# link OUTPUT [GCC OPTION]...: a program of one loop, with no start-up code.
link() {
    printf '.global _start\n_start: j _start\n' |
        "${riscv}gcc" -nostdlib -march=rv32i -mabi=ilp32 -Wl,-n,-Ttext=0x80000000 -x assembler - -o "$@"
}

@test "a bad ELF is refused for its reason" {
    link good.elf
    simulate m0420sd m68-8 --firmware good.elf --run-for 1ms
    link class.elf -march=rv64i -mabi=lp64
    link compressed.elf -march=rv32ic
    link multiply.elf -march=rv32im
    link entry.elf -Wl,-e0x80000004
    link range.elf -Wl,-Ttext=0x80010000,-e0x80000000
    link object.elf -c
    head -c 300 "$deaf" >cut.elf
    for case in "class.elf:64-bit ELF class" "compressed.elf:compressed instructions" \
        "multiply.elf:is built for rv32i2" "entry.elf:entry point at 0x80000004" \
        "range.elf:range, 0x80000000 to 0x8000ffff" "object.elf:not a linked executable" \
        "cut.elf:cut off" "out.json:not an ELF file" "/dev/null:not an ELF file" \
        "$vfdsim:not RISC-V" "gone.elf:No such file"; do
        refuses "${case#*:}" run --module m0420sd --firmware "${case%%:*}"
    done
}

@test "the default firmware is found beside the program, or in ../share" {
    mkdir -p bin share/vfdcore/apps
    cp "$vfdsim" bin/vfdsim
    run -2 bin/vfdsim run --module m0420sd
    says 'name one with --firmware'
    cp "$deaf" share/vfdcore/apps/console.elf
    ln -s bin/vfdsim link
    ./link run --module m0420sd | grep -q '|deaf '
}

@test "the firmware's exit status decides the run's, and its last words arrive" {
    run -0 obey x0
    [[ ${lines[0]} == leaving ]]
    run -1 obey x3 --junit out.xml
    says 'exited with status 3'
    reports '.ending == "exit" and .exit_status == 3 and .uart == "leaving"'
    [[ $(xmllint --xpath 'string(//failure/@message)' out.xml) == *'status 3' ]]
}

@test "what is queued at a crash still reaches the module" {
    run -1 obey s --module m20sd03gs --iface uart --module-baud 1200
    shows abab
}

@test "a trap is reported with its address" {
    address=$("${riscv}nm" "${deaf/deaf./obey.}" | awk '$3 == "illegal_word" { print $1 }')
    run -1 obey t
    says "trap at address 0x$address: illegal instruction"
    reports ".ending == \"trap\" and .address == $((0x$address))"
}

@test "a stray access is reported with its address" {
    run -1 obey s
    says 'stray bus access to address 0x40000010'
    reports '.ending == "stray-access"'
}

@test "the time limit is a failure, and says what was awaited" {
    run -1 obey dx --time-limit 2s
    says 'had not read all its input'
    reports '.ending == "time-limit" and .time_ns == 2e9'
    run -1 obey dx
    reports '.ending == "time-limit" and .time_ns < 31e9'
}

@test "the default time limit grows with the input" {
    obey "e$(printf 'x%.0s' {1..1200})" --baud 300
    reports '.ending == "settled" and .time_ns > 40e9 and .uart_bytes == 1200'
}

@test "firmware that never listens settles, unless there is input for it" {
    simulate m0420sd m68-8 --firmware "$deaf"
    shows deaf
    reports '.ending == "settled" and .time_ns > 600e6 and .time_ns < 750e6'
    run -1 simulate m0420sd m68-8 --firmware "$deaf" --input - <<<Hi
    says 'not listening on its UART'
    reports '.ending == "not-listening"'
    simulate m0420sd m68-8 --firmware "$deaf" --settle 3s
    reports '.time_ns > 3e9'
}

@test "--run-for is exact at a fractional clock" {
    simulate m0420sd m68-8 --firmware "$deaf" --clock-mhz 33.333333 --run-for 3s
    reports '.ending == "run-for" and .cycles == 99999999 and .time_ns == 3e9'
}

@test "the console settles in spite of its repaints, even at 1200 baud" {
    simulate m20sd03gs uart --module-baud 1200 --input - <<<'The quick brown fox'
    shows 'The quick brown fox'
    reports '.ending == "settled" and .time_ns < 2e9'
}

@test "UTF-16 input is converted, unless it is raw" {
    printf '\xff\xfee\0\x16\x04' >utf16
    obey '' --input utf16
    reports '.uart == "Ж"'
    obey 'e\0H\0i\0' --raw-input
    reports '.uart == "\u0000H\u0000i\u0000"'
    refuses 'starts as UTF-16LE' run --module m0420sd --input <(head -c 5 utf16)
}

@test "the firmware's bytes reach a pipe as they are, and a terminal made safe" {
    obey 'e\e[2J\xe9\n' | head -n 1 | cmp - <(printf '\e[2J\xe9\n')
    reports '.uart == "\u001b[2Jé\n"'
    printf 'e\e[2J\xe9' >input
    run -0 on_terminal "'$vfdsim' run --module m0420sd --firmware '${deaf/deaf./obey.}' --input input"
    says '\x1B[2J\xE9'
}

@test "the JSON keeps the start of a flood and counts the rest" {
    [[ $(obey f --clock-mhz 4 | grep -c '^line') == 11000 ]]
    reports '.uart_bytes == 66000 and (.uart | length) == 65536'
}

@test "a run lasts a second past its last fault" {
    simulate m0420sd m68-4 --firmware "$deaf" --fault module-reset@2s
    reports '.time_ns >= 3e9 and .time_ns < 3.1e9 and (.lit | not)'
}

@test "a fault that never strikes gets a warning" {
    simulate m0420sd m68-4 --firmware "$deaf" --fault lost-strobe@1s
    reports '.warnings[0].rule == "fault-unused"'
}

@test "a host reset sends the input again, and the module keeps its state" {
    obey eHi --fault host-reset@100ms --fault host-reset@50ms
    reports '.uart == "HiHiHi"'
    simulate m0420sd m68-4 --firmware "$deaf" --fault host-reset@500ms --run-for 500.01ms
    shows deaf
}

@test "a fault on the wire is in the VCD, and what it breaks is only a warning" {
    simulate m0420sd m68-8 --firmware "$deaf" --fault extra-strobe@500ms --vcd out.vcd
    reports '.warnings[0] | .rule == "PWEH" and .injected'
    shows deaff
    run -1 replay out.vcd --module m0420sd --iface m68-8
    says '|deaff '
    says 'violation: PWEH at 500.0'
}

@test "a wiring defect reaches the screen" {
    simulate m0420sd m68-8 --firmware "$deaf" --defect stuck-low:db6
    shows '$%!&'
}

@test "--no-model runs the same cycles and checks nothing" {
    obey w --write-only --json with.json
    run -0 obey w --write-only --no-model
    says 'no pin was checked'
    reports "(.lit | not) and .cycles == $(jq .cycles with.json)"
}

@test "make run takes its choices, and names the apps" {
    run -0 make -s -C "$root" -o all run APP=console MODULE=m20sd03gs IFACE=uart NO_BUSY=1 MODULE_BAUD=2400
    says '|Hello, 21 °C '
    says 'PASS: m20sd03gs on uart'
    run ! make -s -C "$root" -o all run APP=none
    says 'console demo'
}

@test "make run takes firmware of one's own, but not beside an app" {
    cp "$deaf" "it's mine.elf"
    run -0 make -s -C "$root" -o all run FIRMWARE="$PWD/it's mine.elf"
    says '|deaf '
    run ! make -s -C "$root" -o all run FIRMWARE=README.md
    says 'README.md is not an ELF file'
    run ! make -s -C "$root" -o all run FIRMWARE="$deaf" APP=demo
    says 'both name the firmware'
}

@test "make run reads its variables as make bitstream does" {
    run -0 make -n -C "$root" -o all run APP=Demo WRITE_ONLY=No NO_BUSY=Yes
    [[ $output == *'run-app demo '*--no-busy* && $output != *--write-only* ]]
    run ! make -s -C "$root" -o all run WRITE_ONLY=off
    says 'WRITE_ONLY=off is not valid'
    run ! make -s -C "$root" -o all run MODULE="it's"
    says 'is not a known module'
}
