#!/usr/bin/env bats
# The command line, and the care taken of files.
# shellcheck disable=SC2154 # helpers.bash sets vfdsim and root

load helpers

@test "list names the pairs, and --version the version" {
    [[ $(short_pairs | grep -cvxFf <(all_pairs)) == 0 && $(size_of m0420sd) == 20x4 ]]
    all_pairs | grep -qx 'm20sd03gs uart'
    [[ $("$vfdsim" --version) =~ ^vfdsim\ [0-9]+\.[0-9]+\.[0-9]+$ ]]
}

@test "--help has examples, and it and the manual name every option" {
    run -0 "$vfdsim" replay --help
    says 'Examples:'
    mapfile -t options < <(grep -oP '\{"\K--[a-z-]+' "$root/sim/vfdsim/cli/options.c")
    ((${#options[@]} > 30))
    for option in "${options[@]}"; do
        grep -qE -e "$option( |$)" <<<"$output"
        grep -qE -e "\`${option}[ \`]" "$root"/docs/{vfdsim,replay}.md
    done
}

@test "a wrong name gets the valid choices" {
    refuses 'Usage:'
    refuses 'choose list, run, replay' walk
    refuses 'choose m402sd10fj, m162sd53aa, m0420sd, m162sd17ba' run
    refuses "'lcd' is not a known module; choose m402sd10fj" run --module lcd
    refuses 'of m20sd03gs; choose parallel or uart' run --module m20sd03gs --iface m68-4
    refuses 'choose 1200, 2400, 4800 or 9600' run --module m20sd03gs --module-baud 19200
    refuses 'busy-stuck or host-reset' run --module m0420sd --fault gremlin@1s
    refuses 'choose m20sd03gs' run --module m0420sd --fault busy-stuck@1s
    refuses 'power-on, powered or initialised' replay x --module m0420sd --start warm
    refuses 'stuck-high, stuck-low, swapped or no-module' run --module m0420sd --defect loose
}

@test "a wrong value gets the valid range" {
    for clock in 3.999 200.001 fast -5 1e2; do
        refuses 'from 4 to 200' run --module m0420sd --clock-mhz "$clock"
    done
    refuses 'from 300 to 115200' run --module m0420sd --baud 0
    refuses 'from 0 to 4294967295' run --module m0420sd --seed 4294967296
    refuses 'with a unit' run --module m0420sd --run-for 400
    refuses 'as in bit-flip@400ms' run --module m0420sd --fault bit-flip
}

@test "an LCD's options are checked, and refused for any other module" {
    refuses 'choose a00 or a02' run --module hd44780-16x2 --rom a01
    refuses 'from 190 to 350' run --module hd44780-16x2 --oscillator-khz 189
    refuses '--rom is for the hd44780 LCDs, not for m0420sd' run --module m0420sd --rom a00
    refuses '--oscillator-khz is for the hd44780 LCDs' replay x --module m0420sd --oscillator-khz 270
}

@test "misplaced words are refused" {
    refuses '--colour is not an option' run --module m0420sd --colour=red
    refuses '--pin is an option of replay, not of run' run --module m0420sd --pin e=x
    refuses '--json needs a value' run --json --module m0420sd
    refuses '--trace takes no value' run --module m0420sd --trace=1
    refuses 'name files with --firmware' run --module m0420sd app.elf
    refuses 'needs a capture' replay --module m0420sd
    refuses 'one capture' replay a b --module m0420sd
    refuses 'only one file can be -' run --module m0420sd --input - --expect -
}

@test "names match in any case, and part numbers too" {
    capture Hi | "$vfdsim" replay - --module=M0420SD-204SDAR1-3 --iface M68-4 --json out.json
    reports '.module == "m0420sd" and .iface == "m68-4"'
}

@test "an error cannot control the terminal" {
    refuses '\x1B[2J' run --module $'\e[2J'
}

@test "an unreadable input is named" {
    refuses 'capture gone.vcd: No such file' replay gone.vcd --module m0420sd
    refuses 'the file is empty' replay /dev/null --module m0420sd
    refuses 'Is a directory' replay . --module m0420sd
    refuses '--input gone.txt: No such file' run --module m0420sd --input gone.txt
    refuses 'larger than the limit' run --module m0420sd --input /dev/zero
    refuses '--expect gone.txt: No such file' run --module m0420sd --expect gone.txt
}

@test "an unwritable output is found first, and no other file is touched" {
    echo old >old.json
    refuses 'cannot write --png no/out.png' run --module m0420sd --run-for 100min \
        --json old.json --vcd new.vcd --png no/out.png
    [[ $(<old.json) == old && ! -e new.vcd ]]
}

@test "a write that fails is an error" {
    capture Hi >in.vcd
    for option in --json --junit --vcd --png --gif; do
        run -2 replay in.vcd "$option" /dev/full
        says "cannot write $option /dev/full"
    done
}

@test "an output may be neither an input nor another output" {
    capture Hi | tee copy.vcd >in.vcd
    ln -s in.vcd link.vcd
    refuses 'would overwrite the input' replay in.vcd --module m0420sd --iface m68-4 --vcd link.vcd
    refuses 'would overwrite the input' run --module m0420sd --input - --json link.vcd <in.vcd
    refuses 'would overwrite the input' run --module m0420sd --expect in.vcd --junit ./in.vcd
    refuses '--json and --junit both name' run --module m0420sd --json out --junit ./out
    cmp in.vcd copy.vcd
    [[ ! -e out ]]
}
